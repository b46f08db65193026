package org.pbcut.mixed.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * A rewritten program in floating point, for the search. Its <em>cost</em> is the sum of costs in a unit of its own, in
 * which it is an integer wherever the program allows.
 *
 * <p>A <em>signed column</em> is numbered like a literal: {@code 2j} is {@code x_j} and {@code 2j + 1} is {@code -x_j}.
 * So every bound is a lower bound of some signed column, and one piece of code serves both.
 */
public final class FloatProgram {
    /** Products of two numbers within this range neither overflow nor vanish. */
    private static final double LARGEST = 1e100;

    public final Program program;
    public final int columnCount;
    /** The columns before this one are binary. */
    public final int binaryCount;
    /** The columns before this one are integer. */
    public final int integerCount;

    public final List<LinearRow> rows = new ArrayList<>();
    public final ColumnIndex byColumn;
    public final double[] costs;
    /** The sum {@code -cost}, without sides. */
    public final LinearRow negatedCost;

    public final boolean hasIntegerCost;
    public final long nonZeros;
    /** By signed column, rounded outward. */
    final double[] least;

    /** What a cost of 1 here is in the program. */
    public final BigDecimal unit;

    /** The program comes from {@code Rewriter}. Throws {@link UnsupportedModelException} if floating point cannot hold it. */
    public FloatProgram(Program program, Effort effort) {
        this.program = program;
        List<Column> columns = program.columns();
        columnCount = columns.size();
        int binaries = 0;
        int integers = 0;
        least = new double[2 * columnCount];
        for (int index = 0; index < columnCount; index++) {
            Column column = columns.get(index);
            binaries += column.isBinary() ? 1 : 0;
            integers += column.integer() ? 1 : 0;
            least[Literals.positive(index)] = boundOf(column, column.lower());
            least[Literals.negative(index)] = boundOf(
                    column, column.upper() == null ? null : column.upper().negate());
        }
        binaryCount = binaries;
        integerCount = integers;
        nonZeros = program.nonZeros();
        for (DecimalRow range : program.rows()) {
            rows.add(checked(range));
            effort.charge(8L + 8L * range.size());
        }
        byColumn = new ColumnIndex(rows, columnCount);
        BigDecimal common = program.costUnit();
        hasIntegerCost = common != null;
        unit = common != null ? common : smallestPowerOfTen(columns);
        negatedCost = checked(negatedCostOf(columns));
        costs = new double[columnCount];
        for (int term = 0; term < negatedCost.size(); term++) {
            costs[negatedCost.columns[term]] = -negatedCost.values[term];
        }
    }

    /** A bound too far out to be of use is left to the exact check of solutions. */
    private static double boundOf(Column column, @Nullable BigDecimal bound) {
        double value = bound == null ? Double.NEGATIVE_INFINITY : Numbers.toDouble(bound, -1);
        double limit = column.integer() ? LinearRow.EXACT : LARGEST;
        if (value >= limit) {
            throw outOfReach(column);
        }
        return value <= -limit ? Double.NEGATIVE_INFINITY : value;
    }

    public static UnsupportedModelException outOfReach(Column column) {
        return new UnsupportedModelException("column '" + column.name()
                + "' needs values too large for the search, which are those beyond 2^52 for an"
                + " integer; rescale it, or bound all the columns of an integer model");
    }

    private static BigDecimal smallestPowerOfTen(List<Column> columns) {
        int exponent = Integer.MAX_VALUE;
        for (Column column : columns) {
            if (column.cost().signum() != 0) {
                exponent = Math.min(
                        exponent, column.cost().precision() - column.cost().scale() - 1);
            }
        }
        return BigDecimal.valueOf(1, -exponent);
    }

    private DecimalRow negatedCostOf(List<Column> columns) {
        IntArrayList costed = new IntArrayList();
        List<BigDecimal> coefficients = new ArrayList<>();
        for (int index = 0; index < columnCount; index++) {
            if (columns.get(index).cost().signum() != 0) {
                costed.add(index);
                coefficients.add(columns.get(index).cost().divide(unit).negate());
            }
        }
        return new DecimalRow(
                costed.toIntArray(), coefficients.toArray(new BigDecimal[0]), null, null, BigDecimal.ZERO);
    }

    private LinearRow checked(DecimalRow range) {
        LinearRow row = LinearRow.of(range, integerCount);
        boolean sidesFit = (range.lower == null || Math.abs(row.lower) < LARGEST)
                && (range.upper == null || Math.abs(row.upper) < LARGEST);
        for (int term = 0; term < row.size(); term++) {
            double size = Math.abs(row.values[term]);
            if (size > LARGEST || size < 1 / LARGEST || !sidesFit) {
                throw new UnsupportedModelException(
                        "column '" + program.columns().get(row.columns[term]).name()
                                + "' is in a row or objective with a number outside 1e-100 to 1e100; rescale the model");
            }
        }
        return row;
    }

    public boolean isInteger(int column) {
        return column < integerCount;
    }

    public boolean hasContinuous() {
        return integerCount < columnCount;
    }

    /** The lower bound of a signed column, as the program gives it. */
    public double least(int signedColumn) {
        return least[signedColumn];
    }

    /** The bound toward which fewer rows object to a column's moving, or else the cheaper one; zero if that is open. */
    public double safestValue(int column) {
        int order =
                Integer.compare(byColumn.locks(Literals.positive(column)), byColumn.locks(Literals.negative(column)));
        boolean up = order == 0 ? costs[column] < 0 : order < 0;
        double bound = up ? -least[Literals.negative(column)] : least[Literals.positive(column)];
        return Double.isFinite(bound) ? bound : 0;
    }

    /** An upper bound on the cost of every solution within a limit on the value. */
    public double costWithin(BigDecimal limit) {
        BigDecimal sum = program.toCosts(limit);
        return Numbers.toDouble(hasIntegerCost ? sum.divide(unit, 0, RoundingMode.FLOOR) : sum.divide(unit), 1);
    }

    /** The row which says that the cost is at most this. */
    public LinearRow costAtMost(double limit) {
        DecimalRow exact = Objects.requireNonNull(negatedCost.source);
        return LinearRow.of(
                new DecimalRow(exact.columns, exact.coefficients, Numbers.exactly(-limit), null, BigDecimal.ZERO),
                integerCount);
    }

    /** A lower bound on the value of every solution with at least this finite cost. */
    public BigDecimal leastValue(double cost) {
        BigDecimal exact = Numbers.exactly(cost);
        return program.toValue(unit.multiply(
                hasIntegerCost
                        ? exact
                        : exact.round(new MathContext(MathContext.DECIMAL64.getPrecision(), RoundingMode.FLOOR))));
    }
}
