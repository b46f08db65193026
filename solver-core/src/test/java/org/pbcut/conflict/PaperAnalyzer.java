package org.pbcut.conflict;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Weakening;
import org.pbcut.row.MutableRow;

/** The paper's conflict analysis, written from its text with big integers. It shares no arithmetic with the product. */
final class PaperAnalyzer {
    /** {@code sum a l >= degree}, by literal. */
    record Pb(Map<Integer, BigInteger> terms, BigInteger degree) {
        Pb {
            terms = new TreeMap<>(terms);
            terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        }

        static Pb of(MutableRow row) {
            Map<Integer, BigInteger> terms = new TreeMap<>();
            for (int term = 0; term < row.size(); term++) {
                terms.put(row.literal(term), BigInteger.valueOf(row.coefficient(term)));
            }
            return new Pb(terms, BigInteger.valueOf(row.degree()));
        }

        Pb map(UnaryOperator<BigInteger> coefficient, BigInteger newDegree) {
            Map<Integer, BigInteger> mapped = new TreeMap<>(terms);
            mapped.replaceAll((literal, value) -> coefficient.apply(value));
            return new Pb(mapped, newDegree);
        }

        Pb weaken(int literal) {
            Map<Integer, BigInteger> rest = new TreeMap<>(terms);
            BigInteger coefficient = rest.remove(literal);
            return new Pb(rest, degree.subtract(coefficient));
        }

        BigInteger total() {
            return terms.values().stream().reduce(ZERO, BigInteger::add);
        }
    }

    /** A true literal. A decision has no reason. */
    record Assignment(int literal, int level, Pb reason) {}

    private final ConflictAnalysis setting;
    private final Weakening weakening;
    private final List<Assignment> rho;
    private BigInteger largestTotal = ZERO;

    PaperAnalyzer(ConflictAnalysis setting, Weakening weakening, List<Assignment> assignments) {
        this.setting = setting;
        this.weakening = weakening;
        rho = new ArrayList<>(assignments);
    }

    /** The largest sum of coefficients that the analysis met. */
    BigInteger largestTotal() {
        return largestTotal;
    }

    /** Algorithm 1. */
    Pb analyze(Pb conflict) {
        boolean clausal = setting == ConflictAnalysis.CLAUSAL;
        Pb learned = clausal ? clause(conflict, -1) : conflict;
        while (!isAsserting(learned) && slack(learned, List.of()).signum() >= 0) {
            Assignment last = rho.get(rho.size() - 1);
            if (last.reason != null && learned.terms.containsKey(last.literal ^ 1)) {
                Pb reason = clausal ? clause(last.reason, last.literal) : reduce(last.reason, learned, last.literal);
                learned = resolve(learned, reason, last.literal);
                learned = clausal ? learned.map(coefficient -> ONE, ONE) : learned;
                largestTotal = largestTotal.max(learned.total());
            }
            rho.remove(rho.size() - 1);
        }
        return learned;
    }

    private static boolean isTrue(int literal, List<Assignment> assignments) {
        return assignments.stream().anyMatch(assignment -> assignment.literal == literal);
    }

    private static BigInteger slack(Pb row, List<Assignment> assignments) {
        BigInteger slack = row.degree.negate();
        for (Map.Entry<Integer, BigInteger> term : row.terms.entrySet()) {
            slack = isTrue(term.getKey() ^ 1, assignments) ? slack : slack.add(term.getValue());
        }
        return slack;
    }

    /** Whether it propagates after removing at least the current decision level. */
    private boolean isAsserting(Pb row) {
        int current = rho.isEmpty() ? 0 : rho.get(rho.size() - 1).level;
        return IntStream.range(0, current).anyMatch(level -> {
            List<Assignment> left =
                    rho.stream().filter(assignment -> assignment.level <= level).toList();
            BigInteger slack = slack(row, left);
            return slack.signum() >= 0
                    && row.terms.entrySet().stream()
                            .anyMatch(term -> !isTrue(term.getKey(), left)
                                    && !isTrue(term.getKey() ^ 1, left)
                                    && slack.compareTo(term.getValue()) < 0);
        });
    }

