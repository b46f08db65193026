package org.pbcut.mixed.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.pbcut.mixed.program.Numbers;

/** A fraction in lowest terms, with a positive denominator. Make it with {@code of}: the constructor does not reduce. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
    public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);
    private static final MathContext BEYOND_DOUBLE = new MathContext(30);
    private static final int BASE_WORK = 60;

    private static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return new Rational(numerator, denominator);
        }
        BigInteger divisor = numerator.gcd(denominator);
        divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    public static Rational of(BigDecimal number) {
        return number.scale() <= 0
                ? new Rational(number.toBigIntegerExact(), BigInteger.ONE)
                : of(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
    }

    public static Rational of(double number) {
        return of(Numbers.exactly(number));
    }

    public int signum() {
        return numerator.signum();
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational divide(Rational other) {
        return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** What a step with this number costs in counted work. */
    public long work() {
        long bits = (long) numerator.bitLength() + denominator.bitLength();
        return BASE_WORK + 2 * bits + bits * bits / Long.SIZE;
    }

    /** Exact if it is an integer or a short decimal. */
    public BigDecimal toDecimal() {
        BigDecimal whole = new BigDecimal(numerator);
        return denominator.equals(BigInteger.ONE) ? whole : whole.divide(new BigDecimal(denominator), Numbers.FINE);
    }

    /** Within a unit of roundoff, and a little. */
    public double toDouble() {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), BEYOND_DOUBLE)
                .doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }
}
