package org.pbcut.row;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** Finds the pairs of rows that are the two sides of one equality or range. */
public final class Opposites {
    /** Stands for the partner of a row that has none. */
    public static final int NONE = -1;

    private Opposites() {}

    /** For each row, the index of the row with the same coefficients on the negated literals, or {@link #NONE}. */
    public static int[] pair(List<Row> rows, int variableCount) {
        int[] partners = new int[rows.size()];
        Arrays.fill(partners, NONE);
        long[] coefficients = new long[2 * variableCount];
        Long2IntOpenHashMap unpaired = new Long2IntOpenHashMap(rows.size());
        unpaired.defaultReturnValue(NONE);
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            int other = unpaired.remove(hash(row, true));
            if (other != NONE && areOpposite(row, rows.get(other), coefficients)) {
                partners[index] = other;
                partners[other] = index;
            } else {
                unpaired.put(hash(row, false), index);
            }
        }
        return partners;
    }

    private static long hash(Row row, boolean negated) {
        long hash = 0;
        for (int term = 0; term < row.size(); term++) {
            int literal = negated ? Literals.not(row.literal(term)) : row.literal(term);
            hash += HashCommon.murmurHash3(HashCommon.mix(row.coefficient(term)) + literal);
        }
        return hash;
    }

    private static boolean areOpposite(Row row, Row other, long[] coefficients) {
        for (int term = 0; term < row.size(); term++) {
            coefficients[Literals.not(row.literal(term))] = row.coefficient(term);
        }
        boolean opposite = row.size() == other.size();
        for (int term = 0; term < other.size(); term++) {
            opposite &= coefficients[other.literal(term)] == other.coefficient(term);
        }
        for (int term = 0; term < row.size(); term++) {
            coefficients[Literals.not(row.literal(term))] = 0;
        }
        return opposite;
    }
}
