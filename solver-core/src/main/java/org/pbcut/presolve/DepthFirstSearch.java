package org.pbcut.presolve;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;

/** Solves a tiny problem by propagation and backtracking, cheaper values first, starting over after each solution. */
final class DepthFirstSearch {
    private final Objective objective;
    private final Propagator propagator;
    private final long workLimit;
    private boolean @Nullable [] best;

    DepthFirstSearch(Problem problem, long workLimit) {
        this.workLimit = workLimit;
        objective = problem.objective();
        propagator = Propagator.of(problem);
    }

    /** Returns whether the search came to its end within the work limit. */
    boolean run() {
        while (propagator.propagate() && complete(0)) {
            boolean[] point = propagator.trail().toPoint();
            best = point;
            if (objective.isExact()) {
                propagator.setCutoff(objective.stepsAtMost(objective.steps(point) - 1));
            } else {
                propagator.setCutoff(
                        objective.valueAtMost(objective.value(point).subtract(BigInteger.ONE)));
            }
        }
        return work() <= workLimit;
    }

    /** The best solution found, if any. */
    boolean @Nullable [] best() {
        return best;
    }

    long work() {
        return propagator.work();
    }

    /** Extends the trail to a solution, given that the variables before the first are assigned. */
    private boolean complete(int first) {
        if (propagator.trail().isComplete()) {
            return true;
        }
        int variable = first;
        while (!propagator.trail().isFree(Literals.positive(variable))) {
            variable++;
        }
        int cheaper = Literals.of(variable, objective.steps(variable) < 0);
        return completeWith(cheaper) || completeWith(Literals.not(cheaper));
    }

    private boolean completeWith(int literal) {
        if (work() > workLimit) {
            return false;
        }
        int level = propagator.trail().level();
        propagator.decide(literal);
        if (propagator.propagate() && complete(Literals.variable(literal) + 1)) {
            return true;
        }
        propagator.backtrack(level);
        return false;
    }
}
