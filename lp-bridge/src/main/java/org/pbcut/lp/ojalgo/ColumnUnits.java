package org.pbcut.lp.ojalgo;

import java.util.Arrays;

/**
 * Chooses the unit in which ojAlgo measures each column, after Curtis and Reid: the logarithms of the scaled entries are
 * centred on zero, by rows and by columns in turn, so that a stray tiny entry has little say. Then the largest
 * entries are made 1.
 *
 * <p>That leaves a factor open for each block of connected columns. It is set by the block's bounds and sides.
 */
final class ColumnUnits {
    /** A block's mean bound or side is brought within 1 and this. */
    private static final double LARGEST_MEAN = 0x1p10;
    /** A bound or side beyond this stands for none, and says nothing of the block's size. */
    private static final double HUGE = 1e15;
    /** A column's unit is at most this many times its range, or the tolerance would swallow the range. */
    private static final double MAX_UNIT_PER_RANGE = 4;
    /** A range counts as at least this share of the column's values, or their rounding would exceed the tolerance. */
    private static final double LEAST_RELATIVE_RANGE = 0x1p-12;
    /** The passes end once no logarithm changes by more than this. */
    private static final double SETTLED = 0.1;

    private static final int MAX_PASSES = 20;

    /** The number of entries in each column. */
    final int[] counts;

    int passes;

    private final Lp lp;
    private final double[] columnLogs;
    private final double[] rowLogs;
    /** A union-find forest of the blocks. */
    private final int[] parent;

    ColumnUnits(Lp lp) {
        this.lp = lp;
        counts = new int[lp.columnCount()];
        columnLogs = new double[lp.columnCount()];
        rowLogs = new double[lp.rows.size()];
        parent = new int[lp.columnCount()];
        Arrays.setAll(parent, j -> j);
        centreEntries();
        equilibrate();
        centreBlocks();
    }

    /** Writes the units. A column in no row gets the one that gives it the largest cost of the others. */
    void write(double[] unit) {
        double largestCost = 0;
        for (int j = 0; j < unit.length; j++) {
            unit[j] = StrictMath.exp(columnLogs[j]);
            largestCost = Math.max(largestCost, counts[j] > 0 ? Math.abs(lp.costs[j]) * unit[j] : 0);
        }
        for (int j = 0; j < unit.length; j++) {
            if (counts[j] == 0 && lp.costs[j] != 0 && largestCost > 0) {
                unit[j] = largestCost / Math.abs(lp.costs[j]);
            }
            double range = lp.upper[j] - lp.lower[j];
            if (range > 0) {
                double counted = Math.max(range, LEAST_RELATIVE_RANGE * Math.abs(lp.lower[j]));
                unit[j] = Math.min(unit[j], MAX_UNIT_PER_RANGE * counted);
            }
            unit[j] = Scaling.powerOfTwo(unit[j]);
        }
    }

    private void centreEntries() {
        double[] rowSums = new double[rowLogs.length];
        double[] columnSums = new double[columnLogs.length];
        for (int i = 0; i < rowLogs.length; i++) {
            GivenRow row = lp.rows.get(i);
            for (int k = 0; k < row.columns.length; k++) {
                double log = log(row.values[k]);
                rowSums[i] += log;
                columnSums[row.columns[k]] += log;
                counts[row.columns[k]]++;
                parent[block(row.columns[k])] = block(row.columns[0]);
            }
        }
        double change = Double.POSITIVE_INFINITY;
        for (; change > SETTLED && passes < MAX_PASSES; passes++) {
            double[] sums = columnSums.clone();
            for (int i = 0; i < rowLogs.length; i++) {
                int[] columns = lp.rows.get(i).columns;
                double sum = rowSums[i];
                for (int column : columns) {
                    sum += columnLogs[column];
                }
                rowLogs[i] = -sum / Math.max(1, columns.length);
                for (int column : columns) {
                    sums[column] += rowLogs[i];
                }
            }
            change = 0;
            for (int j = 0; j < sums.length; j++) {
                double log = -sums[j] / Math.max(1, counts[j]);
                change = Math.max(change, Math.abs(log - columnLogs[j]));
                columnLogs[j] = log;
            }
        }
    }

    /** Makes the largest entry of each row 1, and then of each column, since ojAlgo pivots on the largest it can. */
    private void equilibrate() {
        double[] units = Arrays.stream(columnLogs).map(StrictMath::exp).toArray();
        double[] largest = new double[units.length];
        for (int i = 0; i < rowLogs.length; i++) {
            GivenRow row = lp.rows.get(i);
            double rowLargest = 0;
            for (int k = 0; k < row.columns.length; k++) {
                rowLargest = Math.max(rowLargest, Math.abs(row.values[k]) * units[row.columns[k]]);
            }
            for (int k = 0; k < row.columns.length; k++) {
                largest[row.columns[k]] = Math.max(largest[row.columns[k]], Math.abs(row.values[k]) / rowLargest);
            }
            rowLogs[i] = -log(rowLargest);
        }
        Arrays.setAll(columnLogs, j -> counts[j] > 0 ? -log(largest[j]) : 0);
    }

    private void centreBlocks() {
        double[] sums = new double[parent.length];
        int[] sizes = new int[parent.length];
        for (int j = 0; j < parent.length; j++) {
            note(sums, sizes, block(j), lp.lower[j], -columnLogs[j]);
            note(sums, sizes, block(j), lp.upper[j], -columnLogs[j]);
        }
        for (int i = 0; i < rowLogs.length; i++) {
            GivenRow row = lp.rows.get(i);
            if (row.columns.length > 0) {
                note(sums, sizes, block(row.columns[0]), row.lower, rowLogs[i]);
                note(sums, sizes, block(row.columns[0]), row.upper, rowLogs[i]);
            }
        }
        for (int j = 0; j < parent.length; j++) {
            double mean = sums[block(j)] / Math.max(1, sizes[block(j)]);
            columnLogs[j] += mean - Math.max(0, Math.min(log(LARGEST_MEAN), mean));
        }
    }

    private static void note(double[] sums, int[] sizes, int block, double value, double logFactor) {
        if (value != 0 && Math.abs(value) < HUGE) {
            sums[block] += log(value) + logFactor;
            sizes[block]++;
        }
    }

    private int block(int column) {
        int root = column;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** Strict, so that every machine takes the same pivots. */
    private static double log(double value) {
        return StrictMath.log(Math.abs(value));
    }
}
