package org.pbcut.presolve;

import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Compares each row with those that have all its variables, as subsumption in SAT solvers does.
 *
 * <p>A row goes if weakening the other gives it, which holds in the LP too; that covers duplicates, subsumed clauses and
 * at-most-one rows inside longer ones. The sum of the two may force literals, as when a set-partitioning row lies inside
 * another. A clause may shorten a clause by resolution, and an equality cancels its multiple in the longer row.
 */
final class DominatedRows {
    private static final int WORK_PER_SEARCH = 4;
    /** Looking up more variables than this is no cheaper than reading the row. */
    private static final int MAX_SEARCHES = 16;

    private final Workspace space;
    private final Budget budget;
    private final Columns columns;
    /** Kept true as rows change. */
    private final int[] partners;

    private final long[] signatures;
    /** By literal, its coefficient in the inner row. */
    private final long[] inner;

    private final MutableRow scratch = new MutableRow();
    private long dropped;
    private long shortened;

    /** Of the last pair: the shared variables, and the weight that they share with equal and with opposite signs. */
    private int shared;

    private long agreeing;
    private long opposing;
    /** Of the last pair: the outer row's least coefficient on a literal of the inner one. */
    private long lightest;

    DominatedRows(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        columns = space.columns();
        partners = space.partners().clone();
        signatures = new long[partners.length];
        inner = new long[2 * space.variableCount()];
    }

    void run() {
        int active = space.activeCount();
        for (int index = 0; index < signatures.length; index++) {
            signatures[index] = signature(space.row(index));
        }
        budget.spend(space.nonZeros());
        for (int index = 0; index < signatures.length && budget.isLeft(); index++) {
            if (space.row(index).size() > 0) {
                visit(index, space.row(index));
            }
        }
        space.effort().count("presolve.dominatedRows", dropped);
        space.effort().count("presolve.shortenedRows", shortened);
        space.effort().count("presolve.rowPairFixings", active - space.activeCount());
    }

    private static long signature(Row row) {
        long signature = 0;
        for (int term = 0; term < row.size(); term++) {
            signature |= Rows.signatureBit(Literals.variable(row.literal(term)));
        }
        return signature;
    }

