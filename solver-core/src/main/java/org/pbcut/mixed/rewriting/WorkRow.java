package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.DecimalRow;

/** A row while it is rewritten. */
final class WorkRow extends TermList {
    @Nullable
    BigDecimal lower;

    @Nullable
    BigDecimal upper;
    /** See {@link DecimalRow#allowance}. */
    BigDecimal allowance;

    @Nullable
    String name;

    boolean removed;
    /** Whether it, or a bound in it, has changed since {@link BoundTightening} saw it. */
    boolean dirty = true;
    /** Of the present terms, under bounds that may have been tightened since. */
    @Nullable
    Extremes extremes;

    WorkRow(@Nullable BigDecimal lower, @Nullable BigDecimal upper, BigDecimal allowance) {
        this.lower = lower;
        this.upper = upper;
        this.allowance = allowance;
    }

    /** The side that keeps {@code direction * sum} from falling: the lower for a positive direction. */
    @Nullable
    BigDecimal side(int direction) {
        return direction > 0 ? lower : upper;
    }

    void setSide(int direction, @Nullable BigDecimal side) {
        if (direction > 0) {
            lower = side;
        } else {
            upper = side;
        }
        dirty = true;
    }

    /** Adds a constant to both sides. */
    void shift(BigDecimal amount) {
        lower = lower == null ? null : lower.add(amount);
        upper = upper == null ? null : upper.add(amount);
    }

    /** The side of an equation, or null for any other row. */
    @Nullable
    BigDecimal equalTo() {
        return lower != null && upper != null && lower.compareTo(upper) == 0 ? lower : null;
    }

    boolean hasOnlyIntegerColumns() {
        for (Term term : terms()) {
            if (!term.column.integer) {
                return false;
            }
        }
        return true;
    }

    /** A copy, with the columns renumbered. */
    DecimalRow toRange(IntUnaryOperator image) {
        int[] columns = new int[size()];
        BigDecimal[] coefficients = new BigDecimal[size()];
        int place = 0;
        for (Term term : terms()) {
            columns[place] = image.applyAsInt(term.column.index);
            coefficients[place++] = term.coefficient;
        }
        return new DecimalRow(columns, coefficients, lower, upper, allowance).named(name);
    }
}
