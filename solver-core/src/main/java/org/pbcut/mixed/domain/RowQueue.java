package org.pbcut.mixed.domain;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.List;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * The halves of rows that may have something to propagate. Half {@code 2i} is the lower side of row {@code i}, and
 * {@code 2i + 1} the upper. Each keeps an estimate of the room that it has left, and is queued once that is used up. An
 * error in the estimate costs at worst a propagation.
 */
final class RowQueue {
    private final LinearRow[] rows;
    private final Effort effort;
    /** By signed column, a range of the halves that lose slack as its bound rises, and at what rates. */
    private final int[] starts;

    private final int[] halves;
    private final double[] rates;
    private final double[] rooms;
    private final boolean[] queued;
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();

    /** Starts with every half queued. */
    RowQueue(List<LinearRow> list, int columnCount, Effort effort) {
        this.effort = effort;
        rows = list.toArray(new LinearRow[0]);
        rooms = new double[2 * rows.length];
        queued = new boolean[rooms.length];
        starts = new int[2 * columnCount + 1];
        for (int half = 0; half < rooms.length; half++) {
            for (int term = 0; exists(half) && term < row(half).size(); term++) {
                starts[watched(half, term)]++;
            }
        }
        for (int signedColumn = 1; signedColumn < starts.length; signedColumn++) {
            starts[signedColumn] += starts[signedColumn - 1];
        }
        halves = new int[starts[starts.length - 1]];
        rates = new double[halves.length];
        for (int half = 0; half < rooms.length; half++) {
            if (exists(half)) {
                enter(half);
            }
        }
        effort.charge(6L * halves.length + 4L * starts.length);
    }

    private void enter(int half) {
        for (int term = 0; term < row(half).size(); term++) {
            int entry = --starts[watched(half, term)];
            halves[entry] = half;
            rates[entry] = Math.abs(row(half).values[term]);
        }
        if (row(half).side(direction(half)) == -Double.MAX_VALUE) {
            queued[half] = true; // it stays out of the queue until it has a side
        } else {
            add(half);
        }
    }

    private boolean exists(int half) {
        return row(half).side(direction(half)) > Double.NEGATIVE_INFINITY;
    }

    private int watched(int half, int term) {
        return Literals.of(row(half).columns[term], direction(half) * row(half).values[term] < 0);
    }

    LinearRow row(int half) {
        return rows[half >> 1];
    }

    static int direction(int half) {
        return 1 - 2 * (half & 1);
    }

    /** Gives the last row, which may have started with the least finite lower side, another lower side. */
    void replaceLast(LinearRow row) {
        rows[rows.length - 1] = row;
        add(2 * (rows.length - 1));
    }

    private void add(int half) {
        queued[half] = true;
        queue.enqueue(half);
    }

    /** See {@link Domain.Listener}. */
    void moved(int signedColumn, double rise) {
        for (int entry = starts[signedColumn]; entry < starts[signedColumn + 1]; entry++) {
            int half = halves[entry];
            rooms[half] -= rates[entry] * rise;
            if (rise > 0 && !(rooms[half] >= 0) && !queued[half]) {
                add(half);
            }
        }
        effort.charge(4L + 2L * (starts[signedColumn + 1] - starts[signedColumn]));
    }

    void setRoom(int half, double room) {
        rooms[half] = room;
    }

    /** The next half, or -1. */
    int poll() {
        if (queue.isEmpty()) {
            return -1;
        }
        int half = queue.dequeueInt();
        queued[half] = false;
        return half;
    }

    void clear() {
        while (!queue.isEmpty()) {
            poll();
        }
    }
}
