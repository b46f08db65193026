package org.pbcut.mixed.domain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Literals;

/**
 * A sum of multiples of rows in floating point, with a bound on the error of each of its numbers. It stands for the exact
 * sum, {@code sum t_j x_j >= b}, and {@link #toRow} makes a valid row of it by charging the errors to the bounds at the root
 * (Cook, Dash, Fukasawa and Goycoolea, "Numerically safe Gomory mixed-integer cuts").
 */
public final class Aggregate {
    /** A free column may keep a coefficient that is known to within this share. */
    public static final double MOST_UNCERTAINTY = 1e-10;

    private final Domain domain;
    private final double[] values;
    /** In units of roundoff. */
    private final double[] errors;

    private final boolean[] listed;
    private final int[] columns;
    private int size;
    private double side;
    private double sideError;

    public Aggregate(Domain domain) {
        this.domain = domain;
        values = new double[domain.program.columnCount];
        errors = new double[values.length];
        listed = new boolean[values.length];
        columns = new int[values.length];
    }

    public void clear() {
        for (int term = 0; term < size; term++) {
            values[columns[term]] = 0;
            errors[columns[term]] = 0;
            listed[columns[term]] = false;
        }
        size = 0;
        side = 0;
        sideError = 0;
    }

    public void copyFrom(Aggregate other) {
        clear();
        for (; size < other.size; size++) {
            int column = other.columns[size];
            columns[size] = column;
            listed[column] = true;
            values[column] = other.values[column];
            errors[column] = other.errors[column];
        }
        side = other.side;
        sideError = other.sideError;
    }

    /** Adds a multiple of a row's sum to the left, and of the given side of it to the right. */
    public void add(double multiplier, LinearRow row, double rowSide) {
        for (int term = 0; term < row.size(); term++) {
            addTerm(multiplier * row.values[term], row.columns[term]);
        }
        addToSide(multiplier * rowSide);
    }

    /** The amount may be a rounded product, of which one factor is rounded too. */
    public void addTerm(double amount, int column) {
        if (!listed[column]) {
            listed[column] = true;
            columns[size++] = column;
        }
        values[column] += amount;
        errors[column] += 2 * Math.abs(amount) + Math.abs(values[column]);
    }

    /** Like {@link #addTerm}, on the right. */
    public void addToSide(double amount) {
        side += amount;
        sideError += 2 * Math.abs(amount) + Math.abs(side);
    }

    /** The number of columns in the sum; some may have cancelled. */
    public int size() {
        return size;
    }

    /** Whether a column is among them. */
    public boolean has(int column) {
        return listed[column];
    }

    public int column(int term) {
        return columns[term];
    }

    public double value(int column) {
        return values[column];
    }

    public double error(int column) {
        return LinearRow.ROUNDOFF * errors[column];
    }

    public double side() {
        return side;
    }

    public double sideError() {
        return LinearRow.ROUNDOFF * sideError;
    }

    /** Whether a column could make up for any violation, for all that is known of its coefficient and present bounds. */
    public boolean isOpen(int column) {
        double error = 2 * error(column);
        return (values[column] + error > 0 && domain.upper(column) == Double.POSITIVE_INFINITY)
                || (values[column] - error < 0 && domain.lower(column) == Double.NEGATIVE_INFINITY)
                || (isFree(column) && error > MOST_UNCERTAINTY * Math.abs(values[column]));
    }

    private boolean isFree(int column) {
        return domain.rootLeast[Literals.positive(column)] == Double.NEGATIVE_INFINITY
                && domain.rootLeast[Literals.negative(column)] == Double.NEGATIVE_INFINITY;
    }

    /** Takes note that a column's amount was known only to within this much. */
    public void addError(int column, double error) {
        errors[column] += error / LinearRow.ROUNDOFF;
    }

    /**
     * A valid row to prove a bound with, or null if a free column is in the way. Its coefficients of free columns are
     * known less well than others, so it must not go into a further sum.
     */
    public @Nullable LinearRow toProof() {
        return toRow(0, true);
    }

    /** A valid row with no coefficient below a share of the largest, or null if it has a free column. */
    public @Nullable LinearRow toCut(double leastShare) {
        double largest = 0;
        for (int term = 0; term < size; term++) {
            largest = Math.max(largest, Math.abs(values[columns[term]]));
        }
        return toRow(leastShare * largest, false);
    }

    private @Nullable LinearRow toRow(double tiny, boolean allowsFree) {
        int[] keptColumns = new int[size];
        double[] keptValues = new double[size];
        int kept = 0;
        double loss = 0;
        double magnitude = Math.abs(side);
        double uncertainty = 0;
        for (int term = 0; term < size; term++) {
            int column = columns[term];
            double chosen = values[column];
            if (errors[column] > 0 && isFree(column)) {
                uncertainty = Math.max(uncertainty, error(column) / Math.abs(chosen));
            } else if (errors[column] > 0) {
                chosen = choose(column, tiny);
                double own = lossOf(column, chosen);
                loss += own;
                magnitude += Math.abs(own);
            }
            keptColumns[kept] = column;
            keptValues[kept] = chosen;
            kept += chosen == 0 ? 0 : 1;
        }
        double lower =
                side - loss - sideError() - LinearRow.ROUNDOFF * (3 * magnitude + size * (magnitude - Math.abs(side)));
        boolean usable = Double.isFinite(lower) && uncertainty <= (allowsFree ? MOST_UNCERTAINTY : 0);
        return usable
                ? LinearRow.atLeast(
                        Arrays.copyOf(keptColumns, kept), Arrays.copyOf(keptValues, kept), lower, 2 * uncertainty)
                : null;
    }

    /** Zero if the bounds allow that cheaply. Else the coefficient is moved past its error, away from the nearer bound. */
    private double choose(int column, double tiny) {
        double lower = domain.rootLeast[Literals.positive(column)];
        double upper = -domain.rootLeast[Literals.negative(column)];
        double value = values[column];
        double error = 2 * error(column);
        if (lower == upper || (column < domain.program.binaryCount && Math.abs(value) <= Math.max(tiny, error))) {
            return 0;
        }
        int away = Math.abs(lower) <= Math.abs(upper) ? 1 : -1;
        double moved = value + away * error;
        if (Math.abs(moved) >= tiny) {
            return moved;
        }
        return away * moved <= 0 || (Math.abs(value) + error) * (upper - lower) <= tiny ? 0 : away * tiny;
    }

    /** By how much the side has to fall if a column gets this coefficient in place of its true one. */
    private double lossOf(int column, double chosen) {
        double excess = values[column] - chosen;
        double error = error(column) + 2 * LinearRow.ROUNDOFF * Math.abs(excess);
        double lower = domain.rootLeast[Literals.positive(column)];
        double upper = -domain.rootLeast[Literals.negative(column)];
        double atLower = excess - error >= 0
                ? Double.NEGATIVE_INFINITY
                : lower == Double.NEGATIVE_INFINITY
                        ? Double.POSITIVE_INFINITY
                        : excess * lower + error * Math.abs(lower);
        double atUpper = excess + error <= 0
                ? Double.NEGATIVE_INFINITY
                : upper == Double.POSITIVE_INFINITY
                        ? Double.POSITIVE_INFINITY
                        : excess * upper + error * Math.abs(upper);
        return Math.max(atLower, atUpper);
    }
}
