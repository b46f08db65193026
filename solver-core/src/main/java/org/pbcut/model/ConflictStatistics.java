package org.pbcut.model;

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

    /** Returns the number of rows that the weakening fallback brought under the length limit. */
    long shortened();

    /** Returns the number of rows dropped for their length. */
    long tooLong();

    /** Returns the time spent in analysis. */
    double seconds();
}
