package org.pbcut.row;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A row with integers of any size. It is saturated, divided by its common divisor, and sorted like a {@link Row}. */
public final class WideRow {
    /** Leaves room for rounding every coefficient up. */
    private static final int RELAXATION_BITS = 59;

    private final int[] literals;
    private final BigInteger[] coefficients;
    private final BigInteger degree;
    private final BigInteger total;

    private WideRow(List<Term> terms, BigInteger degree) {
        BigInteger divisor = BigInteger.ZERO;
        for (Term term : terms) {
            divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(term.coefficient.min(degree));
        }
        divisor = divisor.max(BigInteger.ONE);
        literals = new int[terms.size()];
        coefficients = new BigInteger[terms.size()];
        BigInteger sum = BigInteger.ZERO;
        for (int term = 0; term < literals.length; term++) {
            literals[term] = terms.get(term).literal;
            coefficients[term] = terms.get(term).coefficient.min(degree).divide(divisor);
            sum = sum.add(coefficients[term]);
        }
        this.degree = ceilDiv(degree, divisor).min(sum.add(BigInteger.ONE));
        total = sum;
    }

    public int size() {
        return literals.length;
    }

    public int literal(int term) {
        return literals[term];
    }

    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    public BigInteger degree() {
        return degree;
    }

    /** The slack with nothing assigned. */
    public BigInteger spare() {
        return total.subtract(degree);
    }

    /** Whether {@link #relaxation} is this very row. */
    public boolean fitsLong() {
        return total.compareTo(BigInteger.valueOf(Row.MAX_TOTAL)) <= 0;
    }

    /** This row if it fits, and otherwise the weaker row that division gives. */
    public Row relaxation() {
        BigInteger divisor = BigInteger.ONE.shiftLeft(fitsLong() ? 0 : total.bitLength() - RELAXATION_BITS);
        MutableRow row = new MutableRow().reset(ceilDiv(degree, divisor).longValueExact());
        for (int term = 0; term < literals.length; term++) {
            row.append(ceilDiv(coefficients[term], divisor).longValueExact(), literals[term]);
        }
        return row.normalize().toRow();
    }

    public boolean holds(boolean[] point) {
        BigInteger activity = BigInteger.ZERO;
        for (int term = 0; term < literals.length; term++) {
            if (Literals.isTrue(literals[term], point)) {
                activity = activity.add(coefficients[term]);
            }
        }
        return activity.compareTo(degree) >= 0;
    }

    /** For a point that violates this row, an implied clause that it violates too. */
    public Row clauseAgainst(boolean[] point) {
        return Row.clause(Arrays.stream(literals)
                .filter(literal -> !Literals.isTrue(literal, point))
                .toArray());
    }

    private static BigInteger ceilDiv(BigInteger nonNegative, BigInteger divisor) {
        return nonNegative.add(divisor).subtract(BigInteger.ONE).divide(divisor);
    }

    private record Term(int literal, BigInteger coefficient) {}

    /** Collects {@code sum a_i l_i >= b} from terms of either sign, in which variables may repeat. */
    public static final class Builder {
        private final Map<Integer, BigInteger> byVariable = new TreeMap<>();
        private BigInteger side = BigInteger.ZERO;

        public Builder addTerm(BigInteger coefficient, int literal) {
            boolean positive = Literals.isPositive(literal);
            byVariable.merge(
                    Literals.variable(literal), positive ? coefficient : coefficient.negate(), BigInteger::add);
            return positive ? this : addDegree(coefficient.negate());
        }

        /** Adds a constant of either sign to the right side. */
        public Builder addDegree(BigInteger amount) {
            side = side.add(amount);
            return this;
        }

        public WideRow build() {
            List<Term> terms = new ArrayList<>();
            BigInteger degree = side;
            for (Map.Entry<Integer, BigInteger> entry : byVariable.entrySet()) {
                BigInteger coefficient = entry.getValue();
                if (coefficient.signum() != 0) {
                    terms.add(new Term(Literals.of(entry.getKey(), coefficient.signum() > 0), coefficient.abs()));
                    degree = degree.subtract(coefficient.min(BigInteger.ZERO));
                }
            }
            terms.sort((a, b) -> b.coefficient.compareTo(a.coefficient));
            return degree.signum() > 0 ? new WideRow(terms, degree) : new WideRow(List.of(), BigInteger.ZERO);
        }
    }
}
