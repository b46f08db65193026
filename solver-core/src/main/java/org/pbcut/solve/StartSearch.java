package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pbcut.io.solution.PrintedValues;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/**
 * Makes a solution of the user's start, by short searches that hold some of its integer values. The first holds them
 * all. A repair goes on to let go of those {@linkplain NearestVariables nearest} to the broken rows, and of more each
 * time.
 */
final class StartSearch {
    /** The work that completing a partial start may take. */
    private static final long COMPLETION_WORK = 200_000_000;
    /** Each search of a repair may take this much work, and this much for each term of the model. */
    private static final long REPAIR_WORK = 5_000_000;

    private static final long REPAIR_WORK_PER_TERM = 200;
    private static final int LEAST_FREED = 20;
    private static final int GROWTH = 3;

    /** A search for the values that are not held. It hands in the solutions that it finds. */
    interface Completion {
        /** Returns whether it came to its end within the budget. */
        boolean search(Map<Variable, BigDecimal> held, String name, long budget);
    }

    private final SolveControl control;
    private final Request request;
    private final Completion completion;
    private final BooleanSupplier hasSolution;

    StartSearch(SolveControl control, Completion completion, BooleanSupplier hasSolution) {
        this.control = control;
        this.completion = completion;
        this.hasSolution = hasSolution;
        request = control.request;
    }

    void run() {
        if (request.start().isEmpty()) {
            return;
        }
        boolean ended = completion.search(request.start(), "start", COMPLETION_WORK);
        if (isOver()) {
            return;
        }
        List<Constraint> violated = PrintedValues.nearest(request.model(), request.start())
                .violated(request.settings().tolerance());
        if (request.repairsStart() && ended && !violated.isEmpty()) {
            repair(violated);
        }
        if (!isOver()) {
            control.report("The start solution " + (ended ? refusal(violated) : "could not be completed")
                    + "; it is used as a hint.");
        }
    }

    private boolean isOver() {
        return hasSolution.getAsBoolean() || control.stop.getAsBoolean();
    }

    private String refusal(List<Constraint> violated) {
        Model model = request.model();
        if (model.isZeroOne() && request.start().size() == model.variables().size() && !violated.isEmpty()) {
            return "is infeasible (it violates " + violated.size() + " rows, first "
                    + violated.get(0).name() + ")";
        }
        return request.settings().cutoff().isEmpty() ? "is infeasible" : "is infeasible or worse than the cutoff";
    }

    /** With over half of the values let go, the whole search does as well. */
    private void repair(List<Constraint> violated) {
        Model model = request.model();
        NearestVariables nearest = new NearestVariables(model, violated, control.presolving);
        List<Variable> order = nearest.order();
        Map<Variable, BigDecimal> held = new HashMap<>(request.start());
        held.keySet().removeIf(variable -> !NearestVariables.isChosen(model, variable));
        int most = Math.max(LEAST_FREED, held.size() / 2);
        long budget = REPAIR_WORK + REPAIR_WORK_PER_TERM * nearest.termCount();
        int wanted = Math.min(most, Math.max(LEAST_FREED, nearest.inGivenRows()));
        for (int freed = 0; freed < Math.min(most, order.size()) && !isOver(); wanted *= GROWTH) {
            freed = Math.min(Math.min(most, order.size()), wanted);
            order.subList(0, freed).forEach(held::remove);
            control.presolving.count("start.repairs", 1);
            completion.search(held, "repair", budget);
        }
    }
}
