package org.pbcut.mixed.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.Aggregate;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.exact.PreciseVector;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * Makes a valid row of an LP's multipliers {@code y}. With the costs it reads {@code (y A - c) x + cost >= y b}, and
 * without them {@code y A x >= y b}.
 *
 * <p>A column that is open at the end that its coefficient needs spoils the proof, even if that coefficient is only a
 * rounding error. So the multipliers are {@linkplain RefinedSum refined}. A coefficient that stays leaves no proof. One that
 * goes toward zero is made zero in rationals, within a share of the work, or else is covered by an assumed bound.
 */
final class Certifier {
    private static final double LEAST_MULTIPLIER = 1e-100;
    private static final long FREE_EXACT_WORK = 4_000_000;
    private static final double EXACT_SHARE = 0.1;

    private final Domain domain;
    private final FloatProgram program;
    private final AssumedBounds assumed;
    private final Effort effort;
    private final Aggregate sum;
    private final List<LinearRow> rows = new ArrayList<>();
    private final DoubleArrayList multipliers = new DoubleArrayList();
    private boolean withCosts;
    private boolean blocked;
    private boolean wasBlocked;
    private long exactWork;

    /** The columns whose bounds the last refined row takes for granted. */
    private final BitSet assumptions = new BitSet();

    Certifier(Domain domain, AssumedBounds assumed, Effort effort) {
        this.domain = domain;
        this.assumed = assumed;
        this.effort = effort;
        program = domain.program;
        sum = new Aggregate(domain);
    }

    /** Whether a multiplier is of a size to compute with, and stands for a side that the row has. */
    static boolean isUsable(double multiplier, LinearRow row) {
        return Math.abs(multiplier) > LEAST_MULTIPLIER
                && Math.abs(multiplier) < 1 / LEAST_MULTIPLIER
                && Double.isFinite(multiplier > 0 ? row.lower : row.upper);
    }

    /** Sums the rows in floating point, for the methods below. */
    void load(List<LinearRow> lpRows, double[] signed, boolean costs) {
        withCosts = costs;
        rows.clear();
        multipliers.clear();
        sum.clear();
        assumptions.clear();
        for (int index = 0; index < lpRows.size(); index++) {
            if (signed[index] != 0 && isUsable(signed[index], lpRows.get(index))) {
                LinearRow row = lpRows.get(index);
                rows.add(row);
                multipliers.add(signed[index]);
                sum.add(signed[index], row, signed[index] > 0 ? row.lower : row.upper);
                effort.charge(2L * row.size());
            }
        }
        if (costs) {
            sum.add(1, program.negatedCost, 0);
        }
        blocked = hasOpenColumn();
        effort.charge(lpRows.size() + 4L * sum.size());
    }

    private boolean hasOpenColumn() {
        for (int term = 0; term < sum.size(); term++) {
            if (sum.column(term) >= program.binaryCount && sum.isOpen(sum.column(term))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an open column has been in the way since the last call. */
    boolean takeBlocked() {
        boolean was = wasBlocked;
        wasBlocked = false;
        return was;
    }

    /** The row from floating point alone, if no open column is in its way. It comes before {@link #refinedRow}. */
    @Nullable
    LinearRow plainRow() {
        wasBlocked |= blocked;
        return blocked ? null : sum.toProof();
    }

    /**
     * The row of refined multipliers, or null if an open column stays in its way. Whoever uses it calls {@link #rely}.
     *
     * @param urgent whether rationals may take as much work as all the rest has, where no bound may be assumed
     * @param sharp whether to give up the terms of continuous columns for the last digits of the side
     */
    @Nullable
    LinearRow refinedRow(boolean urgent, boolean sharp) {
        RefinedSum refined = new RefinedSum(program, rows, multipliers.elements(), withCosts, effort);
        PreciseVector precise = refined.sum;
        refined.refine(
                column -> column >= program.binaryCount && !domain.isFixed(column),
                column -> isInTheWay(precise, column));
        effort.count("proofs.refined", 1);
        BitSet vanished = new BitSet();
        boolean needed = false;
        for (int column = program.binaryCount; column < program.columnCount; column++) {
            boolean inTheWay = isInTheWay(precise, column);
            if (inTheWay && !refined.hasVanished(column)) {
                return null;
            }
            needed |= inTheWay;
            vanished.set(column, refined.hasVanished(column) && (inTheWay || isOpen(column)));
        }
        if (needed) {
            cancelExactly(refined, vanished, urgent && !assumed.isAllowed());
        }
        return toRow(precise, vanished, sharp);
    }

    private boolean isOpen(int column) {
        return domain.upper(column) - domain.lower(column) == Double.POSITIVE_INFINITY;
    }

    /** Whether a column could make up for any violation, for all that is known of its coefficient. */
    private boolean isInTheWay(PreciseVector precise, int column) {
        double value = precise.high(column);
        double error = 2 * precise.error(column);
        boolean freeAtRoot = domain.rootLeast(Literals.positive(column)) == Double.NEGATIVE_INFINITY
                && domain.rootLeast(Literals.negative(column)) == Double.NEGATIVE_INFINITY;
        return (value + error > 0 && domain.upper(column) == Double.POSITIVE_INFINITY)
                || (value - error < 0 && domain.lower(column) == Double.NEGATIVE_INFINITY)
                || (freeAtRoot && error > Aggregate.MOST_UNCERTAINTY / 2 * Math.abs(value));
    }

    private void cancelExactly(RefinedSum refined, BitSet columns, boolean urgent) {
        long before = effort.work();
        long budget = FREE_EXACT_WORK + (long) ((urgent ? 1 : EXACT_SHARE) * (double) (before - exactWork)) - exactWork;
        if (budget >= Math.max(FREE_EXACT_WORK, exactWork / 4) / 2 || exactWork <= FREE_EXACT_WORK) {
            effort.count("proofs.exact", refined.cancelExactly(columns, budget) ? 1 : 0);
            exactWork += effort.work() - before;
        }
    }

    private @Nullable LinearRow toRow(PreciseVector precise, BitSet vanished, boolean sharp) {
        int side = program.columnCount;
        double doubt = 0;
        sum.clear();
        for (int column = 0; column < side; column++) {
            double value = precise.high(column);
            double error = precise.error(column);
            int limiting = Literals.of(column, value < 0);
            double top = -domain.rootLeast(limiting);
            if (value == 0 && error == 0) {
                continue;
            }
            if (isInTheWay(precise, column)) {
                if (!assumed.isAllowed() || !vanished.get(column)) {
                    return null;
                }
                assumptions.set(column);
                doubt += (Math.abs(value) + error) * AssumedBounds.MAGNITUDE;
            } else if (sharp && domain.isImplied(limiting) && Double.isFinite(top) && Math.abs(value) > 2 * error) {
                precise.addProduct(side, value, precise.low(column), value > 0 ? -top : top, 0);
                doubt += error * Math.abs(top);
            } else {
                sum.addTerm(value, column);
                sum.addError(column, error);
            }
        }
        effort.charge(6L * side);
        sum.addToSide(precise.high(side));
        sum.addToSide(-2 * (doubt + precise.error(side)));
        return hasOpenColumn() ? null : sum.toProof();
    }

    /** Takes note that something rests on the last row. */
    void rely() {
        assumptions.stream().forEach(assumed::add);
    }
}
