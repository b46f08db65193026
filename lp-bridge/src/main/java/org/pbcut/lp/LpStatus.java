package org.pbcut.lp;

/** How a solve ended. Every status is advice: the caller proves what it relies on. */
public enum LpStatus {
    /** The primal and dual values are optimal within tolerances. */
    OPTIMAL,
    /** {@link LpEngine#farkasRay} holds the evidence. */
    INFEASIBLE,
    /** The dual values bound the true, unperturbed objective above the cutoff. */
    CUTOFF,
    /** The iterations ran out. The dual values give a bound; the primal values may break rows and bounds. */
    ITERATION_LIMIT,
    /** The caller's stop signal ended the solve. No values are available. */
    STOPPED,
    /** Numerical trouble. No values are available, and the engine stays usable. */
    FAILED
}
