package org.pbcut.lp.simplex;

import java.util.Arrays;
import org.pbcut.lp.sparse.WorkCounter;

/** The scaled LP and its basis, on which the dual and the primal simplex work in turn. */
final class SimplexState {
    private static final int MAX_SETBACKS = 50;

    final WorkCounter work = new WorkCounter();
    final ConstraintMatrix matrix;
    final Variables variables;
    final PricingRows pricing;
    final Basis basis;
    final ReducedCosts reducedCosts;
    final PivotRow pivotRow;
    final Sifting sifting;

    long iterations;

    /** The repairs and other signs of numerical trouble in the present attempt at an LP. */
    int setbacks;

    SimplexState(double[] costs) {
        matrix = new ConstraintMatrix(costs, work);
        variables = new Variables(matrix);
        pricing = new PricingRows(matrix, work);
        basis = new Basis(matrix, variables, work);
        reducedCosts = new ReducedCosts(matrix, variables, basis, pricing, work);
        pivotRow = new PivotRow(variables, work);
        sifting = new Sifting(matrix, variables, pricing, work);
    }

    boolean isInTrouble() {
        return setbacks > MAX_SETBACKS;
    }

    /** Gives up the factors and all that was computed from them. */
    void invalidate() {
        basis.release();
        basis.noteChange();
    }

    /** Gives the columns new scales. The same variables stay basic. */
    void rescale(double[] scales) {
        if (!Arrays.equals(scales, matrix.given.scale)) {
            invalidate();
            matrix.rescale(scales);
            pricing.reload();
            sifting.reset();
            variables.inUnitBox = false;
            variables.reloadBounds();
            variables.loadCosts();
            Arrays.fill(variables.parkedWeight, 1);
            work.units += 2L * WorkCounter.PER_LINE * variables.count();
        }
    }

    void returnToSlackBasis() {
        invalidate();
        for (int column = 0; column < matrix.columnCount; column++) {
            variables.makeNonbasic(column, variables.smallerSide(column));
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            variables.makeBasic(matrix.columnCount + row, row);
            variables.parkedWeight[matrix.columnCount + row] = 1;
        }
    }

    /** Prices afresh and flips what is misplaced, for the dual simplex to go on from. */
    void priceAndFlip(double perturbation) {
        reducedCosts.price(perturbation);
        reducedCosts.flipMisplaced();
        basis.absorbMoves();
    }
}
