package org.pbcut.heuristics;

import org.jspecify.annotations.Nullable;
import org.pbcut.row.Problem;

/** The points at which every variable has its cheaper value. One that is feasible is optimal, and needs no presolve. */
public final class CheapestPoints {
    private CheapestPoints() {}

    /** Tries the variables without a cost all at 0, and all at 1. Returns a feasible point, or null. */
    public static boolean @Nullable [] findFeasible(Problem problem) {
        boolean[] point = new boolean[problem.variableCount()];
        for (int highestSign = -1; highestSign <= 0; highestSign++) {
            for (int variable = 0; variable < point.length; variable++) {
                point[variable] = problem.objective().cost(variable).signum() <= highestSign;
            }
            if (problem.isFeasible(point)) {
                return point;
            }
        }
        return null;
    }
}
