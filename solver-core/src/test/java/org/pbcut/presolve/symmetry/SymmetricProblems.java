package org.pbcut.presolve.symmetry;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/** Small random problems that are closed under a random group, disguised by renaming and negating variables. */
final class SymmetricProblems {
    private static final int MAX_ORBIT = 300;

    private final Random random;
    private final int count;
    private final List<int[]> generators = new ArrayList<>();
    private final List<int[]> lines = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final int[] disguise;

    private SymmetricProblems(Random random, int count) {
        this.random = random;
        this.count = count;
        disguise = identity();
        List<Integer> names = shuffledVariables();
        boolean negates = random.nextBoolean();
        for (int variable = 0; variable < count; variable++) {
            map(disguise, variable, Literals.of(names.get(variable), !negates || random.nextBoolean()));
        }
    }

    static Problem next(Random random, int maxVariables) {
        return new SymmetricProblems(random, 3 + random.nextInt(maxVariables - 2)).build();
    }

    private Problem build() {
        int[] lastSwap = identity();
        for (int first = 0; first < count - 1; ) {
            int width = 2 + random.nextInt(Math.min(4, count - first - 1));
            int height = 1 + random.nextInt((count - first) / width);
            lastSwap = addBlock(first, height, width, lastSwap);
            first += height * width;
        }
        if (random.nextInt(6) == 0) {
            generators.add(randomCycles());
        }
        for (int left = random.nextInt(3); left > 0; left--) {
            int[] line = lines.get(random.nextInt(lines.size()));
            addOrbit(Row.atMostOne(line));
            if (random.nextBoolean()) {
                addOrbit(Row.clause(line));
            }
        }
        for (int left = random.nextInt(4); left > 0; left--) {
            addOrbit(randomRow());
        }
        BigInteger[] costs = costs();
        List<WideRow> wideRows = new ArrayList<>();
        spoil(costs, wideRows);
        Collections.shuffle(rows, random);
        return new Problem(count, rows, wideRows, new Objective(costs, BigInteger.ZERO));
    }

    /** A matrix of variables whose columns, and perhaps rows, move; alone or in step with the block before. */
    private int[] addBlock(int first, int height, int width, int[] earlierSwap) {
        int[] swap = random.nextInt(3) == 0 ? earlierSwap.clone() : identity();
        int[] rotation = identity();
        int[] shift = identity();
        boolean negates = random.nextInt(8) == 0;
        for (int row = 0; row < height; row++) {
            int start = first + row * width;
            map(swap, start, Literals.of(start + 1, !negates));
            map(swap, start + 1, Literals.positive(start));
            lines.add(IntStream.range(start, start + width)
                    .map(Literals::positive)
                    .toArray());
            for (int column = 0; column < width; column++) {
                map(rotation, start + column, Literals.positive(start + (column + 1) % width));
                map(shift, start + column, Literals.positive(first + (row + 1) % height * width + column));
            }
        }
        lines.add(IntStream.range(0, height)
                .map(row -> Literals.positive(first + row * width))
                .toArray());
        for (int[] generator : List.of(swap, rotation)) {
            if (random.nextInt(5) > 0) {
                generators.add(generator);
            }
        }
        if (random.nextInt(3) == 0) {
            generators.add(shift);
        }
        return swap;
    }

    private int[] randomCycles() {
        int[] generator = identity();
        List<Integer> names = shuffledVariables();
        int length = 2 + random.nextInt(2);
        for (int start = 0; start + length <= count && (start == 0 || random.nextInt(4) > 0); start += length) {
            for (int index = 0; index < length; index++) {
                map(generator, names.get(start + index), Literals.positive(names.get(start + (index + 1) % length)));
            }
        }
        return generator;
    }

    private Row randomRow() {
        long largest = new long[] {1, 1, 4, 1_000_000_000_000_000L}[random.nextInt(4)];
        int signs = random.nextInt(3);
        MutableRow row = new MutableRow().reset(0);
        for (int variable : shuffledVariables().subList(0, 2 + random.nextInt(Math.min(4, count - 1)))) {
            boolean positive = signs == 0 ? random.nextBoolean() : signs == 1;
            row.append(1 + random.nextLong(largest), Literals.of(variable, positive));
        }
        Row terms = row.toRow();
        row.reset(1 + random.nextLong(Math.max(1, terms.total() / 2)));
        for (int term = 0; term < terms.size(); term++) {
            row.append(terms.coefficient(term), terms.literal(term));
        }
        return row.toRow();
    }

