package org.pbcut.worker;

/** One way of searching a run's problem. A worker runs on one thread at a time, and does little until it is first run. */
public interface Worker {
    /** Goes on for about this much work, and returns. */
    void run(long work);

    /** Counted effort so far. */
    long work();

    /** Whether it has nothing to do for now. */
    default boolean isIdle() {
        return false;
    }

    /** Adds the figures of the progress table. Another thread may call this. */
    default void addProgress(Statistics statistics) {}

    /** Adds the named statistics, once the worker has stopped. */
    void addCounters(Statistics statistics);
}
