package org.pbcut.row;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;

/**
 * A row under derivation, with the cutting-plane rules that take one row: weaken, saturate, divide and mixed integer
 * rounding. Each rule leaves a row that the former one implies. {@link RowSum} adds and multiplies.
 *
 * <p>Terms are of distinct variables, in any order. A rule may leave zero coefficients, so that positions stay put;
 * {@link #compact} removes them. No rule makes a coefficient larger.
 */
public final class MutableRow {
    /** With this many weakenings beyond half of the terms, it is shorter to state what is left than to list them. */
    private static final int MIN_LOOSE_WEAKENINGS = 4;

    private int[] literals = new int[16];
    private long[] coefficients = new long[16];
    private int size;
    private long degree;

    /** How the row came about, if a proof is being written. Every rule below adds itself to it. */
    private @Nullable Derivation derivation;

    /** The name of the row that it was {@linkplain #set set} to. The rules keep it. */
    private @Nullable String name;

    /** Starts again as {@code 0 >= degree}. */
    public MutableRow reset(long degree) {
        size = 0;
        this.degree = degree;
        derivation = null;
        name = null;
        return this;
    }

    /** See {@link Row#name}. */
    public MutableRow named(@Nullable String given) {
        name = given;
        return this;
    }

    public @Nullable String name() {
        return name;
    }

    /** Says how the row, as it has been appended or changed, is derived. */
    public MutableRow derivedBy(@Nullable Derivation source) {
        derivation = source;
        return this;
    }

    /** The derivation of this very row, if it has one. */
    public @Nullable Derivation derivation() {
        if (derivation != null && derivation.isLoose()) {
            derivation = derivation.stating(claim());
        }
        return derivation;
    }

    /** A copy of the row as it is now. */
    public Claim claim() {
        int count = 0;
        for (int term = 0; term < size; term++) {
            count += coefficients[term] == 0 ? 0 : 1;
        }
        int[] keptLiterals = new int[count];
        long[] keptCoefficients = new long[count];
        for (int term = size - 1; count > 0; term--) {
            if (coefficients[term] != 0) {
                keptLiterals[--count] = literals[term];
                keptCoefficients[count] = coefficients[term];
            }
        }
        return Claim.of(keptLiterals, keptCoefficients, degree);
    }

