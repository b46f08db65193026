package org.pbcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pbcut.branching.ReliabilityBranching;
import org.pbcut.cuts.Separation;
import org.pbcut.node.Node;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;

/** The steps of {@link NodeSolver} that depend on the arithmetic: all that is read from the LP, and proved from it. */
public interface NodeLp extends ReliabilityBranching.Host {
    SearchLp lp();

    /** A copy of the LP's point at the node last solved, which the node loop fills. */
    double[] point();

    /** By integer column, the fractional part of that point. It is up to date for the fractional columns. */
    double[] fractions();

    /** Submits the trail if it is a solution by itself, and returns whether it is. */
    default boolean submitsTrail() {
        return false;
    }

    /** Raises the node's bound from the LP's duals, which need not be optimal. */
    void proveBound(Node node);

    /**
     * At an optimum: proves the node's bound, fixes by reduced cost and lists the fractional columns. Returns whether the
     * point still stands.
     */
    boolean useOptimum(Node node, IntArrayList fractional);

    /** For a point without a fractional column. Returns whether that has changed the limit or refuted the node. */
    boolean useWholePoint(Node node);

    /** A literal to branch on where the LP gives no guidance, or {@link Literals#NONE} if it settled the node instead. */
    int branchBlindly(Node node);

    /** Hands the other workers the point, as a guide. */
    void publishPoint();

    Separation<?> newSeparation();

    /** Holds the LP's cuts against the known solution. */
    void checkCuts();

    /** Hands the other workers the LP's cuts. */
    void publishRootCuts();
}
