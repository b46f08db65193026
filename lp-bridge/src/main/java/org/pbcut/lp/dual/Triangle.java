package org.pbcut.lp.dual;

import java.util.Arrays;

/**
 * A permuted triangular matrix, held by columns and by rows, and the solves with it. A column bears the number of its
 * pivot row, and the pivots stand in a sequence of slots.
 *
 * <p>A solve that is expected to be dense sweeps the slots. A hypersparse one keeps a bit per slot, sets it when the
 * slot's entry is touched, and jumps from bit to bit. Unlike the depth-first search of Gilbert and Peierls this visits
 * each non-zero once, so a wrong guess of the density costs little; the price is a scan of one word per 64 slots.
 */
final class Triangle {
    /** The slot of a row in which this matrix is the identity. */
    static final int OUTSIDE = -1;

    private static final double DROP_TOLERANCE = 1e-14;
    private static final double SWEEP_DENSITY = 0.2;
    private static final double HISTORY_WEIGHT = 0.1;

    final SparseLines columns = new SparseLines();
    final SparseLines rows = new SparseLines();

    /** The pivot row of each slot. A vacated slot names the row past the last, where every vector is zero. */
    int[] order = new int[0];

    int[] slotOf = new int[0];
    double[] inversePivot = new double[0];
    int slots;

    /** The slots before this one hold unit columns. */
    int unitSlots;

    private final int historyIndex;
    private final Effort effort;
    private long[] marks = new long[0];
    private int size;

    Triangle(int historyIndex, Effort effort) {
        this.historyIndex = historyIndex;
        this.effort = effort;
    }

    /** Becomes the identity, with room for each row to take a slot and for {@code spareSlots} more. */
    void reset(int rowCount, int spareSlots) {
        size = rowCount;
        slots = 0;
        unitSlots = 0;
        order = Buffers.grow(order, rowCount + spareSlots);
        slotOf = Buffers.grow(slotOf, rowCount);
        inversePivot = Buffers.grow(inversePivot, rowCount);
        if (marks.length <= order.length / Long.SIZE) {
            marks = new long[order.length / Long.SIZE + 1];
        }
        Arrays.fill(slotOf, 0, rowCount, OUTSIDE);
        columns.reset(rowCount);
    }

    /** Puts a row's pivot in a new last slot. */
    void appendPivot(int row, double pivot) {
        order[slots] = row;
        slotOf[row] = slots++;
        inversePivot[row] = 1 / pivot;
    }

    /** Builds the row-wise copy once all columns are in; returns the number of off-diagonal entries. */
    int finish() {
        return rows.transpose(columns, order, unitSlots, slots, size);
    }

    /** Takes a pivot's row and column out of the matrix; returns the number of entries that went. */
    int vacate(int row) {
        order[slotOf[row]] = size;
        return removeLine(columns, rows, row) + removeLine(rows, columns, row);
    }

    private int removeLine(SparseLines lines, SparseLines across, int line) {
        int entries = lines.length[line];
        int end = lines.end(line);
        long searched = 0;
        for (int p = lines.start[line]; p < end; p++) {
            searched += across.length[lines.index[p]];
            across.remove(lines.index[p], line);
        }
        lines.length[line] = 0;
        effort.units += searched / 4 + (long) Effort.PER_LINE * entries;
        return entries;
    }

    /** Solves from the first slot to the last, with lines whose entries all lie in later slots. */
    void solveAscending(SparseLines lines, SparseVector vector) {
        if (slots == 0) {
            return;
        }
        int swept = slots - unitSlots;
        int passed;
        if (vector.typicalCount[historyIndex] > SWEEP_DENSITY * swept) {
            passed = eliminateUnitSlots(lines, vector);
            sweep(lines, vector, unitSlots, slots, 1);
        } else {
            passed = markEntries(vector);
            followMarksUp(lines, vector);
        }
        recordCount(vector, vector.count - passed);
    }

    /** Solves from the last slot to the first, with lines whose entries all lie in earlier slots. */
    void solveDescending(SparseLines lines, SparseVector vector) {
        if (slots == 0) {
            return;
        }
        int passed;
        if (vector.typicalCount[historyIndex] > SWEEP_DENSITY * (slots - unitSlots + unitSlots / 4.0)) {
            passed = keepOutside(vector);
            sweep(lines, vector, slots - 1, unitSlots - 1, -1);
            gatherUnitSlots(vector);
        } else {
            passed = markEntries(vector);
            followMarksDown(lines, vector);
        }
        recordCount(vector, vector.count - passed);
    }

    private void recordCount(SparseVector vector, int count) {
        vector.typicalCount[historyIndex] += HISTORY_WEIGHT * (count - vector.typicalCount[historyIndex]);
    }

