package org.pbcut.io.draft;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;

/**
 * Looks again at the sides of 1e20 or more that a reader took as no limit. Bounds come after the rows in a file, so
 * only now is it known whether a row could reach such a side.
 *
 * <p>A column without a bound could reach any. But 1e20 itself, and 1e30 and more, are how tools spell infinity, and a
 * model that has them is meant to be open there.
 */
public final class HugeSides {
    public static final String KEPT = "has a side of 1e20 or more: it is kept (other solvers take it as no limit)";

    private static final String DROPPED =
            "has a side or range of 1e20 or more, which MPS takes as no limit; LP and OPB keep such numbers";
    private static final BigDecimal LEAST_INFINITY = BigDecimal.valueOf(1, -20);
    private static final BigDecimal USUAL_INFINITY = BigDecimal.valueOf(1, -30);

    private HugeSides() {}

    /** The row's terms and the columns' bounds must be final. */
    static void judge(DraftRow row, Draft draft) {
        boolean lower = row.lower == null && isReached(row.hugeLower, row, draft);
        boolean upper = row.upper == null && isReached(row.hugeUpper, row, draft);
        if (lower || upper) {
            draft.warn(row, draft.keepsHugeSides ? KEPT : DROPPED);
        }
        if (draft.keepsHugeSides) {
            row.lower = lower ? row.hugeLower : row.lower;
            row.upper = upper ? row.hugeUpper : row.upper;
        }
    }

    private static boolean isReached(@Nullable BigDecimal side, DraftRow row, Draft draft) {
        if (side == null || Decimals.isInfinite(side)) {
            return false;
        }
        BigDecimal size = side.abs();
        BigDecimal reach = BigDecimal.ZERO;
        boolean open = false;
        for (int term = 0; term < row.size; term++) {
            DraftColumn column = draft.column(row.columns[term]);
            BigDecimal coefficient = row.coefficients[term].abs();
            open |= coefficient.signum() != 0 && (column.lower == null || column.upper == null);
            reach = reach.add(coefficient.multiply(magnitude(column.lower).max(magnitude(column.upper))));
        }
        boolean spellsInfinity = size.compareTo(LEAST_INFINITY) == 0 || size.compareTo(USUAL_INFINITY) >= 0;
        return reach.compareTo(size) > 0 || (open && !spellsInfinity);
    }

    private static BigDecimal magnitude(@Nullable BigDecimal bound) {
        return bound == null ? BigDecimal.ONE : bound.abs();
    }
}
