package org.pbcut.portfolio;

import java.util.ArrayList;
import java.util.List;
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
 * Which workers run on which thread, and with what share of its work. Every thread has a tree, which waits for subtrees
 * of the first. The first tree's share is 1, and the other workers join it or, if there is one, take the second thread.
 */
public final class Portfolio {
    /** A further tree leaves more of its thread to the other workers, which have no second one. */
    private static final double FURTHER_TREE_SHARE = 0.4;

    final int threads;

    /** The thread for the workers that are not trees. */
    final int second;

    final BooleanSupplier stop;

    /** One for each thread that has a worker. */
    final List<Scheduler> schedulers = new ArrayList<>();

    private final Roster roster;
    private final Exchange exchange;
    private final SearchFingerprint hash;

    /** Lays out the threads. The hash fingerprints the first. */
    Portfolio(Roster roster, SearchFingerprint hash, BooleanSupplier stop) {
        this.roster = roster;
        this.hash = hash;
        this.stop = stop;
        exchange = roster.exchange();
        Settings settings = exchange.context.settings();
        threads = settings.threads();
        second = Math.min(1, threads - 1);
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
    void add(int thread, Worker worker, DoubleSupplier share) {
        while (schedulers.size() <= thread) {
            schedulers.add(new Scheduler());
        }
        schedulers.get(thread).add(worker, share);
    }

    /** Adds a worker that any thread but the first may take, if there are others. */
    void addHeuristic(Worker worker, DoubleSupplier share) {
        Task task = new Task(worker, share);
        for (int thread = second; thread < threads; thread++) {
            add(thread, task.forThread(thread == second), task::share);
        }
    }

    SearchFingerprint hashOf(int thread) {
        return thread == 0 ? hash : new SearchFingerprint();
    }

    private void addTrees(int count) {
        SubtreeQueue subtrees = new SubtreeQueue(count);
        for (int index = 0; index < count; index++) {
            boolean first = index == 0;
            Supplier<SearchSpace> space = () -> roster.newSpace(first, new Effort(stop));
            add(
                    index,
                    new TreeWorker(exchange, space, subtrees, index, hashOf(index)),
                    () -> first ? 1 : FURTHER_TREE_SHARE);
        }
    }

    private void addHeuristics() {
        roster.addLocalSearch(this);
        Effort effort = new Effort(stop);
        Neighbourhoods neighbourhoods = roster.neighbourhoods(effort);
        if (neighbourhoods != null && exchange.context.usesHeuristic(Technique.NEIGHBOURHOODS)) {
            NeighbourhoodWorker worker = new NeighbourhoodWorker(exchange, neighbourhoods, effort);
            addHeuristic(worker, worker::share);
        }
    }
}
