package org.pbcut.mixed.heuristics;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Random;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.lp.ColumnLp;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.row.Literals;

/**
 * Looks for a first solution by turns: rounds the LP's point, then finds the point of the LP nearest to that (Fischetti,
 * Glover and Lodi). The true costs have a say that fades (Achterberg and Berthold), and a rounding that comes again is
 * perturbed.
 */
public final class FeasibilityPump {
    private static final int MAX_TURNS = 60;
    private static final double FADING = 0.8;
    private static final int FLIPS = 20;
    private static final int TURNS_BETWEEN_REPAIRS = 10;

    private final MixedState state;
    private final FloatProgram program;
    private final FixAndPropagate fixing;
    private final Random random;
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private final IntArrayList fractional = new IntArrayList();
    private final double[] point;
    private final double[] target;
    /** By signed column. A general integer may go as far as its target, and no further. */
    private final double[] least;

    /** Starts from the LP's optimum at the root. */
    FeasibilityPump(MixedState state, FixAndPropagate fixing, double[] start) {
        this.state = state;
        this.fixing = fixing;
        program = state.program;
        random = new Random(state.context.settings().seed());
        point = start.clone();
        target = new double[point.length];
        least = new double[2 * point.length];
    }

    /** Works for about this long, and returns whether it found a solution. The trail is left wherever it ended. */
    public boolean run(long budget) {
        long workEnd = state.effort.work() + budget;
        ColumnLp lp =
                new ColumnLp(program, program.costs, state.domain::rootLeast, state.context.engines(), state.effort);
        lp.engine.startFrom(point, null);
        double weight = 1;
        for (int turn = 1; turn <= MAX_TURNS && state.effort.work() < workEnd && state.synchronize(); turn++) {
            state.collectFractional(point, fractional);
            if (fractional.isEmpty() || turn % TURNS_BETWEEN_REPAIRS == 0) {
                if (fixing.run(point, "pump")) {
                    return true;
                }
                state.propagator.backtrack(0);
            }
            chooseTarget();
            weight *= FADING;
            double[] costs = costs(weight);
            for (int column = 0; column < costs.length; column++) {
                lp.engine.setCost(column, costs[column]);
                lp.setBounds(column, signedColumn -> least[signedColumn]);
            }
            if (lp.solve(2L * (program.rows.size() + program.columnCount), Double.POSITIVE_INFINITY)
                    != LpStatus.OPTIMAL) {
                return false;
            }
            lp.readPoint(point);
            state.effort.count("pump.turns", 1);
        }
        return false;
    }

    private void chooseTarget() {
        long hash = 0;
        for (int column = 0; column < program.integerCount; column++) {
            target[column] = Math.rint(point[column]);
            hash = HashCommon.mix(hash + 1) + (long) target[column];
        }
        if (!seen.add(hash)) {
            IntArrays.shuffle(fractional.elements(), 0, fractional.size(), random);
            for (int rank = Math.min(fractional.size(), 1 + random.nextInt(FLIPS)) - 1; rank >= 0; rank--) {
                int column = fractional.getInt(rank);
                target[column] += Math.signum(point[column] - target[column]);
            }
        }
    }

    private double[] costs(double weight) {
        Arrays.setAll(least, state.domain::rootLeast);
        double norm = program.negatedCost.norm();
        double scale = norm == 0 ? 0 : weight * Math.sqrt(program.integerCount) / norm;
        double[] costs = new double[point.length];
        Arrays.setAll(costs, column -> scale * program.costs[column]);
        for (int column = 0; column < program.integerCount; column++) {
            boolean up = target[column] > point[column]
                    || (target[column] == point[column] && -target[column] <= least[Literals.negative(column)]);
            costs[column] += (up ? -1 : 1) * (1 - weight);
            int stopped = Literals.of(column, !up);
            least[stopped] = Math.max(least[stopped], up ? -target[column] : target[column]);
        }
        return costs;
    }
}
