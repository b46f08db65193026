package org.pbcut.mixed.rewriting;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Numbers;

/**
 * Joins the two parts of a column that was written as a difference, {@code plus - minus}, into one free column. The parts
 * can grow together without any row or the cost noticing, and branching could follow them for ever.
 */
final class SplitColumns {
    private SplitColumns() {}

    static void run(WorkProgram space) {
        long[] hashes = hashes(space);
        long workEnd = space.workEnd();
        Map<Long, WorkColumn> byHash = new HashMap<>();
        for (int index = 0; index < hashes.length && space.effort.work() < workEnd; index++) {
            WorkColumn column = space.columns.get(index);
            if (isHalfOpen(column) && column.size() > 0) {
                // Columns that cancel as each goes to its open side get opposite hashes.
                long hash = hashes[index] * column.terms().get(0).sign() * openSide(column);
                WorkColumn opposite = byHash.get(-hash);
                if (opposite != null && (join(space, opposite, column) || join(space, column, opposite))) {
                    byHash.remove(-hash);
                } else {
                    byHash.putIfAbsent(hash, column);
                }
            }
        }
    }

    private static boolean isHalfOpen(WorkColumn column) {
        return column.pins == 0 && (column.lower == null) != (column.upper == null);
    }

    private static int openSide(WorkColumn column) {
        return column.upper == null ? 1 : -1;
    }

    /** By column, a hash of its terms and its cost that all its multiples share. */
    private static long[] hashes(WorkProgram space) {
        long[] hashes = new long[space.columns.size()];
        for (int row = 0; row < space.rows.size(); row++) {
            for (Term term : space.rows.get(row).terms()) {
                if (isHalfOpen(term.column)) {
                    hashes[term.column.index] += hash(term.column, row, term.coefficient);
                }
            }
            space.effort.charge(2L * space.rows.get(row).size());
        }
        for (WorkColumn column : space.columns) {
            if (isHalfOpen(column) && column.size() > 0 && column.cost.signum() != 0) {
                hashes[column.index] += hash(column, space.rows.size(), column.cost);
            }
        }
        return hashes;
    }

    private static long hash(WorkColumn column, int row, BigDecimal value) {
        double ratio = Numbers.roughly(value) / Numbers.roughly(column.terms().get(0).coefficient);
        return HashCommon.murmurHash3(((long) Float.floatToIntBits((float) ratio) << Integer.SIZE) + row);
    }

    /** Returns whether the first column could stand for both. */
    private static boolean join(WorkProgram space, WorkColumn kept, WorkColumn other) {
        BigDecimal factor = factor(kept, other);
        space.charge(kept);
        if (factor == null
                || factor.signum() * openSide(kept) * openSide(other) > 0
                || (kept.integer && !(other.integer && Numbers.isInteger(factor)))) {
            return false;
        }
        Substitution.replace(space, kept, Map.of(other, factor));
        // All that is left of it is a row for the first column's bound, which it can always meet.
        Substitution.eliminate(space, other.terms().get(0), other.lower, other.upper);
        space.note("splitColumns");
        return true;
    }

    /** What the first column's terms and cost must be multiplied by to give the second's, or null. */
    private static @Nullable BigDecimal factor(WorkColumn first, WorkColumn second) {
        BigDecimal factor = Numbers.exactQuotient(
                second.terms().get(0).coefficient, first.terms().get(0).coefficient);
        if (factor == null
                || first.size() != second.size()
                || first.cost.multiply(factor).compareTo(second.cost) != 0) {
            return null;
        }
        for (int place = 0; place < first.size(); place++) {
            Term own = first.terms().get(place);
            Term other = second.terms().get(place);
            if (!own.row.equals(other.row) || own.coefficient.multiply(factor).compareTo(other.coefficient) != 0) {
                return null;
            }
        }
        return factor;
    }
}
