package org.pbcut.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Literals;

/** Traces a false assumption back along the reasons to the assumptions that made it so. */
final class FailedAssumptions {
    private final Propagator propagator;
    private final Trail trail;
    private final boolean[] seen;
    private final int[] causes;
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
        propagator.reasons().beginTrace();
        TrailProof proof = trail.proof();
        if (proof != null) {
            proof.beginCiting();
        }
        IntArrayList core = traceBack(failed);
        if (proof != null) {
            fact = proof.scope().byPropagation(Claim.clause(core.toIntArray()), proof.citations(null));
        }
        return core;
    }

    /** The last clause in the proof, if one is being written. It has to be held before the pool is cleaned. */
    @Nullable
    Fact fact() {
        return fact;
    }

    private IntArrayList traceBack(int failed) {
        IntArrayList core = IntArrayList.of(failed);
        int open = mark(failed);
        for (int position = trail.positionOf(failed); open > 0; position--) {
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
