package org.pbcut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Technique;
import org.pbcut.row.Tuning;
import org.pbcut.search.CdclWorker.Kind;

/** Which workers run on which thread, and with what share of its work. A tree's share is 1. */
final class Portfolio {
    private static final double LOCAL_SHARE = Tuning.get("ls", 0.5);
    private static final double LOCAL_FLOOR = 0.02;
    private static final double LOCAL_PATIENCE_PER_NON_ZERO = 20;
    private static final double LOCAL_PATIENCE = 1e6;
    private static final double NEIGHBOURHOOD_SHARE = Tuning.get("lns", 0.5);
    private static final double NEIGHBOURHOOD_FLOOR = 0.05;
    private static final double NEIGHBOURHOOD_PATIENCE = 2e7;

    final List<Lane> lanes = new ArrayList<>();

    private final Scope scope;
    private final Inheritance inheritance;
    private final PathHash hash;
    private final BooleanSupplier stop;
    private final boolean optimises;
    private final Outlook outlook;
    private @Nullable TreeWorker firstTree;

    /**
     * Lays out the lanes.
     *
     * @param hash fingerprints the first lane
     */
    Portfolio(Scope scope, Inheritance inheritance, PathHash hash, BooleanSupplier stop) {
        this.scope = scope;
        this.inheritance = inheritance;
        this.hash = hash;
        this.stop = stop;
        optimises = !scope.problem().objective().isConstant();
        int threads = scope.settings().threads();
        SearchStrategy strategy = scope.settings().search();
        outlook = new Outlook(
                scope, threads == 1 && strategy != SearchStrategy.CDCL ? this::treeWork : () -> Long.MAX_VALUE);
        boolean learns = scope.settings().conflictAnalysis() != ConflictAnalysis.NONE;
        if (strategy == SearchStrategy.CDCL) {
            layOutConflictDriven(threads, learns);
        } else if (strategy == SearchStrategy.TREE || !learns) {
            addTrees(threads);
            addHeuristics(lanes.get(0), lanes.get(threads - 1));
        } else {
            layOutAll(threads);
        }
    }

    @Nullable
    TreeSearch firstTree() {
        return firstTree == null ? null : firstTree.search();
    }

    private long treeWork() {
        return firstTree == null ? 0 : firstTree.work();
    }

    List<Worker> workers() {
        List<Worker> workers = new ArrayList<>();
        for (Lane lane : lanes) {
            workers.addAll(lane.workers());
        }
        return workers;
    }

    private void layOutConflictDriven(int threads, boolean learns) {
        for (int index = 0; index < threads; index++) {
            lanes.add(new Lane(null));
            addCdcl(index, index % 2 == 1 && learns ? Kind.CLAUSAL : Kind.LEADING, index / 2, () -> 1);
        }
        if (learns) {
            addCores(threads - 1);
        }
    }

    /** Trees get half of the threads, rounded up, and conflict-driven search the rest. */
    private void layOutAll(int threads) {
        int trees = (threads + 1) / 2;
        addTrees(trees);
        while (lanes.size() < threads) {
            lanes.add(new Lane(null));
        }
        int first = Math.min(trees, threads - 1);
        for (int index = first; index < threads; index++) {
            addCdcl(index, Kind.LINEAR, index - first, outlook::linearShare);
            addCdcl(index, Kind.CLAUSAL, index - first, outlook::clausalShare);
        }
        addCores(threads - 1);
        addHeuristics(lanes.get(0), lanes.get(threads - 1));
    }

    private PathHash hashOf(int lane) {
        return lane == 0 ? hash : new PathHash();
    }

    private void addTrees(int count) {
        Forest forest = new Forest(count);
        for (int index = 0; index < count; index++) {
            TreeWorker tree = new TreeWorker(scope, forest, index, hashOf(index), inheritance);
            firstTree = index == 0 ? tree : firstTree;
            lanes.add(new Lane(tree));
        }
    }

    private void addCdcl(int lane, Kind kind, int variant, DoubleSupplier share) {
        lanes.get(lane).add(new CdclWorker(scope, kind, variant, share, hashOf(lane), stop));
    }

    private void addCores(int lane) {
        if (optimises && scope.uses(Technique.CORES)) {
            lanes.get(lane).add(new CoreWorker(scope, outlook, hashOf(lane), stop));
        }
    }

    private void addHeuristics(Lane forLocalSearch, Lane forNeighbourhoods) {
        long seed = scope.settings().seed();
        if (scope.usesHeuristic(Technique.FEASIBILITY_JUMP)) {
            double patience = LOCAL_PATIENCE
                    + LOCAL_PATIENCE_PER_NON_ZERO * (double) scope.problem().nonZeros();
            forLocalSearch.add(
                    new LocalWorker(scope.exchange(), seed, new Payoff(LOCAL_SHARE, LOCAL_FLOOR, patience), stop));
        }
        if (optimises && scope.usesHeuristic(Technique.NEIGHBOURHOODS)) {
            Payoff payoff = new Payoff(NEIGHBOURHOOD_SHARE, NEIGHBOURHOOD_FLOOR, NEIGHBOURHOOD_PATIENCE);
            forNeighbourhoods.add(new NeighbourhoodWorker(scope, seed, payoff, outlook, stop));
        }
    }
}
