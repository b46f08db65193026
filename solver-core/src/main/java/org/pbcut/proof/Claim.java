package org.pbcut.proof;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A row as a step states it: {@code sum a_i l_i >= b}, over the literals of a {@link Scope}. Immutable. */
public final class Claim {
    /** {@code 0 >= 1}. */
    public static final Claim CONTRADICTION = clause();

    private final int[] literals;
    private final long @Nullable [] coefficients;
    private final long degree;
    private final BigInteger @Nullable [] wideCoefficients;
    private final BigInteger wideDegree;

    private Claim(
            int[] literals,
            long @Nullable [] coefficients,
            long degree,
            BigInteger @Nullable [] wideCoefficients,
            BigInteger wideDegree) {
        this.literals = literals;
        this.coefficients = coefficients;
        this.degree = degree;
        this.wideCoefficients = wideCoefficients;
        this.wideDegree = wideDegree;
    }

    /** Here and below, the arrays are taken over and must not change. */
    public static Claim clause(int... literals) {
        return atLeast(1, literals);
    }

    public static Claim atLeast(long degree, int... literals) {
        return new Claim(literals, null, degree, null, BigInteger.ZERO);
    }

    public static Claim of(int[] literals, long[] coefficients, long degree) {
        return new Claim(literals, coefficients, degree, null, BigInteger.ZERO);
    }

    public static Claim of(int[] literals, BigInteger[] coefficients, BigInteger degree) {
        return new Claim(literals, null, 0, coefficients, degree);
    }

    boolean isTautology() {
        return wideCoefficients == null ? degree <= 0 : wideDegree.signum() <= 0;
    }

    void writeTo(ProofText text, Scope scope) {
        for (int term = 0; term < literals.length; term++) {
            if (wideCoefficients != null) {
                text.number(wideCoefficients[term]);
            } else {
                text.number(coefficients == null ? 1 : coefficients[term]);
            }
            scope.writeLiteral(text, literals[term]);
        }
        text.word(">=");
        if (wideCoefficients != null) {
            text.number(wideDegree);
        } else {
            text.number(degree);
        }
    }
}
