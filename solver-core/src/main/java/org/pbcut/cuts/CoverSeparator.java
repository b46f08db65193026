package org.pbcut.cuts;

import org.jspecify.annotations.Nullable;
import org.pbcut.relaxation.LpRow;
import org.pbcut.row.Row;

/**
 * Lifted cover cuts from each side of each model row with unequal coefficients (Crowder, Johnson and Padberg, "Solving
 * large-scale zero-one linear programming problems"). They are sparse, have small coefficients and are often facets of
 * their knapsack, but see one row at a time.
 */
final class CoverSeparator implements Separator {
    private final Round round;
    private final KnapsackCover cover;
    /** Where the last round ran out of budget. */
    private int next;

    CoverSeparator(Round round) {
        this.round = round;
        cover = new KnapsackCover(round);
    }

    @Override
    public void separate() {
        for (int step = 0; step < round.rowCount() && round.hasBudget(); step++) {
            next = (next + 1) % round.rowCount();
            LpRow row = round.lpRow(next);
            if (round.fractionalTerms(next) > 0 && !row.isCut() && !row.lower().isCardinality()) {
                separateSide(row.lower());
                separateSide(row.upper());
            }
        }
    }

    private void separateSide(@Nullable Row side) {
        if (side != null) {
            cover.separate(round.draft.set(side));
        }
    }
}
