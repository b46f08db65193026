package org.pbcut.heuristics.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.Stopped;
import org.pbcut.row.WideRow;

class LocalSearchTest {
    private static final int SEEDS = 500;
    private static final int[] COEFFICIENT_BITS = {0, 0, 3, 50, 80};

    @Test
    void returnsOnlyEverBetterSolutionsWithinTheLimitAndReachesMostOptima() {
        int feasible = 0;
        int optimal = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Problem problem = randomProblem(random);
            LocalSearch search = new LocalSearch(problem, seed, Effort.unlimited());
            BigInteger limit = BigInteger.ONE.shiftLeft(100);
            if (random.nextBoolean()) {
                limit = problem.objective().value(randomPoint(problem.variableCount(), random));
                search.setLimit(limit);
            }
            Optional<BigInteger> optimum = Enumeration.optimum(problem);
            feasible += optimum.isPresent() && optimum.get().compareTo(limit) <= 0 ? 1 : 0;
            for (int call = 0; call < 6; call++) {
                boolean[] point = search.search(1L << (3 * call + 2));
                if (point != null) {
                    BigInteger value = problem.objective().value(point);
                    assertTrue(problem.isFeasible(point), "seed " + seed);
                    assertTrue(value.compareTo(limit) <= 0, "seed " + seed);
                    optimal += optimum.equals(Optional.of(value)) ? 1 : 0;
                    limit = value.subtract(BigInteger.ONE);
                }
                if (random.nextInt(3) == 0) {
                    search.restartFrom(randomPoint(problem.variableCount(), random));
                }
            }
        }
        assertTrue(feasible > SEEDS / 3 && optimal > 0.95 * feasible, optimal + " of " + feasible);
    }

    @Test
    void flipsKeepSlacksAndScoresInStep() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Problem problem = randomProblem(random);
            Walker walker = new Walker(new Matrix(problem), Effort.unlimited());
            walker.reset(randomPoint(problem.variableCount(), random));
            for (int flip = 0; flip < 50; flip++) {
                walker.flip(random.nextInt(problem.variableCount()));
            }
            boolean[] point = new boolean[problem.variableCount()];
            for (int variable = 0; variable < point.length; variable++) {
                point[variable] = walker.value(variable);
            }
            Walker fresh = new Walker(walker.matrix, Effort.unlimited());
            fresh.reset(point);
            assertArrayEquals(fresh.slacks, walker.slacks);
            assertArrayEquals(fresh.scores, walker.scores, 1e-9);
            assertEquals(fresh.violated.size(), walker.violated.size());
            assertEquals(problem.objective().steps(point), walker.steps);
        }
    }

    @Test
    void climbsALongChainInOneCallAndRepeatsItself() {
        int length = 2000;
        List<Row> rows = new ArrayList<>();
        for (int vertex = 0; vertex < length; vertex += 2) {
            rows.add(Row.clause(Literals.positive(vertex), Literals.positive(vertex + 1)));
        }
        BigInteger[] costs = new BigInteger[length];
        Arrays.fill(costs, BigInteger.ONE);
        Problem problem = new Problem(length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        boolean[] all = new boolean[length];
        Arrays.fill(all, true);
        List<boolean[]> points = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            LocalSearch search = new LocalSearch(problem, 7, Effort.unlimited());
            search.restartFrom(all);
            boolean[] point = search.search(1_000_000);
            assertNotNull(point);
            assertEquals(BigInteger.valueOf(length / 2), problem.objective().value(point));
            points.add(point);
        }
        assertArrayEquals(points.get(0), points.get(1));
    }

    /** The optimum is known for every grid: Gonçalves, Pinlou, Rao and Thomassé, "The domination number of grids". */
    @Test
    void exchangesDominateALargeGridOptimally() {
        int side = 25;
        List<Row> rows = new ArrayList<>();
        for (int cell = 0; cell < side * side; cell++) {
            int centre = cell;
            rows.add(Row.clause(IntStream.range(0, side * side)
                    .filter(other ->
                            Math.abs(other / side - centre / side) + Math.abs(other % side - centre % side) <= 1)
                    .map(Literals::positive)
                    .toArray()));
        }
        BigInteger[] costs = new BigInteger[side * side];
        Arrays.fill(costs, BigInteger.ONE);
        Problem problem = new Problem(costs.length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        Effort effort = Effort.unlimited();
        LocalSearch search = new LocalSearch(problem, 1, effort);
        int optimum = (side + 2) * (side + 2) / 5 - 4;
        int best = Integer.MAX_VALUE;
        while (best > optimum && effort.work() < 200_000_000) {
            boolean[] point = search.search(1_000_000);
            best = point == null ? best : problem.objective().value(point).intValueExact();
        }
        assertEquals(optimum, best);
        assertTrue(effort.counters().get("local.exchanges") > 0);
    }

    @Test
    void chargesItsWorkAndStopsWhenTold() {
        BigInteger[] costs = {BigInteger.ONE};
        List<Row> rows = List.of(Row.clause(Literals.positive(0)), Row.clause(Literals.negative(0)));
        Problem infeasible = new Problem(1, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        Effort effort = Effort.unlimited();
        assertNull(new LocalSearch(infeasible, 0, effort).search(2_000_000));
        assertTrue(effort.work() >= 2_000_000 && effort.work() < 2_010_000, "work " + effort.work());
        AtomicInteger polls = new AtomicInteger();
        LocalSearch endless = new LocalSearch(infeasible, 0, new Effort(() -> polls.incrementAndGet() > 5));
        assertThrows(Stopped.class, () -> endless.search(Long.MAX_VALUE));
    }

    private static boolean[] randomPoint(int variableCount, Random random) {
        boolean[] point = new boolean[variableCount];
        for (int variable = 0; variable < variableCount; variable++) {
            point[variable] = random.nextBoolean();
        }
        return point;
    }

    /** Most rows hold at one hidden point, and some only just: a wide row's relaxation admits more than it does. */
    private static Problem randomProblem(Random random) {
        int count = 1 + random.nextInt(11);
        boolean[] hidden = randomPoint(count, random);
        List<Row> rows = new ArrayList<>();
        List<WideRow> wideRows = new ArrayList<>();
        for (int left = random.nextInt(10); left > 0; left--) {
            int bits = COEFFICIENT_BITS[random.nextInt(COEFFICIENT_BITS.length)];
            WideRow.Builder builder = new WideRow.Builder().addDegree(BigInteger.valueOf(random.nextInt(12) / 11));
            for (int term = random.nextInt(count + 1); term >= 0; term--) {
                int literal = random.nextInt(2 * count);
                BigInteger coefficient = number(bits, random);
                builder.addTerm(coefficient, literal);
                builder.addDegree(Literals.isTrue(literal, hidden) ? coefficient : BigInteger.ZERO);
            }
            WideRow row = builder.build();
            if (row.fitsLong()) {
                rows.add(row.relaxation());
            } else {
                wideRows.add(row);
            }
        }
        int bits = COEFFICIENT_BITS[random.nextInt(COEFFICIENT_BITS.length)];
        BigInteger[] costs = new BigInteger[count];
        Arrays.setAll(costs, variable -> number(bits, random).multiply(BigInteger.valueOf(random.nextInt(3) - 1)));
        return new Problem(count, rows, wideRows, new Objective(costs, BigInteger.TEN));
    }

    private static BigInteger number(int bits, Random random) {
        return BigInteger.ONE
                .shiftLeft(bits)
                .add(new BigInteger(random.nextBoolean() ? bits : Math.min(bits, 2), random));
    }
}
