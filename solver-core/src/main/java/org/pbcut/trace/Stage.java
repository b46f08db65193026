package org.pbcut.trace;

import java.util.Locale;

/** What was last done to a row of a trace. */
public enum Stage {
    CONFLICT,
    REASON,
    /** The resolvent of the reason as it is, which the analysis does not take. */
    PLAIN_SUM,
    SATURATED,
    WEAKENED,
    CUT,
    /** Saturated, and divided by its common divisor or down to small coefficients. */
    NORMALIZED,
    AS_A_CLAUSE,
    RESOLVENT;

    /** Whether it is a sum, and not a further form of the row before. */
    boolean isSum() {
        return this == PLAIN_SUM || this == RESOLVENT;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
