package org.pbcut.mixed.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pbcut.cuts.Separator;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/**
 * Rounds single rows, and short sums of them. A sum grows by a tight row that cancels its continuous column that lies
 * furthest from any bound (Marchand and Wolsey, "Aggregation and mixed integer rounding to solve MIPs").
 */
final class AggregationSeparator implements Separator {
    private static final int MAX_ROWS = 12;

    private static final double MAX_START_SLACK = 0.1;

    private final MixedRound round;
    private final TightRows tightRows;
    private final MixedRounding rounding;
    private final RowSumWithSlacks sum;

    private final IntArrayList used = new IntArrayList();
    /** Where the last round ran out of budget. */
    private int next;

    AggregationSeparator(MixedRound round, TightRows tightRows, MixedRounding rounding) {
        this.round = round;
        this.tightRows = tightRows;
        this.rounding = rounding;
        sum = new RowSumWithSlacks(round.domain);
    }

    @Override
    public void separate() {
        int rows = round.program.rows.size();
        for (int step = 0; step < rows && round.hasBudget(); step++) {
            next = (next + 1) % rows;
            if (round.slacks[next] <= MAX_START_SLACK * round.rows.get(next).largest()
                    && isPromising(round.rows.get(next))) {
                separateFrom(next);
            }
        }
    }

    /** Rows of binaries are left to the 0-1 separators, and variable bounds come in by substitution. */
    private boolean isPromising(LinearRow row) {
        boolean general = false;
        boolean active = false;
        for (int column : row.columns) {
            general |= column >= round.program.binaryCount;
            active |= round.distance(Literals.positive(column)) > MixedRound.EPSILON;
        }
        round.effort.charge(2L * row.size());
        return general && active && !(tightRows.isVariableBound(row) && round.program.hasContinuous());
    }

    private void separateFrom(int start) {
        sum.clear();
        used.clear();
        add(round.directions[start], start);
        do {
            boolean found = rounding.separate(sum, 1, 0, "cuts.mir");
            if (rounding.separate(sum, -1, 0, "cuts.mir") || found) {
                return;
            }
        } while (used.size() < MAX_ROWS && cancelColumn());
    }

    private void add(double multiplier, int index) {
        sum.add(multiplier, round.rows.get(index), round.directions[index], round.slacks[index]);
        used.add(index);
        round.effort.charge(2L * round.rows.get(index).size());
    }

    private boolean cancelColumn() {
        ColumnIndex index = round.program.byColumn;
        int best = TightRows.NONE;
        double bestMultiplier = 0;
        double bestDistance = MixedRound.EPSILON;
        for (int term = 0; term < sum.sum.size(); term++) {
            int column = sum.sum.column(term);
            double value = sum.sum.value(column);
            if (tightRows.distance(column) > bestDistance && Math.abs(value) > 2 * sum.sum.error(column)) {
                int entry = tightRows.cancelling(column, value, used, false);
                if (entry != TightRows.NONE) {
                    best = entry;
                    bestMultiplier = -value / index.value(entry);
                    bestDistance = tightRows.distance(column);
                }
            }
        }
        if (best != TightRows.NONE) {
            add(bestMultiplier, index.row(best));
        }
        return best != TightRows.NONE;
    }
}
