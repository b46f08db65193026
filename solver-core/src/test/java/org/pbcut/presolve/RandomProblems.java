package org.pbcut.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/** Small seeded problems, each a mix of a few kinds of row that presolve looks for. Most have a planted solution. */
public final class RandomProblems {
    private static final int KINDS = 14;
    private static final long[] MAGNITUDES = {2, 3, 6, 20, 1000, 1_000_000_000_000_000L, 1L << 58};

    private final SplittableRandom random;
    private final int variableCount;
    private final boolean[] planted;
    private final boolean mixedSigns;
    private final int blocks;
    private final List<WideRow> rows = new ArrayList<>();
    private int[] previous = {};

    private RandomProblems(long seed) {
        random = new SplittableRandom(seed);
        variableCount = random.nextInt(2, 11);
        planted = new boolean[variableCount];
        for (int variable = 0; variable < variableCount; variable++) {
            planted[variable] = random.nextInt(3) == 0;
        }
        mixedSigns = random.nextBoolean();
        blocks = variableCount >= 6 && random.nextInt(5) == 0 ? 2 : 1;
    }

    public static Problem of(long seed) {
        return new RandomProblems(seed).build();
    }

    private Problem build() {
        int[] kinds = random.ints(random.nextInt(1, 5), 0, KINDS).toArray();
        boolean plant = random.nextInt(6) > 0;
        int wanted = random.nextInt(1, 2 * variableCount + 2);
        for (int attempt = 0; attempt < 100 && rows.size() < wanted; attempt++) {
            int before = rows.size();
            addRows(kinds[random.nextInt(kinds.length)]);
            List<WideRow> added = rows.subList(before, rows.size());
            if (plant && !added.stream().allMatch(row -> row.holds(planted))) {
                added.clear();
            }
        }
        List<Row> narrow =
                rows.stream().filter(WideRow::fitsLong).map(WideRow::relaxation).toList();
        List<WideRow> wide = rows.stream().filter(row -> !row.fitsLong()).toList();
        return new Problem(variableCount, narrow, wide, objective());
    }

    private Objective objective() {
        int style = random.nextInt(6);
        BigInteger[] costs = new BigInteger[variableCount];
        for (int variable = 0; variable < variableCount; variable++) {
            costs[variable] = switch (style) {
                case 0 -> BigInteger.ZERO;
                case 1 -> BigInteger.ONE;
                case 2 -> BigInteger.valueOf(random.nextInt(-1, 2));
                case 3 -> BigInteger.valueOf(random.nextInt(1, 6));
                case 4 -> BigInteger.valueOf(random.nextInt(-9, 10));
                default ->
                    BigInteger.valueOf(random.nextInt(-2, 3)).shiftLeft(80).add(BigInteger.valueOf(random.nextInt(3)));
            };
        }
        return new Objective(costs, BigInteger.valueOf(random.nextInt(-5, 6)));
    }

    private void addRows(int kind) {
        int[] literals = literals(kind <= 1 ? 2 : random.nextInt(2, 8));
        int size = literals.length;
        long[] ones = new long[size];
        Arrays.fill(ones, 1);
        long[] weights = random.longs(size, 1, 1 + MAGNITUDES[random.nextInt(MAGNITUDES.length)])
                .toArray();
        long total = Arrays.stream(weights).sum();
        switch (kind) {
            case 0, 2 -> addRange(literals, ones, 1, size);
            case 1, 3 -> addRange(literals, ones, 0, 1);
            case 4 -> addRange(literals, ones, 1, 1);
            case 5 -> addRange(literals, weights, random.nextLong(total + 1), total);
            case 6 -> addRange(literals, weights, 0, random.nextLong(total + 1));
            case 7 -> {
                long activity = 0;
                for (int term = 0; term < size; term++) {
                    activity += Literals.isTrue(literals[term], planted) ? weights[term] : 0;
                }
                addRange(literals, weights, activity, activity + random.nextInt(4) / 2 * random.nextInt(4));
            }
            case 8 -> addRange(literals, ones, random.nextInt(3), random.nextInt(2, 4));
            case 9 -> addBigM(literals, random.nextBoolean() ? ones : weights);
            case 10 -> addWide(literals, weights);
            case 11 -> addParity(Arrays.copyOf(literals, Math.min(size, 4)));
            case 12 -> addMultiples(literals);
            default -> addRange(Arrays.copyOf(literals, random.nextInt(1, Math.min(size, 3) + 1)), ones, 1, size);
        }
    }

