package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/** A set of small integers with constant-time changes and access by position, for sampling. */
public final class IndexSet {
    private final int[] members;

    /** One more than a member's position; zero for the others. */
    private final int[] places;

    private int size;

    public IndexSet(int capacity) {
        members = new int[capacity];
        places = new int[capacity];
    }

    public int size() {
        return size;
    }

    public int get(int position) {
        return members[position];
    }

    /** A random member, without the division that {@code nextInt} takes. */
    int any(SplittableRandom random) {
        return members[(int) (((random.nextLong() >>> Integer.SIZE) * size) >>> Integer.SIZE)];
    }

    public void add(int index) {
        if (places[index] == 0) {
            members[size++] = index;
            places[index] = size;
        }
    }

    /** Moves the last member into the gap. */
    public void remove(int index) {
        int place = places[index];
        if (place != 0) {
            int last = members[--size];
            members[place - 1] = last;
            places[last] = place;
            places[index] = 0;
        }
    }

    public void clear() {
        while (size > 0) {
            places[members[--size]] = 0;
        }
    }
}
