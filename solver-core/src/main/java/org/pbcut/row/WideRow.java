package org.pbcut.row;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;

/**
 * A row with integers of any size, sorted like a {@link Row}. Its {@link #relaxation} is the same row counted in a
 * coarser unit, and stands in for it wherever that can tell.
 */
public final class WideRow extends Inequality {
    /** Leaves room for rounding every coefficient up. */
    private static final int COARSE_BITS = 59;

    private final BigInteger[] coefficients;
    private final BigInteger degree;
    private final BigInteger total;

    /** The coarse unit is {@code 2^shift}. */
    private final int shift;

    private final long[] coarse;
    private final Row relaxation;
    private final @Nullable Fact fact;

    private WideRow(
            int[] literals,
            BigInteger[] coefficients,
            BigInteger degree,
            @Nullable Derivation derivation,
            @Nullable String name) {
        super(literals);
        this.coefficients = coefficients;
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger coefficient : coefficients) {
            sum = sum.add(coefficient);
        }
        total = sum;
        this.degree = degree.max(BigInteger.ZERO).min(total.add(BigInteger.ONE));
        shift = fitsLong() ? 0 : total.bitLength() - COARSE_BITS;
        coarse = new long[literals.length];
        for (int term = 0; term < literals.length; term++) {
            coarse[term] = roundUp(coefficients[term]);
        }
        boolean exact = this.degree.equals(degree) && degree.signum() > 0;
        fact = derivation == null ? null : exact ? derivation.toFact() : derivation.stating(claim());
        relaxation = relax(name);
    }

    private WideRow(WideRow leftSide, BigInteger degree, @Nullable Fact fact) {
        super(leftSide.literals);
        this.fact = fact;
        coefficients = leftSide.coefficients;
        total = leftSide.total;
        shift = leftSide.shift;
        coarse = leftSide.coarse;
        this.degree = degree.max(BigInteger.ZERO).min(total.add(BigInteger.ONE));
        relaxation = relax(leftSide.relaxation.name());
    }

    private long roundUp(BigInteger value) {
        boolean inexact = value.signum() > 0 && value.getLowestSetBit() < shift;
        return value.shiftRight(shift).longValueExact() + (inexact ? 1 : 0);
    }

    private Row relax(@Nullable String name) {
        MutableRow row = new MutableRow().reset(roundUp(degree)).named(name);
        for (int term = 0; term < literals.length; term++) {
            row.append(coarse[term], literals[term]);
        }
        return row.derivedBy(fact == null ? null : fact.divide(BigInteger.ONE.shiftLeft(shift)))
                .normalize()
                .toRow();
    }

    /** The same left side with another degree. */
    WideRow withDegree(BigInteger other) {
        return new WideRow(this, other, null);
    }

    /** The same row, as this fact of a proof. Null leaves it as it is. */
    public WideRow provenBy(@Nullable Fact proven) {
        return proven == null ? this : new WideRow(this, degree, proven);
    }

    @Override
    public @Nullable Fact fact() {
        return fact;
    }

    public Claim claim() {
        return Claim.of(literals, coefficients, degree);
    }

    /** The same row over other variables, those of a proof's scope if there is one. No two may have the same image. */
    public WideRow renamed(IntUnaryOperator image, @Nullable Scope scope) {
        Builder builder = new Builder()
                .named(relaxation.name())
                .addDegree(degree)
                .derivedBy(fact == null || scope == null ? null : fact.in(scope));
        for (int term = 0; term < literals.length; term++) {
            builder.addTerm(coefficients[term], image.applyAsInt(literals[term]));
        }
        return builder.build();
    }

    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    /** A coefficient in the coarse unit, rounded up. */
    public long coarseCoefficient(int term) {
        return coarse[term];
    }

    public BigInteger degree() {
        return degree;
    }

    /** The slack with nothing assigned. */
    public BigInteger spare() {
        return total.subtract(degree);
    }

    /** {@link #spare} in the coarse unit, rounded down. */
    public long coarseSpare() {
        return spare().shiftRight(shift).longValueExact();
    }

    /** Whether {@link #relaxation} is this very row. */
    public boolean fitsLong() {
        return total.compareTo(BigInteger.valueOf(Row.MAX_TOTAL)) <= 0;
    }

    /** The narrowest form that has the same points. */
    public Inequality simplified() {
        return fitsLong() ? relaxation : this;
    }

    @Override
    public Row relaxation() {
        return relaxation;
    }

    @Override
    public boolean holds(boolean[] point) {
        long falseWeight = 0;
        for (int term = 0; term < literals.length; term++) {
            falseWeight += Literals.isTrue(literals[term], point) ? 0 : coarse[term];
        }
        if (falseWeight <= coarseSpare()) {
            return true;
        }
        BigInteger activity = BigInteger.ZERO;
        for (int term = 0; term < literals.length; term++) {
            if (Literals.isTrue(literals[term], point)) {
                activity = activity.add(coefficients[term]);
            }
        }
        return activity.compareTo(degree) >= 0;
    }

    private record Term(int literal, BigInteger coefficient) {}

    /** Collects {@code sum a_i l_i >= b} from terms of either sign, in which variables may repeat. */
    public static final class Builder {
        /** Signed, and on positive literals. */
        private final List<Term> terms = new ArrayList<>();

        private BigInteger side = BigInteger.ZERO;
        private @Nullable Derivation derivation;
        private @Nullable String name;

        /** See {@link Row#name}; the relaxation carries it. */
        public Builder named(@Nullable String given) {
            name = given;
            return this;
        }

        /** Says how the row, as it is collected, is derived. */
        public Builder derivedBy(@Nullable Derivation source) {
            derivation = source;
            return this;
        }

        public Builder addTerm(BigInteger coefficient, int literal) {
            if (Literals.isPositive(literal)) {
                terms.add(new Term(literal, coefficient));
                return this;
            }
            terms.add(new Term(Literals.not(literal), coefficient.negate()));
            side = side.subtract(coefficient);
            return this;
        }

        /** Adds a constant of either sign to the right side. */
        public Builder addDegree(BigInteger amount) {
            side = side.add(amount);
            return this;
        }

        /** The row, saturated and divided by its common divisor. */
        public WideRow build() {
            List<Term> merged = new ArrayList<>();
            BigInteger degree = merge(merged);
            if (degree.signum() <= 0) {
                return of(new ArrayList<>(), BigInteger.ZERO, derivation);
            }
            BigInteger divisor = BigInteger.ZERO;
            for (int term = 0; term < merged.size() && !divisor.equals(BigInteger.ONE); term++) {
                divisor = divisor.gcd(merged.get(term).coefficient.min(degree));
            }
            divisor = divisor.max(BigInteger.ONE);
            boolean divides = !divisor.equals(BigInteger.ONE);
            for (int index = 0; index < merged.size(); index++) {
                Term term = merged.get(index);
                BigInteger capped = term.coefficient.min(degree);
                merged.set(index, new Term(term.literal, divides ? capped.divide(divisor) : capped));
            }
            return of(
                    merged,
                    degree.add(divisor).subtract(BigInteger.ONE).divide(divisor),
                    derivation == null ? null : derivation.saturate().divide(divisor));
        }

        /** The left side as it was given, for {@link #withDegree}. */
        WideRow buildLeftSide() {
            List<Term> merged = new ArrayList<>();
            merge(merged);
            return of(merged, BigInteger.ZERO, null);
        }

        /** Lists one positive term for each variable, in their order, and returns the degree that goes with them. */
        private BigInteger merge(List<Term> target) {
            terms.sort((a, b) -> Integer.compare(a.literal, b.literal));
            BigInteger degree = side;
            int next = 0;
            while (next < terms.size()) {
                Term first = terms.get(next++);
                BigInteger sum = first.coefficient;
                while (next < terms.size() && terms.get(next).literal == first.literal) {
                    sum = sum.add(terms.get(next++).coefficient);
                }
                if (sum.signum() > 0) {
                    target.add(new Term(first.literal, sum));
                } else if (sum.signum() < 0) {
                    target.add(new Term(Literals.not(first.literal), sum.negate()));
                    degree = degree.subtract(sum);
                }
            }

            return degree;
        }

        private WideRow of(List<Term> merged, BigInteger degree, @Nullable Derivation derivation) {
            merged.sort((a, b) -> b.coefficient.compareTo(a.coefficient));
            int[] literals = new int[merged.size()];
            BigInteger[] coefficients = new BigInteger[literals.length];
            for (int term = 0; term < literals.length; term++) {
                literals[term] = merged.get(term).literal;
                coefficients[term] = merged.get(term).coefficient;
            }
            return new WideRow(literals, coefficients, degree, derivation, name);
        }
    }
}
