package org.pbcut.mixed.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.propagation.Extension;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Propagates bounds through the rows that have a column that is not binary; the others are in the pool. Every bound is
 * weakened by the error of its computation, and goes on the trail as a literal whose reason is built on demand.
 *
 * <p>Two rows can raise each other's bounds by one for ever. So after a few steps at one level, only long steps count.
 */
public final class BoundPropagator implements Extension {
    /** A valid row whose lower side fails under the first so many literals of the trail. */
    public record Violated(LinearRow row, int size) {}

    /** Has the first turn at a conflict above the root. */
    public interface Resolver {
        /** A better row to analyse than this direction of a violated one, which may be an LP's proof; or null. */
        @Nullable
        Violated resolve(LinearRow conflict, int direction, boolean isProof);
    }

    private static final int FREE_STEPS = 4;
    private static final int MOST_STEPS = 30;
    private static final double LONG_STEP = 0.1;
    /** A longer row makes a long reason, which is worth it only for a step of the share below. */
    private static final int SHORT_ROW = 8;

    private static final double LONG_ROW_STEP = 0.5;
    private static final double LEAST_CONTINUOUS_STEP = 0.02;
    /** A longer row bounds a continuous column only if that has no bound yet. */
    private static final int LONGEST_FOR_CONTINUOUS = 100;
    /** A continuous bound is rounded down to this many bits, so that near ones share a literal. */
    private static final int GRID_BITS = 26;

    private static final double LARGEST_BOUND = 1e13;

    /** How far rows may push a column toward its open end. Beyond that they would leave the LP no digits. */
    private static final double LARGEST_PUSH = 1e9;

    private final FloatProgram program;
    private final Propagator propagator;
    private final Trail trail;
    private final Effort effort;
    private final Domain domain;
    private final LiteralRows literalRows;
    private final RowQueue queue;
    private final LearnedColumnRows learned;
    private @Nullable Resolver resolver;
    /** By variable, the row that implied its literal on the trail, if one did, and in which direction. */
    private final @Nullable LinearRow[] reasonRows;

    private final byte[] reasonDirections;
    /** By signed column, how often it moved within the stretch of propagation that it last moved in. */
    private final int[] steps;

    private final long[] stretches;
    private long stretch;
    private int level;
    /** What the last scan found: the slack less the most that one column can use up of it. */
    private double room;

    /**
     * Loads a program into a propagator that is still empty.
     *
     * @param propagator has a variable for each binary, and room for bound literals
     */
    public BoundPropagator(FloatProgram program, Propagator propagator) {
        this.program = program;
        this.propagator = propagator;
        trail = propagator.trail();
        effort = propagator.effort();
        List<LinearRow> rows = new ArrayList<>();
        List<Row> pooled = new ArrayList<>();
        for (LinearRow row : program.rows) {
            if (!ZeroOneRows.convert(row, program.binaryCount, pooled)) {
                rows.add(row);
            }
        }
        rows.add(program.negatedCost.withLower(-Double.MAX_VALUE).named(Row.FROM_CUTOFF));
        queue = new RowQueue(rows, program.columnCount, effort);
        learned = new LearnedColumnRows(program.columnCount, effort);
        domain = new Domain(program, propagator, this::moved);
        literalRows = new LiteralRows(domain, trail, effort);
        reasonRows = new LinearRow[trail.variableCount()];
        reasonDirections = new byte[reasonRows.length];
        steps = new int[2 * program.columnCount];
        stretches = new long[steps.length];
        for (Row row : pooled) {
            propagator.add(row);
        }
        propagator.extend(this);
    }

    private void moved(int signedColumn, double rise) {
        queue.moved(signedColumn, rise);
        RowQueue further = learned.queue();
        if (further != null) {
            further.moved(signedColumn, rise);
        }
    }

    public void resolveWith(Resolver first) {
        resolver = first;
    }

    /** Keeps a valid row for a while, which propagates from the next {@link #renewLearned} on. */
    public void learn(LinearRow row) {
        learned.add(row.named("(learned over columns)"));
        effort.count("columns.learned", 1);
    }

    public boolean hasLearnedEnough() {
        return learned.isDueForRenewal();
    }

    /** At the root. The caller propagates. */
    public void renewLearned() {
        learned.renew();
    }

