package org.pbcut.cdcl;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Redundance;
import org.pbcut.proof.Scope;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * The proof of a {@link ReformulatedObjective}. Each core stands in it as {@code S >= k + y_1 + ... + y_j}, with the sum
 * {@code S} of its literals and its counting variables so far. Those rows under their weights, added to the cutoff, hold
 * the reformulated objective to the limit.
 */
final class CoreProof {
    private final Scope scope;
    private final List<Fact> cores = new ArrayList<>();
    private final LongArrayList weights = new LongArrayList();

    CoreProof(Scope scope) {
        this.scope = scope;
    }

    /** Takes the next core. They are numbered from 0. */
    void add(Fact core, long weight) {
        cores.add(core.keep());
        weights.add(weight);
    }

    /**
     * Defines a new counting variable as "more than {@code allowed} of the core's literals are true".
     *
     * @param definition the direction that the search needs: without the variable, no more are true
     */
    Row define(int core, IntList literals, int allowed, int variable, Row definition) {
        long count = allowed + 1L;
        MutableRow converse = new MutableRow().reset(count).append(count, Literals.negative(variable));
        for (int index = 0; index < literals.size(); index++) {
            converse.append(1, literals.getInt(index));
        }
        Fact reached = new Redundance(scope, converse.claim())
                .makeTrue(Literals.negative(variable))
                .hold();
        Fact defined = new Redundance(scope, definition.claim())
                .makeTrue(Literals.positive(variable))
                .hold();
        cores.set(
                core,
                cores.get(core)
                        .times(allowed)
                        .plus(1, reached)
                        .divide(count)
                        .toFact()
                        .lasting());
        return definition.provenBy(defined);
    }

    /** The cutoff in terms of the reformulated objective, up to weakening. Below the bound it is a contradiction. */
    Derivation reformulate(Row cutoff) {
        Derivation sum = cutoff.requireFact();
        for (int core = 0; core < cores.size(); core++) {
            sum = sum.plus(weights.getLong(core), cores.get(core));
        }
        return sum;
    }
}
