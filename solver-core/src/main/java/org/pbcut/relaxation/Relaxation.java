package org.pbcut.relaxation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Combination;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * The LP relaxation under the trail. It passes on nothing of the engine's as a fact: a node is {@link Outcome#PRUNED}
 * only with an exact proof row, and bounds are safe against rounding. Objective values are in steps.
 */
public final class Relaxation extends SearchLp {
    /** How a solve ended. */
    public enum Outcome {
        /** {@link #point} and {@link #objective} are what the engine calls optimal. */
        OPTIMAL,
        /** {@link #proof} is a valid row that the trail violates. */
        PRUNED,
        /** The iterations ran out; {@link #objective} estimates a bound. */
        UNFINISHED,
        /** The engine failed, or could not back its claim. */
        UNKNOWN
    }

    /** The engine goes this far past the limit, so that the proof has weight to spare. */
    private static final double CUTOFF_MARGIN = 0.25;

    private static final double RELATIVE_CUTOFF_MARGIN = 1e-9;
    private static final double NOISE = 1e-7;

    private final Trail trail;
    private final IntPredicate isFalse;
    private final Effort effort;
    private final LpRows rows;
    private final SafeBound safeBound;
    private final Combination combination;
    private final Multipliers multipliers = new Multipliers();
    private final MutableRow proof = new MutableRow();
    /** By variable, the bounds that the engine has: 1 or -1 if fixed to 1 or 0, and 0 if free. */
    private final byte[] engineBounds;

    private double limit = Double.POSITIVE_INFINITY;
    private Row cutoffRow = Row.atLeast(0);

    /**
     * Builds the LP.
     *
     * @param engines makes an engine from the costs
     */
    public Relaxation(Problem problem, Trail trail, Function<double[], LpEngine> engines, Effort effort) {
        super(new EngineMeter(engines.apply(costsOf(problem)), effort), problem.variableCount());
        this.trail = trail;
        this.effort = effort;
        isFalse = trail::isFalse;
        int variableCount = problem.variableCount();
        rows = new LpRows(variableCount, problem.relaxedRows(), engine, effort);
        safeBound = new SafeBound(costsOf(problem), trail, effort);
        combination = new Combination(variableCount);
        engineBounds = new byte[variableCount];
    }

    private static double[] costsOf(Problem problem) {
        double[] costs = new double[problem.variableCount()];
        Arrays.setAll(costs, variable -> (double) problem.objective().steps(variable));
        return costs;
    }

    /**
     * From now on only points of at most so many steps matter. The row says so; it is neither saturated nor divided.
     */
    public void setLimit(long steps, Row stepsAtMost) {
        limit = (double) steps;
        cutoffRow = stepsAtMost;
    }

    @Override
    public Outcome solve(long iterationLimit) {
        long end = engine.iterations() + Math.min(iterationLimit, Integer.MAX_VALUE);
        Outcome outcome = probe(end - engine.iterations());
        while (outcome == Outcome.OPTIMAL && rows.addViolated(point)) {
            outcome = probe(Math.max(0, end - engine.iterations()));
        }
        if (outcome == Outcome.OPTIMAL) {
            rows.age(engine.duals());
        }
        return outcome;
    }

    @Override
    public Outcome probe(long iterationLimit) {
        followTrail();
        LpStatus status =
                engine.solve(iterationLimit, limit + CUTOFF_MARGIN + RELATIVE_CUTOFF_MARGIN * Math.abs(limit), meter);
        if (status == LpStatus.CUTOFF) {
            if (proves(engine.duals(), true)) {
                return finish(Outcome.PRUNED);
            }
            status = engine.solve(iterationLimit, Double.POSITIVE_INFINITY, meter);
        }
        if (status == LpStatus.INFEASIBLE) {
            return finish(proves(engine.farkasRay(), false) ? Outcome.PRUNED : Outcome.UNKNOWN);
        }
        if ((status != LpStatus.OPTIMAL && status != LpStatus.ITERATION_LIMIT)
                || !Double.isFinite(engine.objective())) {
            return finish(Outcome.UNKNOWN);
        }
        objective = engine.objective();
        if (objective > limit + NOISE && proves(engine.duals(), true)) {
            return finish(Outcome.PRUNED);
        }
        if (status == LpStatus.ITERATION_LIMIT) {
            return finish(Outcome.UNFINISHED);
        }
        readPoint();
        return finish(Outcome.OPTIMAL);
    }

