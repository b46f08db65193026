package org.pbcut.mixed.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BooleanSupplier;
import org.pbcut.cdcl.RestartPolicy;
import org.pbcut.conflict.Analyzer;
import org.pbcut.conflict.Backjumper;
import org.pbcut.conflict.LearnedRow;
import org.pbcut.conflict.Origin;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.worker.MixedExchange;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.TrailWorker;
import org.pbcut.worker.WorkerState;

/**
 * Conflict-driven search on a mixed program, as a worker. It takes the most active integer column and moves it toward its
 * target value, making bound literals as it goes (Ohrimenko, Stuckey and Codish, "Propagation via lazy clause
 * generation"). The LP completes its leaves and, as far as it earns that by refuting, is asked on the way too.
 */
public final class MixedCdcl extends TrailWorker<MixedCdcl.Search> {
    private static final int MAX_LENGTH_BESIDE_TREE = 300;
    private static final double LEAST_LP_SHARE = 0.3;
    private static final double LP_SHARE_PER_SUCCESS = 20;
    private static final double MEMORY = 0.97;
    private static final long ITERATIONS = 300;

    /** Fixing a start time, say, to one value teaches little. So columns of a larger range wait for the binaries. */
    private static final double WIDE_RANGE = 100;

    private static final int HEAP_WORK = 12;
    private static final int MAX_LEAF_STEPS = 10_000;

    private final MixedExchange exchange;
    private final boolean leading;
    private final SearchFingerprint hash;
    private final Effort effort;
    private final RestartPolicy restarts = new RestartPolicy();
    private long workAtSolution;
    private long conflicts;

    /** After a leaf that its LP cannot decide, it waits for a new incumbent, which leads it elsewhere. */
    private volatile double limitAtUndecidedLeaf = Double.NaN;

    private double boundWithoutLp = Double.NEGATIVE_INFINITY;

    /**
     * Does nothing yet.
     *
     * @param leading whether there is no tree. Then its decisions are the solve's nodes, and it asks the LP on the way.
     */
    public MixedCdcl(MixedExchange exchange, boolean leading, SearchFingerprint hash, BooleanSupplier stop) {
        super("cdcl");
        this.exchange = exchange;
        this.leading = leading;
        this.hash = hash;
        effort = new Effort(stop);
    }

    @Override
    protected Search start() {
        return new Search();
    }

    @Override
    protected WorkerState stateOf(Search search) {
        return search.state;
    }

    @Override
    public void run(long work) {
        long end = effort.work() + work;
        while (effort.work() < end && !exchange.isOver() && !isIdle()) {
            Search search = search();
            if (search.spent) {
                effort.count("cdcl.freshStarts", 1);
                startAgain();
            } else {
                search.advance();
            }
        }
    }

    @Override
    public boolean isIdle() {
        return exchange.limit() == limitAtUndecidedLeaf;
    }

    public double workPerConflict() {
        return (double) effort.work() / (double) (conflicts + 1);
    }

    /** The least cost that the bounds at its root allow. */
    public double boundWithoutLp() {
        return boundWithoutLp;
    }

    /** The work that it has spent since it last found a solution. */
    public long workInVain() {
        return effort.work() - workAtSolution;
    }

    final class Search implements Backjumper.Listener {
        final MixedState state =
                new MixedState(exchange, leading ? Analyzer.ANY_LENGTH : MAX_LENGTH_BESIDE_TREE, effort);
        private final FloatProgram program = state.program;
        private final Domain domain = state.domain;
        private final RootBounds rootBounds = new RootBounds(state);
        private final Aim aim = new Aim(state);
        private final IntArrayList fractional = new IntArrayList();
        /** By integer column, the value that decisions move it toward. */
        private final double[] targets = new double[program.integerCount];

        private double success = 0.2;
        private double credit;
        private long workAtLastCall;
        private int leafSteps;

        /** Whether it is the turn of the wide columns, which lasts until a binary is released. */
        private boolean takesWide;

        /** Whether it has run out of literals, or met a leaf that it cannot settle. */
        private boolean spent;

        Search() {
            for (int column = 0; column < targets.length; column++) {
                state.activity.offer(column);
                targets[column] = program.safestValue(column);
            }
            state.propagator.beforeUndo(this::release);
            state.backjumper.enter(Origin.CONFLICT_DRIVEN);
            state.observe(this);
            state.synchronize();
            takeIncumbent();
        }

        /** A target keeps within the bounds that its column last had. */
        private void release(int level) {
            for (int position = state.trail.sizeAt(level); position < state.trail.size(); position++) {
                int column = Literals.variable(domain.literals.signedColumnOf(state.trail.literal(position)));
                if (program.isInteger(column)) {
                    targets[column] = Math.max(domain.lower(column), Math.min(domain.upper(column), targets[column]));
                    state.activity.offer(column);
                    takesWide &= column >= program.binaryCount;
                }
            }
            effort.charge(6L * (state.trail.size() - state.trail.sizeAt(level)));
        }

        private void takeIncumbent() {
            boundWithoutLp = state.bounds.shortfall(program.negatedCost.withLower(0));
            double[] guide = exchange.guide();
            if (guide != null && state.hasCutoff()) {
                aim.noteIncumbent(guide);
            }
            resetTargets();
        }

        /** Epochs take turns at searching around the incumbent and the LP's point; without those, around the safest point. */
        private void resetTargets() {
            double[] lpPoint = exchange.hints.lpPoint();
            double[] guide = restarts.epoch() % 4 == 3 && lpPoint != null ? lpPoint : exchange.guide();
            guide = guide == null && restarts.epoch() % 2 == 1 ? lpPoint : guide;
            for (int column = 0; column < targets.length && (guide != null || restarts.epoch() % 4 == 0); column++) {
                targets[column] = guide != null ? guide[column] : program.safestValue(column);
            }
        }

