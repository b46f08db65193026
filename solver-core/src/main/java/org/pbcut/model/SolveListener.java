package org.pbcut.model;

/**
 * Hears of a solve as it runs. Calls come one at a time, from any of the solve's threads. An exception thrown here ends
 * the solve and reaches its caller.
 */
public interface SolveListener {
    /** Receives a line for a log, such as the outcome of presolve. */
    default void message(String text) {}

    /** Receives the state at milestones, and a few times a second in between. */
    default void progress(Progress progress) {}

    /**
     * Receives each new best solution.
     *
     * @param finder the part of the solver that found it, for display
     */
    default void incumbent(Solution solution, String finder, Progress progress) {}
}
