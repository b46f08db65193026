package org.pbcut.search;

import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.heuristics.Diving;
import org.pbcut.heuristics.Rounding;
import org.pbcut.lp.LpBasis;
import org.pbcut.model.Technique;
import org.pbcut.relaxation.Relaxation;

/** Runs rounding and diving from the tree's nodes, each within a share of the work that grows with its successes. */
final class TreeHeuristics {
    private static final double ROUNDING_SHARE = 0.015;
    private static final double DIVING_SHARE = 0.05;
    /** The shares are this many times larger while there is no incumbent, or the LP is wholly degenerate. */
    private static final double URGENCY = 3;

    private static final int ROOT_DIVES = 3;
    private static final long MIN_DIVE_WORK = 3_000_000;

    private final Scope scope;
    private final Participant participant;
    private final Relaxation relaxation;
    private final Rounding rounding;
    private final Diving diving;
    private final Budget roundingBudget = new Budget(ROUNDING_SHARE);
    private final Budget divingBudget = new Budget(DIVING_SHARE);

    TreeHeuristics(Scope scope, Participant participant, Relaxation relaxation, Pseudocosts pseudocosts) {
        this.scope = scope;
        this.participant = participant;
        this.relaxation = relaxation;
        rounding = new Rounding(participant.recovery, participant.effort);
        diving = new Diving(scope.problem(), participant.recovery, relaxation, pseudocosts, participant.effort);
    }

    /** Rounds the point if that is due. Returns whether it did, which moves the trail. */
    boolean round(double[] point) {
        if (!scope.usesHeuristic(Technique.ROUNDING) || !roundingBudget.isDue()) {
            return false;
        }
        long before = participant.work();
        roundingBudget.book(before, rounding.round(point), "rounding");
        return true;
    }

    /** Dives from the node's optimal LP if that is due. Returns whether it did, which moves the trail. */
    boolean dive(boolean atRoot) {
        boolean forced = atRoot && divingBudget.calls < (scope.exchange().limit() == null ? ROOT_DIVES : 1);
        if (!scope.usesHeuristic(Technique.DIVING) || !(forced || divingBudget.isDue())) {
            return false;
        }
        long before = participant.work();
        long allowed = Math.max(MIN_DIVE_WORK, atRoot ? before - divingBudget.spent : before / 4);
        LpBasis basis = relaxation.saveBasis();
        divingBudget.book(before, diving.dive(scope.exchange().incumbent(), allowed), "diving");
        if (basis != null) {
            relaxation.restoreBasis(basis);
        }
        return true;
    }

    private final class Budget {
        private final double share;
        private long spent;
        private int calls;
        private int successes;

        Budget(double share) {
            this.share = share;
        }

        boolean isDue() {
            double factor = (scope.exchange().limit() == null ? URGENCY : 1 + URGENCY * scope.exchange().degeneracy)
                    * (0.5 + 4.0 * (successes + 1) / (calls + 4));
            return (double) spent <= factor * share * (double) (participant.work() - spent);
        }

        void book(long workBefore, boolean @Nullable [] point, String finder) {
            spent += participant.work() - workBefore + 1;
            calls++;
            if (point != null) {
                scope.exchange().offer(point, finder);
                successes += participant.isOutdated() ? 1 : 0;
            }
            participant.effort.count("heuristics." + finder + "Work", participant.work() - workBefore);
        }
    }
}
