package org.pbcut.conflict;

import java.util.function.IntPredicate;
import org.pbcut.row.MutableRow;

/**
 * Mixed integer rounding of a reason with its non-false literals complemented.
 *
 * <p>Complementing takes the place of weakening, so those literals keep part of their weight. Never weaker than
 * {@link MirReduction}, at the price of longer rows.
 */
final class CmirReduction implements Reduction {
    @Override
    public boolean weakens(long coefficient, long pivotCoefficient) {
        return false;
    }

    @Override
    public void cut(MutableRow reason, int pivot, IntPredicate isFalse) {
        int pivotLiteral = reason.literal(pivot);
        reason.mixedIntegerRound(
                reason.coefficient(pivot), literal -> literal != pivotLiteral && !isFalse.test(literal));
    }
}
