package org.pbcut.lp.simplex;

import org.pbcut.lp.lu.LuFactor;
import org.pbcut.lp.sparse.SparseVector;

/**
 * The iterations of the primal simplex with the true costs, from a factored and primal feasible basis. It removes what
 * perturbed and shifted costs have left, follows a change of costs, and finds rays.
 *
 * <p>Its margins are signed, and its nonbasic variables may lie a little beyond their bounds. After {@link #end} the
 * dual simplex mends what that has hidden, and confirms the answer.
 */
final class PrimalSimplex {
    /** Bounds are perturbed once so many steps have had no length. */
    private static final int MAX_DEGENERATE_STEPS = 30;

    private static final int ITERATION_OVERHEAD = 100;

    /** After {@link Outcome#RAY}, the scaled ray by column. */
    double[] ray = new double[0];

    private final SimplexState state;
    private final Variables variables;
    private final Basis basis;
    private final BasicValues basics;
    private final LuFactor factors;
    private final PivotRow row;
    private final DevexPricing pricing;
    private final PrimalRatioTest ratioTest;
    private final SparseVector column = new SparseVector();
    private final SparseVector inverseRow = new SparseVector();
    private double perturbation;
    private double tolerance;
    private int degenerateSteps;

    /** Whether a repair of the basis has lost the feasible point. */
    private boolean repaired;

    PrimalSimplex(SimplexState state) {
        this.state = state;
        variables = state.variables;
        basis = state.basis;
        basics = basis.basics;
        factors = basis.factors;
        row = state.pivotRow;
        pricing = new DevexPricing(state);
        ratioTest = new PrimalRatioTest(state);
    }

    /** Starts with the true bounds, and keeps the given perturbation of them for when it stalls. */
    void begin(double boundPerturbation) {
        column.reset(state.matrix.rowCount);
        inverseRow.reset(state.matrix.rowCount);
        perturbation = boundPerturbation;
        ratioTest.perturbation = 0;
        degenerateSteps = 0;
        repaired = false;
        pricing.begin();
        price();
    }

    /** Puts the nonbasic variables on their true bounds; returns whether any moved, which outdates the basic values. */
    boolean end() {
        boolean moved = false;
        for (int variable = 0; variable < variables.count(); variable++) {
            if (!variables.isBasic(variable) && !variables.isAdrift(variable)) {
                int side = variables.direction[variable];
                moved |= variables.place(variable, side, variables.bound(variable, side)) != 0;
            }
        }
        state.work.units += 2L * variables.count();
        return moved;
    }

    private void price() {
        state.reducedCosts.priceForPrimal(pricing);
        tolerance = state.reducedCosts.tolerance();
    }

    /** Iterates until the count of iterations has reached a limit at most. */
    Outcome run(long lastIteration) {
        while (!state.isInTrouble()) {
            state.work.poll();
            int entering = repaired ? DevexPricing.NONE : pricing.chooseEntering(tolerance);
            if (entering == DevexPricing.NONE) {
                return Outcome.OPTIMAL;
            }
            if (state.iterations >= lastIteration) {
                return Outcome.ITERATION_LIMIT;
            }
            state.work.units += ITERATION_OVERHEAD;
            basis.solveEntering(entering, column);
            if (!confirmMargin(entering)) {
                continue;
            }
            int leaving = ratioTest.chooseLeaving(entering, column);
            if (leaving == PrimalRatioTest.FLIP) {
                flip(entering);
            } else if (leaving != PrimalRatioTest.NONE) {
                tryPivot(leaving, entering);
            } else if (factors.updates() > 0) {
                refactor();
            } else {
                recordRay(entering);
                return Outcome.RAY;
            }
        }
        return Outcome.STUCK;
    }

    /** Computes the entering variable's margin anew from its column; returns whether it is still attractive. */
    private boolean confirmMargin(int entering) {
        double reducedCost = costOf(entering);
        for (int k = 0; k < column.count; k++) {
            reducedCost -= costOf(basics.variable[column.index[k]]) * column.values[column.index[k]];
        }
        state.work.units += 2L * column.count;
        variables.margin[entering] = reducedCost * variables.direction[entering];
        return variables.margin[entering] < -tolerance;
    }

    private double costOf(int variable) {
        return variable < variables.columnCount ? variables.cost[variable] : 0;
    }

    private void flip(int entering) {
        int side = -variables.direction[entering];
        double change = variables.place(entering, side, variables.bound(entering, side));
        basics.subtract(column, change);
        basis.travel += Math.abs(change);
        variables.margin[entering] = -variables.margin[entering];
        state.iterations++;
    }

    private void tryPivot(int leaving, int entering) {
        factors.solveLeaving(leaving, inverseRow);
        row.compute(state.pricing, inverseRow, 1);
        double pivot = column.values[leaving] * variables.direction[entering];
        switch (PivotCheck.of(row.rateOf(entering), pivot, factors)) {
            case SOUND -> pivot(leaving, entering, pivot);
            case NEEDS_FRESH_FACTORS -> refactor();
            case UNSOUND -> {
                // Passed over until the next pricing.
                variables.margin[entering] = 0;
                state.setbacks++;
            }
        }
    }

    /** The pivot is the rate at which the leaving variable falls. */
    private void pivot(int leaving, int entering, double pivot) {
        pricing.updateWeights(leaving, entering, column, row);
        double dualStep = variables.margin[entering] / pivot;
        updateMargins(dualStep);
        variables.margin[basics.variable[leaving]] = Math.abs(dualStep);
        basics.setWeight(leaving, inverseRow.squaredNorm() / (pivot * pivot));
        int side = pivot > 0 ? Variables.AT_LOWER : Variables.AT_UPPER;
        double reached = basics.value[leaving] - pivot * ratioTest.step;
        basis.exchange(leaving, entering, column, variables.direction[entering] * ratioTest.step, side, reached);
        state.iterations++;
        if (ratioTest.step <= basics.tolerance && ++degenerateSteps > MAX_DEGENERATE_STEPS) {
            ratioTest.perturbation = perturbation;
        }
        if (factors.wear() >= 1) {
            refactor();
        }
    }

    private void updateMargins(double dualStep) {
        double[] margins = variables.margin;
        for (int k = 0; k < row.count; k++) {
            int variable = row.variable[k];
            double margin = margins[variable] - dualStep * row.rate[k];
            if (variables.mayDrift && margin > 0 && variables.isAdrift(variable)) {
                variables.direction[variable] = (byte) -variables.direction[variable];
                margin = -margin;
            }
            margins[variable] = margin;
            if (margin < -tolerance) {
                pricing.offer(variable);
            }
        }
        state.work.units += 2L * row.count;
    }

    private void refactor() {
        repaired = basis.factor();
        state.setbacks += repaired ? 1 : 0;
        basis.computeValues();
        price();
    }

    private void recordRay(int entering) {
        ray = new double[variables.columnCount];
        int direction = variables.direction[entering];
        if (entering < ray.length) {
            ray[entering] = direction;
        }
        for (int k = 0; k < column.count; k++) {
            int position = column.index[k];
            double rise = -direction * column.values[position];
            // An entry that heads for a bound was too small to count as more than noise.
            boolean open = Double.isInfinite(rise > 0 ? basics.upper[position] : basics.lower[position]);
            if (basics.variable[position] < ray.length && open) {
                ray[basics.variable[position]] = rise;
            }
        }
    }
}
