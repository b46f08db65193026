package org.pbcut.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.Backjumper;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * Rounds fractional columns one after another, with propagation and the LP after each, until the point is whole. The
 * dives take turns at several rules, and their conflicts are learned from. Each leaves the trail wherever it ended.
 */
public final class Dive {
    /** What a dive needs of the problem and of its arithmetic. A signed column stands for moving it up or down. */
    public interface Host {
        /** How many rows object to that move. */
        int locks(int signedColumn);

        double cost(int column);

        /** The best solution so far. */
        double @Nullable [] guide();

        void collectFractional(double[] point, IntArrayList columns);

        /** The literal that rounds a column that way, or {@link Literals#NONE} if its bounds have passed the point. */
        int roundingLiteral(int signedColumn, double[] point);

        /** Makes a solution of an optimum of the LP if it can, and returns whether that is a better one. */
        boolean offer(double[] point, IntArrayList fractional);

        /** Whether the dive has to end. */
        default boolean isSpent() {
            return false;
        }
    }

    private static final int MAX_CONFLICTS = 15;
    private static final long ITERATIONS = 500;
    /** Columns this near to the value that they are rounded to go several at a time. */
    private static final double NEAR = 0.1;

    private static final int BATCH_DIVISOR = 8;

    /** Which way a column is rounded. The columns that lose least by it go first. */
    public enum Rule {
        /** Upward, which in a partition or a cover settles the most. */
        UP,
        /** Toward the nearest integer. */
        FRACTIONAL,
        /** The way that fewer rows object to. */
        LOCKS,
        /** Toward the incumbent, or else upward. */
        GUIDED,
        /** Against the cost, where that costs least for each row of the column. */
        VECTOR_LENGTH
    }

    private final Backjumper backjumper;
    private final Host host;
    private final List<Rule> rules;
    private final Effort effort;
    private final IntArrayList fractional = new IntArrayList();
    private final double[] penalties;
    private final int[] roundings;
    private int dives;

    public Dive(Backjumper backjumper, Host host, List<Rule> rules, int integerCount, Effort effort) {
        this.backjumper = backjumper;
        this.host = host;
        this.rules = rules;
        this.effort = effort;
        penalties = new double[integerCount];
        roundings = new int[integerCount];
    }

    /** Dives from the LP's optimum at the present trail, for about this much work. Returns whether it found a solution. */
    public boolean run(SearchLp lp, long budget) {
        Rule rule = rules.get(dives++ % rules.size());
        long workEnd = effort.work() + budget;
        long conflictEnd = backjumper.conflicts() + MAX_CONFLICTS;
        boolean found = false;
        effort.count("heuristics.dives", 1);
        for (int depth = 0; depth < 2 * penalties.length + MAX_CONFLICTS; depth++) {
            Relaxation.Outcome outcome = lp.probe(ITERATIONS);
            if (outcome == Relaxation.Outcome.PRUNED) {
                backjumper.refute(lp.proof());
            } else if (outcome == Relaxation.Outcome.OPTIMAL) {
                double[] point = lp.point().clone(); // an offer may solve the LP again
                host.collectFractional(point, fractional);
                found |= host.offer(point, fractional);
                if (fractional.isEmpty()) {
                    break;
                }
                round(rule, point);
            }
            if (outcome == Relaxation.Outcome.UNKNOWN
                    || backjumper.propagator().isRefuted()
                    || backjumper.conflicts() >= conflictEnd
                    || effort.work() > workEnd
                    || host.isSpent()) {
                break;
            }
        }
        return found;
    }

    private void round(Rule rule, double[] point) {
        double[] guide = rule == Rule.GUIDED ? host.guide() : null;
        for (int index = 0; index < fractional.size(); index++) {
            judge(rule, fractional.getInt(index), point, guide);
        }
        fractional.sort((a, b) -> Double.compare(penalties[a], penalties[b]));
        effort.charge(30L * fractional.size());
        for (int rank = 0; rank <= fractional.size() / BATCH_DIVISOR && !host.isSpent(); rank++) {
            int signedColumn = roundings[fractional.getInt(rank)];
            if (rank > 0 && distance(signedColumn, point) > NEAR) {
                return;
            }
            int literal = host.roundingLiteral(signedColumn, point);
            if (literal != Literals.NONE) {
                backjumper.propagator().decide(literal);
                if (!backjumper.propagate()) {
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
        int upLocks = host.locks(up);
        int downLocks = host.locks(down);
        int nearest = distance(up, point) <= 0.5 ? up : down;
        int signedColumn = switch (rule) {
            case UP -> up;
            case FRACTIONAL -> nearest;
            case LOCKS ->
                upLocks == downLocks
                        ? nearest
                        : (upLocks < downLocks) == (Math.min(upLocks, downLocks) > 0) ? up : down;
            case GUIDED -> guide == null || guide[column] > point[column] ? up : down;
            case VECTOR_LENGTH -> host.cost(column) >= 0 ? up : down;
        };
        roundings[column] = signedColumn;
        penalties[column] = switch (rule) {
            case FRACTIONAL, GUIDED, UP -> distance(signedColumn, point);
            case LOCKS -> host.locks(signedColumn) + distance(signedColumn, point);
            case VECTOR_LENGTH ->
                distance(signedColumn, point) * (Math.abs(host.cost(column)) + NEAR) / (1 + upLocks + downLocks);
        };
    }
}
