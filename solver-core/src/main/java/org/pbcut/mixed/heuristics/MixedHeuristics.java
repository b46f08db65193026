package org.pbcut.mixed.heuristics;

import java.util.List;
import org.pbcut.heuristics.Dive;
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
    private static final List<Dive.Rule> RULES =
            List.of(Dive.Rule.FRACTIONAL, Dive.Rule.LOCKS, Dive.Rule.GUIDED, Dive.Rule.VECTOR_LENGTH);

    private final MixedState state;
    private final FixAndPropagate fixing;
    private final Dive dive;
    private int calls;
    private boolean pumped;

    public MixedHeuristics(MixedState state) {
        this.state = state;
        fixing = new FixAndPropagate(state);
        dive = new Dive(state.backjumper, new MixedDiving(state), RULES, state.program.integerCount, state.effort);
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
            found = state.context.uses(Technique.ROUNDING) && fixing.run(point, "rounding");
        } else if (!pumped
                && calls > DIVES_PER_ROUNDING
                && !state.exchange.hasLimit()
                && state.context.uses(Technique.FEASIBILITY_PUMP)) {
            pumped = true;
            found = new FeasibilityPump(state, fixing, point).run(budget);
        } else if (state.context.uses(Technique.DIVING)) {
            found = dive.run(lp, budget);
        }
        if (basis != null) {
            lp.restoreBasis(basis);
        }
        calls++;
        state.effort.count("heuristics.nodeWork", state.work() - before);
        return found;
    }
}
