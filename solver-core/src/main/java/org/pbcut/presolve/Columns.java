package org.pbcut.presolve;

import java.util.Arrays;
import java.util.List;
import org.pbcut.row.Row;

/** For each literal, the rows that held it when the index was built, in rising order, as a range of entries. */
final class Columns {
    private final int[] starts;
    private final int[] rows;
    private final long[] coefficients;

    Columns(int variableCount, List<Row> list) {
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

    int start(int literal) {
        return starts[literal];
    }

    int end(int literal) {
        return starts[literal + 1];
    }

    int size(int literal) {
        return starts[literal + 1] - starts[literal];
    }

    boolean contains(int literal, int row) {
        return Arrays.binarySearch(rows, starts[literal], starts[literal + 1], row) >= 0;
    }

    int row(int entry) {
        return rows[entry];
    }

    long coefficient(int entry) {
        return coefficients[entry];
    }
}
