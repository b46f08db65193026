package org.pbcut.cli.explain;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.input.ModelInput;
import org.pbcut.cli.output.RayText;
import org.pbcut.cli.output.Text;
import org.pbcut.cli.solving.SolverOptions;
import org.pbcut.cli.solving.SolverRun;
import org.pbcut.cli.solving.Stopwatch;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pbcut explain}. */
@Command(
        name = "explain",
        description =
                "Names an irreducible set of rows and fixed bounds that makes a model infeasible, or the ray that makes it unbounded.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ExplainCommand implements Callable<Integer> {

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
                    : run.solver(model).listener(progressOn(err)).explain();
            if (json) {
                writeJson(out, explanation);
            } else {
                ExplanationText.write(out, explanation, model);
            }
            run.endWith(ExitCode.DONE);
        }
        return ExitCode.DONE;
    }

    private static SolveListener progressOn(PrintWriter err) {
        return new SolveListener() {
            @Override
            public void message(String text) {
                err.println(text);
            }
        };
    }

    private static void writeJson(PrintWriter out, Explanation explanation) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.beginObject().name("verdict").value(Text.of(explanation.verdict()));
        json.name("rows").beginArray();
        for (Constraint constraint : explanation.constraints()) {
            json.value(constraint.name());
        }
        json.endArray();
        writeNames(json.name("fixed"), explanation.fixedVariables());
        writeNames(json.name("lowerBounds"), explanation.lowerBounds());
        writeNames(json.name("upperBounds"), explanation.upperBounds());
        RayText.writeJson(json, explanation.ray());
        json.endObject().flush();
        out.println();
    }

    private static void writeNames(JsonWriter json, List<Variable> variables) throws IOException {
        json.beginArray();
        for (Variable variable : variables) {
            json.value(variable.name());
        }
        json.endArray();
    }
}
