package org.pbcut.mixed.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.exact.Correction;
import org.pbcut.mixed.exact.Corrector;
import org.pbcut.mixed.exact.PreciseVector;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.exact.SparseSum;
import org.pbcut.row.Effort;

/**
 * A sum of multiples of rows to about 30 digits. Its multipliers are refined until the columns that nearly cancel do so to
 * that precision (after Gleixner, Steffy and Wolter, "Iterative refinement for linear programming"). Any multipliers give a
 * valid sum, so no step has to succeed. A coefficient that refinement cannot drive toward zero is a true one, however small.
 */
final class RefinedSum {
    /** A coefficient below this share of its terms has cancelled, but for the engine's rounding. */
    private static final double CANCELLED = 1e-12;

    /** One below this share of them has been driven toward zero. */
    private static final double VANISHED = 1e-24;

    private static final int ATTEMPTS = 4;
    private static final int ROUNDS = 3;
    private static final int WORK_PER_TERM = 12;

    final PreciseVector multipliers;

    /** The coefficients by column, and after them the side. */
    final PreciseVector sum;

    private final FloatProgram program;
    private final List<LinearRow> rows;
    private final boolean withCosts;
    private final Effort effort;

    /** By column, the most that the magnitudes of its terms have come to. */
    private final double[] magnitudes;

    /** The columns that are to cancel. */
    private final BitSet equations = new BitSet();

    /** The sum as {@link Certifier} describes it. Every multiplier stands for a side that its row has. */
    RefinedSum(FloatProgram program, List<LinearRow> rows, double[] given, boolean withCosts, Effort effort) {
        this.program = program;
        this.rows = rows;
        this.withCosts = withCosts;
        this.effort = effort;
        multipliers = new PreciseVector(rows.size());
        for (int index = 0; index < rows.size(); index++) {
            multipliers.set(index, given[index], 0);
        }
        sum = new PreciseVector(program.columnCount + 1);
        magnitudes = new double[program.columnCount];
        addUp();
    }

    private void addUp() {
        double[] sizes = new double[magnitudes.length];
        for (int index = 0; index <= program.columnCount; index++) {
            sum.set(index, 0, 0);
        }
        if (withCosts) {
            addRow(1, 0, program.negatedCost, sizes);
        }
        for (int index = 0; index < rows.size(); index++) {
            LinearRow row = rows.get(index);
            double high = multipliers.high(index);
            int direction = high > 0 ? 1 : -1;
            if (!Certifier.isUsable(high, row)) {
                multipliers.set(index, 0, 0);
                continue;
            }
            addRow(high, multipliers.low(index), row, sizes);
            sum.addProduct(
                    program.columnCount,
                    direction * high,
                    direction * multipliers.low(index),
                    row.side(direction),
                    row.lowSide(direction));
        }
        Arrays.setAll(magnitudes, column -> Math.max(magnitudes[column], sizes[column]));
        effort.charge(3L * program.columnCount);
    }

    private void addRow(double high, double low, LinearRow row, double[] sizes) {
        double[] lowParts = row.lowParts();
        for (int term = 0; term < row.size(); term++) {
            sum.addProduct(row.columns[term], high, low, row.values[term], lowParts[term]);
            sizes[row.columns[term]] += Math.abs(high * row.values[term]);
        }
        effort.charge((long) WORK_PER_TERM * row.size());
    }

    boolean hasVanished(int column) {
        return Math.abs(sum.high(column)) <= Math.max(VANISHED * magnitudes[column], 2 * sum.error(column));
    }