    /** The side of a row, as a lower side, by which this propagator implied a true literal; null if it did not. */
    public @Nullable LinearRow rowThatImplied(int literal) {
        LinearRow row = reasonRows[Literals.variable(literal)];
        return row == null ? null : row.half(reasonDirections[Literals.variable(literal)]);
    }

    public Domain domain() {
        return domain;
    }

    /** At the root: from now on only solutions of at most this cost are wanted. The caller propagates. */
    public void setLimit(double cost) {
        queue.replaceLast(program.negatedCost.withLower(-cost).named(Row.FROM_CUTOFF));
        stretch++;
    }

    @Override
    public boolean propagate() {
        if (trail.level() != level) {
            level = trail.level();
            stretch++;
        }
        domain.follow();
        for (int half = queue.poll(); half >= 0; half = queue.poll()) {
            boolean changed = scan(queue.row(half), RowQueue.direction(half), true);
            queue.setRoom(half, room);
            if (changed) {
                return true;
            }
        }
        RowQueue further = learned.queue();
        return further != null && propagateLearned(further);
    }

    private boolean propagateLearned(RowQueue further) {
        for (int half = further.poll(); half >= 0; half = further.poll()) {
            boolean changed = scan(further.row(half), 1, false);
            further.setRoom(half, room);
            if (changed) {
                learned.noteUse(half);
                return true;
            }
        }
        return false;
    }

    @Override
    public void undo(int size) {
        for (int position = size; position < trail.size(); position++) {
            reasonRows[Literals.variable(trail.literal(position))] = null;
        }
        RowQueue further = learned.queue();
        if (further != null) {
            further.clear();
        }
        domain.undo(size);
        queue.clear();
        level = -1;
    }

    @Override
    public Row reasonOf(int literal) {
        int variable = Literals.variable(literal);
        return literalRows.reason(Objects.requireNonNull(reasonRows[variable]), reasonDirections[variable], literal);
    }

    /** Propagates once a valid row that is not kept, on a fully propagated trail. The caller propagates next. */
    public void apply(LinearRow row) {
        stretch++;
        scan(row, 1, trail.level() == 0);
    }

    /** A violated row over literals, which is reused, if this valid row provably fails under the present bounds. */
    public @Nullable MutableRow refutation(LinearRow row) {
        MutableRow plain = literalRows.proof(row, trail.size());
        Violated better = plain == null ? null : resolve(row, 1, true);
        return better == null ? plain : literalRows.proof(better.row, better.size);
    }

    private @Nullable Violated resolve(LinearRow row, int direction, boolean isProof) {
        return resolver == null || trail.level() == 0 ? null : resolver.resolve(row, direction, isProof);
    }

    /** A proven lower bound on how far the row's sum falls short of its lower side, under the present bounds. */
    public double shortfall(LinearRow row) {
        double most = 0;
        double magnitude = Math.abs(row.lower);
        for (int term = 0; term < row.size(); term++) {
            double product =
                    Math.abs(row.values[term]) * -domain.least[Literals.of(row.columns[term], row.values[term] < 0)];
            most += product;
            magnitude += Math.abs(product);
        }
        effort.charge(2L * row.size());
        return row.lower - most - row.error(magnitude);
    }

    /** Returns whether it changed a bound or found the row violated. */
    private boolean scan(LinearRow row, int direction, boolean onContinuous) {
        double[] least = domain.least;
        double most = 0;
        double magnitude = Math.abs(row.side(direction));
        int open = -1;
        room = Double.NEGATIVE_INFINITY;
        for (int term = 0; term < row.size(); term++) {
            double value = direction * row.values[term];
            double product = Math.abs(value) * -least[Literals.of(row.columns[term], value < 0)];
            if (product != Double.POSITIVE_INFINITY) {
                most += product;
                magnitude += Math.abs(product);
            } else if (open < 0) {
                open = term;
            } else {
                effort.charge(8L + term);
                return false;
            }
        }
        effort.charge(8L + 3L * row.size());
        double error = row.error(magnitude);
        double slack = most - row.side(direction) + error + row.allowance;
        slack += error == 0 && row.integral ? 0 : row.relativeError * Math.abs(slack);
        if (open >= 0) {
            int signedColumn = Literals.of(row.columns[open], direction * row.values[open] > 0);
            return (onContinuous || program.isInteger(row.columns[open]))
                    && raise(signedColumn, 0, slack / Math.abs(row.values[open]), row, direction);
        }
        if (slack < 0) {
            Violated better = resolve(row, direction, false);
            propagator.violate(
                    better == null
                            ? literalRows.conflict(row, direction, trail.size())
                            : literalRows.conflict(better.row, 1, better.size));
            return true;
        }
        return raiseAll(row, direction, slack, onContinuous);
    }

