package org.pbcut.lp.ojalgo;

import java.util.Arrays;

/** A row {@code lower <= a x <= upper}, multiplied by a power of two to suit ojAlgo's absolute tolerances. */
final class ScaledRow {
    /** ojAlgo takes entries under 5e-7 for zero, so a row of mixed sizes is centred on 1, up to this largest entry. */
    private static final double LARGEST_ENTRY = 0x1p8;

    final int[] columns;
    final double[] values;
    final double lower;
    final double upper;
    /** The factor that the caller's row was multiplied by. */
    final double scale;
    /** The largest magnitude among the scaled values. */
    final double largest;
    /** The sum of the scaled values' magnitudes. */
    final double norm;

    ScaledRow(int[] columns, double[] values, int length, double lower, double upper) {
        double max = 0;
        double min = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < length; k++) {
            double magnitude = Math.abs(values[k]);
            if (magnitude > 0) {
                max = Math.max(max, magnitude);
                min = Math.min(min, magnitude);
                sum += magnitude;
            }
        }
        scale = max == 0 ? 1 : powerOfTwoScale(max, Math.min(LARGEST_ENTRY, Math.sqrt(max / min)));
        largest = max * scale;
        norm = sum * scale;
        this.columns = Arrays.copyOf(columns, length);
        this.values = new double[length];
        for (int k = 0; k < length; k++) {
            this.values[k] = values[k] * scale;
        }
        this.lower = lower * scale;
        this.upper = upper * scale;
    }

    /** The power of two that brings a positive magnitude within a factor of two of the target. */
    static double powerOfTwoScale(double magnitude, double target) {
        return Math.scalb(1.0, Math.getExponent(target) - Math.getExponent(magnitude));
    }

    double activity(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += values[k] * point[columns[k]];
        }
        return sum;
    }
}
