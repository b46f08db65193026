package org.pbcut.mixed.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.pbcut.cuts.Separation;
import org.pbcut.mixed.cuts.MixedSeparation;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.Implications;
import org.pbcut.mixed.heuristics.SimpleRounding;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.node.Node;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;
import org.pbcut.tree.NodeLp;

/** The LP of a mixed tree's nodes. Bounds and fixings come from rows in floating point, with their errors allowed for. */
final class MixedNodeLp implements NodeLp {
    /** A range too wide to go through without the LP. */
    private static final double WIDE_RANGE = 100;

    private final MixedState state;
    private final MixedRelaxation relaxation;
    private final Domain domain;
    private final RootBounds rootBounds;
    private final Implications implications;
    private final SimpleRounding rounding;
    private final double[] point;
    private final double[] fractions;
    private final IntArrayList scratch = new IntArrayList();

    MixedNodeLp(MixedState state, RootBounds rootBounds, Implications implications) {
        this.state = state;
        this.rootBounds = rootBounds;
        this.implications = implications;
        domain = state.domain;
        relaxation = state.relaxation();
        rounding = new SimpleRounding(state);
        point = new double[state.program.columnCount];
        fractions = new double[state.program.integerCount];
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
        return fractions;
    }

    @Override
    public double conflictScore(int column) {
        return state.activity.relative(column);
    }

    @Override
    public void noteOptimum() {
        state.collectFractional(relaxation.point(), scratch);
        if (scratch.isEmpty()) {
            state.completion.offer(relaxation.point(), "strong branching");
        }
    }

    @Override
    public int literalOf(int signedColumn) {
        return state.roundingLiteral(signedColumn, point);
    }

    @Override
    public void proveBound(Node node) {
        proveBound(node, true);
    }

    private void proveBound(Node node, boolean plainly) {
        node.bound = Math.max(node.bound, Costs.toKey(relaxation.proveBound(plainly)));
        if (node.depth == 0) {
            state.exchange.raiseBound(Costs.fromKey(node.bound));
        }
    }

    @Override
    public boolean useOptimum(Node node, IntArrayList fractional) {
        state.collectFractional(point, fractional);
        // A solution does not wait for a proof.
        if (offer(fractional) || (state.exchange.hasObjective() && !boundAndFix(node))) {
            return false;
        }
        state.debugSolution.checkFixings();
        fractional.removeIf((int column) -> !state.isFractional(point, column));
        fractional.forEach((int column) -> fractions[column] = point[column] - Math.floor(point[column]));
        return true;
    }

    private boolean offer(IntArrayList fractional) {
        return fractional.isEmpty()
                ? state.completion.offer(point, "LP")
                : state.context.usesHeuristic(Technique.ROUNDING) && rounding.round(point, fractional, "rounding");
    }

    private boolean boundAndFix(Node node) {
        proveBound(node, true);
        if (relaxation.dualRow() == null && node.depth == 0 && rootBounds.deriveIfBlocked()) {
            state.backjumper.propagate();
            return false;
        }
        if (relaxation.dualRow() == null && state.exchange.hasLimit()) {
            proveBound(node, false);
        }
        if (Costs.fromKey(node.bound) > state.limit() || !state.context.uses(Technique.REDUCED_COST_FIXING)) {
            return Costs.fromKey(node.bound) <= state.limit();
        }
        if (node.depth == 0) {
            rootBounds.keep(relaxation.dualRow());
        }
        int sizeBefore = state.trail.size();
        long rootBefore = domain.rootChanges();
        relaxation.fixByReducedCost(relaxation.dualRow());
        int[] fixed = IntStream.range(sizeBefore, state.trail.size())
                .map(state.trail::literal)
                .toArray();
        node.addFixings(fixed, fixed.length);
        return state.backjumper.propagate()
                && ((fixed.length == 0 && domain.rootChanges() == rootBefore) || state.agrees(point));
    }

    /** The point is neither a wanted solution nor past the limit, so its last digits have to decide. */
    @Override
    public boolean useWholePoint(Node node) {
        if (state.isOutdated() || !state.program.hasContinuous()) {
            return state.isOutdated();
        }
        Relaxation.Outcome outcome = relaxation.polish();
        if (outcome == Relaxation.Outcome.PRUNED) {
            state.backjumper.refute(relaxation.proof());
            node.refuted = true;
            return true;
        }
        return outcome == Relaxation.Outcome.OPTIMAL && state.completion.offer(relaxation.point(), "LP");
    }

    /** An indicator, a column that is not quite whole, or an active one. Without any, the leaf is settled. */
    @Override
    public int branchBlindly(Node node) {
        int best = -1;
        double bestScore = -1;
        for (Indicator link : state.program.program.indicators()) {
            best = domain.isFixed(link.binary()) ? best : link.binary();
        }
        for (int column = 0, end = best < 0 ? fractions.length : 0; column < end; column++) {
            double score = (point[column] == Math.rint(point[column]) ? 0 : 2)
                    + (Double.isFinite(domain.upper(column) - domain.lower(column)) ? 1 : 0)
                    + 1
                    - 1 / (1 + conflictScore(column));
            if (!domain.isFixed(column) && score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        state.effort.charge(4L * fractions.length);
        if (best < 0) {
            state.leaves.settle(Costs.fromKey(node.bound), "exact LP");
        } else if (domain.upper(best) - domain.lower(best) < WIDE_RANGE || !state.leaves.settlesEarly("exact LP")) {
            return state.literalToward(best, point[best]);
        }
        state.backjumper.refuteLevel();
        node.refuted = true;
        return Literals.NONE;
    }

    @Override
    public void publishPoint() {
        state.exchange.hints.publishLpPoint(point.clone());
    }

    @Override
    public Separation<?> newSeparation() {
        return new MixedSeparation(
                domain, relaxation, implications, state.context.settings().disabled(), state.effort);
    }

    @Override
    public void checkCuts() {
        if (state.debugSolution.isOn()) {
            state.known.checkCuts(relaxation.cuts());
        }
    }

    @Override
    public void publishRootCuts() {
        state.exchange.publishRootCuts(relaxation.cuts());
    }
}
