package org.pbcut.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine that is not accurate to the last digits. The simplex goes on from its vertex when a polish is asked for, and
 * when the engine fails, as it does on an LP that is infeasible by a hair. The simplex is told every change and until
 * then only keeps the data. Bases are always the engine's.
 */
final class PolishedEngine extends EnginePair {
    private final LpEngine engine;

    /** How the last solve ended. */
    private LpStatus solved = LpStatus.FAILED;

    private boolean polished;
    private long handOvers;

    /** Both engines must have the same LP. */
    PolishedEngine(LpEngine engine, LpEngine simplex) {
        super(simplex);
        this.engine = engine;
    }

    @Override
    LpEngine answering() {
        return polished ? simplex : engine;
    }

    @Override
    public LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop) {
        polished = false;
        solved = engine.solve(iterationLimit, cutoff, stop);
        if (solved == LpStatus.FAILED && engine.limitation() == null) {
            handOvers++;
            polished = true;
            LpStatus status = solveFrom(engine, finishingLimit(), cutoff, stop);
            // The next solve would start at the same vertex, so a pause is no progress.
            solved = status == LpStatus.ITERATION_LIMIT ? LpStatus.FAILED : status;
        }
        return solved;
    }

    @Override
    public LpStatus polish(long iterationLimit, BooleanSupplier stop) {
        if (solved != LpStatus.OPTIMAL) {
            return LpStatus.FAILED;
        }
        if (polished) {
            return simplex.polish(iterationLimit, stop);
        }
        LpStatus status = polishFrom(engine, iterationLimit, stop);
        polished = status == LpStatus.OPTIMAL;
        return status == LpStatus.STOPPED ? status : LpStatus.OPTIMAL;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        engine.setBounds(column, lower, upper);
        simplex.setBounds(column, lower, upper);
    }

    @Override
    public void setCost(int column, double cost) {
        engine.setCost(column, cost);
        simplex.setCost(column, cost);
    }

    @Override
    public void addRow(int[] columns, double[] values, int length, double lower, double upper) {
        engine.addRow(columns, values, length, lower, upper);
        simplex.addRow(columns, values, length, lower, upper);
    }

    @Override
    public void removeRows(boolean[] marked) {
        engine.removeRows(marked);
        simplex.removeRows(marked);
    }

    @Override
    public @Nullable LpBasis saveBasis() {
        return engine.saveBasis();
    }

    @Override
    public void restoreBasis(LpBasis basis) {
        engine.restoreBasis(basis);
    }

    @Override
    public void checkpoint() {
        engine.checkpoint();
    }

    @Override
    public void rollBack() {
        engine.rollBack();
    }

    @Override
    public long iterations() {
        return engine.iterations() + simplex.iterations();
    }

    @Override
    public long work() {
        return engine.work() + simplex.work();
    }

    @Override
    public long handOvers() {
        return handOvers;
    }

    @Override
    public @Nullable String limitation() {
        return engine.limitation();
    }
}
