package org.pbcut.cli.driver;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.GivenSolutions;
import org.pbcut.cli.output.Version;
import org.pbcut.cli.solving.GoalOptions;
import org.pbcut.cli.solving.SolveLog;
import org.pbcut.cli.solving.SolverOptions;
import org.pbcut.cli.solving.SolverRun;
import org.pbcut.cli.solving.Stopwatch;
import org.pbcut.cli.tool.ToolCall;
import org.pbcut.cli.tool.ampl.AmplCall;
import org.pbcut.cli.tool.cbc.CbcCall;
import org.pbcut.cli.tool.flatzinc.FlatZincCall;
import org.pbcut.frontend.ToolModel;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Solves for a modelling tool, with the flags, the log and the signals of {@code solve}. */
public final class ToolCommand {
    private final Stopwatch clock = new Stopwatch();
    private final PrintWriter out;
    private final PrintWriter err;

    public ToolCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** The launchers {@code pbcut-cbc} and {@code pbcut-fzn} put a word of their own first. */
    public static boolean accepts(String... arguments) {
        return (arguments.length > 0 && List.of("--as-cbc", "--as-fzn").contains(arguments[0]))
                || (arguments.length > 1 && arguments[1].equals("-AMPL"))
                || (arguments.length == 1 && arguments[0].equals("-v"));
    }

    public int run(String... arguments) {
        List<String> rest = Arrays.asList(arguments).subList(1, arguments.length);
        if (arguments[0].equals("--as-cbc")) {
            solve(new CbcCall(rest, Version.text(), out, this::warn));
        } else if (arguments[0].equals("--as-fzn")) {
            solve(new FlatZincCall(rest, out));
        } else if (rest.isEmpty()) {
            out.println(Version.text());
        } else {
            List<String> options = rest.subList(1, rest.size());
            solve(new AmplCall(arguments[0], options, System.getenv("pbcut_options"), Version.text()));
        }
        return ExitCode.DONE;
    }

    private void warn(String warning) {
        err.println("warning: " + warning);
    }

    /** An answer needs the model's size, so the time limit counts the reading but does not cut it short. */
    private void solve(ToolCall call) {
        Flags flags = parse(call.flags());
        Settings.Builder asked = flags.goals.addTo(flags.options.toBuilder()).duals(call.takesDuals());
        SolveLog log = new SolveLog(call.showsLog() ? out : new PrintWriter(Writer.nullWriter()), "", clock);
        log.line(Version.text());
        ToolModel task = read(call, asked.build().tolerance());
        Settings settings = call.adapt(asked.build());
        Map<Variable, Integer> priorities = new HashMap<>(task.priorities());
        priorities.putAll(flags.goals.readPriorities(task.model()));
        log.describe(task.model(), settings);
        try (SolverRun run = new SolverRun(settings, clock)) {

            // Tools hand on whatever values their variables have, so one that does not fit is left out without a word.
            Result result = run.solver(task.model())
                    .listener(new Listener(call, log))
                    .priorities(priorities)
                    .startValues(GivenSolutions.admitted(task.start()))
                    .solve();
            log.summary(result, false);
            call.answer(result);
            run.endWith(ExitCode.DONE);
        }
    }

    private ToolModel read(ToolCall call, BigDecimal tolerance) {
        try {
            return call.read(tolerance, this::warn);
        } catch (IOException e) {
            throw FileErrors.reading(call.modelFile().toString(), e);
        }
    }

    private static final class Flags {
        @Mixin
        final SolverOptions options = new SolverOptions();

        @Mixin
        final GoalOptions goals = new GoalOptions();
    }

    private static Flags parse(List<String> flags) {
        Flags options = new Flags();
        if (!flags.isEmpty()) {
            try {
                new CommandLine(options)
                        .setExpandAtFiles(false)
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .parseArgs(flags.toArray(String[]::new));
            } catch (UnmatchedArgumentException e) {
                List<String> known = e.getCommandLine().getCommandSpec().options().stream()
                        .map(option -> option.longestName().substring(2))
                        .toList();
                String unknown = e.getUnmatched().get(0).replaceAll("^--|=.*", "");
                throw new UserError(
                        "there is no option " + Wording.quote(unknown) + "; choose from " + String.join(", ", known),
                        e);
            } catch (ParameterException e) {
                throw new UserError(String.valueOf(e.getMessage()), e);
            }
        }
        return options;
    }

    private record Listener(ToolCall call, SolveLog log) implements SolveListener {
        @Override
        public void message(String text) {
            log.line(text);
        }

        @Override
        public void progress(Progress progress) {
            log.progress(progress);
        }

        @Override
        public void incumbent(Solution solution, String finder, Progress progress) {
            log.tableLine(progress, finder);
            call.incumbent(solution);
        }
    }
}
