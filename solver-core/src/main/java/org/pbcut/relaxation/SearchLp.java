package org.pbcut.relaxation;

import java.util.IdentityHashMap;
import java.util.List;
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

    /** An optimal point, and the multipliers of the rows that hold it there. */
    public static final class Vertex {
        private final double[] point;
        private final IdentityHashMap<Object, Double> duals;

        private Vertex(double[] point, IdentityHashMap<Object, Double> duals) {
            this.point = point;
            this.duals = duals;
        }
    }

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

    /** What stands for each of the engine's rows, in every LP that has that row. */
    protected abstract List<?> rowIdentities();

    /** Straight after {@link Relaxation.Outcome#OPTIMAL}: where another LP of the same problem can start. */
    public final Vertex vertex() {
        IdentityHashMap<Object, Double> duals = new IdentityHashMap<>();
        double[] multipliers = engine.duals();
        List<?> rows = rowIdentities();
        for (int row = 0; row < rows.size(); row++) {
            if (multipliers[row] != 0) {
                duals.put(rows.get(row), multipliers[row]);
            }
        }
        return new Vertex(engine.primal().clone(), duals);
    }

    /** Before the first solve, takes up a basis at or near another LP's optimum. */
    public final void startFrom(Vertex vertex) {
        engine.startFrom(
                vertex.point,
                rowIdentities().stream()
                        .mapToDouble(row -> vertex.duals.getOrDefault(row, 0.0))
                        .toArray());
        engine.solve(0, Double.POSITIVE_INFINITY, meter); // the basis is made here, while no node has moved a bound
        meter.charge();
    }

    public final void checkpoint() {
        engine.checkpoint();
    }

    public final void rollBack() {
        engine.rollBack();
    }
}
