package org.pbcut.mixed.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Literals;

/**
 * Fixes the integer columns near a point, the most nearly whole first, and lets propagation repair the rest. One LP then
 * gives the continuous ones.
 */
final class FixAndPropagate {
    private static final int MAX_CONFLICTS = 15;
    private static final long ITERATIONS = 500;

    private final MixedState state;
    private final FloatProgram program;
    private final Domain domain;
    private final ColumnIndex index;

    private final double[] penalties;

    FixAndPropagate(MixedState state) {
        this.state = state;
        program = state.program;
        domain = state.domain;
        index = program.byColumn;
        penalties = new double[program.integerCount];
    }

    private boolean isSpent(long conflictEnd) {
        return state.propagator.isRefuted()
                || state.backjumper.conflicts() >= conflictEnd
                || domain.literals.isScarce();
    }

    /** Returns whether it found a solution. The trail is left wherever it ended. */
    boolean run(double[] point, String finder) {
        int[] order = IntStream.range(0, program.integerCount).toArray();
        for (int column : order) {
            double whole = Math.rint(point[column]);
            penalties[column] = Math.abs(point[column] - whole)
                    + (whole == domain.lower(column) ? 1 : 0) * (1 - 2 * (point[column] - whole));
        }
        IntArrays.quickSort(order, (a, b) -> Double.compare(penalties[a], penalties[b]));
        state.effort.charge(20L * order.length);
        long conflictEnd = state.backjumper.conflicts() + MAX_CONFLICTS;
        for (int next = 0; next < order.length; next++) {
            while (next >= 0 && !domain.isFixed(order[next])) {
                if (isSpent(conflictEnd)) {
                    return false;
                }
                state.propagator.decide(state.literalToward(order[next], safeValue(order[next], point)));
                next = state.backjumper.propagate() ? next : -1;
            }
        }
        return !state.propagator.isRefuted() && offerFixed(finder);
    }

    /** A column that rows hold back on one side only is rounded to the other, which leaves the LP a solution. */
    private double safeValue(int column, double[] point) {
        int up = index.locks(Literals.positive(column));
        int down = index.locks(Literals.negative(column));
        if (!state.isFractional(point, column) || (up == 0) == (down == 0)) {
            return point[column];
        }
        return up == 0 ? Math.ceil(point[column]) : Math.floor(point[column]);
    }

    private boolean offerFixed(String finder) {
        if (!program.hasContinuous()) {
            return state.completion.offer(state.lowerBounds(), finder);
        }
        MixedRelaxation lp = state.relaxation();
        Relaxation.Outcome outcome = lp.probe(ITERATIONS + lp.rows().size());
        if (outcome == Relaxation.Outcome.PRUNED) {
            state.backjumper.refute(lp.proof());
        }
        return outcome == Relaxation.Outcome.OPTIMAL && state.completion.offer(lp.point(), finder);
    }
}
