package org.pbcut.proof;

import java.util.function.Consumer;

/** The step {@code rup}: with the claim negated, unit propagation on the hints, best in their order, ends in a conflict. */
final class Propagation implements Step {
    private final Scope scope;
    private final Claim claim;
    private final Fact[] hints;

    Propagation(Scope scope, Claim claim, Fact[] hints) {
        this.scope = scope;
        this.claim = claim;
        this.hints = hints;
    }

    @Override
    public void listPremises(Consumer<Line> target) {
        for (Fact hint : hints) {
            target.accept(hint.line);
        }
    }

    @Override
    public void write(ProofText text) {
        claim.writeTo(text.word("rup"), scope);
        text.word(": ~");
        for (Fact hint : hints) {
            text.number(hint.line.id);
        }
        text.endRow();
    }
}
