package org.pbcut.model;

import java.util.OptionalDouble;

/** What conflict analysis did in a solve. Only pbcut implements this interface, and it may gain methods. */
public interface ConflictStatistics {
    /** Returns the number of conflicts analysed. */
    long analyzed();

    /** Returns the number of rows that went into the pool. */
    long learned();

    /** Returns the number of learned rows that are not clauses. */
    long nonClausal();

    /** Returns the number of learned rows that fixed a variable for good, or propagated after their own backjump. */
    long propagated();

    /** Returns the mean number of literals in a learned row. */
    double meanLength();

    /** Returns the number of literals, neither false nor the pivot, in the reasons that had to be reduced. */
    long weakenable();

    /** Returns how many of the {@link #weakenable} literals were weakened. */
    long weakened();

    /**
     * Returns the share of a reason's literals, neither false nor the pivot, that had to be weakened, as a mean over
     * the reductions. Only weakening one by one finds that out; under {@link Weakening#ALL}, or without a reduction, there is
     * none.
     */
    default OptionalDouble neededWeakening() {
        return OptionalDouble.empty();
    }

    /** Returns the number of rows that the weakening fallback brought under the length limit. */
    long shortened();

    /** Returns the number of rows dropped for their length. */
    long tooLong();

    /** Returns the time spent in analysis. */
    double seconds();
}
