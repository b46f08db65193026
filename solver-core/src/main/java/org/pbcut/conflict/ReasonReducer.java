package org.pbcut.conflict;

import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.model.Weakening;
import org.pbcut.row.Effort;
import org.pbcut.row.MutableRow;
import org.pbcut.trace.Stage;

/**
 * The step {@code reduce} of Algorithm 1: changes a reason so that its resolvent stays violated. A reason is reduced
 * only if the plain sum would not be, or if its coefficients are too large. A {@link Reduction} says how.
 */
final class ReasonReducer {
    private final Resolvent resolvent;
    private final Settings settings;
    private final Inspector inspector;
    private final ConflictCounts counts;
    private final Effort effort;
    private final Reduction reduction;
    private final Reduction fallback = new ClausalReduction();
    private final @Nullable IterativeWeakening iterative;
    private final @Nullable AdaptiveChoice adaptive;

    ReasonReducer(
            Resolvent resolvent,
            Settings settings,
            AnalysisSwitches additions,
            ConflictCounts counts,
            Inspector inspector,
            Effort effort) {
        this.settings = settings;
        this.inspector = inspector;
        this.resolvent = resolvent;
        this.counts = counts;
        this.effort = effort;
        boolean adapts = settings.conflictAnalysis() == ConflictAnalysis.ADAPTIVE;
        reduction = adapts ? fallback : Reduction.of(settings.conflictAnalysis());
        iterative = settings.weakening() != Weakening.ALL
                ? new IterativeWeakening(resolvent, settings.weakening(), additions.batchedWeakening(), effort)
                : null;
        adaptive = adapts ? new AdaptiveChoice(settings.adaptiveRule(), this::tryOut, resolvent, effort) : null;
    }

    void reduce(MutableRow reason, int pivotLiteral) {
        int pivot = reason.find(pivotLiteral);
        boolean small = reason.total() <= Resolvent.MAX_TOTAL;
        // A reason that propagated a literal of coefficient 1 has no slack.
        if ((small && reason.coefficient(pivot) == 1) || resolvent.staysViolated(reason, pivot)) {
            return;
        }
        inspector.notePlainSum(resolvent, reason, pivot);
        int weakenable = 0;
        for (int term = 0; term < reason.size(); term++) {
            weakenable += term == pivot || resolvent.test(reason.literal(term)) ? 0 : 1;
        }
        Reduction chosen = adaptive == null ? reduction : adaptive.choose(reason, pivotLiteral);
        int weakened = weaken(chosen, reason, pivot);
        inspector.note(Stage.WEAKENED, reason);
        cut(chosen, reason, pivot);
        inspector.note(Stage.CUT, reason);
        keepSmall(reason, pivotLiteral);
        inspector.note(Stage.NARROWED, reason);
        effort.count("reasons.reduced", 1);
        counts.weakenable += weakenable;
        counts.weakened += weakened;
        if (iterative != null && small && weakenable > 0) {
            counts.measured++;
            counts.neededShares += (double) weakened / weakenable;
        }
    }

    private void tryOut(Reduction candidate, MutableRow reason, int pivotLiteral) {
        int pivot = reason.find(pivotLiteral);
        weaken(candidate, reason, pivot);
        cut(candidate, reason, pivot);
        keepSmall(reason, pivotLiteral);
    }

    private int weaken(Reduction chosen, MutableRow reason, int pivot) {
        return iterative == null
                ? Reduction.weakenAll(chosen, reason, pivot, resolvent)
                : iterative.weaken(chosen, reason, pivot);
    }

    private void cut(Reduction chosen, MutableRow reason, int pivot) {
        int size = reason.size();
        chosen.cut(reason, pivot, resolvent);
        effort.charge(4L * size);
        if (reason.size() != size || reason.coefficient(pivot) <= 0) {
            throw failure("drops the pivot or removes terms; leave other terms at zero instead");
        }
    }

    /** For a reduction that does not keep to {@link Reduction#cut}. */
    IllegalStateException failure(String what) {
        return new IllegalStateException("the reduction " + settings.conflictAnalysis() + ", under the weakening "
                + settings.weakening() + ", " + what
                + ". Once every literal that it weakens is gone, its cut has to leave the reason no slack");
    }

    private void keepSmall(MutableRow reason, int pivotLiteral) {
        reason.compact();
        if (reason.total() > Resolvent.MAX_TOTAL && reason.normalize().total() > Resolvent.MAX_TOTAL) {
            narrow(reason, reason.find(pivotLiteral));
        }
    }

    /** Makes a reason without slack small enough. Where the pivot would not survive division, the clause has to do. */
    private void narrow(MutableRow reason, int pivot) {
        long divisor = Resolvent.narrowingDivisor(reason.total());
        if (reason.coefficient(pivot) >= divisor) {
            reason.narrow(divisor, resolvent);
        } else {
            Reduction.weakenAll(fallback, reason, pivot, resolvent);
            fallback.cut(reason, pivot, resolvent);
        }
        reason.normalize();
    }
}
