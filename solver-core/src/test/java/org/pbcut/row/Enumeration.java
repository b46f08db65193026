package org.pbcut.row;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The truth about small problems, by trying every point. */
public final class Enumeration {
    private Enumeration() {}

    public static List<boolean[]> points(int variableCount) {
        List<boolean[]> points = new ArrayList<>();
        for (int bits = 0; bits < 1 << variableCount; bits++) {
            boolean[] point = new boolean[variableCount];
            for (int variable = 0; variable < variableCount; variable++) {
                point[variable] = (bits >> variable & 1) == 1;
            }
            points.add(point);
        }
        return points;
    }

    public static List<boolean[]> solutions(Problem problem) {
        return points(problem.variableCount()).stream()
                .filter(problem::isFeasible)
                .toList();
    }

    /** The least objective value, or nothing if the problem is infeasible. */
    public static Optional<BigInteger> optimum(Problem problem) {
        return solutions(problem).stream().map(problem.objective()::value).min(Comparator.naturalOrder());
    }

    public static boolean implies(Row stronger, Row weaker, int variableCount) {
        return points(variableCount).stream().allMatch(point -> !stronger.holds(point) || weaker.holds(point));
    }
}
