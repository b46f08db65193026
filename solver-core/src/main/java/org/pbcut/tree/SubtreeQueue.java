package org.pbcut.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.worker.Bound;

/**
 * The division of one search tree among tree workers. The first starts with the root, and a busy one hands an open
 * subtree to each that is idle. Every wanted solution is with some worker or in some waiting subtree. Thread-safe.
 */
public final class SubtreeQueue {
    /** The bound of a worker that has no nodes. */
    static final long IDLE = Long.MAX_VALUE;

    record Subtree(List<Bound> decisions, long bound) {}

    private final long[] bounds;
    private final boolean[] hungry;
    private final ArrayDeque<Subtree> waiting = new ArrayDeque<>();
    private volatile int shortfall;

    public SubtreeQueue(int workers) {
        bounds = new long[workers];
        hungry = new boolean[workers];
        Arrays.fill(bounds, IDLE);
        bounds[0] = Long.MIN_VALUE;
    }

    /** Takes the bound of a worker's own nodes. Returns that of the whole tree, which is {@link #IDLE} at its end. */
    synchronized long report(int worker, long bound) {
        bounds[worker] = bound;
        long least = IDLE;
        for (long other : bounds) {
            least = Math.min(least, other);
        }
        for (Subtree subtree : waiting) {
            least = Math.min(least, subtree.bound);
        }
        return least;
    }

    /** How many workers have nodes. */
    public synchronized int busyCount() {
        int count = 0;
        for (long bound : bounds) {
            count += bound == IDLE ? 0 : 1;
        }
        return count;
    }

    boolean needsSubtree() {
        return shortfall > 0;
    }

    synchronized boolean hasSubtree() {
        return !waiting.isEmpty();
    }

    synchronized void give(Subtree subtree) {
        waiting.add(subtree);
        countShortfall();
    }

    /** Hands a waiting subtree to a worker without nodes, or notes that it wants one. */
    synchronized @Nullable Subtree take(int worker) {
        Subtree subtree = waiting.poll();
        hungry[worker] = subtree == null;
        bounds[worker] = subtree == null ? IDLE : subtree.bound;
        countShortfall();
        return subtree;
    }

    private void countShortfall() {
        int count = -waiting.size();
        for (boolean wants : hungry) {
            count += wants ? 1 : 0;
        }
        shortfall = count;
    }
}
