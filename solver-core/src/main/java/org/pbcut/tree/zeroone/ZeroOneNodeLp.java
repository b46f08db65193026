package org.pbcut.tree.zeroone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.cuts.Separation;
import org.pbcut.model.Technique;
import org.pbcut.node.Node;
import org.pbcut.node.TreePath;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.relaxation.Multipliers;
import org.pbcut.relaxation.ReducedCostFixing;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.tree.NodeLp;
import org.pbcut.worker.ZeroOneExchange;
import org.pbcut.worker.ZeroOneState;

/** The LP of a 0-1 tree's nodes. Bounds and fixings come from exact rows, which a proof can repeat. */
final class ZeroOneNodeLp implements NodeLp {
    private final ZeroOneState state;
    private final ZeroOneExchange exchange;
    private final Trail trail;
    private final TreePath path;
    final Relaxation relaxation;
    private final ReducedCostFixing fixing;
    private final double[] point;
    private final IntArrayList scratch = new IntArrayList();
    private @Nullable Multipliers rootDuals;

    ZeroOneNodeLp(ZeroOneState state, TreePath path, RestartCarryover carryover, boolean firstTree) {
        this.state = state;
        this.path = path;
        exchange = state.exchange;
        trail = state.trail;
        point = new double[trail.variableCount()];
        fixing = new ReducedCostFixing(state.propagator, state.effort);
        relaxation = state.buildLp();
        relaxation.addCuts(firstTree ? carryover.cuts() : exchange.rootCuts());
        if (firstTree) {
            carryover.passOn(exchange.pseudocosts());
        }
    }

    @Override
    public SearchLp lp() {
        return relaxation;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double[] fractions() {
        return point;
    }

    @Override
    public double conflictScore(int variable) {
        double[] shared = exchange.hints.activity();
        double own = state.activity.relative(variable);
        return shared == null ? own : (own + shared[variable]) / 2;
    }

    @Override
    public void noteOptimum() {
        Fractionals.collect(relaxation.point(), trail, scratch);
        if (scratch.isEmpty()) {
            exchange.offer(Fractionals.round(relaxation.point()), "strong branching");
        }
    }

    @Override
    public boolean submitsTrail() {
        if (trail.isComplete()) {
            exchange.submit(trail.toPoint(), "propagation");
        }
        return trail.isComplete();
    }

    @Override
    public void proveBound(Node node) {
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

    @Override
    public boolean useOptimum(Node node, IntArrayList fractional) {
        if (exchange.hasObjective() && !boundAndFix(node)) {
            return false;
        }
        Fractionals.collect(point, trail, fractional);
        state.effort.charge(2L * point.length);
        return true;
    }

    private boolean boundAndFix(Node node) {
        proveBound(node);
        if (node.bound > state.limitSteps()) {
            return false;
        }
        if (!state.context.uses(Technique.REDUCED_COST_FIXING)) {
            return true;
        }
        rootDuals = node.depth == 0 ? relaxation.saveDuals() : rootDuals;
        MutableRow row = relaxation.fixingRow();
        if (row == null) {
            return true;
        }
        int sizeBefore = trail.size();
        IntArrayList fixed = fixing.apply(row);
        state.effort.count(node.depth == 0 ? "fixing.root" : "fixing.local", fixed.size());
        path.keepFixings(node, fixed);
        boolean stands = state.backjumper.propagate() && Fractionals.agrees(relaxation.point(), trail, sizeBefore);
        state.debugSolution.checkFixings();
        return stands;
    }

    /** At the root, after the limit has fallen. Returns whether there are duals to fix by; the caller propagates. */
    boolean fixByRootDuals() {
        if (rootDuals != null) {
            state.effort.count(
                    "fixing.root", fixing.apply(relaxation.fixingRow(rootDuals)).size());
        }
        return rootDuals != null;
    }

    @Override
    public boolean useWholePoint(Node node) {
        exchange.offer(Fractionals.round(point), "LP");
        return state.isOutdated() || trail.isComplete();
    }

    /** A free variable that is not quite integral, or else an active one. */
    @Override
    public int branchBlindly(Node node) {
        int best = Literals.NONE;
        double bestScore = -1;
        for (int variable = 0; variable < point.length; variable++) {
            if (trail.isFree(Literals.positive(variable))) {
                double activity = conflictScore(variable);
                double score = activity / (1 + activity) + (point[variable] > 0 && point[variable] < 1 ? 1 : 0);
                if (score > bestScore) {
                    best = Literals.of(variable, point[variable] > 0.5);
                    bestScore = score;
                }
            }
        }
        state.effort.charge(4L * point.length);
        return best;
    }

    @Override
    public void publishPoint() {
        exchange.hints.publishReducedCosts(relaxation.reducedCosts());
        exchange.hints.publishLpPoint(point.clone());
    }

    @Override
    public Separation<?> newSeparation() {
        return state.newSeparation(relaxation);
    }

    @Override
    public void checkCuts() {
        if (state.debugSolution.isOn()) {
            relaxation.cuts().forEach(cut -> state.debugSolution.checkRow(cut, "cut"));
        }
    }

    @Override
    public void publishRootCuts() {
        exchange.publishRootCuts(relaxation.cuts());
    }
}
