package org.pbcut.heuristics.local;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Weighting local search: flips variables to lower the weighted violation of the rows, and raises the weights of the
 * rows that stay violated. It proves nothing, but finds solutions of loosely constrained models long before an LP does.
 *
 * <p>No one setting suits all models, so the search runs in phases. A phase lasts while it finds solutions; then the
 * next starts from the best point, with fresh weights and another {@link Style}. Under a target, phases of
 * {@link Exchanges} come between. They keep a point and weights of their own, which take long to pay.
 */
public final class LocalSearch {

    /** The shortest phases get this much work for each term of the problem. */
    private static final long PHASE_WORK_PER_TERM = 50;

    private static final long LEAST_PHASE_WORK = 200_000;

    /** A solution is held back for this much work per term, in the hope of a better one. */
    private static final long CLIMB_WORK_PER_TERM = 10;

    /** The kind of phase that did not find the last solution gets one turn in so many. */
    private static final int TURNS_PER_TRIAL = 3;

    private final Problem problem;
    private final Objective objective;
    private final Effort effort;
    private final SplittableRandom random;
    private final Moves moves;
    private final Exchanges exchanges;
    /** That of the present phase. */
    private Walker walker;

    private final long size;
    private final boolean contradictory;
    private final long[] savings;

    /**
     * Where phases start: the latest solution, or the caller's point. Differs from the walker only in its moved set.
     */
    private final boolean[] anchor;

    private @Nullable BigInteger limit;
    private long target = Long.MAX_VALUE;
    private int phases;
    private long phaseEnd;
    private boolean needsReset = true;
    private int turns;
    private boolean exchangesFoundLast;
    /** Whether the anchor has moved since the exchanges last saw it. */
    private boolean exchangesAreStale = true;

    public LocalSearch(Problem problem, long seed, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        objective = problem.objective();
        random = new SplittableRandom(seed);
        Matrix matrix = new Matrix(problem);
        walker = new Walker(matrix, effort);
        moves = new Moves(walker, random);
        exchanges = new Exchanges(new Walker(matrix, effort), random);
        size = (long) matrix.literals.length + matrix.variableCount;
        savings = new long[matrix.variableCount];
        anchor = new boolean[matrix.variableCount];
        for (int variable = 0; variable < anchor.length; variable++) {
            anchor[variable] = matrix.costs[variable] < 0;
        }
        contradictory = problem.rows().stream().anyMatch(Row::isContradiction)
                || problem.wideRows().stream().anyMatch(row -> row.spare().signum() < 0);
        effort.charge(size);
    }

    /** From now on only values up to this are wanted. A limit never rises. */
    public void setLimit(BigInteger objectiveLimit) {
        limit = limit == null ? objectiveLimit : limit.min(objectiveLimit);
        target = Math.min(target, objective.stepsWithin(objectiveLimit));
    }

    /** Continues from a point, which need not be feasible. */
    public void restartFrom(boolean[] point) {
        System.arraycopy(point, 0, anchor, 0, anchor.length);
        needsReset = true;
        exchangesAreStale = true;
    }

    /**
     * Goes on for about so much work, and returns a feasible point within the limit, or null. Each point is better than
     * the one before. The work is charged in full even when nothing is left to look for, so that a scheduler moves on.
     */
    public boolean @Nullable [] search(long work) {
        long start = effort.work();
        long startFlips = moves.walker.flips;
        long startExchanges = exchanges.walker.flips;
        long end = start + Math.min(work, Long.MAX_VALUE / 2);
        long returnAt = end;

        boolean found = false;
        while (effort.work() < returnAt && !isExhausted()) {
            if (advance()) {
                found = true;
                returnAt = Math.min(end, effort.work() + CLIMB_WORK_PER_TERM * size);
            }
        }
        if (!found && isExhausted()) {
            effort.chargeUnmetered(Math.max(0, end - effort.work()));
        }
        effort.count("local.flips", moves.walker.flips - startFlips);
        effort.count("local.exchanges", exchanges.walker.flips - startExchanges);
        effort.count("local.solutions", found ? 1 : 0);
        return found ? anchor.clone() : null;
    }

