package org.pbcut.cli.solving;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pbcut.Solver;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;

/**
 * What {@code solve} and {@code explain} share: reading and search under one time limit, and a good end on a signal.
 */
public final class SolverRun implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Settings settings;
    private final Stopwatch clock;
    private final Interruption interruption = new Interruption(GRACE);

    public SolverRun(Settings settings, Stopwatch clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /** Returns what the step reads, or null if the time ran out or a signal came first. */
    public <T> @Nullable T read(Callable<T> step) {
        return interruption.await(step, clock.remaining(settings.timeLimit()));
    }

    /** Returns why {@link #read} gave nothing. */
    public Status statusIfUnread() {
        return interruption.wasSignalled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    }

    /** Returns a solver that has the rest of the time, and that a signal cancels. */
    public Solver solver(Model model) {
        Solver solver = new Solver(
                model,
                settings.toBuilder()
                        .timeLimit(clock.remaining(settings.timeLimit()))
                        .build());
        interruption.cancelWith(solver::cancel);
        return solver;
    }

    /** Says that the command has answered, so that this is the exit code even after a signal. */
    public void endWith(int exitCode) {
        interruption.endWith(exitCode);
    }

    @Override
    public void close() {
        interruption.close();
    }
}
