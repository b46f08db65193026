package org.pbcut.cli.solve;

import java.io.PrintWriter;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** The two tables of {@code --duals}, for people to read. */
final class DualsTable {
    private static final int NUMBER_WIDTH = 24;

    private DualsTable() {}

    /** Writes nothing if the result has no duals. */
    static void write(PrintWriter out, Result result) {
        Duals duals = result.duals().orElse(null);
        if (duals == null) {
            return;
        }
        Solution solution = result.solution().orElseThrow();
        out.println();
        line(out, "activity", "dual", "row");
        for (Constraint row : solution.model().constraints()) {
            line(out, Wording.plain(duals.activity(row)), Wording.plain(duals.dual(row)), row.name());
        }
        out.println();
        line(out, "value", "reduced cost", "column");
        for (Variable column : solution.model().variables()) {
            if (!column.isHelper()) {
                line(
                        out,
                        Wording.plain(solution.value(column)),
                        Wording.plain(duals.reducedCost(column)),
                        column.name());
            }
        }
    }

    /** The name comes last, since it may be of any length. */
    private static void line(PrintWriter out, String first, String second, String name) {
        out.println(padded(first) + " " + padded(second) + "  " + Wording.printable(name));
    }

    private static String padded(String number) {
        return " ".repeat(Math.max(0, NUMBER_WIDTH - number.length())) + number;
    }
}