    /** Section 3.1: the propagated literal and all the false ones. */
    private Pb clause(Pb row, int propagated) {
        Map<Integer, BigInteger> terms = new TreeMap<>();
        row.terms.keySet().stream()
                .filter(literal -> literal == propagated || isTrue(literal ^ 1, rho))
                .forEach(literal -> terms.put(literal, ONE));
        return new Pb(terms, ONE);
    }

    private static Pb resolve(Pb conflict, Pb reason, int literal) {
        BigInteger own = conflict.terms.get(literal ^ 1);
        BigInteger other = reason.terms.get(literal);
        BigInteger conflictFactor = other.divide(own.gcd(other));
        BigInteger reasonFactor = own.divide(own.gcd(other));
        Map<Integer, BigInteger> sum = new TreeMap<>();
        conflict.terms.forEach((key, value) -> sum.merge(key, value.multiply(conflictFactor), BigInteger::add));
        reason.terms.forEach((key, value) -> sum.merge(key, value.multiply(reasonFactor), BigInteger::add));
        BigInteger degree = conflict.degree.multiply(conflictFactor).add(reason.degree.multiply(reasonFactor));
        for (int key : List.copyOf(sum.keySet())) {
            BigInteger cancelled = sum.get(key).min(sum.getOrDefault(key ^ 1, ZERO));
            sum.merge(key, cancelled.negate(), BigInteger::add);
            sum.merge(key ^ 1, cancelled.negate(), BigInteger::add);
            degree = degree.subtract(cancelled);
        }
        return new Pb(sum, degree);
    }

    /** Algorithm 2, with the candidates of Lemmas 1 and 2, in the orders of section 3.7. */
    private Pb reduce(Pb reason, Pb conflict, int literal) {
        BigInteger divisor = reason.terms.get(literal);
        List<Integer> candidates = new ArrayList<>(reason.terms.keySet());
        candidates.removeIf(key -> key == literal
                || isTrue(key ^ 1, rho)
                || (setting != ConflictAnalysis.SATURATION
                        && reason.terms.get(key).mod(divisor).signum() == 0));
        // The paper leaves the order among the free literals, and among the true ones, open.
        Comparator<Integer> freeFirst = Comparator.comparing(key -> isTrue(key, rho));
        Comparator<Integer> rising = Comparator.comparing(reason.terms::get);
        Comparator<Integer> order = switch (weakening) {
            case ALL, ITERATIVE -> freeFirst.thenComparing(rising);
            case RISING -> rising.thenComparing(freeFirst);
            case FALLING -> rising.reversed().thenComparing(freeFirst);
        };
        candidates.sort(order.thenComparing(Comparator.reverseOrder()));
        Pb weakened = reason;
        Pb reduced = reason;
        while (slack(resolve(conflict, reduced, literal), rho).signum() >= 0) {
            for (int left = weakening == Weakening.ALL ? candidates.size() : 1;
                    left > 0 && !candidates.isEmpty();
                    left--) {
                weakened = weakened.weaken(candidates.remove(0));
            }
            reduced = cut(weakened, divisor);
            weakened = setting == ConflictAnalysis.SATURATION ? reduced : weakened;
        }
        return reduced;
    }

    /** Definitions 1 to 3. */
    private Pb cut(Pb row, BigInteger divisor) {
        BigInteger remainder = row.degree.mod(divisor);
        if (setting == ConflictAnalysis.SATURATION) {
            return row.map(row.degree::min, row.degree);
        }
        if (setting == ConflictAnalysis.DIVISION || remainder.signum() == 0) {
            return row.map(value -> ceiling(value, divisor), ceiling(row.degree, divisor));
        }
        return row.map(
                value -> value.mod(divisor).compareTo(remainder) >= 0
                        ? ceiling(value, divisor).multiply(remainder)
                        : value.divide(divisor).multiply(remainder).add(value.mod(divisor)),
                ceiling(row.degree, divisor).multiply(remainder));
    }

    private static BigInteger ceiling(BigInteger value, BigInteger divisor) {
        return value.add(divisor).subtract(ONE).divide(divisor);
    }
}
