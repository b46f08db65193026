package org.pbcut.worker;

import org.jspecify.annotations.Nullable;

/** A worker that stands on a {@link WorkerState}. It builds its search, of type {@code S}, in its first turn. */
public abstract class TrailWorker<S> implements Worker {
    private final String name;
    private volatile @Nullable S search;

    /** Those of the searches that were given up. */
    private final Statistics past = new Statistics();

    /** The name leads those of its statistics. */
    protected TrailWorker(String name) {
        this.name = name;
    }

    protected abstract S start();

    protected abstract WorkerState stateOf(S started);

    /** The search, which is built if this is the first call. */
    protected final S search() {
        S started = search;
        if (started == null) {
            started = start();
            search = started;
        }
        return started;
    }

    /** Puts a new search in the place of the present one. The two have to share their effort. */
    protected final void startAgain() {
        WorkerState old = stateOf(search());
        old.release();
        S fresh = start();
        synchronized (past) {
            old.addProgress(past);
            old.addCounters(name, past);
            search = fresh;
        }
    }

    /** The search, or null before the first turn. */
    protected final @Nullable S started() {
        return search;
    }

    @Override
    public final long work() {
        S started = search;
        return started == null ? 0 : stateOf(started).work();
    }

    @Override
    public void addProgress(Statistics statistics) {
        synchronized (past) {
            statistics.addProgress(past);
            S started = search;
            if (started != null) {
                stateOf(started).addProgress(statistics);
            }
        }
    }

    @Override
    public final void addCounters(Statistics statistics) {
        S started = search;
        if (started != null) {
            statistics.count(stateOf(started).effort.counters());
            statistics.count(name + ".work", work());
            statistics.count(past.counters());
            stateOf(started).addCounters(name, statistics);
        }
    }
}
