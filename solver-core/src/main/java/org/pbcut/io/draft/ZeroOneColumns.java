package org.pbcut.io.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether every column is binary or fixed, by its own bounds or by those that rows imply. If not, all columns
 * keep their own bounds.
 *
 * <p>What a row with fractions implies depends on the tolerance, which a user of the library may choose after reading.
 * So the bounds are derived at the widest power of ten that still leaves the model 0-1, and hold for all below it.
 */
final class ZeroOneColumns {
    private static final int POWERS_TRIED = 12;

    private final Draft draft;
    private final List<Declared> unsettled = new ArrayList<>();

    private record Declared(
            DraftColumn column,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper) {}

    ZeroOneColumns(Draft draft) {
        this.draft = draft;
        for (DraftColumn column : draft.columns.inOrder()) {
            BigDecimal lower = column.lower;
            BigDecimal upper = column.upper;
            column.roundInward();
            if (column.integer
                    && (isRoundedOutward(lower, column.lower, -1) || isRoundedOutward(upper, column.upper, 1))) {
                draft.warn(column, "has a bound that is an integer but for its rounding: it is taken as that");
            }
            if (!column.isSettled()) {
                unsettled.add(new Declared(column, column.lower, column.upper));
            }
        }
    }

    /** Returns the widest tolerance, at least the given one, for which the columns' bounds are then known to hold. */
    BigDecimal settle(BigDecimal tolerance) throws IOException {
        if (unsettled.isEmpty() || !ImpliedBounds.maySettle(draft)) {
            return BigDecimal.ONE;
        }
        boolean dependsOnTolerance = derive(tolerance);
        if (!allSettled()) {
            restore();
            return BigDecimal.ONE;
        }
        if (!dependsOnTolerance) {
            return BigDecimal.ONE;
        }
        for (int places = 0; places <= POWERS_TRIED; places++) {
            BigDecimal wider = BigDecimal.valueOf(1, places);
            if (wider.compareTo(tolerance) > 0) {
                derive(wider);
                if (allSettled()) {
                    return wider;
                }
            }
        }
        derive(tolerance);
        return tolerance;
    }

    private boolean derive(BigDecimal tolerance) throws IOException {
        restore();
        return ImpliedBounds.derive(draft, tolerance);
    }

    private void restore() {
        for (Declared declared : unsettled) {
            declared.column.lower = declared.lower;
            declared.column.upper = declared.upper;
        }
    }

    private boolean allSettled() {
        return unsettled.stream().allMatch(declared -> declared.column.isSettled());
    }

    private static boolean isRoundedOutward(@Nullable BigDecimal written, @Nullable BigDecimal taken, int direction) {
        return written != null && taken != null && taken.compareTo(written) == direction;
    }
}
