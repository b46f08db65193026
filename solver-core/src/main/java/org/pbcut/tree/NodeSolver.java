package org.pbcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Priorities;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.branching.ReliabilityBranching;
import org.pbcut.conflict.Origin;
import org.pbcut.cuts.RootLoop;
import org.pbcut.cuts.Separation;
import org.pbcut.model.Technique;
import org.pbcut.node.Node;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;
import org.pbcut.tuning.ProblemKind;
import org.pbcut.tuning.Tuning;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.WorkerState;

/** The work at one node: propagate, solve the LP, fix by reduced cost, separate, run a heuristic, pick a branching. */
final class NodeSolver {
    /** Where a step leaves a node. */
    enum Step {
        /** It holds no further wanted solution. */
        CLOSED,
        /** It is to be split on {@link #branchingLiteral}, and the trail stands at it. */
        BRANCH,
        /** It needs another step. */
        AGAIN
    }

    private static final long CHEAP_STEP_FACTOR = 2;
    private static final long MAX_ITERATIONS_PER_LINE = 200;
    private static final int CLEANING_INTERVAL = 20;

    /** Removing rows costs a new factorisation, so it waits until they are the LP's rows over this. */
    private static final int MIN_DROPPED_DIVISOR = 20;

    private final Exchange exchange;
    private final ProblemKind kind;
    private final SearchSpace space;
    private final WorkerState state;
    private final NodeLp nodeLp;
    private final SearchLp lp;
    private final double[] point;
    private final IntArrayList fractional = new IntArrayList();
    private final Pseudocosts pseudocosts;
    private final ReliabilityBranching branching;
    private final int @Nullable [] priorities;
    private final List<HeuristicSchedule> heuristics;

    private @Nullable Separation<?> separation;
    private @Nullable RootLoop rootLoop;
    private long solved;

    /** The iterations in the steps since the node's LP was last optimal. */
    private long unfinishedIterations;

    /** The LP's work before those steps. */
    private long workAtUnfinished;

    /** Whether the root's LP point has been rounded since the last cuts. */
    private boolean rounded;

    private boolean separated;
    private int heuristicRuns;
    private int branchingLiteral;

    NodeSolver(Exchange exchange, SearchSpace space) {
        this.exchange = exchange;
        this.space = space;
        kind = exchange.kind;
        state = space.state();
        nodeLp = space.nodeLp();
        lp = nodeLp.lp();
        point = nodeLp.point();
        pseudocosts = exchange.pseudocosts();
        priorities = exchange.priorities();
        heuristics = space.heuristics().stream()
                .map(some -> new HeuristicSchedule(exchange, state, some))
                .toList();
        branching = new ReliabilityBranching(
                state.backjumper,
                lp,
                pseudocosts,
                nodeLp,
                exchange.integerCount(),
                exchange.context.uses(Technique.STRONG_BRANCHING),
                state.effort);
    }

    /** Takes up a node, for {@link #step}. */
    void begin(Node node) {
        if (node.basis != null) {
            lp.restoreBasis(node.basis);
            node.basis = null;
        }
        unfinishedIterations = 0;
        separated = false;
        heuristicRuns = 0;
        solved++;
    }

    /** Goes once round the node loop. */
    Step step(Node node) {
        if (!enter(node)) {
            recordOutcome(node, Double.NaN);
            return Step.CLOSED;
        }
        Step step = nodeLp.submitsTrail() ? Step.AGAIN : solveOnce(node);
        if (step != Step.AGAIN && solved % CLEANING_INTERVAL == 0) {
            lp.dropSlackCuts(Tuning.LP_CUT_AGE.countOf(kind), 1 + lp.rowCount() / MIN_DROPPED_DIVISOR);
        }
        return step;
    }

    /** Moves the trail to a node, under the latest limit. Returns false if nothing is wanted there. */
    boolean enter(Node node) {
        if ((state.isOutdated() || (node.depth == 0 && state.needsSynchronizing())) && !space.visitRoot()) {
            return false;
        }
        return node.bound <= space.limit() && space.path().moveTo(node);
    }

    /** The engine's own guard sees only one step at a time. */
    private boolean seemsToCycle() {
        return unfinishedIterations > MAX_ITERATIONS_PER_LINE * (point.length + lp.rowCount());
    }

    /** A long LP is solved in steps of growing length, to report its bound and let the other workers have their turns. */
    private long stepIterations(Node node) {
        boolean cheap = (double) (lp.work() - workAtUnfinished)
                < Tuning.CHEAP_LP_WORK.of(kind) * (point.length + lp.rowCount());
        return Math.max(
                (node.depth == 0 ? Tuning.FIRST_ROOT_PIVOTS : Tuning.FIRST_NODE_PIVOTS).countOf(kind),
                cheap
                        ? CHEAP_STEP_FACTOR * unfinishedIterations
                        : unfinishedIterations / Tuning.PIVOT_STEP_DIVISOR.countOf(kind));
    }

    private Step solveOnce(Node node) {
        long iterations = stepIterations(node);
        workAtUnfinished = unfinishedIterations == 0 ? lp.work() : workAtUnfinished;
        Relaxation.Outcome outcome = lp.solve(iterations);
        if (outcome == Relaxation.Outcome.UNFINISHED && !seemsToCycle()) {
            unfinishedIterations += iterations;
            nodeLp.proveBound(node);
            if (node.depth == 0 && rootLoop != null && rootLoop.isOverdue()) {
                rootLoop.end();
                separated = true;
            }
            return Step.AGAIN;
        }
        unfinishedIterations = 0;
        if (outcome == Relaxation.Outcome.PRUNED) {
            state.backjumper.refute(lp.proof());
            node.refuted = true;
            return Step.AGAIN;
        }
        fractional.clear();
        if (outcome != Relaxation.Outcome.OPTIMAL) {
            return branchOn(nodeLp.branchBlindly(node));
        }
        recordOutcome(node, lp.objective());
        System.arraycopy(lp.point(), 0, point, 0, point.length);
        if (!nodeLp.useOptimum(node, fractional)) {
            return Step.AGAIN;
        }
        if (fractional.isEmpty()) {
            return nodeLp.useWholePoint(node) ? Step.AGAIN : branchOn(nodeLp.branchBlindly(node));
        }
        return improve(node) ? Step.AGAIN : branch(node);
    }

