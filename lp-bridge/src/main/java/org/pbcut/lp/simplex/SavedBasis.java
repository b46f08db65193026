package org.pbcut.lp.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.pbcut.lp.LpBasis;

/**
 * A basis with its steepest-edge weights, without which a solve from it takes a quarter more pivots. Rows are known by
 * their ids: one added since is not tight, and one removed since leaves a surplus column for factoring to drop.
 */
final class SavedBasis implements LpBasis {
    private static final int ABSENT = -1;
    private static final float TIGHT_AT_LOWER = -1;
    private static final float TIGHT_AT_UPPER = -2;

    /** The {@link Basis#version} that was saved. */
    final long version;

    final int[] basicColumns;
    private final float[] weights;

    /** By row, the weight of a basic slack, or else one of the two marks. */
    private final float[] slacks;
    /** The ids of the last rows. Those before them have their index as id. */
    private final long[] lastIds;

    /** A bit for each column at its upper bound. It decides only where a reduced cost is zero. */
    private final long[] atUpper;

    /** The basis must be factored. */
    SavedBasis(ConstraintMatrix matrix, Variables variables, Basis basis, PricingRows pricing) {
        version = basis.version;
        int slots = basis.factors.kernelEnd() - basis.factors.kernelStart();
        int[] columns = new int[slots];
        int columnCount = 0;
        for (int slot = basis.factors.kernelStart(); slot < basis.factors.kernelEnd(); slot++) {
            int row = basis.factors.kernelRow(slot);
            if (row < matrix.rowCount && basis.basics.variable[row] < matrix.columnCount) {
                columns[columnCount++] = basis.basics.variable[row];
            }
        }
        basicColumns = Arrays.copyOf(columns, columnCount);
        weights = new float[columnCount];
        for (int k = 0; k < columnCount; k++) {
            weights[k] = (float) basis.basics.weight[variables.position[columns[k]]];
        }
        slacks = new float[matrix.rowCount];
        int stable = 0;
        for (int row = 0; row < slacks.length; row++) {
            int slack = matrix.columnCount + row;
            slacks[row] = variables.isBasic(slack)
                    ? (float) basis.basics.weight[variables.position[slack]]
                    : variables.direction[slack] == Variables.AT_UPPER ? TIGHT_AT_UPPER : TIGHT_AT_LOWER;
            stable += stable == row && matrix.rows[row].id == row ? 1 : 0;
        }
        lastIds = new long[slacks.length - stable];
        for (int row = stable; row < slacks.length; row++) {
            lastIds[row - stable] = matrix.rows[row].id;
        }
        atUpper = columnsAtUpper(variables, pricing);
    }

    @Override
    public long bytes() {
        return 120 + 8L * basicColumns.length + 4L * slacks.length + 8L * lastIds.length + 8L * atUpper.length;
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
        int stable = slacks.length - lastIds.length;
        Map<Long, Integer> moved = matrix.movedRows();
        for (int saved = 0; saved < slacks.length; saved++) {
            long id = saved < stable ? saved : lastIds[saved - stable];
            int row = saved < matrix.rowCount && matrix.rows[saved].id == id ? saved : moved.getOrDefault(id, ABSENT);
            if (row != ABSENT && slacks[saved] < 0) {
                int side = slacks[saved] == TIGHT_AT_UPPER ? Variables.AT_UPPER : Variables.AT_LOWER;
                variables.makeTight(matrix.columnCount + row, side);
            } else if (row != ABSENT) {
                variables.parkedWeight[matrix.columnCount + row] = slacks[saved];
            }
        }
    }
}