    private Outcome finish(Outcome outcome) {
        meter.charge();
        if (outcome == Outcome.UNKNOWN) {
            effort.count("lp.unusable", 1);
        }
        return outcome;
    }

    private void followTrail() {
        for (int variable = 0; variable < engineBounds.length; variable++) {
            byte value = trail.value(Literals.positive(variable));
            if (value != engineBounds[variable]) {
                engineBounds[variable] = value;
                engine.setBounds(variable, value > 0 ? 1 : 0, value < 0 ? 0 : 1);
            }
        }
        effort.charge(engineBounds.length);
    }

    private void readPoint() {
        double[] primal = engine.primal();
        for (int variable = 0; variable < point.length; variable++) {
            byte fixed = engineBounds[variable];
            double value = primal[variable];
            point[variable] = fixed > 0 || (fixed == 0 && value > 1) ? 1 : fixed == 0 && value > 0 ? value : 0;
        }
        effort.charge(point.length);
    }

    private boolean proves(double[] signed, boolean withCutoff) {
        multipliers.read(rows.active, signed);
        return combine(multipliers, withCutoff).slack(isFalse) < 0;
    }

    private MutableRow combine(Multipliers summands, boolean withCutoff) {
        long workBefore = combination.work();
        summands.loadInto(combination);
        if (withCutoff) {
            combination.add(1, cutoffRow);
        }
        combination.sumTo(proof, isFalse);
        effort.charge(combination.work() - workBefore);
        return proof;
    }

    @Override
    public MutableRow proof() {
        return proof;
    }

    /** Straight after {@link Outcome#OPTIMAL} or {@link Outcome#UNFINISHED}: a proven lower bound under the trail. */
    public long proveBound() {
        multipliers.read(rows.active, engine.duals());
        safeBound.compute(multipliers);
        return safeBound.steps();
    }

    /** Straight after {@link #proveBound}: what a proof needs of it, or null if none is being written. */
    public @Nullable BoundProof keepBound() {
        TrailProof written = trail.proof();
        return written == null ? null : safeBound.keep(multipliers, written);
    }

    /** A copy of the reduced costs at the last {@link #proveBound}. */
    public double[] reducedCosts() {
        return safeBound.reducedCosts();
    }

    /** Straight after {@link #proveBound}: the exact row of the reduced costs, if it looks like fixing a variable. */
    public @Nullable MutableRow fixingRow() {
        return safeBound.estimateAfterOneFixing() > limit + NOISE ? combine(multipliers, true) : null;
    }

    /** Straight after {@link #proveBound}: the duals behind it, to keep. */
    public Multipliers saveDuals() {
        return multipliers.copy();
    }

    /** The exact row of the reduced costs of saved duals, under the present limit. */
    public MutableRow fixingRow(Multipliers saved) {
        return combine(saved, true);
    }

    /** Adds globally valid rows. */
    public void addCuts(List<Row> cuts) {
        for (Row cut : cuts) {
            rows.add(new LpRow(cut, null, LpRow.Kind.CUT));
            countCut(cut.size());
        }
    }

    /** The cuts now in the LP. */
    public List<Row> cuts() {
        return rows.cuts();
    }

    @Override
    protected List<?> rowIdentities() {
        return rows.active.stream().map(LpRow::lower).toList();
    }

    @Override
    protected Runnable rememberCuts() {
        List<Row> cuts = cuts();
        return () -> rows.setCuts(cuts);
    }

    /** Adds a row of the model that was not known at the start. It enters the LP when a point violates it. */
    public void addLazyRow(Row row) {
        rows.defer(row);
    }

    @Override
    public void dropSlackCuts(int minAge, int minCount) {
        rows.drop(minAge, minCount, point);
    }

    /** A view of the LP's rows. Multipliers come in this order, and refer to the left sides of {@link LpRow#lower}. */
    public List<LpRow> rows() {
        return Collections.unmodifiableList(rows.active);
    }

    @Override
    public int cutCount() {
        return rows.cutCount;
    }
}
