package org.pbcut.conflict;

/** Where a conflict arose. */
public enum Origin {
    /** A row was violated at a node of the tree. */
    PROPAGATION("conflicts.propagation", "propagation"),
    /** A node's LP was infeasible or past the cutoff. */
    LP("conflicts.lp", "the LP"),
    /** Either happened in a trial of strong branching. */
    STRONG_BRANCHING("conflicts.strongBranching", "strong branching"),
    /** Either happened in rounding or a dive. */
    HEURISTIC("conflicts.heuristic", "a heuristic"),
    /** Either happened in conflict-driven search or the core search, outside the tree. */
    CONFLICT_DRIVEN("conflicts.cdcl", "conflict-driven search");

    /** The statistic that counts its analyses. */
    public final String counter;

    final String inWords;

    Origin(String counter, String inWords) {
        this.counter = counter;
        this.inWords = inWords;
    }
}
