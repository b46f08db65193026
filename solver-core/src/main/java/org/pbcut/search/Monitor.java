package org.pbcut.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.pbcut.model.Status;

/** Keeps the statistics of a solve across its rounds, and holds it to the node limit. */
final class Monitor {
    private final Tally finished = new Tally();
    private final AtomicLong nodes = new AtomicLong();
    private final long nodeLimit;
    private final StopSignal stop;
    private List<Worker> running = List.of();

    Monitor(long nodeLimit, StopSignal stop) {
        this.nodeLimit = nodeLimit;
        this.stop = stop;
    }

    /** Counts one more node, or stops the solve and returns false if none is left. */
    boolean takeNode() {
        if (nodes.incrementAndGet() <= nodeLimit) {
            return true;
        }
        nodes.decrementAndGet();
        stop.raise(Status.NODE_LIMIT);
        return false;
    }

    synchronized void watch(List<Worker> workers) {
        running = workers;
    }

    /** Adds up the watched workers, which have all stopped, and lets go of them. */
    synchronized void retire() {
        List<Worker> workers = running;
        running = List.of();
        finished.cuts = 0;
        for (Worker worker : workers) {
            worker.addProgress(finished);
            worker.addCounters(finished);
        }
    }

    synchronized Tally finished() {
        return finished;
    }

    /** The totals so far. Those of other threads are read as they change, which is good enough for a log. */
    synchronized Tally tally() {
        Tally tally = finished.copy();
        tally.cuts = running.isEmpty() ? tally.cuts : 0;
        for (Worker worker : running) {
            worker.addProgress(tally);
        }
        tally.nodes = nodes.get();
        return tally;
    }
}
