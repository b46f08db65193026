package org.pbcut.proof;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How a row follows from facts by the rules of cutting planes. It is immutable, and each rule puts one link on a chain,
 * so a copy of a row shares its past. Nothing is written before the result is cited.
 */
public sealed class Derivation permits Fact, Link, Loose {
    final Scope scope;

    Derivation(Scope scope) {
        this.scope = scope;
    }

    public final Scope scope() {
        return scope;
    }

    /** The sum of two derivations, of which the first is null while nothing has been added. */
    public static Derivation sum(@Nullable Derivation sum, long multiplier, Derivation summand) {
        return sum == null ? summand.times(multiplier) : sum.plus(multiplier, summand);
    }

    public Derivation plus(long multiplier, Derivation summand) {
        return multiplier == 0 ? this : new Link(this, Link.Rule.PLUS, multiplier, 0, summand);
    }

    public final Derivation plus(BigInteger multiplier, Derivation summand) {
        return multiplier.bitLength() < Long.SIZE
                ? plus(multiplier.longValue(), summand)
                : plus(1, summand.times(multiplier));
    }

    /** Adds a multiple of {@code literal >= 0}. */
    public Derivation plusAxiom(long multiplier, int literal) {
        return multiplier == 0 ? this : new Link(this, Link.Rule.AXIOM, multiplier, literal, null);
    }

    /** Takes out the literal's variable, at the expense of the degree. */
    public Derivation weaken(int literal) {
        return new Link(this, Link.Rule.WEAKEN, 0, literal, null);
    }

    public final Derivation times(long factor) {
        return factor == 1 ? this : new Link(this, Link.Rule.TIMES, factor, 0, null);
    }

    public final Derivation times(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : new Link(this, Link.Rule.TIMES, 0, 0, factor);
    }

    public final Derivation divide(long divisor) {
        return divisor == 1 ? this : new Link(this, Link.Rule.DIVIDE, divisor, 0, null);
    }

    public final Derivation divide(BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? this : new Link(this, Link.Rule.DIVIDE, 0, 0, divisor);
    }

    public final Derivation saturate() {
        return new Link(this, Link.Rule.SATURATE, 0, 0, null);
    }

    /** Mixed integer rounding of a row whose degree the divisor does not divide. */
    public final Derivation round(long divisor) {
        return new Link(this, Link.Rule.ROUND, divisor, 0, null);
    }

    /**
     * Stands for whatever weakening makes of this row, divided by a number that divides all that is left. Further
     * weakening then costs nothing, and {@link #stating} proves the outcome in one step.
     */
    public final Derivation loosely(BigInteger divisor) {
        return new Loose(this, divisor);
    }

    /** Whether it takes {@link #stating} before any rule but weakening and addition. */
    public final boolean isLoose() {
        return this instanceof Loose;
    }

    /** This derivation, or a loose one if it ends in more weakenings than that. */
    public Derivation withWeakeningsUpTo(int most) {
        return this;
    }

    /** A row that follows from this one by weakening alone. */
    public Fact stating(Claim claim) {
        return scope.byContradiction(claim, plus(1, scope.negation()));
    }

    public Fact toFact() {
        return scope.fact(new Arithmetic(this));
    }
}