    private void visit(int index, Row row) {
        int rarest = 0;
        int fewest = Integer.MAX_VALUE;
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            inner[literal] = row.coefficient(term);
            int count = columns.size(literal) + columns.size(Literals.not(literal));
            if (count < fewest) {
                fewest = count;
                rarest = Literals.variable(literal);
            }
        }
        budget.spend(2L * row.size() + fewest);
        long signature = signatures[index];
        int end = columns.end(Literals.negative(rarest));
        for (int entry = columns.start(Literals.positive(rarest)); entry < end; entry++) {
            int other = columns.row(entry);
            if ((signature & ~signatures[other]) == 0 && other != index && mayContain(other, row)) {
                compare(index, other);
                if (space.row(index).size() == 0 || !budget.isLeft()) {
                    break;
                }
            }
        }
        for (int term = 0; term < row.size(); term++) {
            inner[row.literal(term)] = 0;
        }
    }

    private boolean mayContain(int other, Row row) {
        int size = space.row(other).size();
        int searches = Math.min(Math.min(row.size(), MAX_SEARCHES), size / WORK_PER_SEARCH);
        for (int search = 0; search < searches && size >= row.size(); search++) {
            int literal = row.literal((int) ((long) search * row.size() / searches));
            budget.spend(WORK_PER_SEARCH);
            if (!columns.contains(literal, other) && !columns.contains(Literals.not(literal), other)) {
                return false;
            }
        }
        return size >= row.size();
    }

    private void compare(int index, int other) {
        Row row = space.row(index);
        Row outer = space.row(other);
        measureOverlap(outer);
        if (opposing > row.spare()) {
            fixBySum(row, outer, row.spare() + outer.spare() - opposing);
        }
        boolean inside = shared == row.size();
        boolean clauseInside = inside && row.isClause();
        if (agreeing - row.spare() >= outer.degree() || (clauseInside && opposing == 0 && lightest >= outer.degree())) {
            drop(other);
        } else if (agreeing - outer.spare() >= row.degree()) {
            drop(index);
        } else if (clauseInside && outer.isClause() && opposing == 1 && outer.largest() == 1) {
            resolve(row, other, outer);
        } else if (inside && opposing == 0 && isEquality(index)) {
            cancel(row, space.row(partners[index]), other, lightest / Rows.smallest(row));
        }
    }

    private void measureOverlap(Row outer) {
        shared = 0;
        agreeing = 0;
        opposing = 0;
        lightest = Long.MAX_VALUE;
        for (int term = 0; term < outer.size(); term++) {
            long same = inner[outer.literal(term)];
            long opposite = inner[Literals.not(outer.literal(term))];
            if (same > 0) {
                shared++;
                agreeing += Math.min(same, outer.coefficient(term));
                lightest = outer.coefficient(term);
            } else if (opposite > 0) {
                shared++;
                opposing += Math.min(opposite, outer.coefficient(term));
            }
        }
        budget.spend(outer.size());
    }

    private void fixBySum(Row row, Row outer, long spare) {
        Fact fact = row.fact();
        Fact sum = fact == null ? null : fact.plus(1, outer.requireFact()).toFact();
        if (spare < 0) {
            space.refute(sum);
        }
        for (int term = 0; term < outer.size() && outer.coefficient(term) > spare; term++) {
            int literal = outer.literal(term);
            if (!isShared(literal)) {
                space.fix(literal, sum == null ? null : sum.scope().byPropagation(Claim.clause(literal), sum));
            }
        }
    }

    private boolean isShared(int literal) {
        return inner[literal] > 0 || inner[Literals.not(literal)] > 0;
    }

    private void drop(int index) {
        unpair(index);
        space.remove(index);
        signatures[index] = 0;
        dropped++;
    }

    private void unpair(int index) {
        if (partners[index] != Opposites.NONE) {
            partners[partners[index]] = Opposites.NONE;
            partners[index] = Opposites.NONE;
        }
    }

    private void resolve(Row row, int other, Row outer) {
        scratch.reset(1);
        for (int term = 0; term < outer.size(); term++) {
            if (inner[Literals.not(outer.literal(term))] == 0) {
                scratch.append(1, outer.literal(term));
            }
        }
        Fact fact = row.fact();
        scratch.derivedBy(fact == null ? null : fact.scope().byPropagation(scratch.claim(), fact, outer.requireFact()));
        unpair(other);
        shorten(other);
    }

    private boolean isEquality(int index) {
        return partners[index] != Opposites.NONE
                && space.row(partners[index]).spare() == space.row(index).degree();
    }

    /** Subtracts the equality from both sides of another row, if that cancels all its terms. */
    private void cancel(Row equality, Row opposite, int other, long multiple) {
        Row outer = space.row(other);
        for (int term = 0; term < outer.size(); term++) {
            long coefficient = inner[outer.literal(term)];
            if (coefficient > 0
                    && (outer.coefficient(term) % coefficient != 0
                            || outer.coefficient(term) / coefficient != multiple)) {
                return;
            }
        }
        dropShared(other, multiple, opposite);
        if (partners[other] != Opposites.NONE) {
            dropShared(partners[other], multiple, equality);
        }
    }

    /** Adds a multiple of the side of the equality that has the negations of the shared literals. */
    private void dropShared(int index, long multiple, Row side) {
        Row row = space.row(index);
        scratch.reset(row.degree() - multiple * side.spare());
        for (int term = 0; term < row.size(); term++) {
            if (!isShared(row.literal(term))) {
                scratch.append(row.coefficient(term), row.literal(term));
            }
        }
        Fact fact = row.fact();
        scratch.derivedBy(fact == null ? null : fact.plus(multiple, side.requireFact()));
        shorten(index);
    }

    private void shorten(int index) {
        Row row = scratch.toRow();
        space.replace(index, row);
        signatures[index] = signature(row);
        budget.spend(3L * row.size());
        shortened++;
    }
}
