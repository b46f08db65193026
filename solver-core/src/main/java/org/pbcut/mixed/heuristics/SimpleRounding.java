package org.pbcut.mixed.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.worker.MixedState;

/**
 * Rounds fractional columns one by one, where the rows have room for that (Wallace, "ZI round"). Nothing is propagated and
 * no LP is solved, so it is cheap enough for every point of an LP. Cuts are ignored, since a solution meets them anyway.
 */
public final class SimpleRounding {
    private static final double NOISE = 1e-9;

    private final MixedState state;
    private final FloatProgram program;
    private final ColumnIndex index;

    /** By row, its activity, which is worked out when it is first needed in a call. */
    private final double[] activities;

    private final long[] knownAt;
    private final double[] trial;
    private long calls;

    public SimpleRounding(MixedState state) {
        this.state = state;
        program = state.program;
        index = program.byColumn;
        activities = new double[program.rows.size()];
        knownAt = new long[activities.length];
        trial = new double[program.columnCount];
    }

    /**
     * Rounds those without a cost in place, and takes them off the list. The point stays as good, so branching on them
     * would gain nothing. If it can round all the others too, it offers that solution, and returns whether it was taken.
     */
    public boolean round(double[] point, IntArrayList fractional, String finder) {
        calls++;
        System.arraycopy(point, 0, trial, 0, trial.length);
        IntArrayList left = new IntArrayList();
        for (int place = 0; place < fractional.size(); place++) {
            int column = fractional.getInt(place);
            if (program.costs[column] != 0 || !round(column)) {
                left.add(column);
            }
        }
        state.effort.charge(trial.length / 4 + 2L * fractional.size());
        // Should the solution fail its check, something has to be left to branch on.
        if (!left.isEmpty() && left.size() < fractional.size()) {
            state.effort.count("heuristics.roundedFreely", fractional.size() - left.size());
            System.arraycopy(trial, 0, point, 0, program.integerCount);
            fractional.clear();
            fractional.addAll(left);
        }
        for (int place = 0; place < left.size(); place++) {
            if (!round(left.getInt(place))) {
                return false;
            }
        }
        return state.completion.offer(trial, finder);
    }

    /** Tries the cheaper way first, or else the nearer. */
    private boolean round(int column) {
        double cost = program.costs[column];
        double down = Math.floor(trial[column]);
        boolean upFirst = cost == 0 ? trial[column] - down > 0.5 : cost < 0;
        return moveTo(column, upFirst ? down + 1 : down) || moveTo(column, upFirst ? down : down + 1);
    }

    private boolean moveTo(int column, double value) {
        double step = value - trial[column];
        for (int entry = index.start(column); entry < index.end(column); entry++) {
            LinearRow row = program.rows.get(index.row(entry));
            double change = step * index.value(entry);
            int direction = change > 0 ? -1 : 1;
            state.effort.charge(4);
            if (Double.isFinite(row.side(direction))
                    && (row.lower == row.upper
                            || direction * (activity(index.row(entry)) + change) < row.side(direction) - NOISE)) {
                return false;
            }
        }
        for (int entry = index.start(column); entry < index.end(column); entry++) {
            activities[index.row(entry)] += step * index.value(entry);
        }
        trial[column] = value;
        return true;
    }

    private double activity(int row) {
        if (knownAt[row] != calls) {
            knownAt[row] = calls;
            activities[row] = program.rows.get(row).activity(trial);
            state.effort.charge(program.rows.get(row).size());
        }
        return activities[row];
    }
}
