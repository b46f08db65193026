package org.pbcut.trace;

import java.util.Locale;

/** What was last done to a row of a trace. */
public enum Stage {
    CONFLICT,
    REASON,
    /** The resolvent of the reason as it is, which the analysis does not take. */
    PLAIN_SUM,
    WEAKENED,
    CUT,
    /** Saturated and divided, since its coefficients were too large. */
    NARROWED,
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
