package org.pbcut.mixed.resolution;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.domain.ZeroOneRows;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Resolves a violated row with the reasons of its bounds so that whole columns cancel, and not only their literals (Mexi
 * et al., "Cut-based Conflict Analysis in Mixed Integer Programming").
 *
 * <p>It goes back along the trail until the row would have bounded an integer column at an earlier level, or until a step
 * fails: a general integer may leave no sum that is still violated. Every sum is a valid row, and one is taken only if it
 * is proved violated. The analysis over literals goes on from the last.
 */
public final class ColumnResolution implements BoundPropagator.Resolver {
    /** Each bound that is passed costs the length of the row. */
    private static final int MOST_BOUNDS = 60;

    private static final int MOST_CONTINUOUS_IN_A_REASON = 5;

    private final BoundPropagator bounds;
    private final Domain domain;
    private final Propagator propagator;
    private final Trail trail;
    private final Effort effort;
    private final int maxLength;
    private final boolean resolvesProofs;
    private final boolean namesSums;
    private final Predicate<LinearRow> sparesKnownSolution;
    private final ColumnSum sum;
    private final ColumnReduction reduction;
    private final MutableRow pooled = new MutableRow();

    /** The predicate is false for a row that cuts off the known solution of the checking mode. */
    public ColumnResolution(
            BoundPropagator bounds,
            Propagator propagator,
            Settings settings,
            int maxLength,
            Predicate<LinearRow> sparesKnownSolution) {
        this.bounds = bounds;
        this.propagator = propagator;
        this.maxLength = maxLength;
        this.sparesKnownSolution = sparesKnownSolution;
        domain = bounds.domain();
        trail = propagator.trail();
        effort = propagator.effort();
        resolvesProofs = settings.resolvesLpConflicts();
        namesSums = settings.tracedConflicts() > 0;
        sum = new ColumnSum(domain, effort);
        reduction = new ColumnReduction(domain, settings.conflictAnalysis(), effort);
    }

    @Override
    public BoundPropagator.@Nullable Violated resolve(LinearRow conflict, int direction, boolean isProof) {
        if (conflict.size() > maxLength || (isProof && !resolvesProofs)) {
            return null;
        }
        LinearRow first = conflict.half(direction).named(isProof ? Row.FROM_LP : null);
        LinearRow row = first;
        int size = trail.size();
        if (!isViolated(row, size)) {
            return null;
        }
        for (int passed = 0; passed < MOST_BOUNDS; passed++) {
            int pivot = lastCause(row, size, column -> true);
            LinearRow next = pivot == Literals.NONE ? null : pass(row, pivot);
            if (next == null) {
                break;
            }
            row = next;
            size = trail.positionOf(pivot);
        }
        if ((isProof || !row.equals(first)) && Arrays.stream(row.columns).anyMatch(this::isNotBinary)) {
            bounds.learn(row);
        }
        return row.equals(first) ? null : new BoundPropagator.Violated(row, size);
    }

    private boolean isNotBinary(int column) {
        return column >= domain.program.binaryCount;
    }

    /** A row that is violated before the pivot was assigned, or null if the analysis is to end here. */
    private @Nullable LinearRow pass(LinearRow row, int pivot) {
        int position = trail.positionOf(pivot);
        if (isViolated(row, position)) {
            return row;
        }
        LinearRow reason = isAsserting(row, trail.sizeAt(trail.levelOf(pivot) - 1)) ? null : reasonOf(pivot);
        if (reason == null) {
            return null;
        }
        LinearRow resolvent = resolve(row, reason, pivot);
        if (resolvent != null && !isViolated(resolvent, position) && domain.program.isInteger(columnOf(pivot))) {
            LinearRow ofIntegers = withoutContinuous(reason, position);
            LinearRow reduced = reduction.reduce(ofIntegers, columnOf(pivot), position);
            effort.count("columns.reductions", 1);
            resolvent = reduced == null
                    ? null
                    : resolve(row, checked(reduced.named(ofIntegers.name), reason, pivot), pivot);
        }
        boolean taken = resolvent != null && resolvent.size() <= maxLength && isViolated(resolvent, position);
        effort.count(taken ? "columns.resolved" : "columns.failed", 1);
        return taken ? resolvent : null;
    }

