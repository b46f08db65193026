package org.pbcut.tree;

import org.pbcut.conflict.Origin;
import org.pbcut.tuning.ProblemKind;
import org.pbcut.tuning.Tuning;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.WorkerState;

/** Calls some heuristics at the tree's nodes, within a share of the work that grows with their successes. */
final class HeuristicSchedule {
    private final Exchange exchange;
    private final WorkerState state;
    private final NodeHeuristics heuristics;
    private long spent;
    private int calls;
    private int successes;

    HeuristicSchedule(Exchange exchange, WorkerState state, NodeHeuristics heuristics) {
        this.exchange = exchange;
        this.state = state;
        this.heuristics = heuristics;
    }

    /** Runs a heuristic if that is due. Returns whether it did, which moves the trail. */
    boolean run(double[] point, boolean mayDive) {
        if (!heuristics.isOn(mayDive) || !isDue()) {
            return false;
        }
        long before = state.work();
        state.backjumper.enter(Origin.HEURISTIC);
        successes += heuristics.run(point, mayDive, before - spent) ? 1 : 0;
        state.backjumper.enter(Origin.PROPAGATION);
        spent += state.work() - before + 1;
        calls++;
        return true;
    }

    private boolean isDue() {
        ProblemKind kind = exchange.kind;
        double urgency = exchange.hasLimit()
                ? 1 + Tuning.HEURISTIC_DEGENERACY.of(kind) * exchange.hints.degeneracy()
                : Tuning.HEURISTIC_URGENCY.of(kind);
        double merit = 0.5 + 4.0 * (successes + 1) / (calls + 4);
        return (double) spent <= urgency * merit * Tuning.HEURISTIC_SHARE.of(kind) * (double) (state.work() - spent);
    }
}
