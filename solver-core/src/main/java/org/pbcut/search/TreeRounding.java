package org.pbcut.search;

import org.pbcut.heuristics.Rounding;
import org.pbcut.model.Technique;

/** Rounds LP points of the tree's nodes, within a share of the work that grows with its successes. */
final class TreeRounding {
    private static final double SHARE = 0.015;
    /** The share is this many times larger while there is no incumbent, or the LP is wholly degenerate. */
    private static final double URGENCY = 3;

    private final Scope scope;
    private final Participant participant;
    private final Rounding rounding;
    private long spent;
    private int calls;
    private int successes;

    TreeRounding(Scope scope, Participant participant) {
        this.scope = scope;
        this.participant = participant;
        rounding = new Rounding(participant.recovery, participant.effort);
    }

    /** Rounds the point if that is due. Returns whether it did, which moves the trail. */
    boolean round(double[] point) {
        if (!scope.usesHeuristic(Technique.ROUNDING) || !isDue()) {
            return false;
        }
        long before = participant.work();
        boolean[] rounded = rounding.round(point);
        spent += participant.work() - before + 1;
        calls++;
        if (rounded != null) {
            scope.exchange().offer(rounded, "rounding");
            successes += participant.isOutdated() ? 1 : 0;
        }
        participant.effort.count("heuristics.roundingWork", participant.work() - before);
        return true;
    }

    private boolean isDue() {
        double factor = (scope.exchange().limit() == null ? URGENCY : 1 + URGENCY * scope.exchange().degeneracy)
                * (0.5 + 4.0 * (successes + 1) / (calls + 4));
        return (double) spent <= factor * SHARE * (double) (participant.work() - spent);
    }
}
