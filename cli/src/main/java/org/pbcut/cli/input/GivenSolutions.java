package org.pbcut.cli.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.frontend.GivenValues;
import org.pbcut.io.ListedValues;
import org.pbcut.io.SolutionFiles;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** Solution files as input to a command. Every failure is a {@link UserError}. */
public final class GivenSolutions {
    private GivenSolutions() {}

    public static ListedValues read(Path file, Model model, Consumer<String> warnings) {
        try {
            return SolutionFiles.read(file, model, warnings);
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        } catch (OutOfMemoryError e) {
            throw FileErrors.tooBig(file.toString(), e);
        }
    }

    /** The given values that their variables can take, after rounding. */
    public static Map<Variable, BigDecimal> admitted(Map<Variable, BigDecimal> given) {
        Map<Variable, BigDecimal> admitted = new HashMap<>();
        given.forEach((variable, value) -> {
            BigDecimal nearest = GivenValues.nearest(variable, value);
            if (GivenValues.isNear(value, nearest)) {
                admitted.put(variable, nearest);
            }
        });
        return admitted;
    }

    /** The listed values that are {@link #admitted}. Any other is left for the solver to choose. */
    public static Map<Variable, BigDecimal> start(Path file, Model model, Consumer<String> warnings) {
        Map<Variable, BigDecimal> listed = read(file, model, warnings).values();
        Map<Variable, BigDecimal> values = admitted(listed);
        long others = listed.keySet().stream()
                .filter(variable -> !values.containsKey(variable)
                        && model.fixedValue(variable).isEmpty())
                .count();
        if (others > 0) {
            String fault = model.isZeroOne() ? "neither 0 nor 1" : "fractions in integer columns or out of bounds";
            warnings.accept(file + ": " + others + " values are " + fault + ", and are left open");
        }
        return values;
    }

    /** A feasible solution, with the unlisted variables at 0 or as near to it as their bounds allow. */
    public static Solution feasible(Path file, Model model, BigDecimal tolerance, Consumer<String> warnings) {
        Solution solution = GivenValues.point(model, start(file, model, warnings), tolerance);
        List<Constraint> violated = solution.violated(tolerance);
        if (!violated.isEmpty()) {
            throw new UserError(
                    file + ": the solution violates row '" + violated.get(0).name() + "'; `pbcut check` lists all");
        }
        return solution;
    }
}
