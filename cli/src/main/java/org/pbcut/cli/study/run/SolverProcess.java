package org.pbcut.cli.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Sha256;
import org.pbcut.cli.study.store.Recipe;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput;
import org.pbcut.frontend.Wording;

/**
 * Carries out a run in a JVM of its own. The child writes only to pipes, so it cannot harm the study's folder.
 *
 * @param killSeconds the wall time after which a run is an overrun
 */
public record SolverProcess(Jvm jvm, Conditions conditions, double killSeconds) {
    /** Opens the line of standard error on which the child gives its CPU time. */
    public static final String CPU_MILLIS = "CPU time in ms: ";

    /** By name, since the commands lie above this package. */
    private static final String MAIN_CLASS = "org.pbcut.cli.MeteredSolve";

    private static final double OVERRUN_FACTOR = 1.1;

    /** The bounds of the open nodes are proved after the limit. */
    private static final double PROVING_OVERRUN_FACTOR = 2;

    private static final double OVERRUN_SECONDS = 15;

    public SolverProcess {
        Objects.requireNonNull(conditions, "conditions");
    }

    public static SolverProcess of(Jvm jvm, Conditions conditions) {
        RunLimits limits = conditions.limits();
        double factor = limits.proves() ? PROVING_OVERRUN_FACTOR : OVERRUN_FACTOR;
        return new SolverProcess(jvm, conditions, limits.seconds() * factor + OVERRUN_SECONDS);
    }

    /** The arguments after {@code pbcut solve}. */
    public static List<String> solveArguments(String path, int seed, RunLimits limits, List<String> flags) {
        List<String> arguments = new ArrayList<>(List.of(path, "--json", "--quiet"));
        arguments.addAll(List.of("--seed", Integer.toString(seed), "--time-limit", Wording.plain(limits.seconds())));
        if (limits.countsWork()) {
            arguments.addAll(List.of("--work-limit", Long.toString(limits.work())));
        }
        arguments.addAll(flags);
        return arguments;
    }

    RunLimits limits() {
        return conditions.limits();
    }

    RunResult execute(Run run) throws IOException, InterruptedException {
        String digest;
        try {
            digest = Sha256.of(Path.of(run.model().path()));
        } catch (UserError unreadable) {
            return result(run, RunResult.BAD_INPUT, Objects.requireNonNull(unreadable.getMessage()), jvm.build(), null);
        }
        if (!digest.equals(run.model().sha256())) {
            throw new UserError("the model " + run.model().name() + " has changed since the study began");
        }
        if (!limits().proves()) {
            return solve(run, List.of());
        }
        try (ProofChecker checker = new ProofChecker()) {
            RunResult result = solve(run, List.of("--proof", checker.proofFile().toString()));
            SolverOutput output = result.output();
            return output == null
                    ? result
                    : result.withProof(checker.check(Path.of(run.model().path()), output, limits().checkSeconds()));
        }
    }

    private RunResult solve(Run run, List<String> moreFlags) throws IOException, InterruptedException {
        List<String> command = jvm.command(limits().memoryMiB(), conditions.propertyOptions(), MAIN_CLASS);
        command.add("solve");
        command.addAll(solveArguments(
                run.model().path(), run.seed(), limits(), run.setting().flags()));
        command.addAll(moreFlags);
        String build = jvm.build();
        Ending ending = Ending.of(command, killSeconds);
        SolverOutput answer = ending.answer();
        if (answer == null) {
            if (!ending.overran() && Signals.ended(ending.exitCode())) {
                Signals.awaitOwn();
            }
            return result(run, ending.failure(), ending.detail(), build, ending);
        }
        if (answer.status().equals("interrupted")) {
            Signals.awaitOwn();
            return result(run, RunResult.CRASH, "interrupted by a signal", build, ending);
        }
        if (limits().countsWork() && answer.status().equals(RunResult.TIME_LIMIT)) {
            String detail = "met the safeguard of " + Wording.plain(limits().seconds())
                    + " s before its work limit; raise --time-limit";
            return result(run, RunResult.OVERRUN, detail, build, ending);
        }
        return result(run, answer.status(), "", build, ending);
    }

    /** A run with a detail has failed, and its answer is not kept. Without an ending, no process was started. */
    private RunResult result(Run run, String status, String detail, String build, @Nullable Ending ending) {
        return new RunResult(
                run.model().name(),
                run.seed(),
                run.setting().name(),
                status,
                detail,
                ending == null ? 0 : ending.seconds(),
                ending == null ? null : ending.cpuSeconds(),
                build,
                Host.now(),
                new Recipe(conditions, run.model(), run.setting().flags()),
                ending == null || !detail.isEmpty() ? null : ending.answer(),
                null);
    }
}
