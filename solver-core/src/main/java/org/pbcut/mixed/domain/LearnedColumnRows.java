package org.pbcut.mixed.domain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;

/**
 * The rows over columns that conflicts have left. Their queue is a fixed structure, so new rows wait until there are enough
 * of them, and it is built again at the root. Meanwhile the rows learned over literals stand in for them.
 */
final class LearnedColumnRows {
    private static final int BATCH = 50;

    /** A moved bound visits its column's terms, so their number sets the pace of propagation. */
    private static final long TERMS_PER_COLUMN = 10;

    /** The renewals that a row survives without propagating. */
    private static final int MOST_AGE = 10;

    private static final class Entry {
        final LinearRow row;
        int age;

        Entry(LinearRow row) {
            this.row = row;
        }
    }

    private final int columnCount;
    private final Effort effort;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private List<Entry> active = List.of();
    private @Nullable RowQueue queue;

    LearnedColumnRows(int columnCount, Effort effort) {
        this.columnCount = columnCount;
        this.effort = effort;
    }

    /** Null before the first renewal. */
    @Nullable
    RowQueue queue() {
        return queue;
    }

    void add(LinearRow row) {
        waiting.addFirst(new Entry(row));
        if (waiting.size() > MOST_AGE * BATCH) {
            waiting.removeLast();
        }
    }

    /** Takes note that a half of the queue has propagated. */
    void noteUse(int half) {
        active.get(half >> 1).age = 0;
    }

    boolean isDueForRenewal() {
        return waiting.size() >= BATCH;
    }

    /** At the root: keeps the rows that were last of use, as far as there is room. The caller propagates. */
    void renew() {
        List<Entry> candidates = new ArrayList<>(active);
        candidates.addAll(waiting);
        waiting.clear();
        candidates.sort(Comparator.comparingInt(entry -> entry.age));
        active = new ArrayList<>();
        int terms = 0;
        for (Entry entry : candidates) {
            terms += entry.row.size();
            if (entry.age++ < MOST_AGE && terms <= TERMS_PER_COLUMN * columnCount) {
                active.add(entry);
            }
        }
        queue = new RowQueue(active.stream().map(entry -> entry.row).toList(), columnCount, effort);
    }
}
