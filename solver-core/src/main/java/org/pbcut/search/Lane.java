package org.pbcut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The workers of one thread. Each has a virtual clock that runs at its work over its share, and the one whose clock is
 * furthest behind goes next. Only counted work moves a clock, so one thread always takes the same turns.
 */
final class Lane {
    private static final long MIN_SLICE = 100_000;
    private static final long MAX_SLICE = 5_000_000;
    /** Slices grow to this fraction of the work so far, since every switch costs cache misses. */
    private static final int SLICE_DIVISOR = 100;

    private static final long IDLE_NANOS = 500_000;

    private final @Nullable TreeWorker tree;
    private final List<Worker.Resumable> others = new ArrayList<>();
    private double[] clocks = {};
    private double treeClock;
    private long treeWork;
    private long work;

    Lane(@Nullable TreeWorker tree) {
        this.tree = tree;
    }

    Lane add(Worker.Resumable worker) {
        others.add(worker);
        clocks = new double[others.size()];
        return this;
    }

    List<Worker> workers() {
        List<Worker> workers = new ArrayList<>(others);
        if (tree != null) {
            workers.add(tree);
        }
        return workers;
    }

    long work() {
        return work;
    }

    /** Runs until told to stop. */
    void run(BooleanSupplier stop) {
        BooleanSupplier takeTurns = () -> catchUp(stop);
        while (!stop.getAsBoolean()) {
            if ((tree == null || !tree.run(takeTurns)) && !runNext(Double.POSITIVE_INFINITY)) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    /** Lets the other workers catch up with the tree, and returns whether to stop. */
    private boolean catchUp(BooleanSupplier stop) {
        if (tree != null) {
            long done = tree.work() - treeWork;
            treeWork += done;
            work += done;
            treeClock += (double) done / tree.share();
        }
        while (!stop.getAsBoolean()) {
            if (!runNext(treeClock - MIN_SLICE)) {
                return false;
            }
        }
        return true;
    }

    /** Gives a slice to the worker that is furthest behind, if one is behind the given time. */
    private boolean runNext(double time) {
        int next = -1;
        for (int index = 0; index < clocks.length; index++) {
            if (clocks[index] < (next < 0 ? time : clocks[next])
                    && others.get(index).share() > 0) {
                next = index;
            }
        }
        double now = next < 0 ? Math.min(time, treeClock) : clocks[next];
        for (int index = 0; index < clocks.length; index++) {
            clocks[index] = Math.max(clocks[index], now); // an idle worker saves up nothing
        }
        treeClock = Math.max(treeClock, now);
        if (next < 0) {
            return false;
        }
        Worker.Resumable worker = others.get(next);
        double share = worker.share();
        long before = worker.work();
        worker.run(Math.max(MIN_SLICE, Math.min(MAX_SLICE, work / SLICE_DIVISOR)));
        long done = Math.max(MIN_SLICE, worker.work() - before);
        work += done;
        clocks[next] += (double) done / share;
        return true;
    }
}
