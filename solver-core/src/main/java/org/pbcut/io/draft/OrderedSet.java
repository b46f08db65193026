package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;

/**
 * A special ordered set, and the rows that stand for it. A member that is not binary enters them through the helper
 * that says whether it is zero.
 *
 * <p>Type 1 is one row. Type 2 is four: at most one member at an even place, at most one at an odd place, and two rows
 * that keep those places within 1 of each other. That is linear in size and needs no variables of its own, at the price
 * of a weaker relaxation than all pairwise exclusions would give.
 */
public final class OrderedSet {
    private final String name;
    private final boolean allowsPair;
    private final long line;
    private final List<Member> members = new ArrayList<>();
    private final Set<DraftColumn> seen = new HashSet<>();

    private record Member(DraftColumn column, BigDecimal weight) {}

    public OrderedSet(String name, boolean allowsPair, long line) {
        this.name = name.isEmpty() ? "sos" : name;
        this.allowsPair = allowsPair;
        this.line = line;
    }

    public boolean isNamed(String raw) {
        return name.equals(raw);
    }

    public int size() {
        return members.size();
    }

    public void add(DraftColumn column, BigDecimal weight, long memberLine, Messages messages) throws FormatException {
        if (!seen.add(column)) {
            throw messages.error(
                    memberLine, "column " + column + " is in set " + Messages.quoteRaw(name) + " twice; list it once");
        }
        members.add(new Member(column, weight));
    }

    /** Returns the rows. The columns' bounds must be final. */
    List<DraftRow> rows(Draft draft) {
        if (!allowsPair) {
            DraftRow row = row("", 1);
            for (Member member : members) {
                addIfNonzero(row, 1, member.column, draft);
            }
            return List.of(row);
        }
        members.sort(Comparator.comparing(Member::weight));
        long count = members.size();
        List<DraftRow> rows =
                List.of(row("_even", 1), row("_odd", 1), row("_ahead", 2 * count + 1), row("_behind", 2 * count + 1));
        for (int place = 0; place < count; place++) {
            Member member = members.get(place);
            if (place > 0 && member.weight.compareTo(members.get(place - 1).weight) == 0) {
                draft.messages.warnOnce(line, name, "has members of equal weight: they are taken in the order listed");
            }
            long signedPlace = place % 2 == 0 ? place : -place;
            addIfNonzero(rows.get(place % 2), 1, member.column, draft);
            addIfNonzero(rows.get(2), count + signedPlace, member.column, draft);
            addIfNonzero(rows.get(3), count - signedPlace, member.column, draft);
        }
        return rows;
    }

    private DraftRow row(String suffix, long upper) {
        DraftRow row = new DraftRow(name + suffix, line);
        row.upper = BigDecimal.valueOf(upper);
        return row;
    }

    /** Adds a term that counts where the column is not zero: always, for one fixed to a constant such as 5. */
    private static void addIfNonzero(DraftRow row, long coefficient, DraftColumn column, Draft draft) {
        BigDecimal fixed = column.fixedValue();
        if (fixed != null && fixed.signum() != 0 && row.upper != null) {
            column.reliedOn = true;
            row.upper = row.upper.subtract(BigDecimal.valueOf(coefficient));
        } else {
            row.add(BigDecimal.valueOf(coefficient), draft.helpers.nonzero(column));
        }
    }
}