    /** Cuts the vector's list down to the rows that the solve leaves alone, and returns their number. */
    private int keepOutside(SparseVector vector) {
        int[] index = vector.index;
        int kept = 0;
        for (int k = 0; k < vector.count; k++) {
            int row = index[k];
            index[kept] = row;
            kept += slotOf[row] >>> (Integer.SIZE - 1);
        }
        effort.units += vector.count;
        vector.count = kept;
        return kept;
    }

    /** Like {@link #keepOutside}, but also deals with the unit slots, which an ascending solve never fills. */
    private int eliminateUnitSlots(SparseLines lines, SparseVector vector) {
        int[] index = vector.index;
        int kept = 0;
        for (int k = 0; k < vector.count; k++) {
            int row = index[k];
            if (slotOf[row] < unitSlots) {
                index[kept++] = row;
                if (slotOf[row] != OUTSIDE) {
                    lines.subtractFrom(vector.values, row, vector.values[row]);
                    effort.units += lines.length[row];
                }
            }
        }
        effort.units += vector.count;
        vector.count = kept;
        return kept;
    }

    private void sweep(SparseLines lines, SparseVector vector, int first, int end, int step) {
        double[] values = vector.values;
        int[] index = vector.index;
        int count = vector.count;
        long visited = 0;
        for (int slot = first; slot != end; slot += step) {
            int row = order[slot];
            double value = values[row];
            if (Math.abs(value) > DROP_TOLERANCE) {
                value *= inversePivot[row];
                values[row] = value;
                index[count++] = row;
                lines.subtractFrom(values, row, value);
                visited += lines.length[row] + Effort.PER_LINE;
            } else {
                values[row] = 0;
            }
        }
        vector.count = count;
        effort.units += visited + Math.abs(end - first);
    }

    /** Lists the non-zeros of the unit slots, without a branch since none could be predicted. */
    private void gatherUnitSlots(SparseVector vector) {
        double[] values = vector.values;
        int[] index = vector.index;
        int count = vector.count;
        for (int slot = 0; slot < unitSlots; slot++) {
            int row = order[slot];
            double value = values[row];
            long keep = Double.doubleToRawLongBits(DROP_TOLERANCE - Math.abs(value)) >> (Long.SIZE - 1);
            values[row] = Double.longBitsToDouble(Double.doubleToRawLongBits(value) & keep);
            index[count] = row;
            count -= (int) keep;
        }
        vector.count = count;
        effort.units += unitSlots;
    }

    /** Like {@link #keepOutside}, and marks the slots of the other rows. */
    private int markEntries(SparseVector vector) {
        int[] index = vector.index;
        int kept = 0;
        for (int k = 0; k < vector.count; k++) {
            int slot = slotOf[index[k]];
            if (slot == OUTSIDE) {
                index[kept++] = index[k];
            } else {
                marks[slot >>> 6] |= 1L << slot;
            }
        }
        effort.units += vector.count + slots / Long.SIZE;
        vector.count = kept;
        return kept;
    }

    private void followMarksUp(SparseLines lines, SparseVector vector) {
        int lastWord = (slots - 1) >>> 6;
        for (int word = 0; word <= lastWord; word++) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                marks[word] = bits & (bits - 1);
                eliminateAndMark(lines, vector, word * Long.SIZE + Long.numberOfTrailingZeros(bits));
            }
        }
    }

    private void followMarksDown(SparseLines lines, SparseVector vector) {
        for (int word = (slots - 1) >>> 6; word >= 0; word--) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ (1L << bit);
                eliminateAndMark(lines, vector, word * Long.SIZE + bit);
            }
        }
    }

    private void eliminateAndMark(SparseLines lines, SparseVector vector, int slot) {
        double[] values = vector.values;
        int row = order[slot];
        double value = values[row];
        if (Math.abs(value) <= DROP_TOLERANCE) {
            values[row] = 0;
            return;
        }
        value *= inversePivot[row];
        values[row] = value;
        vector.index[vector.count++] = row;
        int end = lines.end(row);
        for (int p = lines.start[row]; p < end; p++) {
            int target = lines.index[p];
            values[target] -= value * lines.value[p];
            int targetSlot = slotOf[target];
            marks[targetSlot >>> 6] |= 1L << targetSlot;
        }
        effort.units += 2L * lines.length[row] + Effort.PER_LINE;
    }

    void copyFrom(Triangle other) {
        size = other.size;
        slots = other.slots;
        unitSlots = other.unitSlots;
        order = Buffers.copy(other.order, order, slots);
        slotOf = Buffers.copy(other.slotOf, slotOf, size);
        inversePivot = Buffers.copy(other.inversePivot, inversePivot, size);
        columns.copyFrom(other.columns, effort);
        rows.copyFrom(other.rows, effort);
        effort.addBulk(2L * size);
    }
}
