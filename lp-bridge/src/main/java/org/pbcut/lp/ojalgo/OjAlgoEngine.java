package org.pbcut.lp.ojalgo;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;

/**
 * Solves the LPs with ojAlgo, and passes on only the answers that their own certificate confirms.
 *
 * <p>An ojAlgo solver can take tighter bounds and no other change. So the engine keeps the LP and its {@link WarmStart}, and
 * after any other change {@link Rounds} makes a new solver that starts from that basis. Until its first solve the
 * engine loads nothing of ojAlgo.
 */
public final class OjAlgoEngine implements LpEngine {

    private final PivotCounter counter = new PivotCounter();
    private final Lp lp;
    private final WarmStart basis;
    private final WorkingSet workingSet;
    private final Rounds rounds;
    /** The copy that was last saved or restored, until the basis moves on. */
    private WarmStart.@Nullable Saved present;

    private @Nullable LpBasis checkpoint;

    /** An engine that gives ojAlgo at most about so many bytes. */
    public OjAlgoEngine(double[] costs, long memory) {
        lp = new Lp(costs);
        basis = new WarmStart(lp);
        Scaling scaling = new Scaling(lp, counter);
        workingSet = new WorkingSet(lp, scaling, counter);
        rounds = new Rounds(lp, scaling, workingSet, basis, counter, memory);
    }

    @Override
    public int rowCount() {
        return lp.rows.size();
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        if (lp.lower[column] != lower || lp.upper[column] != upper) {
            lp.lower[column] = lower;
            lp.upper[column] = upper;
            workingSet.boundsChanged(column);
        }
    }

    @Override
    public void setCost(int column, double cost) {
        if (lp.costs[column] != cost) {
            lp.costs[column] = cost;
            rounds.dropSolver();
        }
        checkpoint = null;
    }

    @Override
    public void addRow(int[] columns, double[] values, int length, double lower, double upper) {
        lp.add(new GivenRow(columns, values, length, lower, upper));
        counter.work += length;
        checkpoint = null;
    }

    @Override
    public void removeRows(boolean[] marked) {
        counter.work += rowCount();
        if (lp.remove(marked)) {
            rounds.dropSolver();
        }
        checkpoint = null;
    }

    @Override
    public LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop) {
        counter.beginSolve(stop);
        present = null;
        return rounds.solve(iterationLimit, cutoff);
    }

    @Override
    public double objective() {
        return rounds.objective;
    }

    @Override
    public double[] primal() {
        return rounds.point;
    }

    @Override
    public double[] duals() {
        return rounds.duals;
    }

    @Override
    public double[] farkasRay() {
        return rounds.ray;
    }

    @Override
    public double[] primalRay() {
        return rounds.ray;
    }

    @Override
    public long iterations() {
        return counter.iterations;
    }

    @Override
    public long work() {
        return counter.work;
    }

    @Override
    public @Nullable String limitation() {
        return rounds.limitation;
    }

    @Override
    public LpBasis saveBasis() {
        if (present == null) {
            present = new WarmStart.Saved(basis);
            counter.work += lp.columnCount() + rowCount();
        }
        return present;
    }

    @Override
    public void restoreBasis(LpBasis saved) {
        if (saved instanceof WarmStart.Saved own && !own.equals(present)) {
            basis.restore(own);
            counter.work += lp.columnCount() + rowCount();
            rounds.dropSolver();
            present = own;
        }
    }

    @Override
    public void checkpoint() {
        checkpoint = saveBasis();
    }

    @Override
    public void rollBack() {
        if (checkpoint != null) {
            restoreBasis(checkpoint);
        }
    }
}