    /**
     * Refines the multipliers.
     *
     * @param mayCancel whether a column that nearly cancels is meant to
     * @param mustCancel whether a column is in the way with the coefficient that it has now
     */
    void refine(IntPredicate mayCancel, IntPredicate mustCancel) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            boolean grown = false;
            for (int column = 0; column < program.columnCount; column++) {
                if (magnitudes[column] > 0
                        && !equations.get(column)
                        && ((Math.abs(sum.high(column)) <= CANCELLED * magnitudes[column] && mayCancel.test(column))
                                || mustCancel.test(column))) {
                    equations.set(column);
                    grown = true;
                }
            }
            effort.charge(3L * program.columnCount);
            // A multiplier that changed its sign may have dropped out, which calls for other factors.
            if (isSettled() || (!grown && attempt > 1)) {
                return;
            }
            correct();
        }
    }

    private boolean isSettled() {
        return equations.stream().allMatch(column -> Math.abs(sum.high(column)) <= 2 * sum.error(column));
    }

    private void correct() {
        int[] columns = equations.stream().toArray();
        IntArrayList[] unknowns = new IntArrayList[program.columnCount];
        DoubleArrayList[] values = new DoubleArrayList[program.columnCount];
        for (int column : columns) {
            unknowns[column] = new IntArrayList(2);
            values[column] = new DoubleArrayList(2);
        }
        forEachTerm(equations, (index, term) -> {
            LinearRow row = rows.get(index);
            unknowns[row.columns[term]].add(index);
            values[row.columns[term]].add(row.values[term]);
        });
        Corrector corrector = new Corrector(rows.size(), effort);
        for (int column : columns) {
            corrector.addEquation(unknowns[column], values[column]);
        }
        corrector.factor();
        for (int round = 0; round < ROUNDS && !isSettled(); round++) {
            double[] steps = corrector.solve(Arrays.stream(columns)
                    .mapToDouble(column -> -sum.high(column))
                    .toArray());
            for (int index = 0; index < rows.size(); index++) {
                double before = Math.abs(multipliers.high(index));
                multipliers.add(index, steps[index]);
                multipliers.dropNoise(index);
                if (Math.abs(multipliers.high(index)) <= Math.sqrt(CANCELLED) * before) {
                    multipliers.set(index, 0, 0);
                }
            }
            addUp();
        }
    }

    private interface TermVisitor {
        void visit(int row, int term);
    }

    private void forEachTerm(BitSet columns, TermVisitor visitor) {
        for (int index = 0; index < rows.size(); index++) {
            LinearRow row = rows.get(index);
            for (int term = 0; term < row.size() && multipliers.high(index) != 0; term++) {
                if (columns.get(row.columns[term])) {
                    visitor.visit(index, term);
                }
            }
            effort.charge(2L * row.size());
        }
    }

    /**
     * Corrects the multipliers in rationals until these columns cancel exactly, and makes the sum theirs. Returns false,
     * with nothing changed, if that fails or takes more work than the budget.
     */
    boolean cancelExactly(BitSet columns, long budget) {
        long end = effort.work() + budget;
        long[] terms = {0};
        forEachTerm(columns, (index, term) -> terms[0]++);
        if (terms[0] * Correction.LEAST_WORK_PER_TERM > budget) {
            return false;
        }
        Rational[] exact = new Rational[rows.size()];
        Map<Integer, SparseSum> sums = new TreeMap<>();
        forEachTerm(columns, (index, term) -> {
            exact[index] = exact[index] == null ? multipliers.toRational(index) : exact[index];
            sums.computeIfAbsent(rows.get(index).columns[term], column -> new SparseSum())
                    .add(index, rows.get(index).exact(term));
            effort.charge(Rational.ONE.work());
        });
        Map<Integer, Rational> costs = new HashMap<>();
        for (int term = 0; term < program.negatedCost.size() && withCosts; term++) {
            if (columns.get(program.negatedCost.columns[term])) {
                costs.put(
                        program.negatedCost.columns[term],
                        program.negatedCost.exact(term).negate());
                sums.putIfAbsent(program.negatedCost.columns[term], new SparseSum());
            }
        }
        Correction correction = new Correction(exact, effort);
        sums.forEach((column, entries) -> correction.require(entries, costs.getOrDefault(column, Rational.ZERO)));
        if (!correction.solve(end - effort.work())) {
            return false;
        }
        for (int index = 0; index < exact.length; index++) {
            if (exact[index] != null
                    && exact[index].signum() != 0
                    && !Certifier.isUsable(exact[index].toDouble(), rows.get(index))) {
                return false;
            }
        }
        for (int index = 0; index < exact.length; index++) {
            if (exact[index] != null) {
                multipliers.set(index, exact[index]);
            }
        }
        addUp();
        columns.stream().forEach(column -> sum.set(column, 0, 0));
        return true;
    }
}
