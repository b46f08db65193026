package org.pbcut.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.node.Node;
import org.pbcut.node.NodeQueue;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;
import org.pbcut.tuning.Tuning;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.MemoryBudget;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.WorkerState;

/**
 * The tree manager: best-estimate search with plunging. A plunge goes depth-first, where the LP and the trail change
 * least, for as long as its nodes stay near the best bound; then what it left open goes to the queue.
 */
final class TreeSearch {
    private static final int BEST_BOUND_INTERVAL = 10;

    /** A plunge ends at a node that is further than this share of the gap from the best bound. */
    private static final double PLUNGE_GAP = 0.5;

    /** A plunge along an open range would never end. One over binaries never gets this deep. */
    private static final int PLUNGE_DEPTH_PER_COLUMN = 4;

    /** The work between two purges of the queue, for each of its nodes. */
    private static final long PURGE_INTERVAL = 1000;

    /** The bases of one tree's open nodes may take this many bytes, and those of all trees the budget over the divisor. */
    private static final long MOST_BASIS_BYTES = 128L << 20;

    private static final int BASIS_DIVISOR = 4;

    final WorkerState state;
    final SearchLp lp;

    private final Exchange exchange;
    private final SearchSpace space;
    private final NodeSolver solver;
    private final SubtreeQueue subtrees;
    private final int index;
    private final SearchFingerprint hash;
    private final PresolveRestarts restarts;
    private final NodeQueue queue = new NodeQueue();

    /** The open nodes of the current plunge, deepest last. */
    private final List<Node> plunge = new ArrayList<>();

    /** The node under work. */
    private @Nullable Node current;

    private int plungeStart;
    private int backtracks;
    private long picks;
    private long queueBytes;
    private long purgedLimit = Long.MAX_VALUE;
    private long workAtPurge;
    private long nodes;
    private long workAtLastVisit;
    private long lastVisitCost;

    /** The index is the worker's number among the trees, of which 0 starts with the root. */
    TreeSearch(Exchange exchange, SearchSpace space, SubtreeQueue subtrees, int index, SearchFingerprint hash) {
        this.exchange = exchange;
        this.space = space;
        this.subtrees = subtrees;
        this.index = index;
        this.hash = hash;
        state = space.state();
        lp = space.nodeLp().lp();
        restarts = new PresolveRestarts(exchange, space, index == 0);
        solver = new NodeSolver(exchange, space);
        SearchLp.Vertex rootVertex = exchange.hints.rootVertex();
        if (index == 0) {
            plunge.add(space.path().root());
        } else if (rootVertex != null) {
            lp.startFrom(rootVertex);
        }
    }

    boolean hasNodes() {
        return current != null || queue.size() + plunge.size() > 0;
    }

    /** Searches until its work reaches the end, or it has no node left and can get none. */
    void runUntil(long end) {
        // The root is opened even if building the LP has used up the turn, before other workers are set up.
        while ((state.work() < end || (nodes == 0 && hasNodes())) && !exchange.isOver()) {
            Node node = current;
            if ((state.isShortOfLiterals() || restarts.isUrgent()) && state.synchronize()) {
                exchange.requestRestart();
            } else if (node != null) {
                advance(node);
            } else if (!open()) {
                return;
            }
        }
        if (!hasNodes()) {
            adopt();
        } else if (index == 0) {
            Node node = current;
            space.notePace(node == null ? openBound() : Math.min(openBound(), node.bound));
        }
    }

    /** Takes up the next node. Returns false if there is none. */
    private boolean open() {
        Node node = next();
        if (node == null) {
            return adopt();
        }
        if (!solver.enter(node)) {
            close(node);
            state.effort.poll(); // a node past the cutoff goes without any counted work
        } else if (exchange.context.takeNode().getAsBoolean()) {
            nodes++;
            state.effort.count("tree.sharedNodes", index == 0 ? 0 : 1);
            current = node;
            solver.begin(node);
        } else {
            plunge.add(node);
            state.effort.poll();
        }
        return true;
    }

    private void advance(Node node) {
        NodeSolver.Step step = solver.step(node);
        if (step == NodeSolver.Step.AGAIN) {
            return;
        }
        current = null;
        if (step == NodeSolver.Step.CLOSED) {
            hash.record(Literals.NONE);
            close(node);
            return;
        }
        hash.record(solver.branchingLiteral());
        if (node.depth == 0) {
            space.nodeLp().publishRootCuts();
        }
        plunge.addAll(solver.children(node));
        reportBound();
        if (node.depth == 0) {
            restartIfDue(Tuning.ROOT_RESTART_FIXED_SHARE);
        }
    }

