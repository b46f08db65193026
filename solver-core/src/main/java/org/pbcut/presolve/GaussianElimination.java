package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pbcut.row.Literals;

/**
 * Gauss-Jordan elimination on the problem's {@link Parity parities}. A sum of them without a variable may refute the
 * problem, one with a single variable fixes it, and one with two equates them. Resolution needs exponentially many
 * steps for some of these. Every sum is valid, so the elimination may stop wherever its budget ends.
 */
final class GaussianElimination {
    private static final long MAX_BITS = 1L << 27;
    /** This many bits of an addition count as one unit of work. */
    private static final int BITS_PER_WORK = 256;

    private final Workspace space;
    private final Budget budget;
    /** By column. */
    private final IntList variables;
    /** A bit for each column, and after them one that is set if the sum is odd. */
    private final long[][] rows;

    private GaussianElimination(Workspace space, Budget budget, IntList variables, int rowCount) {
        rows = new long[rowCount][variables.size() / Long.SIZE + 1];
        this.space = space;
        this.budget = budget;
        this.variables = variables;
    }

    static void run(Workspace space, Budget budget) {
        List<Parity> parities = Parity.findAll(space, budget);
        int[] columns = new int[space.variableCount()];
        Arrays.fill(columns, -1);
        IntList variables = new IntArrayList();
        for (Parity parity : parities) {
            for (int index = 0; index < parity.variables().size(); index++) {
                int variable = parity.variables().getInt(index);
                if (columns[variable] < 0) {
                    columns[variable] = variables.size();
                    variables.add(variable);
                }
            }
        }
        if (parities.isEmpty() || (long) parities.size() * variables.size() > MAX_BITS) {
            return;
        }
        GaussianElimination elimination = new GaussianElimination(space, budget, variables, parities.size());
        for (int index = 0; index < parities.size(); index++) {
            elimination.write(parities.get(index), columns, elimination.rows[index]);
        }
        elimination.eliminate();
        long before = space.changes();
        elimination.conclude();
        space.effort().count("presolve.parities", space.changes() - before);
    }

    private void write(Parity parity, int[] columns, long[] row) {
        for (int index = 0; index < parity.variables().size(); index++) {
            int column = columns[parity.variables().getInt(index)];
            row[column / Long.SIZE] |= 1L << column;
        }
        row[row.length - 1] |= parity.odd() ? 1L << variables.size() : 0;
        budget.spend(1 + variables.size() / BITS_PER_WORK);
    }

    /** The pivot is a row's last column. Most rows are sparse, so only the words that are not zero are added. */
    private void eliminate() {
        int[] used = new int[rows[0].length];
        for (int index = 0; index < rows.length && budget.isLeft(); index++) {
            long[] row = rows[index];
            int count = 0;
            int pivotWord = 0;
            long pivotBit = 0;
            for (int word = 0; word < row.length; word++) {
                long columns = word < row.length - 1 ? row[word] : row[word] & ~(1L << variables.size());
                if (columns != 0) {
                    pivotWord = word;
                    pivotBit = Long.highestOneBit(columns);
                }
                if (row[word] != 0) {
                    used[count++] = word;
                }
            }
            long additions = 0;
            for (int other = 0; other < rows.length && pivotBit != 0; other++) {
                long[] target = rows[other];
                if ((target[pivotWord] & pivotBit) != 0 && other != index) {
                    for (int place = 0; place < count; place++) {
                        target[used[place]] ^= row[used[place]];
                    }
                    additions++;
                }
            }
            budget.spend(rows.length / 2 + additions * (2 + variables.size() / BITS_PER_WORK));
        }
    }

    /** Without its pivot, a row defines a literal. Those with the same definition are equal. */
    private void conclude() {
        Map<BitSet, Integer> literalsByDefinition = new HashMap<>();
        for (long[] words : rows) {
            BitSet row = BitSet.valueOf(words);
            boolean odd = row.get(variables.size());
            row.clear(variables.size());
            int pivot = row.length() - 1;
            if (pivot < 0) {
                if (odd) {
                    space.refute(null);
                }
                continue;
            }
            row.clear(pivot);
            int literal = Literals.of(variables.getInt(pivot), !odd);
            if (row.isEmpty()) {
                space.fix(Literals.not(literal), null);
            } else if (row.cardinality() == 1) {
                space.equate(literal, Literals.positive(variables.getInt(row.length() - 1)));
            } else {
                space.equate(
                        literal, Objects.requireNonNullElse(literalsByDefinition.putIfAbsent(row, literal), literal));
            }
            budget.spend(10 + variables.size() / BITS_PER_WORK);
        }
    }
}
