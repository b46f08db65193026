package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Probing (Savelsbergh, "Preprocessing and Probing Techniques for Mixed Integer Programming Problems"): propagates both
 * values of a variable. A value that fails fixes it, what both imply is fixed, and what they imply oppositely is
 * equivalent to it, as are literals that imply each other. Where a value leaves a row of the variable with weight to
 * spare, its coefficient is tightened.
 *
 * <p>It is the dearest technique, so it runs on credit: each finding earns some work, and it stops when none is left.
 */
final class Probing {
    private static final long FIRST_CREDIT = 600_000;
    private static final long CREDIT_PER_VARIABLE = 100_000;
    private static final long CREDIT_PER_ROW = 5_000;
    private static final long MAX_CREDIT = 3_000_000;
    /** Of a probe's implications, this many are kept for the search for cycles. */
    private static final int MAX_RECORDED = 64;

    private final Workspace space;
    private final Budget budget;
    private final boolean equating;
    private final long[] reach;
    private final Columns columns;
    private final int[] partners;
    private final Propagator propagator;
    private final Trail trail;
    /** By literal, the last probe that implied it. */
    private final int[] impliedBy;

    private final IntArrayList common = new IntArrayList();
    /** Pairs of premise and consequence. */
    private final IntArrayList implications = new IntArrayList();

    private final MutableRow scratch = new MutableRow();
    private long lifted;
    private long equated;

    private Probing(Workspace space, Budget budget, boolean equating, long[] reach) {
        this.reach = reach;
        this.space = space;
        this.budget = budget;
        this.equating = equating;
        columns = space.columns();
        partners = space.partners();
        propagator = space.newPropagator();
        trail = propagator.trail();
        impliedBy = new int[2 * space.variableCount()];
        Arrays.fill(impliedBy, Literals.NONE);
    }

    /** Probes the variables that imply anything, those that imply most first. */
    static void run(Workspace space, Budget budget, boolean equating) {
        long[] reach = new long[2 * space.variableCount()];
        for (Row row : space.rows()) {
            addReach(row, reach);
        }
        long[] order = new long[space.variableCount()];
        int count = 0;
        for (int variable = 0; variable < order.length; variable++) {
            long positive = reach[Literals.positive(variable)];
            long negative = reach[Literals.negative(variable)];
            if (positive + negative > 0) {
                order[count++] = Rows.fallingKey((long) Math.sqrt((positive + 1.0) * (negative + 1.0)), variable);
            }
        }
        budget.spend(space.nonZeros() + order.length);
        if (count > 0 && budget.isLeft()) {
            Arrays.sort(order, 0, count);
            new Probing(space, budget, equating, reach).probeAll(order, count);
        }
    }

    /** Counts for each literal roughly how many others the row forces when it is false. */
    private static void addReach(Row row, long[] reach) {
        int forced = row.size();
        for (int term = 0; term < row.size() && forced > 0; term++) {
            while (forced > 0 && row.coefficient(term) + row.coefficient(forced - 1) <= row.spare()) {
                forced--;
            }
            reach[row.literal(term)] += forced > term ? forced - 1 : forced;
        }
    }

    private void probeAll(long[] order, int count) {
        int active = space.activeCount();
        long credit = FIRST_CREDIT;
        for (int place = 0; place < count && credit > 0 && budget.isLeft() && !propagator.isRefuted(); place++) {
            int literal = Literals.positive((int) order[place]);
            if (trail.isFree(literal) && space.isActive(literal)) {
                long spent = budget.spent();
                long work = propagator.effort().work();
                long variables = trail.size() + equated;
                long rows = lifted;
                probe(literal);
                budget.spend(propagator.effort().work() - work);
                credit += CREDIT_PER_VARIABLE * (trail.size() + equated - variables) + CREDIT_PER_ROW * (lifted - rows);
                credit = Math.min(MAX_CREDIT, credit) - (budget.spent() - spent);
            }
        }
        space.adopt(propagator);
        space.effort().count("presolve.probingFixings", active - space.activeCount() - equated);
        space.effort().count("presolve.probingEquivalences", equated);
        space.effort().count("presolve.liftedCoefficients", lifted);
        Equivalences.equateCycles(space, budget, implications);
    }

