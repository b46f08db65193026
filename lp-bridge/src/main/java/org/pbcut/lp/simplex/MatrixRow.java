package org.pbcut.lp.simplex;

import java.util.Arrays;

/**
 * A row as the simplex sees it: on scaled columns and multiplied by a power of two, which rounds nothing.
 *
 * <p>The scale centres the coefficients on 1, but keeps the largest small enough for absolute tolerances to mean
 * something.
 */
final class MatrixRow {
    private static final int LARGEST_EXPONENT = 6;

    /**
     * Identifies the row after others are removed: a serial number until the first solve, and from then on a hash of
     * the row, by which one that is removed and added again is known.
     */
    final long id;

    final int[] columns;
    final double[] values;
    double scale = 1;
    double lower;
    double upper;
    double absoluteSum;

    /** The value of all the coefficients if they are equal, else zero. */
    double commonValue;

    /** Copies the non-zero terms. {@link #rescale} must follow. */
    MatrixRow(long id, int[] givenColumns, double[] givenValues, int length, double lower, double upper) {
        this.id = id;
        this.lower = lower;
        this.upper = upper;
        int[] keptColumns = new int[length];
        double[] keptValues = new double[length];
        int kept = 0;
        for (int k = 0; k < length; k++) {
            if (givenValues[k] != 0) {
                keptColumns[kept] = givenColumns[k];
                keptValues[kept++] = givenValues[k];
            }
        }
        columns = kept == length ? keptColumns : Arrays.copyOf(keptColumns, kept);
        values = kept == length ? keptValues : Arrays.copyOf(keptValues, kept);
    }

    /** Multiplies each coefficient by its column's factor, and centres the row anew. */
    void rescale(double[] columnFactors) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= columnFactors[columns[k]];
        }
        double factor = centringFactor();
        scale *= factor;
        lower *= factor;
        upper *= factor;
        absoluteSum = 0;
        boolean equal = values.length > 0;
        for (int k = 0; k < values.length; k++) {
            values[k] *= factor;
            equal &= values[k] == values[0];
            absoluteSum += Math.abs(values[k]);
        }
        commonValue = equal ? values[0] : 0;
    }

    private double centringFactor() {
        int smallest = Integer.MAX_VALUE;
        int largest = Integer.MIN_VALUE;
        for (double value : values) {
            smallest = Math.min(smallest, Math.getExponent(value));
            largest = Math.max(largest, Math.getExponent(value));
        }
        if (smallest > largest) {
            return 1;
        }
        return Math.scalb(1.0, Math.min((largest - smallest) / 2, LARGEST_EXPONENT) - largest);
    }
}
