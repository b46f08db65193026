package org.pbcut.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.rounded.RoundedNumber;

/** The bounds of a variable. A null one is no limit. */
record Bounds(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    static final Bounds ZERO_ONE = new Bounds(BigDecimal.ZERO, BigDecimal.ONE);

    /** An infinite end is no limit, and any other is the decimal that it prints as. */
    static Bounds of(double lower, double upper, Object owner) {
        return new Bounds(
                lower == Double.NEGATIVE_INFINITY ? null : Expression.decimal(lower, owner),
                upper == Double.POSITIVE_INFINITY ? null : Expression.decimal(upper, owner));
    }

    /** What they allow: an integer's are rounded inward, and others meet if they cross only by their rounding. */
    Bounds asMeant(boolean integer) {
        if (integer) {
            return new Bounds(RoundedNumber.integerBound(lower, -1), RoundedNumber.integerBound(upper, 1));
        }
        BigDecimal met = RoundedNumber.meetingPoint(lower, upper);
        return met == null ? this : new Bounds(met, met);
    }

    boolean isCrossed() {
        return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    /** The one value that they allow, if they allow just one. */
    @Nullable
    BigDecimal onlyValue() {
        return lower != null && upper != null && lower.compareTo(upper) == 0 ? lower : null;
    }

    boolean isWithin(Bounds outer) {
        return (outer.lower == null || (lower != null && lower.compareTo(outer.lower) >= 0))
                && (outer.upper == null || (upper != null && upper.compareTo(outer.upper) <= 0));
    }

    boolean isSameAs(Bounds other) {
        return isWithin(other) && other.isWithin(this);
    }

    @Override
    public String toString() {
        return (lower == null ? "-inf" : Excerpts.number(lower)) + " to "
                + (upper == null ? "inf" : Excerpts.number(upper));
    }
}
