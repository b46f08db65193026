package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A column that is 0 or within its bounds. The bounds are widened to take in 0, and an indicator row keeps the column
 * out of the gap.
 *
 * @param nearest the end of the declared range that is nearer to 0
 */
record SemiContinuous(DraftColumn column, BigDecimal nearest) {
    /** Widens the bounds of all such columns, and returns those that have a gap. */
    static List<SemiContinuous> widen(Draft draft) {
        List<SemiContinuous> gapped = new ArrayList<>();
        for (DraftColumn column : draft.columns.inOrder()) {
            if (column.semiContinuous) {
                BigDecimal nearest = widen(column);
                if (nearest.abs().compareTo(column.integer ? BigDecimal.ONE : BigDecimal.ZERO) > 0) {
                    gapped.add(new SemiContinuous(column, nearest));
                }
            }
        }
        return gapped;
    }

    private static BigDecimal widen(DraftColumn column) {
        column.roundInward();
        if (column.isCrossed()) {
            column.lower = BigDecimal.ZERO;
            column.upper = BigDecimal.ZERO;
        }
        BigDecimal only = column.fixedValue();
        if (only != null && only.compareTo(BigDecimal.ONE) == 0) {
            column.integer = true;
            column.reliedOn = true;
        }
        BigDecimal nearest = BigDecimal.ZERO;
        if (column.lower != null && column.lower.signum() > 0) {
            nearest = column.lower;
            column.lower = BigDecimal.ZERO;
        } else if (column.upper != null && column.upper.signum() < 0) {
            nearest = column.upper;
            column.upper = BigDecimal.ZERO;
        }
        return nearest;
    }

    /** The column's bounds must be final. */
    DraftRow row(Draft draft) {
        DraftRow row = new DraftRow("semi_" + column.name, column.line);
        row.add(BigDecimal.ONE, column);
        row.lower = nearest.signum() > 0 ? nearest : null;
        row.upper = nearest.signum() < 0 ? nearest : null;
        BigDecimal fixed = column.fixedValue();
        if (fixed == null || fixed.signum() == 0) {
            row.indicator = draft.helpers.nonzero(column);
            row.indicatorValue = true;
        } else {
            column.reliedOn = true;
        }
        return row;
    }
}
