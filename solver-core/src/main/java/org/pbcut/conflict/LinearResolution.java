package org.pbcut.conflict;

import org.pbcut.propagation.Reasons;
import org.pbcut.row.MutableRow;

/**
 * Pseudo-Boolean conflict analysis to the first unique implication point: Algorithm 1 of Mexi, Berthold, Gleixner and
 * Nordström. {@link Analyzer} has what pbcut adds before and after it.
 */
final class LinearResolution {
    /** Hears of each step, and may abandon the analysis by throwing. The resolvent is valid and violated then. */
    interface Listener {
        void started(MutableRow conflict);

        void resolving();

        void found(int literal);

        void reduced(int literal, MutableRow reason);

        void resolved();
    }

    /** The paper's learned constraint, with its partial assignment. */
    private final Resolvent learned;

    private final Reasons reasons;
    private final ReasonReducer reducer;
    private final Listener listener;
    private final MutableRow reason = new MutableRow();

    LinearResolution(Resolvent learned, Reasons reasons, ReasonReducer reducer, Listener listener) {
        this.learned = learned;
        this.reasons = reasons;
        this.reducer = reducer;
        this.listener = listener;
    }

    /** Leaves the resolvent asserting or a contradiction, starting from a violated row without root literals. */
    void analyze(MutableRow conflict) {
        start(conflict);
        while (!learned.isAsserting() && !learned.isContradiction()) {
            int literal = learned.removeLastAssigned();
            if (learned.dependsOn(literal)) {
                findReason(literal);
                reduceReason(literal);
                resolve(literal);
            }
        }
    }

    private void start(MutableRow conflict) {
        learned.start(conflict);
        listener.started(conflict);
    }

    private void findReason(int literal) {

        listener.resolving();
        reasons.loadReason(literal, reason);
        reasons.noteResolved(literal);
        reasons.removeFixed(reason);
        listener.found(literal);
    }

    private void reduceReason(int literal) {
        reducer.reduce(reason, literal);
        listener.reduced(literal, reason);
    }

    private void resolve(int literal) {
        if (!learned.resolve(reason, literal)) {
            throw reducer.failure("leaves a resolvent that is not violated");
        }
        listener.resolved();
    }
}
