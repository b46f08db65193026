package org.pbcut.mixed.domain;

import java.util.List;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/** The rows of a mixed program that the 0-1 machinery can take as they are. */
public final class ZeroOneRows {
    private ZeroOneRows() {}

    /** Appends the sides of a row of binaries and small integers to the list. Returns false for any other row. */
    public static boolean convert(LinearRow row, int binaryCount, List<Row> target) {
        double total = 0;
        for (int term = 0; term < row.size() && row.integral; term++) {
            total += row.columns[term] < binaryCount ? Math.abs(row.values[term]) : LinearRow.EXACT;
        }
        if (!row.integral || total >= LinearRow.EXACT) {
            return false;
        }
        MutableRow draft = new MutableRow();
        for (int direction = 1; direction >= -1; direction -= 2) {
            if (row.side(direction) > Double.NEGATIVE_INFINITY) {
                draft.reset((long) row.side(direction)).named(row.name);
                for (int term = 0; term < row.size(); term++) {
                    draft.appendSigned(direction * (long) row.values[term], Literals.positive(row.columns[term]));
                }
                Row side = draft.normalize().toRow();
                if (!side.isTautology()) {
                    target.add(side);
                }
            }
        }
        return true;
    }

    /** A row over binaries, whose numbers are below {@link LinearRow#EXACT}, as one over columns. */
    public static LinearRow toLinear(Row row) {
        int[] columns = new int[row.size()];
        double[] values = new double[row.size()];
        long side = row.degree();
        for (int term = 0; term < row.size(); term++) {
            boolean positive = Literals.isPositive(row.literal(term));
            columns[term] = Literals.variable(row.literal(term));
            values[term] = (double) (positive ? row.coefficient(term) : -row.coefficient(term));
            side -= positive ? 0 : row.coefficient(term);
        }
        return LinearRow.atLeast(columns, values, (double) side, 0);
    }

    /** The same, marked as exact so that sums of it stay in integers. */
    public static LinearRow toExact(Row row) {
        LinearRow linear = toLinear(row);
        return LinearRow.ofIntegers(linear.columns, linear.values, linear.lower).named(row.name());
    }
}
