package org.pbcut.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The step {@code pbc}: a claim holds because a few steps lead from its negation to a contradiction. */
public final class Subproof implements Step {
    private final Scope scope;
    private final Claim claim;
    private final List<Line> lines = new ArrayList<>(2);

    public Subproof(Scope scope, Claim claim) {
        this.scope = scope;
        this.claim = claim;
    }

    /** A derivation that may cite {@link Scope#negation}. Here and below, the fact is for this subproof only. */
    public Fact derive(Derivation derivation) {
        return add(new Arithmetic(derivation));
    }

    /** A clause that follows from the negated claim and the hints by unit propagation. */
    public Fact propagate(int[] clause, List<Fact> hints) {
        Fact[] all = new Fact[hints.size() + 1];
        all[0] = scope.negation();
        for (int index = 0; index < hints.size(); index++) {
            all[index + 1] = hints.get(index);
        }
        return add(new Propagation(scope, Claim.clause(clause), all));
    }

    private Fact add(Step step) {
        Line line = new Line(step);
        line.id = Line.IN_SUBPROOF;
        lines.add(line);
        return new Fact(scope, line);
    }

    /** The claim, once the last step is a contradiction. */
    public Fact conclude() {
        return scope.fact(this);
    }

    /** The claim, where the negation and the hints propagate to a conflict. */
    public Fact conclude(List<Fact> hints) {
        propagate(new int[0], hints);
        return conclude();
    }

    @Override
    public void listPremises(Consumer<Line> target) {
        for (Line line : lines) {
            Objects.requireNonNull(line.step).listPremises(target);
        }
    }

    @Override
    public void write(ProofText text) {
        claim.writeTo(text.word("pbc"), scope);
        long last = text.openSubproof();
        scope.negation().line.id = last;
        for (Line line : lines) {
            Objects.requireNonNull(line.step).write(text);
            line.id = ++last;
        }
        text.word("qed :").number(last).endRow();
    }
}
