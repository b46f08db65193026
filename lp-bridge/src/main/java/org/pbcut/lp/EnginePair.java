package org.pbcut.lp;

import java.util.function.BooleanSupplier;

/** pbcut's simplex and another engine on the same LP, of which one at a time gives the answers. */
abstract class EnginePair implements LpEngine {
    /** The iterations for each row that the simplex may take from another engine's optimum to its own. */
    private static final int ITERATIONS_PER_ROW = 10;

    private static final int LEAST_ITERATIONS = 1000;

    final LpEngine simplex;

    EnginePair(LpEngine simplex) {
        this.simplex = simplex;
    }

    abstract LpEngine answering();

    final long finishingLimit() {
        return LEAST_ITERATIONS + (long) ITERATIONS_PER_ROW * rowCount();
    }

    /** Lets the simplex go on from where the other engine ended. */
    final LpStatus solveFrom(LpEngine other, long iterationLimit, double cutoff, BooleanSupplier stop) {
        simplex.startFrom(other.primal(), other.duals());
        return simplex.solve(iterationLimit, cutoff, stop);
    }

    /**
     * Lets the simplex start from the other engine's optimum and polish it.
     *
     * @return {@code OPTIMAL} only if the simplex now has an optimum of its own
     */
    final LpStatus polishFrom(LpEngine other, long iterationLimit, BooleanSupplier stop) {
        long limit = Math.min(iterationLimit, finishingLimit());
        long first = simplex.iterations();
        LpStatus status = solveFrom(other, limit, Double.POSITIVE_INFINITY, stop);
        return status == LpStatus.OPTIMAL ? simplex.polish(limit - (simplex.iterations() - first), stop) : status;
    }

    @Override
    public final int rowCount() {
        return simplex.rowCount();
    }

    @Override
    public final double objective() {
        return answering().objective();
    }

    @Override
    public final double[] primal() {
        return answering().primal();
    }

    @Override
    public final double[] duals() {
        return answering().duals();
    }

    @Override
    public final double[] farkasRay() {
        return answering().farkasRay();
    }

    @Override
    public final double[] primalRay() {
        return answering().primalRay();
    }

    @Override
    public final int tableauRow(int column, int[] rows, double[] multipliers) {
        return answering().tableauRow(column, rows, multipliers);
    }
}
