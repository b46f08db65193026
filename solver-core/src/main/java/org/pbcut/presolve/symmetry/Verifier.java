package org.pbcut.presolve.symmetry;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.row.Columns;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Decides exactly whether a map of literals is a symmetry: a permutation that respects negation and costs, maps every
 * row to a row, and moves no variable of a wide row. Hashes only say where to look for a row's image.
 */
final class Verifier {
    private final Problem problem;
    private final List<Row> rows;
    private final Columns columns;
    private final Effort effort;
    private final boolean[] isInWideRow;

    /** The identity, except during a check. */
    private final int[] images;

    /** All zero, except during a comparison. */
    private final long[] coefficientOf;

    /** The rows by hash, in chains of one more than their index. */
    private final Long2IntOpenHashMap lastByHash;

    private final int[] previous;
    private final int[] checkedAt;
    private int checks;

    Verifier(Problem problem, Columns columns, Effort effort) {
        this.problem = problem;
        this.columns = columns;
        this.effort = effort;
        rows = problem.rows();
        isInWideRow = new boolean[problem.variableCount()];
        for (WideRow row : problem.wideRows()) {
            for (int term = 0; term < row.size(); term++) {
                isInWideRow[Literals.variable(row.literal(term))] = true;
            }
        }
        images = IntStream.range(0, 2 * problem.variableCount()).toArray();
        coefficientOf = new long[images.length];
        lastByHash = new Long2IntOpenHashMap(rows.size());
        previous = new int[rows.size()];
        checkedAt = new int[rows.size()];
        for (int index = 0; index < rows.size(); index++) {
            previous[index] = lastByHash.put(hashOfImage(rows.get(index)), index + 1);
        }
    }

    boolean isSymmetry(Generator candidate) {
        checks++;
        int[] moved = candidate.moved;
        for (int index = 0; index < moved.length; index++) {
            images[moved[index]] = candidate.images[index];
        }
        boolean holds = isPermutation(moved);
        for (int index = 0; holds && index < moved.length; index++) {
            int literal = moved[index];
            holds = images[Literals.not(literal)] == Literals.not(images[literal])
                    && !isInWideRow[Literals.variable(literal)]
                    && cost(literal).equals(cost(images[literal]))
                    && mapsRowsOf(literal);
        }
        for (int literal : moved) {
            images[literal] = literal;
        }
        return holds;
    }

    /** Whether every moved literal is the image of one, which leaves no room for two to share an image. */
    private boolean isPermutation(int[] moved) {
        for (int literal : moved) {
            coefficientOf[images[literal]]++;
        }
        boolean onto = true;
        for (int literal : moved) {
            onto &= coefficientOf[literal] == 1;
        }
        for (int literal : moved) {
            coefficientOf[images[literal]] = 0;
        }
        return onto;
    }

    /** What a literal costs more than its negation. */
    private BigInteger cost(int literal) {
        BigInteger cost = problem.objective().cost(Literals.variable(literal));
        return Literals.isPositive(literal) ? cost : cost.negate();
    }

    /** A row in which every literal's image has the literal's coefficient is its own image, and needs no search. */
    private boolean mapsRowsOf(int literal) {
        int other = columns.start(images[literal]);
        int otherEnd = columns.end(images[literal]);
        effort.charge(1 + otherEnd - other);
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            int row = columns.row(entry);
            while (other < otherEnd && columns.row(other) < row) {
                other++;
            }
            boolean staysInRow = other < otherEnd
                    && columns.row(other) == row
                    && columns.coefficient(other) == columns.coefficient(entry);
            if (!staysInRow && checkedAt[row] != checks) {
                checkedAt[row] = checks;
                if (!hasImage(rows.get(row))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasImage(Row row) {
        for (int link = lastByHash.get(hashOfImage(row)); link != 0; link = previous[link - 1]) {
            if (mapsTo(row, rows.get(link - 1))) {
                return true;
            }
        }
        return false;
    }

    private long hashOfImage(Row row) {
        long hash = Colouring.mix(row.degree());
        for (int term = 0; term < row.size(); term++) {
            hash += Colouring.mix(row.coefficient(term), images[row.literal(term)]);
        }
        effort.charge(row.size());
        return hash;
    }

    private boolean mapsTo(Row row, Row image) {
        for (int term = 0; term < image.size(); term++) {
            coefficientOf[image.literal(term)] = image.coefficient(term);
        }
        boolean same = row.size() == image.size() && row.degree() == image.degree();
        for (int term = 0; term < row.size(); term++) {
            same &= coefficientOf[images[row.literal(term)]] == row.coefficient(term);
        }
        for (int term = 0; term < image.size(); term++) {
            coefficientOf[image.literal(term)] = 0;
        }
        effort.charge(row.size());
        return same;
    }
}
