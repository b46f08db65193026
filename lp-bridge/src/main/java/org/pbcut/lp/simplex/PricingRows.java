package org.pbcut.lp.simplex;

import java.util.Arrays;
import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.SparseLines;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * A row-wise copy of the matrix without the fixed columns, for multiplying a sparse vector with it.
 *
 * <p>A freed column is appended to its rows at once. A fixed column stays as idle weight until the work wasted on such
 * columns would have paid for sweeping them out. A column that is fixed and freed again soon, as in strong branching,
 * thus costs nothing, and deep in the tree pricing sees only the columns that are left.
 */
final class PricingRows {
    private static final byte ABSENT = 0;
    private static final byte FREE = 1;
    private static final byte IDLE = 2;
    private static final double[] NO_VALUES = new double[0];
    private static final int SWEEP_COST = 3;

    /** The columns in the copy; every column that is not fixed is among them. */
    final int[] listed;

    int listedCount;

    /** The last product, by column. Whoever reads an entry sets it back to zero. */
    final double[] product;

    /** After {@link #multiply}, columns that cover the product's non-zeros; a column may come twice. */
    int[] support;

    int supportCount;

    private final ConstraintMatrix matrix;
    private final WorkCounter work;
    private final byte[] state;
    private int[] touched = new int[0];

    /** The matrix's own arrays until a column is first dropped from the row. */
    private int[][] columnsOf = new int[0][];

    /** Empty for a row whose coefficients are all equal. */
    private double[][] valuesOf = new double[0][];

    private double[] commonValue = new double[0];
    private int[] lengthOf = new int[0];
    private int idleCount;
    private long entries;
    private double wasted;

    PricingRows(ConstraintMatrix matrix, WorkCounter work) {
        this.matrix = matrix;
        this.work = work;
        listedCount = matrix.columnCount;
        listed = new int[listedCount];
        Arrays.setAll(listed, column -> column);
        support = listed;
        product = new double[listedCount];
        state = new byte[listedCount];
        Arrays.fill(state, FREE);
    }

    void addRow(int index, MatrixRow row) {
        if (index == columnsOf.length) {
            columnsOf = Arrays.copyOf(columnsOf, 2 * index + 1);
            valuesOf = Arrays.copyOf(valuesOf, columnsOf.length);
            commonValue = Arrays.copyOf(commonValue, columnsOf.length);
            lengthOf = Arrays.copyOf(lengthOf, columnsOf.length);
        }
        columnsOf[index] = row.columns;
        valuesOf[index] = row.commonValue == 0 ? row.values : NO_VALUES;
        commonValue[index] = row.commonValue;
        lengthOf[index] = row.columns.length;
        entries += row.columns.length;
        if (listedCount < state.length) {
            dropAbsent(index);
        }
    }

    /** Takes all rows anew, after the matrix was rescaled. */
    void reload() {
        entries = 0;
        for (int row = 0; row < matrix.rowCount; row++) {
            addRow(row, matrix.rows[row]);
        }
    }

    /** Call before the matrix itself loses the rows. */
    void removeRows(boolean[] marked, int first) {
        int kept = first;
        for (int row = first; row < matrix.rowCount; row++) {
            if (marked[row]) {
                entries -= lengthOf[row];
            } else {
                columnsOf[kept] = columnsOf[row];
                valuesOf[kept] = valuesOf[row];
                commonValue[kept] = commonValue[row];
                lengthOf[kept++] = lengthOf[row];
            }
        }
        Arrays.fill(columnsOf, kept, matrix.rowCount, null);
        Arrays.fill(valuesOf, kept, matrix.rowCount, null);
    }

    boolean holds(int column) {
        return state[column] != ABSENT;
    }

    long entries() {
        return entries;
    }

    void noteFixed(int column) {
        if (state[column] == FREE) {
            state[column] = IDLE;
            idleCount++;
        }
    }

    void noteFree(int column) {
        if (state[column] == IDLE) {
            idleCount--;
        } else if (state[column] == ABSENT) {
            insert(column);
        }
        state[column] = FREE;
    }

    private void insert(int column) {
        listed[listedCount++] = column;
        SparseLines columns = matrix.columns;
        int end = columns.end(column);
        for (int p = columns.start[column]; p < end; p++) {
            int row = columns.index[p];
            int place = lengthOf[row]++;
            columnsOf[row][place] = column;
            if (commonValue[row] == 0) {
                valuesOf[row][place] = columns.value[p];
            }
        }
        entries += columns.length[column];
        work.units += 3L * columns.length[column];
    }

    void sweepIfWorthwhile() {
        if (wasted <= SWEEP_COST * (double) (entries + matrix.rowCount + listedCount) || idleCount == 0) {
            return;
        }
        int kept = 0;
        for (int k = 0; k < listedCount; k++) {
            int column = listed[k];
            if (state[column] == FREE) {
                listed[kept++] = column;
            } else {
                state[column] = ABSENT;
            }
        }
        work.units += listedCount;
        listedCount = kept;
        for (int row = 0; row < matrix.rowCount; row++) {
            dropAbsent(row);
        }
        idleCount = 0;
        wasted = 0;
    }

    private void dropAbsent(int row) {
        if (columnsOf[row] == matrix.rows[row].columns) {
            columnsOf[row] = columnsOf[row].clone();
            valuesOf[row] = commonValue[row] == 0 ? valuesOf[row].clone() : NO_VALUES;
        }
        int[] columns = columnsOf[row];
        double[] values = valuesOf[row];
        int length = lengthOf[row];
        int kept = 0;
        for (int k = 0; k < length; k++) {
            int column = columns[k];
            columns[kept] = column;
            if (values.length > 0) {
                values[kept] = values[k];
            }
            kept += -state[column] >>> (Integer.SIZE - 1); // 1 unless absent
        }
        lengthOf[row] = kept;
        entries -= length - kept;
        work.units += length + WorkCounter.PER_LINE;
    }

    /** Sets {@link #product} to the vector times the listed columns, and {@link #support} to match. */
    void multiply(SparseVector vector) {
        long visited = 0;
        for (int k = 0; k < vector.count; k++) {
            int row = vector.index[k];
            if (commonValue[row] == 0) {
                addMultiple(columnsOf[row], valuesOf[row], lengthOf[row], vector.values[row]);
            } else {
                addConstant(columnsOf[row], lengthOf[row], vector.values[row] * commonValue[row]);
            }
            visited += lengthOf[row];
        }
        if (visited < listedCount / 2) {
            collectSupport(vector, (int) visited);
        } else {
            support = listed;
            supportCount = listedCount;
        }
        work.units += visited + (long) WorkCounter.PER_LINE * vector.count;
        wasted += (double) (visited + 2L * supportCount) * idleCount / (listedCount + 1);
    }

    private void collectSupport(SparseVector vector, int size) {
        touched = Buffers.grow(touched, size);
        support = touched;
        supportCount = 0;
        for (int k = 0; k < vector.count; k++) {
            int row = vector.index[k];
            System.arraycopy(columnsOf[row], 0, touched, supportCount, lengthOf[row]);
            supportCount += lengthOf[row];
        }
    }

    private void addMultiple(int[] columns, double[] values, int length, double multiplier) {
        double[] sums = product;
        for (int k = 0; k < length; k++) {
            sums[columns[k]] += multiplier * values[k];
        }
    }

    private void addConstant(int[] columns, int length, double amount) {
        double[] sums = product;
        for (int k = 0; k < length; k++) {
            sums[columns[k]] += amount;
        }
    }
}
