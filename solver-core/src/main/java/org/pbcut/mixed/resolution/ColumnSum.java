package org.pbcut.mixed.resolution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.Aggregate;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Effort;
import org.pbcut.row.Integers;

/** Adds two rows so that a column cancels: exactly if they are of small integers, and else with a bound on each error. */
final class ColumnSum {
    /** Leaves room for a sum over the result's terms and bounds to stay exact. */
    private static final double MOST_EXACT = 0x1p36;

    private static final double LEAST_SHARE = 1e-7;

    /** How far the computed ratio of two coefficients may be from the one that cancels them. */
    private static final double RATIO_ERROR = 4 * LinearRow.ROUNDOFF;

    private final Aggregate sum;
    private final Effort effort;

    ColumnSum(Domain domain, Effort effort) {
        this.effort = effort;
        sum = new Aggregate(domain);
    }

    /** A valid row without the column, from the lower sides of two; null if they cannot give one. */
    @Nullable
    LinearRow cancel(LinearRow row, LinearRow reason, int column) {
        double own = row.valueOf(column);
        double other = reason.valueOf(column);
        effort.charge(20 + 8L * (row.size() + reason.size()));
        if (!(own * other < 0) || !row.isCertain() || !reason.isCertain()) {
            return null;
        }
        sum.clear();
        if (row.integral && reason.integral) {
            double common = (double) Integers.gcd((long) Math.abs(own), (long) Math.abs(other));
            double factor = Math.abs(other) / common;
            double multiplier = Math.abs(own) / common;
            if (factor * magnitude(row) + multiplier * magnitude(reason) < MOST_EXACT) {
                sum.add(factor, row, row.lower);
                sum.add(multiplier, reason, reason.lower);
                return exactSum();
            }
        }
        addWithout(column, 1, row);
        addWithout(column, -own / other, reason);
        return sum.toCut(LEAST_SHARE);
    }

    private static double magnitude(LinearRow row) {
        return Math.max(row.largest(), Math.abs(row.lower));
    }

    /** Divides by the common divisor, which rounds the side up. */
    private LinearRow exactSum() {
        int[] columns = IntStream.range(0, sum.size())
                .map(sum::column)
                .filter(column -> sum.value(column) != 0)
                .toArray();
        long common = 0;
        for (int column : columns) {
            common = Integers.gcd(common, (long) Math.abs(sum.value(column)));
        }
        long divisor = Math.max(1, common);
        double[] values = Arrays.stream(columns)
                .mapToDouble(column -> sum.value(column) / (double) divisor)
                .toArray();
        return LinearRow.ofIntegers(columns, values, (double) Integers.ceilDiv((long) sum.side(), divisor));
    }

    /** The exact ratio cancels the column, so that is left out, and the ratio's error is charged to the rest. */
    private void addWithout(int column, double multiplier, LinearRow row) {
        for (int term = 0; term < row.size(); term++) {
            if (row.columns[term] != column) {
                double amount = multiplier * row.values[term];
                sum.addTerm(amount, row.columns[term]);
                sum.addError(row.columns[term], RATIO_ERROR * Math.abs(amount));
            }
        }
        sum.addToSide(multiplier * row.lower);
        sum.addToSide(-RATIO_ERROR * Math.abs(multiplier * row.lower));
    }
}
