package org.pbcut.presolve;

import java.util.Set;
import org.pbcut.model.Technique;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;

/** Reduces a problem to a smaller one with the same optimum and an LP relaxation that is no weaker. */
public final class Presolver {
    private static final int MAX_ROUNDS = 10;
    private static final int QUICK_ROUNDS = 2;

    private Presolver() {}

    /** Runs every technique that is not disabled. Without dual reductions, solutions correspond one to one. */
    public static Presolved presolve(Problem problem, Set<Technique> disabled, Effort effort) {
        return run(problem, disabled, effort, MAX_ROUNDS);
    }

    /** Runs only the techniques of linear cost. Meant for sub-problems whose variables are mostly fixed. */
    public static Presolved presolveQuickly(Problem problem, Set<Technique> disabled, Effort effort) {
        return run(problem, disabled, effort, QUICK_ROUNDS);
    }

    private static Presolved run(Problem problem, Set<Technique> disabled, Effort effort, int rounds) {
        if (disabled.contains(Technique.PRESOLVE)) {
            return new Presolved(problem);
        }
        Workspace space = new Workspace(problem, effort);
        Budget budget = new Budget(effort, Long.MAX_VALUE);
        long changes = -1;
        for (int round = 0; round < rounds && changes != space.changes() && !effort.shouldStop(); round++) {
            changes = space.changes();
            if (!disabled.contains(Technique.EQUIVALENCES) && !space.isInfeasible()) {
                new Equivalences(space, budget).run();
                space.settle();
            }
            if (!disabled.contains(Technique.DUAL_REDUCTIONS) && !space.isInfeasible()) {
                new DualFixing(space, budget).run();
                space.settle();
            }
        }
        return new Presolved(space);
    }
}
