package org.pbcut.heuristics.local;

import java.util.List;
import org.pbcut.row.Columns;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** A problem's rows in flat arrays, by row and by literal. A wide row is present as its relaxation. */
final class Matrix {
    final int variableCount;
    final int rowCount;
    final int[] rowStart;
    final int[] literals;
    final long[] coefficients;
    final long[] degrees;

    /** Whether all of a row's coefficients are 1. */
    final boolean[] isUnit;

    /** The inverse of a row's mean coefficient, which makes violations of different rows comparable. */
    final double[] norms;

    final Columns columns;

    /** The objective in steps. */
    final long[] costs;

    /** The mean magnitude of the non-zero costs, or 1. */
    final double meanCost;

    Matrix(Problem problem) {
        List<Row> rows = problem.relaxedRows();
        variableCount = problem.variableCount();
        rowCount = rows.size();
        rowStart = new int[rowCount + 1];
        for (int row = 0; row < rowCount; row++) {
            rowStart[row + 1] = rowStart[row] + rows.get(row).size();
        }
        literals = new int[rowStart[rowCount]];
        coefficients = new long[literals.length];
        degrees = new long[rowCount];
        isUnit = new boolean[rowCount];
        norms = new double[rowCount];
        for (int row = 0; row < rowCount; row++) {
            copy(rows.get(row), row);
        }
        columns = new Columns(variableCount, rows);
        costs = new long[variableCount];
        double sum = 0;
        int count = 0;
        for (int variable = 0; variable < variableCount; variable++) {
            costs[variable] = problem.objective().steps(variable);
            sum += (double) Math.abs(costs[variable]);
            count += costs[variable] != 0 ? 1 : 0;
        }
        meanCost = count == 0 ? 1 : sum / count;
    }

    int size(int row) {
        return rowStart[row + 1] - rowStart[row];
    }

    private void copy(Row source, int row) {
        for (int term = 0; term < source.size(); term++) {
            literals[rowStart[row] + term] = source.literal(term);
            coefficients[rowStart[row] + term] = source.coefficient(term);
        }
        degrees[row] = source.degree();
        isUnit[row] = source.largest() == 1;
        norms[row] = source.size() == 0 ? 1 : source.size() / (double) source.total();
    }
}
