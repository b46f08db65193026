package org.pbcut.mixed.worker;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.LearnedRow;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.ZeroOneRows;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.resolution.ColumnResolution;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Technique;
import org.pbcut.propagation.Propagator;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.worker.Bound;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.Footprint;
import org.pbcut.worker.Statistics;
import org.pbcut.worker.WorkerState;

/** A worker's state on a mixed program: the bounds of the columns, and the literals that stand for them. */
public final class MixedState extends WorkerState {
    private static final double INTEGRALITY = 1e-6;

    public final MixedExchange exchange;
    public final FloatProgram program;
    public final BoundPropagator bounds;
    public final Domain domain;
    public final Completion completion;
    public final Leaves leaves;
    public final KnownSolution known;

    private final IntArrayList involved = new IntArrayList();
    private @Nullable MixedRelaxation relaxation;
    private double limit = Double.POSITIVE_INFINITY;
    private long version;
    private long rootChanges;

    /** Loads the program. Activities are by column. */
    public MixedState(MixedExchange exchange, int maxLearnedLength, Effort effort) {
        this(exchange, new Propagator(exchange.program.binaryCount + exchange.literalRoom, effort), maxLearnedLength);
    }

    private MixedState(MixedExchange exchange, Propagator propagator, int maxLearnedLength) {
        this(exchange, propagator, new BoundPropagator(exchange.program, propagator), maxLearnedLength);
    }

    private MixedState(MixedExchange exchange, Propagator propagator, BoundPropagator bounds, int maxLearnedLength) {
        super(
                exchange,
                propagator,
                exchange.program.columnCount,
                maxLearnedLength,
                new KnownSolution(exchange.store, bounds.domain(), propagator.effort())::literals);
        this.exchange = exchange;
        this.bounds = bounds;
        program = exchange.program;
        domain = bounds.domain();
        completion = new Completion(exchange, effort);
        leaves = new Leaves(this);
        known = new KnownSolution(exchange.store, domain, effort);
        ConflictAnalysis setting = context.settings().conflictAnalysis();
        if (context.uses(Technique.COLUMN_RESOLUTION)
                && setting != ConflictAnalysis.NONE
                && setting != ConflictAnalysis.CLAUSAL) {
            bounds.resolveWith(
                    new ColumnResolution(bounds, propagator, context.settings(), maxLearnedLength, known::satisfies));
        }
        effort.charge(4 * program.nonZeros + 10L * trail.variableCount());
    }

    @Override
    public String nameOf(int literal) {
        return domain.literals.nameOf(literal);
    }

    @Override
    public boolean shareColumn(int literal, int other) {
        return domain.literals.signedColumnOf(literal) == Literals.not(domain.literals.signedColumnOf(other));
    }

    @Override
    public List<Row> givenRows() {
        List<Row> rows = new ArrayList<>(domain.indicatorClauses);
        program.rows.forEach(row -> ZeroOneRows.convert(row, program.binaryCount, rows));
        return rows;
    }

    @Override
    public Bound boundOf(int literal) {
        return new Bound(domain.literals.signedColumnOf(literal), domain.literals.boundOf(literal));
    }

    @Override
    public int literalFor(Bound bound) {
        propagator.propagate();
        return domain.literalAtRoot(bound.signedColumn(), bound.value());
    }

    @Override
    public boolean isShortOfLiterals() {
        return domain.literals.isScarce();
    }

    @Override
    protected void share(Row row, int glue) {
        publish(
                row,
                IntStream.range(0, row.size())
                        .mapToObj(term -> boundOf(row.literal(term)))
                        .toList(),
                glue);
    }

    @Override
    protected @Nullable Row translate(Exchange.SharedRow shared) {
        MutableRow own = new MutableRow().reset(shared.row().degree());
        for (int term = 0; term < shared.row().size(); term++) {
            Bound bound = shared.bounds().get(term);
            if (!domain.literals.hasRoomFor(Literals.variable(bound.signedColumn()))) {
                return null;
            }
            own.append(shared.row().coefficient(term), literalFor(bound));
        }
        return own.toRow();
    }