    /** Starts and ends at the root. */
    private void probe(int literal) {
        int root = trail.size();
        if (!assume(literal)) {
            return;
        }
        for (int position = root + 1; position < trail.size(); position++) {
            impliedBy[trail.literal(position)] = literal;
        }
        propagator.backtrack(0);
        if (!assume(Literals.not(literal))) {
            return;
        }
        common.clear();
        for (int position = root + 1; position < trail.size(); position++) {
            int implied = trail.literal(position);
            if (impliedBy[implied] == literal) {
                common.add(implied);
                space.note(Literals.not(literal), implied);
            } else if (impliedBy[Literals.not(implied)] == literal && equating) {
                int active = space.activeCount();
                space.equate(implied, Literals.not(literal));
                equated += active - space.activeCount();
            }
        }
        propagator.backtrack(0);
        for (int index = 0; index < common.size(); index++) {
            space.note(common.getInt(index));
            propagator.add(Row.clause(common.getInt(index)));
        }
    }

    /** Decides a literal and lifts its rows, or else returns to the root and fixes its negation. */
    private boolean assume(int literal) {
        propagator.decide(literal);
        if (!propagator.propagate()) {
            space.note(Literals.not(literal));
            propagator.add(Row.clause(Literals.not(literal)));
            return false;
        }
        int assigned = trail.size() - trail.sizeAt(0);
        recordImplications(literal);
        int variable = Literals.variable(literal);
        int end = assigned > 1 ? columns.end(Literals.negative(variable)) : 0;
        for (int entry = columns.start(Literals.positive(variable)); entry < end; entry++) {
            int index = columns.row(entry);
            Row row = space.row(index);
            boolean holdsLiteral = entry >= columns.start(literal) && entry < columns.end(literal);
            // Raising a coefficient would turn a clause into a row that is slower to propagate.
            if (partners[index] == Opposites.NONE
                    && (double) assigned * row.largest() > row.degree()
                    && !row.isAtMostOneFalse()
                    && (holdsLiteral || !row.isClause())) {
                lift(index, row, literal);
            }
            budget.spend(1);
        }
        return true;
    }

    /** A consequence that implies nothing itself is on no cycle. */
    private void recordImplications(int decision) {
        int limit = equating ? implications.size() + 2 * MAX_RECORDED : 0;
        for (int position = trail.sizeAt(0) + 1; position < trail.size() && implications.size() < limit; position++) {
            if (reach[Literals.not(trail.literal(position))] > 0) {
                implications.add(decision);
                implications.add(trail.literal(position));
            }
        }
    }

    /** Raises the degree by the surplus that the decision brings, and gives as much to the decision's negation. */
    private void lift(int index, Row row, int decision) {
        long surplus = -row.degree();
        int own = -1;
        for (int term = 0; term < row.size(); term++) {
            surplus += trail.isTrue(row.literal(term)) ? row.coefficient(term) : 0;
            own = Literals.variable(row.literal(term)) == Literals.variable(decision) ? term : own;
        }
        budget.spend(row.size());
        if (surplus <= 0 || own < 0 || row.total() + surplus > Row.MAX_TOTAL) {
            return;
        }
        long change = row.literal(own) == decision ? -Math.min(surplus, row.coefficient(own)) : surplus;
        WorkspaceProof proof = space.proof();
        scratch.reset(row.degree() + Math.max(0, change));
        for (int term = 0; term < row.size(); term++) {
            scratch.append(row.coefficient(term) + (term == own ? change : 0), row.literal(term));
        }
        space.replace(
                index,
                scratch.derivedBy(proof == null ? null : proveLifted(row, decision, proof))
                        .toRow());
        budget.spend(4L * row.size());
        lifted++;
    }

    private Fact proveLifted(Row row, int decision, WorkspaceProof proof) {
        IntList implied = new IntArrayList();
        for (int term = 0; term < row.size(); term++) {
            if (trail.isTrue(row.literal(term))) {
                implied.add(row.literal(term));
            }
        }
        return proof.byCases(
                scratch.claim(),
                row,
                IntList.of(Literals.not(decision)),
                other -> proof.prover().hintsFor(decision, implied));
    }
}
