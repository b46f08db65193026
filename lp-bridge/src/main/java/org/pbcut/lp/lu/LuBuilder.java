package org.pbcut.lp.lu;

import java.util.Arrays;
import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.PackedVectors;
import org.pbcut.lp.sparse.SparseLines;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * Factors a basis given as a set of matrix columns and the rows whose slack is not basic.
 *
 * <p>Those columns and rows form the kernel, and nothing else needs pivoting. The pivot order is: slacks, column
 * singletons, row singletons, and the nucleus that is left for {@link MarkowitzEliminator}. Singletons cause no fill,
 * so their columns go into the factors straight from the matrix.
 */
public final class LuBuilder {
    public static final int NONE = -1;

    /** After {@link #factor}, the pivot row of each given column, or {@link #NONE} if it depends on the others. */
    public int[] pivotRowOf = new int[0];

    /** After {@link #factor}, whether a row is tight and yet got no pivot. */
    public boolean[] unpivoted = new boolean[0];

    public Pivoting pivoting = Pivoting.SPARSE;

    private final WorkCounter work;
    private final MarkowitzEliminator eliminator;

    /** The kernel's columns, numbered as given, with the matrix's row numbers. */
    private final SparseLines kernel = new SparseLines();

    private final SparseLines kernelRows = new SparseLines();
    private int[] remaining = new int[0];
    private int[] queue = new int[0];
    private int[] singletons = new int[0];
    private int[] nucleusRows = new int[0];
    private int[] nucleusColumns = new int[0];
    private int[] nucleusRowOf = new int[0];
    private int singletonCount;
    private int columnSingletonCount;
    private int rowCount;
    private int columnCount;
    private long generation;

    public LuBuilder(WorkCounter work) {
        this.work = work;
        eliminator = new MarkowitzEliminator(work);
    }

    /**
     * Factors the basis of {@code count} columns of the matrix and the slacks of the rows that are not tight.
     *
     * @return false if that is no basis, in which case the factors are untouched
     */
    public boolean factor(SparseLines matrix, int[] basic, int count, boolean[] tight, int rows, LuFactor factors) {
        long workBefore = work.units;
        rowCount = rows;
        columnCount = count;
        allocate();
        System.arraycopy(tight, 0, unpivoted, 0, rows);
        extractKernel(matrix, basic);
        takeColumnSingletons();
        takeRowSingletons();
        if (!eliminateNucleus()) {
            return false;
        }
        factors.reset(rows, ++generation);
        writeSlacks(tight, factors.upper);
        for (int s = 0; s < singletonCount; s++) {
            int row = pivotRowOf[singletons[s]];
            double pivot = writeSingletonUpper(matrix, basic[singletons[s]], row, factors.upper);
            if (s >= columnSingletonCount) {
                writeSingletonLower(singletons[s], row, pivot, factors);
            }
        }
        writeNucleusUpper(matrix, basic, factors.upper);
        writeNucleusLower(factors.lower);
        long entries = (long) factors.upper.finish() + factors.lower.finish();
        work.units += 5 * entries + 6L * rows + 8L * WorkCounter.PER_LINE * count;
        factors.addFactoringWork(work.units - workBefore);
        return true;
    }

    private void allocate() {
        int larger = Math.max(rowCount, columnCount);
        pivotRowOf = Buffers.grow(pivotRowOf, columnCount);
        unpivoted = Buffers.grow(unpivoted, rowCount);
        remaining = Buffers.grow(remaining, larger);
        queue = Buffers.grow(queue, larger);
        singletons = Buffers.grow(singletons, columnCount);
        nucleusRows = Buffers.grow(nucleusRows, rowCount);
        nucleusColumns = Buffers.grow(nucleusColumns, columnCount);
        nucleusRowOf = Buffers.grow(nucleusRowOf, rowCount);
        Arrays.fill(pivotRowOf, 0, columnCount, NONE);
        singletonCount = 0;
    }

