package org.pbcut.worker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.proof.Fact;
import org.pbcut.row.Row;
import org.pbcut.row.Stopped;
import org.pbcut.tuning.ProblemKind;

/**
 * What the workers on one problem share: whether the search is over, their best learned rows, and hints. A subclass adds
 * the problem, its solutions and its bounds, in its own arithmetic. Thread-safe.
 */
public abstract class Exchange {
    /** A worker that falls this far behind misses the older rows. */
    private static final int KEPT_ROWS = 1 << 13;

    /**
     * A learned row, with a token of the worker that it came from.
     *
     * @param bounds by term, what its literal says; empty if all workers number those literals alike
     */
    public record SharedRow(Row row, List<Bound> bounds, int glue, Object source) {}

    public final SearchContext context;
    public final ProblemKind kind;
    public final Hints hints = new Hints();

    private final SharedRow[] rows = new SharedRow[KEPT_ROWS];
    private final AtomicLong held = new AtomicLong();
    private @Nullable Pseudocosts pseudocosts;
    private volatile long rowCount;
    private volatile boolean refuted;
    private volatile boolean restartWanted;

    protected Exchange(SearchContext context, ProblemKind kind) {
        this.context = context;
        this.kind = kind;
    }

    public abstract long nonZeros();

    protected abstract int constraintCount();

    public abstract int columnCount();

    /** The columns before this one are integer. */
    public abstract int integerCount();

    public abstract boolean hasObjective();

    /** Whether only solutions below some value are still wanted. */
    public abstract boolean hasLimit();

    protected abstract boolean isBoundPastLimit();

    /** The user's branching priorities by column, if any. */
    public abstract int @Nullable [] priorities();

    /** Those of all trees, made when they are first asked for. */
    public final synchronized Pseudocosts pseudocosts() {
        pseudocosts = pseudocosts == null ? new Pseudocosts(integerCount()) : pseudocosts;
        return pseudocosts;
    }

    /** Takes note that no wanted solution is left. */
    public void refute() {
        refuted = true;
    }

    public final boolean isSolved() {
        return refuted || isBoundPastLimit();
    }

    /** Asks for the problem to be presolved again under the bounds at the root, and searched anew. */
    public final void requestRestart() {
        restartWanted = true;
    }

    public final boolean isOver() {
        return restartWanted || isSolved();
    }

    /** Counts a structure over the problem, before it is built. */
    public final void hold(Footprint structure) {
        hold(bytesOf(structure));
    }

    final long bytesOf(Footprint structure) {
        return structure.of(nonZeros(), (long) constraintCount() + columnCount());
    }

    /** Counts a change in what the workers hold. Throws {@link Stopped} if that passes the budget. */
    public final void hold(long bytes) {
        held.addAndGet(bytes);
        if (!context.memory().add(bytes)) {
            throw new Stopped();
        }
    }

    /** Takes note that the workers are gone, with all that they held. */
    public final void release() {
        context.memory().add(-held.getAndSet(0));
    }

    final synchronized void shareRow(SharedRow shared) {
        Fact fact = shared.row.fact();
        if (fact != null) {
            fact.keep();
        }
        long count = rowCount;
        rows[(int) (count % KEPT_ROWS)] = shared;
        rowCount = count + 1;
    }

    public final long rowCount() {
        return rowCount;
    }

    /** The shared rows from one count to another, as far as they are still kept. */
    public final synchronized List<SharedRow> rowsBetween(long from, long to) {
        List<SharedRow> found = new ArrayList<>();
        for (long index = Math.max(from, rowCount - KEPT_ROWS); index < to; index++) {
            found.add(rows[(int) (index % KEPT_ROWS)]);
        }
        return found;
    }

    final synchronized void forgetRows() {
        Arrays.fill(rows, null);
    }
}
