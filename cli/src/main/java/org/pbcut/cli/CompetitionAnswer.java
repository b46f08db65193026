package org.pbcut.cli;

import java.io.PrintWriter;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/** The {@code o}, {@code s} and {@code v} lines of the pseudo-Boolean competition. */
final class CompetitionAnswer {
    private static final int LINE_LENGTH = 100;

    private CompetitionAnswer() {}

    static void writeIncumbent(PrintWriter out, Solution solution) {
        if (hasObjective(solution.model())) {
            out.println("o " + Text.exact(solution.objective()));
        }
    }

    static void writeResult(PrintWriter out, Result result) {
        Solution solution = result.solution().orElse(null);
        if (solution == null) {
            out.println(result.status() == Status.INFEASIBLE ? "s UNSATISFIABLE" : "s UNKNOWN");
            return;
        }
        boolean optimum = result.status() == Status.OPTIMAL && hasObjective(solution.model());
        out.println(optimum ? "s OPTIMUM FOUND" : "s SATISFIABLE");
        StringBuilder line = new StringBuilder("v");
        for (Variable variable : solution.model().variables()) {
            if (variable.isHelper()) {
                continue;
            }
            if (line.length() > LINE_LENGTH) {
                out.println(line);
                line.setLength(1);
            }
            line.append(solution.isOne(variable) ? " " : " -").append(Text.printable(variable.name()));
        }
        out.println(line);
    }

    private static boolean hasObjective(Model model) {
        return model.objective().size() > 0 || model.objectiveConstant().signum() != 0;
    }
}
