package org.pbcut.lp.simplex;

import org.jspecify.annotations.Nullable;
import org.pbcut.lp.lu.LuFactor;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * The iterations of the dual simplex, from a factored and dual feasible basis to a status.
 *
 * <p>It iterates on perturbed costs, and claims an optimum or a cutoff only after pricing with the true ones. If the
 * perturbation has cost the bound too much, then in the unit box it flips the misplaced variables and goes on with a
 * smaller perturbation. Elsewhere a flip may go far or be impossible, and the rest is left to the primal simplex.
 */
final class DualSimplex {

    /** The share of the objective by which the duals' bound may fall short at an optimum. */
    private static final double OPTIMALITY_GAP = 1e-10;

    /** The share of the cutoff by which the bound must pass it, to survive the caller's rounding errors. */
    private static final double CUTOFF_MARGIN = 1e-9;

    static final double PERTURBATION_DECAY = 0.01;
    private static final int MAX_CLEANUPS = 10;

    private static final double LARGEST_RESIDUAL = 1e-11;
    private static final double LONGEST_TRAVEL = 1e4;

    /** An infeasibility below this, relative to the ray's norm, is believed only on fresh factors. */
    private static final double CLEAR_INFEASIBILITY = 1e-5;

    /** A violation below this, relative to the ray's norm, may be rounding error and proves nothing. */
    private static final double ROUNDING_VIOLATION = 1e-9;

    /** The share of the magnitudes in a sum that its rounding errors may reach. */
    private static final double ROUNDING_SHARE = 1e-14;

    /** The largest violation that is let stand when no pivot can mend it and no ray can prove it. */
    private static final double TOLERABLE_VIOLATION = 1e-6;

    /** A row is chosen again if its weight was below this share of the true one. */
    private static final double WEIGHT_ACCURACY = 0.25;

    private static final int ITERATION_OVERHEAD = 100;

    /** The leaving position's row of the basis inverse; after {@code INFEASIBLE}, the ray up to its sign. */
    final SparseVector inverseRow = new SparseVector();

    /** The bound that the leaving variable violates. */
    int leavingSide;

    /** The scaled objective that the last solve reached. */
    double objective;

    private final SimplexState state;
    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final Basis basis;
    private final BasicValues basics;
    private final LuFactor factors;
    private final ReducedCosts reducedCosts;
    private final DualRatioTest ratioTest;
    private final WorkCounter work;
    private final EdgeBudget edgeBudget;
    private final Sifting sifting;
    private final SparseVector column = new SparseVector();
    private final SparseVector crossTerms = new SparseVector();

    private double perturbation;
    private int cleanups;

    /** The cutoff is not tried again before this iteration, once shifted costs have made a false promise of it. */
    private long nextCutoffTrial;

    private long cutoffPause;

    DualSimplex(SimplexState state) {
        this.state = state;
        matrix = state.matrix;
        variables = state.variables;
        basis = state.basis;
        reducedCosts = state.reducedCosts;
        work = state.work;
        basics = basis.basics;
        factors = basis.factors;
        ratioTest = new DualRatioTest(state);
        edgeBudget = new EdgeBudget(work);
        sifting = state.sifting;
    }

    /** Starts on margins that were priced with the given perturbation. */
    void begin(double firstPerturbation) {
        inverseRow.reset(matrix.rowCount);
        column.reset(matrix.rowCount);
        crossTerms.reset(matrix.rowCount);
        perturbation = firstPerturbation;
        ratioTest.setPerturbation(perturbation);
        edgeBudget.begin();
        cleanups = 0;
        nextCutoffTrial = 0;
        cutoffPause = 1;
        objective = basis.objective();
        sifting.begin();
        work.units += ITERATION_OVERHEAD;
    }