    /** Rounding needs a reason of integers, so the continuous columns with implied bounds are resolved out of it first. */
    private LinearRow withoutContinuous(LinearRow reason, int size) {
        LinearRow row = reason;
        for (int count = 0; count < MOST_CONTINUOUS_IN_A_REASON && !row.integral; count++) {
            int cause = lastCause(row, size, column -> !domain.program.isInteger(column));
            LinearRow causeReason = cause == Literals.NONE ? null : reasonOf(cause);
            LinearRow next = causeReason == null ? null : resolve(row, causeReason, cause);
            if (next == null) {
                break;
            }
            row = next;
        }
        return row;
    }

    private @Nullable LinearRow resolve(LinearRow row, LinearRow reason, int pivot) {
        LinearRow resolvent = sum.cancel(row, reason, columnOf(pivot));
        if (resolvent == null) {
            return null;
        }
        return checked(resolvent, reason, pivot).named(namesSums ? nameOfSum(row, reason) : null);
    }

    private static String nameOfSum(LinearRow row, LinearRow reason) {
        return nameOf(row) + " + " + nameOf(reason);
    }

    /** Only the pool's rows over binaries may lack a name. */
    private static String nameOf(LinearRow row) {
        return Objects.requireNonNullElse(row.name, "(a row of binaries)");
    }

    private LinearRow checked(LinearRow derived, LinearRow reason, int pivot) {
        if (!sparesKnownSolution.test(derived)) {
            throw new FailedAudit("resolving over the column of " + domain.literals.nameOf(pivot)
                    + ", a row derived from its reason " + nameOf(reason)
                    + " cuts off the known solution");
        }
        return derived;
    }

    private int columnOf(int literal) {
        return Literals.variable(domain.literals.signedColumnOf(literal));
    }

    /** The reason of a literal as a row over columns, or null if it has none of that kind. */
    private @Nullable LinearRow reasonOf(int literal) {
        LinearRow own = bounds.rowThatImplied(literal);
        if (own != null || trail.isDecision(literal) || isNotBinary(Literals.variable(literal))) {
            return own;
        }
        propagator.reasons().loadReason(literal, pooled);
        boolean usable = pooled.size() <= maxLength
                && pooled.total() < LinearRow.EXACT
                && IntStream.range(0, pooled.size())
                        .noneMatch(term -> isNotBinary(Literals.variable(pooled.literal(term))));
        return usable ? ZeroOneRows.toExact(pooled.toRow()) : null;
    }

    /** The latest literal, among the first so many, that keeps one of the chosen columns from helping the row. */
    private int lastCause(LinearRow row, int size, IntPredicate chosen) {
        int last = Literals.NONE;
        for (int term = 0; term < row.size(); term++) {
            int cause = chosen.test(row.columns[term])
                    ? domain.causeAt(Literals.of(row.columns[term], row.values[term] < 0), size)
                    : Literals.NONE;
            if (cause != Literals.NONE && (last == Literals.NONE || trail.positionOf(cause) > trail.positionOf(last))) {
                last = cause;
            }
        }
        effort.charge(2L * row.size());
        return last;
    }

    private boolean isViolated(LinearRow row, int size) {
        return slack(row, size) < 0;
    }

    /** An upper bound on how far the sum can exceed the side, under the first so many literals. */
    private double slack(LinearRow row, int size) {
        double most = 0;
        double magnitude = Math.abs(row.lower);
        for (int term = 0; term < row.size(); term++) {
            double product = Math.abs(row.values[term])
                    * -domain.leastAt(Literals.of(row.columns[term], row.values[term] < 0), size);
            most += product;
            magnitude += Math.abs(product);
        }
        effort.charge(4L + 3L * row.size());
        return most - row.lower + row.error(magnitude);
    }

    private boolean isAsserting(LinearRow row, int size) {
        double slack = slack(row, size);
        for (int term = 0; term < row.size(); term++) {
            int column = row.columns[term];
            double range =
                    -domain.leastAt(Literals.negative(column), size) - domain.leastAt(Literals.positive(column), size);
            if (domain.program.isInteger(column) && Math.abs(row.values[term]) * range > slack) {
                return true;
            }
        }
        return false;
    }
}
