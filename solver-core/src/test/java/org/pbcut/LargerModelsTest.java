package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;

/** The techniques that start only above the size of {@link EnumerationTest}'s models. {@code -Dmodels=N} soaks. */
class LargerModelsTest {
    private static final int MODELS = Integer.getInteger("models", 36);

    @Test
    void restartsKeepTheOptimum() {
        int fired = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Knapsacks knapsacks = Knapsacks.random(seed, 150, 2, 500);
            // Cuts and heuristics would close most of these models at the root.
            Set<Technique> off = seed % 5 == 0 ? Set.of() : Set.of(Technique.CUTS, Technique.HEURISTICS);
            fired += check(
                    knapsacks.model(), knapsacks.bestOfTwoRows(), seed, off, Technique.RESTARTS, "presolve.restarts");
        }
        assertTrue(fired > MODELS / 4, "only " + fired + " models restarted");
    }

    /** Solves without the technique, then with it against that solution. Returns 1 if its counter moved, else 0. */
    private static int check(
            Model model, int optimum, int seed, Set<Technique> off, Technique technique, String counter) {
        int kinds = ConflictAnalysis.values().length;
        Settings.Builder settings = Settings.builder()
                .conflictAnalysis(ConflictAnalysis.values()[seed % kinds])
                .search(seed / kinds % 2 == 0 ? SearchStrategy.TREE : SearchStrategy.AUTO)
                .threads(seed / kinds / 2 % 3 == 2 ? 2 : 1);
        Set<Technique> alsoOff = EnumSet.of(technique);
        alsoOff.addAll(off);
        Result without = new Solver(model, settings.disabled(alsoOff).build()).solve();
        assertOptimal(optimum, without, seed);
        assertFalse(without.counters().containsKey(counter), "seed " + seed);

        Solution known = without.solution().orElseThrow();
        Result with = new Solver(model, settings.disabled(off).build())
                .checkAgainst(known)
                .solve();
        assertOptimal(optimum, with, seed);
        return with.counters().containsKey(counter) ? 1 : 0;
    }

    private static void assertOptimal(int optimum, Result result, int seed) {
        assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
        assertEquals(optimum, result.objective().orElseThrow().intValueExact(), "seed " + seed);
    }

    /** Most profit, with every row of weights within one capacity. */
    private record Knapsacks(int[] profits, int[][] weights, int capacity) {
        static Knapsacks random(int seed, int items, int rows, int capacity) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int[][] weights = new int[rows][];
            Arrays.setAll(weights, row -> random.ints(items, 1, 60).toArray());
            int[] profits = new int[items];
            Arrays.setAll(profits, item -> 10 * (weights[0][item] + weights[1][item]) + random.nextInt(100));
            return new Knapsacks(profits, weights, capacity);
        }

        Model model() {
            Model.Builder model = Model.builder("knapsacks");
            List<Variable> items = IntStream.range(0, profits.length)
                    .mapToObj(item -> model.addBinary("x" + item))
                    .toList();
            for (int row = 0; row < weights.length; row++) {
                model.add(Constraint.atMost("r" + row, sum(weights[row], items), capacity));
            }
            return model.maximize(sum(profits, items)).build();
        }

        private static Expression sum(int[] coefficients, List<Variable> items) {
            Expression.Builder sum = Expression.builder();
            items.forEach(item -> sum.add(coefficients[item.index()], item));
            return sum.build();
        }

        /** Dynamic programming over the room that is left in both rows. */
        int bestOfTwoRows() {
            int[][] best = new int[capacity + 1][capacity + 1];
            for (int item = 0; item < profits.length; item++) {
                for (int first = capacity; first >= weights[0][item]; first--) {
                    for (int second = capacity; second >= weights[1][item]; second--) {
                        int taken = profits[item] + best[first - weights[0][item]][second - weights[1][item]];
                        best[first][second] = Math.max(best[first][second], taken);
                    }
                }
            }
            return best[capacity][capacity];
        }

        private static int total(int[] values, int subset) {
            int total = 0;
            for (int item = 0; item < values.length; item++) {
                total += (subset >> item & 1) * values[item];
            }
            return total;
        }
    }
}
