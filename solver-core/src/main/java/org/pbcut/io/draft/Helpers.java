package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/**
 * The binary columns that a file does not have, each of which stands for a statement on earlier columns. They get their
 * names only when all of the file's own are known.
 */
public final class Helpers {
    /** In the order of their making, so each comes after all that it speaks of. */
    final List<Helper> all = new ArrayList<>();

    private final Draft draft;
    private final Map<List<Integer>, DraftColumn> products = new HashMap<>();
    private final Map<DraftColumn, DraftColumn> nonzeros = new HashMap<>();

    /** A helper's name is its kind, some number signs and its label. */
    record Helper(DraftColumn column, String kind, String label, Statement statement) {}

    sealed interface Statement {}

    record Product(List<DraftColumn> ones, List<DraftColumn> zeros) implements Statement {}

    record Threshold(DraftRow sum, BigDecimal side) implements Statement {}

    record Nonzero(DraftColumn column) implements Statement {}

    Helpers(Draft draft) {
        this.draft = draft;
    }

    /** Returns the one helper for a product of literals. A literal is twice its column's index, plus 1 if negated. */
    public DraftColumn product(SortedSet<Integer> literals, long line) {
        return products.computeIfAbsent(List.copyOf(literals), factors -> {
            List<DraftColumn> ones = new ArrayList<>();
            List<DraftColumn> zeros = new ArrayList<>();
            for (int literal : factors) {
                ((literal & 1) == 0 ? ones : zeros).add(draft.column(literal >> 1));
            }
            return add("product", Integer.toString(products.size() + 1), new Product(ones, zeros), line);
        });
    }

    /** Returns a helper that is 1 where a row's sum is at least the side. The kind and the row's name identify it. */
    public DraftColumn threshold(String kind, DraftRow sum, BigDecimal side) {
        return add(kind, sum.name, new Threshold(sum, side), sum.line);
    }

    /** Returns a column that is 1 where this one, whose bounds are final and allow 0 or several values, is not zero. */
    DraftColumn nonzero(DraftColumn column) {
        if (column.isSettled()) {
            column.reliedOn = true;
            return column;
        }
        return nonzeros.computeIfAbsent(
                column, absent -> add("nonzero", column.name, new Nonzero(column), column.line));
    }

    private DraftColumn add(String kind, String label, Statement statement, long line) {
        // No name in a file holds a line end.
        DraftColumn column = draft.addColumn("\n" + all.size(), line).makeBinary();
        column.helper = true;
        all.add(new Helper(column, kind, label, statement));
        return column;
    }
}
