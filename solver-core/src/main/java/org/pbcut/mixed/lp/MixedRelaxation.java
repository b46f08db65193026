package org.pbcut.mixed.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.Relaxation.Outcome;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * The LP of a mixed program under the trail, in the role that {@link Relaxation} has for a 0-1 problem. It passes on
 * nothing of the engine's as a fact. Objective values are {@linkplain FloatProgram costs}.
 */
public final class MixedRelaxation extends SearchLp {
    private static final double INTEGER_MARGIN = 0.25;
    private static final double RELATIVE_MARGIN = 1e-9;

    /** The share of the work that may go into refining bounds that prune nothing. */
    private static final double REFINEMENT_SHARE = 0.2;

    private final FloatProgram program;
    private final Domain domain;
    private final BoundPropagator bounds;
    private final Effort effort;
    private final ColumnLp lp;
    private final IntConsumer follower;
    private final Certifier certifier;
    /** The program's rows, and then the cuts. */
    private final List<LinearRow> rows;
    /** By cut, the number of solves in a row that gave it no multiplier. */
    private final IntArrayList ages = new IntArrayList();

    private MutableRow proof = new MutableRow();
    private boolean unbounded;
    private long refinementWork;
    private double limit = Double.POSITIVE_INFINITY;
    /** The certified row of the last {@link #proveBound}. */
    private @Nullable LinearRow dualRow;

    public MixedRelaxation(
            BoundPropagator bounds, Function<double[], LpEngine> engines, AssumedBounds assumed, Effort effort) {
        this(bounds, lpOf(bounds.domain(), engines, effort), assumed, effort);
    }

    private MixedRelaxation(BoundPropagator bounds, ColumnLp lp, AssumedBounds assumed, Effort effort) {
        super(lp.meter, bounds.domain().program.columnCount);
        this.bounds = bounds;
        this.lp = lp;
        this.effort = effort;
        domain = bounds.domain();
        program = domain.program;
        IntToDoubleFunction least = domain::lpLeast;
        follower = column -> lp.setBounds(column, least);
        certifier = new Certifier(domain, assumed, effort);
        rows = new ArrayList<>(program.rows);
    }

    private static ColumnLp lpOf(Domain domain, Function<double[], LpEngine> engines, Effort effort) {
        return new ColumnLp(domain.program, domain.program.costs, domain::lpLeast, engines, effort);
    }

    /** From now on only points of at most this cost matter. */
    public void setLimit(double cost) {
        limit = cost;
    }

    @Override
    public Outcome solve(long iterationLimit) {
        Outcome outcome = probe(iterationLimit);
        if (outcome == Outcome.OPTIMAL && !ages.isEmpty()) {
            double[] duals = engine.duals();
            for (int cut = 0; cut < ages.size(); cut++) {
                ages.set(cut, duals[program.rows.size() + cut] == 0 ? ages.getInt(cut) + 1 : 0);
            }
        }
        return outcome;
    }

    @Override
    public Outcome probe(long iterationLimit) {
        Outcome outcome = solveAndProve(iterationLimit);
        if (outcome == Outcome.UNKNOWN && !unbounded) {
            effort.count("lp.unusable", 1);
        }
        return outcome;
    }

    private Outcome solveAndProve(long iterationLimit) {
        domain.takeMoved(follower);
        unbounded = false;
        LpStatus status = lp.solve(
                iterationLimit,
                limit + (program.hasIntegerCost ? INTEGER_MARGIN : 0) + RELATIVE_MARGIN * Math.abs(limit));
        if (status == LpStatus.CUTOFF) {
            if (proves(engine.duals(), true, false)) {
                return Outcome.PRUNED;
            }
            status = lp.solve(iterationLimit, Double.POSITIVE_INFINITY);
        }
        if (status == LpStatus.INFEASIBLE) {
            return proves(engine.farkasRay(), false, true) ? Outcome.PRUNED : Outcome.UNKNOWN;
        }
        if (status == LpStatus.UNBOUNDED) {
            unbounded = true;
            lp.readPoint(point);
        }
        if ((status != LpStatus.OPTIMAL && status != LpStatus.ITERATION_LIMIT)
                || !(engine.objective() < Double.POSITIVE_INFINITY)
                || (status == LpStatus.OPTIMAL && !Double.isFinite(engine.objective()))) {
            return Outcome.UNKNOWN;
        }
        objective = Math.max(engine.objective(), -Float.MAX_VALUE);
        if (isPastLimit() && proves(engine.duals(), true, status == LpStatus.OPTIMAL)) {
            return Outcome.PRUNED;
        }
        if (status == LpStatus.ITERATION_LIMIT) {
            return Outcome.UNFINISHED;
        }
        lp.readPoint(point);
        return Outcome.OPTIMAL;
    }

    /** After {@link Outcome#OPTIMAL}: takes the answer to the last digits that the engine can give, and tries again to prune. */
    public Outcome polish() {
        effort.count("lp.polished", 1);
        if (lp.polish() != LpStatus.OPTIMAL) {
            return Outcome.UNKNOWN;
        }
        lp.readPoint(point);
        return limit < Double.POSITIVE_INFINITY && proves(engine.duals(), true, true)
                ? Outcome.PRUNED
                : Outcome.OPTIMAL;
    }

