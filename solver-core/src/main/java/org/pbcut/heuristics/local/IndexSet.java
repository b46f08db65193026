package org.pbcut.heuristics.local;

/** A set of small integers with constant-time changes and access by position, for sampling. */
final class IndexSet {
    private final int[] members;

    /** One more than a member's position; zero for the others. */
    private final int[] places;

    private int size;

    IndexSet(int capacity) {
        members = new int[capacity];
        places = new int[capacity];
    }

    int size() {
        return size;
    }

    int get(int position) {
        return members[position];
    }

    void add(int index) {
        if (places[index] == 0) {
            members[size++] = index;
            places[index] = size;
        }
    }

    /** Moves the last member into the gap. */
    void remove(int index) {
        int place = places[index];
        if (place != 0) {
            int last = members[--size];
            members[place - 1] = last;
            places[last] = place;
            places[index] = 0;
        }
    }

    void clear() {
        while (size > 0) {
            places[members[--size]] = 0;
        }
    }
}
