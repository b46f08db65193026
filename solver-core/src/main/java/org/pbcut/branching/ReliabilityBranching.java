package org.pbcut.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.OptionalDouble;
import org.pbcut.conflict.Backjumper;
import org.pbcut.propagation.Propagator;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * Reliability branching with hybrid scores (Achterberg, Koch and Martin; Achterberg and Berthold).
 *
 * <p>Pseudocosts lead; conflict activity, failures and inferences break ties, and take over as the LP turns out
 * degenerate. A promising variable with few samples is tried first, with propagation and a short LP solve on each side.
 * That makes trees small and nodes dear, so it has a budget.
 */
public final class ReliabilityBranching {
    /**
     * What to do at a node.
     *
     * @param literal the child to visit first; or, if {@code implied}, a literal that holds at the node
     * @param implied whether a trial failed, in which case the trail may have left the node
     */
    public record Choice(int literal, boolean implied) {}

    /** What the rule needs of the search that uses it. */
    public interface Host {
        /** A variable's conflict activity, as a multiple of the mean. */
        double conflictScore(int variable);

        /** Takes note of the LP's optimal point in a trial, which may be a solution. */
        void noteOptimum();

        /** The literal on the trail for rounding a variable up or down. They differ only where variables are not binary. */
        default int literalOf(int rounding) {
            return rounding;
        }
    }

    private static final int RELIABLE = 4;
    private static final int LOOKAHEAD = 8;
    private static final int MAX_TRIALS = 60;
    /** A node's trials end once so many in a row have moved the bound on neither side. */
    private static final int MAX_IDLE_TRIALS = 2;

    private static final int MIN_ITERATIONS = 15;
    private static final int MAX_ITERATIONS = 150;
    private static final double BUDGET_SHARE = 0.25;
    private static final long BUDGET_OFFSET = 20_000_000;

    private static final double CONFLICT_WEIGHT = 1e-2;
    private static final double MINOR_WEIGHT = 1e-4;
    private static final double DEGENERATE_FROM = 0.7;
    /** On a wholly degenerate LP, the other criteria weigh this many times more. */
    private static final double DEGENERATE_BOOST = 1e3;

    private static final double TINY_GAIN = 1e-6;

    private final Backjumper backjumper;
    private final Propagator propagator;
    private final SearchLp relaxation;
    private final Pseudocosts pseudocosts;
    private final Host host;
    private final Effort effort;
    private final boolean strong;
    private final double[] scores;

    private double boost = 1;
    private long trialWork;
    private long trialIterations;
    private long choices;

    public ReliabilityBranching(
            Backjumper backjumper,
            SearchLp relaxation,
            Pseudocosts pseudocosts,
            Host host,
            int variableCount,
            boolean strong,
            Effort effort) {
        this.backjumper = backjumper;
        this.relaxation = relaxation;
        this.pseudocosts = pseudocosts;
        this.host = host;
        this.strong = strong;
        this.effort = effort;
        propagator = backjumper.propagator();
        scores = new double[variableCount];
    }

    /** Chooses among the fractional variables of the node's optimal LP point, which must be the caller's own copy. For
     * a variable that is not binary, the point has the fractional part.
     */
    public Choice choose(IntArrayList fractional, double[] point, double objective) {
        choices++;
        double excess = Math.max(0, pseudocosts.degeneracy() - DEGENERATE_FROM) / (1 - DEGENERATE_FROM);
        boost = StrictMath.pow(DEGENERATE_BOOST, excess);
        int[] order = fractional.elements();
        int best = order[0];
        for (int index = 0; index < fractional.size(); index++) {
            int variable = order[index];
            scores[variable] = score(
                    variable,
                    pseudocosts.expectedGain(Literals.negative(variable), point),
                    pseudocosts.expectedGain(Literals.positive(variable), point),
                    point);
            best = scores[variable] > scores[best] ? variable : best;
        }
        effort.charge(30L * fractional.size());
        if (!strong || !hasBudget(0)) {
            return new Choice(preferredSide(best, point), false);
        }
        IntArrays.quickSort(order, 0, fractional.size(), (a, b) -> Double.compare(scores[b], scores[a]));
        long workBefore = effort.work();
        long iterationsBefore = relaxation.iterations();
        Choice choice = tryCandidates(fractional, point, objective);
        trialWork += effort.work() - workBefore;
        trialIterations += relaxation.iterations() - iterationsBefore;
        return choice;
    }

