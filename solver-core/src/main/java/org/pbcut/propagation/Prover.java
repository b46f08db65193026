package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * Finds the hints for what follows by unit propagation, for techniques that keep no reasons. It has a propagator of its
 * own, so that it leaves their work as it is.
 */
public final class Prover {
    private final Propagator propagator;
    private final Trail trail;
    private final TrailProof proof;

    /** Starts without rows. Its facts cite those that it is given, and keep none of them from being deleted. */
    public Prover(int variableCount, Scope scope) {
        propagator = new Propagator(variableCount, Effort.unlimited());
        trail = propagator.trail();
        proof = propagator.startProof(scope, false);
    }

    public Prover add(Inequality row) {
        propagator.add(row);
        return this;
    }

    /** A clause whose negation propagates to a conflict. */
    public Fact prove(int... clause) {
        return proof.scope().byPropagation(Claim.clause(clause), refute(clause).toArray(new Fact[0]));
    }

    private List<Fact> refute(int[] clause) {
        propagator.backtrack(0);
        for (int index = 0; propagator.propagate(); index++) {
            if (index == clause.length) {
                throw new IllegalStateException("no conflict follows from negating " + Row.clause(clause));
            }
            if (trail.isTrue(clause[index])) {
                return proof.justify(IntList.of(clause[index])).hints();
            }
            propagator.decide(Literals.not(clause[index]));
        }
        Fact contradiction = proof.contradiction;
        return List.of(
                contradiction != null
                        ? contradiction
                        : proof.refute(proof.conflict(), trail.level()).requireFact());
    }

    /** The hints that propagate some literals once a premise is true. Each makes a clause with the premise's negation. */
    public List<Fact> hintsFor(int premise, IntList consequences) {
        propagator.backtrack(0);
        if (!trail.isFalse(premise)) {
            propagator.decide(premise);
        }
        if (trail.isFalse(premise) || !propagator.propagate()) {
            return List.of(prove(Literals.not(premise)));
        }
        IntList propagated = new IntArrayList();
        IntList others = new IntArrayList();
        for (int index = 0; index < consequences.size(); index++) {
            (trail.isTrue(consequences.getInt(index)) ? propagated : others).add(consequences.getInt(index));
        }
        List<Fact> hints = new ArrayList<>(proof.justify(propagated).hints());
        for (int index = 0; index < others.size(); index++) {
            hints.add(prove(Literals.not(premise), others.getInt(index)));
        }
        return hints;
    }
}
