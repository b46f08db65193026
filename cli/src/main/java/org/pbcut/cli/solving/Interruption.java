package org.pbcut.cli.solving;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;

/**
 * Lets a command end well on SIGINT and SIGTERM. While this is open, a signal runs the command's cancellation and holds
 * the JVM until the command has written its results and closed it.
 */
public final class Interruption implements AutoCloseable {
    private final Duration grace;
    private final Thread hook = new Thread(this::onSignal, "pbcut-signal");
    private final CountDownLatch closed = new CountDownLatch(1);
    private Runnable cancellation = () -> {};
    private boolean signalled;
    private volatile OptionalInt exitCode = OptionalInt.empty();

    /** After a signal, the JVM is held for this long at most. */
    public Interruption(Duration grace) {
        this.grace = grace;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Sets what a signal does from now on, and does it at once if one has come already. */
    public synchronized void cancelWith(Runnable action) {
        cancellation = action;
        if (signalled) {
            action.run();
        }
    }

    synchronized boolean wasSignalled() {
        return signalled;
    }

    /** Runs a step that may block, such as reading a pipe. Returns null if the time ran out or a signal came first. */
    <T> @Nullable T await(Callable<T> step, Duration limit) {
        FutureTask<T> task = new FutureTask<>(step);
        Thread thread = new Thread(task, "pbcut-input");
        thread.setDaemon(true);
        thread.start();
        cancelWith(() -> task.cancel(true));
        try {
            return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | CancellationException | InterruptedException stopped) {
            task.cancel(true);
            return null;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof UserError error ? error : new IllegalStateException(e);
        }
    }

    /** Says that the command has answered, so that this is the exit code even after a signal. */
    void endWith(int code) {
        exitCode = OptionalInt.of(code);
    }

    private void onSignal() {
        synchronized (this) {
            signalled = true;
            cancellation.run();
        }
        try {
            if (closed.await(grace.toSeconds(), TimeUnit.SECONDS)) {
                exitCode.ifPresent(Runtime.getRuntime()::halt);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            closed.countDown();
        }
    }
}
