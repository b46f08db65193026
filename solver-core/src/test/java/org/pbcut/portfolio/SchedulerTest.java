package org.pbcut.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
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

    private final Scheduler scheduler = new Scheduler();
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
    void twoThreadsTakeATaskInTurnsAndLoseNoneOfItsWork() {
        Task task = new Task(first, () -> 1);
        List<Scheduler> schedulers = List.of(scheduler, new Scheduler());
        List<Worker> views = List.of(task.forThread(true), task.forThread(false));
        for (int thread = 0; thread < 2; thread++) {
            schedulers.get(thread).add(views.get(thread), task::share);
        }
        new SchedulerThreads().run(schedulers, () -> views.stream().allMatch(view -> view.work() > 10 * TOTAL));
        assertEquals(first.work, views.get(0).work() + views.get(1).work());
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
