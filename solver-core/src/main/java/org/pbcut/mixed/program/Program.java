package org.pbcut.mixed.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimises {@code (sum of costs + offset) / divisor}. That <em>value</em> means the same in a program and in every
 * program rewritten from it.
 */
public record Program(
        List<Column> columns,
        List<DecimalRow> rows,
        List<Indicator> indicators,
        BigDecimal offset,
        BigDecimal divisor) {
    public Program {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        indicators = List.copyOf(indicators);
    }

    public Program withColumns(List<Column> others) {
        return new Program(others, rows, indicators, offset, divisor);
    }

    /** The same solutions, all of the value 0. */
    public Program withoutCosts() {
        List<Column> free =
                columns.stream().map(column -> column.withCost(BigDecimal.ZERO)).toList();
        return new Program(free, rows, indicators, BigDecimal.ZERO, BigDecimal.ONE);
    }

    public boolean hasIntegers() {
        return columns.stream().anyMatch(column -> column.integer() && !column.isFixed());
    }

    public long nonZeros() {
        return rows.stream().mapToLong(DecimalRow::size).sum();
    }

    /** Its first continuous column that is not fixed, if it has one. */
    public @Nullable Column anyContinuous() {
        for (Column column : columns) {
            if (!column.integer() && !column.isFixed()) {
                return column;
            }
        }
        return null;
    }

    /** What every sum of costs is a multiple of, or null if a continuous column has a cost. */
    public @Nullable BigDecimal costUnit() {
        BigDecimal unit = BigDecimal.ZERO;
        for (Column column : columns) {
            if (column.cost().signum() != 0) {
                if (!column.integer()) {
                    return null;
                }
                unit = Numbers.gcd(unit, column.cost());
            }
        }
        return unit.signum() == 0 ? BigDecimal.ONE : unit;
    }

    public BigDecimal costOf(BigDecimal[] point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int index = 0; index < columns.size(); index++) {
            BigDecimal cost = columns.get(index).cost();
            sum = cost.signum() == 0 ? sum : sum.add(cost.multiply(point[index]));
        }
        return sum;
    }

    /** The value that goes with a sum of costs, rounded down if it has no finite form. */
    public BigDecimal toValue(BigDecimal costs) {
        BigDecimal sum = costs.add(offset);
        return Numbers.isUnit(divisor)
                ? sum
                : sum.divide(
                        divisor, new MathContext(Numbers.FINE.getPrecision() + sum.precision(), RoundingMode.FLOOR));
    }

    public BigDecimal toCosts(BigDecimal value) {
        return value.multiply(divisor).subtract(offset);
    }
}
