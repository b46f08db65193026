package org.pbcut.heuristics.local;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.pbcut.row.Literals;

/**
 * Compound moves for exactly-one rows. Raising a literal of such a row breaks it, and so does dropping the row's true
 * literal, so the score of each flip alone hides what the two do together.
 */
final class Swaps {
    private static final int NONE = Moves.NONE;
    private static final long SCRAMBLER = 0x9E3779B97F4A7C15L;

    private final Walker walker;

    /** For each literal the two halves of its shortest exactly-one row, or {@link #NONE}. */
    private final int[] atLeastOne;

    private final int[] atMostOne;

    Swaps(Walker walker) {
        this.walker = walker;
        Matrix matrix = walker.matrix;
        atLeastOne = new int[2 * matrix.variableCount];
        atMostOne = new int[atLeastOne.length];
        Arrays.fill(atLeastOne, NONE);
        Long2IntOpenHashMap clauses = new Long2IntOpenHashMap();
        clauses.defaultReturnValue(NONE);
        // Clauses go in a table by a hash of their literals. A collision only costs or misjudges a move.
        for (int row = 0; row < matrix.rowCount; row++) {
            if (matrix.isUnit[row] && matrix.size(row) > 2 && matrix.degrees[row] == 1) {
                clauses.put(hash(matrix, row, false), row);
            }
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            if (matrix.isUnit[row] && matrix.size(row) > 2 && matrix.degrees[row] == matrix.size(row) - 1) {
                int clause = clauses.get(hash(matrix, row, true));
                if (clause != NONE) {
                    enter(matrix, clause, row);
                }
            }
        }
    }

    private static long hash(Matrix matrix, int row, boolean negated) {
        long sum = 0;
        for (int term = matrix.rowStart[row]; term < matrix.rowStart[row + 1]; term++) {
            long bits = (1L + (negated ? Literals.not(matrix.literals[term]) : matrix.literals[term])) * SCRAMBLER;
            sum += (bits ^ (bits >>> Integer.SIZE)) * SCRAMBLER;
        }
        return sum;
    }

    private void enter(Matrix matrix, int clause, int clique) {
        for (int term = matrix.rowStart[clause]; term < matrix.rowStart[clause + 1]; term++) {
            int literal = matrix.literals[term];
            if (atLeastOne[literal] == NONE || matrix.size(clause) < matrix.size(atLeastOne[literal])) {
                atLeastOne[literal] = clause;
                atMostOne[literal] = clique;
            }
        }
    }

    /** The variable that a flip displaces from an exactly-one row that holds, or {@link #NONE}. */
    int partner(int variable) {
        int row = atLeastOne[Literals.of(variable, !walker.value(variable))];
        return row == NONE || walker.slacks[row] != 0 ? NONE : walker.onlyTrueVariable(row);
    }

    /** What a flip and its partner's gain together beyond their two scores, in the row that they share. */
    double bonus(int variable) {
        int rising = Literals.of(variable, !walker.value(variable));
        return walker.weight(atLeastOne[rising]) + walker.weight(atMostOne[rising]);
    }
}
