package org.pbcut.lp.dual;

/** The record of a Gaussian elimination, step by step, in the numbering of the matrix that was eliminated. */
final class Elimination {
    /** An entry smaller than this is never a pivot: its column counts as dependent. */
    static final double SMALLEST_PIVOT = 1e-10;

    /** A computed entry smaller than this is rounding noise. */
    static final double DROP_TOLERANCE = 1e-14;

    /** The multipliers of each step by row, labelled with the pivot row. */
    final PackedVectors multipliers = new PackedVectors();

    /** The rest of each step's pivot row by column, labelled with the pivot column. */
    final PackedVectors pivotRows = new PackedVectors();

    double[] pivots = new double[0];

    void clear() {
        multipliers.clear();
        pivotRows.clear();
    }

    int steps() {
        return multipliers.count;
    }

    void closeStep(int row, int column, double pivot) {
        pivots = Buffers.grow(pivots, steps() + 1);
        pivots[steps()] = pivot;
        multipliers.close(row);
        pivotRows.close(column);
    }
}
