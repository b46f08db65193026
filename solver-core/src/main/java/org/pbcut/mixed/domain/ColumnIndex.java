package org.pbcut.mixed.domain;

import java.util.List;
import org.pbcut.row.Literals;

/** The rows of a program by column, in flat arrays. Immutable. */
public final class ColumnIndex {
    private final int[] starts;
    private final int[] rows;
    private final double[] values;
    private final int[] locks;

    ColumnIndex(List<LinearRow> programRows, int columnCount) {
        starts = new int[columnCount + 1];
        locks = new int[2 * columnCount];
        for (LinearRow row : programRows) {
            for (int term = 0; term < row.size(); term++) {
                starts[row.columns[term]]++;
                locks[Literals.of(row.columns[term], row.values[term] > 0)] += Double.isFinite(row.upper) ? 1 : 0;
                locks[Literals.of(row.columns[term], row.values[term] < 0)] += Double.isFinite(row.lower) ? 1 : 0;
            }
        }
        for (int column = 0; column < columnCount; column++) {
            starts[column + 1] += starts[column];
        }
        rows = new int[starts[columnCount]];
        values = new double[rows.length];
        for (int index = programRows.size() - 1; index >= 0; index--) {
            LinearRow row = programRows.get(index);
            for (int term = 0; term < row.size(); term++) {
                int entry = --starts[row.columns[term]];
                rows[entry] = index;
                values[entry] = row.values[term];
            }
        }
    }

    /** A column's entries run from here to before its {@link #end}. */
    public int start(int column) {
        return starts[column];
    }

    public int end(int column) {
        return starts[column + 1];
    }

    public int size(int column) {
        return end(column) - start(column);
    }

    public int row(int entry) {
        return rows[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** How many rows object to the rising of a {@linkplain FloatProgram signed column}. */
    public int locks(int signedColumn) {
        return locks[signedColumn];
    }
}
