package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pbcut.mixed.program.Numbers;

/**
 * Runs Euclid's algorithm on the wide integer columns of an equation, by changes of variables that keep the integer
 * points (Pugh, "The Omega test"). One such column is left, with their common divisor. Branching alone could run along
 * the equation for ever.
 */
final class EuclideanSteps {
    private static final double WIDE = 1e4;
    private static final int LONGEST_ROW = 12;
    private static final int MOST_STEPS = 200;
    /** The steps make other rows denser, so the columns of a large program are left alone unless they are open. */
    private static final int LARGE_PROGRAM = 200;

    private EuclideanSteps() {}

    static void run(WorkProgram space) {
        long workEnd = space.workEnd();
        for (WorkRow row : List.copyOf(space.rows)) {
            boolean going = !row.removed
                    && row.size() <= LONGEST_ROW
                    && row.equalTo() != null
                    && CommonDivisors.apply(space, row);
            for (int step = 0;
                    going && step < MOST_STEPS && !space.infeasible && space.effort.work() < workEnd;
                    step++) {
                going = step(space, row);
            }
        }
    }

    /** Replaces the wide column of the smallest coefficient, so that the others' become remainders of it. */
    private static boolean step(WorkProgram space, WorkRow row) {
        List<Term> wide = new ArrayList<>();
        for (Term term : row.terms()) {
            if (term.column.pins == 0
                    && term.column.width()
                            >= (space.columns.size() < LARGE_PROGRAM ? WIDE : Double.POSITIVE_INFINITY)) {
                wide.add(term);
            }
        }
        wide.sort(Comparator.comparing(term -> term.coefficient.abs()));
        if (wide.size() < 2 || Numbers.isUnit(wide.get(0).coefficient)) {
            return false;
        }
        Map<WorkColumn, BigDecimal> multiples = new LinkedHashMap<>();
        for (Term term : wide.subList(1, wide.size())) {
            multiples.put(term.column, term.coefficient.divide(wide.get(0).coefficient, 0, RoundingMode.HALF_EVEN));
        }
        Substitution.replace(space, wide.get(0).column, multiples);
        space.note("euclideanSteps");
        return true;
    }
}
