package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;

/** Models whose structure makes them easy, with optima that a formula gives. Each has to be solved at the root. */
class LargeEasyModelsTest {
    private static List<Variable> binaries(Model.Builder model, String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> model.addBinary(prefix + index))
                .toList();
    }

    private static Expression.Builder sum(List<Variable> variables) {
        Expression.Builder sum = Expression.builder();
        variables.forEach(variable -> sum.add(1, variable));
        return sum;
    }

    private static Map<String, Long> solve(Model.Builder model, long optimum, Set<Technique> disabled) {
        Result result = new Solver(
                        model.build(),
                        Settings.builder().nodeLimit(5).disabled(disabled).build())
                .solve();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(optimum, result.objective().orElseThrow().longValueExact());
        return result.counters();
    }

    /** Thousands of rows are violated at once, so the simplex chooses from a window, and the other workers wait. */
    @Test
    void aLargeMatchingIsLeftToItsLp() {
        Random random = new Random(1);
        Model.Builder model = Model.builder("squares");
        Expression.Builder gain = Expression.builder();
        long best = 0;
        for (int square = 0; square < 5000; square++) {
            List<Variable> edges = binaries(model, "e" + square + "_", 4);
            int[] profits = random.ints(4, 51, 100).toArray();
            for (int edge = 0; edge < 4; edge++) {
                gain.add(profits[edge], edges.get(edge));
                model.add(Constraint.atMost(
                        "v" + square + "_" + edge,
                        sum(List.of(edges.get(edge), edges.get((edge + 1) % 4))).build(),
                        1));
            }
            best += Math.max(profits[0] + profits[2], profits[1] + profits[3]);
        }
        Map<String, Long> counters = solve(
                model.maximize(gain.build()),
                best,
                Set.of(Technique.PRESOLVE, Technique.SYMMETRY, Technique.HEURISTICS));
        assertFalse(counters.containsKey("clauses.work"), counters::toString);
    }

    /** Three of each vertex's six edges cannot be chosen where the vertices are odd in number, so one needs its slack. */
    private static Map<String, Long> solveEvenColouring(int firstSlackCost) {
        int vertices = 201;
        int[] offsets = {1, 14, 57};
        Model.Builder model = Model.builder("even colouring");
        List<Variable> edges = binaries(model, "e", 3 * vertices);
        List<Variable> slacks = binaries(model, "s", vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            Expression.Builder degree = Expression.builder().add(1, slacks.get(vertex));
            for (int kind = 0; kind < 3; kind++) {
                degree.add(1, edges.get(3 * vertex + kind))
                        .add(1, edges.get(3 * ((vertex + offsets[kind]) % vertices) + kind));
            }
            model.add(Constraint.between("v" + vertex, BigDecimal.valueOf(3), degree.build(), BigDecimal.valueOf(3)));
        }
        Expression.Builder cost = sum(slacks.subList(1, vertices)).add(firstSlackCost, slacks.get(0));
        return solve(model.minimize(cost.build()), 1, Set.of(Technique.CUTS, Technique.SYMMETRY));
    }

    /** One dearer slack leaves the objective no remainder. */
    @Test
    void onceTheObjectiveIsFixedParityRefutesTheRest() {
        Map<String, Long> counters = solveEvenColouring(2);
        assertTrue(
                counters.containsKey("presolve.restarts") && counters.containsKey("presolve.parities"),
                counters::toString);
    }

    @Test
    void anObjectiveThatIsAlwaysOddNeedsNoRestart() {
        Map<String, Long> counters = solveEvenColouring(1);
        assertTrue(counters.containsKey("presolve.objectiveRemainders"), counters::toString);
        assertFalse(counters.containsKey("presolve.restarts"), counters::toString);
    }
}
