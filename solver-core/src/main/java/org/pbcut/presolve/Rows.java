package org.pbcut.presolve;

import org.pbcut.row.Integers;
import org.pbcut.row.Row;

/** Facts about single rows that several techniques need. */
final class Rows {
    private Rows() {}

    static long commonDivisor(Row row) {
        long divisor = 0;
        for (int term = row.size() - 1; term >= 0 && divisor != 1; term--) {
            divisor = Integers.gcd(divisor, row.coefficient(term));
        }
        return divisor;
    }
}
