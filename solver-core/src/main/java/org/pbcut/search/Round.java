package org.pbcut.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;

/** The search of one presolved problem, on one thread or several, until it is solved, stopped or due for a restart. */
final class Round {
    /** A neighbourhood is searched only briefly, so it goes without what pays late. */
    private static final Set<Technique> OFF_IN_PARTS = EnumSet.of(
            Technique.NEIGHBOURHOODS,
            Technique.FEASIBILITY_JUMP,
            Technique.RESTARTS,
            Technique.CORES,
            Technique.STRONG_BRANCHING,
            Technique.ZERO_HALF_CUTS,
            Technique.GOMORY_CUTS);

    final Portfolio portfolio;

    private final Exchange exchange;
    private final BooleanSupplier stop;
    private volatile @Nullable Throwable failure;

    Round(Scope scope, Inheritance inheritance, PathHash hash, BooleanSupplier stop) {
        this.stop = stop;
        exchange = scope.exchange();
        portfolio = new Portfolio(scope, inheritance, hash, this::isOver);
    }

    /** Searches a part of the problem on the caller's thread, within a budget. Returns the work done. */
    static long searchPart(Scope outer, Exchange part, long budget, BooleanSupplier stop) {
        if (part.isSolved()) {
            return 0;
        }
        Set<Technique> disabled = EnumSet.copyOf(OFF_IN_PARTS);
        disabled.addAll(outer.settings().disabled());
        Settings settings =
                outer.settings().toBuilder().threads(1).disabled(disabled).build();
        Scope scope = new Scope(part, part.problem(), List.of(), settings, outer.engines(), () -> true, outer.heap());
        Round round = new Round(scope, new Inheritance(), new PathHash(), stop);
        Lane lane = round.portfolio.lanes.get(0);
        lane.run(() -> round.isOver() || lane.work() >= budget);
        return lane.work();
    }

    private boolean isOver() {
        return failure != null || exchange.isSolved() || exchange.wantsRestart() || stop.getAsBoolean();
    }

    /** Runs the lanes, the first on the caller's thread. What any of them throws is thrown here, once all have ended. */
    void run() {
        List<Thread> threads = new ArrayList<>();
        try {
            for (Lane lane : portfolio.lanes.subList(1, portfolio.lanes.size())) {
                Thread thread = new Thread(() -> runGuarded(lane), "pbcut-worker-" + (threads.size() + 1));
                thread.setDaemon(true);
                threads.add(thread);
                thread.start();
            }
        } catch (OutOfMemoryError noMoreThreads) {
            failure = noMoreThreads;
        }
        runGuarded(portfolio.lanes.get(0));
        joinAll(threads);
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void runGuarded(Lane lane) {
        try {
            lane.run(this::isOver);
        } catch (Throwable thrown) {
            synchronized (this) {
                failure = failure == null ? thrown : failure;
            }
        }
    }

    private static void joinAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
