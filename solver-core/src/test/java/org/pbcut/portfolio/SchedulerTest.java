package org.pbcut.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.pbcut.worker.Statistics;
import org.pbcut.worker.Worker;

class SchedulerTest {
    private static final long TOTAL = 1_000_000_000;

    /** Does just the work that it is asked for. */
    private static final class Steady implements Worker {
        long work;

        @Override
        public void run(long amount) {
            work += amount;
        }

        @Override
        public long work() {
            return work;
        }

        @Override
        public void addCounters(Statistics statistics) {}
    }

    private final Scheduler scheduler = new Scheduler(1);
    private final Steady first = new Steady();
    private final Steady second = new Steady();

    @Test
    void workIsDividedByShares() {
        scheduler.add(first, () -> 1);
        scheduler.add(second, () -> 0.25);
        scheduler.run(() -> scheduler.work() >= TOTAL);
        assertEquals(0.25, (double) second.work / (double) first.work, 0.01);
    }

    @Test
    void aWorkerThatWaitedHasSavedUpNothing() {
        scheduler.add(first, () -> 1);
        scheduler.add(second, () -> first.work < TOTAL / 2 ? 0 : 1);
        scheduler.run(() -> scheduler.work() >= TOTAL);
        assertEquals(0.25, (double) second.work / TOTAL, 0.01);
    }

    @Test
    void twoThreadsTakeAWorkerInTurnsAndLoseNoneOfItsWork() {
        Scheduler shared = new Scheduler(2);
        Steady third = new Steady();
        shared.add(first, () -> 1);
        shared.add(second, () -> 1);
        shared.add(third, () -> 1);
        new SchedulerThreads().run(shared, () -> shared.work() > 1000 * TOTAL);
        assertEquals(shared.work(), first.work + second.work + third.work);
    }

    @Test
    void aWorkerWithTheShareOfAWholeThreadNeverWaits() {
        Scheduler shared = new Scheduler(2);
        shared.add(second, () -> 0.5);
        shared.add(first, () -> 1);
        shared.run(() -> shared.work() >= TOTAL);
        assertEquals(0, second.work, "the thread that never came would have run it");
    }

    @Test
    void aHeuristicsShareFadesInVainAndReturnsWithSuccess() {
        HeuristicShare share = new HeuristicShare(0.4, 0.05, 100);
        share.book(100, false);
        assertEquals(0.2, share.value(), 1e-12);
        share.book(1100, false);
        assertEquals(0.05, share.value(), 1e-12);
        share.book(0, true);
        assertEquals(0.4 / (1 + 300 / 1300.0), share.value(), 1e-12, "a quarter of the waste, and 1200 more patience");
    }
}