    private void extractKernel(SparseLines matrix, int[] basic) {
        kernel.reset(columnCount);
        for (int k = 0; k < columnCount; k++) {
            extractColumn(matrix, basic[k], k);
            queue[k] = k;
        }
        work.units += 5L * kernelRows.transpose(kernel, queue, 0, columnCount, rowCount);
    }

    private void extractColumn(SparseLines matrix, int column, int k) {
        kernel.open(k, matrix.length[column]);
        int end = matrix.end(column);
        for (int p = matrix.start[column]; p < end; p++) {
            if (unpivoted[matrix.index[p]]) {
                kernel.put(k, matrix.index[p], matrix.value[p]);
            }
        }
        work.units += matrix.length[column];
    }

    private void takeColumnSingletons() {
        int queued = 0;
        for (int k = 0; k < columnCount; k++) {
            remaining[k] = kernel.length[k];
            if (remaining[k] == 1) {
                queue[queued++] = k;
            }
        }
        for (int head = 0; head < queued; head++) {
            int k = queue[head];
            if (remaining[k] == 1) {
                int p = kernel.start[k];
                while (!unpivoted[kernel.index[p]]) {
                    p++;
                }
                if (takeSingleton(kernel.index[p], k, kernel.value[p])) {
                    queued = countDown(kernelRows, kernel.index[p], queued);
                }
            }
        }
        columnSingletonCount = singletonCount;
    }

    /** No column singleton has an entry in an unpivoted row, so those rows still have their full length. */
    private void takeRowSingletons() {
        int queued = 0;
        for (int row = 0; row < rowCount; row++) {
            remaining[row] = unpivoted[row] ? kernelRows.length[row] : 0;
            if (remaining[row] == 1) {
                queue[queued++] = row;
            }
        }
        for (int head = 0; head < queued; head++) {
            int row = queue[head];
            if (remaining[row] == 1) {
                int p = kernelRows.start[row];
                while (pivotRowOf[kernelRows.index[p]] != NONE) {
                    p++;
                }
                if (takeSingleton(row, kernelRows.index[p], kernelRows.value[p])) {
                    queued = countDown(kernel, kernelRows.index[p], queued);
                }
            }
        }
    }

    private boolean takeSingleton(int row, int k, double pivot) {
        if (Math.abs(pivot) < pivoting.smallest()) {
            return false;
        }
        pivotRowOf[k] = row;
        unpivoted[row] = false;
        singletons[singletonCount++] = k;
        return true;
    }

    /** Takes a pivoted line out of the counts of the lines that cross it, and queues the new singletons. */
    private int countDown(SparseLines lines, int line, int queued) {
        int tail = queued;
        int end = lines.end(line);
        for (int p = lines.start[line]; p < end; p++) {
            if (--remaining[lines.index[p]] == 1) {
                queue[tail++] = lines.index[p];
            }
        }
        return tail;
    }

    /**
     * Returns whether every row and column that was left got a pivot. The loops stand apart, as the JIT would otherwise
     * compile the whole elimination anew for each of them.
     */
    private boolean eliminateNucleus() {
        int height = numberNucleusRows();
        int width = loadNucleus();
        eliminator.eliminate(height, width, pivoting);
        noteNucleusPivots();
        return eliminator.record.steps() == height && height == width;
    }

    private int numberNucleusRows() {
        int height = 0;
        for (int row = 0; row < rowCount; row++) {
            nucleusRowOf[row] = unpivoted[row] ? height : NONE;
            if (unpivoted[row]) {
                nucleusRows[height++] = row;
            }
        }
        return height;
    }

    private int loadNucleus() {
        int width = 0;
        eliminator.columns.reset(columnCount - singletonCount);
        for (int k = 0; k < columnCount; k++) {
            if (pivotRowOf[k] == NONE) {
                loadNucleusColumn(k, width);
                nucleusColumns[width++] = k;
            }
        }
        return width;
    }

    private void noteNucleusPivots() {
        Elimination record = eliminator.record;
        for (int step = 0; step < record.steps(); step++) {
            int row = nucleusRows[record.multipliers.label[step]];
            pivotRowOf[nucleusColumns[record.pivotRows.label[step]]] = row;
            unpivoted[row] = false;
        }
    }

