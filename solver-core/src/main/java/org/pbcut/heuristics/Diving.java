package org.pbcut.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.conflict.Recovery;
import org.pbcut.propagation.Propagator;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * LP diving (Berthold, "Primal Heuristics for Mixed Integer Programs"): rounds one fractional variable, propagates,
 * solves again, and backjumps out of a few conflicts. The rules that pick the variable take turns, since none is best on
 * every model.
 */
public final class Diving {
    private enum Rule {
        /** The value nearest to 1, upwards. */
        LARGEST,
        /** The most rows served for the cost. */
        VECTOR_LENGTH,
        /** Towards the incumbent. */
        GUIDED,
        /** The side that pseudocosts find much the cheaper. */
        PSEUDOCOST,
        /** The side that endangers the fewest rows. */
        LOCKS,
        /** The value nearest to an integer. */
        FRACTIONAL
    }

    private static final Rule[] RULES = Rule.values();
    private static final int MAX_CONFLICTS = 12;

    /** A dive that has lost no more than this share of the gap may take several times its work. */
    private static final double PROMISING_GAP = 0.2;

    private static final int PROMISING_FACTOR = 4;

    /** A literal this close to 0 is hardly ever worth making true. */
    private static final double FAR = 0.02;

    private static final double TINY = 1e-6;

    private final Problem problem;
    private final Recovery recovery;
    private final Relaxation relaxation;
    private final Pseudocosts pseudocosts;
    private final Effort effort;
    /** By literal, the number of rows that it is in. */
    private final int[] occurrences;

    private final IntArrayList fractional = new IntArrayList();
    private int dives;

    public Diving(Problem problem, Recovery recovery, Relaxation relaxation, Pseudocosts pseudocosts, Effort effort) {
        this.problem = problem;
        this.recovery = recovery;
        this.relaxation = relaxation;
        this.pseudocosts = pseudocosts;
        this.effort = effort;
        occurrences = new int[2 * problem.variableCount()];
        for (Row row : problem.rows()) {
            for (int term = 0; term < row.size(); term++) {
                occurrences[row.literal(term)]++;
            }
        }
    }

    /** Dives from the trail. Returns an integral LP point, or null. The trail is left wherever the dive ended. */
    public boolean @Nullable [] dive(boolean @Nullable [] incumbent, long workLimit) {
        Rule rule = RULES[dives++ % RULES.length];
        Propagator propagator = recovery.propagator();
        long workStart = effort.work() + recovery.work();
        long allowed = workLimit;
        double first = Double.NaN;
        long conflictEnd = recovery.conflicts() + MAX_CONFLICTS;
        effort.count("heuristics.dives", 1);
        while (effort.work() + recovery.work() - workStart < allowed
                && recovery.conflicts() < conflictEnd
                && !propagator.isRefuted()
                && !effort.shouldStop()) {
            Relaxation.Outcome outcome = relaxation.solve(Long.MAX_VALUE);
            if (outcome == Relaxation.Outcome.PRUNED) {
                recovery.refute(relaxation.proof());
                continue;
            }
            if (outcome != Relaxation.Outcome.OPTIMAL) {
                break;
            }
            first = Double.isNaN(first) ? relaxation.objective() : first;
            boolean promising = relaxation.objective() - first <= PROMISING_GAP * (relaxation.limit() - first);
            allowed = promising ? PROMISING_FACTOR * workLimit : workLimit;
            double[] point = relaxation.point();
            Fractionals.collect(point, propagator.trail(), fractional);
            effort.charge(point.length + 10L * fractional.size());
            if (fractional.isEmpty()) {
                return Fractionals.round(point);
            }
            propagator.decide(choose(rule, point, incumbent));
            recovery.propagate();
        }
        return null;
    }

    private int choose(Rule rule, double[] point, boolean @Nullable [] incumbent) {
        int best = Literals.NONE;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < 2 * fractional.size(); index++) {
            int literal = Literals.of(fractional.getInt(index / 2), index % 2 == 0);
            double score = score(rule, literal, point, incumbent);
            if (best == Literals.NONE || score > bestScore) {
                best = literal;
                bestScore = score;
            }
        }
        return best;
    }

    private double score(Rule rule, int literal, double[] point, boolean @Nullable [] incumbent) {
        double value = Literals.value(literal, point);
        boolean up = Literals.isPositive(literal);
        int opposite = Literals.not(literal);
        return switch (rule) {
            case LARGEST -> up ? value : -1;
            case FRACTIONAL -> value > 1 - FAR && !up ? FAR : value;
            case GUIDED -> (incumbent == null ? up : Literals.isTrue(literal, incumbent)) ? value : -1;
            case LOCKS -> value < FAR ? Double.NEGATIVE_INFINITY : value - occurrences[opposite];
            case PSEUDOCOST ->
                Math.sqrt(value)
                        * (pseudocosts.expectedGain(opposite, point) + TINY)
                        / (pseudocosts.expectedGain(literal, point) + TINY);
            case VECTOR_LENGTH -> {
                double cost = (double) problem.objective().steps(Literals.variable(literal));
                int rows = occurrences[literal] + occurrences[opposite];
                yield up == (cost >= 0) ? (rows + 1) / ((Math.abs(cost) + TINY) * (1 - value)) : -1;
            }
        };
    }
}
