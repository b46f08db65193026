package org.pbcut.conflict;

import java.util.function.IntPredicate;
import org.pbcut.row.MutableRow;

/**
 * The clause of a reason: the pivot or one of the false literals (Mexi et al., section 3.1).
 *
 * <p>The weakest reduction. The others fall back on it when their coefficients grow too large.
 */
final class ClausalReduction implements Reduction {
    @Override
    public boolean weakens(long coefficient, long pivotCoefficient) {
        return true;
    }

    @Override
    public void cut(MutableRow reason, int pivot, IntPredicate isFalse) {
        reason.saturate();
        reason.divide(reason.degree());
    }
}
