package org.pbcut.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The threads of one run. */
final class SchedulerThreads {
    private static final long PAUSE_NANOS = 2_000_000;

    private volatile @Nullable Throwable failure;

    /** Whether one of them has thrown, so that the others should end. */
    boolean hasFailed() {
        return failure != null;
    }

    /**
     * Runs the scheduler on the caller's thread if one is enough, and else on new ones. What any of them throws is thrown
     * here, once all have ended.
     */
    void run(Scheduler scheduler, BooleanSupplier isOver) {
        if (scheduler.threads() == 1) {
            scheduler.run(isOver);
            return;
        }
        List<Thread> threads = new ArrayList<>();
        try {
            while (threads.size() < scheduler.threads()) {
                Thread thread = new Thread(() -> runGuarded(scheduler, isOver), "pbcut-worker-" + threads.size());
                thread.setDaemon(true);
                threads.add(thread);
                thread.start();
            }
        } catch (OutOfMemoryError noMoreThreads) {
            failure = noMoreThreads;
        }
        awaitAll(threads);
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void runGuarded(Scheduler scheduler, BooleanSupplier isOver) {
        try {
            scheduler.run(isOver);
        } catch (Throwable thrown) {
            synchronized (this) {
                failure = failure == null ? thrown : failure;
            }
        }
    }

    /**
     * Passes an interrupt on to the workers, again and again, since one may be blocked in the user's callback. The caller's own
     * flag is the stop signal, so waiting must never clear it.
     */
    private static void awaitAll(List<Thread> threads) {
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                if (Thread.currentThread().isInterrupted()) {
                    threads.forEach(Thread::interrupt);
                    Thread.onSpinWait();
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
