package org.pbcut.solve;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.row.MeteredSignal;

/** The clock and the counted work of a solve, and the first reason to end it early. */
public final class StopSignal implements MeteredSignal {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final Duration ENDLESS = Duration.ofDays(36_500);

    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final long allowedWork;
    private final long allowedStall;
    private final AtomicLong work = new AtomicLong();
    private final Thread caller = Thread.currentThread();
    private final BooleanSupplier cancelled;
    private final AtomicReference<@Nullable Status> reason = new AtomicReference<>();
    /** The nanoseconds after the start at which the solve has stalled. */
    private volatile long stalled = Long.MAX_VALUE;

    public StopSignal(Settings settings, BooleanSupplier cancelled) {

        allowedWork = settings.workLimit();
        allowedNanos = nanos(settings.timeLimit());
        allowedStall = nanos(settings.stallLimit());
        this.cancelled = cancelled;
    }

    private static long nanos(Duration limit) {
        return (limit.compareTo(ENDLESS) < 0 ? limit : ENDLESS).toNanos();
    }

    /** Takes note of a better solution. */
    void restartStallClock() {
        stalled = System.nanoTime() - start + allowedStall;
    }

    void raise(Status status) {
        reason.compareAndSet(null, status);
    }

    @Override
    public void add(long amount) {
        if (work.addAndGet(amount) >= allowedWork) {
            raise(Status.WORK_LIMIT);
        }
    }

    public long work() {
        return work.get();
    }

    @Override
    public boolean getAsBoolean() {
        long elapsed = System.nanoTime() - start;
        if (cancelled.getAsBoolean() || caller.isInterrupted()) {
            raise(Status.INTERRUPTED);
        } else if (elapsed >= allowedNanos) {
            raise(Status.TIME_LIMIT);
        } else if (elapsed >= stalled) {
            raise(Status.STALL_LIMIT);
        }
        return reason.get() != null;
    }

    /** Whether the clock or the user has ended the solve, whatever other limit it has reached. */
    boolean isOutOfTime() {
        return cancelled.getAsBoolean() || caller.isInterrupted() || System.nanoTime() - start >= allowedNanos;
    }

    @Nullable
    Status reason() {
        return reason.get();
    }

    public double seconds() {
        return (System.nanoTime() - start) / NANOS_PER_SECOND;
    }
}
