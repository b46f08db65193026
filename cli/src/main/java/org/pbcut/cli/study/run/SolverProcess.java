package org.pbcut.cli.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.Limits;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.Sha256;
import org.pbcut.cli.study.store.JsonFiles;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput;

/**
 * Carries out a run in a JVM of its own. The child writes only to pipes, so it cannot harm the study's folder.
 *
 * @param killSeconds the wall time after which a run is an overrun
 */
public record SolverProcess(Jvm jvm, Limits limits, double killSeconds) {
    /** By name, since the commands lie above this package. */
    private static final String MAIN_CLASS = "org.pbcut.cli.Main";

    private static final double OVERRUN_FACTOR = 1.1;

    /** The bounds of the open nodes are proved after the limit. */
    private static final double PROVING_OVERRUN_FACTOR = 2;

    private static final double OVERRUN_SECONDS = 15;
    private static final double NANOS_PER_SECOND = 1e9;
    private static final int FIRST_SIGNAL_EXIT = 129;
    private static final long SIGNAL_PAUSE_MILLIS = 1000;
    private static final long PIPE_WAIT_SECONDS = 5;
    private static final int KEPT_OUTPUT_BYTES = 1 << 20;
    private static final int KEPT_DETAIL_CHARACTERS = 8000;

    public static SolverProcess of(Jvm jvm, Limits limits) {
        double factor = limits.proves() ? PROVING_OVERRUN_FACTOR : OVERRUN_FACTOR;
        return new SolverProcess(jvm, limits, limits.seconds() * factor + OVERRUN_SECONDS);
    }

    /** The arguments after {@code pbcut solve}. */
    public static List<String> solveArguments(String path, int seed, Limits limits, List<String> flags) {
        List<String> arguments = new ArrayList<>(List.of(path, "--json", "--quiet"));
        arguments.addAll(List.of("--seed", Integer.toString(seed), "--time-limit", limits.secondsText()));
        arguments.addAll(flags);
        return arguments;
    }

    RunResult execute(Run run) throws IOException, InterruptedException {
        if (!limits.proves()) {
            return solve(run, List.of());
        }
        try (ProofChecker checker = new ProofChecker()) {
            RunResult result = solve(run, List.of("--proof", checker.proofFile().toString()));
            SolverOutput output = result.output();
            return output == null
                    ? result
                    : result.withProof(checker.check(Path.of(run.model().path()), output, limits.checkSeconds()));
        }
    }

    private RunResult solve(Run run, List<String> moreFlags) throws IOException, InterruptedException {
        String path = run.model().path();
        if (!Sha256.of(Path.of(path)).equals(run.model().sha256())) {
            throw new UserError("the model " + run.model().name() + " has changed since the study began");
        }
        List<String> command = jvm.command(limits.memoryMiB(), MAIN_CLASS);
        command.add("solve");
        command.addAll(solveArguments(path, run.seed(), limits, run.setting().flags()));
        command.addAll(moreFlags);
        String build = jvm.build();
        Ending ending = watch(command);
        SolverOutput output = ending.overran() || ending.exitCode() != ExitCode.DONE ? null : parse(ending.out());
        boolean interrupted = output != null && output.status().equals("interrupted");
        if (output != null && !interrupted) {
            return new RunResult(
                    run.model().name(),
                    run.seed(),
                    run.setting().name(),
                    output.status(),
                    "",
                    ending.seconds(),
                    build,
                    Host.now(),
                    output);
        }
        if (interrupted || (!ending.overran() && ending.exitCode() >= FIRST_SIGNAL_EXIT)) {
            // Ctrl-C or scancel is about to end this process too, and then the run must stay missing, not failed.
            Thread.sleep(SIGNAL_PAUSE_MILLIS);
        }
        String detail = interrupted ? "interrupted by a signal" : ending.detail();
        return new RunResult(
                run.model().name(),
                run.seed(),
                run.setting().name(),
                ending.failure(),
                detail,
                ending.seconds(),
                build,
                Host.now(),
                null);
    }

    private Ending watch(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(Jvm.OPTION_VARIABLES);
        long start = System.nanoTime();
        Process process;
        try {
            process = builder.start();
        } catch (IOException failure) {
            throw new UserError("cannot start a run: " + failure.getMessage(), failure);
        }
        Watchdog watchdog = new Watchdog(process);
        try {
            process.getOutputStream().close();
            Future<String> out = drain(process.getInputStream());
            Future<String> err = drain(process.getErrorStream());
            boolean overran = !process.waitFor((long) (killSeconds * NANOS_PER_SECOND), TimeUnit.NANOSECONDS);
            double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
            if (overran) {
                // Killing through the handle leaves the pipes open for what the run has printed.
                process.toHandle().destroyForcibly();
            }
            return new Ending(overran, process.waitFor(), seconds, text(out), text(err));
        } finally {
            process.destroyForcibly();
            watchdog.dismiss();
        }
    }

    /** The JVM prints its own warnings to standard output, so the result need not come first. */
    private static @Nullable SolverOutput parse(String out) {
        int start = ("\n" + out).indexOf("\n{");
        int end = out.lastIndexOf('}');
        return start < 0 || end < start
                ? null
                : JsonFiles.parse(out.substring(start, end + 1), SolverOutput.class)
                        .orElse(null);
    }

    private static Future<String> drain(InputStream stream) {
        FutureTask<String> task = new FutureTask<>(() -> {
            byte[] kept = stream.readNBytes(KEPT_OUTPUT_BYTES);
            stream.transferTo(OutputStream.nullOutputStream());
            return new String(kept, StandardCharsets.UTF_8);
        });
        Thread reader = new Thread(task, "run output");
        reader.setDaemon(true);
        reader.start();
        return task;
    }

    private static String text(Future<String> drained) throws InterruptedException {
        try {
            return drained.get(PIPE_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException unreadable) {
            return "its output could not be read: " + unreadable;
        }
    }

    private record Ending(boolean overran, int exitCode, double seconds, String out, String err) {
        String failure() {
            if (overran) {
                return RunResult.OVERRUN;
            }
            return exitCode == ExitCode.BAD_INPUT ? RunResult.BAD_INPUT : RunResult.CRASH;
        }

        String detail() {
            String cause = overran
                    ? "killed after " + Math.round(seconds) + " s"
                    : exitCode == ExitCode.DONE ? "no result in its output" : "exit code " + exitCode;
            String printed = (err + "\n" + out).strip();
            String detail = printed.isEmpty() ? cause : cause + ": " + printed;
            return detail.substring(0, Math.min(detail.length(), KEPT_DETAIL_CHARACTERS));
        }
    }
}
