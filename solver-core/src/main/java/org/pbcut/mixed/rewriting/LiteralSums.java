package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * A program of bounded integers as a 0-1 problem. Each column is its lower bound plus a sum of literals: {@code x >= k}
 * for every {@code k} of a small range, and bits for a larger one. The top bit has just the weight that reaches the upper
 * bound, so no row has to hold that.
 */
public final class LiteralSums {
    /** Up to this range, bits and order literals do better in the 0-1 search than the integer does in its own. */
    public static final double SMALL_RANGE = 16;

    /** Up to this range, a column gets one literal for each step. */
    private static final int ORDER_RANGE = 8;

    private final Program program;
    private final BigInteger[] lowers;
    /** By column, where its variables start; one more for the end. */
    private final int[] starts;

    private final List<BigInteger> weights = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final BigDecimal costUnit;

    /** The program must {@link #suit}. */
    public LiteralSums(Program program) {
        this.program = program;
        costUnit = Objects.requireNonNull(program.costUnit());
        lowers = new BigInteger[program.columns().size()];
        starts = new int[lowers.length + 1];
        for (int index = 0; index < lowers.length; index++) {
            Column column = program.columns().get(index);
            lowers[index] = Objects.requireNonNull(column.lower()).toBigIntegerExact();
            addVariables(
                    Objects.requireNonNull(column.upper()).toBigIntegerExact().subtract(lowers[index]));
            starts[index + 1] = weights.size();
        }
    }

    /** Whether every column is an integer with both bounds, and no switch is left. */
    public static boolean suit(Program program) {
        for (Column column : program.columns()) {
            if (!column.integer() || column.lower() == null || column.upper() == null) {
                return false;
            }
        }
        return program.indicators().isEmpty();
    }

    private void addVariables(BigInteger range) {
        boolean ordered = range.compareTo(BigInteger.valueOf(ORDER_RANGE)) <= 0;
        BigInteger weight = BigInteger.ONE;
        for (BigInteger left = range; left.signum() > 0; left = left.subtract(weights.get(weights.size() - 1))) {
            if (ordered && left.compareTo(range) < 0) {
                rows.add(Row.clause(Literals.positive(weights.size() - 1), Literals.negative(weights.size())));
            }
            weights.add(weight.min(left));
            weight = ordered ? weight : weight.shiftLeft(1);
        }
    }

    /** The problem, whose objective counts the program's costs in their common unit. */
    public Problem toProblem(Effort effort) {
        List<Row> narrow = new ArrayList<>(rows);
        List<WideRow> wide = new ArrayList<>();
        for (DecimalRow range : program.rows()) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                BigDecimal side = sign > 0 ? range.lower : range.upper;
                if (side != null) {
                    WideRow row = encode(range, sign, side.toBigIntegerExact());
                    if (!row.fitsLong()) {
                        wide.add(row);
                    } else if (!row.relaxation().isTautology()) {
                        narrow.add(row.relaxation());
                    }
                    effort.charge(30L * row.size());
                }
            }
        }
        BigInteger[] costs = new BigInteger[weights.size()];
        BigInteger offset = BigInteger.ZERO;
        for (int column = 0; column < lowers.length; column++) {
            BigInteger cost = program.columns()
                    .get(column)
                    .cost()
                    .divide(costUnit, 0, RoundingMode.UNNECESSARY)
                    .toBigInteger();
            offset = offset.add(cost.multiply(lowers[column]));
            for (int variable = starts[column]; variable < starts[column + 1]; variable++) {
                costs[variable] = cost.multiply(weights.get(variable));
            }
        }
        return new Problem(costs.length, narrow, wide, new Objective(costs, offset));
    }

    private WideRow encode(DecimalRow range, int sign, BigInteger side) {
        WideRow.Builder row = new WideRow.Builder().named(range.name).addDegree(sign > 0 ? side : side.negate());
        for (int term = 0; term < range.size(); term++) {
            int column = range.columns[term];
            BigInteger coefficient = range.coefficients[term].toBigIntegerExact();
            coefficient = sign > 0 ? coefficient : coefficient.negate();
            row.addDegree(coefficient.multiply(lowers[column]).negate());
            for (int variable = starts[column]; variable < starts[column + 1]; variable++) {
                row.addTerm(coefficient.multiply(weights.get(variable)), Literals.positive(variable));
            }
        }
        return row.build();
    }

    /** The program's value at a value of the problem's objective. */
    public BigDecimal toValue(BigInteger units) {
        return program.toValue(costUnit.multiply(new BigDecimal(units)));
    }

    /** The highest value of the problem's objective that is within a limit on the program's. */
    public BigInteger unitsWithin(BigDecimal limit) {
        return program.toCosts(limit).divide(costUnit, 0, RoundingMode.FLOOR).toBigInteger();
    }

    public BigDecimal[] decode(boolean[] point) {
        BigDecimal[] values = new BigDecimal[lowers.length];
        for (int column = 0; column < lowers.length; column++) {
            BigInteger value = lowers[column];
            for (int variable = starts[column]; variable < starts[column + 1]; variable++) {
                value = point[variable] ? value.add(weights.get(variable)) : value;
            }
            values[column] = new BigDecimal(value);
        }
        return values;
    }

    /** The values are within their bounds. */
    public boolean[] encode(BigDecimal[] values) {
        boolean[] point = new boolean[weights.size()];
        for (int column = 0; column < lowers.length; column++) {
            BigInteger left = values[column].toBigInteger().subtract(lowers[column]);
            BigInteger below = BigInteger.ZERO;
            for (int variable = starts[column]; variable < starts[column + 1]; variable++) {
                below = below.add(weights.get(variable));
            }
            for (int variable = starts[column + 1] - 1; variable >= starts[column]; variable--) {
                below = below.subtract(weights.get(variable));
                point[variable] = left.compareTo(below) > 0;
                left = point[variable] ? left.subtract(weights.get(variable)) : left;
            }
        }
        return point;
    }

    public int variableCount() {
        return weights.size();
    }

    public int columnOf(int variable) {
        int found = Arrays.binarySearch(starts, variable);
        return found >= 0 ? found : -found - 2;
    }

    /** The column that a variable is part of, with its place there if it is one of several. */
    public String nameOf(int variable) {
        int column = columnOf(variable);
        String name = program.columns().get(column).name();
        return starts[column + 1] - starts[column] == 1 ? name : name + "#" + (variable - starts[column] + 1);
    }
}
