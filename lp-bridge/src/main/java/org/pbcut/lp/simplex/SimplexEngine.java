package org.pbcut.lp.simplex;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.lp.lu.Pivoting;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * A sparse dual and primal simplex, built for long sequences of short re-solves as well as for cold ones.
 *
 * <p>Edits are only noted when they are made. The next solve absorbs their net effect, and factors anew only if rows or
 * the basis were edited. An attempt that ends in numerical trouble is followed by the next of a {@link Rung ladder}.
 */
public final class SimplexEngine implements LpEngine {
    /** A checkpoint renews factors that are this worn, lest every solve from it has to. */
    private static final double CHECKPOINT_WEAR = 0.5;

    /** The attempts at one LP, in their order. */
    private enum Rung {
        USUAL,
        /** From the basis reached, with a higher pivot threshold in the factors from here on. */
        STABLE_FACTORS,
        /** From the slack basis and without a first phase, so that the primal simplex does that part. */
        COLD,
        /** From the slack basis, with the columns unscaled if they were scaled, and else all scaled. */
        OTHER_SCALING
    }

    private final SimplexState state;
    private final WorkCounter work;
    private final ConstraintMatrix matrix;
    private final GivenColumns given;
    private final Variables variables;
    private final Basis basis;
    private final ReducedCosts reducedCosts;
    private final SimplexPhases phases;
    private final Checkpoint checkpoint;
    private final Answers answers;

    /** The columns whose bounds were set since the last solve. */
    private final ColumnSet pending;

    /** Columns whose lower bound is above the upper, and rows alike: any of them makes the LP infeasible. */
    private int crossedBounds;

    private boolean costsChanged;
    private @Nullable BasisGuess guess;

    /** Whether the columns have got their scales, which they do in the first solve that has rows. */
    private boolean scalesChosen;

    /** Whether the last solve ended {@code OPTIMAL}, and nothing was edited since. */
    private boolean optimal;

    private Rung rung = Rung.USUAL;

    /** Makes an LP without rows, with one column in 0..1 for each of the costs. */
    public SimplexEngine(double[] costs) {
        state = new SimplexState(costs);
        work = state.work;
        matrix = state.matrix;
        given = matrix.given;
        variables = state.variables;
        basis = state.basis;
        reducedCosts = state.reducedCosts;
        phases = new SimplexPhases(state);
        checkpoint = new Checkpoint(state);
        answers = new Answers(state);
        pending = new ColumnSet(costs.length);
    }

    /** Makes another engine, and gives it the LP as it stands here. */
    public LpEngine copyTo(Function<double[], LpEngine> factory) {
        LpEngine copy = factory.apply(given.cost.clone());
        for (int column = 0; column < matrix.columnCount; column++) {
            copy.setBounds(column, given.lower[column], given.upper[column]);
        }
        double[] values = new double[matrix.columnCount];
        for (int index = 0; index < matrix.rowCount; index++) {
            MatrixRow row = matrix.rows[index];
            for (int k = 0; k < row.columns.length; k++) {
                values[k] = row.values[k] / row.scale / given.scale[row.columns[k]];
            }
            copy.addRow(row.columns, values, row.columns.length, row.lower / row.scale, row.upper / row.scale);
            work.units += 2L * row.columns.length + WorkCounter.PER_LINE;
        }
        return copy;
    }

    @Override
    public int rowCount() {
        return matrix.rowCount;
    }

    private void beginEdit() {
        phases.abandon();
        optimal = false;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        if (given.lower[column] == lower && given.upper[column] == upper) {
            return;
        }
        beginEdit();
        if (variables.inUnitBox && Math.max(Math.abs(lower), Math.abs(upper)) > 1) {
            // A slack may rest on a stand-in for an absent side, here or in the checkpoint.
            checkpoint.discard();
            state.invalidate();
            variables.inUnitBox = false;
            variables.reloadBounds();
        }
        crossedBounds += (lower > upper ? 1 : 0) - (given.lower[column] > given.upper[column] ? 1 : 0);
        checkpoint.noteNewBounds(column);
        given.lower[column] = lower;
        given.upper[column] = upper;
        variables.loadBounds(column);
        pending.add(column);
    }

    @Override
    public void setCost(int column, double cost) {
        if (given.cost[column] != cost) {
            beginEdit();
            checkpoint.discard();
            given.cost[column] = cost;
            costsChanged = true;
        }
    }

