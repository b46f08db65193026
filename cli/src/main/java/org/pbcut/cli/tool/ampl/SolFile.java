package org.pbcut.cli.tool.ampl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/**
 * The text form of a {@code .sol} file: a message, the model's options, four counts, the duals, the values, a result
 * code, and the reduced costs as the suffix {@code rc}.
 *
 * @param options the first line of the {@code .nl} file: a count, so many integers, and perhaps a tolerance
 */
record SolFile(String version, List<String> options, int rows, int columns) {
    private static final int INFEASIBLE = 200;
    private static final int UNBOUNDED = 300;
    /** AMPL's ranges for a limit that was reached with a solution, and without one. */
    private static final int LIMIT = 400;

    private static final int LIMIT_WITHOUT_SOLUTION = 470;

    String text(Result result) {
        Solution solution = result.solution().orElse(null);
        Duals duals = result.duals().orElse(null);
        List<String> lines = new ArrayList<>(List.of(message(result), "", "Options"));
        // A tolerance counts as two more options, but stands after the four counts.
        boolean withTolerance = options.size() > 3 && options.get(2).equals("3");
        List<String> integers = options.subList(1, options.size() - (withTolerance ? 1 : 0));
        lines.add(Integer.toString(integers.size() + (withTolerance ? 2 : 0)));
        lines.addAll(integers);
        for (int count : new int[] {rows, duals == null ? 0 : rows, columns, solution == null ? 0 : columns}) {
            lines.add(Integer.toString(count));
        }
        lines.addAll(options.subList(1 + integers.size(), options.size()));
        if (solution != null && duals != null) {
            ownRows(solution.model()).forEach(row -> lines.add(Wording.plain(duals.dual(row))));
        }
        for (int column = 0; solution != null && column < columns; column++) {
            lines.add(Wording.plain(solution.value(solution.model().variables().get(column))));
        }
        lines.add("objno 0 " + code(result));
        if (solution != null && duals != null) {
            // Of columns and real; so many values; the name's length with its end; no table.
            lines.addAll(List.of("suffix 4 " + columns + " 3 0 0", "rc"));
            for (Variable variable : solution.model().variables().subList(0, columns)) {
                lines.add(variable.index() + " " + Wording.plain(duals.reducedCost(variable)));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    /** The file's rows come after those that define helpers, which are named after them. */
    private List<Constraint> ownRows(Model model) {
        return model.constraints().stream()
                .dropWhile(row -> model.variable(row.name().replaceFirst("\\.\\d+$", ""))
                        .filter(Variable::isHelper)
                        .isPresent())
                .limit(rows)
                .toList();
    }

    private String message(Result result) {
        String status = result.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return version + ", " + status + ", "
                + result.objective()
                        .map(value -> "objective " + Wording.plain(value))
                        .orElse("no solution")
                + (result.assumedBounds() == 0
                        ? ""
                        : ", with bounds assumed for " + result.assumedBounds() + " columns");
    }

    /** The codes are those of {@code mp/common.h} in AMPL's solver library. */
    private static int code(Result result) {
        int limit = result.solution().isPresent() ? LIMIT : LIMIT_WITHOUT_SOLUTION;
        return switch (result.status()) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> INFEASIBLE;
            case UNBOUNDED -> UNBOUNDED;
            case UNPROVEN, WORK_LIMIT, STALL_LIMIT, CUTOFF -> limit;
            case INTERRUPTED -> limit + 1;
            case TIME_LIMIT -> limit + 2;
            case NODE_LIMIT -> limit + 4;
            case GAP_LIMIT -> LIMIT + 5;
            case MEMORY_LIMIT -> limit + 10;
        };
    }
}
