package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;

/** Models that are one row or a few equations, and parities, each against an oracle of its own. */
class ArithmeticTest {
    private static final int MODELS = Integer.getInteger("models", 1500);

    /** Rows over the same variables, each between two sides, and costs to minimise. */
    private record Rows(long[][] weights, long[] lower, long[] upper, long[] costs) {
        Model model() {
            Model.Builder model = Model.builder("rows");
            List<Variable> variables = IntStream.range(0, costs.length)
                    .mapToObj(index -> model.addBinary("x" + index))
                    .toList();
            for (int row = 0; row < weights.length; row++) {
                model.add(Constraint.between(
                        "r" + row,
                        BigDecimal.valueOf(lower[row]),
                        sum(weights[row], variables),
                        BigDecimal.valueOf(upper[row])));
            }
            return model.minimize(sum(costs, variables)).build();
        }

        private static Expression sum(long[] coefficients, List<Variable> variables) {
            Expression.Builder sum = Expression.builder();
            variables.forEach(variable -> sum.add(coefficients[variable.index()], variable));
            return sum.build();
        }

        /** The values of the best solutions, by enumeration. */
        List<Long> best(int count) {
            return IntStream.range(0, 1 << costs.length)
                    .filter(bits -> IntStream.range(0, weights.length)
                            .allMatch(row ->
                                    total(weights[row], bits) >= lower[row] && total(weights[row], bits) <= upper[row]))
                    .mapToObj(bits -> total(costs, bits))
                    .sorted()
                    .limit(count)
                    .toList();
        }
    }

    private static long total(long[] values, int bits) {
        long total = 0;
        for (int index = 0; index < values.length; index++) {
            total += (bits >> index & 1) * values[index];
        }
        return total;
    }

    private static List<Long> values(Result result) {
        assertEquals(result.solutions().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
        return result.solutions().stream()
                .map(solution -> solution.objective().longValueExact())
                .toList();
    }

    private static Rows randomRows(Random random) {
        int size = 4 + random.nextInt(9);
        boolean knapsack = random.nextInt(3) == 0;
        int count = knapsack ? 1 : 1 + random.nextInt(4);
        long scale = new long[] {2, 4, 4, 30, 1000, 1L << 55}[random.nextInt(6)];
        long costScale = new long[] {1, 5, 1000, 1L << 57}[random.nextInt(4)];
        Rows rows = new Rows(
                new long[count][],
                new long[count],
                new long[count],
                random.longs(size, -costScale, costScale).toArray());
        int planted = random.nextInt(1 << size);
        for (int row = 0; row < count; row++) {
            long modulus = 1 + random.nextInt(3) * (1 + random.nextInt(6));
            rows.weights[row] = random.longs(size, -scale / 2, scale)
                    .map(weight -> random.nextInt(4) == 0 ? weight : weight - weight % modulus)
                    .toArray();
            rows.upper[row] = total(rows.weights[row], planted) + (random.nextInt(5) == 0 ? 1 : 0);
            rows.lower[row] =
                    knapsack ? -size * scale : rows.upper[row] - (random.nextInt(4) == 0 ? random.nextInt(4) : 0);
        }
        return rows;
    }

    @Test
    void fewRowsAgreeWithEnumeration() {
        Map<String, Long> counters = new TreeMap<>();
        for (int seed = 0; seed < MODELS; seed++) {
            Rows rows = randomRows(new Random(seed * 0x9E3779B97F4A7C15L));
            int count = seed % 5 == 0 ? 3 : 1;
            // On models this small, probing would leave the other techniques little to find.
            Settings settings = Settings.builder()
                    .solutionCount(count)
                    .disabled(
                            seed % 2 == 0
                                    ? Set.of(Technique.PRESOLVE)
                                    : seed % 6 == 1 ? Set.of() : Set.of(Technique.PROBING))
                    .build();
            Result result = new Solver(rows.model(), settings).solve();
            assertEquals(rows.best(count), values(result), "seed " + seed);
            result.counters().keySet().forEach(name -> counters.merge(name, 1L, Long::sum));
        }
        for (String name : List.of("knapsack.completed", "presolve.remainders", "presolve.parities")) {
            assertTrue(counters.getOrDefault(name, 0L) > MODELS / 100, name + " hardly occurred: " + counters);
        }
    }

    /** Costs that are multiples of a modulus, but for multiples of the equations. The last row is a knapsack. */
    private static Rows rowsWithARemainder(Random random) {
        int size = 10 + random.nextInt(4);
        int equations = 1 + random.nextInt(3);
        int modulus = random.nextInt(7);
        Rows rows = new Rows(
                new long[equations + 1][],
                new long[equations + 1],
                new long[equations + 1],
                random.longs(size, -9, 10).map(cost -> modulus * cost).toArray());
        int planted = random.nextInt(1 << size);
        for (int row = 0; row <= equations; row++) {
            rows.weights[row] = random.longs(size, -2, row < equations ? 3 : 20).toArray();
            rows.upper[row] = total(rows.weights[row], planted);
            rows.lower[row] = row < equations ? rows.upper[row] : -2L * size;
            int multiplier = row < equations ? random.nextInt(-5, 6) : 0;
            for (int variable = 0; variable < size; variable++) {
                rows.costs[variable] += multiplier * rows.weights[row][variable];
            }
        }
        return rows;
    }

    @Test
    void objectivesWithARemainderAgreeWithEnumeration() {
        int found = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Rows rows = rowsWithARemainder(new Random(seed * 0x9E3779B97F4A7C15L));
            int count = seed % 5 == 0 ? 3 : 1;
            Settings settings = Settings.builder()
                    .solutionCount(count)
                    .search(SearchStrategy.values()[seed % 3])
                    .disabled(Set.of(Technique.DYNAMIC_PROGRAMMING, Technique.PROBING))
                    .build();
            Result result = new Solver(rows.model(), settings).solve();
            assertEquals(rows.best(count), values(result), "seed " + seed);
            found += result.counters().containsKey("presolve.objectiveRemainders") ? 1 : 0;
        }
        assertTrue(found > MODELS / 4, "found in " + found);
    }