    /** After {@link Outcome#UNKNOWN}: the engine's ray if it called the LP unbounded, in which case it gave a point too. */
    public double @Nullable [] ray() {
        return unbounded ? Arrays.copyOf(engine.primalRay(), program.columnCount) : null;
    }

    /** With an integer cost, an optimum at the limit itself is common, and the engine's noise must not pass for more. */
    private boolean isPastLimit() {
        return objective
                > limit
                        + (program.hasIntegerCost
                                ? Math.min(INTEGER_MARGIN, RELATIVE_MARGIN * (1 + Math.abs(limit)))
                                : 0);
    }

    private boolean proves(double[] multipliers, boolean withCosts, boolean lastChance) {
        certifier.load(rows, multipliers, withCosts);
        LinearRow plain = certifier.plainRow();
        boolean violated = isViolated(plain, withCosts)
                || ((plain == null || lastChance) && isViolated(certifier.refinedRow(lastChance, true), withCosts));
        if (violated) {
            certifier.rely();
        }
        return violated;
    }

    private boolean isViolated(@Nullable LinearRow row, boolean withCosts) {
        MutableRow refutation = row == null ? null : bounds.refutation(withCosts ? underLimit(row) : row);
        proof = refutation == null ? proof : refutation;
        return refutation != null;
    }

    private LinearRow underLimit(LinearRow row) {
        return row.withLower(Math.nextDown(row.lower - limit)).named(Row.FROM_LP);
    }

    @Override
    public MutableRow proof() {
        return proof;
    }

    /**
     * Straight after {@link Outcome#OPTIMAL} or {@link Outcome#UNFINISHED}: a proven lower bound on the cost under the
     * trail, which may be negative infinity.
     *
     * @param plainly whether to do without refinement
     */
    public double proveBound(boolean plainly) {
        certifier.load(rows, engine.duals(), true);
        dualRow = certifier.plainRow();
        long before = effort.work();
        if (dualRow == null && !plainly && (double) refinementWork <= REFINEMENT_SHARE * (double) before) {
            dualRow = certifier.refinedRow(false, false);
            refinementWork += effort.work() - before;
            if (dualRow != null) {
                certifier.rely();
            }
        }
        double bound = dualRow == null ? Double.NEGATIVE_INFINITY : bounds.shortfall(dualRow);
        return !Double.isFinite(bound) ? Double.NEGATIVE_INFINITY : program.hasIntegerCost ? Math.ceil(bound) : bound;
    }

    /** After {@link #proveBound}, the row behind it, to keep for {@link #fixByReducedCost}. */
    public @Nullable LinearRow dualRow() {
        return dualRow;
    }

    /** Propagates a {@link #dualRow} under the present limit. The caller propagates next. */
    public void fixByReducedCost(@Nullable LinearRow row) {
        if (row != null && limit < Double.POSITIVE_INFINITY) {
            bounds.apply(underLimit(row));
        }
    }

    /** Whether an open column has been in the way of a proof since the last call. */
    public boolean takeBlocked() {
        return certifier.takeBlocked();
    }

    /** Adds a row that holds for every wanted solution. */
    public void addCut(LinearRow cut) {
        restoreCut(cut);
        countCut(cut.size());
    }

    private void restoreCut(LinearRow cut) {
        lp.addRow(cut);
        rows.add(cut);
        ages.add(0);
    }

    @Override
    protected List<?> rowIdentities() {
        return rows;
    }

    @Override
    protected Runnable rememberCuts() {
        List<LinearRow> cuts = cuts();
        return () -> {
            Set<LinearRow> missing = new LinkedHashSet<>(cuts);
            dropCuts(cut -> !missing.remove(rows.get(program.rows.size() + cut)));
            missing.forEach(this::restoreCut);
        };
    }

    @Override
    public void dropSlackCuts(int minAge, int minCount) {
        if (ages.intStream().filter(age -> age >= minAge).count() >= minCount) {
            dropCuts(cut -> ages.getInt(cut) >= minAge);
        }
    }

    /** Asks once about each cut, by its place among them. */
    private void dropCuts(IntPredicate goes) {
        int first = program.rows.size();
        boolean[] marked = new boolean[rows.size()];
        int kept = 0;
        for (int cut = 0; cut < ages.size(); cut++) {
            marked[first + cut] = goes.test(cut);
            if (!marked[first + cut]) {
                rows.set(first + kept, rows.get(first + cut));
                ages.set(kept++, ages.getInt(cut));
            }
        }
        ages.size(kept);
        rows.subList(first + kept, rows.size()).clear();
        engine.removeRows(marked);
    }

    /** The cuts now in the LP. */
    public List<LinearRow> cuts() {
        return List.copyOf(rows.subList(program.rows.size(), rows.size()));
    }

    /** The LP's rows, the program's first, in the order that multipliers refer to. The list is a view. */
    public List<LinearRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    @Override
    public int cutCount() {
        return ages.size();
    }
}
