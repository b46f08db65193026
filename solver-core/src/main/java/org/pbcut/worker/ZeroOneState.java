package org.pbcut.worker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.LearnedRow;
import org.pbcut.cuts.ZeroOneSeparation;
import org.pbcut.propagation.Propagator;
import org.pbcut.relaxation.BoundProof;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** A worker's state on a 0-1 problem. The tree, conflict-driven search and the core search all stand on this. */
public final class ZeroOneState extends WorkerState {
    private static final double HALF_WORTH_GLUE = 200;
    private static final double GLUE_MEMORY = 50;

    public final ZeroOneExchange exchange;

    private final Problem problem;
    private final int sharedVariables;
    private @Nullable Relaxation relaxation;
    private @Nullable BigInteger limit;
    private long limitSteps = Long.MAX_VALUE;
    private Row cutoff = Row.atLeast(0);
    private int lazyRowsTaken;
    private int fixingsTaken;
    private int fixingsGiven;
    private double meanGlue;

    /**
     * Loads the problem.
     *
     * @param problem the exchange's searched problem, perhaps stated in other rows
     * @param spareVariables room for variables of the worker's own, which are never shared
     */
    public ZeroOneState(
            ZeroOneExchange exchange, Problem problem, int spareVariables, int maxLearnedLength, Effort effort) {
        super(
                exchange,
                Propagator.of(problem, spareVariables, effort),
                problem.variableCount() + spareVariables,
                maxLearnedLength,
                () -> holdingAt(exchange.witness()));
        this.exchange = exchange;
        this.problem = problem;
        sharedVariables = problem.variableCount();
        for (Row row : exchange.inheritedRows()) {
            debugSolution.checkRow(row, "inherited row");
            propagator.addTemporary(row, SHARED_GLUE);
        }
        effort.charge(4 * problem.nonZeros() + 20L * trail.variableCount());
    }

    /** A known solution says nothing of the worker's own variables. */
    static @Nullable IntPredicate holdingAt(boolean @Nullable [] witness) {
        return witness == null
                ? null
                : literal -> Literals.variable(literal) >= witness.length || Literals.isTrue(literal, witness);
    }

    @Override
    public Bound boundOf(int literal) {
        return new Bound(literal, Literals.isPositive(literal) ? 1 : 0);
    }

    @Override
    public int literalFor(Bound bound) {
        return bound.signedColumn();
    }

    @Override
    public boolean isShortOfLiterals() {
        return false;
    }

    @Override
    public String nameOf(int literal) {
        int own = Literals.variable(literal) - sharedVariables;
        return own < 0
                ? exchange.nameOf(literal)
                : (Literals.isPositive(literal) ? "" : "~") + "(counter " + (own + 1) + ")";
    }

    @Override
    public List<Row> givenRows() {
        List<Row> rows = new ArrayList<>(problem.rows());
        rows.add(cutoff);
        for (int index = 0; index < lazyRowsTaken; index++) {
            rows.add(exchange.lazyRow(index).relaxation());
        }
        return rows;
    }

    /** Builds the worker's LP, and keeps it up to date with the limit and the lazy rows from now on. */
    public Relaxation buildLp() {
        exchange.hold(Footprint.LP);
        Relaxation lp = new Relaxation(problem, trail, context.engines(), effort);
        relaxation = lp;
        if (limit != null) {
            lp.setLimit(limitSteps, cutoff);
        }
        for (int index = 0; index < lazyRowsTaken; index++) {
            addToLp(lp, exchange.lazyRow(index));
        }
        return lp;
    }

    /** The separators that the settings allow, for the worker's LP. */
    public ZeroOneSeparation newSeparation(Relaxation lp) {
        return new ZeroOneSeparation(problem, trail, lp, context.settings().disabled(), effort);
    }

    @Override
    protected @Nullable SearchLp builtLp() {
        return relaxation;
    }

    @Override
    public boolean hasCutoff() {
        return limit != null;
    }

    /** The most steps of a wanted solution, as of the last {@link #synchronize}. */
    public long limitSteps() {
        return limitSteps;
    }

    /** The row that says so. */
    public Row cutoff() {
        return cutoff;
    }

    @Override
    public boolean isOutdated() {
        return !Objects.equals(exchange.limit(), limit) || exchange.lazyRowCount() > lazyRowsTaken;
    }

    @Override
    protected boolean hasBoundsToTrade() {
        return exchange.fixingCount() > fixingsTaken || trail.sizeAt(0) > fixingsGiven;
    }

    @Override
    protected void takeBounds() {
        takeCutoffAndLazyRows();
        for (int count = exchange.fixingCount(); fixingsTaken < count; fixingsTaken++) {
            if (!trail.isTrue(exchange.fixing(fixingsTaken))) {
                propagator.add(exchange.fixingRow(fixingsTaken));
            }
        }
    }

    @Override
    protected void giveBounds() {
        for (; fixingsGiven < trail.size(); fixingsGiven++) {
            if (Literals.variable(trail.literal(fixingsGiven)) < sharedVariables) {
                exchange.shareFixing(trail.literal(fixingsGiven), trail.unit(trail.literal(fixingsGiven)));
            }
        }
    }

    private void takeCutoffAndLazyRows() {
        BigInteger latest = exchange.limit();
        if (latest != null && !latest.equals(limit)) {
            limit = latest;
            Objective objective = problem.objective();
            limitSteps = objective.stepsWithin(latest);
            cutoff = problem.cutoff(latest).named(Row.FROM_CUTOFF);
            effort.charge(30L * cutoff.size());
            propagator.setCutoff(cutoff);
            if (!objective.isExact()) {
                propagator.setCutoff(problem.exactCutoff(latest));
            }
            if (relaxation != null) {
                relaxation.setLimit(limitSteps, cutoff);
            }
        }
        for (int count = exchange.lazyRowCount(); lazyRowsTaken < count; lazyRowsTaken++) {
            Inequality lazyRow = exchange.lazyRow(lazyRowsTaken);
            propagator.add(lazyRow);
            if (relaxation != null) {
                addToLp(relaxation, lazyRow);
            }
        }
    }

    private static void addToLp(Relaxation lp, Inequality lazyRow) {
        Row row = lazyRow.relaxation();
        if (!row.isTautology() && !row.isContradiction()) {
            lp.addLazyRow(row);
        }
    }

    /** Reports a bound, in steps, straight after the LP has proven it at the root. */
    public void raiseBound(long steps, Relaxation lp) {
        BoundProof reason = lp.keepBound();
        if (reason != null) {
            exchange.noteBoundInSteps(steps, true, reason::refute);
        }
        exchange.raiseBoundInSteps(steps);
    }

    @Override
    protected void bump(LearnedRow learned) {
        activity.bump(learned.involved());
        meanGlue += (learned.glue() - meanGlue) / GLUE_MEMORY;
    }

    @Override
    protected void share(Row row, int glue) {
        for (int term = 0; term < row.size(); term++) {
            if (Literals.variable(row.literal(term)) >= sharedVariables) {
                return;
            }
        }
        publish(row, List.of(), glue);
    }

    @Override
    protected Row translate(Exchange.SharedRow shared) {
        return shared.row();
    }

    /**
     * From 1 down to 0, how much the learned rows are likely to prune. One that spans thousands of levels, as where each
     * conflict comes from the cutoff, rules out next to nothing.
     */
    public double learningWorth() {
        double excess = meanGlue / HALF_WORTH_GLUE;
        return 1 / (1 + excess * excess);
    }
}