    private boolean raiseAll(LinearRow row, int direction, double slack, boolean onContinuous) {
        double[] least = domain.least;
        double[] rootLeast = domain.rootLeast;
        boolean isShort = row.size() <= LONGEST_FOR_CONTINUOUS || trail.level() == 0;
        boolean changed = false;
        double widest = 0;
        for (int term = 0; term < row.size(); term++) {
            double weight = Math.abs(row.values[term]);
            int signedColumn = Literals.of(row.columns[term], direction * row.values[term] > 0);
            double rootSpan = weight * -(rootLeast[signedColumn] + rootLeast[Literals.not(signedColumn)]);
            if (program.isInteger(row.columns[term])
                    || (onContinuous && (isShort || rootSpan == Double.POSITIVE_INFINITY))) {
                widest = rootSpan > widest ? rootSpan : widest;
                double top = -least[Literals.not(signedColumn)];
                if (weight * (top - least[signedColumn]) > slack) {
                    changed |= raise(signedColumn, top, slack / weight, row, direction);
                }
            }
        }
        room = slack - widest;
        return changed;
    }

    /** Takes it that a signed column is at most a distance below a value, and returns whether that was worth a change. */
    private boolean raise(int signedColumn, double value, double distance, LinearRow row, int direction) {
        int column = Literals.variable(signedColumn);
        double bound = program.isInteger(column) ? value - Math.floor(distance) : onGrid(value, distance);
        if (column >= program.binaryCount && !isWorthwhile(signedColumn, bound, row)) {
            return false;
        }
        if (trail.level() == 0) {
            domain.tightenAtRoot(signedColumn, bound);
            return true;
        }
        int literal = domain.literals.hasRoomFor(column)
                ? domain.literals.literalFor(signedColumn, bound)
                : domain.literals.impliedBy(signedColumn, bound);
        if (literal == Literals.NONE || !trail.isFree(literal)) {
            return false;
        }
        reasonRows[Literals.variable(literal)] = row;
        reasonDirections[Literals.variable(literal)] = (byte) direction;
        propagator.implyLazily(literal);
        return true;
    }

    /** Strictly below {@code value - distance}, whatever the rounding. */
    private static double onGrid(double value, double distance) {
        double bound = value - distance - 4 * LinearRow.ROUNDOFF * (Math.abs(value) + Math.abs(distance));
        double step = Math.scalb(1.0, Math.max(0, Math.getExponent(bound)) - GRID_BITS);
        return (Math.ceil(bound / step) - 1) * step;
    }

    private boolean isWorthwhile(int signedColumn, double bound, LinearRow row) {
        double former = domain.least[signedColumn];
        boolean open = domain.least[Literals.not(signedColumn)] == Double.NEGATIVE_INFINITY;
        if (!(bound > former && bound > -LARGEST_BOUND && bound < (open ? LARGEST_PUSH : LARGEST_BOUND))) {
            return false;
        }
        int taken = stretches[signedColumn] == stretch ? steps[signedColumn] : 0;
        double width =
                Math.min(-domain.least[Literals.not(signedColumn)] - former, Math.max(1, Math.abs(former)) / LONG_STEP);
        double share = taken >= FREE_STEPS
                ? LONG_STEP
                : program.isInteger(Literals.variable(signedColumn)) ? 0 : LEAST_CONTINUOUS_STEP;
        share = row.size() > SHORT_ROW && trail.level() > 0 ? LONG_ROW_STEP : share;
        if (former > Double.NEGATIVE_INFINITY && (taken >= MOST_STEPS || bound - former < share * width)) {
            return false;
        }
        stretches[signedColumn] = stretch;
        steps[signedColumn] = taken + 1;
        return true;
    }
}
