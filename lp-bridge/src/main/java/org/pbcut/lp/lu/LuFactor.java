package org.pbcut.lp.lu;

import org.pbcut.lp.sparse.PackedVectors;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * The factors {@code B = L R^-1 U} of the basis, with solves and the update of Forrest and Tomlin (1972).
 *
 * <p>A basic variable's position is its pivot row, so every vector is indexed by rows. An update replaces a column of
 * U by the partly solved entering column, moves its pivot last, and records in R the row operation that clears the
 * pivot's old row. Both ingredients fall out of solves that the iteration needs anyway.
 */
public final class LuFactor {
    private static final int MAX_UPDATES = 1000;

    /** On a large basis an update touches few rows, so errors grow slowly and more updates are allowed. */
    private static final int ROWS_PER_UPDATE = 20;

    final Triangle lower;
    final Triangle upper;

    private final WorkCounter work;
    private final PackedVectors etas = new PackedVectors();
    private final PackedVectors spike = new PackedVectors();
    private final PackedVectors leavingRow = new PackedVectors();
    private int size;
    private int updates;
    private int mostUpdates;

    /** Tells factorisations apart, so that a copy can skip an L that it already has. */
    private long generation;

    private long factoringWork;
    private int upperGrowth;

    /** The work that solves have spent on the updates, and that fresh factors would have saved. */
    private double updateOverhead;

    public LuFactor(WorkCounter work) {
        this.work = work;
        lower = new Triangle(0, work);
        upper = new Triangle(1, work);
    }

    /** Empties the factors, for {@link LuBuilder} to fill. */
    void reset(int rows, long newGeneration) {
        size = rows;
        generation = newGeneration;
        lower.reset(rows, 0);
        mostUpdates = Math.max(MAX_UPDATES, rows / ROWS_PER_UPDATE);
        upper.reset(rows, mostUpdates);
        updates = 0;
        etas.clear();
        factoringWork = 1;
        upperGrowth = 0;
        updateOverhead = 0;
    }

    public void addFactoringWork(long units) {
        factoringWork += units;
    }

    public int updates() {
        return updates;
    }

    /**
     * With {@link #kernelEnd}, a range of slots of U. Their rows include every position of a matrix column and every
     * row whose slack is not in the basis, so loops over those need not visit all rows.
     */
    public int kernelStart() {
        return upper.unitSlots;
    }

    public int kernelEnd() {
        return upper.slots;
    }

    /** The row of a slot, or the row count if the slot is vacant. */
    public int kernelRow(int slot) {
        return upper.order[slot];
    }

    /** Reaches 1 when factoring again pays: with overhead that grows linearly, this minimises the mean cost. */
    public double wear() {
        return Math.max(updateOverhead / factoringWork, (double) updates / mostUpdates);
    }

    /** Overwrites the vector with {@code B^-1} times it. */
    public void solve(SparseVector vector) {
        solveLowerAndEtas(vector);
        solveUpper(vector, true);
    }

    /** Like {@link #solve}, for a caller that reads the values alone: the vector may lose its list. */
    public void solveForValues(SparseVector vector) {
        solveLowerAndEtas(vector);
        solveUpper(vector, false);
    }

    /** Like {@link #solve}, for the column that the next {@link #update} brings in. */
    public void solveEntering(SparseVector vector) {
        solveLowerAndEtas(vector);
        spike.set(vector);
        solveUpper(vector, true);
    }

    /** Overwrites the vector with {@code B^-T} times it. */
    public void solveTransposed(SparseVector vector) {
        upper.solveAscending(upper.rows, vector);
        finishTransposed(vector);
    }

    /** Sets the vector to the row of {@code B^-1} at the position that the next {@link #update} replaces. */
    public void solveLeaving(int position, SparseVector vector) {
        vector.clear();
        vector.add(position, 1);
        upper.solveAscending(upper.rows, vector);
        leavingRow.set(vector);
        finishTransposed(vector);
    }

    private void solveUpper(SparseVector vector, boolean listed) {
        upper.solveDescending(upper.columns, vector, listed);
        chargeUpperGrowth(vector);
    }

    private void chargeUpperGrowth(SparseVector vector) {
        updateOverhead += Math.max(0, upperGrowth) * Math.min(1, 2.0 * vector.count / (size + 1));
    }

    private void solveLowerAndEtas(SparseVector vector) {
        lower.solveAscending(lower.columns, vector);
        for (int eta = 0; eta < etas.count; eta++) {
            double sum = etas.dot(eta, vector.values);
            if (sum != 0) {
                vector.add(etas.label[eta], sum);
            }
        }
        chargeEtas(etas.entries() + (long) WorkCounter.PER_LINE * etas.count);
    }

    private void finishTransposed(SparseVector vector) {
        chargeUpperGrowth(vector);
        long visited = etas.count;
        for (int eta = etas.count - 1; eta >= 0; eta--) {
            double value = vector.values[etas.label[eta]];
            if (value != 0) {
                visited += 2L * etas.addTo(vector, eta, value);
            }
        }
        chargeEtas(visited);
        lower.solveDescending(lower.rows, vector, true);
    }

    private void chargeEtas(long units) {
        work.units += units;
        updateOverhead += (double) units;
    }

    /** Replaces the column at a position; {@code pivot} is the solved entering column's entry there. */
    public void update(int position, double pivot) {
        double oldPivot = 1 / upper.inversePivot[position];
        for (int p = 0; p < leavingRow.entries(); p++) {
            if (leavingRow.index[p] != position) {
                etas.push(leavingRow.index[p], leavingRow.value[p] * oldPivot);
            }
        }
        if (etas.entries() > etas.start[etas.count]) {
            etas.close(position);
        }
        updates++;
        upperGrowth += spike.entries() - upper.vacate(position);
        upper.columns.open(position, spike.entries());
        for (int p = 0; p < spike.entries(); p++) {
            int row = spike.index[p];
            if (row != position) {
                upper.columns.put(position, row, spike.value[p]);
                upper.rows.append(row, position, spike.value[p]);
            }
        }
        upper.appendPivot(position, oldPivot * pivot);
        work.units += 2L * leavingRow.entries() + (long) WorkCounter.PER_LINE * spike.entries();
    }

    public void copyFrom(LuFactor other) {
        if (generation != other.generation) {
            lower.copyFrom(other.lower);
        }
        upper.copyFrom(other.upper);
        etas.copyFrom(other.etas, work);
        size = other.size;
        updates = other.updates;
        mostUpdates = other.mostUpdates;
        generation = other.generation;
        factoringWork = other.factoringWork;
        upperGrowth = other.upperGrowth;
        updateOverhead = other.updateOverhead;
    }
}
