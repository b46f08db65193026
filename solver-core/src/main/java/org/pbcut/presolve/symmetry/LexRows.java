package org.pbcut.presolve.symmetry;

import java.util.Arrays;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.RowSum;

/**
 * Rows that keep a solution lexicographically no smaller than its image under a generator, for a prefix of the order.
 *
 * <p>Each place compares a literal {@code p} with its image {@code q}, and its row says {@code p >= q} unless an earlier
 * place has {@code p > q}. In general an earlier place enters as {@code p - q} and doubles the coefficients before it, so
 * only a few fit. Where one literal tells {@code p > q}, as when the two exclude each other, it enters alone and doubles
 * nothing. For a swap of columns with packing rows, that gives the clauses that order the columns of an orbitope.
 */
final class LexRows {
    private static final int MAX_PLACES = 16;
    private static final int MAX_DOUBLINGS = 3;

    private final Structure structure;
    private final Trail trail;
    private final LexOrder order;
    private final BreakingRows rows;
    private final RowSum sum;
    private final MutableRow scratch = new MutableRow();
    private final int[] greater = new int[MAX_PLACES];
    private final int[] lesser = new int[MAX_PLACES];

    /** For each place a literal that is true whenever {@code p > q}, or none if both of them are needed. */
    private final int[] witnesses = new int[MAX_PLACES];

    private long terms;

    LexRows(Structure structure, LexOrder order, BreakingRows rows) {
        this.structure = structure;
        this.order = order;
        this.rows = rows;
        trail = structure.propagator().trail();
        sum = new RowSum(structure.problem().variableCount());
    }

    /** The terms of all rows so far. */
    long terms() {
        return terms;
    }

    void add(Generator generator) {
        int places = 0;
        int doublings = 0;
        boolean isLeader = true;
        for (long key : inOrder(generator)) {
            int literal = generator.moved[(int) key];
            int image = generator.images[(int) key];
            boolean hasLeaderRow = isLeader;
            isLeader = false;
            if (isTied(literal, image, places)) {
                continue;
            }
            greater[places] = literal;
            lesser[places] = image;
            boolean exclusive = structure.exclude(literal, image);
            if (!hasLeaderRow) {
                addRow(places, exclusive);
            }
            int witness = witness(literal, image, exclusive);
            witnesses[places++] = witness;
            doublings += witness == Literals.NONE ? 1 : 0;
            boolean decided = image == Literals.not(literal) || (trail.isTrue(literal) && trail.isFalse(image));
            if (decided || places == MAX_PLACES || doublings > MAX_DOUBLINGS || rows.isRefuted()) {
                return;
            }
        }
    }

    /** The indexes of the moved literals that are in the order, in the low halves of their sort keys. */
    private long[] inOrder(Generator generator) {
        long[] keys = new long[generator.moved.length / 2];
        int count = 0;
        for (int index = 0; index < generator.moved.length; index++) {
            int rank = order.rank(generator.moved[index]);
            if (rank >= 0) {
                keys[count++] = (long) rank << Integer.SIZE | index;
            }
        }
        Arrays.sort(keys);
        return keys;
    }

    /** Whether the two are equal whenever all earlier places are. */
    private boolean isTied(int literal, int image, int places) {
        for (int place = 0; place < places; place++) {
            if ((greater[place] == image && lesser[place] == literal)
                    || (greater[place] == Literals.not(image) && lesser[place] == Literals.not(literal))) {
                return true;
            }
        }
        return (trail.isTrue(literal) && trail.isTrue(image)) || (trail.isFalse(literal) && trail.isFalse(image));
    }

    /** Where there is one, picks the literal that is also false at a tie. */
    private int witness(int literal, int image, boolean exclusive) {
        if (exclusive || trail.isFalse(image) || trail.isFalse(literal)) {
            return literal;
        }
        boolean covering = trail.isTrue(literal)
                || trail.isTrue(image)
                || structure.exclude(Literals.not(literal), Literals.not(image));
        return covering ? Literals.not(image) : Literals.NONE;
    }

    /** Each place weighs as much as all later ones can take away. */
    private void addRow(int last, boolean exclusive) {
        sum.clear();
        if (!exclusive) {
            sum.addTerm(1, greater[last]);
        }
        subtract(1, lesser[last]);
        long weight = 1;
        for (int place = last - 1; place >= 0; place--) {
            if (witnesses[place] != Literals.NONE) {
                sum.addTerm(weight, witnesses[place]);
            } else {
                sum.addTerm(weight, greater[place]);
                subtract(weight, lesser[place]);
                weight *= 2;
            }
        }
        terms += sum.size();
        rows.add(sum.copyTo(scratch).normalize().toRow());
    }

    private void subtract(long weight, int literal) {
        sum.addTerm(weight, Literals.not(literal));
        sum.addDegree(weight);
    }
}
