package org.pbcut.tree;

/** Heuristics that start from a node's LP point, and share one account of work. {@link HeuristicSchedule} says when. */
public interface NodeHeuristics {
    /** See {@link #run} for the parameter. */
    boolean isOn(boolean mayDive);

    /**
     * Runs one of them, straight after the LP was optimal at this point, and returns whether it found a better solution.
     * The trail is left wherever it ended.
     *
     * @param mayDive false while the LP is still being cut
     * @param treeWork the tree's work apart from heuristics, for a budget
     */
    boolean run(double[] point, boolean mayDive, long treeWork);
}
