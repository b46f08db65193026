package org.pbcut.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;

/** Traces a false assumption back along the reasons to the assumptions that made it so. */
final class FailedAssumptions {
    private final Propagator propagator;
    private final Trail trail;
    private final boolean[] seen;
    private final int[] causes;
    private final MutableRow conflict = new MutableRow();
    private @Nullable Fact fact;

    FailedAssumptions(Propagator propagator) {
        this.propagator = propagator;
        trail = propagator.trail();
        seen = new boolean[trail.variableCount()];
        causes = new int[trail.variableCount()];
    }

    /** A valid clause: the negation of the false assumption, then those of its causes, the latest first. */
    IntArrayList core(int assumption) {
        int failed = Literals.not(assumption);
        begin();
        return prove(traceBack(trail.positionOf(failed), mark(failed), IntArrayList.of(failed)), null);
    }

    /** The last clause in the proof, if one is being written. It has to be held before the pool is cleaned. */
    @Nullable
    Fact fact() {
        return fact;
    }

    private void begin() {
        propagator.reasons().beginTrace();
        TrailProof proof = trail.proof();
        if (proof != null) {
            proof.beginCiting();
        }
    }

    private IntArrayList prove(IntArrayList core, @Nullable Derivation violated) {
        TrailProof proof = trail.proof();
        if (proof != null) {
            Fact[] hints = proof.citations(violated == null ? null : violated.toFact());
            fact = proof.scope().byPropagation(Claim.clause(core.toIntArray()), hints);
        }
        return core;
    }

    /** A valid clause: the negations of the decisions behind the row that propagation found violated. */
    IntArrayList coreOfConflict() {
        propagator.reasons().loadConflict(conflict);
        begin();
        int marked = 0;
        for (int term = 0; term < conflict.size(); term++) {
            marked += trail.isFalse(conflict.literal(term)) ? mark(conflict.literal(term)) : 0;
        }
        return prove(traceBack(trail.size() - 1, marked, new IntArrayList()), conflict.derivation());
    }

    private IntArrayList traceBack(int last, int marked, IntArrayList core) {
        int open = marked;
        for (int position = last; open > 0; position--) {
            int literal = trail.literal(position);
            if (!seen[Literals.variable(literal)]) {
                continue;
            }
            seen[Literals.variable(literal)] = false;
            open--;
            if (trail.isDecision(literal)) {
                core.add(Literals.not(literal));
            } else {
                open += markCauses(literal);
            }
        }
        return core;
    }

    private int markCauses(int literal) {
        int marked = 0;
        int count = propagator.reasons().trace(literal, causes);
        for (int index = 0; index < count; index++) {
            marked += mark(causes[index]);
        }
        return marked;
    }

    /** Returns 1 if the literal is above the root and was not marked yet, and else 0. */
    private int mark(int literal) {
        TrailProof proof = trail.proof();
        if (proof != null && !trail.isDecision(literal)) {
            proof.cite(literal);
        }
        if (seen[Literals.variable(literal)] || trail.levelOf(literal) == 0) {
            return 0;
        }
        seen[Literals.variable(literal)] = true;
        return 1;
    }
}