    /**
     * Iterates until the count of iterations has reached a limit at most.
     *
     * @param toOptimum false to end at the first feasible point
     */
    Outcome run(long lastIteration, double scaledCutoff, boolean toOptimum) {
        double threshold = Double.isInfinite(scaledCutoff)
                ? scaledCutoff
                : scaledCutoff + CUTOFF_MARGIN * (1 + Math.abs(scaledCutoff));
        while (!state.isInTrouble() && Double.isFinite(objective)) {
            work.poll();
            int leaving = basics.chooseLeaving();
            if (leaving == BasicValues.NONE) {
                if (!confirmValues()) {
                    continue;
                }
                if (!toOptimum) {
                    return Outcome.FEASIBLE;
                }
                if (confirmPrices()) {
                    objective = basis.objective();
                    if (isDualFeasible()) {
                        return Outcome.OPTIMAL;
                    }
                    if (wakeMisplaced()) {
                        continue;
                    }
                    if (!cleansUpByFlips()) {
                        return Outcome.FEASIBLE;
                    }
                    cleanUp();
                }
            } else if (objective > threshold && mayTryCutoff() && basis.objective() > threshold) {
                if (confirmCutoff(threshold)) {
                    return Outcome.CUTOFF;
                }
            } else if (state.iterations >= lastIteration) {
                return Outcome.ITERATION_LIMIT;
            } else if (sifting.isReviewDue()) {
                review();
            } else {
                Outcome outcome = iterate(leaving);
                if (outcome != null) {
                    return outcome;
                }
            }
        }
        return Outcome.STUCK;
    }

    /** Whether the basic values are accurate. If not, they are computed afresh. */
    private boolean confirmValues() {
        if (basis.travel <= (basis.refinement.on ? 0 : LONGEST_TRAVEL)) {
            return true;
        }
        basis.computeValues();
        return false;
    }

    private boolean confirmPrices() {
        return reducedCosts.isFresh() || priceAccurately();
    }

    private boolean cleansUpByFlips() {
        return variables.inUnitBox && !basis.refinement.on;
    }

    private boolean isDualFeasible() {
        double gap = cleansUpByFlips() ? OPTIMALITY_GAP * (1 + Math.abs(objective)) : 0;
        return reducedCosts.shortfall <= gap && reducedCosts.infeasibility == 0;
    }

    private boolean mayTryCutoff() {
        return cleanups < MAX_CLEANUPS && state.iterations >= nextCutoffTrial;
    }

    private boolean confirmCutoff(double threshold) {
        if (!confirmValues()) {
            objective = basis.objective();
            return false;
        }
        if (!confirmPrices()) {
            return false;
        }
        if (reducedCosts.infeasibility == 0 && basis.objective() - reducedCosts.shortfall > threshold) {
            flipMisplaced();
            return true;
        }
        if (wakeMisplaced()) {
            return false;
        }
        if (cleansUpByFlips()) {
            cleanUp();
        } else {
            flipMisplaced();
            cutoffPause *= 2;
            nextCutoffTrial = state.iterations + cutoffPause;
        }
        return false;
    }

    /** Prices with the true costs. If that shows the factors to be inaccurate, renews them and returns false. */
    private boolean priceAccurately() {
        reducedCosts.price(ReducedCosts.PERTURBATION);
        if (reducedCosts.residual <= LARGEST_RESIDUAL || factors.updates() == 0) {
            return true;
        }
        state.setbacks++;
        basis.noteChange();
        refactor();
        reducedCosts.price(perturbation);
        flipMisplaced();
        return false;
    }

    private void cleanUp() {
        if (++cleanups > MAX_CLEANUPS) {
            state.setbacks++;
        } else {
            perturbation *= PERTURBATION_DECAY;
        }
        ratioTest.setPerturbation(perturbation);
        reducedCosts.price(perturbation);
        flipMisplaced();
    }

    /** Straight after pricing: flips what is misplaced if a resting column is, and returns whether one was. */
    private boolean wakeMisplaced() {
        int count = reducedCosts.countMisplacedResting(sifting);
        if (count > 0) {
            flipMisplaced();
            sifting.chooseCore(count, objective);
        }
        return count > 0;
    }

    private void review() {
        if (sifting.isOn()) {
            reducedCosts.priceResting(sifting, perturbation);
        }
        if (!wakeMisplaced()) {
            sifting.chooseCore(0, objective);
        }
    }

    private void flipMisplaced() {
        reducedCosts.flipMisplaced();
        basis.absorbMoves();
        objective = basis.objective();
    }

    private void refactor() {
        if (basis.factor()) {
            state.setbacks++;
            reducedCosts.price(perturbation);
            reducedCosts.flipMisplaced();
        }
        basis.computeValues();
    }