    /** Profits that follow the weights leave many states, so that their history is swept. */
    @Test
    void correlatedKnapsacksAgreeWithATable() {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            long[] weights = random.longs(200, 1, 2000).toArray();
            long[] costs = Arrays.stream(weights)
                    .map(weight -> -weight - 200 - random.nextInt(3))
                    .toArray();
            int capacity = (int) Arrays.stream(weights).sum() / 2;
            boolean equation = seed % 2 == 1;
            long[] table = new long[capacity + 1];
            Arrays.fill(table, 1, table.length, equation ? Integer.MAX_VALUE : 0);
            for (int item = 0; item < weights.length; item++) {
                for (int room = capacity; room >= weights[item]; room--) {
                    table[room] = Math.min(table[room], table[room - (int) weights[item]] + costs[item]);
                }
            }
            Rows rows = new Rows(
                    new long[][] {weights}, new long[] {equation ? capacity : 0}, new long[] {capacity}, costs);
            Settings settings = Settings.builder()
                    .disabled(Set.of(Technique.CUTS, Technique.HEURISTICS))
                    .build();
            assertEquals(List.of(table[capacity]), values(new Solver(rows.model(), settings).solve()), "seed " + seed);
        }
    }

    @Test
    void aRemainderThatTheTermsCannotMakeUpNeedsNoSearch() {
        long[] weights = new Random(1)
                .longs(80, 1, 1_000_000_000)
                .map(weight -> 1000 * weight)
                .toArray();
        weights[7] += 3;
        weights[50] += 10;
        long[] side = {Arrays.stream(weights).sum() / 2000 * 1000 + 7};
        Result result = solveWithoutSearch(new Rows(new long[][] {weights}, side, side, new long[80]).model());
        assertEquals(Status.INFEASIBLE, result.status());
    }

    /** Each edge of a graph is in the parities of both its ends, so these cannot add up to an odd number. */
    @Test
    void paritiesInClausesThatContradictEachOtherNeedNoSearch() {
        int vertices = 101;
        Model.Builder model = Model.builder("tseitin");
        List<Variable> edges = IntStream.range(0, 2 * vertices)
                .mapToObj(edge -> model.addBinary("e" + edge))
                .toList();
        for (int vertex = 0; vertex < vertices; vertex++) {
            int[] ends = {vertex, (vertex + 1) % vertices, vertices + vertex, vertices + (vertex + 37) % vertices};
            for (int point = 0; point < 16; point++) {
                if (Integer.bitCount(point) % 2 == 0) {
                    Expression.Builder clause = Expression.builder();
                    for (int end = 0; end < 4; end++) {
                        clause.add((point >> end & 1) == 1 ? -1 : 1, edges.get(ends[end]));
                    }
                    model.add(Constraint.atLeast(
                            "c" + vertex + "_" + point, clause.build(), 1 - Integer.bitCount(point)));
                }
            }
        }
        assertEquals(Status.INFEASIBLE, solveWithoutSearch(model.build()).status());
    }

    private static Result solveWithoutSearch(Model model) {
        Result result = new Solver(model, Settings.builder().nodeLimit(1).build()).solve();
        assertEquals(0, result.nodes());
        return result;
    }
}
