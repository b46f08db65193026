package org.pbcut.model;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.rounded.RoundedNumber;
import org.pbcut.rounded.RoundedRow;

/**
 * An immutable named row, {@code lower <= expression <= upper}, which may hold only at one value of an indicator. A
 * constant in the given expression is moved into the sides.
 *
 * <p>It stands for the same row in a model's {@linkplain Model#toBuilder edited copies}, and equals their constraint
 * for it, though that may have other sides.
 */
public final class Constraint {
    private final String name;
    private final Expression expression;
    private final @Nullable BigDecimal lower;
    private final @Nullable BigDecimal upper;
    private final @Nullable Variable indicator;
    private final boolean indicatorValue;
    /** The row as it was made, before any edit. */
    private final Constraint first;

    /** Kept only where numbers are rounded, since finding their fractions takes time. */
    private volatile @Nullable RoundedRow meant;

    private Constraint(
            String name,
            Expression expression,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper,
            @Nullable Variable indicator,
            boolean indicatorValue,
            @Nullable Constraint first) {
        this.name = Objects.requireNonNull(name, "name");
        this.expression = expression;
        this.lower = lower;
        this.upper = upper;
        this.indicator = indicator;
        this.indicatorValue = indicatorValue;
        this.first = first == null ? this : first;
    }

    /** Returns the row {@code lower <= expression <= upper}. A null side is no limit. */
    public static Constraint between(
            String name, @Nullable BigDecimal lower, Expression expression, @Nullable BigDecimal upper) {
        BigDecimal constant = Objects.requireNonNull(expression, "expression").constant();
        return new Constraint(
                name,
                expression.withoutConstant(),
                less(lower, constant, -1),
                less(upper, constant, 1),
                null,
                true,
                null);
    }

    /** Returns the row {@code lower <= expression <= upper}. */
    public static Constraint between(String name, long lower, Expression expression, long upper) {
        return between(name, BigDecimal.valueOf(lower), expression, BigDecimal.valueOf(upper));
    }

    /**
     * Returns the row {@code lower <= expression <= upper}. A side is the decimal that it prints as, or infinite for no
     * limit.
     */
    public static Constraint between(String name, double lower, Expression expression, double upper) {
        Bounds sides = Bounds.of(lower, upper, name);
        return between(name, sides.lower(), expression, sides.upper());
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal side, BigDecimal constant, int direction) {
        return side == null || constant.signum() == 0 ? side : RoundedNumber.sideAt(side, constant.negate(), direction);
    }

    /** Returns the row {@code expression <= side}. */
    public static Constraint atMost(String name, Expression expression, long side) {
        return between(name, null, expression, BigDecimal.valueOf(side));
    }

    /** Returns the row {@code expression <= side}. The side is finite, and taken as the decimal that it prints as. */
    public static Constraint atMost(String name, Expression expression, double side) {
        return between(name, null, expression, Expression.decimal(side, name));
    }

    /** Returns the row {@code expression >= side}. */
    public static Constraint atLeast(String name, Expression expression, long side) {
        return between(name, BigDecimal.valueOf(side), expression, null);
    }

    /** Returns the row {@code expression >= side}. The side is finite, and taken as the decimal that it prints as. */
    public static Constraint atLeast(String name, Expression expression, double side) {
        return between(name, Expression.decimal(side, name), expression, null);
    }

    /** Returns the row {@code expression = side}. */
    public static Constraint equalTo(String name, Expression expression, long side) {
        return between(name, BigDecimal.valueOf(side), expression, BigDecimal.valueOf(side));
    }

    /** Returns the row {@code expression = side}. The side is finite, and taken as the decimal that it prints as. */
    public static Constraint equalTo(String name, Expression expression, double side) {
        return between(name, Expression.decimal(side, name), expression, Expression.decimal(side, name));
    }

    /** Returns a copy that has to hold only where the indicator is 1 (for true) or 0 (for false). */
    public Constraint onlyIf(Variable indicator, boolean value) {
        return new Constraint(
                name, expression, lower, upper, Objects.requireNonNull(indicator, "indicator"), value, null);
    }

    Constraint withSides(Bounds sides) {
        return new Constraint(name, expression, sides.lower(), sides.upper(), indicator, indicatorValue, first);
    }

    /** The same row over the present forms of its variables. */
    @SuppressWarnings("ReferenceEquality")
    Constraint over(Columns columns) {
        Expression terms = expression.over(columns);
        Variable condition = indicator == null ? null : columns.own(indicator);
        return terms == expression && condition == indicator
                ? this
                : new Constraint(name, terms, lower, upper, condition, indicatorValue, first);
    }

    /** Returns the name, which is unique among the model's constraints. */
    public String name() {
        return name;
    }

    /** Returns the terms. */
    public Expression expression() {
        return expression;
    }

    /** Returns the lower side, if there is one. */
    public Optional<BigDecimal> lower() {
        return Optional.ofNullable(lower);
    }

    /** Returns the upper side, if there is one. */
    public Optional<BigDecimal> upper() {
        return Optional.ofNullable(upper);
    }

    /** Returns the variable that switches this row on, if there is one. */
    public Optional<Variable> indicator() {
        return Optional.ofNullable(indicator);
    }

    /** Returns whether the row applies where the indicator is 1, rather than 0. */
    public boolean indicatorValue() {
        return indicatorValue;
    }

    /**
     * Returns by how much a solution may miss a side: nothing for a row of integers, and otherwise the tolerance times
     * the smaller of 1 and the largest coefficient's magnitude. A row with a continuous variable has the allowance that
     * {@link Solution#violated} describes, and rounded numbers add to either.
     */
    public BigDecimal allowance(BigDecimal tolerance) {
        boolean fractional = (lower != null && isFractional(lower)) || (upper != null && isFractional(upper));
        for (int term = 0; term < expression.size() && !fractional; term++) {
            fractional = isFractional(expression.coefficient(term));
        }
        if (!fractional) {
            return BigDecimal.ZERO;
        }
        BigDecimal largest = BigDecimal.ZERO;
        for (int term = 0; term < expression.size(); term++) {
            largest = largest.max(expression.coefficient(term).abs());
        }
        return tolerance.multiply(largest.min(BigDecimal.ONE));
    }

    /** Like {@link #allowance(BigDecimal)}. */
    public BigDecimal allowance(double tolerance) {
        return allowance(Expression.decimal(tolerance, "tolerance"));
    }

    RoundedRow asMeant() {
        RoundedRow row = meant;
        if (row == null) {
            row = new RoundedRow(expression.size(), expression::coefficient, lower, upper);
            meant = row.hasRoundedTerm() ? row : null;
        }
        return row;
    }

    static boolean isFractional(BigDecimal number) {
        return number.scale() > 0 && number.stripTrailingZeros().scale() > 0;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraint constraint && first == constraint.first;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(first);
    }

    /** Returns the name and the first terms for people to read, as in {@code weight: 5 tent + 4 stove <= 8}. */
    @Override
    public String toString() {
        String condition =
                indicator == null ? "" : Excerpts.name(indicator.name()) + (indicatorValue ? " = 1 -> " : " = 0 -> ");
        return Excerpts.name(name) + ": " + condition + relation();
    }

    private String relation() {
        if (upper == null) {
            return expression + (lower == null ? " free" : " >= " + Excerpts.number(lower));
        }
        if (lower != null && lower.compareTo(upper) == 0) {
            return expression + " = " + Excerpts.number(upper);
        }
        return (lower == null ? "" : Excerpts.number(lower) + " <= ") + expression + " <= " + Excerpts.number(upper);
    }
}