    private boolean hasBudget(long spentNow) {
        double allowed = BUDGET_OFFSET + BUDGET_SHARE * (double) (effort.work() - trialWork - spentNow);
        return (double) (trialWork + spentNow) < allowed / Math.sqrt(boost);
    }

    private double score(int variable, double down, double up, double[] point) {
        double minor =
                squash(pseudocosts.relativeInferences(variable)) + squash(pseudocosts.relativeFailures(variable));
        double others = CONFLICT_WEIGHT * squash(host.conflictScore(variable)) + MINOR_WEIGHT * minor;
        double tieBreak = MINOR_WEIGHT * MINOR_WEIGHT * point[variable] * (1 - point[variable]);
        return squash(pseudocosts.relativeGain(down, up)) + boost * others + tieBreak;
    }

    private static double squash(double relative) {
        return relative / (1 + relative);
    }

    private Choice tryCandidates(IntArrayList sorted, double[] point, double objective) {
        long workBefore = effort.work();
        long perNode = (relaxation.iterations() - trialIterations) / choices;
        long iterations = Math.max(MIN_ITERATIONS, Math.min(MAX_ITERATIONS, 2 * perNode));
        int best = sorted.getInt(0);
        double bestScore = -1;
        int trials = 0;
        int idleTrials = 0;
        for (int rank = 0, sinceBest = 0; rank < sorted.size() && sinceBest < LOOKAHEAD; rank++, sinceBest++) {
            int variable = sorted.getInt(rank);
            if (pseudocosts.samples(variable) < RELIABLE) {
                if (trials == MAX_TRIALS || idleTrials == MAX_IDLE_TRIALS || !hasBudget(effort.work() - workBefore)) {
                    break;
                }
                if (trials++ == 0) {
                    relaxation.checkpoint();
                }
                OptionalDouble up = tryLiteral(Literals.positive(variable), point, objective, iterations);
                if (up.isEmpty()) {
                    return new Choice(Literals.negative(variable), true);
                }
                OptionalDouble down = tryLiteral(Literals.negative(variable), point, objective, iterations);
                if (down.isEmpty()) {
                    return new Choice(Literals.positive(variable), true);
                }
                idleTrials = Math.max(down.getAsDouble(), up.getAsDouble()) > TINY_GAIN ? 0 : idleTrials + 1;
                scores[variable] = score(variable, down.getAsDouble(), up.getAsDouble(), point);
            }
            if (scores[variable] > bestScore) {
                best = variable;
                bestScore = scores[variable];
                sinceBest = 0;
            }
        }
        return new Choice(preferredSide(best, point), false);
    }

    /** Returns the gain of making a literal true, or nothing if that is refuted. */
    private OptionalDouble tryLiteral(int literal, double[] point, double objective, long iterations) {
        effort.count("branching.trials", 1);
        int level = propagator.trail().level();
        int sizeBefore = propagator.trail().size();
        propagator.decide(host.literalOf(literal));
        if (!backjumper.propagate()) {
            pseudocosts.recordFailure(literal);
            return OptionalDouble.empty();
        }
        pseudocosts.recordInferences(literal, propagator.trail().size() - sizeBefore - 1);
        Relaxation.Outcome outcome = relaxation.probe(iterations);
        relaxation.rollBack();
        if (outcome == Relaxation.Outcome.PRUNED) {
            pseudocosts.recordFailure(literal);
            backjumper.refute(relaxation.proof());
            return OptionalDouble.empty();
        }
        if (outcome == Relaxation.Outcome.OPTIMAL) {
            host.noteOptimum();
        }
        propagator.backtrack(level);
        double gain = outcome == Relaxation.Outcome.UNKNOWN ? 0 : Math.max(0, relaxation.objective() - objective);
        pseudocosts.recordGain(literal, 1 - Literals.value(literal, point), gain);
        return OptionalDouble.of(gain);
    }

    /** The side with the most inferences for its cost, where a dive ends soonest. */
    private int preferredSide(int variable, double[] point) {
        int up = Literals.positive(variable);
        int down = Literals.negative(variable);
        double upWorth = (pseudocosts.inferences(up) + 1) / (pseudocosts.expectedGain(up, point) + TINY_GAIN);
        double downWorth = (pseudocosts.inferences(down) + 1) / (pseudocosts.expectedGain(down, point) + TINY_GAIN);
        return upWorth >= downWorth ? up : down;
    }
}
