package org.pbcut.lp.simplex;

import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/** The leaving position's row of the tableau, over the variables that can enter. */
final class PivotRow {
    private static final double NEGLIGIBLE = 1e-13;

    int[] variable = new int[0];

    /** Each entry times its variable's direction and the sign that was asked for. */
    double[] rate = new double[0];

    int count;

    private final Variables variables;
    private final WorkCounter work;

    PivotRow(Variables variables, WorkCounter work) {
        this.variables = variables;
        this.work = work;
    }

    /** Computes the row from the leaving position's row of the basis inverse. */
    void compute(PricingRows pricing, SparseVector inverseRow, double sign) {
        pricing.sweepIfWorthwhile();
        pricing.multiply(inverseRow);
        int size = Math.min(pricing.supportCount, pricing.listedCount) + inverseRow.count + 1;
        variable = Buffers.grow(variable, size);
        rate = Buffers.grow(rate, size);
        packColumns(pricing, sign);
        packSlacks(inverseRow, sign);
        work.units += 2L * (pricing.supportCount + inverseRow.count);
    }

    private void packColumns(PricingRows pricing, double sign) {
        int[] support = pricing.support;
        double[] product = pricing.product;
        byte[] direction = variables.direction;
        int packed = 0;
        for (int k = 0; k < pricing.supportCount; k++) {
            int column = support[k];
            packed = pack(packed, column, sign * product[column] * direction[column]);
            product[column] = 0;
        }
        count = packed;
    }

    private void packSlacks(SparseVector inverseRow, double sign) {
        int packed = count;
        for (int k = 0; k < inverseRow.count; k++) {
            int row = inverseRow.index[k];
            int slack = variables.columnCount + row;
            packed = pack(packed, slack, sign * inverseRow.values[row] * variables.direction[slack]);
        }
        count = packed;
    }

    /** Keeps an entry unless it is negligible, without a branch since none could be predicted. */
    private int pack(int packed, int entryVariable, double entryRate) {
        variable[packed] = entryVariable;
        rate[packed] = entryRate;
        return packed + (int) (Double.doubleToRawLongBits(NEGLIGIBLE - Math.abs(entryRate)) >>> (Long.SIZE - 1));
    }

    /** The rate of one variable, or zero if it has no entry. */
    double rateOf(int wanted) {
        work.addBulk(count);
        for (int k = 0; k < count; k++) {
            if (variable[k] == wanted) {
                return rate[k];
            }
        }
        return 0;
    }
}
