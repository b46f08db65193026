package org.pbcut.worker;

import org.pbcut.row.Effort;

/** A worker that only looks for solutions, and so stands on no {@link WorkerState}. */
public abstract class HeuristicWorker implements Worker {
    protected final Effort effort;
    private final String name;

    /** The name leads that of its work among the statistics. */
    protected HeuristicWorker(String name, Effort effort) {
        this.name = name;
        this.effort = effort;
    }

    @Override
    public final long work() {
        return effort.work();
    }

    @Override
    public final void addCounters(Statistics statistics) {
        statistics.count(effort.counters());
        statistics.count(name + ".work", effort.work());
    }
}