    private void loadNucleusColumn(int k, int place) {
        eliminator.columns.open(place, 2 * kernel.length[k]);
        int end = kernel.end(k);
        for (int p = kernel.start[k]; p < end; p++) {
            if (unpivoted[kernel.index[p]]) {
                eliminator.columns.put(place, nucleusRowOf[kernel.index[p]], kernel.value[p]);
            }
        }
    }

    private void writeSlacks(boolean[] tight, Triangle upper) {
        for (int row = 0; row < rowCount; row++) {
            if (!tight[row]) {
                upper.appendPivot(row, 1);
            }
        }
        upper.unitSlots = upper.slots;
    }

    /** Puts the column's entries in the rows pivoted so far into U, and returns its pivot. */
    private static double writeSingletonUpper(SparseLines matrix, int column, int row, Triangle upper) {
        upper.columns.open(row, matrix.length[column] - 1);
        int end = matrix.end(column);
        for (int p = matrix.start[column]; p < end; p++) {
            if (upper.slotOf[matrix.index[p]] != Triangle.OUTSIDE) {
                upper.columns.put(row, matrix.index[p], matrix.value[p]);
            }
        }
        double pivot = matrix.value[matrix.find(column, row)];
        upper.appendPivot(row, pivot);
        return pivot;
    }

    private void writeSingletonLower(int k, int row, double pivot, LuFactor factors) {
        factors.lower.appendPivot(row, 1);
        factors.lower.columns.open(row, kernel.length[k] - 1);
        int end = kernel.end(k);
        for (int p = kernel.start[k]; p < end; p++) {
            if (factors.upper.slotOf[kernel.index[p]] == Triangle.OUTSIDE) {
                factors.lower.columns.put(row, kernel.index[p], kernel.value[p] / pivot);
            }
        }
    }

    /** A nucleus column of U has the matrix's entries in the rows outside the nucleus, and computed ones inside. */
    private void writeNucleusUpper(SparseLines matrix, int[] basic, Triangle upper) {
        Elimination record = eliminator.record;
        PackedVectors pivotRows = record.pivotRows;
        Arrays.fill(remaining, 0, record.steps(), 0);
        for (int p = 0; p < pivotRows.entries(); p++) {
            remaining[pivotRows.index[p]]++;
        }
        for (int step = 0; step < record.steps(); step++) {
            int k = nucleusColumns[pivotRows.label[step]];
            upper.appendPivot(pivotRowOf[k], record.pivots[step]);
            upper.columns.open(pivotRowOf[k], matrix.length[basic[k]] + remaining[pivotRows.label[step]]);
            copyOutsideNucleus(matrix, basic[k], pivotRowOf[k], upper.columns);
        }
        for (int step = 0; step < record.steps(); step++) {
            int row = nucleusRows[record.multipliers.label[step]];
            for (int p = pivotRows.start[step]; p < pivotRows.start[step + 1]; p++) {
                upper.columns.put(pivotRowOf[nucleusColumns[pivotRows.index[p]]], row, pivotRows.value[p]);
            }
        }
    }

    private void copyOutsideNucleus(SparseLines matrix, int column, int line, SparseLines target) {
        int end = matrix.end(column);
        for (int p = matrix.start[column]; p < end; p++) {
            if (nucleusRowOf[matrix.index[p]] == NONE) {
                target.put(line, matrix.index[p], matrix.value[p]);
            }
        }
    }

    private void writeNucleusLower(Triangle lower) {
        PackedVectors multipliers = eliminator.record.multipliers;
        for (int step = 0; step < multipliers.count; step++) {
            int row = nucleusRows[multipliers.label[step]];
            lower.appendPivot(row, 1);
            lower.columns.open(row, multipliers.start[step + 1] - multipliers.start[step]);
            for (int p = multipliers.start[step]; p < multipliers.start[step + 1]; p++) {
                lower.columns.put(row, nucleusRows[multipliers.index[p]], multipliers.value[p]);
            }
        }
    }
}
