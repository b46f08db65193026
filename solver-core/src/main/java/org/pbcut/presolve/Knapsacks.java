package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Subproof;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Rewrites single rows of unequal coefficients to ones with the same 0-1 points and fewer fractional ones: cardinality
 * rows where those are equivalent, rows without the terms that never matter, and coefficients moved to sums that can be
 * attained (Crowder, Johnson and Padberg). The sides of an equality or range are left alone, so they stay one LP row.
 */
final class Knapsacks {
    /** Rows up to this length have all their subsets tried. */
    private static final int MAX_ENUMERATED = 7;

    private final Workspace space;
    private final Budget budget;
    private final MutableRow scratch = new MutableRow();
    private final long[] weights = new long[MAX_ENUMERATED];
    private final long[] sums = new long[1 << (MAX_ENUMERATED - 1)];

    Knapsacks(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
    }

    void run() {
        long before = space.changes();
        for (int index = 0; index < space.rows().size() && budget.isLeft(); index++) {
            Row row = space.row(index);
            budget.spend(1);
            if (!row.isCardinality() && space.partners()[index] == Opposites.NONE) {
                budget.spend(3L * row.size());
                if (toCardinality(row)
                        || dropLightTerms(row)
                        || (row.size() <= MAX_ENUMERATED ? tightenBySubsets(row) : liftExclusiveTerms(row))) {
                    space.replace(index, scratch.normalize().toRow());
                }
            }
        }
        space.effort().count("presolve.tightenedRows", space.changes() - before);
    }

    /** Succeeds if the fewest literals that can satisfy the row do so whichever they are. */
    private boolean toCardinality(Row row) {
        int needed = 0;
        long heaviest = 0;
        long lightest = 0;
        while (heaviest < row.degree()) {
            heaviest += row.coefficient(needed++);
            lightest += row.coefficient(row.size() - needed);
        }
        if (lightest < row.degree()) {
            return false;
        }
        long divisor = row.coefficient(needed - 1);
        scratch.set(row);
        for (int term = 0; term < needed; term++) {
            scratch.weaken(term, row.coefficient(term) - divisor);
        }
        scratch.divide(divisor);
        return true;
    }

    /** Succeeds if the light terms together cannot bridge the gap between two multiples of the heavy ones' divisor. */
    private boolean dropLightTerms(Row row) {
        long divisor = row.largest();
        long light = row.total();
        for (int heavy = 1; heavy < row.size(); heavy++) {
            divisor = Integers.gcd(row.coefficient(heavy - 1), divisor);
            light -= row.coefficient(heavy - 1);
            if (divisor == 1) {
                return false;
            }
            if (light <= (row.degree() - 1) % divisor) {
                scratch.set(row);
                for (int term = heavy; term < row.size(); term++) {
                    scratch.weaken(term);
                }
                scratch.divide(divisor);
                return true;
            }
        }
        return false;
    }

    /** A literal whose being false forces all others may as well weigh the whole spare weight. */
    private boolean liftExclusiveTerms(Row row) {
        long bound = row.spare() - Rows.smallest(row);
        long gain = 0;
        IntList raised = new IntArrayList(0);
        for (int term = 0; term < row.size() && row.coefficient(term) > bound; term++) {
            gain += row.spare() - row.coefficient(term);
            if (row.coefficient(term) < row.spare()) {
                raised.add(row.literal(term));
            }
        }
        // Each gain is under the smallest coefficient, so their sum is under the total.
        if (gain == 0 || row.total() + gain > Row.MAX_TOTAL) {
            return false;
        }
        scratch.reset(row.degree() + gain);
        for (int term = 0; term < row.size(); term++) {
            scratch.append(row.coefficient(term) > bound ? row.spare() : row.coefficient(term), row.literal(term));
        }
        WorkspaceProof proof = space.proof();
        scratch.derivedBy(
                proof == null
                        ? null
                        : proof.byCases(scratch.claim(), row, raised, literal -> List.of(row.requireFact())));
        return true;
    }

    /** For each literal in turn, raises what the others must give, with it and without it, to a sum that they can. */
    private boolean tightenBySubsets(Row row) {
        int size = row.size();
        for (int term = 0; term < size; term++) {
            weights[term] = row.coefficient(term);
        }
        long degree = row.degree();
        long total = row.total();
        boolean changed = false;
        for (int term = size - 1; term >= 0; term--) {
            int count = listSumsWithout(term, size);
            long alone = leastSumFrom(degree, count);
            long helped = leastSumFrom(degree - weights[term], count);
            long newTotal = total - weights[term] + alone - helped;
            if (newTotal <= Row.MAX_TOTAL) {
                changed |= alone != degree || alone - helped != weights[term];
                weights[term] = alone - helped;
                degree = alone;
                total = newTotal;
            }
        }
        budget.spend((long) size << size);
        scratch.reset(degree);
        for (int term = 0; term < size; term++) {
            scratch.append(weights[term], row.literal(term));
        }
        Fact source = row.fact();
        if (changed && source != null) {
            Subproof subproof = new Subproof(source.scope(), scratch.claim());
            refuteCase(row, new int[0], row.spare(), scratch.degree(), subproof);
            scratch.derivedBy(subproof.conclude());
        }
        return changed;
    }

    /**
     * Shows that no point satisfies the row and violates the scratch row, by a tree over their literals.
     *
     * @param clause the negation of the case at hand
     * @return a row that this case violates
     */
    private Fact refuteCase(Row row, int[] clause, long slack, long missing, Subproof subproof) {
        int term = clause.length;
        if (slack < 0 || missing <= 0) {
            return slack < 0 ? row.requireFact() : row.requireFact().scope().negation();
        }
        int[] longer = Arrays.copyOf(clause, term + 1);
        longer[term] = row.literal(term);
        Fact without = refuteCase(row, longer.clone(), slack - row.coefficient(term), missing, subproof);
        longer[term] = Literals.not(row.literal(term));
        return subproof.propagate(
                clause, List.of(without, refuteCase(row, longer, slack, missing - weights[term], subproof)));
    }

    private int listSumsWithout(int absent, int size) {
        int count = 1;
        for (int term = 0; term < size; term++) {
            if (term != absent) {
                for (int subset = 0; subset < count; subset++) {
                    sums[count + subset] = sums[subset] + weights[term];
                }
                count *= 2;
            }
        }
        return count;
    }

    /** There is such a sum, as a settled row forces no literal. */
    private long leastSumFrom(long bound, int count) {
        long least = Long.MAX_VALUE;
        for (int subset = 0; subset < count; subset++) {
            least = sums[subset] >= bound ? Math.min(least, sums[subset]) : least;
        }
        return least;
    }
}
