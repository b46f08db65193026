package org.pbcut.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.Solver;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.GivenSolutions;
import org.pbcut.cli.input.ModelInput;
import org.pbcut.cli.output.OutputFiles;
import org.pbcut.cli.output.Version;
import org.pbcut.cli.solving.GoalOptions;
import org.pbcut.cli.solving.SolveLog;
import org.pbcut.cli.solving.SolverOptions;
import org.pbcut.cli.solving.SolverRun;
import org.pbcut.cli.solving.Stopwatch;
import org.pbcut.frontend.GivenValues;
import org.pbcut.frontend.InputModel;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pbcut solve}. */
@Command(name = "solve", description = "Solves a model.", sortOptions = false, abbreviateSynopsis = true)
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    final ModelInput input = new ModelInput();

    @Mixin
    final SolverOptions options = new SolverOptions();

    @Mixin
    private final GoalOptions goals = new GoalOptions();

    @Option(
            names = "--solutions",
            paramLabel = "K",
            description = "Find the K best solutions. With --solution FILE, the second goes to FILE.2, and so on.")
    private int solutionCount = 1;

    @Option(names = "--relax", description = "Solve the LP relaxation: every column is continuous within its bounds.")
    boolean relax;

    @Option(
            names = "--duals",
            description = "Give each row's dual and activity and each column's reduced cost, with the integers held.")
    boolean duals;

    @Option(names = "--start", paramLabel = "FILE", description = "Start from this solution, which may be partial.")
    private @Nullable Path startFile;

    @Option(
            names = "--check-against",
            paramLabel = "FILE",
            description = "Checking mode: fail if any deduction cuts off this known optimal solution.")
    private @Nullable Path witnessFile;

    @Option(names = "--solution", paramLabel = "FILE", description = "Keep the best solution so far in this file.")
    @Nullable
    Path solutionFile;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description =
                    "Write a proof of the answer that VeriPB can check; compressed if the name ends in .gz, .bz2 or .xz.")
    @Nullable
    Path proofFile;

    @Option(
            names = "--trace-file",
            paramLabel = "FILE",
            description = "Write the conflicts of --trace-conflicts to this file too, whole, as JSON Lines.")
    private @Nullable Path traceFile;

    @Option(names = "--json", description = "Print one JSON object, and the log on standard error.")
    boolean json;

    @Option(
            names = "--values",
            description =
                    "With --json, give the variables' values even if there are over " + JsonAnswer.FEW_VARIABLES + ".")
    boolean allValues;

    @Option(
            names = "--competition",
            description = "Print the c, o, s and v lines of the PB, SAT or MaxSAT competition.")
    boolean competition;

    @Option(
            names = "--exit-codes",
            description =
                    "With --competition, exit with 10 for a solution, 20 for unsatisfiable and 30 for an optimum.")
    boolean exitCodes;

    @Option(names = "--statistics", description = "End the log with what each technique did.")
    boolean statistics;

    @Option(names = "--quiet", description = "Print only warnings and the answer.")
    boolean quiet;

    private final Stopwatch clock = new Stopwatch();
    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;
    private @Nullable SolutionOutput output;
    private @Nullable ProofFile proof;
    private @Nullable TraceFile trace;

    /** Everything that is read before the search, within the time limit. */
    private record Inputs(
            InputModel file,
            Map<Variable, BigDecimal> start,
            Map<Variable, Integer> priorities,
            @Nullable Solution witness) {}

    /** Returns the settings that the flags ask for, or throws {@link UserError}. */
    public Settings settings() {
        if (json && competition) {
            throw new UserError("--json and --competition both need standard output; give one");
        }
        if (allValues && !json) {
            throw new UserError("--values adds to the output of --json; give both, or use --solution FILE");
        }
        if (exitCodes && !competition) {
            throw new UserError("--exit-codes gives the s line of --competition as a number; give both");
        }
        if (solutionCount < 1) {
            throw new UserError("--solutions must be at least 1, but is " + solutionCount);
        }
        if (competition && (relax || duals)) {
            throw new UserError("--competition has no lines for " + (relax ? "--relax" : "--duals") + "; give --json");
        }
        if (duals && quiet && !json) {
            throw new UserError("--quiet leaves out the table of --duals; give --json too, or leave --quiet out");
        }
        Settings settings = goals.addTo(options.toBuilder())
                .solutionCount(solutionCount)
                .duals(duals)
                .build();
        if (traceFile != null && settings.tracedConflicts() == 0) {
            throw new UserError("--trace-file takes the trace of --trace-conflicts N; give both");
        }
        return settings;
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec parsed = Objects.requireNonNull(spec);
        return run(parsed.commandLine().getOut(), parsed.commandLine().getErr());
    }

    public int run(PrintWriter answers, PrintWriter warnings) throws IOException {
        out = answers;
        err = warnings;
        Settings settings = settings();
        if (solutionFile != null) {
            if (goals.priorityFile != null) {
                OutputFiles.requireOwn("--solution", solutionFile, List.of(goals.priorityFile));
            }
            output = new SolutionOutput(
                    solutionFile, solutionCount, input.file(), given(startFile, witnessFile), this::warn);
        }

        if (proofFile != null) {
            proof = new ProofFile(
                    proofFile, given(input.file(), startFile, witnessFile, goals.priorityFile, solutionFile));
        }
        if (traceFile != null) {
            trace = new TraceFile(
                    traceFile,
                    given(input.file(), startFile, witnessFile, goals.priorityFile, solutionFile, proofFile));
        }
        PrintWriter logged = quiet ? new PrintWriter(Writer.nullWriter()) : json ? err : out;
        SolveLog log = new SolveLog(logged, competition ? "c " : "", clock);
        log.line(Version.text());
        try (SolverRun run = new SolverRun(settings, clock)) {
            Inputs inputs = run.read(() -> read(settings.tolerance()));
            InputModel file = inputs == null ? null : inputs.file;
            Result result = inputs == null ? new UnreadResult(run.statusIfUnread()) : solve(inputs, settings, log, run);
            if (proof != null && inputs == null) {
                proof.writeEmpty();
            }
            log.summary(result, statistics);
            int exitCode = answer(result, file);
            String proofFailure = proof == null ? null : proof.failure().orElse(null);
            if (proofFailure != null) {
                err.println("pbcut: " + proofFailure);
                exitCode = ExitCode.BAD_INPUT;
            }
            if (output != null) {
                output.writeResult(result, log);
            }
            run.endWith(exitCode);
            return exitCode;
        } catch (UnsupportedModelException refusal) {
            if (competition) {
                out.println(CompetitionAnswer.UNSUPPORTED);
            }
            throw refusal;
        }
    }

    private static List<Path> given(@Nullable Path... files) {
        return Stream.of(files).filter(Objects::nonNull).toList();
    }

    /** Prints the answer, and returns the exit code that goes with it. */
    private int answer(Result result, @Nullable InputModel file) throws IOException {
        if (json) {
            JsonAnswer.write(out, result, file == null ? null : file.model(), clock.seconds(), allValues, duals);
        } else if (competition) {
            new CompetitionAnswer(out).writeResult(result, file);
        } else if (quiet) {
            QuietAnswer.write(out, result, this::warn);
        } else {
            DualsTable.write(out, result);
        }
        return exitCodes ? CompetitionAnswer.exitCode(result, file) : ExitCode.DONE;
    }

    private void warn(String warning) {
        err.println("warning: " + warning);
    }

    private Inputs read(BigDecimal tolerance) {
        InputModel file;
        try {
            file = input.read(tolerance, competition, this::warn);
        } catch (UserError refusal) {
            if (competition && !Thread.currentThread().isInterrupted()) {
                new CompetitionAnswer(out).writeRefusal(refusal);
            }
            throw refusal;
        }
        if (relax) {
            file = file.withModel(file.model().relaxation());
        }
        Model model = file.model();
        Map<Variable, BigDecimal> start = Map.of();
        if (startFile != null) {
            start = GivenSolutions.start(startFile, model, this::warn);
            protect(startFile, GivenValues.point(model, start, tolerance), tolerance);
        }
        Solution witness = null;
        if (witnessFile != null) {
            witness = GivenSolutions.feasible(witnessFile, model, tolerance, this::warn);
            protect(witnessFile, witness, tolerance);
        }
        return new Inputs(file, start, goals.readPriorities(model), witness);
    }

    private void protect(Path file, Solution given, BigDecimal tolerance) {
        if (output != null && given.violated(tolerance).isEmpty()) {
            output.protect(file, given.objective());
        }
    }

    private Result solve(Inputs inputs, Settings settings, SolveLog log, SolverRun run) {
        Model model = inputs.file.model();
        log.describe(model, settings);
        Solver solver = run.solver(model);
        solver.listener(new Listener(log, inputs.file))
                .startValues(inputs.start)
                .priorities(inputs.priorities);
        if (trace != null) {
            solver.conflictTrace(trace::append);
        }
        if (inputs.witness != null) {
            solver.checkAgainst(inputs.witness);
        }
        return proof == null ? solver.solve() : proof.solve(solver, input);
    }

    private final class Listener implements SolveListener {
        private final SolveLog log;
        private final InputModel file;

        Listener(SolveLog log, InputModel file) {
            this.log = log;
            this.file = file;
        }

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
            if (output != null) {
                output.writeIncumbent(solution);
            }
            log.tableLine(progress, finder);
            if (competition) {
                new CompetitionAnswer(out).writeIncumbent(solution, file);
            }
        }
    }
}