    @Override
    protected @Nullable SearchLp builtLp() {
        return relaxation;
    }

    /** The LP, which is built when it is first asked for. */
    public MixedRelaxation relaxation() {
        if (relaxation == null) {
            exchange.hold(Footprint.LP);
            relaxation = new MixedRelaxation(bounds, context.engines(), exchange.assumed, effort);
            relaxation.setLimit(limit);
        }
        return relaxation;
    }

    /** The highest cost of a wanted solution, as of the last {@link #synchronize}. */
    public double limit() {
        return limit;
    }

    @Override
    public boolean hasCutoff() {
        return limit < Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isOutdated() {
        return exchange.limit() < limit;
    }

    @Override
    protected boolean hasBoundsToTrade() {
        return exchange.version() != version || domain.rootChanges() != rootChanges || bounds.hasLearnedEnough();
    }

    @Override
    protected void takeBounds() {
        if (isOutdated()) {
            limit = exchange.limit();
            bounds.setLimit(limit);
            if (relaxation != null) {
                relaxation.setLimit(limit);
            }
        }
        if (bounds.hasLearnedEnough()) {
            bounds.renewLearned();
        }
        if (propagator.propagate() && hasBoundsToTrade()) {
            version = exchange.trade(domain);
            rootChanges = domain.rootChanges();
            effort.charge(4L * program.columnCount);
        }
    }

    /** They went out in the trade that brought the others'. */
    @Override
    protected void giveBounds() {
        known.checkRoot();
    }

    /** Fills the list with the integer columns that are not nearly whole at a point, and that the bounds leave room to round. */
    public void collectFractional(double[] point, IntArrayList columns) {
        columns.clear();
        for (int column = 0; column < program.integerCount; column++) {
            if (isFractional(point, column)) {
                columns.add(column);
            }
        }
        effort.charge(program.integerCount);
    }

    public boolean isFractional(double[] point, int column) {
        double value = point[column];
        return Math.abs(value - Math.rint(value)) > INTEGRALITY
                && value > domain.lower(column)
                && value < domain.upper(column);
    }

    /** The point at the lower bounds, which is the only one left if all columns are fixed. */
    public double[] lowerBounds() {
        double[] point = new double[program.columnCount];
        Arrays.setAll(point, domain::lower);
        return point;
    }

    /** Whether a point is within the bounds of the integer columns. */
    public boolean agrees(double[] point) {
        effort.charge(program.integerCount);
        for (int column = 0; column < program.integerCount; column++) {
            if (point[column] < domain.lower(column) - INTEGRALITY
                    || point[column] > domain.upper(column) + INTEGRALITY) {
                return false;
            }
        }
        return true;
    }

    /** The literal that rounds a {@linkplain FloatProgram signed column} up from a point where its column is fractional. */
    public int roundingLiteral(int signedColumn, double[] point) {
        double value = point[Literals.variable(signedColumn)];
        return domain.literals.literalFor(signedColumn, Math.ceil(Literals.isPositive(signedColumn) ? value : -value));
    }

    /** A literal that splits an integer column that is not fixed, and holds at the whole value nearest to the given one. */
    public int literalToward(int column, double value) {
        double whole = Math.max(domain.lower(column), Math.min(domain.upper(column), Math.rint(value)));
        return whole > domain.lower(column)
                ? domain.literals.literalFor(Literals.positive(column), whole)
                : domain.literals.literalFor(Literals.negative(column), -whole);
    }

    @Override
    protected void bump(LearnedRow learned) {
        involved.clear();
        for (int index = 0; index < learned.involved().size(); index++) {
            involved.add(Literals.variable(domain.literals.signedColumnOf(
                    Literals.positive(learned.involved().getInt(index)))));
        }
        activity.bump(involved);
    }

    @Override
    protected void addCounters(String worker, Statistics statistics) {
        super.addCounters(worker, statistics);
        statistics.count(worker + ".boundLiterals", domain.literals.count() - program.binaryCount);
    }
}
