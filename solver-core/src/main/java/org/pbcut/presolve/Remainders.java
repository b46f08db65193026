package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Reasons modulo a number that divides all but a few coefficients of an equation or a narrow range. Those few, the
 * <em>stray</em> terms, have to make up the remainder, and all their subsets are tried. What the fitting subsets agree
 * on is fixed or equated; if they all have one sum, the equation splits in two.
 */
final class Remainders {
    private static final int MAX_STRAYS = 10;

    private final Workspace space;
    private final Budget budget;
    private final IntArrayList strays = new IntArrayList();
    private final IntArrayList fitting = new IntArrayList();
    private final long[] sums = new long[1 << MAX_STRAYS];

    Remainders(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
    }

    void run() {
        long before = space.changes();
        int count = space.rows().size();
        for (int index = 0; index < count && budget.isLeft(); index++) {
            if (!space.row(index).isCardinality() && space.partners()[index] > index) {
                tryModuli(index, space.partners()[index]);
            }
        }
        budget.spend(space.rows().size());
        space.effort().count("presolve.remainders", space.changes() - before);
    }

    /** The strays cut the terms into few runs, so the modulus is the common divisor of some run. */
    private void tryModuli(int lower, int upper) {
        Row row = space.row(lower);
        long width = space.row(upper).spare() - row.degree();
        long before = space.changes();
        long divisor = 0;
        long tried = 0;
        for (int term = 0; term < row.size() && width >= 0 && space.changes() == before && budget.isLeft(); term++) {
            long next = Integers.gcd(row.coefficient(term), divisor);
            budget.spend(5);
            if (next <= width + 1) {
                divisor = row.coefficient(term);
                continue;
            }
            if (divisor > 0 && next != tried && findStrays(row, next)) {
                findFittingSubsets(row, width, next);
                conclude(lower, upper, width);
            }
            tried = divisor > 0 ? next : tried;
            divisor = next;
        }
    }

    private boolean findStrays(Row row, long modulus) {
        strays.clear();
        int term = 0;
        for (; term < row.size() && strays.size() <= MAX_STRAYS; term++) {
            if (row.coefficient(term) % modulus != 0) {
                strays.add(term);
            }
        }
        budget.spend(term);
        return !strays.isEmpty() && strays.size() <= MAX_STRAYS;
    }

    /** A subset fits if a multiple of the modulus, within reach of the other terms, takes its sum into the range. */
    private void findFittingSubsets(Row row, long width, long modulus) {
        int count = 1 << strays.size();
        for (int subset = 1; subset < count; subset++) {
            sums[subset] =
                    sums[subset & (subset - 1)] + row.coefficient(strays.getInt(Integer.numberOfTrailingZeros(subset)));
        }
        long reach = row.total() - sums[count - 1];
        fitting.clear();
        for (int subset = 0; subset < count; subset++) {
            long rest = Math.max(0, Integers.ceilDiv(row.degree() - sums[subset], modulus)) * modulus;
            if (rest <= reach && sums[subset] + rest <= row.degree() + width) {
                fitting.add(subset);
            }
        }
        budget.spend(4L * count);
    }

    private void conclude(int lower, int upper, long width) {
        if (fitting.isEmpty()) {
            space.refute(null);
            return;
        }
        Row row = space.row(lower);
        int first = fitting.getInt(0);
        boolean oneSum = true;
        for (int stray = 0; stray < strays.size(); stray++) {
            // Bit by bit, the strays that differ from the first subset in just the subsets where this one does.
            int alike = (1 << stray) - 1;
            boolean constant = true;
            for (int index = 0; index < fitting.size(); index++) {
                int difference = fitting.getInt(index) ^ first;
                boolean differs = (difference >> stray & 1) == 1;
                alike &= differs ? difference : ~difference;
                constant &= !differs;
                oneSum &= sums[fitting.getInt(index)] == sums[first];
            }
            if (constant) {
                space.fix(trueIn(first, stray, row), null);
            } else if (alike != 0) {
                space.equate(trueIn(first, stray, row), trueIn(first, Integer.numberOfTrailingZeros(alike), row));
            }
        }
        budget.spend((long) strays.size() * fitting.size());
        if (oneSum && width == 0) {
            split(lower, upper, sums[first]);
        }
    }

    private int trueIn(int subset, int stray, Row row) {
        int literal = row.literal(strays.getInt(stray));
        return (subset >> stray & 1) == 1 ? literal : Literals.not(literal);
    }

    private void split(int lower, int upper, long straySum) {
        Row row = space.row(lower);
        space.remove(lower);
        space.remove(upper);
        addEquation(row, true, straySum);
        addEquation(row, false, row.degree() - straySum);
    }

    private void addEquation(Row row, boolean ofStrays, long side) {
        MutableRow atLeast = new MutableRow().reset(side);
        MutableRow atMost = new MutableRow().reset(-side);
        for (int term = 0; term < row.size(); term++) {
            if (strays.contains(term) == ofStrays) {
                atLeast.append(row.coefficient(term), row.literal(term));
                atMost.appendSigned(-row.coefficient(term), row.literal(term));
            }
        }
        space.add(atLeast.toRow());
        space.add(atMost.toRow());
        budget.spend(10L * row.size());
    }
}
