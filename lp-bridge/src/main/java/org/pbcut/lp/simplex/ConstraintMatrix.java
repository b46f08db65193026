package org.pbcut.lp.simplex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pbcut.lp.sparse.SparseLines;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * The scaled rows and their column-wise copy. Each column lists its rows in rising order, so editing the last rows,
 * where the cuts are, touches only the ends of the columns that they meet.
 */
final class ConstraintMatrix {
    private static final long SCRAMBLER = 0x9E3779B97F4A7C15L;

    /** Valid after {@link #updateColumns}. */
    final SparseLines columns = new SparseLines();

    final GivenColumns given;
    final int columnCount;
    MatrixRow[] rows = new MatrixRow[0];
    int rowCount;

    private final WorkCounter work;
    private int rowsInColumns;
    private long nextId;
    private boolean laidOut;

    ConstraintMatrix(double[] costs, WorkCounter work) {
        given = new GivenColumns(costs);
        columnCount = costs.length;
        this.work = work;
        columns.reset(columnCount);
    }

    MatrixRow add(int[] rowColumns, double[] values, int length, double lower, double upper) {
        if (rowCount == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rowCount + 1);
        }
        long id = laidOut ? hash(rowColumns, values, length, lower, upper) : nextId++;
        MatrixRow row = new MatrixRow(id, rowColumns, values, length, lower, upper);
        row.rescale(given.scale);
        rows[rowCount++] = row;
        work.units += 3L * length + WorkCounter.PER_LINE;
        return row;
    }

    /** Negative, unlike an index. A collision only costs pivots. */
    private static long hash(int[] rowColumns, double[] values, int length, double lower, double upper) {
        long hash = Double.hashCode(lower) + 31L * Double.hashCode(upper);
        for (int k = 0; k < length; k++) {
            hash = (hash + rowColumns[k]) * SCRAMBLER + Double.hashCode(values[k]);
        }
        return hash | Long.MIN_VALUE;
    }

    /** Removes the marked rows, of which {@code first} is the first. */
    void remove(boolean[] marked, int first) {
        while (rowsInColumns > first) {
            int[] rowColumns = rows[--rowsInColumns].columns;
            for (int column : rowColumns) {
                columns.length[column]--;
            }
            work.units += rowColumns.length;
        }
        int kept = first;
        for (int row = first; row < rowCount; row++) {
            if (!marked[row]) {
                rows[kept++] = rows[row];
            }
        }
        Arrays.fill(rows, kept, rowCount, null);
        rowCount = kept;
    }

    /** Gives the columns new scales, and the rows the scales that suit those. */
    void rescale(double[] scales) {
        double[] factors = new double[columnCount];
        given.scaled = false;
        for (int column = 0; column < columnCount; column++) {
            factors[column] = scales[column] / given.scale[column];
            given.scale[column] = scales[column];
            given.scaled |= scales[column] != 1;
        }
        for (int row = 0; row < rowCount; row++) {
            rows[row].rescale(factors);
            work.units += 3L * rows[row].columns.length + WorkCounter.PER_LINE;
        }
        rowsInColumns = 0;
    }

    void updateColumns() {
        if (rowsInColumns == 0 && rowCount > 0) {
            layOutColumns();
        }
        for (; rowsInColumns < rowCount; rowsInColumns++) {
            appendToColumns(rowsInColumns);
        }
    }

    private void appendToColumns(int index) {
        MatrixRow row = rows[index];
        for (int k = 0; k < row.columns.length; k++) {
            columns.append(row.columns[k], index, row.values[k]);
        }
        work.units += 3L * row.columns.length;
    }

    private void layOutColumns() {
        laidOut = true;
        int[] counts = new int[columnCount];
        for (int row = 0; row < rowCount; row++) {
            for (int column : rows[row].columns) {
                counts[column]++;
            }
        }
        columns.reset(columnCount);
        columns.reserve(Arrays.stream(counts).sum() + columnCount);
        for (int column = 0; column < columnCount; column++) {
            columns.open(column, counts[column] + 1);
        }
        work.units += 2L * columnCount;
    }

    /** By id, the rows that do not have it as their index. */
    Map<Long, Integer> movedRows() {
        Map<Long, Integer> indexes = new HashMap<>();
        for (int row = 0; row < rowCount; row++) {
            if (rows[row].id != row) {
                indexes.put(rows[row].id, row);
            }
        }
        return indexes;
    }
}
