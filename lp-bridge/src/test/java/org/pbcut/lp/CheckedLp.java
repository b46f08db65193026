package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An engine beside a dense copy of its LP. Each answer is held against its own certificate, so no oracle is needed. */
public final class CheckedLp {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final double TOLERANCE = 1e-6;

    private record Row(double[] values, double lower, double upper) {}

    public final LpEngine engine;

    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final List<Row> rows = new ArrayList<>();

    public CheckedLp(Function<double[], LpEngine> factory, double... costs) {
        this.costs = costs;
        engine = factory.apply(costs.clone());
        lower = new double[costs.length];
        upper = new double[costs.length];
        Arrays.fill(upper, 1);
    }

    /** A set covering LP with the given number of columns in each row. */
    public static CheckedLp covering(Function<double[], LpEngine> factory, int columns, int rows, int perRow) {
        Random random = new Random(1);
        CheckedLp lp = new CheckedLp(
                factory, random.ints(columns, 10, 20).asDoubleStream().toArray());
        for (int i = 0; i < rows; i++) {
            double[] values = new double[columns];
            random.ints(perRow, 0, columns).forEach(j -> values[j] = 1);
            lp.addRow(1, INFINITY, values);
        }
        return lp;
    }

    public void addRow(double from, double to, double... values) {
        rows.add(new Row(values, from, to));
        int[] columns =
                IntStream.range(0, values.length).filter(j -> values[j] != 0).toArray();
        double[] terms = Arrays.stream(columns).mapToDouble(j -> values[j]).toArray();
        engine.addRow(columns, terms, columns.length, from, to);
        // The engine must have taken a copy.
        Arrays.fill(columns, -1);
        Arrays.fill(terms, Double.NaN);
    }

    public void removeRow(int row) {
        boolean[] marked = new boolean[rows.size()];
        marked[row] = true;
        engine.removeRows(marked);
        rows.remove(row);
        assertEquals(rows.size(), engine.rowCount());
    }

    public void setBounds(int column, double from, double to) {
        lower[column] = from;
        upper[column] = to;
        engine.setBounds(column, from, to);
    }

    public LpStatus solve() {
        return solve(Long.MAX_VALUE, INFINITY);
    }

    /** Solves, and fails unless the status comes with the evidence that the contract promises. */
    public LpStatus solve(long iterationLimit, double cutoff) {
        LpStatus status = engine.solve(iterationLimit, cutoff, () -> false);
        switch (status) {
            case OPTIMAL -> checkOptimum();
            case INFEASIBLE -> assertTrue(bound(new double[costs.length], engine.farkasRay()) > 0, "the ray");
            case CUTOFF -> assertTrue(dualBound() > cutoff, "the bound is past the cutoff");
            case ITERATION_LIMIT -> {
                assertTrue(engine.iterations() >= iterationLimit, "the iterations ran out");
                assertTrue(Double.isFinite(dualBound()), "the duals give a bound");
            }
            default -> fail("the solve ended " + status);
        }
        return status;
    }

    public double dualBound() {
        return bound(costs, engine.duals());
    }

    private void checkOptimum() {
        double[] point = engine.primal();
        for (int j = 0; j < costs.length; j++) {
            assertTrue(point[j] >= lower[j] - TOLERANCE && point[j] <= upper[j] + TOLERANCE, "bounds");
        }
        for (Row row : rows) {
            double activity = dot(row.values, point);
            double slack = TOLERANCE * largest(row.values);
            assertTrue(activity >= row.lower - slack && activity <= row.upper + slack, "rows");
        }
        double gap = TOLERANCE * Math.max(1, largest(costs));
        assertEquals(dot(costs, point), engine.objective(), gap, "the point's cost");
        assertEquals(engine.objective(), dualBound(), gap, "the dual bound");
    }

    /** The Lagrangian bound. A multiplier on an absent side counts as zero, as it does for the solver. */
    private double bound(double[] objective, double[] multipliers) {
        double[] reduced = objective.clone();
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double side = multipliers[i] > 0 ? row.lower : row.upper;
            if (Double.isFinite(side)) {
                sum += multipliers[i] * side;
                for (int j = 0; j < row.values.length; j++) {
                    reduced[j] -= multipliers[i] * row.values[j];
                }
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            sum += Math.min(reduced[j] * lower[j], reduced[j] * upper[j]);
        }
        return sum;
    }

    private static double dot(double[] values, double[] point) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * point[j])
                .sum();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
