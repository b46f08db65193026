package org.pbcut.io.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.CountingInput;
import org.pbcut.rounded.RoundedRow;

/**
 * Narrows the columns that their own bounds do not make 0-1, by what single rows imply.
 *
 * <p>This is activity-based bound propagation in exact arithmetic. Every derived bound holds for all solutions, so the
 * model stays the same, as long as rows with fractions are held to the given tolerance or a smaller one. Rows are
 * visited a bounded number of times: two rows can lower each other's bounds for ever.
 */
final class ImpliedBounds {
    private static final int VISITS_PER_ROW = 20;
    /** Bounds that keep growing in digits lead nowhere. */
    private static final int LONGEST_BOUND = 40;

    private final Draft draft;
    private final List<List<Integer>> rowsOfColumn = new ArrayList<>();
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();
    private final int[] wakings;
    private final BigDecimal tolerance;
    private final boolean[] queued;
    private final int[] visits;

    private Set<DraftColumn> narrowed = new LinkedHashSet<>();
    private boolean usedTolerance;

    private ImpliedBounds(Draft draft, BigDecimal tolerance) {
        this.tolerance = tolerance;
        wakings = new int[draft.columns.inOrder().size()];
        this.draft = draft;
        queued = new boolean[draft.rows.size()];
        visits = new int[draft.rows.size()];
    }

    /** Returns whether the tolerance had a part in any bound. */
    static boolean derive(Draft draft, BigDecimal tolerance) throws IOException {
        ImpliedBounds bounds = new ImpliedBounds(draft, tolerance);
        bounds.run();
        return bounds.usedTolerance;
    }

    /**
     * A quick test that is false only if some column would surely stay neither binary nor fixed: no row can narrow it,
     * or none can close an open end of it.
     */
    static boolean maySettle(Draft draft) {
        boolean[] fromAbove = new boolean[draft.columns.inOrder().size()];
        boolean[] fromBelow = new boolean[fromAbove.length];
        for (DraftRow row : draft.rows) {
            for (int term = 0; term < row.size && row.isPlain(); term++) {
                int column = row.columns[term];
                if (draft.column(column).integer || boundsExactly(row)) {
                    boolean positive = row.coefficients[term].signum() > 0;
                    fromAbove[column] |= (positive ? row.upper : row.lower) != null;
                    fromBelow[column] |= (positive ? row.lower : row.upper) != null;
                }
            }
        }
        for (DraftColumn column : draft.columns.inOrder()) {
            boolean above = fromAbove[column.index];
            boolean below = fromBelow[column.index];
            boolean staysOpen = (column.upper == null && !above) || (column.lower == null && !below);
            if (staysOpen || !(above || below || column.isSettled())) {
                return false;
            }
        }
        return true;
    }

    /** Only such a row narrows a continuous column. */
    private static boolean boundsExactly(DraftRow row) {
        return row.size == 1 && row.coefficients[0].abs().compareTo(BigDecimal.ONE) == 0;
    }

    private void run() throws IOException {
        for (DraftColumn column : draft.columns.inOrder()) {
            rowsOfColumn.add(column.isSettled() ? List.of() : new ArrayList<>());
        }
        for (int index = 0; index < draft.rows.size(); index++) {
            CountingInput.stopIfInterrupted();
            DraftRow row = draft.rows.get(index);
            for (int term = 0; term < row.size && row.isPlain(); term++) {
                DraftColumn column = draft.column(row.columns[term]);
                if (!column.isSettled()) {
                    rowsOfColumn.get(column.index).add(index);
                    enqueue(index);
                }
            }
        }
        while (!queue.isEmpty()) {
            CountingInput.stopIfInterrupted();
            int index = queue.remove();
            queued[index] = false;
            DraftRow row = draft.rows.get(index);
            RoundedRow meant = new RoundedRow(row.size, term -> row.coefficients[term], row.lower, row.upper);
            propagate(row, meant, 1);
            propagate(row, meant, -1);
            if (queue.isEmpty()) {
                wakeRows();
            }
        }
    }

