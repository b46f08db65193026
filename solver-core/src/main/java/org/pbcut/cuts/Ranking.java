package org.pbcut.cuts;

import java.util.Arrays;

/** Indices sorted by a score, highest first and the lower index on a tie. Scores are compared as floats. */
final class Ranking {
    private long[] keys = new long[16];
    private int size;

    void clear() {
        size = 0;
    }

    /** Adds an index with a non-negative score. */
    void add(int index, double score) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        keys[size++] = (long) -Float.floatToRawIntBits((float) score) << Integer.SIZE | index;
    }

    void sort() {
        Arrays.sort(keys, 0, size);
    }

    int size() {
        return size;
    }

    int get(int rank) {
        return (int) keys[rank];
    }
}
