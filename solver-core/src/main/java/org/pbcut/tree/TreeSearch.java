package org.pbcut.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpBasis;
import org.pbcut.model.Technique;
import org.pbcut.node.Branch;
import org.pbcut.node.Node;
import org.pbcut.node.NodeQueue;
import org.pbcut.node.TreePath;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.WorkerState;

/**
 * The tree manager: best-estimate search with plunging. A plunge goes depth-first, where the LP and the trail change
 * least, for as long as its nodes stay near the best bound; then what it left open goes to the queue.
 */
final class TreeSearch {
    /** The paper keeps rows under this share of the variables. With the floor, small models learn too. */
    private static final long LEARNED_LENGTH_PERCENT = 15;

    private static final int LEARNED_LENGTH_FLOOR = 100;

    private static final int BEST_BOUND_INTERVAL = 10;
    /** A plunge ends at a node that is further than this share of the gap from the best bound. */
    private static final double PLUNGE_GAP = 0.5;

    private static final int PLUNGE_BACKTRACKS = 50;

    /** The bounds of the open nodes take about a second to prove if that is so many numbers. */
    private static final long SHORT_PROOF_SIZE = 10_000_000;

    final WorkerState state;
    final NodeSolver solver;

    private final SearchContext context;
    private final SubtreeQueue subtrees;
    private final int index;
    private final SearchFingerprint hash;
    private final Node root;
    private final PresolveRestarts restarts;
    private final Pace pace;
    private final NodeQueue queue = new NodeQueue();
    /** The open nodes of the current plunge, deepest last. */
    private final List<Node> plunge = new ArrayList<>();

    /** The node under work. */
    private @Nullable Node current;

    private int backtracks;
    private long picks;
    private long nodes;
    private long workAtLastVisit;
    private long lastVisitCost;

    /**
     * Builds the trail and the LP.
     *
     * @param index the worker's number among the trees; 0 starts with the root
     */
    TreeSearch(SearchContext context, SubtreeQueue subtrees, int index, SearchFingerprint hash, Effort effort) {
        this.context = context;
        this.subtrees = subtrees;
        this.index = index;
        this.hash = hash;

        state = new WorkerState(context, 0, maxLearnedLength(context), effort);
        restarts = new PresolveRestarts(
                state.trail(),
                context.problem().objective(),
                index == 0 && context.uses(Technique.RESTARTS) && context.uses(Technique.PRESOLVE));
        pace = new Pace(context, state);
        root = Node.root(context.problem().objective().leastSteps());
        TreePath path = new TreePath(state.backjumper(), root);
        state.observe(path);
        solver = new NodeSolver(context, state, path);
        if (index == 0) {
            plunge.add(root);
        }
    }

    private static int maxLearnedLength(SearchContext context) {
        if (!context.uses(Technique.LENGTH_FLOOR)) {
            return (int) ((LEARNED_LENGTH_PERCENT * context.modelVariables() - 1) / 100);
        }
        return (int) Math.max(
                LEARNED_LENGTH_FLOOR, LEARNED_LENGTH_PERCENT * context.problem().variableCount() / 100);
    }

    long nodes() {
        return nodes;
    }

    boolean hasNodes() {
        return current != null || queue.size() + plunge.size() > 0;
    }

