package org.pbcut.lp.simplex;

import java.util.Arrays;
import java.util.BitSet;
import org.pbcut.lp.LpBasis;

/**
 * A basis as its basic columns and tight rows, so that its size follows the kernel and not the LP. Rows are known by
 * their ids: one added since is not tight, and one removed since leaves a surplus column for factoring to drop.
 */
final class SavedBasis implements LpBasis {
    /** The {@link Basis#version} that was saved. */
    final long version;

    final int[] basicColumns;
    private final float[] weights;

    /** The tight rows' indices when saved; complemented if the slack is at its upper bound. */
    private final int[] tightRows;

    private final long[] tightRowIds;

    /** A bit for each column at its upper bound. It decides only where a reduced cost is zero. */
    private final long[] atUpper;

    /** The basis must be factored. */
    SavedBasis(ConstraintMatrix matrix, Variables variables, Basis basis, PricingRows pricing) {
        version = basis.version;
        int slots = basis.factors.kernelEnd() - basis.factors.kernelStart();
        int[] columns = new int[slots];
        int[] rows = new int[slots];
        int columnCount = 0;
        int rowCount = 0;
        for (int slot = basis.factors.kernelStart(); slot < basis.factors.kernelEnd(); slot++) {
            int row = basis.factors.kernelRow(slot);
            if (row < matrix.rowCount && basis.basics.variable[row] < matrix.columnCount) {
                columns[columnCount++] = basis.basics.variable[row];
            }
            if (row < matrix.rowCount && !variables.isBasic(matrix.columnCount + row)) {
                rows[rowCount++] = row;
            }
        }
        basicColumns = Arrays.copyOf(columns, columnCount);
        weights = new float[columnCount];
        for (int k = 0; k < columnCount; k++) {
            weights[k] = (float) basis.basics.weight[variables.position[columns[k]]];
        }
        tightRows = new int[rowCount];
        tightRowIds = new long[rowCount];
        for (int k = 0; k < rowCount; k++) {
            tightRows[k] = variables.direction[matrix.columnCount + rows[k]] == Variables.AT_UPPER ? ~rows[k] : rows[k];
            tightRowIds[k] = matrix.rows[rows[k]].id;
        }
        atUpper = columnsAtUpper(variables, pricing);
    }

    @Override
    public long bytes() {
        return 120 + 8L * basicColumns.length + 12L * tightRows.length + 8L * atUpper.length;
    }

    private static long[] columnsAtUpper(Variables variables, PricingRows pricing) {
        BitSet bits = new BitSet(variables.columnCount);
        for (int k = 0; k < pricing.listedCount; k++) {
            int column = pricing.listed[k];
            if (variables.direction[column] == Variables.AT_UPPER) {
                bits.set(column);
            }
        }
        return bits.toLongArray();
    }

    /** Marks the variables basic and nonbasic as saved. The factors must have been released. */
    void applyTo(ConstraintMatrix matrix, Variables variables) {
        BitSet upper = BitSet.valueOf(atUpper);
        for (int column = 0; column < matrix.columnCount; column++) {
            if (variables.isBasic(column) || variables.direction[column] != Variables.STILL) {
                variables.makeNonbasic(column, upper.get(column) ? Variables.AT_UPPER : Variables.AT_LOWER);
            }
        }
        for (int k = 0; k < basicColumns.length; k++) {
            variables.makeBasic(basicColumns[k], 0);
            variables.parkedWeight[basicColumns[k]] = weights[k];
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            variables.makeBasic(matrix.columnCount + row, row);
        }
        for (int k = 0; k < tightRows.length; k++) {
            boolean up = tightRows[k] < 0;
            int row = matrix.indexOf(tightRowIds[k], up ? ~tightRows[k] : tightRows[k]);
            if (row != ConstraintMatrix.ABSENT) {
                variables.makeTight(matrix.columnCount + row, up ? Variables.AT_UPPER : Variables.AT_LOWER);
            }
        }
    }
}
