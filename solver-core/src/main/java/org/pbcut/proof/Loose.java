package org.pbcut.proof;

import java.math.BigInteger;

/** See {@link Derivation#loosely}. */
final class Loose extends Derivation {
    private final Derivation source;
    private final BigInteger divisor;

    Loose(Derivation source, BigInteger divisor) {
        super(source.scope);
        this.source = source;
        this.divisor = divisor;
    }

    @Override
    public Derivation plus(long multiplier, Derivation summand) {
        return new Loose(source.plus(divisor.multiply(BigInteger.valueOf(multiplier)), summand), divisor);
    }

    @Override
    public Derivation plusAxiom(long multiplier, int literal) {
        return this;
    }

    @Override
    public Derivation weaken(int literal) {
        return this;
    }

    @Override
    public Fact stating(Claim claim) {
        return scope.byContradiction(claim, source.plus(divisor, scope.negation()));
    }

    @Override
    public Fact toFact() {
        throw new IllegalStateException("a loose derivation has to be stated first");
    }
}
