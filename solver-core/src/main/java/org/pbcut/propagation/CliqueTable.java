package org.pbcut.propagation;

import java.util.ArrayList;
import java.util.List;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/** Sets of literals of which at most one is true, read off single rows and indexed by literal. Immutable. */
public final class CliqueTable {
    /** The table holds at most this many times the terms of its rows. */
    private static final int SIZE_FACTOR = 2;

    private final int[][] cliques;
    private final int[][] byLiteral;
    private final List<Row> sources = new ArrayList<>();

    public CliqueTable(int variableCount, List<Row> rows) {
        List<int[]> found = new ArrayList<>();
        for (Row row : rows) {
            extract(row, found);
            while (sources.size() < found.size()) {
                sources.add(row);
            }
        }
        cliques = found.toArray(new int[0][]);
        int[] counts = new int[2 * variableCount];
        for (int[] clique : cliques) {
            for (int literal : clique) {
                counts[literal]++;
            }
        }
        byLiteral = new int[counts.length][];
        for (int literal = 0; literal < counts.length; literal++) {
            byLiteral[literal] = new int[counts[literal]];
        }
        for (int clique = cliques.length - 1; clique >= 0; clique--) {
            for (int literal : cliques[clique]) {
                byLiteral[literal][--counts[literal]] = clique;
            }
        }
    }

    /** Two literals cannot both be false if they outweigh the row's spare weight. */
    private static void extract(Row row, List<int[]> found) {
        int heavy = 1;
        while (heavy < row.size() && row.coefficient(heavy - 1) + row.coefficient(heavy) > row.spare()) {
            heavy++;
        }
        if (heavy < 2) {
            return;
        }
        found.add(negatedPrefixAnd(row, heavy - 1, heavy - 1));
        int room = SIZE_FACTOR * row.size() - heavy;
        int partners = heavy - 1;
        for (int term = heavy; term < row.size(); term++) {
            while (partners > 0 && row.coefficient(partners - 1) + row.coefficient(term) <= row.spare()) {
                partners--;
            }
            room -= partners + 1;
            if (partners == 0 || room < 0) {
                return;
            }
            found.add(negatedPrefixAnd(row, partners, term));
        }
    }

    private static int[] negatedPrefixAnd(Row row, int prefix, int last) {
        int[] clique = new int[prefix + 1];
        for (int term = 0; term < prefix; term++) {
            clique[term] = Literals.not(row.literal(term));
        }
        clique[prefix] = Literals.not(row.literal(last));
        return clique;
    }

    public int size() {
        return cliques.length;
    }

    /** The literals of a clique. The array is the table's own. */
    public int[] clique(int index) {
        return cliques[index];
    }

    /** The row that a clique was read off. */
    public Row source(int index) {
        return sources.get(index);
    }

    /** The cliques that hold a literal, in rising order. The array is the table's own. */
    public int[] cliquesOf(int literal) {
        return byLiteral[literal];
    }
}
