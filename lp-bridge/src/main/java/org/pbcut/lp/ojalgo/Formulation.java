package org.pbcut.lp.ojalgo;

import java.util.Arrays;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * An LP laid out as ojAlgo wants it: inequalities {@code a x + slack = b} first, then equalities.
 *
 * <p>The variables are the LP's columns, then the elastic columns if any, then one slack a row. All are boxed, a
 * one-sided row by a far side that no point reaches, so that bound flips make any basis dual feasible.
 *
 * <p>The elastic copy has no costs but a price of one for each unit by which a row is broken. It is always feasible,
 * and where its optimum is positive its duals are a Farkas ray of the LP.
 */
final class Formulation {
    /** The bounds of every variable. Those of the LP's own columns are as they were at construction. */
    final double[] lower;

    final double[] upper;
    final int firstSlack;

    private final ScaledLp lp;
    private final boolean elastic;
    /** Where ojAlgo has each row of the LP. */
    private final int[] position;

    private final int inequalities;

    Formulation(ScaledLp lp, boolean elastic) {
        this.lp = lp;
        this.elastic = elastic;
        int rows = lp.rows.size();
        int sides = 0;
        int next = 0;
        position = new int[rows];
        for (int i = 0; i < rows; i++) {
            ScaledRow row = lp.rows.get(i);
            sides += (Double.isFinite(row.lower) ? 1 : 0) + (Double.isFinite(row.upper) ? 1 : 0);
            position[i] = row.lower == row.upper ? -1 : next++;
        }
        inequalities = next;
        for (int i = 0; i < rows; i++) {
            if (position[i] < 0) {
                position[i] = next++;
            }
        }
        firstSlack = lp.costs.length + (elastic ? sides : 0);
        lower = Arrays.copyOf(lp.lower, firstSlack + rows);
        upper = Arrays.copyOf(lp.upper, firstSlack + rows);
    }

    /** Makes the solver, at the slack basis, and fills in the bounds of the elastic columns and slacks. */
    LinearSolver build(Optimisation.Options options) {
        int columns = lp.costs.length;
        double[] costs = Arrays.copyOf(lp.costs, firstSlack);
        if (elastic) {
            Arrays.fill(costs, 0, columns, 0);
            Arrays.fill(costs, columns, firstSlack, 1);
        }
        double[] sides = new double[position.length];
        for (int i = 0; i < position.length; i++) {
            ScaledRow row = lp.rows.get(i);
            double from = withinReach(row, row.lower);
            double to = withinReach(row, row.upper);
            sides[position[i]] = sign(row) > 0 ? to : -from;
            upper[firstSlack + position[i]] = to - from;
        }
        LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
        if (inequalities > 0) {
            fill(builder.inequalities(Arrays.copyOf(sides, inequalities)), 0, inequalities, columns);
        }
        if (inequalities < sides.length) {
            Mutate2D body = builder.equalities(Arrays.copyOfRange(sides, inequalities, sides.length));
            fill(body, inequalities, sides.length, columns);
        }
        LinearSolver solver = builder.lower(lower).upper(upper).build(options);
        for (int slack = firstSlack; slack < firstSlack + inequalities; slack++) {
            solver.updateRange(slack, 0, upper[slack]);
        }
        return solver;
    }

    /** Writes the rows whose position is in {@code from..to}. */
    private void fill(Mutate2D body, int from, int to, int firstElastic) {
        int nextElastic = firstElastic;
        for (int i = 0; i < position.length; i++) {
            ScaledRow row = lp.rows.get(i);
            boolean wanted = position[i] >= from && position[i] < to;
            for (int k = 0; wanted && k < row.columns.length; k++) {
                body.set(position[i] - from, row.columns[k], sign(row) * row.values[k]);
            }
            for (int direction = 1; elastic && direction >= -1; direction -= 2) {
                if (Double.isFinite(direction > 0 ? row.lower : row.upper)) {
                    if (wanted) {
                        body.set(position[i] - from, nextElastic, sign(row) * direction);
                    }
                    upper[nextElastic++] = 2 * unreachable(row);
                }
            }
        }
    }

    /** The LP's row multipliers, in the engine's sign convention, without those that stand for an absent side. */
    void readMultipliers(LinearSolver solver, double[] multipliers) {
        for (int i = 0; i < position.length; i++) {
            ScaledRow row = lp.rows.get(i);
            double multiplier = -sign(row) * solver.getDualMultiplier(position[i]);
            boolean usable = Double.isFinite(multiplier) && Double.isFinite(multiplier > 0 ? row.lower : row.upper);
            multipliers[i] = usable ? multiplier : 0;
        }
    }

    /** A row without an upper side is negated, so that its slack is zero where it is tight. */
    private static double sign(ScaledRow row) {
        return Double.isFinite(row.upper) ? 1 : -1;
    }

    private double unreachable(ScaledRow row) {
        return row.norm * lp.reach + 1;
    }

    private double withinReach(ScaledRow row, double side) {
        return Math.max(-unreachable(row), Math.min(unreachable(row), side));
    }
}
