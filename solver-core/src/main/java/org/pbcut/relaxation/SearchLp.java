package org.pbcut.relaxation;

import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpEngine;
import org.pbcut.row.MutableRow;

/**
 * What the tree, strong branching and the rounds of cuts need of an LP under the trail. The methods
 * without a comment are those of {@link LpEngine}.
 */
public abstract class SearchLp {
    private record Saved(LpBasis basis, Runnable cuts, long bytes) implements LpBasis {}

    private static final long BYTES_PER_TERM = 12;

    protected final LpEngine engine;
    protected final EngineMeter meter;
    protected final double[] point;
    protected double objective;
    private long newCutBytes;

    protected SearchLp(EngineMeter meter, int columnCount) {
        this.meter = meter;
        engine = meter.engine;
        point = new double[columnCount];
    }

    /** Solves the LP under the trail, with every model row. */
    public abstract Relaxation.Outcome solve(long iterationLimit);

    /** Solves the LP under the trail with the rows that it has now, so that a checkpoint stays good. */
    public abstract Relaxation.Outcome probe(long iterationLimit);

    /** After {@link Relaxation.Outcome#PRUNED}, the violated row. The caller may change it. */
    public abstract MutableRow proof();

    /**
     * Removes the cuts that had no multiplier in the last {@code minAge} solves, and such deferred rows, provided that at
     * least {@code minCount} rows would go.
     */
    public abstract void dropSlackCuts(int minAge, int minCount);

    public abstract int cutCount();

    /** The last optimal point, within the LP's bounds at the time. The array is reused. */
    public final double[] point() {
        return point;
    }

    /** The engine's own word on the objective: good for steering only. */
    public final double objective() {
        return objective;
    }

    /** The engine's work that has been charged so far. */
    public final long work() {
        return meter.work();
    }

    public final int tableauRow(int column, int[] rows, double[] multipliers) {
        int count = engine.tableauRow(column, rows, multipliers);
        meter.charge();
        return count;
    }

    public final int rowCount() {
        return engine.rowCount();
    }

    public final long iterations() {
        return engine.iterations();
    }

    public final @Nullable String limitation() {
        return engine.limitation();
    }

    /** Returns what makes the LP's cuts those that it has now. */
    protected abstract Runnable rememberCuts();

    /** Takes note of a new cut, which the next saved basis may keep alive. */
    protected final void countCut(int terms) {
        newCutBytes += BYTES_PER_TERM * terms;
    }

    /**
     * The basis together with its cuts. Without those that were dropped since, it would be neither optimal nor as strong,
     * and the cuts of other subtrees would only slow its pivots.
     */
    public final @Nullable LpBasis saveBasis() {
        LpBasis basis = engine.saveBasis();
        if (basis == null) {
            return null;
        }
        long bytes = basis.bytes() + (long) Integer.BYTES * cutCount() + newCutBytes;
        newCutBytes = 0;
        return new Saved(basis, rememberCuts(), bytes);
    }

    /** Takes what {@link #saveBasis} gave. */
    public final void restoreBasis(LpBasis basis) {
        Saved saved = (Saved) basis;
        saved.cuts.run();
        engine.restoreBasis(saved.basis);
    }

    public final void checkpoint() {
        engine.checkpoint();
    }

    public final void rollBack() {
        engine.rollBack();
    }
}
