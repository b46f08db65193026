package org.pbcut.lp.ojalgo;

import java.util.Arrays;

/**
 * Powers of two that suit the LP to ojAlgo's absolute tolerances: the {@link ColumnUnits}, rows whose largest
 * entry is about 1, and one factor for the costs.
 */
final class Scaling {
    /** ojAlgo takes entries under 5e-7 for zero, so a row is raised until its smallest entry has this size. */
    private static final double SMALLEST_ENTRY = 0x1p-14;
    /** But no row is raised beyond this largest entry, at which ojAlgo begins to pivot on rounding noise. */
    private static final double LARGEST_ENTRY = 0x1p8;
    /** Reduced costs under 5e-8 are zero to ojAlgo; this size resolves eleven digits and stays above rounding noise. */
    private static final double LARGEST_COST = 0x1p12;

    private static final int LOGARITHM_WORK = 20;

    /** For each column, the value that ojAlgo sees as 1. */
    final double[] unit;
    /** The factor of the objective. */
    double costScale = 1;

    private final Lp lp;
    private final PivotCounter counter;
    /** The columns that were in some row when the matrix was scaled. */
    private final boolean[] scaled;

    private long scaledNonZeros = -1;
    private boolean unscaledColumnInUse;

    Scaling(Lp lp, PivotCounter counter) {
        this.lp = lp;
        this.counter = counter;
        unit = new double[lp.columnCount()];
        Arrays.fill(unit, 1);
        scaled = new boolean[unit.length];
    }

    /** Whether the matrix has doubled since it was scaled, or has come to hold another column. */
    boolean isStale() {
        return lp.nonZeros > 2 * scaledNonZeros || unscaledColumnInUse;
    }

    /** Scales every column and row anew. */
    void scaleMatrix() {
        scaledNonZeros = lp.nonZeros;
        ColumnUnits units = new ColumnUnits(lp);
        units.write(unit);
        for (int j = 0; j < unit.length; j++) {
            scaled[j] = units.counts[j] > 0;
        }
        unscaledColumnInUse = false;
        lp.rows.forEach(this::scale);
        counter.work += (2L * units.passes + LOGARITHM_WORK) * lp.size();
    }

    /** Scales one row, under the columns' present units. An empty row is scaled by the side that it misses. */
    void scale(GivenRow row) {
        if (row.columns.length == 0) {
            double miss = Math.max(row.lower, -row.upper);
            row.scale = miss > 0 ? powerOfTwo(1 / miss) : 1;
            return;
        }
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < row.columns.length; k++) {
            double magnitude = Math.abs(row.values[k]) * unit[row.columns[k]];
            smallest = Math.min(smallest, magnitude);
            largest = Math.max(largest, magnitude);
            unscaledColumnInUse |= !scaled[row.columns[k]];
        }
        double raised = Math.min(SMALLEST_ENTRY / smallest, LARGEST_ENTRY / largest);
        row.scale = powerOfTwo(Math.max(1 / largest, raised));
    }

    /** Scales the objective by the columns that can move. */
    void scaleCosts() {
        double largest = 0;
        for (int j = 0; j < unit.length; j++) {
            if (lp.lower[j] < lp.upper[j]) {
                largest = Math.max(largest, Math.abs(lp.costs[j]) * unit[j]);
            }
        }
        costScale = largest == 0 ? 1 : powerOfTwo(LARGEST_COST / largest);
    }

    /** The nearest power of two, by ratio. */
    static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }
}
