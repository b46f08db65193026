package org.pbcut.presolve.symmetry;

import java.math.BigInteger;
import java.util.List;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * A few rounds of colour refinement by hashing, straight on the rows. A symmetry maps each literal and row to one of
 * its own colour, so on most models this shows that there is none before any graph is built.
 */
final class Colouring {
    private static final int MAX_ROUNDS = 4;

    /** For each literal, whether another has its colour. */
    final boolean[] isMovable;

    /** These tell apart any two rows that differ in the literals that are not movable. */
    final long[] rowColours;

    /** These tell apart any two literals that differ in the colours of their rows. */
    final long[] literalColours;

    private int movableCount;

    Colouring(Problem problem, Effort effort) {
        literalColours = new long[2 * problem.variableCount()];
        isMovable = new boolean[literalColours.length];
        rowColours = new long[problem.rows().size()];
        for (int variable = 0; variable < problem.variableCount(); variable++) {
            BigInteger cost = problem.objective().cost(variable);
            literalColours[Literals.positive(variable)] = mix(cost.hashCode());
            literalColours[Literals.negative(variable)] = mix(cost.negate().hashCode());
        }
        for (WideRow row : problem.wideRows()) {
            for (int term = 0; term < row.size(); term++) {
                literalColours[row.literal(term)] = mix(1, row.literal(term));
            }
        }
        long roundWork = 2 * problem.nonZeros() + literalColours.length;
        refine(problem.rows());
        int before = Integer.MAX_VALUE;
        for (int round = 1; round < MAX_ROUNDS; round++) {
            effort.charge(roundWork);
            findMovable();
            if (movableCount == 0) {
                return;
            }
            refine(problem.rows());
            if (movableCount == before) {
                return;
            }
            before = movableCount;
        }
    }

    boolean isDiscrete() {
        return movableCount == 0;
    }

    /** Scrambles the bits of a value, one to one. */
    static long mix(long value) {
        long bits = (value + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        return bits ^ bits >>> 29;
    }

    /** A hash of an ordered pair. */
    static long mix(long first, long second) {
        return mix(first * 0xC2B2AE3D27D4EB4FL + second);
    }

    private void refine(List<Row> rows) {
        long[] sums = new long[literalColours.length];
        for (int index = 0; index < rowColours.length; index++) {
            rowColours[index] = spread(rows.get(index), sums);
        }
        for (int literal = 0; literal < sums.length; literal += 2) {
            long positive = mix(literalColours[literal], sums[literal]);
            long negative = mix(literalColours[literal + 1], sums[literal + 1]);
            literalColours[literal] = mix(positive, negative);
            literalColours[literal + 1] = mix(negative, positive);
        }
    }

    /** Colours a row by its literals, and adds that colour to their sums. */
    private long spread(Row row, long[] sums) {
        long colour = mix(row.degree());
        for (int term = 0; term < row.size(); term++) {
            colour += mix(row.coefficient(term), literalColours[row.literal(term)]);
        }
        for (int term = 0; term < row.size(); term++) {
            sums[row.literal(term)] += mix(row.coefficient(term), colour);
        }
        return colour;
    }

    private void findMovable() {
        boolean[] shared = shared(literalColours);
        movableCount = 0;
        for (int literal = 0; literal < shared.length; literal++) {
            isMovable[literal] = shared[literal] && shared[Literals.not(literal)];
            movableCount += isMovable[literal] ? 1 : 0;
        }
    }

    /** For each colour, whether it occurs more than once. */
    static boolean[] shared(long[] colours) {
        boolean[] shared = new boolean[colours.length];
        int[] firsts = firstOfColour(colours);
        for (int index = 0; index < colours.length; index++) {
            if (firsts[index] != index) {
                shared[index] = true;
                shared[firsts[index]] = true;
            }
        }
        return shared;
    }

    /** For each colour, the first position that has it. */
    static int[] firstOfColour(long[] colours) {
        int[] firsts = new int[colours.length];
        int[] table = new int[4 * Integer.highestOneBit(colours.length + 1)];
        int mask = table.length - 1;
        for (int index = 0; index < colours.length; index++) {
            int slot = (int) colours[index] & mask;
            while (table[slot] != 0 && colours[table[slot] - 1] != colours[index]) {
                slot = (slot + 1) & mask;
            }
            if (table[slot] == 0) {
                table[slot] = index + 1;
            }
            firsts[index] = table[slot] - 1;
        }
        return firsts;
    }
}
