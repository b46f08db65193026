package org.pbcut.lp.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * Guesses a basis from a point at or near a vertex. What is strictly inside its bounds is basic, and factoring fills
 * up with slacks. Where duals say that such a slack belongs outside, it is exchanged for a variable that they price at
 * zero, in a pivot that moves nothing.
 */
final class BasisGuess {
    /** A value this near to a bound, relative to the magnitudes that make it, counts as on it. */
    private static final double ON_BOUND = 1e-9;

    /** A reduced cost this small, relative to the magnitudes that make it, counts as zero. */
    private static final double ZERO_PRICE = 1e-8;

    private static final double SMALLEST_PIVOT = 1e-5;

    private final SimplexState state;
    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final Basis basis;
    private final double[] point;
    private final double @Nullable [] duals;

    /** By row, the bound that its slack is on, or {@link Variables#STILL}. */
    private final byte[] slackSide;

    BasisGuess(SimplexState state, double[] point, double @Nullable [] duals) {
        this.state = state;
        matrix = state.matrix;
        variables = state.variables;
        basis = state.basis;
        this.point = Arrays.copyOf(point, matrix.columnCount);
        this.duals = duals == null ? null : Arrays.copyOf(duals, matrix.rowCount);
        slackSide = new byte[matrix.rowCount];
    }

    /** Makes the guess the basis. The rows must be those that it was made for. */
    void apply() {
        state.invalidate();
        for (int column = 0; column < matrix.columnCount; column++) {
            double value = point[column] / matrix.given.scale[column];
            mark(column, value, Math.abs(value));
        }
        for (int index = 0; index < matrix.rowCount; index++) {
            MatrixRow row = matrix.rows[index];
            double activity = 0;
            double magnitude = 0;
            for (int k = 0; k < row.columns.length; k++) {
                double term = row.values[k] * point[row.columns[k]] / matrix.given.scale[row.columns[k]];
                activity += term;
                magnitude += Math.abs(term);
            }
            slackSide[index] = mark(matrix.columnCount + index, -activity, magnitude);
            state.work.units += 3L * row.columns.length + WorkCounter.PER_LINE;
        }
        Arrays.fill(variables.parkedWeight, 1);
        if (duals != null) {
            matrix.updateColumns();
            basis.factor();
            exchangePricedSlacks(pricedAtZero(duals));
            state.invalidate();
        }
    }

    /** Marks a variable basic or puts it on a bound, which it returns. */
    private byte mark(int variable, double value, double magnitude) {
        double below = value - variables.lower[variable];
        double above = variables.upper[variable] - value;
        if (Math.min(below, above) <= ON_BOUND * (1 + magnitude) && Double.isFinite(value)) {
            byte side = below <= above ? Variables.AT_LOWER : Variables.AT_UPPER;
            variables.makeTight(variable, side);
            return side;
        }
        if (variable < matrix.columnCount
                && value == 0
                && !variables.isNear(variable, variables.smallerSide(variable))) {
            variables.makeNonbasic(variable, Variables.AT_LOWER);
        } else {
            variables.makeBasic(variable, 0);
        }
        return Variables.STILL;
    }

    private boolean[] pricedAtZero(double[] multipliers) {
        boolean[] zero = new boolean[variables.count()];
        double[] scaled = new double[matrix.rowCount];
        for (int row = 0; row < matrix.rowCount; row++) {
            scaled[row] = multipliers[row] * variables.costScale / matrix.rows[row].scale;
            zero[matrix.columnCount + row] = Math.abs(scaled[row]) <= ZERO_PRICE * variables.typicalCost;
        }
        for (int column = 0; column < matrix.columnCount; column++) {
            double cost = variables.cost[column];
            double reducedCost = cost - matrix.columns.dot(column, scaled);
            zero[column] = Math.abs(reducedCost) <= ZERO_PRICE * (variables.typicalCost + Math.abs(cost));
            state.work.units += matrix.columns.length[column] + WorkCounter.PER_LINE;
        }
        return zero;
    }

    private void exchangePricedSlacks(boolean[] zero) {
        SparseVector inverseRow = new SparseVector();
        SparseVector column = new SparseVector();
        inverseRow.reset(matrix.rowCount);
        column.reset(matrix.rowCount);
        basis.computeValues();
        for (int row = 0; row < matrix.rowCount; row++) {
            int slack = matrix.columnCount + row;
            if (variables.isBasic(slack) && !zero[slack] && slackSide[row] != Variables.STILL) {
                state.work.poll();
                int position = variables.position[slack];
                basis.factors.solveLeaving(position, inverseRow);
                int entering = largestPivot(inverseRow, zero);
                if (entering != BasicValues.NONE) {
                    basis.solveEntering(entering, column);
                    basis.exchange(
                            position, entering, column, 0, slackSide[row], variables.bound(slack, slackSide[row]));
                }
                if (basis.factors.wear() >= 1) {
                    basis.factor();
                }
            }
        }
    }

    private int largestPivot(SparseVector inverseRow, boolean[] eligible) {
        PivotRow row = state.pivotRow;
        row.compute(state.pricing, inverseRow, 1);
        int best = BasicValues.NONE;
        double largest = SMALLEST_PIVOT;
        for (int k = 0; k < row.count; k++) {
            if (eligible[row.variable[k]] && Math.abs(row.rate[k]) > largest) {
                largest = Math.abs(row.rate[k]);
                best = row.variable[k];
            }
        }
        return best;
    }
}
