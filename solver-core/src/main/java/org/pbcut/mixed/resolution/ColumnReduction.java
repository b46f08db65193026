package org.pbcut.mixed.resolution;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.row.Effort;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;

/**
 * The reductions of a reason, carried over from literals to integer columns. Each column is measured from one of its
 * bounds at the root, which makes it a non-negative integer. One that is nearer to its unhelpful end plays the part of a
 * false literal, and any other is complemented. Saturation, division and MIR then weaken the complemented columns that
 * they would weaken as literals. Every other setting keeps them, and rounds by complemented MIR.
 */
final class ColumnReduction {
    /** Fractional coefficients are scaled to so many bits, and rounded up. */
    private static final int BITS = 20;

    private static final double MOST_SIDE = 0x1p50;

    private final Domain domain;
    private final ConflictAnalysis setting;
    private final Effort effort;

    /** The reason as {@code sum c (s - base) >= side}, over signed columns {@code s} that are at least their bases. */
    private final IntArrayList signedColumns = new IntArrayList();

    private final LongArrayList coefficients = new LongArrayList();
    private final DoubleArrayList bases = new DoubleArrayList();
    private long side;

    ColumnReduction(Domain domain, ConflictAnalysis setting, Effort effort) {
        this.domain = domain;
        this.setting = setting;
        this.effort = effort;
    }

    /** A valid row of integers in place of the reason of a pivot column, at a size of the trail; null if there is none. */
    @Nullable
    LinearRow reduce(LinearRow reason, int pivot, int size) {
        effort.charge(20 + 12L * reason.size());
        double scale = reason.integral ? 1 : Math.scalb(1.0, BITS - Math.getExponent(reason.largest()));
        long divisor = (long) Math.ceil(Math.abs(reason.valueOf(pivot)) * scale * (1 + reason.roundoff()));
        if (divisor == 0 || !reason.isCertain() || !measure(reason, scale, pivot, divisor, size)) {
            return null;
        }
        long remainder = Math.floorMod(side - 1, divisor) + 1;
        long uncut = side;
        LongUnaryOperator cut = switch (setting) {
            case SATURATION -> value -> Math.min(value, Math.max(0, uncut));
            case DIVISION -> value -> Integers.ceilDiv(value, divisor);
            default -> value -> Integers.roundMixed(value, divisor, remainder);
        };
        coefficients.replaceAll(cut);
        side = cut.applyAsLong(side);
        return toRow();
    }

    /** Returns false if a column lacks the bound that it needs, or the numbers grow too large. */
    private boolean measure(LinearRow reason, double scale, int pivot, long divisor, int size) {
        signedColumns.clear();
        coefficients.clear();
        bases.clear();
        double rest = reason.lower;
        double magnitude = Math.abs(rest);
        for (int term = 0; term < reason.size(); term++) {
            int column = reason.columns[term];
            int helpful = Literals.of(column, reason.values[term] > 0);
            double weight = Math.abs(reason.values[term]);
            boolean divisible = reason.integral && (long) weight % divisor == 0;
            boolean complemented = column == pivot
                    ? domain.rootLeast(helpful) == Double.NEGATIVE_INFINITY
                    : isNearerToTop(helpful, size);
            int signedColumn = complemented ? Literals.not(helpful) : helpful;
            // Rounding treats a multiple of the divisor alike whatever its sign, so that needs no bound.
            double base = divisible && setting != ConflictAnalysis.SATURATION ? 0 : domain.rootLeast(signedColumn);
            double value = complemented ? -weight : weight;
            rest -= value * base;
            magnitude += Math.abs(value * base);
            if (!complemented || keeps(column, divisible)) {
                signedColumns.add(signedColumn);
                coefficients.add((long) Math.ceil((value + weight * reason.roundoff()) * scale));
                bases.add(base);
            }
        }
        side = (long) Math.ceil((rest - reason.error(magnitude)) * scale);
        return magnitude * scale < MOST_SIDE;
    }

    /** A continuous column can only be weakened, which puts it at its top. */
    private boolean isNearerToTop(int helpful, int size) {
        double top = -domain.leastAt(Literals.not(helpful), size);
        return !domain.program.isInteger(Literals.variable(helpful))
                || -domain.rootLeast(Literals.not(helpful)) - top <= top - domain.rootLeast(helpful);
    }

    /** Whether a complemented column stays in the row. Dropping it weakens it. */
    private boolean keeps(int column, boolean divisible) {
        return domain.program.isInteger(column)
                && switch (setting) {
                    case SATURATION -> false;
                    case DIVISION, MIR -> divisible;
                    default -> true;
                };
    }

    private @Nullable LinearRow toRow() {
        IntArrayList columns = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        double lower = (double) side;
        double magnitude = Math.abs(lower);
        for (int term = 0; term < signedColumns.size(); term++) {
            double value = (double) coefficients.getLong(term);
            if (value != 0) {
                columns.add(Literals.variable(signedColumns.getInt(term)));
                values.add(Literals.isPositive(signedColumns.getInt(term)) ? value : -value);
                lower += value * bases.getDouble(term);
                magnitude += Math.abs(value * bases.getDouble(term));
            }
        }
        return magnitude < LinearRow.EXACT
                ? LinearRow.ofIntegers(columns.toIntArray(), values.toDoubleArray(), lower)
                : null;
    }
}
