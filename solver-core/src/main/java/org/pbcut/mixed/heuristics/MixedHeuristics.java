package org.pbcut.mixed.heuristics;

import org.pbcut.lp.LpBasis;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.tree.NodeHeuristics;

/** The heuristics of a mixed tree's nodes. Dives take turns with rounding, and the pump runs once if they find nothing. */
public final class MixedHeuristics implements NodeHeuristics {
    private static final long BASE_BUDGET = 1_000_000;
    private static final long BUDGET_PER_TERM = 100;
    private static final int DIVES_PER_ROUNDING = 4;

    private final MixedState state;
    private final Diving diving;
    private int calls;
    private boolean pumped;

    public MixedHeuristics(MixedState state) {
        this.state = state;
        diving = new Diving(state);
    }

    @Override
    public boolean isOn(boolean mayDive) {
        return state.context.uses(Technique.HEURISTICS);
    }

    @Override
    public boolean run(double[] point, boolean mayDive, long treeWork) {
        long before = state.work();
        MixedRelaxation lp = state.relaxation();
        LpBasis basis = lp.saveBasis();
        long budget = BASE_BUDGET + BUDGET_PER_TERM * state.program.nonZeros + treeWork / 4;
        boolean found = false;
        if (!mayDive || calls % (DIVES_PER_ROUNDING + 1) == DIVES_PER_ROUNDING) {
            found = state.context.uses(Technique.ROUNDING) && diving.fixAndPropagate(point, "rounding");
        } else if (!pumped
                && calls > DIVES_PER_ROUNDING
                && !state.exchange.hasLimit()
                && state.context.uses(Technique.FEASIBILITY_PUMP)) {
            pumped = true;
            found = new FeasibilityPump(state, diving, point).run(budget);
        } else if (state.context.uses(Technique.DIVING)) {
            found = diving.dive(budget);
            state.effort.count("heuristics.dives", 1);
        }
        if (basis != null) {
            lp.restoreBasis(basis);
        }
        calls++;
        state.effort.count("heuristics.nodeWork", state.work() - before);
        return found;
    }
}
