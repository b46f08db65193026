package org.pbcut.model;

/** How the space of solutions is searched. */
public enum SearchStrategy {
    /** The tree, conflict-driven search and heuristics, with work shared by their progress. */
    AUTO,
    /** LP-based branch-and-cut. */
    TREE,
    /** Depth-first conflict-driven search. */
    CDCL
}
