package org.pbcut.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/** The facts that the literals of the root are true. None is written before it is cited. */
final class RootUnits {
    /** Literals with one long reason are stated in nested groups of this many, so that each costs the checker little. */
    private static final int GROUP = 16;

    private final Trail trail;
    private final TrailProof proof;
    private final Scope scope;
    private final boolean lasting;
    private final @Nullable Fact[] units;
    private final List<Fact> hints = new ArrayList<>();

    /** The literals before this position have their facts. */
    private int end;

    /** @param lasting whether they may be cited at any time, so that their reasons must never be deleted */
    RootUnits(Trail trail, TrailProof proof, Scope scope, boolean lasting) {
        this.lasting = lasting;
        this.trail = trail;
        this.proof = proof;
        this.scope = scope;
        units = new Fact[trail.variableCount()];
    }

    /** The fact of a literal of the root, or of its negation if that is the true one. */
    Fact of(int literal) {
        if (units[Literals.variable(literal)] == null) {
            catchUp();
        }
        return Objects.requireNonNull(units[Literals.variable(literal)]);
    }

    /** Takes the fact of a literal that is about to join the root. */
    void put(int literal, Fact unit) {
        units[Literals.variable(literal)] = lasting ? unit.lasting() : unit;
    }

    boolean areLasting() {
        return lasting;
    }

    /** Makes the facts of all literals of the root, which has to be done while their reasons are still in the pool. */
    void catchUp() {
        while (end < trail.sizeAt(0)) {
            int first = end++;
            int literal = trail.literal(first);
            if (units[Literals.variable(literal)] != null) {
                continue;
            }
            Row row = proof.rowBehind(literal);
            while (row != null && end < trail.sizeAt(0) && row.equals(proof.rowBehind(trail.literal(end)))) {
                end++;
            }
            hints.clear();
            proof.listCauses(trail.literal(end - 1), cause -> {
                if (trail.positionOf(cause) < first) {
                    hints.add(Objects.requireNonNull(units[Literals.variable(cause)]));
                }
            });
            hints.add(lasting ? proof.reasonOf(literal).lasting() : proof.reasonOf(literal));
            state(first, end, hints.toArray(new Fact[0]));
        }
    }

    private void state(int from, int to, Fact... premises) {
        Fact all =
                scope.byPropagation(Claim.atLeast(to - from, Arrays.copyOfRange(trail.literals, from, to)), premises);
        if (to - from == 1) {
            put(trail.literal(from), all);
            return;
        }
        int stride = (to - from + GROUP - 1) / GROUP;
        for (int start = from; start < to; start += stride) {
            state(start, Math.min(to, start + stride), all);
        }
    }
}
