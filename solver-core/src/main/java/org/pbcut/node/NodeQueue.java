package org.pbcut.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes, by estimate and by bound. A node taken from one heap is skipped when it surfaces in the other. */
public final class NodeQueue {
    private static final int SWEEP_SLACK = 1000;

    /** An open node, its places in the heaps, and the closed ancestors that it keeps alive. */
    private static final int NODE_BYTES = 350;

    private final PriorityQueue<Node> byEstimate = new PriorityQueue<>(new Order(false));
    private final PriorityQueue<Node> byBound = new PriorityQueue<>(new Order(true));
    private int size;
    private long bytes;
    private long basisBytes;

    public int size() {
        return size;
    }

    /** About how much memory the nodes hold. */
    public long bytes() {
        return bytes + basisBytes;
    }

    /** The node's bound and estimate must not change while it is in a heap. */
    public void add(Node node) {
        node.queued = true;
        byEstimate.add(node);
        byBound.add(node);
        size++;
        node.bytes = NODE_BYTES + (node.parent == null ? 0 : 2L * Integer.BYTES * node.parent.fixings.length);
        bytes += node.bytes;
        basisBytes += basisBytesOf(node);
        if (byEstimate.size() + byBound.size() > 3 * size + SWEEP_SLACK) {
            sweep();
        }
    }

    private static long basisBytesOf(Node node) {
        return node.basis == null ? 0 : node.basis.bytes();
    }

    private void sweep() {
        byEstimate.removeIf(open -> !open.queued);
        byBound.removeIf(open -> !open.queued);
    }

    /** Takes out the nodes whose bounds are past a limit. */
    public List<Node> purge(long limit) {
        List<Node> purged = new ArrayList<>();
        for (Node node : byBound) {
            if (node.queued && node.bound > limit) {
                purged.add(take(node));
            }
        }
        sweep();
        return purged;
    }

    /**
     * If the bases take more than so many bytes, the nodes of the best estimates keep half of that. Any other will start from
     * the basis that the LP has then. Returns the number of nodes that lost theirs.
     */
    public int limitBases(long mostBytes) {
        if (basisBytes <= mostBytes) {
            return 0;
        }
        List<Node> holders = new ArrayList<>(byEstimate);
        holders.removeIf(node -> node.basis == null);
        holders.sort(byEstimate.comparator());
        int kept = holders.size();
        while (basisBytes > mostBytes / 2) {
            Node node = holders.get(--kept);
            basisBytes -= basisBytesOf(node);
            node.basis = null;
        }
        return holders.size() - kept;
    }

    /** Takes out the node of the best bound or estimate, as a copy that is free to change. */
    public @Nullable Node poll(boolean bestBound) {
        Node node = first(bestBound ? byBound : byEstimate);
        return node == null ? null : take(node);
    }

    private Node take(Node node) {
        node.queued = false;
        size--;
        bytes -= node.bytes;
        basisBytes -= basisBytesOf(node);
        return node.takeOver();
    }

    /** The least bound, or {@link Long#MAX_VALUE} if there is no node. */
    public long bound() {
        Node node = first(byBound);
        return node == null ? Long.MAX_VALUE : node.bound;
    }

    /** The least LP value among the nodes of the least bound. */
    public double objective() {
        Node node = first(byBound);
        return node == null ? Double.POSITIVE_INFINITY : node.objective;
    }

    private static @Nullable Node first(PriorityQueue<Node> heap) {
        while (!heap.isEmpty() && !heap.peek().queued) {
            heap.poll();
        }
        return heap.peek();
    }

    private record Order(boolean byBound) implements Comparator<Node> {
        @Override
        public int compare(Node a, Node b) {
            int order = byBound ? Long.compare(a.bound, b.bound) : 0;
            order = order != 0 || !byBound ? order : Double.compare(a.objective, b.objective);
            order = order != 0 ? order : Double.compare(a.estimate, b.estimate);
            return order != 0 ? order : Integer.compare(b.depth, a.depth);
        }
    }
}
