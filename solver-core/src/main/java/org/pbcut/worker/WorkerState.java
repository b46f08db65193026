package org.pbcut.worker;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Activity;
import org.pbcut.conflict.Backjumper;
import org.pbcut.conflict.LearnedRow;
import org.pbcut.conflict.Origin;
import org.pbcut.conflict.Workbench;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.Row;
import org.pbcut.trace.Names;

/**
 * One worker's trail, pool and analyser, kept in step with the exchange. Every search with a trail stands on this. A
 * subclass adds what its literals mean, and how limits and bounds reach them.
 */
public abstract class WorkerState implements Backjumper.Listener, Names {
    static final int SHARED_GLUE = 2;
    private static final int SHARED_LENGTH = 30;
    private static final double ACTIVITY_DECAY = 0.95;
    private static final int COUNTED_BYTES = 1 << 16;

    public final SearchContext context;
    public final Propagator propagator;
    public final Trail trail;
    public final Effort effort;
    public final Backjumper backjumper;
    public final Activity activity;
    public final DebugSolution debugSolution;

    private final Exchange exchange;
    private final Object token = new Object();
    private Backjumper.@Nullable Listener observer;
    private long rowsTaken;
    private long poolBytes;

    /**
     * Sets up the analysis.
     *
     * @param activities the number of variables or columns that have an activity
     * @param witness see {@link DebugSolution}
     */
    @SuppressWarnings("this-escape") // The backjumper calls its listener only at a conflict.
    protected WorkerState(
            Exchange exchange,
            Propagator propagator,
            int activities,
            int maxLearnedLength,
            Supplier<@Nullable IntPredicate> witness) {
        this.exchange = exchange;
        this.propagator = propagator;
        context = exchange.context;
        trail = propagator.trail();
        effort = propagator.effort();
        activity = new Activity(activities, ACTIVITY_DECAY);
        debugSolution = new DebugSolution(witness, trail, this::nameOf);
        Workbench workbench =
                new Workbench(propagator, context.settings(), context.traceLog(), this, debugSolution.literals());
        backjumper = new Backjumper(propagator, context.settings(), maxLearnedLength, workbench, this);
        countPool();
    }

    public abstract Bound boundOf(int literal);

    /** At the root, after {@link #synchronize}: the literal for another worker's bound. The caller propagates. */
    public abstract int literalFor(Bound bound);

    /** Whether the room for literals is about to run out, so that no more may be asked for. */
    public abstract boolean isShortOfLiterals();

    /** Whether there was a limit on the objective at the last {@link #synchronize}. */
    public abstract boolean hasCutoff();

    /** Whether the trail may hold solutions that are no longer wanted. */
    public abstract boolean isOutdated();

    /** Whether this worker or another has bounds at the root that the other lacks. */
    protected abstract boolean hasBoundsToTrade();

    /** At the root: takes the limit and the others' bounds. */
    protected abstract void takeBounds();

    /** At the root's fixpoint: hands over this worker's bounds. */
    protected abstract void giveBounds();

    /** Rewards the variables of a conflict. */
    protected abstract void bump(LearnedRow learned);

    /** Shares a valid row, as far as others can make sense of it. */
    protected abstract void share(Row row, int glue);

    /** At the root: another worker's row in this worker's literals, or null if there is no room for them. */
    protected abstract @Nullable Row translate(Exchange.SharedRow shared);

    /** The LP, if the worker has built one. */
    protected abstract @Nullable SearchLp builtLp();

    public final long work() {
        return effort.work();
    }

    public final void observe(Backjumper.Listener listener) {
        observer = listener;
    }

    /** Whether a visit to the root would be of use. */
    public final boolean needsSynchronizing() {
        return isOutdated() || hasBoundsToTrade() || exchange.rowCount() > rowsTaken || isDueForCleaning();
    }

    /** Small changes wait, since all threads share the count. */
    private void countPool() {
        long change = propagator.pool().bytes() - poolBytes;
        if (Math.abs(change) >= COUNTED_BYTES) {
            poolBytes += change;
            exchange.hold(change);
        }
    }

    private boolean isDueForCleaning() {
        return propagator.pool().isDueForCleaning(context.memory().isTight());
    }

    /** Returns to the root, trades with the exchange and cleans the pool. False if no wanted solution is left. */
    public final boolean synchronize() {
        propagator.backtrack(0);
        takeBounds();
        long rowCount = exchange.rowCount();
        for (Exchange.SharedRow shared : exchange.rowsBetween(rowsTaken, rowCount)) {
            Row row = shared.source().equals(token) ? null : translate(shared);
            if (row != null) {
                debugSolution.checkRow(row, "shared row");
                propagator.addTemporary(row, shared.glue());
            }
        }
        rowsTaken = rowCount;
        if (!propagator.propagate()) {
            debugSolution.checkPruned(0);
            exchange.refute();
            return false;
        }
        debugSolution.checkFixings();
        giveBounds();
        if (isDueForCleaning()) {
            propagator.pool().clean();
        }
        countPool();
        return true;
    }

    @Override
    public final void refuted(int level) {
        debugSolution.checkPruned(level);
        if (level == 0) {
            exchange.refute();
        }
        if (observer != null) {
            observer.refuted(level);
        }
    }

    @Override
    public final void analyzed(LearnedRow learned) {
        bump(learned);
        countPool();
        if (debugSolution.isOn()) {
            debugSolution.checkRow(learned.toRow(), "learned row");
            effort.count("audit.learnedRows", 1);
        }
        if (learned.isKept()
                && learned.size() > 1
                && learned.size() <= SHARED_LENGTH
                && learned.glue() <= SHARED_GLUE) {
            share(learned.toRow(), learned.glue());
        }
        if (observer != null) {
            observer.analyzed(learned);
        }
    }

    /** See {@link Exchange.SharedRow}. */
    protected final void publish(Row row, List<Bound> bounds, int glue) {
        exchange.shareRow(new Exchange.SharedRow(row, bounds, glue, token));
    }

    final void addProgress(Statistics statistics) {
        statistics.conflicts().add(backjumper.counts());
        SearchLp lp = builtLp();
        if (lp != null) {
            statistics.addLp(lp);
        }
    }

    /** Takes note that the state is given up, with its pool and its LP. */
    final void release() {
        exchange.hold(-poolBytes - (builtLp() == null ? 0 : exchange.bytesOf(Footprint.LP)));
    }

    /** Those that its effort does not keep. */
    protected void addCounters(String worker, Statistics statistics) {
        statistics.count(worker + ".conflicts", backjumper.conflicts());
        statistics.count(worker + ".propagations", propagator.propagations());
        for (Origin origin : Origin.values()) {
            statistics.count(origin.counter, backjumper.analysesFrom(origin));
        }
        statistics.count("audit.checks", debugSolution.checks());
    }
}
