package org.pbcut.row;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Derivation;

/**
 * A sum of multiples of rows, indexed by variable, so that opposite literals cancel as terms come in. Overflow throws
 * {@link ArithmeticException}: callers bound their multipliers so that it cannot occur.
 */
public final class RowSum {
    /** Positive for the variable's positive literal, negative for its negation. */
    private final long[] signed;

    private final boolean[] listed;
    private final int[] variables;
    private int size;
    private long degree;
    private long total;

    /** Null where no proof is being written, and while the sum is empty. */
    private @Nullable Derivation derivation;

    private boolean empty = true;

    public RowSum(int variableCount) {
        signed = new long[variableCount];
        listed = new boolean[variableCount];
        variables = new int[variableCount];
    }

    /** Starts again as {@code 0 >= 0}. */
    public RowSum clear() {
        for (int term = 0; term < size; term++) {
            signed[variables[term]] = 0;
            listed[variables[term]] = false;
        }
        size = 0;
        degree = 0;
        total = 0;
        derivation = null;
        empty = true;
        return this;
    }

    /** Adds a non-negative multiple of a row. */
    public RowSum add(long multiplier, Row row) {
        cite(multiplier, row.fact());
        addDegree(Math.multiplyExact(multiplier, row.degree()));
        for (int term = 0; term < row.size(); term++) {
            addTerm(Math.multiplyExact(multiplier, row.coefficient(term)), row.literal(term));
        }
        return this;
    }

    /** Adds a non-negative multiple of a row. */
    public RowSum add(long multiplier, MutableRow row) {
        cite(multiplier, row.derivation());
        addDegree(Math.multiplyExact(multiplier, row.degree()));
        for (int term = 0; term < row.size(); term++) {
            addTerm(Math.multiplyExact(multiplier, row.coefficient(term)), row.literal(term));
        }
        return this;
    }

    /** Adds a multiple of a row to the derivation alone. The caller adds its terms and its degree. */
    public void cite(long multiplier, @Nullable Derivation summand) {
        boolean proven = summand != null && (empty || derivation != null);
        derivation = proven ? Derivation.sum(derivation, multiplier, Objects.requireNonNull(summand)) : null;
        empty = false;
    }

    /** Adds a constant of either sign to the right side. */
    public void addDegree(long amount) {
        degree = Math.addExact(degree, amount);
    }

    /** Adds a non-negative multiple of a literal to the left side. */
    public void addTerm(long coefficient, int literal) {
        int variable = Literals.variable(literal);
        if (!listed[variable]) {
            listed[variable] = true;
            variables[size++] = variable;
        }
        long cancelled = Math.min(coefficient, coefficientOf(Literals.not(literal)));
        total = Math.addExact(total - 2 * cancelled, coefficient);
        degree -= cancelled;
        signed[variable] += Literals.isPositive(literal) ? coefficient : -coefficient;
    }

    /** Multiplies by a positive integer. */
    public void multiply(long factor) {
        derivation = derivation == null ? null : derivation.times(factor);
        degree = Math.multiplyExact(degree, factor);
        total = Math.multiplyExact(total, factor);
        for (int term = 0; term < size; term++) {
            signed[variables[term]] *= factor;
        }
    }

    /** Caps the coefficients at the degree, and removes zero terms. */
    public void saturate() {
        long before = total;
        capAt(Math.max(degree, 0));
        derivation = derivation == null || total == before ? derivation : derivation.saturate();
    }

    /** Removes zero terms. */
    public void compact() {
        capAt(Long.MAX_VALUE);
    }

    private void capAt(long cap) {
        int kept = 0;
        total = 0;
        for (int term = 0; term < size; term++) {
            int variable = variables[term];
            long capped = Math.max(-cap, Math.min(cap, signed[variable]));
            signed[variable] = capped;
            total += Math.abs(capped);
            listed[variable] = capped != 0;
            variables[kept] = variable;
            kept += capped != 0 ? 1 : 0;
        }
        size = kept;
    }

    /** The number of terms, some of which may be zero. */
    public int size() {
        return size;
    }

    public int literal(int term) {
        return Literals.of(variables[term], signed[variables[term]] > 0);
    }

    public long coefficient(int term) {
        return Math.abs(signed[variables[term]]);
    }

    /** The coefficient of a literal; zero if it is absent or its negation is present. */
    public long coefficientOf(int literal) {
        long value = signed[Literals.variable(literal)];
        return Math.max(0, Literals.isPositive(literal) ? value : -value);
    }

    public long degree() {
        return degree;
    }

    /** The sum of the coefficients. */
    public long total() {
        return total;
    }

    /** Writes the non-zero terms and the degree to the target, and returns it. */
    public MutableRow copyTo(MutableRow target) {
        target.reset(degree);
        for (int term = 0; term < size; term++) {
            if (signed[variables[term]] != 0) {
                target.append(coefficient(term), literal(term));
            }
        }
        return target.derivedBy(derivation);
    }
}
