package org.pbcut.node;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.row.Literals;

/** A node of the branch-and-cut tree: its parent's decisions and one more. */
public final class Node {
    public final @Nullable Node parent;
    public final int decision;
    public final int depth;

    /** A proven lower bound on the objective below, in any units that keep the order of values. */
    public long bound;
    /** The LP value here or at the parent, and a guess at the best solution below. For steering only. */
    public double objective;

    public double estimate;
    /** How far the decision's literal was from 1 in the parent's LP point; zero once its pseudocost is recorded. */
    public double distance;
    /** Literals that the decisions imply, but that propagation would not find again. */
    public int[] fixings = IntArrays.EMPTY_ARRAY;
    /** The parent's optimal basis, until the node is processed. */
    public @Nullable LpBasis basis;

    /** Whether it is proven that no wanted solution lies below. Open descendants find out when they are picked. */
    public boolean refuted;
    /** Null unless a proof is being written. */
    public @Nullable Branch branch;

    /** Whether the node is in the queue. */
    boolean queued;

    /** What the queue has counted for it, without its basis. */
    long bytes;

    private Node(@Nullable Node parent, int decision, long bound) {
        this.parent = parent;
        this.decision = decision;
        this.bound = bound;
        depth = parent == null ? 0 : parent.depth + 1;
        objective = parent == null ? (double) bound : parent.objective;
        estimate = objective;
    }

    public static Node root(long bound) {
        return new Node(null, Literals.NONE, bound);
    }

    public Node child(int literal) {
        Node child = new Node(this, literal, bound);
        child.branch = branch == null ? null : branch.child(literal);
        return child;
    }

    /** A twin of this open node, which takes its basis from it. */
    Node takeOver() {
        Node twin = new Node(parent, decision, bound);
        twin.objective = objective;
        twin.estimate = estimate;
        twin.distance = distance;
        twin.branch = branch;
        twin.basis = basis;
        basis = null;
        return twin;
    }

    public void addFixings(int[] literals, int count) {
        fixings = Arrays.copyOf(fixings, fixings.length + count);
        System.arraycopy(literals, 0, fixings, fixings.length - count, count);
    }

    /** The decisions from the root down. */
    public IntList decisions() {
        int[] decisions = new int[depth];
        for (Node node = this; node.parent != null; node = node.parent) {
            decisions[node.depth - 1] = node.decision;
        }
        return IntList.of(decisions);
    }
}
