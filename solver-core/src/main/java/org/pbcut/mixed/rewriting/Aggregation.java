package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import org.pbcut.mixed.program.Numbers;

/**
 * Takes out a column that an equation defines: one of two, or one whose bounds the rows imply, as long as the matrix
 * grows no denser. A binary goes only for another binary.
 */
final class Aggregation {
    /** A pivot is at least this share of the largest coefficient of its row. */
    private static final double LEAST_PIVOT = 1e-3;

    private static final int FILL_IN = 4;

    private Aggregation() {}

    static void run(WorkProgram space) {
        long workEnd = space.workEnd();
        for (WorkRow row : space.rows) {
            if (!row.removed
                    && row.size() > 1
                    && row.equalTo() != null
                    && !space.infeasible
                    && space.effort.work() < workEnd) {
                apply(space, row);
            }
        }
    }

    private static void apply(WorkProgram space, WorkRow row) {
        boolean integer = CommonDivisors.apply(space, row);
        space.effort.charge(2L * row.size());
        double largest = 0;
        boolean binaries = true;
        for (Term term : row.terms()) {
            largest = Math.max(largest, Math.abs(term.coefficient.doubleValue()));
            binaries &= term.column.isBinary();
        }
        Term best = null;
        for (Term term : row.terms()) {
            WorkColumn column = term.column;
            boolean fits = column.pins == 0
                    && !column.isFixed()
                    && (column.integer
                            ? (integer && Numbers.isUnit(term.coefficient))
                            : Math.abs(term.coefficient.doubleValue()) >= LEAST_PIVOT * largest)
                    && (!column.isBinary() || (binaries && row.size() == 2));
            if (fits && (best == null || column.size() < best.column.size()) && isWorthwhile(space, term)) {
                best = term;
            }
        }
        if (best != null && row.equalTo() != null) {
            WorkColumn column = best.column;
            Substitution.eliminate(
                    space,
                    best,
                    isImplied(space, column, -1) ? null : column.lower,
                    isImplied(space, column, 1) ? null : column.upper);
            space.note("aggregated");
        }
    }

    private static boolean isWorthwhile(WorkProgram space, Term term) {
        long others = term.row.size() - 1L;
        long uses = term.column.size() - 1L;
        return (others == 1
                        || (others * uses <= others + uses + FILL_IN
                                && isImplied(space, term.column, -1)
                                && isImplied(space, term.column, 1)))
                && Substitution.staysShort(space, term);
    }

    /** Whether a bound is absent, or some row enforces it. */
    static boolean isImplied(WorkProgram space, WorkColumn column, int limited) {
        if (column.bound(limited) == null) {
            return true;
        }
        for (Term term : column.terms()) {
            if (implies(space, term, limited)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the term's row keeps its column within the upper bound for a positive direction, or else the lower. */
    static boolean implies(WorkProgram space, Term term, int limited) {
        int direction = -limited * term.sign();
        BigDecimal side = term.row.side(direction);
        BigDecimal own = term.extreme(-direction);
        space.effort.charge(WorkProgram.WORK_PER_TERM);
        if (side == null || own == null || (!term.column.integer && term.row.size() == 1)) {
            return false;
        }
        BigDecimal rest = space.extremes(term.row).without(term, direction);
        return rest != null && rest.add(own).compareTo(side) != direction;
    }
}