    @Override
    public void addRow(int[] columns, double[] values, int length, double lower, double upper) {
        beginRowEdit();
        MatrixRow row = matrix.add(columns, values, length, lower, upper);
        variables.addSlack(matrix.rowCount - 1, row);
        state.pricing.addRow(matrix.rowCount - 1, row);
        state.sifting.addRow(matrix.rowCount - 1, row);
        crossedBounds += row.lower > row.upper ? 1 : 0;
    }

    @Override
    public void removeRows(boolean[] marked) {
        int first = matrix.rowCount;
        for (int row = matrix.rowCount - 1; row >= 0; row--) {
            if (marked[row]) {
                first = row;
                crossedBounds -= matrix.rows[row].lower > matrix.rows[row].upper ? 1 : 0;
            }
        }
        work.units += matrix.rowCount;
        if (first < matrix.rowCount) {
            beginRowEdit();
            variables.removeSlacks(marked, first);
            state.pricing.removeRows(marked, first);
            state.sifting.removeRows(marked, first);
            matrix.remove(marked, first);
        }
    }

    private void beginRowEdit() {
        beginEdit();
        checkpoint.discard();
        guess = null;
        state.invalidate();
    }

    @Override
    public void startFrom(double[] point, double @Nullable [] duals) {
        BasisGuess made = new BasisGuess(state, point, duals);
        beginRowEdit();
        guess = made;
    }

