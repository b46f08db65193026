package org.pbcut.mixed.worker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.lp.AssumedBounds;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.row.Literals;
import org.pbcut.tuning.ProblemKind;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchContext;

/** The exchange on a mixed program: its store, and the bounds and cuts at the root. Thread-safe. */
public final class MixedExchange extends Exchange {
    public final FloatProgram program;
    public final ProgramStore store;
    public final AssumedBounds assumed;

    /** How many bound literals a worker may make. */
    public final int literalRoom;

    private final double[] rootLeast;
    private volatile long version;
    private volatile List<LinearRow> rootCuts = List.of();
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private @Nullable BigDecimal limitValue;
    private double limit = Double.POSITIVE_INFINITY;
    private double @Nullable [] guide;

    public MixedExchange(
            SearchContext context, FloatProgram program, ProgramStore store, AssumedBounds assumed, int literalRoom) {
        super(context, ProblemKind.MIXED);
        this.literalRoom = literalRoom;
        this.program = program;
        this.store = store;
        this.assumed = assumed;
        rootLeast = new double[2 * program.columnCount];
        Arrays.setAll(rootLeast, program::least);
    }

    /** An upper bound on the cost of every wanted solution; infinite while any will do. */
    public synchronized double limit() {
        BigDecimal latest = store.limit();
        if (latest != null && (limitValue == null || latest.compareTo(limitValue) != 0)) {
            limitValue = latest;
            limit = program.costWithin(latest);
            guide = null;
        }
        return limit;
    }

    @Override
    public long nonZeros() {
        return program.nonZeros;
    }

    @Override
    protected int constraintCount() {
        return program.rows.size();
    }

    @Override
    public int columnCount() {
        return program.columnCount;
    }

    @Override
    public int integerCount() {
        return program.integerCount;
    }

    @Override
    public boolean hasObjective() {
        return program.negatedCost.size() > 0;
    }

    /** The cuts that were in the first tree's LP when its root was done; none before. */
    public List<LinearRow> rootCuts() {
        return rootCuts;
    }

    public void publishRootCuts(List<LinearRow> cuts) {
        rootCuts = cuts;
        hints.publishRootDone();
    }

    @Override
    public boolean hasLimit() {
        return limit() < Double.POSITIVE_INFINITY;
    }

    @Override
    public int @Nullable [] priorities() {
        return store.priorities();
    }

    /** See {@link ProgramStore#guide}. */
    public synchronized double @Nullable [] guide() {
        limit();
        BigDecimal[] exact = guide == null ? store.guide() : null;
        if (exact != null) {
            guide = Arrays.stream(exact).mapToDouble(BigDecimal::doubleValue).toArray();
        }
        return guide;
    }

    /** Takes note that every wanted solution has at least this cost. */
    public void raiseBound(double cost) {
        if (cost == Double.POSITIVE_INFINITY) {
            refute();
        } else if (cost > bound) {
            synchronized (this) {
                bound = Math.max(bound, cost);
            }
            // Past the limit, it would say nothing of the solutions that are no longer wanted.
            store.raiseBound(program.leastValue(Math.min(cost, limit())));
        }
    }

    /** Takes note that a part with at least this cost is left unproved. */
    void setAside(double cost) {
        double least = Math.max(cost, bound);
        store.setAside(least == Double.NEGATIVE_INFINITY ? null : program.leastValue(least));
    }

    public double bound() {
        return bound;
    }

    @Override
    protected boolean isBoundPastLimit() {
        return bound > limit();
    }

    /** Counts up whenever a shared bound changes. */
    long version() {
        return version;
    }

    /** Gives the domain, which is at its root, the others' bounds and takes its own. Returns the version then. */
    synchronized long trade(Domain domain) {
        boolean changed = false;
        for (int signedColumn = 0; signedColumn < rootLeast.length; signedColumn++) {
            domain.tightenAtRoot(signedColumn, rootLeast[signedColumn]);
            changed |= domain.rootLeast(signedColumn) > rootLeast[signedColumn];
            rootLeast[signedColumn] = Math.max(rootLeast[signedColumn], domain.rootLeast(signedColumn));
        }
        long latest = version + (changed ? 1 : 0);
        version = latest;
        return latest;
    }

    /** The program's columns, the integer ones within the bounds that hold for every wanted solution. */
    public synchronized List<Column> columnsAtRoot() {
        List<Column> columns = new ArrayList<>(program.program.columns());
        for (int index = 0; index < program.integerCount; index++) {
            columns.set(
                    index,
                    within(
                            columns.get(index),
                            rootLeast[Literals.positive(index)],
                            -rootLeast[Literals.negative(index)]));
        }
        return columns;
    }

    static Column within(Column column, double lower, double upper) {
        return column.between(
                Double.isFinite(lower) ? Numbers.exactly(lower) : column.lower(),
                Double.isFinite(upper) ? Numbers.exactly(upper) : column.upper());
    }
}