    private void close(Node node) {
        space.close(node);
        restarts.noteClosed(node);
        backtracks++;
        reportBound();
    }

    /** Takes over a subtree from another tree, and returns whether there was one. */
    private boolean adopt() {
        SubtreeQueue.Subtree subtree = subtrees.take(index);
        if (subtree == null) {
            return false;
        }
        Node node = space.path().root();
        if (state.synchronize()) {
            // Without room for all its decisions, a larger subtree stands in for it until the restart.
            for (int depth = 0; depth < subtree.decisions().size() && !state.isShortOfLiterals(); depth++) {
                node = node.child(state.literalFor(subtree.decisions().get(depth)));
            }
        }
        node.bound = subtree.bound();
        plungeStart = node.depth;
        plunge.add(node);
        return true;
    }

    private void reportBound() {
        space.raiseBound(subtrees.report(index, openBound()));
    }

    /** The least bound of the nodes that wait. */
    private long openBound() {
        long bound = queue.bound();
        for (Node node : plunge) {
            bound = Math.min(bound, node.bound);
        }
        state.effort.charge(plunge.size());
        return bound;
    }

    private @Nullable Node next() {
        if (subtrees.needsSubtree() && queue.size() + plunge.size() > 1) {
            Node given = queue.size() > 0 ? queue.poll(true) : plunge.remove(0);
            if (given != null) {
                subtrees.give(new SubtreeQueue.Subtree(
                        given.decisions().intStream().mapToObj(state::boundOf).toList(), given.bound));
            }
        }
        if (exchange.context.memory().isTight()) {
            trimQueue();
        }
        if (!plunge.isEmpty() && continuesPlunge(plunge.get(plunge.size() - 1))) {
            if (isPlungeLong()) {
                synchronizeIfDue();
            }
            return plunge.remove(plunge.size() - 1);
        }
        for (Node node : plunge) {
            node.basis = node.basis == null ? lp.saveBasis() : node.basis;
            queue.add(node);
        }
        plunge.clear();
        trimQueue();
        backtracks = 0;
        synchronizeIfDue();
        Node node = queue.poll(++picks % BEST_BOUND_INTERVAL == 0);
        plungeStart = node == null ? 0 : node.depth;
        return node;
    }

    /** Frees the nodes that a new incumbent has closed, and the bases that there is no room for. */
    private void trimQueue() {
        if (space.limit() < purgedLimit && state.work() - workAtPurge > PURGE_INTERVAL * queue.size()) {
            purgedLimit = space.limit();
            workAtPurge = state.work();
            state.effort.charge(queue.size());
            for (Node node : queue.purge(purgedLimit)) {
                space.close(node);
                restarts.noteClosed(node);
                state.effort.count("tree.purgedNodes", 1);
            }
        }
        MemoryBudget memory = exchange.context.memory();
        long room = Math.min(
                MOST_BASIS_BYTES,
                memory.bytes() / BASIS_DIVISOR / exchange.context.settings().threads());
        state.effort.count("tree.droppedBases", queue.limitBases(memory.isTight() ? 0 : room));
        exchange.hold(queue.bytes() - queueBytes);
        queueBytes = queue.bytes();
    }

    private boolean isPlungeLong() {
        return backtracks >= Tuning.PLUNGE_BACKTRACKS.of(exchange.kind);
    }

    private boolean continuesPlunge(Node node) {
        if (exchange.context.memory().isTight()) {
            return true;
        }
        if (node.depth - plungeStart > PLUNGE_DEPTH_PER_COLUMN * exchange.integerCount()) {
            return false;
        }
        if (!exchange.hasObjective() || isPlungeLong()) {
            return !exchange.hasObjective();
        }
        if (!state.hasCutoff() || queue.size() == 0) {
            return backtracks == 0 || !state.hasCutoff() || node.depth > plunge.get(0).depth;
        }
        double best = Math.min(queue.objective(), plunge.get(0).objective);
        return node.objective - best <= PLUNGE_GAP * (space.incumbentValue() - best);
    }

    /** A visit to the root costs a replay of the path, so it waits until ten times its last cost has been worked. */
    private void synchronizeIfDue() {
        if (state.needsSynchronizing() && state.work() - workAtLastVisit >= 10 * lastVisitCost) {
            lastVisitCost = 20L * state.trail.size();
            if (space.visitRoot()) {
                restartIfDue(Tuning.RESTART_FIXED_SHARE);
            }
            workAtLastVisit = state.work();
        }
    }

    private void restartIfDue(Tuning fixedShare) {
        if (restarts.isDue(fixedShare) && state.synchronize()) {
            exchange.requestRestart();
        }
    }
}
