package org.pbcut.mixed.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/** The rows of the program that hold as equations at a round's point, by which a continuous column can be cancelled. */
final class TightRows {
    static final int NONE = -1;

    /** A column on a variable bound counts with this share of its distance from its plain bounds. That grows the cuts of a network. */
    private static final double ON_VARIABLE_BOUND = 0.01;

    private static final double MAX_MULTIPLIER = 1e4;

    private final MixedRound round;
    private final VariableBounds variableBounds;
    private final ColumnIndex index;

    /** By row, how many continuous columns it has that lie between their bounds; none if it is not to be used. */
    private final int[] inner;

    private final double[] distances;

    TightRows(MixedRound round, VariableBounds variableBounds) {
        this.round = round;
        this.variableBounds = variableBounds;
        index = round.program.byColumn;
        inner = new int[round.program.rows.size()];
        distances = new double[round.program.columnCount];
    }

    /** Looks at the round's point, after the variable bounds have. */
    void measure() {
        Arrays.fill(inner, 0);
        for (int column = round.program.integerCount; column < distances.length; column++) {
            int up = Literals.positive(column);
            int down = Literals.negative(column);
            distances[column] = Math.max(
                    Math.min(variableBounds.distance(up), variableBounds.distance(down)),
                    ON_VARIABLE_BOUND * Math.min(round.distance(up), round.distance(down)));
            int end = distances[column] > MixedRound.EPSILON ? index.end(column) : index.start(column);
            for (int entry = index.start(column); entry < end; entry++) {
                int row = index.row(entry);
                inner[row] += round.slacks[row] == 0 && !isVariableBound(round.rows.get(row)) ? 1 : 0;
            }
            round.effort.charge(4 + 3L * (end - index.start(column)));
        }
    }

    boolean isVariableBound(LinearRow row) {
        return row.size() == 2 && (round.program.isInteger(row.columns[0]) || round.program.isInteger(row.columns[1]));
    }

    /** Whether a row is tight, and has a continuous column between its bounds. */
    boolean isLink(int row) {
        return inner[row] > 0;
    }

    /** How far a continuous column lies from its bounds; zero for an integer one. */
    double distance(int column) {
        return distances[column];
    }

    /**
     * The {@linkplain ColumnIndex entry} that cancels a term and brings in the fewest further such columns, or none.
     *
     * @param used rows to pass over
     * @param signed whether an inequality may only be added, as it must be where its slack is not kept
     */
    int cancelling(int column, double value, IntArrayList used, boolean signed) {
        int best = NONE;
        for (int entry = index.start(column); entry < index.end(column); entry++) {
            int row = index.row(entry);
            double multiplier = -value / index.value(entry);
            if (inner[row] > 0
                    && (best == NONE || inner[row] < inner[index.row(best)])
                    && Math.abs(multiplier) < MAX_MULTIPLIER
                    && Math.abs(multiplier) > 1 / MAX_MULTIPLIER
                    && (!signed
                            || multiplier * round.directions[row] > 0
                            || round.rows.get(row).isEquality())
                    && !used.contains(row)) {
                best = entry;
            }
        }
        round.effort.charge(3L * index.size(column));
        return best;
    }
}
