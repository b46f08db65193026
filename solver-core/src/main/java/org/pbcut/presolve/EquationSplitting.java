package org.pbcut.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Splits wide equations, digit by digit, into narrow ones with the same solutions.
 *
 * <p>Let the heavy coefficients share a divisor. The light terms must then make up the right side's remainder modulo it.
 * If they cannot reach that remainder plus the divisor, there is no carry, and each part is an equation of its own.
 */
final class EquationSplitting {
    private final List<Row> rows;
    private final List<WideRow> wideRows = new ArrayList<>();
    private int splits;

    private EquationSplitting(Problem problem) {
        rows = new ArrayList<>(problem.rows());
    }

    static Problem apply(Problem problem, Effort effort) {
        if (problem.wideRows().size() < 2) {
            return problem;
        }
        EquationSplitting splitting = new EquationSplitting(problem);
        Map<Map<Integer, BigInteger>, WideRow> unpaired = new HashMap<>();
        for (WideRow row : problem.wideRows()) {
            WideRow opposite = unpaired.get(terms(row, true));
            if (opposite != null && opposite.spare().equals(row.degree())) {
                splitting.wideRows.remove(unpaired.remove(terms(row, true)));
                splitting.split(row);
            } else {
                unpaired.put(terms(row, false), row);
                splitting.wideRows.add(row);
            }
            effort.charge(100L * row.size());
        }
        effort.count("presolve.splitEquations", splitting.splits);
        return new Problem(problem.variableCount(), splitting.rows, splitting.wideRows, problem.objective());
    }

    private static Map<Integer, BigInteger> terms(WideRow row, boolean negated) {
        Map<Integer, BigInteger> terms = new HashMap<>();
        for (int term = 0; term < row.size(); term++) {
            terms.put(negated ? Literals.not(row.literal(term)) : row.literal(term), row.coefficient(term));
        }
        return terms;
    }

    /** Takes the row as an equation. Its terms are sorted by falling coefficient. */
    private void split(WideRow row) {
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
                addEquation(row, first, end, remainder);
                side = side.subtract(remainder);
                light = BigInteger.ZERO;
                end = first;
                splits++;
            }
        }
        addEquation(row, 0, end, side);
    }

    private void addEquation(WideRow source, int from, int to, BigInteger side) {
        for (BigInteger sign : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
            WideRow.Builder builder = new WideRow.Builder().addDegree(side.multiply(sign));
            for (int term = from; term < to; term++) {
                builder.addTerm(source.coefficient(term).multiply(sign), source.literal(term));
            }
            WideRow row = builder.build();
            if (row.fitsLong()) {
                rows.add(row.relaxation());
            } else {
                wideRows.add(row);
            }
        }
    }
}
