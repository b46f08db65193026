package org.pbcut.presolve;

import java.util.List;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Takes slack variables out of equalities and ranges. A variable without cost that is in one such row only, and whose
 * coefficient is at most one more than the width of the range, can fill any gap: it goes, and the range widens. Taking
 * the lightest first also removes an integer slack that is written in binary. Several solutions may become one.
 */
final class SlackColumns {
    private final Workspace space;
    private final Budget budget;
    private final MutableRow scratch = new MutableRow();

    SlackColumns(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
    }

    void run() {
        int active = space.activeCount();
        Columns columns = space.columns();
        int[] partners = space.partners();
        for (int index = 0; index < partners.length && budget.isLeft(); index++) {
            if (partners[index] > index) {
                absorb(index, partners[index], columns);
            }
        }
        space.effort().count("presolve.slackColumns", active - space.activeCount());
    }

    private void absorb(int lower, int upper, Columns columns) {
        Row row = space.row(lower);
        long width = space.row(upper).spare() - row.degree();
        budget.spend(row.size());
        for (int term = row.size() - 1; term >= 0 && row.coefficient(term) <= width + 1; term--) {
            int literal = row.literal(term);
            if (columns.size(literal) == 1
                    && columns.size(Literals.not(literal)) == 1
                    && space.costSign(literal) == 0
                    && space.isMovable(literal)
                    && budget.isLeft()) {
                space.eliminate(literal, List.of(space.row(lower)));
                weaken(lower, literal);
                weaken(upper, Literals.not(literal));
                if (space.row(lower).isTautology() || space.row(upper).isTautology()) {
                    return;
                }
                width += row.coefficient(term);
            }
        }
    }

    private void weaken(int index, int literal) {
        scratch.set(space.row(index)).weaken(scratch.find(literal));
        space.replace(index, scratch.toRow());
        budget.spend(3L * scratch.size());
    }
}
