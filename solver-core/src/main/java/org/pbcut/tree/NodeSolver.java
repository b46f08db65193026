package org.pbcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.branching.ReliabilityBranching;
import org.pbcut.cuts.RootLoop;
import org.pbcut.cuts.Separation;
import org.pbcut.model.Technique;
import org.pbcut.node.Node;
import org.pbcut.node.TreePath;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.relaxation.LpRow;
import org.pbcut.relaxation.Multipliers;
import org.pbcut.relaxation.ReducedCostFixing;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.WorkerState;

/** The work at one node: propagate, solve the LP, fix by reduced cost, separate, round, pick a branching. */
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

    /**
     * A long LP is solved in steps of growing length, to report its bound and let the other workers have their turns.
     */
    private static final long FIRST_ROOT_ITERATIONS = 100;

    private static final long FIRST_NODE_ITERATIONS = 1000;

    /** A later step takes this fraction of the iterations since the LP was last optimal. */
    private static final int STEP_DIVISOR = 5;

    /** Each step passes over all columns, so steps grow faster for as long as the LP has cost only a few such passes. */
    private static final long CHEAP_WORK_PER_LINE = 200;

    private static final long CHEAP_STEP_FACTOR = 2;
    private static final long MAX_ITERATIONS_PER_LINE = 200;
    private static final int CUT_AGE = 10;
    private static final int CLEANING_INTERVAL = 20;
    private static final int MIN_DROPPED_SHARE = 20;
    private static final double SEPARATION_SHARE = 0.03;

    final Relaxation relaxation;
    final Pseudocosts pseudocosts;
    /** The LP point of the node last solved. */
    final double[] point;

    final IntArrayList fractional = new IntArrayList();

    private final SearchContext context;
    private final Exchange exchange;
    private final WorkerState state;
    private final Trail trail;
    private final Effort effort;
    private final TreePath path;
    private final ReducedCostFixing fixing;
    private final ReliabilityBranching branching;
    private final TreeRounding rounding;
    private final DenseColumns denseColumns;
    private @Nullable Separation separation;
    private @Nullable Multipliers rootDuals;
    private long separationWork;
    private long solved;

    /** The iterations in the steps since the node's LP was last optimal. */
    private long unfinishedIterations;
    /** The LP's work before those steps. */
    private long workAtUnfinished;

    /** Whether the root's LP point has been rounded since the last cuts. */
    private boolean rounded;

    private int branchingLiteral;

    /** The rounds of cuts at the root. */
    private @Nullable RootLoop rootLoop;

    private boolean separated;

    /** Builds the LP and the rules. */
    NodeSolver(SearchContext context, WorkerState state, TreePath path) {
        this.context = context;
        this.state = state;
        this.path = path;
        exchange = context.exchange();
        trail = state.trail();
        effort = state.effort();
        point = new double[trail.variableCount()];
        relaxation = new Relaxation(
                context.problem(), trail, context.engines(), context.uses(Technique.DEFERRED_ROWS), effort);
        state.attach(relaxation);
        pseudocosts = new Pseudocosts(point.length);
        fixing = new ReducedCostFixing(state.propagator(), effort);
        rounding = new TreeRounding(context, state);
        denseColumns = new DenseColumns(context, state);
        branching = new ReliabilityBranching(
                state.backjumper(),
                relaxation,
                pseudocosts,
                new BranchingHost(),
                point.length,
                context.uses(Technique.STRONG_BRANCHING),
                effort);
    }

    private final class BranchingHost implements ReliabilityBranching.Host {
        private final IntArrayList scratch = new IntArrayList();

        @Override
        public double conflictScore(int variable) {
            double[] shared = exchange.hints().activity();
            double own = state.activity().relative(variable);
            return shared == null ? own : (own + shared[variable]) / 2;
        }

        @Override
        public void noteOptimum() {
            Fractionals.collect(relaxation.point(), trail, scratch);
            if (scratch.isEmpty()) {
                exchange.offer(Fractionals.round(relaxation.point()), "strong branching");
            }
        }
    }

    /** Takes up a node, for {@link #step}. */
    void begin(Node node) {
        if (node.basis != null) {
            relaxation.restoreBasis(node.basis);
            node.basis = null;
        }
        unfinishedIterations = 0;
        separated = false;
        solved++;
    }

    /** Goes once round the node loop. */
    Step step(Node node) {
        if (!enter(node)) {
            recordOutcome(node, Double.NaN);
            return Step.CLOSED;
        }
        Step step = solveOnce(node);
        if (step != Step.AGAIN && solved % CLEANING_INTERVAL == 0) {
            relaxation.dropSlackCuts(CUT_AGE, 1 + relaxation.rows().size() / MIN_DROPPED_SHARE);
        }
        return step;
    }

    /** Moves the trail to a node, under the latest limit. Returns false if nothing is wanted there. */
    boolean enter(Node node) {
        if ((state.isOutdated() || (node.depth == 0 && state.needsSynchronizing())) && !visitRoot()) {
            return false;
        }
        return node.bound <= state.limitSteps() && path.moveTo(node);
    }

    /** Trades with the exchange, and applies the root's reduced costs again if the limit has fallen. */
    boolean visitRoot() {
        long limitBefore = state.limitSteps();
        if (!state.synchronize()) {
            return false;
        }
        if (state.limitSteps() < limitBefore && denseColumns.probe() && !state.synchronize()) {
            return false;
        }
        if (rootDuals != null && state.limitSteps() < limitBefore) {
            effort.count(
                    "fixing.root", fixing.apply(relaxation.fixingRow(rootDuals)).size());
            return state.synchronize();
        }
        return true;
    }

    /** The engine's own guard sees only one step at a time. */
    private boolean seemsToCycle() {
        return unfinishedIterations
                > MAX_ITERATIONS_PER_LINE * (point.length + relaxation.rows().size());
    }

    private long stepIterations(Node node) {
        boolean cheap = relaxation.work() - workAtUnfinished
                < CHEAP_WORK_PER_LINE * (point.length + relaxation.rows().size());
        return Math.max(
                node.depth == 0 ? FIRST_ROOT_ITERATIONS : FIRST_NODE_ITERATIONS,
                cheap ? CHEAP_STEP_FACTOR * unfinishedIterations : unfinishedIterations / STEP_DIVISOR);
    }

    private Step solveOnce(Node node) {
        if (trail.isComplete()) {
            exchange.submit(trail.toPoint(), "propagation");
            return Step.AGAIN;
        }
        long iterations = stepIterations(node);
        workAtUnfinished = unfinishedIterations == 0 ? relaxation.work() : workAtUnfinished;
        Relaxation.Outcome outcome = relaxation.solve(iterations);
        if (outcome == Relaxation.Outcome.UNFINISHED && !seemsToCycle()) {
            unfinishedIterations += iterations;
            proveBound(node);
            if (node.depth == 0 && rootLoop != null && rootLoop.isOverdue()) {
                rootLoop.end();
                separated = true;
            }
            return Step.AGAIN;
        }
        unfinishedIterations = 0;
        if (outcome == Relaxation.Outcome.PRUNED) {
            state.backjumper().refute(relaxation.proof());
            node.refuted = true;
            return Step.AGAIN;
        }
        fractional.clear();
        if (outcome != Relaxation.Outcome.OPTIMAL) {
            return branchOn(branching.chooseBlind(point));
        }
        recordOutcome(node, relaxation.objective());
        System.arraycopy(relaxation.point(), 0, point, 0, point.length);
        if (!boundAndFix(node)) {
            return Step.AGAIN;
        }
        Fractionals.collect(point, trail, fractional);
        effort.charge(2L * point.length);
        if (fractional.isEmpty()) {
            exchange.offer(Fractionals.round(point), "LP");
            return state.isOutdated() || trail.isComplete() ? Step.AGAIN : branchOn(branching.chooseBlind(point));
        }
        return improve(node) ? Step.AGAIN : branch(node);
    }

    private void recordOutcome(Node node, double objective) {
        if (node.distance > 0 && Double.isNaN(objective)) {
            pseudocosts.recordFailure(node.decision);
        } else if (node.distance > 0) {
            pseudocosts.recordGain(node.decision, node.distance, objective - node.objective);
            pseudocosts.recordInferences(node.decision, Math.max(0, trail.size() - trail.sizeAt(node.depth - 1) - 1));
        }
        node.distance = 0;
        node.objective = Double.isNaN(objective) ? node.objective : objective;
    }

    private void proveBound(Node node) {
        long bound = relaxation.proveBound();
        if (bound <= node.bound) {
            return;
        }
        node.bound = bound;
        if (node.branch != null) {
            node.branch.raiseBound(bound, Objects.requireNonNull(relaxation.keepBound()));
        }
        if (node.depth == 0) {
            state.raiseBound(bound, relaxation);
        }
    }

    /** Proves the node's bound and fixes by reduced cost. Returns whether the LP point still stands. */
    private boolean boundAndFix(Node node) {
        if (context.problem().objective().isConstant()) {
            return true;
        }
        proveBound(node);
        if (node.bound > state.limitSteps()) {
            return false;
        }
        if (!context.uses(Technique.REDUCED_COST_FIXING)) {
            return true;
        }
        rootDuals = node.depth == 0 ? relaxation.saveDuals() : rootDuals;
        MutableRow row = relaxation.fixingRow();
        if (row == null) {
            return true;
        }
        int sizeBefore = trail.size();
        IntArrayList fixed = fixing.apply(row);
        effort.count(node.depth == 0 ? "fixing.root" : "fixing.local", fixed.size());
        path.keepFixings(node, fixed);
        boolean stands = state.backjumper().propagate() && Fractionals.agrees(relaxation.point(), trail, sizeBefore);
        state.debugSolution().checkFixings();
        return stands;
    }

    /** Separates or rounds where that is due. Returns whether the LP has to be solved again. */
    private boolean improve(Node node) {
        exchange.hints().publishDegeneracy(pseudocosts.degeneracy());
        if (node.depth == 0 || solved % CLEANING_INTERVAL == 0) {
            exchange.hints().publishReducedCosts(relaxation.reducedCosts());
            exchange.hints().publishLpPoint(point.clone());
        }
        if (!separated && context.uses(Technique.CUTS)) {
            if (node.depth == 0) {
                separated = !roundOrCutAtRoot();
                return true;
            }
            separated = true;
            if (separateInTree()) {
                return true;
            }
        }
        if (node.depth == 0 && !exchange.hints().hasRootCuts()) {
            exchange.hints().publishRootCuts(cuts());
        }
        return rounding.round(point);
    }

    /** Steps at the root take turns at rounding its point and cutting it off. Returns whether more cuts may follow. */
    private boolean roundOrCutAtRoot() {
        rounded = !rounded;
        if (rounded) {
            rounding.round(point);
            return true;
        }
        if (rootLoop == null) {
            separation = new Separation(
                    context.problem(), trail, relaxation, context.settings().disabled(), effort);
            rootLoop = separation.startRootLoop();
        }
        boolean added = rootLoop.addRound();
        checkCuts();
        return added;
    }

    private boolean separateInTree() {
        long before = state.work();
        if (separation == null || (double) separationWork > SEPARATION_SHARE * (double) before) {
            return false;
        }
        List<Row> cuts = separation.separate(false);
        separationWork += state.work() - before + 1;
        relaxation.addCuts(cuts);
        checkCuts();
        return !cuts.isEmpty();
    }

    private void checkCuts() {
        if (state.debugSolution().isOn()) {
            for (Row cut : cuts()) {
                state.debugSolution().checkRow(cut, "cut");
            }
        }
    }

    /** The cuts now in the LP. */
    List<Row> cuts() {
        List<Row> cuts = new ArrayList<>();
        for (LpRow row : relaxation.rows()) {
            if (row.isCut()) {
                cuts.add(row.lower());
            }
        }
        return cuts;
    }

    private Step branch(Node node) {
        ReliabilityBranching.Choice choice = branching.choose(fractional, point, node.objective);
        if (choice.implied()) {
            path.keepFailedTrial(node, choice.literal());
            return Step.AGAIN;
        }
        state.debugSolution().checkFixings();
        return branchOn(choice.literal());
    }

    private Step branchOn(int literal) {
        branchingLiteral = literal;
        return Step.BRANCH;
    }

    int branchingLiteral() {
        return branchingLiteral;
    }

    /** The sum over the fractional variables of the cheaper rounding's expected gain. */
    double expectedGain() {
        double sum = 0;
        for (int index = 0; index < fractional.size(); index++) {
            sum += cheaperGain(fractional.getInt(index));
        }
        return sum;
    }

    double cheaperGain(int variable) {
        return Math.min(
                pseudocosts.expectedGain(Literals.positive(variable), point),
                pseudocosts.expectedGain(Literals.negative(variable), point));
    }
}
