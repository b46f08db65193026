package org.pbcut.cli.explain;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.input.ModelInput;
import org.pbcut.cli.output.Text;
import org.pbcut.cli.solving.SolverOptions;
import org.pbcut.cli.solving.SolverRun;
import org.pbcut.cli.solving.Stopwatch;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pbcut explain}. */
@Command(
        name = "explain",
        description = "Names an irreducible set of rows and fixed bounds that makes a model infeasible.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ExplainCommand implements Callable<Integer> {
    private static final int SHOWN_TERMS = 8;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private final ModelInput input = new ModelInput();

    @Mixin
    private final SolverOptions options = new SolverOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private final Stopwatch clock = new Stopwatch();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.toBuilder().build();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (SolverRun run = new SolverRun(settings, clock)) {
            Model model = run.read(() -> input.read(settings.tolerance(), warning -> err.println("warning: " + warning))
                    .model());
            Explanation explanation = model == null
                    ? new Explanation(Explanation.Verdict.UNKNOWN, List.of(), List.of())
                    : run.solver(model).explain();
            if (json) {
                writeJson(out, explanation);
            } else {
                writeText(out, explanation, model);
            }
            run.endWith(ExitCode.DONE);
        }
        return ExitCode.DONE;
    }

    private static void writeJson(PrintWriter out, Explanation explanation) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.beginObject().name("verdict").value(Text.of(explanation.verdict()));
        json.name("rows").beginArray();
        for (Constraint constraint : explanation.constraints()) {
            json.value(constraint.name());
        }
        json.endArray().name("fixed").beginArray();
        for (Variable variable : explanation.fixedVariables()) {
            json.value(variable.name());
        }
        json.endArray().endObject().flush();
        out.println();
    }

    public static void writeText(PrintWriter out, Explanation explanation, @Nullable Model model) {
        out.println(
                switch (explanation.verdict()) {
                    case FEASIBLE -> "The model is feasible, so there is nothing to explain.";
                    case UNKNOWN -> "Stopped before it was known whether the model is infeasible.";
                    case IRREDUCIBLE -> "The model is infeasible. This set has no solution, and needs every member:";
                    case POSSIBLY_REDUCIBLE ->
                        "The model is infeasible. This set has no solution; the search stopped early, so it may not be minimal:";
                });
        if (model == null) {
            return;
        }
        for (Constraint constraint : explanation.constraints()) {
            out.println(Wording.printable("  row " + constraint.name() + ": " + formula(constraint)));
        }
        for (Variable variable : explanation.fixedVariables()) {
            BigDecimal value = model.fixedValue(variable).orElseThrow();
            out.println(Wording.printable("  fixed " + variable.name() + " = " + Wording.plain(value)));
        }
        for (Variable variable : generalColumns(explanation, model)) {
            String kind = variable.type() == VariableType.INTEGER ? "  with integer " : "  with continuous ";
            boolean free = variable.lower().isEmpty() && variable.upper().isEmpty();
            String bounds = relation(
                    variable.lower().orElse(null),
                    variable.name(),
                    variable.upper().orElse(null));
            out.println(Wording.printable(kind + bounds + (free ? " free" : "")));
        }
    }

    /** The rows alone do not show why they clash where these columns' bounds have a part in it. */
    private static List<Variable> generalColumns(Explanation explanation, Model model) {
        BitSet used = new BitSet();
        for (Constraint constraint : explanation.constraints()) {
            for (int term = 0; term < constraint.expression().size(); term++) {
                used.set(constraint.expression().variable(term).index());
            }
        }
        return used.stream()
                .mapToObj(model.variables()::get)
                .filter(variable -> variable.type() != VariableType.BINARY
                        && model.fixedValue(variable).isEmpty())
                .toList();
    }

    private static String formula(Constraint constraint) {
        String row = relation(
                constraint.lower().orElse(null),
                sum(constraint.expression()),
                constraint.upper().orElse(null));
        String condition = constraint.indicatorValue() ? " = 1 -> " : " = 0 -> ";
        return constraint.indicator().map(indicator -> indicator + condition).orElse("") + row;
    }

    private static String relation(@Nullable BigDecimal lower, String middle, @Nullable BigDecimal upper) {
        if (upper == null) {
            return lower == null ? middle : middle + " >= " + Wording.plain(lower);
        }
        if (lower != null && lower.compareTo(upper) == 0) {
            return middle + " = " + Wording.plain(upper);
        }
        return (lower == null ? "" : Wording.plain(lower) + " <= ") + middle + " <= " + Wording.plain(upper);
    }

    private static String sum(Expression terms) {
        List<String> parts = new ArrayList<>();
        for (int term = 0; term < Math.min(SHOWN_TERMS, terms.size()); term++) {
            BigDecimal size = terms.coefficient(term).abs();
            String sign = terms.coefficient(term).signum() < 0 ? "- " : term > 0 ? "+ " : "";
            parts.add(sign
                    + (size.compareTo(BigDecimal.ONE) == 0 ? "" : Wording.plain(size) + " ")
                    + terms.variable(term));
        }
        if (terms.size() > SHOWN_TERMS) {
            parts.add("+ (" + (terms.size() - SHOWN_TERMS) + " more)");
        }
        return parts.isEmpty() ? "0" : String.join(" ", parts);
    }
}
