package org.pbcut.conflict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.pbcut.model.Weakening;
import org.pbcut.row.Effort;
import org.pbcut.row.MutableRow;

/**
 * Weakens only as far as needed (Mexi et al., Algorithm 2 and section 3.7): in the order
 * that the {@link Weakening} gives, until the cut leaves the resolvent violated.
 */
final class IterativeWeakening {
    /** In batches the cut is tried this often at most, so that a long reason does not cost its length squared. */
    private static final int MAX_TRIALS = 64;

    private final Resolvent resolvent;
    private final Weakening how;
    private final boolean batched;
    private final Effort effort;
    private final MutableRow trial = new MutableRow();
    private final IntArrayList candidates = new IntArrayList();

    IterativeWeakening(Resolvent resolvent, Weakening how, boolean batched, Effort effort) {
        this.how = how;
        this.resolvent = resolvent;
        this.batched = batched;
        this.effort = effort;
    }

    /** Leaves the reason ready for its last cut, and returns how many literals it weakened. */
    int weaken(Reduction reduction, MutableRow reason, int pivot) {
        listCandidates(reduction, reason, pivot);
        int stride = batched ? 1 + candidates.size() / MAX_TRIALS : 1;
        int weakened = 0;
        for (int goal = batched ? 0 : 1; ; goal += stride) {
            for (; weakened < Math.min(goal, candidates.size()); weakened++) {
                reason.weaken(candidates.getInt(weakened));
            }
            reduction.cut(trial.set(reason), pivot, resolvent);
            effort.charge(3L * reason.size());
            if (weakened == candidates.size() || resolvent.staysViolated(trial, pivot)) {
                return weakened;
            }
            if (!batched && reduction.isLossless()) {
                reason.set(trial);
            }
        }
    }

    private void listCandidates(Reduction reduction, MutableRow reason, int pivot) {
        candidates.clear();
        for (int term = reason.size() - 1; term >= 0; term--) {
            if (Reduction.isCandidate(reduction, reason, term, pivot, resolvent)) {
                candidates.add(term);
            }
        }
        IntArrays.mergeSort(candidates.elements(), 0, candidates.size(), (a, b) -> {
            int byState = Boolean.compare(resolvent.isTrue(reason.literal(a)), resolvent.isTrue(reason.literal(b)));
            int bySize = Long.compare(reason.coefficient(a), reason.coefficient(b));
            int order = switch (how) {
                case ALL, ITERATIVE -> byState != 0 ? byState : bySize;
                case RISING -> bySize != 0 ? bySize : byState;
                case FALLING -> bySize != 0 ? -bySize : byState;
            };
            return order != 0 ? order : Integer.compare(reason.literal(b), reason.literal(a));
        });
    }
}
