package org.pbcut.row;

import java.util.Arrays;

/**
 * Exact sequential lifting on a knapsack {@code sum w_j y_j <= capacity}, which is a row read over its negated literals.
 *
 * <p>It keeps an inequality {@code sum a_j y_j <= bound} over the items taken in so far that is valid while the items
 * that are held stay at 1 and the others at 0. Once every held item is released it is valid for the whole knapsack,
 * whatever the order. A table of the least weight that reaches each value answers the lifting problems (Zemel, "Easily
 * computable facets of the knapsack polytope"), so the cost grows with the bound and not with the weights.
 */
public final class Lifting {
    private long[] leastWeight = new long[64];
    private int top;
    private long capacity;
    private long room;
    private int bound;
    private long work;

    /** Starts as {@code 0 <= 0}, with held items of the given total weight, which is at most the capacity. */
    public void start(long knapsackCapacity, long heldWeight) {
        capacity = knapsackCapacity;
        room = knapsackCapacity - heldWeight;
        top = 0;
        bound = 0;
    }

    /** The right side. */
    public int bound() {
        return bound;
    }

    /** Table entries visited so far. */
    public long work() {
        return work;
    }

    /** Takes in an item with coefficient 1, and raises the bound if it has to. */
    public void seed(long weight) {
        insert(weight, 1);
        bound = Math.max(bound, mostValue(room));
    }

    /** Takes in an item that was at 0, and returns the largest coefficient that it can have. */
    public int liftUp(long weight) {
        int coefficient = weight > room ? bound : bound - mostValue(room - weight);
        insert(weight, coefficient);
        return coefficient;
    }

    /** Releases a held item, and returns its coefficient, by which the bound rises too. */
    public int liftDown(long weight) {
        room += weight;
        int coefficient = Math.max(0, mostValue(room) - bound);
        bound += coefficient;
        insert(weight, coefficient);
        return coefficient;
    }

    private int mostValue(long weight) {
        int low = 0;
        int high = top;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (leastWeight[middle] <= weight) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The table rises with the value, and ends at the last value that fits the capacity. */
    private void insert(long weight, int coefficient) {
        work += 4;
        if (coefficient == 0) {
            return;
        }
        int grown = top + coefficient;
        if (grown >= leastWeight.length) {
            leastWeight = Arrays.copyOf(leastWeight, 2 * grown);
        }
        for (int value = grown; value > 0; value--) {
            long with = leastWeight[Math.max(0, value - coefficient)] + weight;
            leastWeight[value] = value > top ? with : Math.min(leastWeight[value], with);
        }
        work += grown;
        top = grown;
        top = mostValue(capacity);
    }
}
