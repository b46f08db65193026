package org.pbcut.lp.ojalgo;

import java.util.Arrays;

/** The checks that ojAlgo's answers must pass, on the whole LP. Tolerances are in scaled units, and a NaN fails. */
final class Certificates {
    private static final double PRIMAL_TOLERANCE = 2e-8;
    /** The reduced cost that may point to an open side, and the duality gap that each column or row may leave. */
    private static final double DUAL_TOLERANCE = 1e-7;

    private static final double RELATIVE_GAP = 1e-10;
    /** The share of its terms' magnitudes by which a sum may be off through rounding. */
    private static final double ROUNDING = 1e-13;
    /** Terms cancel if no more than this share of their magnitudes is left. */
    private static final double CANCELLATION = 1e-10;

    private final Lp lp;
    private final Scaling scaling;
    private final PivotCounter counter;
    private final double[] reducedCosts;
    /** For each reduced cost, the sum of its terms' magnitudes. */
    private final double[] magnitudes;
    /** The same for the last bound. */
    private double boundMagnitude;

    Certificates(Lp lp, Scaling scaling, PivotCounter counter) {
        this.lp = lp;
        this.scaling = scaling;
        this.counter = counter;
        reducedCosts = new double[lp.columnCount()];
        magnitudes = new double[lp.columnCount()];
    }

    boolean isFeasible(double[] point) {
        counter.work += lp.size();
        for (int j = 0; j < point.length; j++) {
            if (!(excess(point[j], lp.lower[j], lp.upper[j], scaling.unit[j]) <= 0)) {
                return false;
            }
        }
        return lp.rows.stream().noneMatch(row -> isViolated(row, point));
    }

    /** The amount by which a column's value breaks its bounds and their tolerance. */
    static double excess(double value, double lower, double upper, double unit) {
        return Math.max(lower - value, value - upper) - PRIMAL_TOLERANCE * unit - ROUNDING * Math.abs(value);
    }

    static boolean isViolated(GivenRow row, double[] point) {
        double excess = violation(row, point) - PRIMAL_TOLERANCE;
        return !(excess <= 0 || excess <= ROUNDING * row.scale * row.magnitude(point));
    }

    /** The scaled amount by which the point breaks the row; negative if it leaves slack. */
    static double violation(GivenRow row, double[] point) {
        double activity = row.activity(point);
        return row.scale * Math.max(row.lower - activity, activity - row.upper);
    }

    /** Whether a bound from {@link #bound} proves a point of this cost optimal. */
    boolean closesGap(double objective, double bound) {
        double absolute = DUAL_TOLERANCE * (lp.columnCount() + lp.rows.size()) / scaling.costScale;
        return objective - bound <= absolute + RELATIVE_GAP * Math.abs(objective) + ROUNDING * boundMagnitude;
    }

    /**
     * The Lagrangian bound of multipliers that use finite sides only; minus infinity unless they are dual feasible. A
     * reduced cost within the tolerance that points to an open or far side is taken at the given point.
     */
    double bound(double[] duals, double[] point) {
        System.arraycopy(lp.costs, 0, reducedCosts, 0, reducedCosts.length);
        double sum = subtractRows(duals);
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = reducedCosts[j];
            if (reduced != 0) {
                double side = reduced > 0 ? lp.lower[j] : lp.upper[j];
                double tolerance = DUAL_TOLERANCE / (scaling.costScale * scaling.unit[j]) + ROUNDING * magnitudes[j];
                boolean noise = Math.abs(reduced) <= tolerance && isDistant(j, side - point[j]);
                sum += reduced * (noise ? point[j] : side);
                boundMagnitude += magnitudes[j] * Math.abs(point[j]);
            }
        }
        return sum;
    }

    /** Whether a reduced cost within its tolerance could open a gap over this distance. */
    private boolean isDistant(int column, double distance) {
        return Math.abs(distance) > Math.max(1, scaling.unit[column]);
    }

    /** Whether no point within the column bounds satisfies this combination of the rows. */
    boolean isFarkasRay(double[] multipliers) {
        Arrays.fill(reducedCosts, 0);
        double sum = subtractRows(multipliers);
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = reducedCosts[j];
            double side = reduced > 0 ? lp.lower[j] : lp.upper[j];
            boolean cancelled = Math.abs(reduced) <= CANCELLATION * magnitudes[j];
            if (reduced != 0 && !(cancelled && WorkingSet.isFar(side / scaling.unit[j]))) {
                sum += reduced * side;
                boundMagnitude += magnitudes[j] * Math.abs(side);
            }
        }
        return sum > ROUNDING * boundMagnitude;
    }

    /** Takes the combination off the reduced costs, and returns its side. */
    private double subtractRows(double[] multipliers) {
        Arrays.fill(magnitudes, 0);
        boundMagnitude = 0;
        double sum = 0;
        for (int i = 0; i < lp.rows.size(); i++) {
            double multiplier = multipliers[i];
            if (multiplier != 0) {
                GivenRow row = lp.rows.get(i);
                sum += multiplier * row.side(multiplier);
                boundMagnitude += Math.abs(multiplier * row.side(multiplier));
                for (int k = 0; k < row.columns.length; k++) {
                    double term = multiplier * row.values[k];
                    reducedCosts[row.columns[k]] -= term;
                    magnitudes[row.columns[k]] += Math.abs(term);
                }
                counter.work += row.columns.length;
            }
        }
        counter.work += lp.rows.size() + 2L * magnitudes.length;
        return sum;
    }

    /** Whether the cost falls along the direction, and no row or bound ever blocks it. */
    boolean isPrimalRay(double[] direction) {
        counter.work += lp.size();
        double magnitude = 0;
        for (int j = 0; j < direction.length; j++) {
            if (direction[j] != 0 && Double.isFinite(direction[j] > 0 ? lp.upper[j] : lp.lower[j])) {
                return false;
            }
            magnitude += Math.abs(lp.costs[j] * direction[j]);
        }
        return lp.objective(direction) < -ROUNDING * magnitude
                && lp.rows.stream().noneMatch(row -> blocks(row, direction));
    }

    static boolean blocks(GivenRow row, double[] direction) {
        double rate = row.activity(direction);
        return Double.isFinite(rate > 0 ? row.upper : row.lower)
                && Math.abs(rate) > CANCELLATION * row.magnitude(direction);
    }
}
