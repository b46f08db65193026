package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Redundance;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * Dual fixing and dual substitution (Achterberg et al., "Presolve Reductions in Mixed Integer Programming").
 *
 * <p>A literal that gains nothing in the objective is worth setting only for the rows that hold it, its locks. With no
 * lock it is fixed to false, which may satisfy rows and free other literals in turn. If one other literal satisfies
 * all its locks when true and forces it when false, it becomes that literal's negation. Both discard solutions.
 */
final class DualFixing {
    private final Workspace space;
    private final Columns columns;
    private final Budget budget;
    /** By row, the weight that it still needs. */
    private final long[] missing;

    private final int[] locks;
    private final IntArrayList unlocked = new IntArrayList();

    DualFixing(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        columns = space.columns();
        missing = new long[space.rows().size()];
        locks = new int[2 * space.variableCount()];
    }

    void run() {
        for (int index = 0; index < missing.length; index++) {
            missing[index] = space.row(index).degree();
        }
        for (int literal = locks.length - 1; literal >= 0; literal--) {
            locks[literal] = columns.size(literal);
            if (locks[literal] == 0 && space.isActive(literal)) {
                unlocked.add(literal);
            }
        }
        int active = space.activeCount();
        while (!unlocked.isEmpty()) {
            int literal = unlocked.popInt();
            if (space.isMovable(literal) && space.costSign(literal) >= 0) {
                fix(Literals.not(literal));
            }
        }
        space.effort().count("presolve.dualFixings", active - space.activeCount());
        active = space.activeCount();
        substitute();
        space.effort().count("presolve.dualSubstitutions", active - space.activeCount());
        budget.spend((long) locks.length + missing.length);
    }

    private void fix(int literal) {
        WorkspaceProof proof = space.proof();
        space.fix(
                literal,
                proof == null
                        ? null
                        : proof.discard(Claim.clause(literal), literal).hold());
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            int index = columns.row(entry);
            if (missing[index] > 0) {
                missing[index] -= columns.coefficient(entry);
                if (missing[index] <= 0) {
                    release(space.row(index));
                }
            }
        }
        budget.spend(columns.size(literal));
    }

    private void release(Row row) {
        if (space.proof() != null) {
            row.requireFact().release(); // no later witness has to answer for it
        }
        for (int term = 0; term < row.size(); term++) {
            if (--locks[row.literal(term)] == 0) {
                unlocked.add(row.literal(term));
            }
        }
        budget.spend(row.size());
    }

    private void substitute() {
        // A variable that has taken over another's rows has locks that the columns do not list.
        boolean[] merged = new boolean[space.variableCount()];
        for (int literal = 0; literal < locks.length; literal++) {
            if (locks[literal] > 0
                    && !merged[Literals.variable(literal)]
                    && space.isMovable(literal)
                    && space.costSign(literal) >= 0) {
                int alternative = findAlternative(literal);
                if (alternative != Literals.NONE) {
                    equate(literal, alternative);
                    int survivor = space.substitution().resolve(literal);
                    if (survivor >= 0) {
                        merged[Literals.variable(survivor)] = true;
                    }
                }
            }
        }
    }

    private void equate(int literal, int alternative) {
        WorkspaceProof proof = space.proof();
        if (proof == null) {
            space.equate(literal, Literals.not(alternative));
            return;
        }
        Redundance notBoth =
                proof.discard(Claim.clause(Literals.not(literal), Literals.not(alternative)), Literals.not(literal));
        List<Fact> lockRows = new ArrayList<>();
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            Row row = space.row(columns.row(entry));
            if (missing[columns.row(entry)] > 0) {
                lockRows.add(row.requireFact());
                notBoth.answerFor(row.requireFact());
                hintFixings(row, proof, notBoth);
            }
        }
        Fact either = proof.scope.byPropagation(Claim.clause(literal, alternative), lockRows.toArray(new Fact[0]));
        Fact written = notBoth.hold();
        space.equate(literal, Literals.not(alternative), written, either);
        written.release();
    }

    private void hintFixings(Row row, WorkspaceProof proof, Redundance step) {
        for (int term = 0; term < row.size(); term++) {
            if (space.substitution().resolve(row.literal(term)) == Presolved.TRUE) {
                step.hint(Objects.requireNonNull(proof.substitutions.implication(Literals.not(row.literal(term)))));
            }
        }
    }

    /** A literal that satisfies every lock of the given one, and cannot be false together with it. */
    private int findAlternative(int literal) {
        int candidate = Literals.NONE;
        boolean forces = false;
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            Row row = space.row(columns.row(entry));
            if (missing[columns.row(entry)] <= 0) {
                continue;
            }
            int term = row.literal(0) == literal ? 1 : 0;
            if (row.coefficient(term) < missing[columns.row(entry)]
                    || (candidate != Literals.NONE && row.literal(term) != candidate)) {
                return Literals.NONE;
            }
            candidate = row.literal(term);
            forces |= row.coefficient(term) + columns.coefficient(entry) > row.spare();
        }
        return forces && space.isActive(candidate) ? candidate : Literals.NONE;
    }
}