    /** Appends a term with a non-negative coefficient, of a variable that is not in the row yet. */
    public MutableRow append(long coefficient, int literal) {
        if (size == literals.length) {
            literals = Arrays.copyOf(literals, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        literals[size] = literal;
        coefficients[size++] = coefficient;
        return this;
    }

    /** Appends a term of either sign; a negative one becomes a term of the negated literal. */
    public MutableRow appendSigned(long coefficient, int literal) {
        if (coefficient >= 0) {
            return append(coefficient, literal);
        }
        degree = Math.subtractExact(degree, coefficient);
        return append(-coefficient, Literals.not(literal));
    }

    public MutableRow set(Row row) {
        reset(row.degree());
        for (int term = 0; term < row.size(); term++) {
            append(row.coefficient(term), row.literal(term));
        }
        return named(row.name()).derivedBy(row.fact());
    }

    public MutableRow set(MutableRow row) {
        reset(row.degree);
        for (int term = 0; term < row.size; term++) {
            append(row.coefficients[term], row.literals[term]);
        }
        return named(row.name).derivedBy(row.derivation);
    }

    public int size() {
        return size;
    }

    public int literal(int term) {
        return literals[term];
    }

    public long coefficient(int term) {
        return coefficients[term];
    }

    public long degree() {
        return degree;
    }

    /** The position of a literal, or -1. */
    public int find(int literal) {
        for (int term = 0; term < size; term++) {
            if (literals[term] == literal) {
                return term;
            }
        }
        return -1;
    }

    public long total() {
        long total = 0;
        for (int term = 0; term < size; term++) {
            total = Math.addExact(total, coefficients[term]);
        }
        return total;
    }

    /** The weight of the literals that are not false, less the degree. The row is violated if that is negative. */
    public long slack(IntPredicate isFalse) {
        long slack = -degree;
        for (int term = 0; term < size; term++) {
            slack += isFalse.test(literals[term]) ? 0 : coefficients[term];
        }
        return slack;
    }

    /** Whether any one literal satisfies the row. */
    public boolean isClause() {
        for (int term = 0; term < size; term++) {
            if (coefficients[term] != 0 && coefficients[term] < degree) {
                return false;
            }
        }
        return degree > 0;
    }

    /** Sets a literal to 1. */
    public void weaken(int term) {
        weaken(term, coefficients[term]);
    }

    /** Takes an amount, at most the coefficient, off both a coefficient and the degree. */
    public void weaken(int term, long amount) {
        if (amount < 0 || amount > coefficients[term]) {
            throw new IllegalArgumentException(
                    "a coefficient of " + coefficients[term] + " cannot be weakened by " + amount);
        }
        if (derivation != null && amount != 0) {
            derivation = amount == coefficients[term]
                    ? derivation.weaken(literals[term])
                    : derivation.plusAxiom(amount, Literals.not(literals[term]));
            derivation = derivation.withWeakeningsUpTo(size / 2 + MIN_LOOSE_WEAKENINGS);
        }
        coefficients[term] -= amount;
        degree -= amount;
    }

    /** Drops a term whose literal is false in every solution. The unit says so in the proof, if there is one. */
    public void dropFalse(int term, @Nullable Fact unit) {
        derivation = derivation == null || unit == null ? null : derivation.plus(coefficients[term], unit);
        coefficients[term] = 0;
    }

    /** Drops a term at no cost to the degree. The caller knows that the rest holds, and answers for its derivation. */
    public void dropImplied(int term) {
        dropFalse(term, null);
    }

    /** Caps the coefficients at the degree. */
    public void saturate() {
        if (derivation != null && (degree < 0 || largest() > degree)) {
            Derivation exact = Objects.requireNonNull(derivation());
            derivation = degree <= 0 ? exact.scope().byPropagation(Claim.atLeast(0)) : exact.saturate();
        }
        degree = Math.max(degree, 0);
        for (int term = 0; term < size; term++) {
            coefficients[term] = Math.min(coefficients[term], degree);
        }
    }

    private long largest() {
        long largest = 0;
        for (int term = 0; term < size; term++) {
            largest = Math.max(largest, coefficients[term]);
        }
        return largest;
    }

    /** Divides by a positive integer, rounding up: the Chvátal-Gomory rule. */
    public void divide(long divisor) {
        if (divisor == 1) {
            return;
        }
        Derivation exact = derivation();
        derivation = exact == null ? null : exact.divide(divisor);
        for (int term = 0; term < size; term++) {
            coefficients[term] = Integers.ceilDiv(coefficients[term], divisor);
        }
        degree = Integers.ceilDiv(degree, divisor);
    }

    /** Mixed integer rounding, scaled to integers by the remainder of the degree. */
    public void mixedIntegerRound(long divisor) {
        mixedIntegerRound(divisor, literal -> false);
    }

    /** Mixed integer rounding with the chosen literals complemented before it and restored after it. */
    public void mixedIntegerRound(long divisor, IntPredicate complemented) {
        long side = degree;
        for (int term = 0; term < size; term++) {
            side -= complemented.test(literals[term]) ? coefficients[term] : 0;
        }
        long remainder = Math.floorMod(side - 1, divisor) + 1;
        Derivation exact = remainder == divisor ? null : derivation();
        RoundingProof proof = exact == null ? null : new RoundingProof(exact, divisor, remainder);
        for (int term = 0; proof != null && term < size; term++) {
            proof.noteTerm(coefficients[term], literals[term], complemented.test(literals[term]));
        }
        degree = Integers.roundMixed(side, divisor, remainder);
        for (int term = 0; term < size; term++) {
            if (complemented.test(literals[term])) {
                coefficients[term] = -Integers.roundMixed(-coefficients[term], divisor, remainder);
                degree += coefficients[term];
            } else {
                coefficients[term] = Integers.roundMixed(coefficients[term], divisor, remainder);
            }
        }
        if (exact != null && proof != null) {
            derivation = proof.complements() ? proof.conclude(claim()) : exact.round(divisor);
        }
    }

    /**
     * Divides without raising the slack: the literals that are not false are first weakened to a multiple of the
     * divisor. A violated row stays violated.
     */
    public void narrow(long divisor, IntPredicate isFalse) {
        for (int term = 0; term < size; term++) {
            if (!isFalse.test(literals[term])) {
                weaken(term, coefficients[term] % divisor);
            }
        }
        divide(divisor);
    }

    /** Saturates, removes zero terms and divides by the common divisor. The 0-1 points stay the same. */
    public MutableRow normalize() {
        saturate();
        compact();
        long divisor = 0;
        for (int term = 0; term < size && divisor != 1; term++) {
            divisor = Integers.gcd(divisor, coefficients[term]);
        }
        if (divisor > 1) {
            divide(divisor);
        }
        return this;
    }

    /** Removes the terms whose coefficient is zero. */
    public void compact() {
        int kept = 0;
        for (int term = 0; term < size; term++) {
            if (coefficients[term] != 0) {
                literals[kept] = literals[term];
                coefficients[kept++] = coefficients[term];
            }
        }
        size = kept;
    }

    /** Removes zero terms and orders the rest by falling coefficient; equal ones keep their order. */
    public void sort() {
        compact();
        int inOrder = 1;
        while (inOrder < size && coefficients[inOrder - 1] >= coefficients[inOrder]) {
            inOrder++;
        }
        if (inOrder >= size) {
            return;
        }
        if (sortPacked()) {
            return;
        }
        int[] oldLiterals = Arrays.copyOf(literals, size);
        long[] oldCoefficients = Arrays.copyOf(coefficients, size);
        int[] order = new int[size];
        for (int term = 0; term < size; term++) {
            order[term] = term;
        }
        IntArrays.mergeSort(order, (a, b) -> Long.compare(oldCoefficients[b], oldCoefficients[a]));
        for (int term = 0; term < size; term++) {
            literals[term] = oldLiterals[order[term]];
            coefficients[term] = oldCoefficients[order[term]];
        }
    }

    /** Sorts without a comparator where each coefficient leaves room for its position in one word. */
    private boolean sortPacked() {
        int positionBits = Integers.bits(size);
        long all = 0;
        for (int term = 0; term < size; term++) {
            all |= coefficients[term];
        }
        if (Integers.bits(all) + positionBits >= Long.SIZE) {
            return false;
        }
        for (int term = 0; term < size; term++) {
            coefficients[term] = (-coefficients[term] << positionBits) | term;
        }
        Arrays.sort(coefficients, 0, size);
        int[] oldLiterals = Arrays.copyOf(literals, size);
        for (int term = 0; term < size; term++) {
            literals[term] = oldLiterals[(int) (coefficients[term] & ((1L << positionBits) - 1))];
            coefficients[term] = -(coefficients[term] >> positionBits);
        }
        return true;
    }

    /** Sorts this row and returns an immutable copy. The total must not exceed {@link Row#MAX_TOTAL}. */
    public Row toRow() {
        sort();
        Row row = new Row(Arrays.copyOf(literals, size), Arrays.copyOf(coefficients, size), degree, null, name);
        if (derivation == null) {
            return row;
        }
        if (derivation.isLoose() || row.degree() != degree) {
            return row.provenBy(derivation.stating(row.claim()));
        }
        Fact fact = derivation.toFact();
        return row.provenBy(fact.scope().proof().isAudited() ? fact.scope().audit(fact, row.claim()) : fact);
    }

    @Override
    public String toString() {
        return new MutableRow().set(this).toRow().toString();
    }
}
