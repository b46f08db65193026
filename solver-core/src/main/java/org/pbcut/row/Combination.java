package org.pbcut.row;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;

/**
 * The exact sum of rows under floating-point multipliers, as an LP's duals and rays give them.
 *
 * <p>The multipliers are scaled by a power of two and rounded to integers, which keeps the sum valid whatever they
 * were. The rows are added in 128 bits, so that large coefficients cost the multipliers no precision, and the sum is
 * then divided down to fit a {@code long}.
 */
public final class Combination {
    private static final int MULTIPLIER_BITS = 61;
    private static final int SUM_BITS = 120;
    private static final int RESULT_BITS = 58;

    /** Two's complement coefficients of the variables, as pairs of high and low word; last, the right side. */
    private final long[] words;

    private final int rightSide;
    private final boolean[] listed;
    private final int[] variables;
    private int variableCount;

    private Row[] rows = new Row[16];
    private double[] multipliers = new double[16];
    private int rowCount;
    private long work;

    public Combination(int variableCount) {
        words = new long[2 * variableCount + 2];
        rightSide = variableCount;
        listed = new boolean[variableCount];
        variables = new int[variableCount];
    }

    public void clear() {
        rowCount = 0;
    }

    /** Takes a row into the sum, unless the multiplier is not a positive finite number. */
    public void add(double multiplier, Row row) {
        if (!(multiplier > 0 && multiplier < Double.POSITIVE_INFINITY)) {
            return;
        }
        if (rowCount == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rowCount);
            multipliers = Arrays.copyOf(multipliers, 2 * rowCount);
        }
        rows[rowCount] = row;
        multipliers[rowCount++] = multiplier;
    }

    /** Terms visited so far. */
    public long work() {
        return work;
    }

    /** Writes the sum to the target. If the sum is violated where the given literals are false, so is the target. */
    public void sumTo(MutableRow target, IntPredicate isFalse) {
        double largest = 0;
        double weight = 0;
        for (int index = 0; index < rowCount; index++) {
            largest = Math.max(largest, multipliers[index]);
            weight += multipliers[index] * (rows[index].total() + 1.0);
        }
        target.reset(0);
        if (rowCount == 0 || weight == Double.POSITIVE_INFINITY) {
            return;
        }
        int weightBits = Math.getExponent(weight) + 1;
        int scale = Math.min(MULTIPLIER_BITS - 1 - Math.getExponent(largest), SUM_BITS - weightBits);
        Derivation sum = null;
        for (int index = 0; index < rowCount; index++) {
            long multiplier = (long) Math.scalb(multipliers[index], scale);
            accumulate(multiplier, rows[index]);
            Fact fact = rows[index].fact();
            sum = fact == null || multiplier == 0 ? sum : Derivation.sum(sum, multiplier, fact);
        }
        int shift = Math.max(1, weightBits + scale - RESULT_BITS);
        divideInto(target, shift, isFalse);
        target.derivedBy(sum == null ? null : sum.loosely(BigInteger.ONE.shiftLeft(shift)));
    }

    private void accumulate(long multiplier, Row row) {
        long side = row.degree();
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            int variable = Literals.variable(literal);
            long coefficient = row.coefficient(term);
            if (!Literals.isPositive(literal)) {
                coefficient = -coefficient;
                side += coefficient;
            }
            if (!listed[variable]) {
                listed[variable] = true;
                variables[variableCount++] = variable;
            }
            addTo(variable, Math.multiplyHigh(multiplier, coefficient), multiplier * coefficient);
        }
        addTo(rightSide, Math.multiplyHigh(multiplier, side), multiplier * side);
        work += 2L * row.size();
    }

    private void addTo(int slot, long high, long low) {
        long before = words[2 * slot + 1];
        long after = before + low;
        long carry = ((before & low) | ((before | low) & ~after)) >>> (Long.SIZE - 1);
        words[2 * slot] += high + carry;
        words[2 * slot + 1] = after;
    }

    /**
     * Divides by {@code 2^shift}. A variable at 0 has its coefficient rounded up, which is free; any other has it
     * rounded down at the expense of the right side. Neither changes the slack of an assigned variable.
     */
    private void divideInto(MutableRow target, int shift, IntPredicate isFalse) {
        long mask = (1L << shift) - 1;
        for (int index = 0; index < variableCount; index++) {
            int variable = variables[index];
            boolean negative = words[2 * variable] < 0;
            boolean roundUp = isFalse.test(Literals.positive(variable))
                    || (negative && !isFalse.test(Literals.negative(variable)));
            long excess = words[2 * variable + 1] & mask;
            if (excess != 0 && roundUp) {
                addTo(variable, 0, mask);
            } else if (excess != 0) {
                addTo(rightSide, -1, -excess);
            }
        }
        addTo(rightSide, 0, mask);
        target.reset(takeQuotient(rightSide, shift));
        for (int index = 0; index < variableCount; index++) {
            int variable = variables[index];
            listed[variable] = false;
            long coefficient = takeQuotient(variable, shift);
            if (coefficient != 0) {
                target.appendSigned(coefficient, Literals.positive(variable));
            }
        }
        work += 3L * variableCount;
        variableCount = 0;
    }

    private long takeQuotient(int slot, int shift) {
        long quotient = (words[2 * slot] << (Long.SIZE - shift)) | (words[2 * slot + 1] >>> shift);
        words[2 * slot] = 0;
        words[2 * slot + 1] = 0;
        return quotient;
    }
}
