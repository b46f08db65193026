package org.pbcut.mixed.program;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable row {@code lower <= sum <= upper} over distinct columns. A null side is no limit. */
public final class DecimalRow {
    public final int[] columns;
    public final BigDecimal[] coefficients;
    public final @Nullable BigDecimal lower;
    public final @Nullable BigDecimal upper;
    /** A miss of up to this refutes nothing. Zero for a row of integer columns, which has that built into its sides. */
    public final BigDecimal allowance;

    /** The user's row that it stands for, if there is one. */
    public final @Nullable String name;

    /** Takes the arrays over. */
    public DecimalRow(
            int[] columns,
            BigDecimal[] coefficients,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper,
            BigDecimal allowance) {
        this(columns, coefficients, lower, upper, allowance, null);
    }

    private DecimalRow(
            int[] columns,
            BigDecimal[] coefficients,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper,
            BigDecimal allowance,
            @Nullable String name) {
        this.name = name;
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.allowance = allowance;
    }

    public DecimalRow named(@Nullable String given) {
        return new DecimalRow(columns, coefficients, lower, upper, allowance, given);
    }

    public int size() {
        return columns.length;
    }

    public BigDecimal activity(BigDecimal[] point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = 0; term < columns.length; term++) {
            BigDecimal value = point[columns[term]];
            sum = value.signum() == 0 ? sum : sum.add(coefficients[term].multiply(value));
        }
        return sum;
    }

    /** How far the point is from the nearer side, or zero if it lies between them. */
    public BigDecimal miss(BigDecimal[] point) {
        BigDecimal activity = activity(point);
        return activity.subtract(Numbers.clamp(activity, lower, upper)).abs();
    }

    /** The same sides over only some of the columns. */
    public DecimalRow restrictedTo(IntPredicate kept) {
        int[] terms = IntStream.range(0, size())
                .filter(term -> kept.test(columns[term]))
                .toArray();
        return new DecimalRow(
                Arrays.stream(terms).map(term -> columns[term]).toArray(),
                Arrays.stream(terms).mapToObj(term -> coefficients[term]).toArray(BigDecimal[]::new),
                lower,
                upper,
                allowance);
    }

    /** The row that a direction has to satisfy in order never to cross a side, with its columns moved by an offset. */
    public DecimalRow forDirections(int offset) {
        return new DecimalRow(
                Arrays.stream(columns).map(column -> column + offset).toArray(),
                coefficients,
                lower == null ? null : BigDecimal.ZERO,
                upper == null ? null : BigDecimal.ZERO,
                BigDecimal.ZERO);
    }
}