    private void recordOutcome(Node node, double objective) {
        if (node.distance > 0) {
            int direction = state.boundOf(node.decision).signedColumn();
            if (Double.isNaN(objective)) {
                pseudocosts.recordFailure(direction);
            } else {
                pseudocosts.recordGain(direction, node.distance, objective - node.objective);
                pseudocosts.recordInferences(
                        direction, Math.max(0, state.trail.size() - state.trail.sizeAt(node.depth - 1) - 1));
            }
        }
        node.distance = 0;
        node.objective = Double.isNaN(objective) ? node.objective : objective;
    }

    /** Separates or runs a heuristic where that is due. Returns whether the LP has to be solved again. */
    private boolean improve(Node node) {
        exchange.hints.publishDegeneracy(pseudocosts.degeneracy());
        if (node.depth == 0 || solved % CLEANING_INTERVAL == 0) {
            nodeLp.publishPoint();
        }
        if (!separated && exchange.context.uses(Technique.CUTS)) {
            if (node.depth == 0) {
                separated = !roundOrCutAtRoot();
                return true;
            }
            separated = true;
            if (isDueForCuts() && cutAtNode()) {
                return true;
            }
        }
        if (node.depth == 0 && !exchange.hints.isRootDone()) {
            if (exchange.context.settings().threads() > 1) {
                exchange.hints.publishRootVertex(lp.vertex());
            }
            nodeLp.publishRootCuts();
        }
        Tuning mostRuns = node.depth == 0 ? Tuning.ROOT_HEURISTIC_RUNS : Tuning.NODE_HEURISTIC_RUNS;
        return heuristicRuns++ < mostRuns.of(kind) && runHeuristic(true);
    }

    private boolean runHeuristic(boolean mayDive) {
        for (HeuristicSchedule schedule : heuristics) {
            if (schedule.run(point, mayDive)) {
                return true;
            }
        }
        return false;
    }

    /** Steps at the root take turns at rounding its point and cutting it off. Returns whether more cuts may follow. */
    private boolean roundOrCutAtRoot() {
        rounded = !rounded;
        if (rounded) {
            runHeuristic(false);
            return true;
        }
        if (rootLoop == null) {
            separation = nodeLp.newSeparation();
            rootLoop = new RootLoop(separation);
        }
        boolean added = rootLoop.addRound();
        nodeLp.checkCuts();
        return added;
    }

    /** Where cuts have done nearly all the work at the root, they are worth their cost at every node. */
    private boolean isDueForCuts() {
        return solved % Tuning.NODE_CUT_INTERVAL.countOf(kind) == 0
                || (rootLoop != null && rootLoop.hasNearlyReached(space.incumbentValue()));
    }

    /** Cuts that did nothing for the root's bound are not tried again. */
    private boolean cutAtNode() {
        if (separation == null || (rootLoop != null && exchange.hasObjective() && !rootLoop.hasPaid())) {
            return false;
        }
        boolean added = separation.cutAtNode();
        nodeLp.checkCuts();
        return added;
    }

    private Step branch(Node node) {
        state.backjumper.enter(Origin.STRONG_BRANCHING);
        ReliabilityBranching.Choice choice =
                branching.choose(Priorities.highest(fractional, priorities), nodeLp.fractions(), node.objective);
        state.backjumper.enter(Origin.PROPAGATION);
        int literal = nodeLp.literalOf(choice.literal());
        if (choice.implied()) {
            space.path().keepFailedTrial(node, literal);
            return Step.AGAIN;
        }
        state.debugSolution.checkFixings();
        return branchOn(literal);
    }

    private Step branchOn(int literal) {
        branchingLiteral = literal;
        return literal == Literals.NONE ? Step.AGAIN : Step.BRANCH;
    }

    int branchingLiteral() {
        return branchingLiteral;
    }

    /** After {@link Step#BRANCH}: the two children, the one to visit first last. Only the other needs the basis. */
    List<Node> children(Node node) {
        double[] fractions = nodeLp.fractions();
        double gain = 0;
        for (int index = 0; index < fractional.size(); index++) {
            gain += cheaperGain(fractional.getInt(index));
        }
        int column = Literals.variable(state.boundOf(branchingLiteral).signedColumn());
        double estimate = node.objective + gain - cheaperGain(column);
        List<Node> children = List.of(node.child(Literals.not(branchingLiteral)), node.child(branchingLiteral));
        for (Node child : children) {
            int direction = state.boundOf(child.decision).signedColumn();
            child.distance = fractional.isEmpty() ? 0 : 1 - Literals.value(direction, fractions);
            child.estimate = estimate + pseudocosts.expectedGain(direction, fractions);
        }
        children.get(0).basis = exchange.context.memory().isTight() ? null : lp.saveBasis();
        return children;
    }

    /** The expected gain of the cheaper rounding of a column. */
    private double cheaperGain(int column) {
        return Math.min(
                pseudocosts.expectedGain(Literals.positive(column), nodeLp.fractions()),
                pseudocosts.expectedGain(Literals.negative(column), nodeLp.fractions()));
    }
}
