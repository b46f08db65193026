package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.exact.SparseSum;

/**
 * Takes out the directions in which free columns, some of them integer, can move together without any row or the cost
 * noticing. Branching could follow such a line for ever. Euclid's algorithm on the direction makes it that of a single
 * integer column, which is then fixed at zero. An integer with one bound that free columns can make up for keeps one
 * period of values.
 */
final class FreeDirections {
    /** Stands for the objective among the rows. */
    private static final int COST = -1;

    /** A sum of multiples of columns, by column, and what it comes to in each row. The pivot's row is its alone. */
    private record Combination(SparseSum columns, SparseSum rows, int pivot) {}

    private final WorkProgram space;
    private final long workEnd;

    private FreeDirections(WorkProgram space) {
        this.space = space;
        workEnd = space.workEnd();
    }

    static void run(WorkProgram space) {
        FreeDirections rule = new FreeDirections(space);
        for (SparseSum direction = rule.find(); direction != null && !space.infeasible; direction = rule.find()) {
            rule.remove(direction);
        }
    }

    private static boolean isFree(WorkColumn column) {
        return column.lower == null && column.upper == null;
    }

    /** Gaussian elimination, continuous columns first, until an integer one depends on those before it. */
    private @Nullable SparseSum find() {
        List<WorkColumn> free = new ArrayList<>(space.columns);
        free.removeIf(column -> column.removed
                || column.pins > 0
                || !(isFree(column) || (column.integer && (column.lower == null || column.upper == null))));
        space.effort.charge(space.columns.size());
        if (free.stream().noneMatch(column -> column.integer) || free.stream().noneMatch(FreeDirections::isFree)) {
            return null;
        }
        free.sort(Comparator.comparingInt(column -> !column.integer ? 0 : isFree(column) ? 1 : 2));
        Map<WorkRow, Integer> numbers = new HashMap<>();
        List<Combination> independent = new ArrayList<>();
        for (int next = 0; next < free.size() && space.effort.work() < workEnd; next++) {
            WorkColumn column = free.get(next);
            SparseSum columns = new SparseSum();
            SparseSum rows = new SparseSum();
            columns.add(column.index, Rational.ONE);
            rows.add(COST, Rational.of(column.cost));
            for (Term term : column.terms()) {
                if (term.row.lower != null || term.row.upper != null) {
                    numbers.putIfAbsent(term.row, numbers.size());
                    rows.add(Objects.requireNonNull(numbers.get(term.row)), Rational.of(term.coefficient));
                }
            }
            space.effort.charge(Rational.ONE.work() * column.size() + independent.size());
            for (Combination earlier : independent) {
                if (rows.get(earlier.pivot).signum() != 0) {
                    Rational factor = rows.get(earlier.pivot)
                            .divide(earlier.rows.get(earlier.pivot))
                            .negate();
                    rows.addMultiple(factor, earlier.rows, space.effort);
                    columns.addMultiple(factor, earlier.columns, space.effort);
                }
            }
            if (rows.size() > 0 && isFree(column)) {
                independent.add(new Combination(columns, rows, rows.unknowns()[0]));
            } else if (rows.size() == 0 && column.integer) {
                return columns;
            }
        }
        return null;
    }

    private void remove(SparseSum direction) {
        Map<WorkColumn, Rational> steps = new LinkedHashMap<>();
        for (int index : direction.unknowns()) {
            if (space.columns.get(index).integer) {
                steps.put(space.columns.get(index), direction.get(index));
            }
        }
        WorkColumn bounded = steps.keySet().stream()
                .filter(column -> !isFree(column))
                .findAny()
                .orElse(null);
        if (bounded == null) {
            fixAfterEuclid(steps);
        } else {
            // Its own step is 1, so the period is the least multiple that makes all the steps whole.
            BigInteger period = BigInteger.ONE;
            for (Rational step : steps.values()) {
                period = period.multiply(step.denominator().divide(period.gcd(step.denominator())));
            }
            int open = bounded.upper == null ? 1 : -1;
            BigDecimal width = new BigDecimal(period.subtract(BigInteger.ONE)).multiply(BigDecimal.valueOf(open));
            space.tighten(
                    bounded, open, Objects.requireNonNull(bounded.bound(-open)).add(width));
        }
        space.note("freeDirections");
    }

    private void fixAfterEuclid(Map<WorkColumn, Rational> direction) {
        Map<WorkColumn, Rational> steps = direction;
        while (steps.size() > 1) {
            WorkColumn shortest = Collections.min(
                            steps.entrySet(), Map.Entry.comparingByValue(Comparator.comparing(Rational::abs)))
                    .getKey();
            Rational unit = Objects.requireNonNull(steps.get(shortest));
            Map<WorkColumn, Rational> remainders = new LinkedHashMap<>(Map.of(shortest, unit));
            steps.remove(shortest);
            steps.forEach((column, step) -> {
                BigDecimal multiple = step.divide(unit).toDecimal().setScale(0, RoundingMode.HALF_EVEN);
                WorkColumn successor = Substitution.replace(space, column, Map.of(shortest, multiple.negate()));
                space.note("euclideanSteps");
                Rational remainder = step.subtract(unit.multiply(Rational.of(multiple)));
                if (remainder.signum() != 0) {
                    remainders.put(successor, remainder);
                }
            });
            steps = remainders;
        }
        WorkColumn last = steps.keySet().iterator().next();
        space.tighten(last, 1, BigDecimal.ZERO);
        space.tighten(last, -1, BigDecimal.ZERO);
    }
}
