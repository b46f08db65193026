package org.pbcut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Technique;
import org.pbcut.row.Tuning;

/** Which workers run on which thread, and with what share of its work. A tree's share is 1. */
final class Portfolio {
    private static final double CDCL_SHARE = Tuning.get("cdcl", 1);
    private static final double CDCL_LP_SHARE = Tuning.get("cdclLp", 0);
    private static final double CORE_SHARE = Tuning.get("core", 0.4);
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
            addCdcl(index, new CdclWorker.Style(1, index % 2 == 0 && Tuning.get("lp", 1) > 0, index, true));
        }
        if (learns) {
            addCores(threads - 1);
        }
    }

    /** Trees get half of the threads, rounded up, and conflict-driven search the rest. */
    private void layOutAll(int threads) {
        int trees = (threads + 1) / 2;
        addTrees(trees);
        for (int index = trees; index < threads; index++) {
            lanes.add(new Lane(null));
        }
        int first = Math.min(trees, threads - 1);
        for (int index = first; index < threads; index++) {
            addCdcl(index, new CdclWorker.Style(CDCL_SHARE, (index - first) % 2 == 1, index - first, false));
        }
        if (CDCL_LP_SHARE > 0) {
            addCdcl(0, new CdclWorker.Style(CDCL_LP_SHARE, true, 1, false));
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

    private void addCdcl(int lane, CdclWorker.Style style) {
        lanes.get(lane).add(new CdclWorker(scope, style, hashOf(lane), stop));
    }

    private void addCores(int lane) {
        if (optimises && scope.uses(Technique.CORES)) {
            lanes.get(lane).add(new CoreWorker(scope, CORE_SHARE, hashOf(lane), stop));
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
            forNeighbourhoods.add(new NeighbourhoodWorker(scope, seed, payoff, stop));
        }
    }
}
