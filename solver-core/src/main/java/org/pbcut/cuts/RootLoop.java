package org.pbcut.cuts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.relaxation.Relaxation.Outcome;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.tuning.Tuning;

/**
 * Rounds of cuts at the root. Work is granted on results: a little to see whether the bound moves at all, and more once
 * it has. Cuts that never moved it are all taken out again, since every node would pay for them.
 */
public final class RootLoop {
    private static final int MAX_ROUNDS = 100;
    private static final long TRIAL_WORK_PER_TERM = 50;
    private static final long WORK = 1_000_000_000;
    private static final long WORK_PER_TERM = 1000;
    /** The loop has stalled if the last so many rounds brought less than a share of the whole gain. */
    private static final int STALL_ROUNDS = 3;

    private static final double STALL_SHARE = 0.01;
    /** In solves, of which a round has two. */
    private static final int MAX_CUT_AGE = 6;

    private static final double NEARLY_ALL = 0.95;
    private static final double MIN_GAIN = 1e-3;
    private static final double RELATIVE_NOISE = 1e-9;
    private static final long MIN_ITERATIONS = 2000;

    private final Separation<?> separation;
    private final SearchLp relaxation;
    private final long terms;
    private final double patience;
    private final Effort effort;
    /** The objective at the start and after each round. */
    private final DoubleArrayList bounds = new DoubleArrayList();
    /** The work of separating and solving, without the caller's. */
    private long work;

    private final @Nullable LpBasis firstBasis;
    private final long iterationLimit;

    /** Whether the LP has yet to be solved with the last round. */
    private boolean solving;

    private long lpWorkBefore;
    private long iterationEnd;

    /** Starts at an optimum. */
    public RootLoop(Separation<?> separation) {
        this.separation = separation;
        relaxation = separation.lp;
        terms = separation.nonZeros;
        effort = separation.round.effort;
        patience = Tuning.ROOT_CUT_PATIENCE.of(separation.kind);
        bounds.add(relaxation.objective());
        firstBasis = relaxation.saveBasis();
        iterationLimit =
                Tuning.ROUND_PIVOT_FACTOR.countOf(separation.kind) * Math.max(MIN_ITERATIONS, relaxation.iterations());
    }

    /**
     * Adds one round of cuts, straight after {@link Outcome#OPTIMAL} at the root; the caller solves the LP again.
     * Returns false if it has called {@link #end} instead.
     */
    public boolean addRound() {
        noteOptimum();
        long workBefore = effort.work();
        if (!isWorthARound() || !addCuts(separation)) {
            end();
            return false;
        }
        effort.count("cuts.rounds", 1);
        work += effort.work() - workBefore;
        solving = true;
        lpWorkBefore = relaxation.work();
        iterationEnd = relaxation.iterations() + iterationLimit;
        return true;
    }

    private <R> boolean addCuts(Separation<R> source) {
        List<R> cuts = source.separate(true);
        if (!cuts.isEmpty()) {
            relaxation.dropSlackCuts(MAX_CUT_AGE, 1);
            source.addToLp(cuts);
        }
        return !cuts.isEmpty();
    }

    private void noteOptimum() {
        if (solving) {
            solving = false;
            work += relaxation.work() - lpWorkBefore;
            bounds.add(relaxation.objective());
        }
    }

    /** Whether the LP takes so long over the last round that the loop should {@link #end}. */
    public boolean isOverdue() {
        return solving && relaxation.iterations() >= iterationEnd;
    }

    /** Runs the whole loop. The callback is told of each new optimum, keeps the trail at the root, and may end it. */
    public void run(BooleanSupplier afterEachRound) {
        while (addRound()) {
            if (relaxation.solve(iterationLimit) != Outcome.OPTIMAL) {
                end();
                return;
            }
            noteOptimum();
            if (!afterEachRound.getAsBoolean() || relaxation.solve(iterationLimit) != Outcome.OPTIMAL) {
                end();
                return;
            }
        }
    }

    /** Leaves only the cuts that hold the bound up. */
    public void end() {
        solving = false;
        if (hasPaid()) {
            relaxation.dropSlackCuts(1, 1);
        } else if (relaxation.cutCount() > 0) {
            relaxation.dropSlackCuts(0, 1);
            if (firstBasis != null) {
                relaxation.restoreBasis(firstBasis);
            }
        }
    }

    /** Whether the bound has moved. */
    public boolean hasPaid() {
        return gainSince(0) > MIN_GAIN + RELATIVE_NOISE * Math.abs(bounds.getDouble(0));
    }

    /** Whether the cuts have closed nearly all of the gap from the first LP to a solution of this value. */
    public boolean hasNearlyReached(double value) {
        return gainSince(0) > NEARLY_ALL * (value - bounds.getDouble(0));
    }

    private double gainSince(int round) {
        return bounds.getDouble(bounds.size() - 1) - bounds.getDouble(round);
    }

    private boolean isWorthARound() {
        int rounds = bounds.size() - 1;
        if (rounds >= MAX_ROUNDS) {
            return false;
        }
        if (!hasPaid()) {
            return rounds < Tuning.TRIAL_ROUNDS.countOf(separation.kind)
                    && work < Tuning.TRIAL_WORK.countOf(separation.kind) + TRIAL_WORK_PER_TERM * terms;
        }
        double share = Math.max(STALL_SHARE, (double) work / (WORK + WORK_PER_TERM * terms));
        return patience * gainSince(Math.max(0, rounds - STALL_ROUNDS)) > share * gainSince(0);
    }
}
