package org.pbcut.mixed.rewriting;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.pbcut.mixed.program.Numbers;

/**
 * Joins the two parts of a column that was written as a difference, {@code plus - minus}, into one free column. The parts
 * may be integers of any weights, as in {@code 5 plus - 3 minus}. They can grow together without any row or the cost noticing, and branching could follow them for ever.
 */
final class SplitColumns {
    /** Integers are joined only where the ratio of their weights has terms up to this. */
    private static final BigDecimal LARGEST_WEIGHT = BigDecimal.valueOf(1_000_000);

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
                if (opposite != null
                        && (join(space, opposite, column)
                                || join(space, column, opposite)
                                || joinIntegers(space, opposite, column))) {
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
        BigDecimal factor = Numbers.exactQuotient(weightOf(other), weightOf(kept));
        if (factor == null
                || !cancel(space, kept, other)
                || (kept.integer && !(other.integer && Numbers.isInteger(factor)))) {
            return false;
        }
        Substitution.replace(space, kept, Map.of(other, factor));
        // All that is left of it is a row for the first column's bound, which it can always meet.
        Substitution.eliminate(space, other.terms().get(0), other.lower, other.upper);
        space.note("splitColumns");
        return true;
    }

    /**
     * Euclid's algorithm leaves one integer for the two. The other is then only in the rows that stand for their bounds,
     * and dual fixing drops it.
     */
    private static boolean joinIntegers(WorkProgram space, WorkColumn first, WorkColumn second) {
        BigDecimal firstWeight = weightOf(first);
        BigDecimal secondWeight = weightOf(second);
        BigDecimal most =
                LARGEST_WEIGHT.multiply(Numbers.gcd(firstWeight, secondWeight).abs());
        if (!first.integer
                || !second.integer
                || firstWeight.abs().max(secondWeight.abs()).compareTo(most) > 0
                || !cancel(space, first, second)) {
            return false;
        }
        divide(space, first, firstWeight, second, secondWeight);
        space.note("splitColumns");
        return true;
    }

    private static void divide(
            WorkProgram space, WorkColumn divisor, BigDecimal divisorWeight, WorkColumn other, BigDecimal otherWeight) {
        BigDecimal quotient = otherWeight.divide(divisorWeight, 0, RoundingMode.HALF_EVEN);
        WorkColumn successor =
                quotient.signum() == 0 ? divisor : Substitution.replace(space, divisor, Map.of(other, quotient));
        BigDecimal remainder = otherWeight.subtract(quotient.multiply(divisorWeight));
        if (remainder.signum() != 0) {
            divide(space, other, remainder, successor, divisorWeight);
        }
    }

    private static BigDecimal weightOf(WorkColumn column) {
        return column.terms().get(0).coefficient;
    }

    /** Whether two columns can go to their open sides together, without any row or the cost noticing. */
    private static boolean cancel(WorkProgram space, WorkColumn first, WorkColumn second) {
        BigDecimal own = weightOf(first);
        BigDecimal other = weightOf(second);
        space.charge(first);
        if (own.signum() * other.signum() * openSide(first) * openSide(second) > 0
                || first.size() != second.size()
                || first.cost.multiply(other).compareTo(second.cost.multiply(own)) != 0) {
            return false;
        }
        for (int place = 0; place < first.size(); place++) {
            Term left = first.terms().get(place);
            Term right = second.terms().get(place);
            if (!left.row.equals(right.row)
                    || left.coefficient.multiply(other).compareTo(right.coefficient.multiply(own)) != 0) {
                return false;
            }
        }
        return true;
    }
}
