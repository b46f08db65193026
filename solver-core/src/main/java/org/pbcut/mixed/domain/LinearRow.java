package org.pbcut.mixed.domain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.row.Row;

/**
 * An immutable valid row {@code lower <= sum <= upper} in floating point. It stands for an exact row from which each of
 * its numbers differs by at most a unit of roundoff, and whoever derives from it allows for that.
 */
public final class LinearRow {
    /** The unit of roundoff, with enough to spare for the errors in a bound on errors. */
    public static final double ROUNDOFF = 1.2e-16;
    /** Integers below this, and sums of them that stay below it, are exact. */
    public static final double EXACT = 0x1p52;

    public final int[] columns;
    public final double[] values;
    public final double lower;
    public final double upper;
    /** Whether it has integer columns only, and its numbers are exact integers. */
    public final boolean integral;
    /** The program's row that it stands for; without one, its numbers are taken as they are. */
    public final @Nullable DecimalRow source;
    /** What a trace calls it; see {@link Row#name}. */
    public final @Nullable String name;

    /** The error of a sum over it, relative to the magnitudes that are summed. */
    final double relativeError;

    private final double largest;
    private final double norm;
    /** See {@link DecimalRow#allowance}. */
    final double allowance;

    /** By term, and then for the lower and the upper side; made on need. */
    private volatile double @Nullable [] lowParts;

    private LinearRow(
            int[] columns,
            double[] values,
            double lower,
            double upper,
            boolean integral,
            @Nullable DecimalRow source,
            double relativeError,
            @Nullable String name) {
        this.name = name;
        this.columns = columns;
        this.values = values;
        this.lower = lower;
        this.upper = upper;
        this.integral = integral;
        this.source = source;
        this.relativeError = relativeError;
        double most = 0;
        double squares = 0;
        for (double value : values) {
            most = Math.abs(value) > most ? Math.abs(value) : most;
            squares += value * value;
        }
        largest = most;
        norm = Math.sqrt(squares);
        allowance = source == null ? 0 : source.allowance.doubleValue();
    }

    /** The row {@code sum >= lower}, whose coefficients may be off by this further share. It takes the arrays over. */
    public static LinearRow atLeast(int[] columns, double[] values, double lower, double uncertainty) {
        return new LinearRow(
                columns,
                values,
                lower,
                Double.POSITIVE_INFINITY,
                false,
                null,
                errorOf(columns.length) + uncertainty,
                null);
    }

    /** The image of a row, whose columns below the given one are integer. */
    static LinearRow of(DecimalRow range, int integerCount) {
        double[] values = new double[range.size()];
        boolean integral = true;
        for (int term = 0; term < values.length; term++) {
            values[term] = range.coefficients[term].doubleValue();
            integral &= range.columns[term] < integerCount && isExactInteger(range.coefficients[term]);
        }
        integral &= isExactInteger(range.lower) && isExactInteger(range.upper);
        double lower = range.lower == null ? Double.NEGATIVE_INFINITY : range.lower.doubleValue();
        double upper = range.upper == null ? Double.POSITIVE_INFINITY : range.upper.doubleValue();
        return new LinearRow(range.columns, values, lower, upper, integral, range, errorOf(values.length), range.name);
    }

    private static boolean isExactInteger(@Nullable BigDecimal number) {
        return number == null || (Numbers.isInteger(number) && Math.abs(number.doubleValue()) < EXACT);
    }

    private static double errorOf(int size) {
        return (size + 4) * ROUNDOFF;
    }

    /** The same sum with only a lower side, which is taken as it is. */
    public LinearRow withLower(double side) {
        return new LinearRow(
                columns,
                values,
                side,
                Double.POSITIVE_INFINITY,
                integral && side == Math.rint(side) && Math.abs(side) < EXACT,
                null,
                relativeError,
                name);
    }

    /** The row {@code sum >= lower} over integer columns, whose numbers are integers below {@link #EXACT}. */
    public static LinearRow ofIntegers(int[] columns, double[] values, double lower) {
        return new LinearRow(
                columns, values, lower, Double.POSITIVE_INFINITY, true, null, errorOf(columns.length), null);
    }

    /** One side as a lower side, eased by what a solution may miss it by. */
    public LinearRow half(int direction) {
        double[] signed = direction > 0
                ? values
                : Arrays.stream(values).map(value -> -value).toArray();
        double side = allowance == 0 ? side(direction) : Math.nextDown(side(direction) - allowance);
        return new LinearRow(
                columns, signed, side, Double.POSITIVE_INFINITY, integral && allowance == 0, null, relativeError, name);
    }

    public LinearRow named(@Nullable String given) {
        return given == null
                ? this
                : new LinearRow(columns, values, lower, upper, integral, source, relativeError, given);
    }

    /** The coefficient of a column. It takes a pass over the row. */
    public double valueOf(int column) {
        for (int term = 0; term < columns.length; term++) {
            if (columns[term] == column) {
                return values[term];
            }
        }
        return 0;
    }

    /** Whether its coefficients are known as well as the program's, so that it may go into a sum. */
    public boolean isCertain() {
        return relativeError <= errorOf(columns.length);
    }

    /** A bound on the relative error of one of its coefficients, after an operation or two. */
    public double roundoff() {
        return integral ? 0 : 4 * ROUNDOFF;
    }

    public int size() {
        return columns.length;
    }

    /** The right side of {@code direction * sum >= side}; negative infinity if the row has none. */
    public double side(int direction) {
        return direction > 0 ? lower : -upper;
    }

    /** By term, what the exact coefficient has beyond its value here. Not to be changed. */
    public double[] lowParts() {
        double[] parts = lowParts;
        if (parts == null) {
            parts = new double[size() + 2];
            if (source != null && !integral) {
                for (int term = 0; term < size(); term++) {
                    parts[term] = Numbers.lowPart(source.coefficients[term], values[term]);
                }
                parts[size()] = source.lower == null ? 0 : Numbers.lowPart(source.lower, lower);
                parts[size() + 1] = source.upper == null ? 0 : -Numbers.lowPart(source.upper, upper);
            }
            lowParts = parts;
        }
        return parts;
    }

    public Rational exact(int term) {
        return source == null ? Rational.of(values[term]) : Rational.of(source.coefficients[term]);
    }

    /** What the exact side has beyond {@link #side}. */
    public double lowSide(int direction) {
        return lowParts()[direction > 0 ? size() : size() + 1];
    }

    public boolean isEquality() {
        return lower == upper
                && (source == null || Objects.requireNonNull(source.lower).compareTo(source.upper) == 0);
    }

    public double activity(double[] point) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += values[term] * point[columns[term]];
        }
        return sum;
    }

    /** The largest magnitude of a coefficient. */
    public double largest() {
        return largest;
    }

    public double norm() {
        return norm;
    }

    /** A bound on the error of {@code sum - side}, given the magnitudes of all that was summed. */
    public double error(double magnitude) {
        return integral && magnitude < EXACT ? 0 : relativeError * magnitude;
    }
}
