package org.pbcut.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/** What has become of each variable: it is still active, a constant, another's literal, or eliminated. */
final class VariableFates {
    /** By literal: itself if active, a constant of {@link Presolved}, or a literal of an earlier variable. */
    private final int[] images;

    private final List<Elimination> eliminations = new ArrayList<>();

    VariableFates(int variableCount) {
        images = IntStream.range(0, 2 * variableCount).toArray();
    }

    boolean isActive(int literal) {
        return images[literal] == literal;
    }

    /** The active literal that equals this one, or a constant of {@link Presolved}. */
    int resolve(int literal) {
        int root = root(literal);
        return images[root];
    }

    /** Follows equivalences to their end, halving the path. */
    private int root(int literal) {
        int root = literal;
        while (images[root] >= 0 && images[root] != root) {
            int next = images[images[root]] >= 0 ? images[images[root]] : images[root];
            images[root] = next;
            root = next;
        }
        return root;
    }

    void fix(int active) {
        images[active] = Presolved.TRUE;
        images[Literals.not(active)] = Presolved.FALSE;
    }

    void replace(int active, int earlier) {
        images[active] = earlier;
        images[Literals.not(active)] = Literals.not(earlier);
    }

    /** Removes a literal that is to be true just when one of the rows, which all hold it, needs it. */
    void eliminate(int active, List<Row> rows) {
        images[active] = Presolved.ELIMINATED;
        images[Literals.not(active)] = Presolved.ELIMINATED;
        eliminations.add(new Elimination(active, rows));
    }

    /** Points every literal straight at its root. No later query writes anything new, so threads may share them. */
    void flatten() {
        for (int literal = 0; literal < images.length; literal++) {
            if (images[literal] >= 0) {
                images[literal] = root(literal);
            }
        }
    }

    /** Completes a point that has values for the active variables. */
    void complete(boolean[] point) {
        for (int index = eliminations.size() - 1; index >= 0; index--) {
            Elimination elimination = eliminations.get(index);
            boolean needed = false;
            for (Row row : elimination.rows) {
                needed |= !holdsWithout(row, elimination.literal, point);
            }
            point[Literals.variable(elimination.literal)] = needed == Literals.isPositive(elimination.literal);
        }
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = isTrue(Literals.positive(variable), point);
        }
    }

    private boolean holdsWithout(Row row, int absent, boolean[] point) {
        long activity = 0;
        for (int term = 0; term < row.size(); term++) {
            if (row.literal(term) != absent && isTrue(row.literal(term), point)) {
                activity += row.coefficient(term);
            }
        }
        return activity >= row.degree();
    }

    private boolean isTrue(int literal, boolean[] point) {
        int root = root(literal);
        return images[root] == Presolved.TRUE || (images[root] != Presolved.FALSE && Literals.isTrue(root, point));
    }

    private record Elimination(int literal, List<Row> rows) {}
}