    /** Adds all images of a row, unless they are too many. */
    private void addOrbit(Row row) {
        Map<Integer, Long> start = new TreeMap<>();
        for (int term = 0; term < row.size(); term++) {
            start.put(row.literal(term), row.coefficient(term));
        }
        Set<Map<Integer, Long>> seen = new HashSet<>(Set.of(start));
        List<Map<Integer, Long>> orbit = new ArrayList<>(List.of(start));
        for (int index = 0; index < orbit.size(); index++) {
            for (int[] generator : generators) {
                Map<Integer, Long> image = new TreeMap<>();
                orbit.get(index).forEach((literal, coefficient) -> image.put(generator[literal], coefficient));
                if (seen.add(image)) {
                    orbit.add(image);
                }
            }
            if (orbit.size() > MAX_ORBIT) {
                return;
            }
        }
        for (Map<Integer, Long> terms : orbit) {
            MutableRow image = new MutableRow().reset(row.degree());
            terms.forEach((literal, coefficient) -> image.append(coefficient, disguise[literal]));
            rows.add(image.toRow());
        }
    }

    private BigInteger[] costs() {
        BigInteger[] costs = new BigInteger[count];
        Arrays.fill(costs, BigInteger.ZERO);
        long largest = new long[] {1, 3, 1_000_000_000_000_000L}[random.nextInt(3)];
        for (int variable = 0; variable < count; variable++) {
            Set<Integer> orbit = orbitOf(Literals.positive(variable));
            long cost = orbit.contains(Literals.negative(variable)) ? 0 : random.nextLong(1 - largest, largest);
            for (int literal : orbit) {
                int renamed = disguise[literal];
                costs[Literals.variable(renamed)] = BigInteger.valueOf(Literals.isPositive(renamed) ? cost : -cost);
            }
        }
        return costs;
    }

    private Set<Integer> orbitOf(int literal) {
        Set<Integer> orbit = new HashSet<>(Set.of(literal));
        Deque<Integer> open = new ArrayDeque<>(orbit);
        while (!open.isEmpty()) {
            int member = open.pop();
            for (int[] generator : generators) {
                if (orbit.add(generator[member])) {
                    open.push(generator[member]);
                }
            }
        }
        return orbit;
    }

    /** Sometimes breaks part of the symmetry, by a difference that is easy to miss. */
    private void spoil(BigInteger[] costs, List<WideRow> wideRows) {
        int variable = random.nextInt(count);
        int way = random.nextInt(12);
        if (way == 0) {
            costs[variable] = costs[variable].add(BigInteger.ONE);
        } else if (way == 1 && !rows.isEmpty()) {
            rows.remove(random.nextInt(rows.size()));
        } else if (way == 2 && !rows.isEmpty()) {
            rows.add(rows.get(random.nextInt(rows.size())));
        } else if (way == 3) {
            rows.add(Row.clause(Literals.of(variable, random.nextBoolean())));
        } else if (way == 4) {
            BigInteger huge = BigInteger.ONE.shiftLeft(70);
            WideRow.Builder row =
                    new WideRow.Builder().addDegree(huge.shiftLeft(1).add(BigInteger.TWO));
            for (int term = 0; term < 3; term++) {
                int literal = Literals.of((variable + term) % count, random.nextBoolean());
                row.addTerm(huge.add(BigInteger.valueOf(term)), literal);
            }
            wideRows.add(row.build());
        }
    }

    private int[] identity() {
        return IntStream.range(0, 2 * count).toArray();
    }

    private List<Integer> shuffledVariables() {
        List<Integer> variables =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(variables, random);
        return variables;
    }

    private static void map(int[] permutation, int variable, int image) {
        permutation[Literals.positive(variable)] = image;
        permutation[Literals.negative(variable)] = Literals.not(image);
    }
}
