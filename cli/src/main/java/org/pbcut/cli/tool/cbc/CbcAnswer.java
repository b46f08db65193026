package org.pbcut.cli.tool.cbc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Result;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/** A result in Cbc's words, which PuLP goes by. */
record CbcAnswer(Result result) {
    /** Cbc's number for a value that it does not have. */
    private static final String NONE = "1e+50";

    /** Returns the lines of Cbc's log from which PuLP takes the bound and the kind of limit. */
    List<String> summary(Sense sense) {
        String bound = result.bound().map(Wording::plain).orElse(sense == Sense.MINIMIZE ? "-" + NONE : NONE);
        BigDecimal seconds = BigDecimal.valueOf(result.seconds()).setScale(2, RoundingMode.HALF_EVEN);
        List<String> lines = new ArrayList<>();
        lines.add("");
        lines.add("Search ended - best objective " + objective() + " (best possible " + bound + "), took "
                + result.lpIterations() + " iterations and " + result.nodes() + " nodes (" + seconds + " seconds)");
        lines.add("Result - "
                + switch (result.status()) {
                    case OPTIMAL -> "Optimal solution found";
                    case INFEASIBLE, CUTOFF -> "Problem proven infeasible";
                    case UNBOUNDED -> "Problem is unbounded";
                    case GAP_LIMIT -> "Stopped on gap";
                    case TIME_LIMIT, STALL_LIMIT -> "Stopped on time limit";
                    case NODE_LIMIT -> "Stopped on node limit";
                    case WORK_LIMIT -> "Stopped on work limit";
                    case MEMORY_LIMIT -> "Stopped on memory limit";
                    case UNPROVEN -> "Stopped on difficulties";
                    case INTERRUPTED -> "User ctrl-c";
                });
        if (result.solution().isEmpty()) {
            lines.add("No feasible solution found");
        }
        lines.add("Enumerated nodes: " + result.nodes());
        return lines;
    }

    private String objective() {
        return result.objective().map(Wording::plain).orElse(NONE);
    }

    /** Returns a status, and then lines of an index, a name, a value and a dual value: the rows', then the columns'. */
    String solutionFile(boolean withRows) {
        String stopped = result.solution().isPresent() ? "" : " (no integer solution)";
        StringBuilder text = new StringBuilder(
                switch (result.status()) {
                    case OPTIMAL -> "Optimal";
                    case INFEASIBLE, CUTOFF -> "Infeasible";
                    case UNBOUNDED -> "Unbounded";
                    case GAP_LIMIT -> "Optimal (within gap tolerance)";
                    case TIME_LIMIT, STALL_LIMIT -> "Stopped on time" + stopped;
                    case NODE_LIMIT, WORK_LIMIT -> "Stopped on iterations" + stopped;
                    case MEMORY_LIMIT -> "Stopped on memory" + stopped;
                    case UNPROVEN -> "Stopped on difficulties" + stopped;
                    case INTERRUPTED -> "Stopped on ctrl-c" + stopped;
                });
        // After "Stopped", PuLP counts the words to tell whether there is a solution.

        if (result.assumedBounds() > 0
                && List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.CUTOFF, Status.GAP_LIMIT)
                        .contains(result.status())) {
            text.append(" (within assumed bounds)");
        }
        text.append(" - objective value ").append(objective()).append('\n');
        Solution solution = result.solution().orElse(null);
        if (solution != null) {
            List<Constraint> rows = solution.model().constraints();
            for (int row = 0; withRows && row < rows.size(); row++) {
                Constraint own = rows.get(row);
                text.append(entry(row, own.name(), solution.value(own.expression()), duals -> duals.dual(own)));
            }
            for (Variable variable : solution.model().variables()) {
                if (!variable.isHelper()) {
                    text.append(entry(
                            variable.index(),
                            variable.name(),
                            solution.value(variable),
                            duals -> duals.reducedCost(variable)));
                }
            }
        }
        return text.toString();
    }

    /** The layout needs a dual value even where the result has none. A zero would pass for one. */
    private String entry(int index, String name, BigDecimal value, ToDoubleFunction<Duals> dual) {
        String dualText = result.duals()
                .map(duals -> Wording.plain(dual.applyAsDouble(duals)))
                .orElse("nan");
        return "      " + index + " " + name + "  " + Wording.plain(value) + "  " + dualText + "\n";
    }
}
