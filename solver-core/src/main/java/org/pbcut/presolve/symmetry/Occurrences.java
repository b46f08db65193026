package org.pbcut.presolve.symmetry;

import java.util.List;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** The rows that hold each literal, with its coefficients there. */
final class Occurrences {
    final int[] starts;
    final int[] rows;
    final long[] coefficients;

    Occurrences(Problem problem) {
        List<Row> all = problem.rows();
        starts = new int[2 * problem.variableCount() + 1];
        for (Row row : all) {
            count(row);
        }
        for (int literal = 1; literal < starts.length; literal++) {
            starts[literal] += starts[literal - 1];
        }
        rows = new int[starts[starts.length - 1]];
        coefficients = new long[rows.length];
        for (int index = all.size() - 1; index >= 0; index--) {
            enter(all.get(index), index);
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
}
