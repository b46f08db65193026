package org.pbcut.proof;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The proof as one problem sees it: presolve numbers the variables anew, while the proof keeps the input's names. Facts
 * are made here. A literal is {@code 2v} for variable {@code v}, and {@code 2v + 1} for its negation.
 */
public final class Scope {
    final Lines lines;

    private final Proof proof;
    private final int number;
    private final int variableCount;
    private final Fact negation;

    /** That the input's objective is at least this problem's, or null where the two are the same. */
    private final @Nullable Fact objectiveLink;

    /** By variable. Those past the problem's are counting variables, named as they come. */
    private byte[][] names;

    Scope(Proof proof, byte[][] names, @Nullable Fact objectiveLink) {
        this.proof = proof;
        this.names = names;
        this.objectiveLink = objectiveLink;
        lines = proof.lines;
        number = proof.nextScopeNumber();
        variableCount = names.length;
        negation = new Fact(this, lines.negation);
    }

    public Proof proof() {
        return proof;
    }

    /**
     * The scope of a problem that is made from this one.
     *
     * @param origins for each of its variables, the variable here
     * @param link derives that the objective here is at least the one there; null if that is plain
     */
    public Scope derive(int[] origins, @Nullable Derivation link) {
        byte[][] kept = new byte[origins.length][];
        Arrays.setAll(kept, variable -> names[origins[variable]]);
        Derivation whole = objectiveLink == null ? link : Derivation.sum(link, 1, objectiveLink);
        return new Scope(proof, kept, whole == null ? null : whole.toFact().lasting());
    }

    void writeLiteral(ProofText text, int literal) {
        int variable = literal >> 1;
        if (variable >= names.length) {
            nameUpTo(variable);
        }
        text.literal((literal & 1) == 1, names[variable]);
    }

    private void nameUpTo(int last) {
        byte[][] grown = Arrays.copyOf(names, last + 1 + (last - variableCount));
        for (int variable = names.length; variable < grown.length; variable++) {
            String name = "_" + number + "_" + (variable - variableCount + 1);
            grown[variable] = name.getBytes(StandardCharsets.US_ASCII);
        }
        names = grown;
    }

    Fact fact(Step step) {
        return new Fact(this, new Line(step));
    }

    /** A row of the input, counted from 1. Ask once for each. */
    public Fact input(int id) {
        return new Fact(this, lines.input(id));
    }

    /** Derives {@code objective <= limit} for this problem, up to weakening. */
    public Derivation cutoff(BigInteger limit) {
        Fact cutoff = proof.cutoff(limit).toFact().in(this);
        return objectiveLink == null ? cutoff : cutoff.plus(1, objectiveLink);
    }

    /** The negated claim, for the derivation inside a proof by contradiction or redundance. */
    public Fact negation() {
        return negation;
    }

    /** A claim that, negated, makes these rows propagate to a conflict. */
    public Fact byPropagation(Claim claim, Fact... hints) {
        return fact(new Propagation(this, claim, hints));
    }

    /** A fact that is dear to derive, and is derived only if it is cited. Its premises have to be lasting. */
    public Fact deferred(Supplier<Fact> derivation) {
        return fact(new Deferred(derivation));
    }

    private static final class Deferred implements Step {
        private final Supplier<Fact> derivation;
        private @Nullable Step step;

        Deferred(Supplier<Fact> derivation) {
            this.derivation = derivation;
        }

        @Override
        public void listPremises(Consumer<Line> target) {
            step = step == null ? derivation.get().line.step : step;
            Objects.requireNonNull(step).listPremises(target);
        }

        @Override
        public void write(ProofText text) {
            Objects.requireNonNull(step).write(text);
        }
    }

    /** A claim from whose {@link #negation} the derivation makes a row that no point satisfies. */
    public Fact byContradiction(Claim claim, Derivation derivation) {
        if (claim.isTautology()) {
            return byPropagation(claim);
        }
        Subproof subproof = new Subproof(this, claim);
        subproof.derive(derivation);
        return subproof.conclude();
    }

    /** Leaves the checker only the rows that are held or lasting. A witness has to answer for each row there is. */
    public void deleteUnheld() {
        lines.deleteUnheld();
    }

    /** Has the checker confirm, as it comes to a fact, that its row is the solver's.  */
    public Fact audit(Fact fact, Claim claim) {
        Step step = fact.line.step;
        if (step instanceof Arithmetic && !claim.isTautology()) {
            fact.line.step = new Audited(step, claim, this);
        }
        return fact;
    }

    private record Audited(Step step, Claim claim, Scope scope) implements Step {
        @Override
        public void listPremises(Consumer<Line> target) {
            step.listPremises(target);
        }

        @Override
        public void write(ProofText text) {
            step.write(text);
            claim.writeTo(text.word("e"), scope);
            text.word(": -1").endLine();
        }
    }
}
