package org.pbcut.worker;

import org.jspecify.annotations.Nullable;
import org.pbcut.relaxation.SearchLp;

/**
 * What the workers on one problem publish to steer each other. Nothing is derived from it.
 * A publisher hands over an array of its own, and a reader does not change it. Thread-safe.
 */
public final class Hints {
    private volatile double @Nullable [] lpPoint;
    private volatile double @Nullable [] reducedCosts;
    private volatile double @Nullable [] activity;
    private volatile SearchLp.@Nullable Vertex rootVertex;
    private volatile double degeneracy;
    private volatile long treeWork;
    private volatile boolean rootDone;
    private volatile double workLeft = Double.POSITIVE_INFINITY;

    /** The latest optimal point of an LP. */
    public double @Nullable [] lpPoint() {
        return lpPoint;
    }

    public void publishLpPoint(double[] point) {
        lpPoint = point;
    }

    /** The optimum of the root's LP with its cuts. */
    public SearchLp.@Nullable Vertex rootVertex() {
        return rootVertex;
    }

    public void publishRootVertex(SearchLp.Vertex vertex) {
        rootVertex = vertex;
    }

    /** The reduced costs at about that point. */
    public double @Nullable [] reducedCosts() {
        return reducedCosts;
    }

    public void publishReducedCosts(double[] costs) {
        reducedCosts = costs;
    }

    /** The conflict activity in conflict-driven search, as multiples of the mean. */
    public double @Nullable [] activity() {
        return activity;
    }

    public void publishActivity(double[] relative) {
        activity = relative;
    }

    /** The share of a tree's recent branchings that left the bound where it was. */
    public double degeneracy() {
        return degeneracy;
    }

    public void publishDegeneracy(double share) {
        degeneracy = share;
    }

    /** The work that the first tree would need to close the gap at its present pace. */
    public double workLeft() {
        return workLeft;
    }

    public void publishWorkLeft(double work) {
        workLeft = work;
    }

    /** The first tree's work as of its last turn, or a huge value if there is no tree. */
    public long treeWork() {
        return treeWork;
    }

    public void publishTreeWork(long work) {
        treeWork = work;
    }

    /** Whether the tree has finished cutting at its root, and the exchange has those cuts. */
    public boolean isRootDone() {
        return rootDone;
    }

    public void publishRootDone() {
        rootDone = true;
    }
}