    /**
     * Makes one pivot, or else improves the data from which the next leaving position is chosen.
     *
     * @return the outcome that ends the run, or null to go on
     */
    private @Nullable Outcome iterate(int leaving) {
        long workBefore = work.units;
        work.units += ITERATION_OVERHEAD;
        factors.solveLeaving(leaving, inverseRow);
        double estimate = basics.weight[leaving];
        basics.weight[leaving] = inverseRow.squaredNorm();
        if (estimate < WEIGHT_ACCURACY * basics.weight[leaving]) {
            return null;
        }
        leavingSide = basics.value[leaving] < basics.lower[leaving] ? Variables.AT_LOWER : Variables.AT_UPPER;
        double target = leavingSide == Variables.AT_LOWER ? basics.lower[leaving] : basics.upper[leaving];
        long workBeforeRow = work.units;
        int entering = ratioTest.chooseEntering(inverseRow, leavingSide, Math.abs(basics.value[leaving] - target));
        long rowWork = work.units - workBeforeRow;
        if (sifting.isOn()
                && (entering == DualRatioTest.NONE
                        || !sifting.allowsStep(ratioTest.step() * Math.sqrt(basics.weight[leaving])))) {
            review();
            sifting.suspend();
            return null;
        }
        if (entering == DualRatioTest.NONE) {
            return judgeInfeasibility(leaving, target);
        }
        basis.solveEntering(entering, column);
        double columnPivot = -leavingSide * variables.direction[entering] * column.values[leaving];
        switch (PivotCheck.of(ratioTest.pivot, columnPivot, factors)) {
            case SOUND -> {
                pivot(leaving, entering, target);
                sifting.notePivot(entering, work.units - workBefore, rowWork);
            }
            case NEEDS_FRESH_FACTORS -> refactor();
            case UNSOUND -> {
                return Outcome.STUCK;
            }
        }
        return null;
    }

    private @Nullable Outcome judgeInfeasibility(int leaving, double target) {
        double rounding = variables.inUnitBox ? 0 : ROUNDING_SHARE * rayMagnitude();
        double proven = (ratioTest.remainingViolation - rounding) / Math.sqrt(basics.weight[leaving]);
        if (proven > CLEAR_INFEASIBILITY && basis.travel <= LONGEST_TRAVEL) {
            return Outcome.INFEASIBLE;
        }
        if (factors.updates() > 0) {
            refactor();
        } else if (proven > ROUNDING_VIOLATION) {
            if (basis.travel == 0) {
                return Outcome.INFEASIBLE;
            }
            basis.computeValues();
        } else if (Math.abs(basics.value[leaving] - target) <= TOLERABLE_VIOLATION + rounding) {
            basics.value[leaving] = target;
        } else {
            return Outcome.STUCK;
        }
        return null;
    }

    /** The sum of the magnitudes of all terms in the rows that the ray combines, at the present point. */
    private double rayMagnitude() {
        double sum = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            MatrixRow row = matrix.rows[inverseRow.index[k]];
            double terms = 0;
            for (int term = 0; term < row.columns.length; term++) {
                terms += Math.abs(row.values[term] * basis.valueOf(row.columns[term]));
            }
            sum += terms * Math.abs(inverseRow.values[inverseRow.index[k]]);
            work.units += 2L * row.columns.length + WorkCounter.PER_LINE;
        }
        return sum;
    }

    private void pivot(int leaving, int entering, double target) {
        if (edgeBudget.allowsExactUpdate()) {
            crossTerms.copyFrom(inverseRow);
            factors.solveForValues(crossTerms);
            basics.updateWeights(leaving, column, crossTerms.values);
            edgeBudget.noteExactUpdate();
        } else {
            basics.estimateWeights(leaving, column);
        }

        double enteringMargin = variables.margin[entering];
        objective += ratioTest.takeStep(basis);
        basis.absorbMoves();
        double primalStep = (basics.value[leaving] - target) / column.values[leaving];
        objective += enteringMargin * Math.abs(primalStep);
        variables.margin[basics.variable[leaving]] = ratioTest.step();
        basis.exchange(leaving, entering, column, primalStep, leavingSide, target);
        state.iterations++;
        if (factors.wear() >= 1) {
            refactor();
        }
    }
}
