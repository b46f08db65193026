package org.pbcut.lp.ojalgo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.lp.LpBasis;

/**
 * Where the last run ended, and the next one starts: the basic columns and the point here, the tight rows and their
 * multipliers in each {@link GivenRow}. It outlives ojAlgo's solvers. As a start it is only a guess, and need not be square.
 */
final class WarmStart {
    /** A copy of a basis, without the columns that are non-basic at zero. */
    static final class Saved implements LpBasis {
        private final int[] columns;
        private final double[] values;
        private final boolean[] basic;
        private final List<GivenRow> tightRows;
        private final double[] duals;

        Saved(WarmStart basis) {
            columns = IntStream.range(0, basis.point.length)
                    .filter(j -> basis.basic[j] || basis.point[j] != 0)
                    .toArray();
            values = new double[columns.length];
            basic = new boolean[columns.length];
            for (int k = 0; k < columns.length; k++) {
                values[k] = basis.point[columns[k]];
                basic[k] = basis.basic[columns[k]];
            }
            tightRows = basis.lp.rows.stream().filter(row -> row.tight).toList();
            duals = tightRows.stream().mapToDouble(row -> row.dual).toArray();
        }

        @Override
        public long bytes() {
            return 140 + 13L * columns.length + 12L * duals.length;
        }
    }

    final boolean[] basic;
    final double[] point;

    private final Lp lp;

    WarmStart(Lp lp) {
        this.lp = lp;
        basic = new boolean[lp.columnCount()];
        point = new double[lp.columnCount()];
    }

    /** Goes back to the slack basis. */
    void clear() {
        Arrays.fill(basic, false);
        Arrays.fill(point, 0);
        for (GivenRow row : lp.rows) {
            row.tight = false;
            row.dual = 0;
        }
    }

    void restore(Saved saved) {
        clear();
        for (int k = 0; k < saved.columns.length; k++) {
            point[saved.columns[k]] = saved.values[k];
            basic[saved.columns[k]] = saved.basic[k];
        }
        for (int k = 0; k < saved.duals.length; k++) {
            GivenRow row = saved.tightRows.get(k);
            row.tight = true;
            row.dual = saved.duals[k];
        }
    }

    /** Writes the multiplier of each row, and zero for one that stands for an absent side. */
    void readDuals(double[] duals) {
        for (int i = 0; i < lp.rows.size(); i++) {
            GivenRow row = lp.rows.get(i);
            duals[i] = Double.isFinite(row.side(row.dual)) ? row.dual : 0;
        }
    }
}
