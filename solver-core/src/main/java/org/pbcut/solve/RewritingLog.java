package org.pbcut.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.rewriting.Rewritten;

/** Says in words what rewriting did to a program. */
final class RewritingLog {
    /** Pairs of a rule's counter and what it counts. */
    private static final List<String> RULES = List.of(
            "fixed",
            "columns fixed",
            "dominated",
            "dominated columns fixed",
            "unused",
            "unused columns dropped",
            "slacks",
            "slacks turned into ranges",
            "aggregated",
            "defined columns substituted",
            "impliedIntegers",
            "continuous columns found integer",
            "bounds",
            "bounds derived from rows",
            "dualBounds",
            "bounds derived from costs",
            "coefficients",
            "coefficients tightened",
            "divisors",
            "rows divided",
            "euclideanSteps",
            "changes of variables",
            "splitColumns",
            "split columns joined",
            "freeDirections",
            "free directions removed",
            "indicators",
            "indicators turned into rows",
            "parallelRows",
            "parallel rows merged",
            "symmetryRows",
            "rows that break symmetries");

    private RewritingLog() {}

    static List<String> lines(String occasion, Rewritten rewritten, Map<String, Long> counters) {
        if (rewritten.isInfeasible()) {
            return List.of(occasion + ": no further solution exists");
        }
        Program program = rewritten.program();
        int binary = 0;
        int integer = 0;
        for (Column column : program.columns()) {
            binary += column.isBinary() ? 1 : 0;
            integer += column.integer() ? 1 : 0;
        }
        List<String> lines = new ArrayList<>();
        lines.add(occasion + ": " + program.rows().size() + " rows, " + binary + " binary, " + (integer - binary)
                + " integer and " + (program.columns().size() - integer) + " continuous columns, " + program.nonZeros()
                + " non-zeros");
        for (int rule = 0; rule < RULES.size(); rule += 2) {
            Long count = counters.get("rewriting." + RULES.get(rule));
            if (count != null) {
                lines.add("  " + RULES.get(rule + 1) + ": " + count);
            }
        }
        return lines;
    }
}
