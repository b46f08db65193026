package org.pbcut.model;

/** How a solve ended. */
public enum Status {
    /** The solution is proven best. */
    OPTIMAL,
    /** It is proven that there is no solution. */
    INFEASIBLE,
    /** The time ran out. */
    TIME_LIMIT,
    /** The node limit was reached. */
    NODE_LIMIT,
    /** The solution is within the requested gap, relative or absolute, of the bound. */
    GAP_LIMIT,
    /** The memory budget, or the heap, ran out. */
    MEMORY_LIMIT,
    /** The solve was cancelled. */
    INTERRUPTED,
    /** The objective has no limit. The solution, and a ray from it that improves for ever, have both been checked. */
    UNBOUNDED,
    /**
     * The search is over, but an LP with continuous variables was too hard to prove exactly. The solution, if there is one,
     * is checked and the bound holds; they may not meet.
     */
    UNPROVEN,
    /** The limit on counted work was reached. */
    WORK_LIMIT,
    /** It is proven that no solution is as good as the {@linkplain Settings#cutoff cutoff}. There may be worse ones. */
    CUTOFF,
    /** No better solution came within the {@linkplain Settings#stallLimit stall limit}. */
    STALL_LIMIT
}