    @Override
    public LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop) {
        if (crossedBounds > 0) {
            phases.dual.inverseRow.clear();
            return LpStatus.INFEASIBLE;
        }
        work.stop = stop;
        optimal = false;
        long lastIteration = lastIteration(iterationLimit);
        try {
            if (!phases.isPaused()) {
                beginFirstAttempt();
            }
            LpStatus status = phases.run(lastIteration, cutoff * variables.costScale);
            while (status == LpStatus.FAILED && beginNextAttempt()) {
                status = phases.run(lastIteration, cutoff * variables.costScale);
            }
            optimal = status == LpStatus.OPTIMAL;
            return status;
        } catch (WorkCounter.Stopped stopped) {
            phases.abandon();
            return LpStatus.STOPPED;
        }
    }

    private long lastIteration(long iterationLimit) {
        return state.iterations + Math.min(iterationLimit, Long.MAX_VALUE - state.iterations);
    }

    private void beginFirstAttempt() {
        rung = Rung.USUAL;
        basis.setPivoting(Pivoting.SPARSE);
        if (costsChanged || guess != null) {
            absorbEdits(false);
            if (basis.basics.areFeasible()) {
                phases.beginWithPrimal();
                return;
            }
            state.priceAndFlip(ReducedCosts.PERTURBATION);
        } else {
            absorbEdits(true);
        }
        phases.begin(true);
    }

    /** Returns false, leaving the slack basis, if the ladder is at its end. */
    private boolean beginNextAttempt() {
        if (rung == Rung.OTHER_SCALING) {
            state.returnToSlackBasis();
            return false;
        }
        rung = switch (rung) {
            case USUAL -> Rung.STABLE_FACTORS;
            case STABLE_FACTORS -> Rung.COLD;
            case COLD, OTHER_SCALING -> Rung.OTHER_SCALING;
        };
        state.invalidate();
        basis.setPivoting(Pivoting.STABLE);
        if (rung == Rung.OTHER_SCALING) {
            checkpoint.discard();
            state.rescale(given.scaled ? ColumnScaling.none(state) : ColumnScaling.of(state, true));
        }
        if (rung != Rung.STABLE_FACTORS) {
            state.returnToSlackBasis();
        }
        absorbEdits(true);
        phases.begin(rung != Rung.COLD);
        return true;
    }

    @Override
    public LpStatus polish(long iterationLimit, BooleanSupplier stop) {
        if (!optimal) {
            return LpStatus.FAILED;
        }
        work.stop = stop;
        try {
            new Polisher(state, phases).polish(lastIteration(iterationLimit));
            return LpStatus.OPTIMAL;
        } catch (WorkCounter.Stopped stopped) {
            return LpStatus.STOPPED;
        }
    }

    /** Like {@link #absorbEdits}, outside a solve. Returns false if the last solve's signal has been raised since. */
    private boolean tryAbsorbingEdits() {
        try {
            absorbEdits(true);
            return true;
        } catch (WorkCounter.Stopped stopped) {
            return false;
        }
    }

    /**
     * Makes the basis factored, and its values match the bounds.
     *
     * @param pricing whether also to price it and flip what is misplaced
     */
    private void absorbEdits(boolean pricing) {
        boolean repricing = absorbCostsAndScales();
        if (guess != null) {
            guess.apply();
            guess = null;
        }
        boolean factoring = !basis.factored;
        if (!factoring && !repricing && pending.size == 0) {
            return;
        }
        if (factoring) {
            matrix.updateColumns();
            basis.factor();
        }
        reducedCosts.computeDuals();
        for (int k = 0; k < pending.size; k++) {
            absorbBounds(pending.members[k]);
        }
        work.units += (long) WorkCounter.PER_LINE * pending.size;
        pending.clear();
        if (pricing && (factoring || !reducedCosts.isFresh() || reducedCosts.infeasibility > 0)) {
            reducedCosts.price(ReducedCosts.PERTURBATION);
            reducedCosts.flipMisplaced();
        }
        if (factoring) {
            basis.computeValues();
        } else {
            basis.absorbMoves();
        }
    }

    /** Returns whether the costs have changed. */
    private boolean absorbCostsAndScales() {
        if (!scalesChosen && matrix.rowCount > 0) {
            scalesChosen = true;
            state.rescale(ColumnScaling.of(state, false));
            state.returnToSlackBasis();
        }
        if (!costsChanged) {
            return false;
        }
        costsChanged = false;
        variables.loadCosts();
        basis.noteChange();
        work.units += (long) WorkCounter.PER_LINE * variables.count();
        return true;
    }

    private void absorbBounds(int column) {
        boolean fixed = variables.lower[column] == variables.upper[column];
        if (fixed) {
            state.pricing.noteFixed(column);
        } else {
            state.pricing.noteFree(column);
        }
        if (variables.isBasic(column)) {
            int position = variables.position[column];
            basis.basics.lower[position] = variables.lower[column];
            basis.basics.upper[position] = variables.upper[column];
            basis.basics.check(position);
        } else if (fixed) {
            basis.move(column, Variables.AT_LOWER);
        } else if (variables.direction[column] == Variables.STILL
                || variables.value[column] != variables.bound(column, variables.direction[column])) {
            int side = variables.direction[column];
            side = side == Variables.STILL ? reducedCosts.priceFreed(column) : side;
            if (!variables.isNear(column, side)) {
                reducedCosts.invalidate();
            }
            basis.move(column, side);
        }
    }

    @Override
    public double objective() {
        return phases.objective / variables.costScale;
    }

    @Override
    public double[] primal() {
        return answers.primal();
    }

    @Override
    public double[] duals() {
        return answers.duals();
    }

    @Override
    public double[] farkasRay() {
        return answers.farkasRay(phases.dual);
    }

    @Override
    public double[] primalRay() {
        return answers.primalRay(phases.primal.ray);
    }

    @Override
    public int tableauRow(int column, int[] rows, double[] multipliers) {
        return answers.tableauRow(column, rows, multipliers);
    }

    @Override
    public long iterations() {
        return state.iterations;
    }

    @Override
    public long work() {
        return work.units;
    }

    @Override
    public @Nullable LpBasis saveBasis() {
        if (!basis.factored && !tryAbsorbingEdits()) {
            return null;
        }
        int kernel = basis.factors.kernelEnd() - basis.factors.kernelStart();
        work.units += state.pricing.listedCount + 2L * matrix.rowCount + (long) WorkCounter.PER_LINE * kernel;
        return new SavedBasis(matrix, variables, basis, state.pricing);
    }

    @Override
    public void restoreBasis(LpBasis snapshot) {
        if (!(snapshot instanceof SavedBasis saved)) {
            throw new IllegalArgumentException("The basis was saved by another kind of engine: " + snapshot);
        }
        if (saved.version == basis.version) {
            return;
        }
        beginEdit();
        guess = null;
        for (int column : saved.basicColumns) {
            checkpoint.hold(column);
        }
        state.invalidate();
        saved.applyTo(matrix, variables);
        work.units += 2L * variables.count();
    }

    @Override
    public void checkpoint() {
        phases.abandon();
        checkpoint.discard();
        if (basis.factored && basis.factors.wear() > CHECKPOINT_WEAR) {
            basis.release();
        }
        if (tryAbsorbingEdits()) {
            checkpoint.take();
        } else {
            optimal = false;
        }
    }

    @Override
    public void rollBack() {
        if (checkpoint.isActive()) {
            beginEdit();
            checkpoint.restore(pending);
        }
    }
}
