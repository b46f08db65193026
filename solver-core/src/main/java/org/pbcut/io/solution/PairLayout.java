package org.pbcut.io.solution;

import java.io.IOException;
import java.util.List;
import org.pbcut.io.text.CountingInput;

/** MIPLIB, SCIP and Gurobi: a name and a value on each line, perhaps under a heading with the objective. */
final class PairLayout implements Layout {
    static final String SCIP_COST = "(obj:";

    private static final List<String> HEADINGS = List.of("=obj=", "objective value:");
    private static final String GUROBI_OBJECTIVE = "# objective value";
    /** Comments, and the columns that SCIP adds for products, indicator rows and quadratic objectives. */
    private static final List<String> SKIPPED =
            List.of("#", "solution status:", "andresultant_", "indslack_", "quadobjvar", "qmatrixvar");

    @Override
    public boolean recognises(List<SolutionLine> lines, Values values) {
        return true;
    }

    @Override
    public void read(List<SolutionLine> lines, Values values) throws IOException {
        boolean gurobi = false;
        for (SolutionLine line : lines) {
            CountingInput.stopIfInterrupted();
            int cost = line.text().endsWith(")") ? line.text().lastIndexOf(SCIP_COST) : -1;
            SolutionLine pair = cost < 0 ? line : line.before(cost);
            String heading = values.holdsSolution() ? "" : prefix(line, HEADINGS);
            if (!heading.isEmpty()) {
                values.claim(line, line.from(heading.length()).text());
                values.markSolution();
            } else if (values.isVariable(pair.head().text())) {
                values.putPair(pair);
            } else if (line.startsWith("=infeas=") || line.startsWith("no solution available")) {
                throw values.noSolution(line);
            } else if (line.startsWith(GUROBI_OBJECTIVE) && line.text().contains("=")) {
                values.claim(line, line.from(line.text().indexOf('=') + 1).text());
                gurobi = true;
            } else if (line.startsWith("# MIP start")) {
                gurobi = true;
            } else if (prefix(line, SKIPPED).isEmpty()) {
                values.putPair(pair);
            }
        }
        if (gurobi) {
            values.addFixedColumns();
        }
    }

    private static String prefix(SolutionLine line, List<String> prefixes) {
        return prefixes.stream().filter(line::startsWith).findFirst().orElse("");
    }
}
