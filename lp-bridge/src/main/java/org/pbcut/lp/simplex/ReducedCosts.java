package org.pbcut.lp.simplex;

import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * Computes the duals of the true costs, and from them perturbed working margins.
 *
 * <p>Pricing afresh ends every solve. One pass removes the old perturbation and all shifts, measures what they cost
 * the bound, and perturbs anew away from the present basis, ready for the next solve. A variable whose reduced cost has
 * the wrong sign is <em>misplaced</em>. It is moved to its other bound if that is near; if not, its cost is shifted.
 */
final class ReducedCosts {
    /** The perturbation relative to a cost, at the start of each solve. */
    static final double PERTURBATION = 1e-6;

    /** A reduced cost this small relative to the largest dual counts as zero. */
    private static final double NOISE = 1e-13;

    /** Outside the unit box, a reduced cost this small counts as zero as well. The smallest cost is about 1. */
    private static final double TOLERANCE = 1e-9;

    /** If not zero, the tolerance in place of the usual one. */
    double tightTolerance;

    /** Multiplies the tolerance. */
    double leniency = 1;

    /** The scaled duals of the true costs, for the basis of {@link #dualsVersion}. */
    final SparseVector duals = new SparseVector();

    long dualsVersion = -1;

    /** The basis for which the margins were last priced afresh. */
    long pricedVersion = -1;

    double largestDual;

    /** After {@link #price}: what the misplaced variables that can flip take from the duals' bound. */
    double shortfall;

    /** After {@link #price}: the largest reduced cost of a misplaced variable that cannot flip. */
    double infeasibility;

    /** After {@link #price}: the largest reduced cost of a basic column, relative to the duals; ideally zero. */
    double residual;

    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final Basis basis;
    private final PricingRows pricing;
    private final WorkCounter work;
    private int[] misplaced = new int[0];
    private double[] misplacedBy = new double[0];
    private int misplacedCount;

    ReducedCosts(ConstraintMatrix matrix, Variables variables, Basis basis, PricingRows pricing, WorkCounter work) {
        this.matrix = matrix;
        this.variables = variables;
        this.basis = basis;
        this.pricing = pricing;
        this.work = work;
    }

    boolean isFresh() {
        return pricedVersion == basis.version;
    }

    /** Notes that the margins no longer follow from the true costs. */
    void invalidate() {
        pricedVersion = -1;
    }

    /** The largest reduced cost that counts as zero. The duals must be current. */
    double tolerance() {
        double usual = NOISE * largestDual + (variables.inUnitBox ? 0 : TOLERANCE);
        return leniency * (tightTolerance > 0 ? Math.min(usual, tightTolerance) : usual);
    }

    void computeDuals() {
        if (dualsVersion == basis.version) {
            return;
        }
        dualsVersion = basis.version;
        duals.reset(matrix.rowCount);
        for (int slot = basis.factors.kernelStart(); slot < basis.factors.kernelEnd(); slot++) {
            int position = basis.factors.kernelRow(slot);
            if (position < matrix.rowCount) {
                int variable = basis.basics.variable[position];
                if (variable < matrix.columnCount && variables.cost[variable] != 0) {
                    duals.add(position, variables.cost[variable]);
                }
            }
        }
        basis.factors.solveTransposed(duals);
        basis.refinement.refineDuals(duals);
        double largest = 0;
        for (int k = 0; k < duals.count; k++) {
            double size = Math.abs(duals.values[duals.index[k]]);
            largest = size > largest ? size : largest;
        }
        largestDual = largest;
        work.units += 2L * (basis.factors.kernelEnd() - basis.factors.kernelStart()) + duals.count;
    }

    /** Sets all margins from the true costs. Those of misplaced variables are right once these are flipped. */
    void price(double perturbation) {
        computeDuals();
        pricedVersion = basis.version;
        forgetMisplaced();
        infeasibility = 0;
        pricing.multiply(duals);
        measureResidual();
        if (variables.mayDrift) {
            turnDriftingColumns();
        }
        priceColumns(perturbation);
        for (int slot = basis.factors.kernelStart(); slot < basis.factors.kernelEnd(); slot++) {
            int row = basis.factors.kernelRow(slot);
            if (row < matrix.rowCount && variables.direction[matrix.columnCount + row] != Variables.STILL) {
                setMargin(matrix.columnCount + row, -duals.values[row], perturbation);
            }
        }
        work.units += 3L * (pricing.listedCount + basis.factors.kernelEnd() - basis.factors.kernelStart());
    }

    /** Like {@link #price}, for the resting columns alone. The others keep their perturbation. */
    void priceResting(Sifting sifting, double perturbation) {
        computeDuals();
        forgetMisplaced();
        pricing.multiply(duals);
        for (int k = 0; k < pricing.listedCount; k++) {
            int column = pricing.listed[k];
            if (sifting.isResting(column)) {
                setMargin(column, variables.cost[column] - pricing.product[column], perturbation);
            }
            pricing.product[column] = 0;
        }
        work.units += 3L * pricing.listedCount;
    }

