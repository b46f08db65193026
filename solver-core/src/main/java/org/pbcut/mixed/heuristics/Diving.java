package org.pbcut.mixed.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Literals;

/**
 * Rounds fractional columns one after another, with propagation and the LP after each, until the point is whole. The
 * dives take turns at several rules, and their conflicts are learned from. Each leaves the trail wherever it ended.
 */
public final class Diving {
    private static final int MAX_CONFLICTS = 15;
    private static final long ITERATIONS = 500;
    /** Columns this near to the value that they are rounded to go several at a time. */
    private static final double NEAR = 0.1;

    private static final int BATCH_DIVISOR = 8;

    private enum Rule {
        /** Toward the nearest integer. */
        FRACTIONAL,
        /** The way that fewer rows object to. */
        LOCKS,
        /** Toward the incumbent, or else upward. */
        GUIDED,
        /** Against the cost, where that costs least for each row of the column. */
        VECTOR_LENGTH
    }

    private final MixedState state;
    private final FloatProgram program;
    private final Domain domain;
    private final ColumnIndex index;
    private final SimpleRounding simple;
    private final IntArrayList fractional = new IntArrayList();

    private final double[] penalties;
    private final int[] roundings;
    private int dives;

    public Diving(MixedState state) {
        this.state = state;
        program = state.program;
        domain = state.domain;
        index = program.byColumn;
        simple = new SimpleRounding(state);
        penalties = new double[program.integerCount];
        roundings = new int[program.integerCount];
    }

    /** Dives from the LP's optimum at the present trail, for about this much work. Returns whether it found a solution. */
    public boolean dive(long budget) {
        Rule rule = Rule.values()[dives++ % Rule.values().length];
        MixedRelaxation lp = state.relaxation();
        long workEnd = state.effort.work() + budget;
        long conflictEnd = state.backjumper.conflicts() + MAX_CONFLICTS;
        boolean found = false;
        Relaxation.Outcome outcome = lp.probe(ITERATIONS);
        for (int depth = 0;
                depth < 2 * program.integerCount + MAX_CONFLICTS && outcome != Relaxation.Outcome.UNKNOWN;
                depth++) {
            if (outcome == Relaxation.Outcome.PRUNED) {
                state.backjumper.refute(lp.proof());
            } else if (outcome == Relaxation.Outcome.OPTIMAL) {
                state.collectFractional(lp.point(), fractional);
                if (fractional.isEmpty()) {
                    return state.completion.offer(lp.point(), "diving") || found;
                }
                double[] point = lp.point().clone();
                found |= state.context.uses(Technique.ROUNDING) && simple.round(point, fractional, "diving");
                if (lp.objective() > state.exchange.limit()) {
                    return found;
                }
                round(rule, point);
            }
            if (isSpent(conflictEnd) || state.effort.work() > workEnd) {
                return found;
            }
            outcome = lp.probe(ITERATIONS);
        }
        return found;
    }

    private boolean isSpent(long conflictEnd) {
        return state.propagator.isRefuted()
                || state.backjumper.conflicts() >= conflictEnd
                || domain.literals.isScarce();
    }

    private void round(Rule rule, double[] point) {
        double[] guide = state.exchange.guide();
        for (int place = 0; place < fractional.size(); place++) {
            judge(rule, fractional.getInt(place), point, guide);
        }
        fractional.sort((a, b) -> Double.compare(penalties[a], penalties[b]));
        state.effort.charge(30L * fractional.size());
        for (int rank = 0; rank <= fractional.size() / BATCH_DIVISOR && !domain.literals.isScarce(); rank++) {
            int column = fractional.getInt(rank);
            if (rank > 0 && distance(roundings[column], point) > NEAR) {
                return;
            }
            if (point[column] > domain.lower(column) && point[column] < domain.upper(column)) {
                state.propagator.decide(state.roundingLiteral(roundings[column], point));
                if (!state.backjumper.propagate()) {
                    return;
                }
            }
        }
    }

    private static double distance(int signedColumn, double[] point) {
        double value = Literals.isPositive(signedColumn)
                ? point[Literals.variable(signedColumn)]
                : -point[Literals.variable(signedColumn)];
        return Math.ceil(value) - value;
    }

    private void judge(Rule rule, int column, double[] point, double @Nullable [] guide) {
        int up = Literals.positive(column);
        int down = Literals.negative(column);
        int nearest = distance(up, point) <= 0.5 ? up : down;
        int signedColumn = switch (rule) {
            case FRACTIONAL -> nearest;
            case LOCKS ->
                index.locks(up) == index.locks(down)
                        ? nearest
                        : (index.locks(up) < index.locks(down)) == (Math.min(index.locks(up), index.locks(down)) > 0)
                                ? up
                                : down;
            case GUIDED -> guide == null || guide[column] > point[column] ? up : down;
            case VECTOR_LENGTH -> program.costs[column] >= 0 ? up : down;
        };
        roundings[column] = signedColumn;
        penalties[column] = switch (rule) {
            case FRACTIONAL, GUIDED -> distance(signedColumn, point);
            case LOCKS -> index.locks(signedColumn) + distance(signedColumn, point);
            case VECTOR_LENGTH ->
                distance(signedColumn, point)
                        * (Math.abs(program.costs[column]) + NEAR)
                        / (1 + index.locks(up) + index.locks(down));
        };
    }

    /**
     * Fixes the integer columns near a point, the most nearly whole first, and lets propagation repair the rest. One LP
     * then gives the continuous ones. Returns whether it found a solution.
     */
    public boolean fixAndPropagate(double[] point, String finder) {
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