    private boolean isExhausted() {
        return contradictory || target < objective.leastSteps();
    }

    /** Takes one step, and says whether the anchor has become a new solution. */
    private boolean advance() {
        effort.charge(1);
        if (needsReset || effort.work() >= phaseEnd) {
            beginPhase();
        }
        if (walker.violated.size() > 0 || walker.steps > target) {
            if (isExchanging()) {
                exchanges.step(target);
            } else {
                moves.step(walker.steps > target);
            }
            return false;
        }
        if (!accept()) {
            return false;
        }
        dropNeedlessCosts();
        if (walker.steps <= target) {
            accept();
        }
        extendPhase();
        return true;
    }

    private void beginPhase() {
        boolean exchanging = isExchanging();
        if (!needsReset) {
            exchanging = target != Long.MAX_VALUE && (++turns % TURNS_PER_TRIAL == 1) != exchangesFoundLast;
            phases += exchanging ? 0 : 1;
        }
        needsReset = false;
        walker = exchanging ? exchanges.walker : moves.walker;
        if (!exchanging) {
            walker.reset(anchor);
            moves.begin(phases == 0 ? Style.FIRST : Style.draw(random, target != Long.MAX_VALUE));
        } else if (exchangesAreStale) {
            walker.reset(anchor);
            exchangesAreStale = false;
        }
        extendPhase();
    }

    private boolean isExchanging() {
        return walker.equals(exchanges.walker);
    }

    /** Every second phase is twice as long, every fourth four times, and so on. */
    private void extendPhase() {
        long rounds = Integer.lowestOneBit(phases + 1);
        phaseEnd = effort.work() + rounds * Math.max(LEAST_PHASE_WORK, PHASE_WORK_PER_TERM * size);
    }

    /** Makes the walker's point the anchor if it passes the checks that need big integers, and moves off it if not. */
    private boolean accept() {
        if ((!objective.isExact() || !problem.wideRows().isEmpty()) && !passesWideChecks()) {
            return false;
        }
        IndexSet moved = walker.moved;
        for (int index = 0; index < moved.size(); index++) {
            anchor[moved.get(index)] = walker.value(moved.get(index));
        }
        moved.clear();
        exchangesFoundLast = isExchanging();
        exchangesAreStale = !exchangesFoundLast;
        target = walker.steps - 1;
        return true;
    }

    private boolean passesWideChecks() {
        boolean[] point = new boolean[anchor.length];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = walker.value(variable);
        }
        effort.charge(size);
        for (WideRow row : problem.wideRows()) {
            if (!row.holds(point)) {
                int term = random.nextInt(row.size());
                while (walker.isTrue[row.literal(term)]) {
                    term = (term + 1) % row.size();
                }
                walker.flip(Literals.variable(row.literal(term)));
                return false;
            }
        }
        if (objective.isExact()) {
            return true;
        }
        BigInteger value = objective.value(point);
        if (limit != null && value.compareTo(limit) > 0) {
            target = walker.steps - 1;
            return false;
        }
        limit = value.subtract(BigInteger.ONE);
        return true;
    }

    /** Greedy 1-opt on a feasible point: makes the flips that save without breaking a row, the largest first. */
    private void dropNeedlessCosts() {
        int count;
        do {
            count = 0;
            IndexSet paying = walker.paying;
            for (int index = 0; index < paying.size(); index++) {
                int variable = paying.get(index);
                if (walker.scores[variable] > -Walker.EPSILON && walker.isFreeToFlip(variable)) {
                    long rank = Float.floatToIntBits((float) walker.saving(variable));
                    savings[count++] = rank << Integer.SIZE | variable;
                }
            }
            effort.charge(paying.size());
            Arrays.sort(savings, 0, count);
            for (int index = count - 1; index >= 0; index--) {
                if (walker.isFreeToFlip((int) savings[index])) {
                    walker.flip((int) savings[index]);
                }
            }
        } while (count > 0);
    }
}