    /** Waiting until the queue is empty keeps a long column from being scanned once for each of its rows. */
    private void wakeRows() {
        for (DraftColumn column : narrowed) {
            if (wakings[column.index]++ < VISITS_PER_ROW || column.isSettled()) {
                rowsOfColumn.get(column.index).forEach(this::enqueue);
            }
        }
        // Clearing it would cost its largest size each time.
        narrowed = new LinkedHashSet<>();
    }

    private void enqueue(int row) {
        if (!queued[row] && visits[row] < VISITS_PER_ROW) {
            queued[row] = true;
            visits[row]++;
            queue.add(row);
        }
    }

    /** Propagates the upper side for a positive direction, and else the lower. */
    private void propagate(DraftRow row, RoundedRow meant, int direction) {
        BigDecimal room = meant.easedSide(-direction, BigDecimal.ZERO);
        int unboundedTerm = -1;
        for (int term = 0; term < row.size && room != null; term++) {
            BigDecimal easiest = easiestTerm(row, meant, term, direction);
            if (easiest != null) {
                room = room.subtract(easiest);
            } else if (unboundedTerm >= 0) {
                return;
            } else {
                unboundedTerm = term;
            }
        }
        BigDecimal unit = unitOfTolerance(row).multiply(meant.factor());
        BigDecimal allowance = unit.multiply(tolerance).multiply(BigDecimal.valueOf(direction));
        for (int term = 0; term < row.size && room != null; term++) {
            DraftColumn column = draft.column(row.columns[term]);
            int sign = row.coefficients[term].signum();
            if (column.isSettled() || sign == 0 || (unboundedTerm >= 0 && term != unboundedTerm)) {
                continue;
            }
            boolean isUpper = sign == direction;
            if (column.integer) {
                BigDecimal own = easiestTerm(row, meant, term, direction);
                BigDecimal limit = (own == null ? room : room.add(own)).add(allowance);
                BigDecimal coefficient = meant.coefficient(term, -direction * sign * limit.signum());
                BigDecimal bound = limit.divide(coefficient, 0, isUpper ? RoundingMode.FLOOR : RoundingMode.CEILING);
                usedTolerance |= narrow(column, bound, isUpper) && unit.signum() > 0;
            } else if (boundsExactly(row)) {
                BigDecimal side = Objects.requireNonNull(direction > 0 ? row.upper : row.lower);
                narrow(column, sign > 0 ? side : side.negate(), isUpper);
            }
        }
    }

    /** The term where it leaves the most room, or null if it can leave any. */
    private @Nullable BigDecimal easiestTerm(DraftRow row, RoundedRow meant, int term, int direction) {
        int sign = row.coefficients[term].signum();
        DraftColumn column = draft.column(row.columns[term]);
        BigDecimal bound = sign == 0 ? BigDecimal.ZERO : sign == direction ? column.lower : column.upper;
        return bound == null ? null : meant.fixedTerm(term, -direction, bound);
    }

    /** What a solution may miss the row by, for each unit of tolerance. */
    private static BigDecimal unitOfTolerance(DraftRow row) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int term = 0; term < row.size; term++) {
            largest = largest.max(row.coefficients[term].abs());
        }
        return row.isIntegral() ? BigDecimal.ZERO : largest.min(BigDecimal.ONE);
    }

    /** A bound past the opposite one stops there: the column is then fixed, and the row shows the infeasibility. */
    private boolean narrow(DraftColumn column, BigDecimal bound, boolean isUpper) {
        if (bound.precision() > LONGEST_BOUND) {
            return false;
        }
        if (isUpper && (column.upper == null || bound.compareTo(column.upper) < 0)) {
            column.upper = column.lower == null ? bound : bound.max(column.lower);
        } else if (!isUpper && (column.lower == null || bound.compareTo(column.lower) > 0)) {
            column.lower = column.upper == null ? bound : bound.min(column.upper);
        } else {
            return false;
        }
        narrowed.add(column);
        return true;
    }
}
