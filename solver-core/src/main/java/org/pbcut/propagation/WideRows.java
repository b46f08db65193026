package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Propagation of the rows that do not fit a {@code long}. They are few, and their relaxations do most of the work, so
 * each is evaluated from scratch once the other rows have nothing left to say. Reasons are clauses.
 */
final class WideRows {
    private static final int WORK_PER_TERM = 10;

    long work;

    private final Trail trail;
    private final List<WideRow> rows = new ArrayList<>();
    private final IntArrayList clause = new IntArrayList();
    private int cutoffIndex = -1;

    WideRows(Trail trail) {
        this.trail = trail;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void add(WideRow row) {
        rows.add(row);
    }

    void setCutoff(WideRow row) {
        if (cutoffIndex < 0) {
            cutoffIndex = rows.size();
            rows.add(row);
        }
        rows.set(cutoffIndex, row);
    }

    /** A clause implied by one of the rows, whose literals are all false save perhaps the last; null if none is. */
    @Nullable
    Row findImplication() {
        for (WideRow row : rows) {
            work += (long) WORK_PER_TERM * row.size();
            BigInteger slack = row.spare();
            int largestFree = -1;
            for (int term = 0; term < row.size(); term++) {
                if (trail.isFalse(row.literal(term))) {
                    slack = slack.subtract(row.coefficient(term));
                } else if (largestFree < 0 && trail.isFree(row.literal(term))) {
                    largestFree = term;
                }
            }
            if (slack.signum() < 0) {
                collectFalseOutweighing(row, row.spare());
                return Row.clause(clause.toIntArray());
            }
            if (largestFree >= 0 && row.coefficient(largestFree).compareTo(slack) > 0) {
                collectFalseOutweighing(row, row.spare().subtract(row.coefficient(largestFree)));
                clause.add(row.literal(largestFree));
                return Row.clause(clause.toIntArray());
            }
        }
        return null;
    }

    private void collectFalseOutweighing(WideRow row, BigInteger weight) {
        clause.clear();
        BigInteger left = weight;
        for (int term = 0; left.signum() >= 0; term++) {
            if (trail.isFalse(row.literal(term))) {
                clause.add(row.literal(term));
                left = left.subtract(row.coefficient(term));
            }
        }
    }
}