    /** Searches until its work reaches the end, or it has no node left and can get none. */
    void runUntil(
            long end) { // The root is opened even if building the LP has used up the slice, before other workers are
        // set up.
        while ((state.work() < end || (nodes == 0 && hasNodes()))
                && !context.exchange().isSolved()
                && !context.exchange().wantsRestart()) {
            Node node = current;
            if (restarts.isUrgent() && state.synchronize()) {
                context.exchange().requestRestart();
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
            pace.note(node == null ? openBound() : Math.min(openBound(), node.bound));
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
            state.effort().poll(); // a node past the cutoff goes without any counted work

        } else if (context.takeNode().getAsBoolean()) {
            nodes++;
            current = node;
            solver.begin(node);
        } else {
            state.effort().poll();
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
        } else {
            hash.record(solver.branchingLiteral());
            branch(node, solver.branchingLiteral());
            reportBound();
        }
    }

    private void close(Node node) {
        if (node.branch != null && !context.exchange().isSolved()) {
            node.branch.closeByBound(state.cutoff(), state.limitSteps());
        }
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
        Node node = root;
        for (int decision : subtree.decisions().toIntArray()) {
            node = node.child(decision);
        }
        node.bound = subtree.bound();
        plunge.add(node);
        state.synchronize();
        return true;
    }

    private void branch(Node node, int literal) {
        if (node.depth == 0) {
            context.exchange().hints().publishRootCuts(solver.cuts());
        }
        LpBasis basis = context.heap().isTight() ? null : solver.relaxation.saveBasis();
        double estimate = node.objective + solver.expectedGain() - solver.cheaperGain(Literals.variable(literal));
        for (int decision : new int[] {Literals.not(literal), literal}) {
            Node child = node.child(decision);
            child.distance = solver.fractional.isEmpty() ? 0 : 1 - Literals.value(decision, solver.point);
            child.estimate = estimate + solver.pseudocosts.expectedGain(decision, solver.point);
            child.basis = decision == literal ? null : basis;
            plunge.add(child);
        }
    }

    private void reportBound() {
        long bound = subtrees.report(index, openBound());
        Branch proof = root.branch;
        if (proof != null && !context.exchange().isSolved()) {
            long most = context.problem().objective().mostSteps();
            context.exchange()
                    .noteBoundInSteps(
                            bound,
                            proof.boundSize() < SHORT_PROOF_SIZE,
                            cutoff -> proof.refute(cutoff, most - cutoff.degree()));
        }
        state.raiseBound(bound);
    }

    /** The least bound of the nodes that wait. */
    private long openBound() {
        long bound = queue.bound();
        for (Node node : plunge) {
            bound = Math.min(bound, node.bound);
        }
        state.effort().charge(plunge.size());
        return bound;
    }

    private @Nullable Node next() {
        if (subtrees.needsSubtree() && queue.size() + plunge.size() > 1) {
            Node given = queue.size() > 0 ? queue.poll(true) : plunge.remove(0);
            if (given != null) {
                subtrees.give(new SubtreeQueue.Subtree(given.decisions(), given.bound));
            }
        }
        if (!plunge.isEmpty() && continuesPlunge(plunge.get(plunge.size() - 1))) {
            if (backtracks >= PLUNGE_BACKTRACKS) {
                synchronizeIfDue();
            }
            return plunge.remove(plunge.size() - 1);
        }
        for (Node node : plunge) {
            node.basis = node.basis == null ? solver.relaxation.saveBasis() : node.basis;
            queue.add(node);
        }
        plunge.clear();
        backtracks = 0;
        synchronizeIfDue();
        return queue.poll(++picks % BEST_BOUND_INTERVAL == 0);
    }

    private boolean continuesPlunge(Node node) {
        if (context.problem().objective().isConstant() || context.heap().isTight()) {
            return true;
        }
        if (backtracks >= PLUNGE_BACKTRACKS) {
            return false;
        }
        if (!state.hasCutoff() || queue.size() == 0) {
            return backtracks == 0 || !state.hasCutoff() || node.depth > plunge.get(0).depth;
        }
        double best = Math.min(queue.objective(), plunge.get(0).objective);
        return node.objective - best <= PLUNGE_GAP * ((double) state.limitSteps() + 1 - best);
    }

    /** A visit to the root costs a replay of the path, so it waits until ten times its last cost has been worked. */
    private void synchronizeIfDue() {
        long before = state.work();
        if (state.needsSynchronizing() && before - workAtLastVisit >= 10 * lastVisitCost) {
            lastVisitCost = 20L * state.trail().size();
            if (solver.visitRoot() && restarts.isDueBetweenPlunges() && state.synchronize()) {
                context.exchange().requestRestart();
            }
            workAtLastVisit = state.work();
        }
    }
}
