package org.pbcut.mixed.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.heuristics.Dive;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.row.Literals;

/** A mixed program as a dive sees it. */
final class MixedDiving implements Dive.Host {
    private final MixedState state;
    private final SimpleRounding simple;

    MixedDiving(MixedState state) {
        this.state = state;
        simple = new SimpleRounding(state);
    }

    @Override
    public int locks(int signedColumn) {
        return state.program.byColumn.locks(signedColumn);
    }

    @Override
    public double cost(int column) {
        return state.program.costs[column];
    }

    @Override
    public double @Nullable [] guide() {
        return state.exchange.guide();
    }

    @Override
    public void collectFractional(double[] point, IntArrayList columns) {
        state.collectFractional(point, columns);
    }

    @Override
    public int roundingLiteral(int signedColumn, double[] point) {
        int column = Literals.variable(signedColumn);
        return point[column] > state.domain.lower(column) && point[column] < state.domain.upper(column)
                ? state.roundingLiteral(signedColumn, point)
                : Literals.NONE;
    }

    @Override
    public boolean offer(double[] point, IntArrayList fractional) {
        return fractional.isEmpty()
                ? state.completion.offer(point, "diving")
                : state.context.uses(Technique.ROUNDING) && simple.round(point, fractional, "diving");
    }

    /** The dive's own solution may have brought the limit below its LP. */
    @Override
    public boolean isSpent() {
        return state.domain.literals.isScarce() || state.relaxation().objective() > state.exchange.limit();
    }
}
