package org.pbcut.portfolio;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.row.Effort;
import org.pbcut.tree.SearchSpace;
import org.pbcut.tree.SubtreeQueue;
import org.pbcut.tree.TreeWorker;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.Worker;

/**
 * Which workers a run has, and with what share of its work. There is a tree for every thread, and the later ones wait for
 * subtrees of the first. The trees that have nodes divide a share of 1.
 */
public final class Portfolio {
    final int threads;
    final BooleanSupplier stop;
    final Scheduler scheduler;

    private final Roster roster;
    private final Exchange exchange;
    private final SearchFingerprint hash;
    private boolean isHashTaken;

    Portfolio(Roster roster, SearchFingerprint hash, BooleanSupplier stop) {
        this.roster = roster;
        this.hash = hash;
        this.stop = stop;
        exchange = roster.exchange();
        Settings settings = exchange.context.settings();
        threads = settings.threads();
        scheduler = new Scheduler(threads);
        if (exchange.integerCount() == 0 && exchange.columnCount() > 0) {
            addTrees(1); // an LP is all root
        } else if (settings.search() == SearchStrategy.CDCL) {
            exchange.hints.publishTreeWork(Long.MAX_VALUE); // nobody is to wait for a tree
            roster.addConflictDrivenAlone(this);
        } else if (settings.search() == SearchStrategy.TREE || settings.conflictAnalysis() == ConflictAnalysis.NONE) {
            addTrees(threads);
            addHeuristics();
        } else {
            roster.addDynamicProgram(this);
            addTrees(threads);
            roster.addConflictDriven(this);
            addHeuristics();
        }
    }

    /** See {@link Scheduler#add}. */
    void add(Worker worker, DoubleSupplier share) {
        scheduler.add(worker, share);
    }

    /** What fingerprints one more worker. On several threads, the run's own is for the first that asks. */
    SearchFingerprint takeHash() {
        boolean isFree = threads == 1 || !isHashTaken;
        isHashTaken = true;
        return isFree ? hash : new SearchFingerprint();
    }

    private void addTrees(int count) {
        SubtreeQueue subtrees = new SubtreeQueue(count);
        for (int index = 0; index < count; index++) {
            boolean first = index == 0;
            Supplier<SearchSpace> space = () -> roster.newSpace(first, new Effort(stop));
            add(
                    new TreeWorker(exchange, space, subtrees, index, takeHash()),
                    () -> 1.0 / Math.max(1, subtrees.busyCount()));
        }
    }

    private void addHeuristics() {
        roster.addLocalSearch(this);
        Effort effort = new Effort(stop);
        Neighbourhoods neighbourhoods = roster.neighbourhoods(effort);
        if (neighbourhoods != null && exchange.context.usesHeuristic(Technique.NEIGHBOURHOODS)) {
            NeighbourhoodWorker worker = new NeighbourhoodWorker(exchange, neighbourhoods, effort);
            add(worker, worker::share);
        }
    }
}
