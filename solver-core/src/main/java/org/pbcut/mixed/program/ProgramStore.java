package org.pbcut.mixed.program;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where the search of a {@link Program} hands in its solutions and bounds. A solution is <em>wanted</em> if its value is
 * within the limit, and whatever a search derives has to hold for wanted solutions only. Thread-safe.
 */
public interface ProgramStore {
    /** The highest value still wanted, or null while any will do. It only falls. */
    @Nullable
    BigDecimal limit();

    /**
     * Hands over a point with its value. Returns false if it misses a row of the user's model; else it is no longer wanted.
     *
     * @throws FailedCheck in place of returning false, if a stricter {@link Reading} is left to try
     */
    boolean submit(BigDecimal[] point, BigDecimal value, String finder);

    /** Takes note that every wanted solution has at least this value. */
    void raiseBound(BigDecimal bound);

    /** The best solution so far, or else the user's start, as a guide: it may be infeasible here. Not to be changed. */
    BigDecimal @Nullable [] guide();

    /** The user's branching priorities by column, if any. They may lack the last columns. */
    default int @Nullable [] priorities() {
        return null;
    }

    /** Hands over a point from which the value falls for ever along a checked ray. Returns whether it is a solution. */
    default boolean submitUnbounded(BigDecimal[] point) {
        return false;
    }

    /** Takes note that the search leaves a part unproved, whose solutions have at least this value; null if any. */
    default void setAside(@Nullable BigDecimal bound) {}

    /** A value that the {@link #witness} does not exceed. Only the store of the whole solve is asked. */
    default BigDecimal witnessValue() {
        throw new IllegalStateException("there is no known solution");
    }

    /** The known solution that derivations are held against, for as long as it is wanted. Not to be changed. */
    default BigDecimal @Nullable [] witness() {
        return null;
    }
}
