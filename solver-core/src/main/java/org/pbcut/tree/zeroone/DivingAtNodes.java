package org.pbcut.tree.zeroone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.heuristics.Dive;
import org.pbcut.lp.LpBasis;
import org.pbcut.model.Technique;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.relaxation.SearchLp;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;
import org.pbcut.tree.NodeHeuristics;
import org.pbcut.worker.ZeroOneState;

/** Dives from the nodes of a 0-1 tree. */
final class DivingAtNodes implements NodeHeuristics, Dive.Host {
    private final ZeroOneState state;
    private final SearchLp lp;
    private final Dive dive;
    private int @Nullable [] locks;

    DivingAtNodes(ZeroOneState state, SearchLp lp) {
        this.state = state;
        this.lp = lp;
        dive = new Dive(state.backjumper, this, List.of(Dive.Rule.values()), state.trail.variableCount(), state.effort);
    }

    @Override
    public boolean isOn(boolean mayDive) {
        return mayDive && state.context.usesHeuristic(Technique.DIVING);
    }

    @Override
    public boolean run(double[] point, boolean mayDive, long treeWork) {
        LpBasis basis = lp.saveBasis();
        boolean found = dive.run(lp, treeWork);
        if (basis != null) {
            lp.restoreBasis(basis);
        }
        return found;
    }

    @Override
    public int locks(int literal) {
        if (locks == null) {
            locks = new int[2 * state.trail.variableCount()];
            for (Row row : state.exchange.searched().rows()) {
                for (int term = 0; term < row.size(); term++) {
                    locks[Literals.not(row.literal(term))]++;
                }
            }
        }
        return locks[literal];
    }

    @Override
    public double cost(int variable) {
        return (double) state.exchange.searched().objective().steps(variable);
    }

    @Override
    public double @Nullable [] guide() {
        boolean[] incumbent = state.exchange.incumbent();
        if (incumbent == null) {
            return null;
        }
        double[] values = new double[incumbent.length];
        Arrays.setAll(values, variable -> incumbent[variable] ? 1 : 0);
        return values;
    }

    @Override
    public void collectFractional(double[] point, IntArrayList variables) {
        Fractionals.collect(point, state.trail, variables);
        state.effort.charge(point.length);
    }

    @Override
    public int roundingLiteral(int literal, double[] point) {
        return state.trail.isFree(literal) ? literal : Literals.NONE;
    }

    @Override
    public boolean offer(double[] point, IntArrayList fractional) {
        if (fractional.isEmpty()) {
            state.exchange.offer(Fractionals.round(point), "diving");
        }
        return fractional.isEmpty() && state.isOutdated();
    }
}
