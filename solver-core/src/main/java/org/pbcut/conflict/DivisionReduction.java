package org.pbcut.conflict;

import java.util.function.IntPredicate;
import org.pbcut.row.MutableRow;

/**
 * Division of a reason (Mexi et al., section 3.4).
 *
 * <p>Weakens the non-false literals whose coefficient the pivot's does not divide, then divides by the pivot's
 * coefficient, rounding up. The pivot ends at 1, which keeps the resolvent's coefficients small.
 */
final class DivisionReduction implements Reduction {
    @Override
    public boolean weakens(long coefficient, long pivotCoefficient) {
        return coefficient % pivotCoefficient != 0;
    }

    @Override
    public void cut(MutableRow reason, int pivot, IntPredicate isFalse) {
        reason.divide(reason.coefficient(pivot));
    }
}
