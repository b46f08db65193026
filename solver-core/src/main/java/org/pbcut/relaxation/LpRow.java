package org.pbcut.relaxation;

import org.jspecify.annotations.Nullable;
import org.pbcut.row.Row;

/** One row of the LP: a row of the solver as its lower side, and for an equality or range the opposite row too. */
public final class LpRow {
    enum Kind {
        /** A model row that is always in the LP. */
        FIXED,
        /** A model row that is in the LP only while it is needed. */
        DEFERRED,
        CUT
    }

    final Kind kind;
    /** The number of solves in a row that gave it no multiplier. */
    int age;

    private final Row lower;
    private final @Nullable Row upper;

    LpRow(Row lower, @Nullable Row upper, Kind kind) {
        this.lower = lower;
        this.upper = upper;
        this.kind = kind;
    }

    /** The row whose left side the LP's multipliers refer to. */
    public Row lower() {
        return lower;
    }

    /** The row with the same coefficients on the negated literals, which a negative multiplier stands for. */
    public @Nullable Row upper() {
        return upper;
    }

    public boolean isEquality() {
        return upper != null && upper.spare() == lower.degree();
    }

    public boolean isCut() {
        return kind == Kind.CUT;
    }
}
