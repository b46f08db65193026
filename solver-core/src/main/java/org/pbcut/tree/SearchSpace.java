package org.pbcut.tree;

import java.util.List;
import org.pbcut.node.Node;
import org.pbcut.node.TreePath;
import org.pbcut.worker.WorkerState;

/**
 * What one tree needs to know of the problem that it divides. Bounds on the objective are <em>keys</em>: any numbers that
 * keep the order of its values, with {@link Long#MAX_VALUE} for none left.
 */
public interface SearchSpace {
    WorkerState state();

    /** The path of the state's trail, from a root with the trivial bound. */
    TreePath path();

    NodeLp nodeLp();

    List<NodeHeuristics> heuristics();

    /** The highest key of a wanted solution, as of the last visit to the root. */
    long limit();

    /** The value, in the LP's units, that a better solution has to beat. */
    double incumbentValue();

    /** Trades with the exchange, and fixes what a lower limit allows. Returns false if no wanted solution is left. */
    boolean visitRoot();

    /** Takes note that every wanted solution has at least this key. */
    void raiseBound(long key);

    /** The number of integer columns that are fixed at the root. */
    int fixedCount();

    /** Whether all the columns with a cost are among them. */
    default boolean hasFixedObjective() {
        return false;
    }

    /** Takes note of a node that is done with. */
    default void close(Node node) {}

    /** Takes note of the first tree's own bound, after each of its turns. */
    default void notePace(long key) {}
}
