package org.pbcut.tree.zeroone;

import org.pbcut.heuristics.Rounding;
import org.pbcut.model.Technique;
import org.pbcut.tree.NodeHeuristics;
import org.pbcut.worker.ZeroOneState;

/** Rounds the LP's point at the nodes of a 0-1 tree. */
final class RoundingAtNodes implements NodeHeuristics {
    private final ZeroOneState state;
    private final Rounding rounding;

    RoundingAtNodes(ZeroOneState state) {
        this.state = state;
        rounding = new Rounding(state.backjumper, state.effort);
    }

    @Override
    public boolean isOn(boolean mayDive) {
        return state.context.usesHeuristic(Technique.ROUNDING);
    }

    @Override
    public boolean run(double[] point, boolean mayDive, long treeWork) {
        long before = state.work();
        boolean[] rounded = rounding.round(point);
        if (rounded != null) {
            state.exchange.offer(rounded, "rounding");
        }
        state.effort.count("heuristics.roundingWork", state.work() - before);
        return rounded != null && state.isOutdated();
    }
}
