package org.pbcut.mixed.lp;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.relaxation.EngineMeter;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/** An engine on the columns of a mixed program, with its work counted. Like any engine's, its answers are only advice. */
public final class ColumnLp {
    public final LpEngine engine;
    final EngineMeter meter;
    private final Effort effort;

    /** By signed column, the bound that the engine has. */
    private final double[] least;

    /** Starts with the program's rows and the given lower bound of every signed column. */
    public ColumnLp(
            FloatProgram program,
            double[] costs,
            IntToDoubleFunction bounds,
            Function<double[], LpEngine> engines,
            Effort effort) {
        this.effort = effort;
        engine = engines.apply(costs.clone());
        meter = new EngineMeter(engine, effort);
        least = new double[2 * program.columnCount];
        Arrays.fill(least, Double.NaN);
        for (int column = 0; column < program.columnCount; column++) {
            setBounds(column, bounds);
        }
        for (LinearRow row : program.rows) {
            addRow(row);
        }
    }

    public void addRow(LinearRow row) {
        engine.addRow(row.columns, row.values, row.size(), row.lower, row.upper);
        effort.charge(4L * row.size());
    }

    /** Takes the lower bounds of a column and of its negation. */
    public void setBounds(int column, IntToDoubleFunction bounds) {
        double lower = bounds.applyAsDouble(Literals.positive(column));
        double negatedUpper = bounds.applyAsDouble(Literals.negative(column));
        if (lower != least[Literals.positive(column)] || negatedUpper != least[Literals.negative(column)]) {
            least[Literals.positive(column)] = lower;
            least[Literals.negative(column)] = negatedUpper;
            engine.setBounds(column, lower, -negatedUpper);
        }
        effort.charge(4);
    }

    public LpStatus solve(long iterationLimit, double cutoff) {
        LpStatus status = engine.solve(iterationLimit, cutoff, meter);
        meter.charge();
        return status;
    }

    /** Solves within a budget of counted work. Once that is spent, the status is {@code STOPPED}. */
    public LpStatus solveWithin(long budget) {
        long end = effort.work() + budget;
        LpStatus status = engine.solve(
                Long.MAX_VALUE, Double.POSITIVE_INFINITY, () -> meter.getAsBoolean() || effort.work() > end);
        meter.charge();
        return status;
    }

    /** See {@link LpEngine#polish}. */
    public LpStatus polish() {
        LpStatus status = engine.polish(engine.rowCount() + least.length, meter);
        meter.charge();
        return status;
    }

    /** Writes the engine's point, moved within the bounds. */
    public void readPoint(double[] point) {
        double[] primal = engine.primal();
        for (int column = 0; column < point.length; column++) {
            double value = Double.isFinite(primal[column]) ? primal[column] : 0;
            point[column] =
                    Math.min(-least[Literals.negative(column)], Math.max(least[Literals.positive(column)], value));
        }
        effort.charge(point.length);
    }
}
