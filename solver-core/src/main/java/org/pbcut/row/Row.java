package org.pbcut.row;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;

/**
 * An immutable constraint {@code sum a_i l_i >= degree}: positive integers over literals of distinct variables, sorted
 * by falling coefficient. The coefficients add up to at most {@link #MAX_TOTAL}, so no slack overflows.
 *
 * <p>Rows are made by {@link MutableRow#toRow} and compared by identity.
 */
public final class Row extends Inequality {
    public static final long MAX_TOTAL = 1L << 61;

    /** {@code 0 >= 1}. */
    public static final Row CONTRADICTION = clause();

    /** Names for rows that are none of the user's. */
    public static final String FROM_PRESOLVE = "(presolve)";

    public static final String FROM_CUTOFF = "(cutoff)";
    public static final String FROM_LP = "(LP)";
    public static final String FROM_SYMMETRY = "(symmetry)";

    private final long[] coefficients;
    private final long degree;
    private final long total;
    private final @Nullable Fact fact;
    private final @Nullable String name;

    Row(int[] literals, long[] coefficients, long degree, @Nullable Fact fact, @Nullable String name) {
        super(literals);
        this.name = name;
        this.fact = fact;
        long sum = 0;
        for (long coefficient : coefficients) {
            sum = Math.addExact(sum, coefficient);
        }
        if (sum > MAX_TOTAL) {
            throw new ArithmeticException("a row's coefficients add up to " + sum + "; narrow it first");
        }
        this.coefficients = coefficients;
        this.degree = Math.max(0, Math.min(degree, sum + 1));
        this.total = sum;
    }

    /** At least one of the literals, which are of distinct variables. */
    public static Row clause(int... literals) {
        return atLeast(1, literals);
    }

    /** At least {@code degree} of the literals, which are of distinct variables. */
    public static Row atLeast(long degree, int... literals) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        return new Row(literals.clone(), ones, degree, null, null);
    }

    /** At most one of the literals, which are of distinct variables. */
    public static Row atMostOne(int... literals) {
        int[] negated = new int[literals.length];
        for (int term = 0; term < literals.length; term++) {
            negated[term] = Literals.not(literals[term]);
        }
        return atLeast(literals.length - 1L, negated);
    }

    /** The same left side with another degree. */
    Row withDegree(long other) {
        return new Row(literals, coefficients, other, null, name);
    }

    /** The same row, as this fact of a proof. Null leaves it as it is. */
    public Row provenBy(@Nullable Fact proven) {
        return proven == null ? this : new Row(literals, coefficients, degree, proven, name);
    }

    public Row named(@Nullable String given) {
        return Objects.equals(given, name) ? this : new Row(literals, coefficients, degree, fact, given);
    }

    /** What a trace calls it: the user's row that it stands for, perhaps tightened. Null if it has no one source. */
    public @Nullable String name() {
        return name;
    }

    @Override
    public @Nullable Fact fact() {
        return fact;
    }

    public Claim claim() {
        return Claim.of(literals, coefficients, degree);
    }

    public long coefficient(int term) {
        return coefficients[term];
    }

    public long degree() {
        return degree;
    }

    /** The sum of the coefficients. */
    public long total() {
        return total;
    }

    /** The slack with nothing assigned: how much weight may be false. */
    public long spare() {
        return total - degree;
    }

    public long largest() {
        return literals.length == 0 ? 0 : coefficients[0];
    }

    public boolean isTautology() {
        return degree == 0;
    }

    public boolean isContradiction() {
        return degree > total;
    }

    /** Whether any one literal satisfies the row. */
    public boolean isClause() {
        return degree > 0 && (literals.length == 0 || coefficients[literals.length - 1] >= degree);
    }

    /** Whether all coefficients are equal. */
    public boolean isCardinality() {
        return literals.length == 0 || coefficients[literals.length - 1] == coefficients[0];
    }

    /** Whether the row says that at most one of its literals is false, and nothing else. */
    public boolean isAtMostOneFalse() {
        return largest() == 1 && spare() == 1;
    }

    @Override
    public Row relaxation() {
        return this;
    }

    @Override
    public boolean holds(boolean[] point) {
        long activity = 0;
        for (int term = 0; term < literals.length && activity < degree; term++) {
            activity += Literals.isTrue(literals[term], point) ? coefficients[term] : 0;
        }
        return activity >= degree;
    }

    /** The left side at a fractional point. */
    public double activity(double[] point) {
        double activity = 0;
        for (int term = 0; term < literals.length; term++) {
            activity += coefficients[term] * Literals.value(literals[term], point);
        }
        return activity;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int term = 0; term < literals.length; term++) {
            text.append(coefficients[term])
                    .append(' ')
                    .append(Literals.toString(literals[term]))
                    .append(' ');
        }
        return text.append(">= ").append(degree).toString();
    }
}
