package org.pbcut.proof;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One rule, applied to the derivation before it. */
final class Link extends Derivation {
    enum Rule {
        PLUS,
        AXIOM,
        WEAKEN,
        TIMES,
        DIVIDE,
        SATURATE,
        ROUND
    }

    final Derivation before;
    final Rule rule;
    final long number;
    final int literal;

    /** The summand, or the number if it is a {@link BigInteger}. */
    final @Nullable Object operand;

    /** How many weakenings in a row end here. */
    private final int weakenings;

    Link(Derivation before, Rule rule, long number, int literal, @Nullable Object operand) {
        super(before.scope);
        if (before.isLoose() || operand instanceof Loose) {
            throw new IllegalStateException("a loose derivation has to be stated first");
        }
        this.before = before;
        this.rule = rule;
        this.number = number;
        this.literal = literal;
        this.operand = operand;
        boolean weakens = rule == Rule.WEAKEN || rule == Rule.AXIOM;
        weakenings = !weakens ? 0 : before instanceof Link link ? link.weakenings + 1 : 1;
    }

    @Override
    public Derivation withWeakeningsUpTo(int most) {
        if (weakenings <= most) {
            return this;
        }
        Derivation start = this;
        while (start instanceof Link link && link.weakenings > 0) {
            start = link.before;
        }
        return start.loosely(BigInteger.ONE);
    }
}
