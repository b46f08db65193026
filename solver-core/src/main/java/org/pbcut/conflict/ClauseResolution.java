package org.pbcut.conflict;

import java.util.Arrays;
import java.util.Objects;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Reasons;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.trace.Stage;

/**
 * Resolution of clauses to the first unique implication point (Mexi et al., section 3.1), without any arithmetic. A row
 * stands in by the clause of its false literals: all of them, or the heaviest that suffice.
 */
final class ClauseResolution {
    private final Trail trail;
    private final Reasons reasons;
    private final Minimizer minimizer;
    private final AnalysisSwitches additions;
    private final Inspector inspector;
    private final boolean[] seen;
    private final int[] causes;
    private int openAtTop;

    ClauseResolution(
            Trail trail, Reasons reasons, Minimizer minimizer, AnalysisSwitches additions, Inspector inspector) {
        this.additions = additions;
        this.inspector = inspector;
        this.trail = trail;
        this.reasons = reasons;
        this.minimizer = minimizer;
        seen = new boolean[trail.variableCount()];
        causes = new int[trail.variableCount()];
    }

    /**
     * Derives the learned clause from a violated row without root literals.
     *
     * @param onlyClauses whether to give up at a reason that is not a clause
     * @return false if it gave up
     */
    boolean resolve(MutableRow conflict, boolean onlyClauses, LearnedRow learned) {
        TrailProof proof = trail.proof();
        if (proof != null) {
            proof.beginCiting();
        }
        boolean complete = deriveClause(conflict, onlyClauses, learned);
        if (proof != null && complete) {
            Fact violated = Objects.requireNonNull(conflict.derivation()).toFact();
            Claim clause = Claim.clause(Arrays.copyOf(learned.clause, learned.clauseSize));
            learned.clauseFact = proof.scope().byPropagation(clause, proof.citations(violated));
        }
        return complete;
    }

    private boolean deriveClause(MutableRow conflict, boolean onlyClauses, LearnedRow learned) {
        int count = explainViolation(conflict);
        int level = 0;
        for (int index = 0; index < count; index++) {
            level = Math.max(level, trail.levelOf(causes[index]));
        }
        learned.conflictLevel = level;
        if (level == 0) {
            learned.clauseSize = 0;
            learned.assertionLevel = 0;
            return true;
        }
        learned.clauseSize = 1;
        openAtTop = 0;
        takeCauses(count, learned);
        if (inspector.isRecording() && !conflict.isClause()) {
            inspector.note(Stage.AS_A_CLAUSE, clauseAt(trail.size(), learned));
        }
        boolean complete = resolveTopLevel(onlyClauses, learned);
        for (int index = 0; index < learned.involved().size(); index++) {
            seen[learned.involved().getInt(index)] = false;
        }
        if (complete) {
            if (additions.minimization()) {
                learned.clauseSize = minimizer.minimize(learned.clause, learned.clauseSize);
            }
            placeSecondWatch(learned);
        }
        return complete;
    }

    private int explainViolation(MutableRow conflict) {
        conflict.sort();
        long left = conflict.total() - conflict.degree();
        int count = 0;
        for (int term = 0; left >= 0 || (!additions.shortClauses() && term < conflict.size()); term++) {
            if (term == conflict.size()) {
                throw new IllegalStateException("the conflict is not violated: " + conflict);
            }
            if (trail.isFalse(conflict.literal(term))) {
                causes[count++] = conflict.literal(term);
                left -= conflict.coefficient(term);
            }
        }
        return count;
    }

    private boolean resolveTopLevel(boolean onlyClauses, LearnedRow learned) {
        int position = trail.sizeAt(learned.conflictLevel);
        reasons.beginTrace();
        while (true) {
            int pivot = trail.literal(--position);
            if (!seen[Literals.variable(pivot)]) {
                continue;
            }
            if (--openAtTop == 0) {
                learned.clause[0] = Literals.not(pivot);
                return true;
            }
            if (onlyClauses && !reasons.isClause(pivot)) {
                return false;
            }
            reasons.noteResolved(pivot);
            int count = additions.shortClauses() ? reasons.trace(pivot, causes) : reasons.explainFully(pivot, causes);
            reasons.cite(pivot, causes, count);
            takeCauses(count, learned);
            inspector.resolving(pivot);
            if (inspector.isRecording()) {
                inspector.noteClause(pivot, additions.shortClauses());
                inspector.note(Stage.RESOLVENT, clauseAt(trail.positionOf(pivot), learned));
            }
        }
    }

    private void takeCauses(int count, LearnedRow learned) {
        for (int index = 0; index < count; index++) {
            int cause = causes[index];
            if (seen[Literals.variable(cause)] || trail.levelOf(cause) == 0) {
                continue;
            }
            seen[Literals.variable(cause)] = true;
            learned.involve(cause);
            if (trail.levelOf(cause) == learned.conflictLevel) {
                openAtTop++;
            } else {
                learned.clause[learned.clauseSize++] = cause;
            }
        }
    }

    private void placeSecondWatch(LearnedRow learned) {
        int[] clause = learned.clause;
        for (int index = 2; index < learned.clauseSize; index++) {
            int literal = clause[index];
            if (trail.levelOf(literal) > trail.levelOf(clause[1])) {
                clause[index] = clause[1];
                clause[1] = literal;
            }
        }
        learned.assertionLevel = learned.clauseSize == 1 ? 0 : trail.levelOf(clause[1]);
        learned.glue = reasons.countLevels(clause, 0, learned.clauseSize);
    }

    /** The resolvent once the trail has been given up down to a size. */
    private MutableRow clauseAt(int size, LearnedRow learned) {
        MutableRow clause = new MutableRow().reset(1);
        for (int variable : learned.involved().toIntArray()) {
            int literal = Literals.of(variable, trail.isFalse(Literals.positive(variable)));
            if (seen[variable] && trail.positionOf(literal) < size) {
                clause.append(1, literal);
            }
        }
        return clause;
    }
}
