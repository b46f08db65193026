package org.pbcut.cuts;

import java.util.ArrayList;
import java.util.List;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * The short clauses of a problem as a graph on literals. A literal whose negation is in none of them is an
 * <em>excuse</em>; a clause of two other literals {@code a} and {@code b} and at most one excuse gives the arcs {@code
 * ~a -> b} and {@code ~b -> a}, which hold unless the excuse does.
 */
final class SoftImplications {
    private static final int MAX_CLAUSE_SIZE = 3;

    private final boolean[] occurs;
    private final int[] firstArcs;
    private final int[] heads;
    private final int[] excuses;
    private final Row[] clauses;
    private boolean hasExcuses;

    SoftImplications(int variableCount, List<Row> rows) {
        occurs = new boolean[2 * variableCount];
        List<Row> edges = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() <= MAX_CLAUSE_SIZE && row.degree() == 1 && row.largest() == 1) {
                edges.add(row);
                for (int term = 0; term < row.size(); term++) {
                    occurs[row.literal(term)] = true;
                }
            }
        }
        firstArcs = new int[occurs.length + 1];
        int[] parts = new int[MAX_CLAUSE_SIZE];
        for (Row edge : edges) {
            if (split(edge, parts)) {
                firstArcs[Literals.not(parts[0])]++;
                firstArcs[Literals.not(parts[1])]++;
            }
        }
        for (int literal = 0; literal < occurs.length; literal++) {
            firstArcs[literal + 1] += firstArcs[literal];
        }
        heads = new int[firstArcs[occurs.length]];
        excuses = new int[heads.length];
        clauses = new Row[heads.length];
        for (Row edge : edges) {
            if (split(edge, parts)) {
                hasExcuses |= parts[2] != Literals.NONE;
                for (int end = 0; end < 2; end++) {
                    int arc = --firstArcs[Literals.not(parts[end])];
                    heads[arc] = parts[1 - end];
                    excuses[arc] = parts[2];
                    clauses[arc] = edge;
                }
            }
        }
    }

    /** Writes a clause's two ends and its excuse, and returns whether it has that form. */
    private boolean split(Row clause, int[] parts) {
        int ends = 0;
        int excuse = Literals.NONE;
        for (int term = 0; term < clause.size(); term++) {
            if (occurs[Literals.not(clause.literal(term))]) {
                parts[ends++] = clause.literal(term);
            } else {
                excuse = clause.literal(term);
            }
        }
        parts[2] = excuse;
        return ends == 2;
    }

    boolean hasExcuses() {
        return hasExcuses;
    }

    /** The arcs of a literal run from here to the first arc of the next literal. */
    int firstArc(int literal) {
        return firstArcs[literal];
    }

    int head(int arc) {
        return heads[arc];
    }

    /** The arc's excuse, or {@link Literals#NONE}. */
    int excuse(int arc) {
        return excuses[arc];
    }

    Row clause(int arc) {
        return clauses[arc];
    }
}
