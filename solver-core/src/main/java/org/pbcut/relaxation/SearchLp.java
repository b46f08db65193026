package org.pbcut.relaxation;

import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpEngine;
import org.pbcut.row.MutableRow;

/**
 * What the tree, strong branching and the rounds of cuts need of an LP under the trail. The methods from {@link
 * #tableauRow} on are those of {@link LpEngine}.
 */
public abstract class SearchLp {
    protected final LpEngine engine;
    protected final EngineMeter meter;
    protected final double[] point;
    protected double objective;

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

    public final @Nullable LpBasis saveBasis() {
        return engine.saveBasis();
    }

    public final void restoreBasis(LpBasis basis) {
        engine.restoreBasis(basis);
    }

    public final void checkpoint() {
        engine.checkpoint();
    }

    public final void rollBack() {
        engine.rollBack();
    }
}