    int countMisplacedResting(Sifting sifting) {
        int count = 0;
        for (int k = 0; k < misplacedCount; k++) {
            count += sifting.isResting(misplaced[k]) && canFlip(misplaced[k]) ? 1 : 0;
        }
        return count;
    }

    private void measureResidual() {
        double largestError = 0;
        for (int slot = basis.factors.kernelStart(); slot < basis.factors.kernelEnd(); slot++) {
            int position = basis.factors.kernelRow(slot);
            int column = position < matrix.rowCount ? basis.basics.variable[position] : matrix.columnCount;
            if (column < matrix.columnCount && variables.lower[column] < variables.upper[column]) {
                double error = Math.abs(variables.cost[column] - pricing.product[column]);
                largestError = error > largestError ? error : largestError;
            }
        }
        residual = largestError / (1 + largestDual);
    }

    /** Points each column that is adrift the way in which it would lower the cost. */
    private void turnDriftingColumns() {
        for (int k = 0; k < pricing.listedCount; k++) {
            int column = pricing.listed[k];
            turnIfAdrift(column, variables.cost[column] - pricing.product[column]);
        }
        work.units += pricing.listedCount;
    }

    private void turnIfAdrift(int variable, double reducedCost) {
        if (variables.isAdrift(variable) && variables.direction[variable] != Variables.STILL) {
            variables.direction[variable] = reducedCost > 0 ? Variables.AT_UPPER : Variables.AT_LOWER;
        }
    }

    private void priceColumns(double perturbation) {
        double[] product = pricing.product;
        double[] cost = variables.cost;
        double[] margins = variables.margin;
        double[] jitter = variables.jitter;
        byte[] direction = variables.direction;
        int[] listed = pricing.listed;
        int count = pricing.listedCount;
        double wrong = -tolerance();
        for (int k = 0; k < count; k++) {
            int column = listed[k];
            double margin = (cost[column] - product[column]) * direction[column];
            product[column] = 0;
            margins[column] = Math.abs(margin) + perturbation * jitter[column];
            if (margin < wrong) {
                noteMisplaced(column, -margin, perturbation);
            }
        }
    }

    private void setMargin(int variable, double reducedCost, double perturbation) {
        turnIfAdrift(variable, reducedCost);
        double margin = reducedCost * variables.direction[variable];
        variables.margin[variable] = Math.abs(margin) + perturbation * variables.jitter[variable];
        if (margin < -tolerance()) {
            noteMisplaced(variable, -margin, perturbation);
        }
    }

    private void noteMisplaced(int variable, double amount, double perturbation) {
        misplaced = Buffers.grow(misplaced, misplacedCount + 1);
        misplacedBy = Buffers.grow(misplacedBy, misplacedCount + 1);
        misplaced[misplacedCount] = variable;
        misplacedBy[misplacedCount++] = amount;
        if (canFlip(variable)) {
            int side = variables.direction[variable];
            shortfall += amount * Math.abs(variables.bound(variable, -side) - variables.value[variable]);
        } else {
            infeasibility = Math.max(infeasibility, amount);
            variables.margin[variable] = perturbation * variables.jitter[variable];
        }
    }

    private boolean canFlip(int variable) {
        int side = variables.direction[variable];
        return side != Variables.STILL && variables.isNear(variable, -side);
    }

    /** Moves the misplaced variables that can flip; the basis has yet to absorb that. */
    void flipMisplaced() {
        for (int k = 0; k < misplacedCount; k++) {
            if (canFlip(misplaced[k])) {
                basis.move(misplaced[k], -variables.direction[misplaced[k]]);
            }
        }
        forgetMisplaced();
    }

    void forgetMisplaced() {
        misplacedCount = 0;
        shortfall = 0;
    }

    /** Sets all margins to the true ones, which are negative for the misplaced variables, and offers those to enter. */
    void priceForPrimal(DevexPricing candidates) {
        price(0);
        for (int k = 0; k < misplacedCount; k++) {
            variables.margin[misplaced[k]] = -misplacedBy[k];
            candidates.offer(misplaced[k]);
        }
        forgetMisplaced();
        invalidate();
    }

    /** Prices a nonbasic column that was fixed, and returns the side where it belongs. The duals must be current. */
    int priceFreed(int column) {
        double reducedCost = variables.cost[column] - matrix.columns.dot(column, duals.values);
        work.units += matrix.columns.length[column] + WorkCounter.PER_LINE;
        variables.margin[column] = Math.abs(reducedCost) + PERTURBATION * variables.jitter[column];
        if (Math.abs(reducedCost) <= tolerance()) {
            return variables.value[column] >= variables.upper[column] ? Variables.AT_UPPER : Variables.AT_LOWER;
        }
        return reducedCost > 0 ? Variables.AT_LOWER : Variables.AT_UPPER;
    }
}
