package org.pbcut.cuts;

import it.unimi.dsi.fastutil.HashCommon;
import org.pbcut.row.Row;

/** A valid row in the pool, with what selection needs to know of it. */
final class Cut {
    final Row row;
    /** The statistic that counts it when it enters the LP. */
    final String counter;

    final double norm;
    /** Equal for rows that differ in their degree only. */
    final long hash;

    /** The rounds in a row that it has spent outside the LP. */
    int age;

    double score;

    Cut(Row row, String counter) {
        this.row = row;
        this.counter = counter;
        double squares = 0;
        long sum = 0;
        for (int term = 0; term < row.size(); term++) {
            squares += (double) row.coefficient(term) * row.coefficient(term);
            sum += HashCommon.murmurHash3(HashCommon.mix(row.coefficient(term)) + row.literal(term));
        }
        norm = Math.max(1, Math.sqrt(squares));
        hash = sum;
    }
}
