package org.pbcut.lp.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.lp.LpStatus;

/**
 * The engine beside a dense copy of a well-scaled LP, against which each answer's certificate is held. The engine sees
 * every column in a unit of its own, and every row multiplied by a factor.
 */
final class CertifiedLp {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final double TOLERANCE = 1e-6;

    private record DenseRow(double[] values, double lower, double upper, double factor) {}

    final OjAlgoEngine engine;

    private final double[] units;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final List<DenseRow> rows = new ArrayList<>();

    /** An LP of free columns without costs. */
    CertifiedLp(double[] units) {
        this.units = units;
        costs = new double[units.length];
        lower = new double[units.length];
        upper = new double[units.length];
        engine = new OjAlgoEngine(costs, Long.MAX_VALUE);
        for (int j = 0; j < units.length; j++) {
            setBounds(j, -INFINITY, INFINITY);
        }
    }

    static CertifiedLp withCosts(double... costs) {
        double[] units = new double[costs.length];
        Arrays.fill(units, 1);
        CertifiedLp lp = new CertifiedLp(units);
        for (int j = 0; j < costs.length; j++) {
            lp.setCost(j, costs[j]);
        }
        return lp;
    }

    void setCost(int column, double cost) {
        costs[column] = cost;
        engine.setCost(column, cost * units[column]);
    }

    void setBounds(int column, double from, double to) {
        lower[column] = from;
        upper[column] = to;
        engine.setBounds(column, from / units[column], to / units[column]);
    }

    void addRow(double from, double to, double... values) {
        addScaledRow(1, from, to, values);
    }

    void addScaledRow(double factor, double from, double to, double[] values) {
        rows.add(new DenseRow(values, from, to, factor));
        int[] columns = IntStream.range(0, values.length).toArray();
        double[] terms = new double[values.length];
        Arrays.setAll(terms, j -> factor * values[j] * units[j]);
        engine.addRow(columns, terms, terms.length, factor * from, factor * to);
    }

    void removeRow(int row) {
        boolean[] marked = new boolean[rows.size()];
        marked[row] = true;
        engine.removeRows(marked);
        rows.remove(row);
    }

    LpStatus solve() {
        LpStatus status = engine.solve(Long.MAX_VALUE, INFINITY, () -> false);
        switch (status) {
            case OPTIMAL -> {
                double[] point = feasiblePoint();
                double gap = TOLERANCE * (1 + Math.abs(engine.objective()));
                assertEquals(dot(costs, point), engine.objective(), gap, "the point's cost");
                assertEquals(engine.objective(), bound(costs, multipliers(engine.duals())), gap, "the dual bound");
            }
            case INFEASIBLE ->
                assertTrue(
                        bound(new double[costs.length], normalised(multipliers(engine.farkasRay()))) > 0,
                        "the Farkas ray");
            case UNBOUNDED -> {
                feasiblePoint();
                checkRay(normalised(inUnits(engine.primalRay())));
            }
            default -> fail("the solve ended " + status);
        }
        return status;
    }

    private double[] feasiblePoint() {
        double[] point = inUnits(engine.primal());
        for (int j = 0; j < point.length; j++) {
            assertTrue(point[j] >= lower[j] - TOLERANCE && point[j] <= upper[j] + TOLERANCE, "bounds");
        }
        for (DenseRow row : rows) {
            double activity = dot(row.values, point);
            assertTrue(activity >= row.lower - TOLERANCE && activity <= row.upper + TOLERANCE, "rows");
        }
        return point;
    }

    private void checkRay(double[] ray) {
        assertTrue(dot(costs, ray) < 0, "the cost falls");
        for (int j = 0; j < ray.length; j++) {
            assertTrue(ray[j] == 0 || Double.isInfinite(ray[j] > 0 ? upper[j] : lower[j]), "no bound blocks");
        }
        for (DenseRow row : rows) {
            double rate = dot(row.values, ray);
            assertTrue(
                    Math.abs(rate) < TOLERANCE || Double.isInfinite(rate > 0 ? row.upper : row.lower), "no row blocks");
        }
    }

    /** The Lagrangian bound; minus infinity if a multiplier or a reduced cost points to an open side. */
    private double bound(double[] objective, double[] multipliers) {
        double[] reduced = objective.clone();
        double sum = 0;
        for (int i = 0; i < multipliers.length; i++) {
            DenseRow row = rows.get(i);
            sum += multipliers[i] == 0 ? 0 : multipliers[i] * (multipliers[i] > 0 ? row.lower : row.upper);
            for (int j = 0; j < row.values.length; j++) {
                reduced[j] -= multipliers[i] * row.values[j];
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            double side = reduced[j] > 0 ? lower[j] : upper[j];
            sum += Math.abs(reduced[j]) < TOLERANCE && Math.abs(side) > 1 / TOLERANCE ? 0 : reduced[j] * side;
        }
        return sum;
    }

    private double[] inUnits(double[] values) {
        return IntStream.range(0, units.length)
                .mapToDouble(j -> values[j] * units[j])
                .toArray();
    }

    private double[] multipliers(double[] values) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> values[i] * rows.get(i).factor)
                .toArray();
    }

    private static double[] normalised(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return Arrays.stream(values).map(value -> value / largest).toArray();
    }

    private static double dot(double[] values, double[] point) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * point[j])
                .sum();
    }
}
