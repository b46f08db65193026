package org.pbcut.row;

import java.util.Arrays;
import java.util.List;

/** For each literal, the rows that held it when the index was built, in rising order, as a range of entries. */
public final class Columns {
    private final int[] starts;
    private final int[] rows;
    private final long[] coefficients;

    public Columns(int variableCount, List<Row> list) {
        starts = new int[2 * variableCount + 1];
        for (Row row : list) {
            count(row);
        }
        for (int literal = 1; literal < starts.length; literal++) {
            starts[literal] += starts[literal - 1];
        }
        rows = new int[starts[starts.length - 1]];
        coefficients = new long[rows.length];
        for (int index = list.size() - 1; index >= 0; index--) {
            enter(list.get(index), index);
        }
    }

    private void count(Row row) {
        for (int term = 0; term < row.size(); term++) {
            starts[row.literal(term)]++;
        }
    }

    private void enter(Row row, int index) {
        for (int term = 0; term < row.size(); term++) {
            int entry = --starts[row.literal(term)];
            rows[entry] = index;
            coefficients[entry] = row.coefficient(term);
        }
    }

    public int start(int literal) {
        return starts[literal];
    }

    public int end(int literal) {
        return starts[literal + 1];
    }

    public int size(int literal) {
        return starts[literal + 1] - starts[literal];
    }

    public boolean contains(int literal, int row) {
        return Arrays.binarySearch(rows, starts[literal], starts[literal + 1], row) >= 0;
    }

    public int row(int entry) {
        return rows[entry];
    }

    public long coefficient(int entry) {
        return coefficients[entry];
    }
}
