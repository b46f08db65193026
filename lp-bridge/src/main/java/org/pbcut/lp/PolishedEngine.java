package org.pbcut.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine that takes no basis or starting point, whose optima the simplex polishes when that is asked for. The
 * simplex is told every change and until then only keeps the data.
 */
final class PolishedEngine extends EnginePair {
    private final LpEngine engine;

    /** How the engine's last solve ended. */
    private LpStatus solved = LpStatus.FAILED;

    private boolean polished;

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
        return solved;
    }

    @Override
    public LpStatus polish(long iterationLimit, BooleanSupplier stop) {
        if (solved != LpStatus.OPTIMAL) {
            return LpStatus.FAILED;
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
    public long iterations() {
        return engine.iterations() + simplex.iterations();
    }

    @Override
    public long work() {
        return engine.work() + simplex.work();
    }

    @Override
    public @Nullable String limitation() {
        return engine.limitation();
    }
}
