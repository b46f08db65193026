package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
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
    private final List<BitSet> rows = new ArrayList<>();

    private GaussianElimination(Workspace space, Budget budget, IntList variables) {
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
        GaussianElimination elimination = new GaussianElimination(space, budget, variables);
        for (Parity parity : parities) {
            elimination.add(parity, columns);
        }
        elimination.eliminate();
        long before = space.changes();
        elimination.conclude();
        space.effort().count("presolve.parities", space.changes() - before);
    }

    private void add(Parity parity, int[] columns) {
        BitSet row = new BitSet(variables.size() + 1);
        for (int index = 0; index < parity.variables().size(); index++) {
            row.set(columns[parity.variables().getInt(index)]);
        }
        row.set(variables.size(), parity.odd());
        rows.add(row);
        budget.spend(1 + variables.size() / BITS_PER_WORK);
    }

    private void eliminate() {
        for (int index = 0; index < rows.size() && budget.isLeft(); index++) {
            BitSet row = rows.get(index);
            int pivot = row.previousSetBit(variables.size() - 1);
            long additions = 0;
            for (int other = 0; other < rows.size() && pivot >= 0; other++) {
                if (other != index && rows.get(other).get(pivot)) {
                    rows.get(other).xor(row);
                    additions++;
                }
            }
            budget.spend(rows.size() / 2 + additions * (2 + variables.size() / BITS_PER_WORK));
        }
    }

    /** Without its pivot, a row defines a literal. Those with the same definition are equal. */
    private void conclude() {
        Map<BitSet, Integer> defined = new HashMap<>();
        for (BitSet row : rows) {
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
                space.equate(literal, Objects.requireNonNullElse(defined.putIfAbsent(row, literal), literal));
            }
            budget.spend(10 + variables.size() / BITS_PER_WORK);
        }
    }
}
