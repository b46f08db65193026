package org.pbcut.portfolio;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.pbcut.row.Effort;
import org.pbcut.row.MeteredSignal;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.Worker;

/** The search of one presolved problem, on one thread or several, until it is solved, stopped or due for a restart. */
public final class SearchRun {
    private final Scheduler scheduler;
    private final Exchange exchange;
    private final BooleanSupplier stop;
    private final SchedulerThreads threads = new SchedulerThreads();

    /** Sets up the workers. On several threads, the hash fingerprints only the first of them. */
    public SearchRun(Roster roster, SearchFingerprint hash, BooleanSupplier stop) {
        this.stop = stop;
        exchange = roster.exchange();
        scheduler = new Portfolio(roster, hash, MeteredSignal.within(stop, this::isOver)).scheduler;
    }

    /**
     * Searches a {@linkplain SearchContext#forPart part} of a problem on the caller's thread, within a budget, and charges
     * the effort. Returns whether it came to the end.
     */
    public static boolean searchPart(Roster part, long budget, Effort effort) {
        SearchRun run = new SearchRun(part, new SearchFingerprint(), effort.signal());
        Scheduler scheduler = run.scheduler;
        try {
            scheduler.run(() -> run.isOver() || scheduler.work() >= budget);
        } finally {
            run.exchange.release();
        }
        effort.charge(scheduler.work());
        return part.exchange().isSolved();
    }

    public List<Worker> workers() {
        return scheduler.workers();
    }

    private boolean isOver() {
        return threads.hasFailed() || exchange.isOver() || stop.getAsBoolean();
    }

    public void run() {
        try {
            threads.run(scheduler, this::isOver);
        } finally {
            exchange.release();
        }
    }
}
