package org.pbcut.row;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An integer objective to minimise, {@code offset + sum cost_v x_v}. Its values mean the same in a problem and in every
 * problem reduced from it.
 *
 * <p>The search counts in <em>steps</em>: the costs divided by a unit so that they fit a {@code long}. The unit is
 * their common divisor. Where that is too fine, the costs are rounded down to a coarser unit, and steps give only a
 * lower bound on the value.
 */
public final class Objective {
    private static final int STEP_BITS = 59;

    private final BigInteger[] costs;
    private final BigInteger offset;
    private final BigInteger unit;
    private final boolean exact;
    private final long[] steps;
    private final long leastSteps;
    private final long mostSteps;
    private final BigInteger mostValue;

    /** The left sides of the cutoff rows, sorted once: what a point saves on the dearest one. */
    private volatile @Nullable Row stepSavings;

    private volatile @Nullable WideRow valueSavings;

    public Objective(BigInteger[] costs, BigInteger offset) {
        this.costs = costs.clone();
        this.offset = offset;
        BigInteger divisor = BigInteger.ZERO;
        BigInteger total = BigInteger.ZERO;
        BigInteger dearest = offset;
        for (BigInteger cost : costs) {
            if (cost.signum() != 0) {
                divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(cost);
                total = total.add(cost.abs());
                dearest = cost.signum() > 0 ? dearest.add(cost) : dearest;
            }
        }
        mostValue = dearest;
        divisor = divisor.max(BigInteger.ONE);
        int excessBits = Math.max(0, total.divide(divisor).bitLength() - STEP_BITS);
        unit = divisor.shiftLeft(excessBits);
        exact = excessBits == 0;
        steps = new long[costs.length];
        long least = 0;
        long most = 0;
        for (int variable = 0; variable < costs.length; variable++) {
            steps[variable] = costs[variable].signum() == 0
                    ? 0
                    : floorDiv(costs[variable], unit).longValueExact();
            least += Math.min(0, steps[variable]);
            most += Math.max(0, steps[variable]);
        }
        leastSteps = least;
        mostSteps = most;
    }

    public BigInteger cost(int variable) {
        return costs[variable];
    }

    public BigInteger offset() {
        return offset;
    }

    /** Whether steps tell the value exactly. */
    public boolean isExact() {
        return exact;
    }

    public boolean isConstant() {
        return exact && leastSteps == mostSteps;
    }

    public long steps(int variable) {
        return steps[variable];
    }

    public long steps(boolean[] point) {
        long sum = 0;
        for (int variable = 0; variable < steps.length; variable++) {
            sum += point[variable] ? steps[variable] : 0;
        }
        return sum;
    }

    /** The fewest steps of any point. */
    public long leastSteps() {
        return leastSteps;
    }

    /** The most steps of any point. */
    public long mostSteps() {
        return mostSteps;
    }

    public BigInteger value(boolean[] point) {
        if (exact) {
            return leastValue(steps(point));
        }
        BigInteger value = offset;
        for (int variable = 0; variable < costs.length; variable++) {
            value = point[variable] ? value.add(costs[variable]) : value;
        }
        return value;
    }

    /** A lower bound on the value of every point with at least so many steps. */
    public BigInteger leastValue(long stepCount) {
        return offset.add(unit.multiply(BigInteger.valueOf(stepCount)));
    }

    /** An upper bound on the steps of every point within the limit, in {@code leastSteps - 1 .. mostSteps}. */
    public long stepsWithin(BigInteger limit) {
        return floorDiv(limit.subtract(offset), unit)
                .max(BigInteger.valueOf(leastSteps - 1))
                .min(BigInteger.valueOf(mostSteps))
                .longValueExact();
    }

    /** The row {@code steps <= limit}, neither saturated nor divided, so that its multiplier in a dual proof is 1. */
    public Row stepsAtMost(long limit) {
        Row savings = stepSavings;
        if (savings == null) {
            MutableRow row = new MutableRow();
            for (int variable = 0; variable < steps.length; variable++) {
                row.appendSigned(-steps[variable], Literals.positive(variable));
            }
            savings = row.toRow();
            stepSavings = savings;
        }
        return savings.withDegree(mostSteps - limit);
    }

    /** What a step is worth. */
    public BigInteger unit() {
        return unit;
    }

    /** The exact row {@code value <= limit}. */
    public WideRow valueAtMost(BigInteger limit) {
        WideRow savings = valueSavings;
        if (savings == null) {
            WideRow.Builder row = new WideRow.Builder().named(Row.FROM_CUTOFF);
            for (int variable = 0; variable < costs.length; variable++) {
                row.addTerm(costs[variable].negate(), Literals.positive(variable));
            }
            savings = row.buildLeftSide();
            valueSavings = savings;
        }
        return savings.withDegree(mostValue.subtract(limit));
    }

    private static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
        if (divisor.getLowestSetBit() == divisor.bitLength() - 1) {
            return dividend.shiftRight(divisor.bitLength() - 1);
        }
        return dividend.subtract(dividend.mod(divisor)).divide(divisor);
    }
}
