package org.pbcut.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Splits wide equations, digit by digit, into narrow ones with the same solutions.
 *
 * <p>Let the heavy coefficients share a divisor. The light terms must then make up the right side's remainder modulo
 * it. If they cannot reach that remainder plus the divisor, there is no carry, and each part is an equation of its own.
 */
final class EquationSplitting {
    private final List<Row> rows;
    private final Set<WideRow> wideRows = new LinkedHashSet<>();
    private final Effort effort;
    private int splits;

    private EquationSplitting(Problem problem, Effort effort) {
        this.effort = effort;
        rows = new ArrayList<>(problem.rows());
    }

    static Problem apply(Problem problem, Effort effort) {
        if (problem.wideRows().size() < 2) {
            return problem;
        }
        EquationSplitting splitting = new EquationSplitting(problem, effort);
        Map<Long, WideRow> unpaired = new HashMap<>();
        for (WideRow row : problem.wideRows()) {
            WideRow opposite = unpaired.remove(hash(row, true));
            if (opposite != null && formEquation(row, opposite)) {
                splitting.wideRows.remove(opposite);
                splitting.split(row, opposite);
            } else {
                unpaired.put(hash(row, false), row);
                splitting.wideRows.add(row);
            }
            effort.charge(4L * row.size());
        }
        effort.count("presolve.splitEquations", splitting.splits);
        return new Problem(
                problem.variableCount(),
                splitting.rows,
                List.copyOf(splitting.wideRows),
                problem.objective(),
                problem.proof());
    }

    private static long hash(WideRow row, boolean negated) {
        long hash = (negated ? row.spare() : row.degree()).hashCode();
        for (int term = 0; term < row.size(); term++) {
            hash = 31 * (31 * hash + row.coarseCoefficient(term))
                    + (negated ? Literals.not(row.literal(term)) : row.literal(term));
        }
        return hash;
    }

    /** Wide rows order equal coefficients by variable, so opposite ones agree term by term. */
    private static boolean formEquation(WideRow row, WideRow other) {
        boolean opposite = row.size() == other.size() && other.spare().equals(row.degree());
        for (int term = 0; term < row.size() && opposite; term++) {
            opposite = row.literal(term) == Literals.not(other.literal(term))
                    && row.coefficient(term).equals(other.coefficient(term));
        }
        return opposite;
    }

    /** Takes the row as an equation. Its terms are sorted by falling coefficient. */
    private void split(WideRow row, WideRow opposite) {
        Sides sides = new Sides(row.fact(), opposite.fact());
        effort.charge(200L * row.size());
        BigInteger[] divisors = new BigInteger[row.size()];
        for (int term = 0; term < row.size(); term++) {
            divisors[term] = row.coefficient(term).gcd(term == 0 ? BigInteger.ZERO : divisors[term - 1]);
        }
        BigInteger side = row.degree();
        BigInteger light = BigInteger.ZERO;
        int end = row.size();
        for (int first = end - 1; first > 0; first--) {
            light = light.add(row.coefficient(first));
            BigInteger remainder = side.mod(divisors[first - 1]);
            if (light.compareTo(remainder.add(divisors[first - 1])) < 0) {
                Sides heavy = sides.withoutTerms(row, first, end, divisors[first - 1], side.subtract(remainder));
                addEquation(row, first, end, remainder, sides.less(heavy));
                sides = heavy;
                side = side.subtract(remainder);
                light = BigInteger.ZERO;
                end = first;
                splits++;
            }
        }
        addEquation(row, 0, end, side, sides);
    }

    /** The two halves of an equation in the proof, if one is being written. */
    private record Sides(
            @Nullable Derivation atLeast, @Nullable Derivation atMost) {
        Sides withoutTerms(WideRow row, int from, int to, BigInteger divisor, BigInteger side) {
            Derivation lower = atLeast;
            Derivation upper = atMost;
            if (lower == null || upper == null) {
                return this;
            }
            for (int term = from; term < to; term++) {
                lower = lower.weaken(row.literal(term));
                upper = upper.weaken(row.literal(term));
            }
            int[] literals = new int[from];
            BigInteger[] coefficients = new BigInteger[from];
            Arrays.setAll(literals, row::literal);
            Arrays.setAll(coefficients, row::coefficient);
            return new Sides(
                    lower.divide(divisor).times(divisor).stating(Claim.of(literals, coefficients, side)),
                    upper.divide(divisor).times(divisor).toFact());
        }

        Sides less(Sides part) {
            return atLeast == null || atMost == null
                    ? this
                    : new Sides(
                            atLeast.plus(1, Objects.requireNonNull(part.atMost)),
                            atMost.plus(1, Objects.requireNonNull(part.atLeast)));
        }
    }

    private void addEquation(WideRow source, int from, int to, BigInteger side, Sides sides) {
        for (BigInteger sign : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
            WideRow.Builder builder = new WideRow.Builder().addDegree(side.multiply(sign));
            for (int term = from; term < to; term++) {
                builder.addTerm(source.coefficient(term).multiply(sign), source.literal(term));
            }
            WideRow row = builder.derivedBy(sign.signum() > 0 ? sides.atLeast : sides.atMost)
                    .build();
            if (row.fitsLong()) {
                rows.add(row.relaxation());
            } else {
                wideRows.add(row);
            }
        }
    }
}