        @Override
        public void refuted(int level) {}

        @Override
        public void analyzed(LearnedRow learned) {
            restarts.noteConflict(learned.glue());
            conflicts++;
            aim.noteConflict();
            hash.record(learned.size());
        }

        void advance() {
            if (!state.backjumper.propagate()) {
                return;
            }
            if (domain.literals.isScarce()) {
                giveUp();
            } else if (state.isOutdated()) {
                synchronize();
                takeIncumbent();
            } else if (restarts.isDue()) {
                boolean newEpoch = restarts.restart();
                synchronize();
                if (newEpoch) {
                    resetTargets();
                }
            } else if (!dropFixed()) {
                if (takesWide || !offerWide()) {
                    finishLeaf();
                }
            } else if (!leading || (consultLp() && takeNode())) {
                int column = state.activity.peek();
                int aimed = state.trail.level() == 0 ? aim.literal() : Literals.NONE;
                state.propagator.decide(aimed != Literals.NONE ? aimed : state.literalToward(column, targets[column]));
            }
        }

        private boolean offer(double[] point) {
            boolean taken = state.completion.offer(point, "cdcl");
            workAtSolution = taken ? effort.work() : workAtSolution;
            return taken;
        }

        private void synchronize() {
            if (leading) {
                rootBounds.visit();
            } else {
                state.synchronize();
            }
        }

        private void giveUp() {
            if (leading) {
                exchange.requestRestart();
            } else {
                spent = true;
            }
        }

        private boolean takeNode() {
            boolean taken = exchange.context.takeNode().getAsBoolean();
            if (!taken) {
                effort.poll();
            }
            return taken;
        }

        /** Brings an integer column that is not fixed to the top of the heap, and returns whether there is one. */
        private boolean dropFixed() {
            while (!state.activity.isEmpty()
                    && (domain.isFixed(state.activity.peek()) || (!takesWide && isWide(state.activity.peek())))) {
                state.activity.poll();
                effort.charge(HEAP_WORK);
            }
            effort.charge(HEAP_WORK);
            return !state.activity.isEmpty();
        }

        private boolean isWide(int column) {
            return column >= program.binaryCount
                    && program.binaryCount > 0
                    && -domain.rootLeast(Literals.negative(column)) - domain.rootLeast(Literals.positive(column))
                            > WIDE_RANGE;
        }

        /** Once all else is fixed: has the LP give the wide columns their targets. Returns whether any was left. */
        private boolean offerWide() {
            takesWide = true;
            for (int column = program.binaryCount; column < targets.length; column++) {
                if (!domain.isFixed(column)) {
                    state.activity.offer(column);
                }
            }
            effort.charge(targets.length - program.binaryCount);
            if (state.activity.isEmpty()) {
                return false;
            }
            take(state.relaxation().solve(ITERATIONS + program.rows.size()));
            return true;
        }

        private void finishLeaf() {
            if (program.hasContinuous()) {
                Relaxation.Outcome outcome = solveLp();
                if (outcome == Relaxation.Outcome.OPTIMAL && !state.isOutdated()) {
                    outcome = take(state.relaxation().polish());
                }
                if (outcome == Relaxation.Outcome.PRUNED
                        || state.isOutdated()
                        || (outcome == Relaxation.Outcome.UNFINISHED && ++leafSteps < MAX_LEAF_STEPS)) {
                    return;
                }
                leafSteps = 0;
                if (!leading) {
                    limitAtUndecidedLeaf = state.limit();
                    giveUp();
                    return;
                }
            }
            if (program.hasContinuous() || !offer(state.lowerBounds())) {
                state.leaves.settle(Double.NEGATIVE_INFINITY, "cdcl");
            }
            if (!state.isOutdated()) {
                state.backjumper.refuteLevel();
            }
        }

        /** Solves the LP if it has work to its credit. Returns whether the trail and the limit are as they were. */
        private boolean consultLp() {
            long before = effort.work();
            credit += (LEAST_LP_SHARE + LP_SHARE_PER_SUCCESS * success) * (double) (before - workAtLastCall);
            boolean unchanged = (credit < 0 && state.trail.level() > 0)
                    || (solveLp() != Relaxation.Outcome.PRUNED && !state.isOutdated() && !hasDerivedBounds());
            workAtLastCall = effort.work();
            credit = Math.min(0, credit - (double) (workAtLastCall - before));
            return unchanged;
        }

        private boolean hasDerivedBounds() {
            return state.trail.level() == 0 && rootBounds.deriveIfBlocked();
        }

        private Relaxation.Outcome solveLp() {
            return take(state.relaxation().solve(ITERATIONS));
        }

        /** Learns from a refutation, and takes an optimum as the target. */
        private Relaxation.Outcome take(Relaxation.Outcome outcome) {
            MixedRelaxation lp = state.relaxation();
            success = MEMORY * success + (outcome == Relaxation.Outcome.PRUNED ? 1 - MEMORY : 0);
            if (outcome == Relaxation.Outcome.PRUNED) {
                state.backjumper.refute(lp.proof());
            } else if (outcome == Relaxation.Outcome.OPTIMAL) {
                System.arraycopy(lp.point(), 0, targets, 0, targets.length);
                state.collectFractional(lp.point(), fractional);
                if (fractional.isEmpty()) {
                    offer(lp.point());
                }
                if (state.trail.level() == 0) {
                    exchange.raiseBound(lp.proveBound(true));
                    rootBounds.keep(lp.dualRow());
                }
            }
            return outcome;
        }
    }
}