    /** Literals of distinct variables in one block, often overlapping those of the row before. */
    private int[] literals(int wanted) {
        List<Integer> chosen = new ArrayList<>();
        int block = random.nextInt(blocks);
        if (blocks == 1 && random.nextInt(3) == 0) {
            boolean negate = random.nextInt(4) == 0;
            for (int literal : previous) {
                if (chosen.size() < wanted && random.nextInt(6) > 0) {
                    chosen.add(negate ? Literals.not(literal) : literal);
                }
            }
        }
        while (chosen.size() < Math.min(wanted, variableCount / blocks)) {
            int variable = random.nextInt(variableCount / blocks) * blocks + block;
            if (!chosen.contains(Literals.positive(variable)) && !chosen.contains(Literals.negative(variable))) {
                chosen.add(Literals.of(variable, !mixedSigns || random.nextBoolean()));
            }
        }
        previous = chosen.stream().mapToInt(Integer::intValue).toArray();
        return previous;
    }

    private void addRange(int[] literals, long[] weights, long lower, long upper) {
        WideRow.Builder atLeast = new WideRow.Builder().addDegree(BigInteger.valueOf(lower));
        WideRow.Builder atMost = new WideRow.Builder().addDegree(BigInteger.valueOf(-upper));
        for (int term = 0; term < literals.length; term++) {
            atLeast.addTerm(BigInteger.valueOf(weights[term]), literals[term]);
            atMost.addTerm(BigInteger.valueOf(-weights[term]), literals[term]);
        }
        for (WideRow row : List.of(atLeast.build(), atMost.build())) {
            if (row.degree().signum() > 0) {
                rows.add(row);
            }
        }
    }

    /** Clauses, now and then one short of a parity. */
    private void addParity(int[] literals) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        for (int signs = random.nextInt(5) == 0 ? 1 : 0; signs < 1 << literals.length; signs++) {
            if (Integer.bitCount(signs) % 2 == 0) {
                int[] clause = literals.clone();
                for (int term = 0; term < clause.length; term++) {
                    clause[term] ^= signs >> term & 1;
                }
                addRange(clause, ones, 1, clause.length);
            }
        }
    }

    /** An equation or a narrow range, most of whose coefficients share a divisor. */
    private void addMultiples(int[] literals) {
        long modulus = random.nextInt(2, 9);
        long[] weights = random.longs(literals.length, 1, 4)
                .map(weight -> random.nextInt(3) == 0 ? weight : weight * modulus)
                .toArray();
        long side = random.nextLong(Arrays.stream(weights).sum());
        addRange(literals, weights, side, side + random.nextInt(3) / 2);
    }

    private void addBigM(int[] literals, long[] weights) {
        int switches = random.nextInt(4) == 0 ? 2 : 1;
        long total = Arrays.stream(weights).sum();
        long bigM = random.nextBoolean() ? total : random.nextLong(1, total + 1);
        WideRow.Builder row = new WideRow.Builder().addDegree(BigInteger.valueOf(-(random.nextInt(4) / 3)));
        for (int term = 0; term < literals.length; term++) {
            row.addTerm(BigInteger.valueOf(term >= literals.length - switches ? bigM : -weights[term]), literals[term]);
        }
        rows.add(row.build());
    }

    private void addWide(int[] literals, long[] weights) {
        WideRow.Builder row = new WideRow.Builder();
        for (int term = 0; term < literals.length; term++) {
            BigInteger weight = BigInteger.valueOf(weights[term])
                    .shiftLeft(random.nextInt(3) == 0 ? 0 : 70)
                    .add(BigInteger.valueOf(random.nextInt(3)));
            row.addTerm(weight, literals[term]).addDegree(random.nextInt(3) == 0 ? weight : BigInteger.ZERO);
        }
        rows.add(row.build());
    }
}
