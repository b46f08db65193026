package org.pbcut.presolve;

import java.util.function.IntUnaryOperator;
import org.pbcut.row.Integers;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/** Small helpers that several techniques need. */
final class Rows {
    private Rows() {}

    static long commonDivisor(Row row) {
        long divisor = 0;
        for (int term = row.size() - 1; term >= 0 && divisor != 1; term--) {
            divisor = Integers.gcd(divisor, row.coefficient(term));
        }
        return divisor;
    }

    /** Collects a row with each literal replaced by its image, which may be a constant of {@link Presolved}. */
    static WideRow.Builder substitute(WideRow row, IntUnaryOperator images) {
        WideRow.Builder builder =
                new WideRow.Builder().named(row.relaxation().name()).addDegree(row.degree());
        for (int term = 0; term < row.size(); term++) {
            int image = images.applyAsInt(row.literal(term));
            if (image >= 0) {
                builder.addTerm(row.coefficient(term), image);
            } else if (image != Presolved.FALSE) {
                builder.addDegree(row.coefficient(term).negate());
            }
        }
        return builder;
    }

    /** The last coefficient of a row that has terms. */
    static long smallest(Row row) {
        return row.coefficient(row.size() - 1);
    }

    /** One of 64 bits, picked by a hash of the number. The union of a set's bits rules out most subset tests. */
    static long signatureBit(int number) {
        long goldenRatio = 0x9E3779B97F4A7C15L;
        return 1L << ((number * goldenRatio) >>> 58);
    }

    /** A key that sorts by falling non-negative rank, then by rising index. Casting it to int gives the index. */
    static long fallingKey(long rank, int index) {
        return ((Integer.MAX_VALUE - Math.min(rank, Integer.MAX_VALUE)) << Integer.SIZE) | index;
    }
}
