package org.pbcut.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Stopped;
import org.pbcut.worker.Worker;

/**
 * Runs workers in slices. Each has a virtual clock that runs at its work over its share, and the one whose clock is
 * furthest behind goes next. Only counted work moves a clock, so one thread always takes the same turns.
 *
 * <p>Several threads draw on the same workers, and a worker is on one thread at a time. So the work is divided as on one
 * thread, except that a worker can get no more than a whole thread.
 */
final class Scheduler {
    private static final long MIN_SLICE = 100_000;
    private static final long MAX_SLICE = 5_000_000;

    /** Slices grow to this fraction of the work so far, since every switch costs cache misses. */
    private static final int SLICE_DIVISOR = 100;

    private static final long IDLE_NANOS = 500_000;

    private static final class Account {
        final Worker worker;
        final DoubleSupplier share;
        double clock;

        /** The share as of the last choice at which the worker was free. */
        double claim;

        /** The length of the slice that it is running, or zero. One that has thrown is never free again. */
        long slice;

        Account(Worker worker, DoubleSupplier share) {
            this.worker = worker;
            this.share = share;
        }
    }

    private final int threads;
    private final List<Account> accounts = new ArrayList<>();
    private final AtomicLong work = new AtomicLong();

    /** The latest reading at which a slice began. The clock of a worker with a whole thread just follows it. */
    private double latestStart;

    Scheduler(int threads) {
        this.threads = threads;
    }

    /**
     * Takes on a worker. Among those that are level, the one added first goes first.
     *
     * @param share its claim on the work, relative to the others'; at zero it waits. It is asked only between slices
     */
    void add(Worker worker, DoubleSupplier share) {
        accounts.add(new Account(worker, share));
    }

    List<Worker> workers() {
        List<Worker> workers = new ArrayList<>();
        for (Account account : accounts) {
            workers.add(account.worker);
        }
        return workers;
    }

    /** How many threads it has a use for. */
    int threads() {
        return Math.min(threads, accounts.size());
    }

    long work() {
        return work.get();
    }

    /** Runs on the caller's thread until the signal is raised, which a worker may be the first to notice. */
    void run(BooleanSupplier stop) {
        try {
            Account last = null;
            long done = 0;
            while (!stop.getAsBoolean()) {
                last = changeTurn(last, done);
                if (last == null) {
                    LockSupport.parkNanos(IDLE_NANOS);
                } else {
                    long before = last.worker.work();
                    last.worker.run(last.slice);
                    done = Math.max(MIN_SLICE, last.worker.work() - before);
                    work.addAndGet(done);
                }
            }
        } catch (Stopped expected) {
            // The run is over, and its workers are not run again.
        }
    }

    /** Frees one worker and takes the next in one step, so that a worker with a whole thread stays in its cache. */
    private synchronized @Nullable Account changeTurn(@Nullable Account last, long done) {
        if (last != null) {
            last.clock += (double) done / last.claim;
            last.slice = 0;
        }
        double claims = renewClaims();
        Account next = null;
        for (Account account : accounts) {
            if (account.slice == 0 && account.claim > 0) {
                if (account.claim * threads >= claims && threads > 1) {
                    next = account;
                    next.clock = latestStart;
                    break;
                }
                next = next == null || account.clock < next.clock ? account : next;
            }
        }
        if (next != null) {
            next.slice = Math.max(MIN_SLICE, Math.min(MAX_SLICE, work() / SLICE_DIVISOR));
            latestStart = Math.max(latestStart, next.clock);
        }
        return next;
    }

    /** Asks the free workers for their shares, and returns the sum of all claims. */
    private double renewClaims() {
        double now = Double.POSITIVE_INFINITY;
        double claims = 0;
        for (Account account : accounts) {
            boolean wasActive = account.claim > 0;
            if (account.slice == 0) {
                account.claim = account.worker.isIdle() ? 0 : account.share.getAsDouble();
            }
            now = wasActive && account.claim > 0 ? Math.min(now, account.clock) : now;
            claims += account.claim;
        }
        for (Account account : accounts) {
            if (account.slice == 0 && now < Double.POSITIVE_INFINITY) {
                account.clock = Math.max(account.clock, now); // a worker that waited has saved up nothing
            }
        }
        return claims;
    }
}
