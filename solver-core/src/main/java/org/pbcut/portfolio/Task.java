package org.pbcut.portfolio;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import org.pbcut.worker.Statistics;
import org.pbcut.worker.Worker;

/** A worker that several threads may take, one at a time, so that it gets more work without being copied. */
final class Task {
    private final Worker worker;
    private final DoubleSupplier share;
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile double lastShare;

    Task(Worker worker, DoubleSupplier share) {
        this.worker = worker;
        this.share = share;
    }

    /** Its claim on each thread. The worker is asked only while no thread runs it. */
    double share() {
        whenFree(() -> lastShare = worker.isIdle() ? 0 : share.getAsDouble());
        return lastShare;
    }

    /** A worker that has thrown stays taken, since it may be half-way through a change. */
    private void whenFree(Runnable step) {
        if (taken.compareAndSet(false, true)) {
            step.run();
            taken.set(false);
        }
    }

    /** The task as one thread's worker, with the work done there. Just one of them must report the statistics. */
    Worker forThread(boolean reports) {
        return new Worker() {
            private long work;

            @Override
            public void run(long amount) {
                whenFree(() -> {
                    long before = worker.work();
                    try {
                        worker.run(amount);
                    } finally {
                        work += worker.work() - before;
                    }
                });
            }

            @Override
            public long work() {
                return work;
            }

            @Override
            public boolean isIdle() {
                return taken.get();
            }

            @Override
            public void addProgress(Statistics statistics) {
                if (reports) {
                    worker.addProgress(statistics);
                }
            }

            @Override
            public void addCounters(Statistics statistics) {
                if (reports) {
                    worker.addCounters(statistics);
                }
            }
        };
    }
}
