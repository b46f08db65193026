package org.pbcut.mixed.rewriting;

/**
 * Takes out a column that is in one row only and is not binary: a slack, or a variable that stands for the objective.
 * Its equation turns into a range, and its cost passes to the other columns.
 */
final class Slacks {
    private Slacks() {}

    /**
     * Applies the rule to every column. A row is looked through only for a column that can go, since a long one has many.
     *
     * @param dual whether an inequality may be taken as tight because a cost pushes its column against it
     */
    static void run(WorkProgram space, boolean dual) {
        long workEnd = space.workEnd();
        for (WorkColumn column : space.columns) {
            if (column.removed
                    || column.size() != 1
                    || column.isBinary()
                    || space.infeasible
                    || space.effort.work() > workEnd) {
                continue;
            }
            Term term = column.terms().get(0);
            space.effort.charge(WorkProgram.WORK_PER_TERM);
            if (term.row.size() < 2
                    || !(isSlack(term) || (dual && tightDirection(space, term) != 0))
                    || !Substitution.canAbsorb(space, term)
                    || !Substitution.staysShort(space, term)) {
                continue;
            }
            int tight = dual && term.row.equalTo() == null ? tightDirection(space, term) : 0;
            space.charge(term.row);
            // As an equation, an indicator row could no longer become a plain one.
            if (tight != 0 && term.row.terms().stream().allMatch(other -> other.column.pins == 0)) {
                term.row.setSide(-tight, term.row.side(tight));
            }
            if (isSlack(term)) {
                Substitution.eliminate(space, term, column.lower, column.upper);
                space.note("slacks");
            }
        }
    }

    private static boolean isSlack(Term term) {
        return term.row.equalTo() != null || term.column.cost.signum() == 0;
    }

    /** The side that is tight at every optimum, because it stops the column before its bound does; or 0. */
    private static int tightDirection(WorkProgram space, Term term) {
        int pushed = -term.column.cost.signum();
        int direction = -pushed * term.sign();
        boolean stops = pushed != 0
                && term.row.side(direction) != null
                && (term.column.bound(pushed) == null || Aggregation.implies(space, term, pushed));
        return stops ? direction : 0;
    }
}
