package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.conflict.Analyses;
import org.pbcut.encoding.Encoding;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;

/** Counted work, which no clock disturbs, grows about as the model does. */
class GrowthTest {
    private static Expression sum(List<Variable> variables, DoubleSupplier coefficients) {
        Expression.Builder terms = Expression.builder();
        variables.forEach(variable -> terms.add(coefficients.getAsDouble(), variable));
        return terms.build();
    }

    private static List<Variable> binaries(Model.Builder builder, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> builder.addBinary("x" + index))
                .toList();
    }

    /** Rows of 17-digit numbers, too wide for {@code long}. */
    private static Model wideRows(int rows) {
        Random random = new Random(1);
        Model.Builder builder = Model.builder("wide");
        List<Variable> variables = binaries(builder, rows / 2);
        for (int row = 0; row < rows; row++) {
            List<Variable> some = random.ints(0, variables.size())
                    .distinct()
                    .limit(30)
                    .mapToObj(variables::get)
                    .toList();
            builder.add(Constraint.atMost("r" + row, sum(some, () -> Math.pow(random.nextDouble(), 3)), 3));
        }
        return builder.maximize(sum(variables, random::nextDouble)).build();
    }

    /** Two long rows of which each implies much once the other is tight. */
    private static Model opposedKnapsacks(int items) {
        Random random = new Random(1);
        Model.Builder builder = Model.builder("opposed");
        List<Variable> variables = binaries(builder, items);
        builder.add(Constraint.atLeast("enough", sum(variables, () -> 70 + random.nextInt(11)), 38 * items));
        builder.add(Constraint.atMost("room", sum(variables, () -> 70 + random.nextInt(11)), 37 * items));
        return builder.minimize(sum(variables, () -> 1 + random.nextInt(100))).build();
    }

    private static Result solve(Model model, SearchStrategy search, long nodes) {
        return new Solver(
                        model,
                        Settings.builder()
                                .search(search)
                                .conflictAnalysis(ConflictAnalysis.CLAUSAL)
                                .disabled(Set.of(
                                        Technique.PRESOLVE, Technique.CUTS, Technique.HEURISTICS, Technique.CORES))
                                .nodeLimit(nodes)
                                .build())
                .solve();
    }

    @Test
    void loadingWideRowsIsLinear() {
        long small = solve(wideRows(400), SearchStrategy.TREE, 0).counters().get("tree.work");
        long large = solve(wideRows(4000), SearchStrategy.TREE, 0).counters().get("tree.work");
        assertTrue(large < 15 * small, small + " against " + large);
    }

    @Test
    void aConflictBetweenLongRowsCostsAboutTheirLength() {
        for (int items : new int[] {2000, 20_000}) {
            Problem problem = new Encoding(opposedKnapsacks(items), BigDecimal.ZERO).toProblem(Effort.unlimited());
            Effort effort = Effort.unlimited();
            Propagator propagator = Propagator.of(problem, effort);
            for (int variable = 0; propagator.propagate(); variable++) {
                propagator.decide(Literals.positive(variable));
            }
            long before = effort.work();
            Settings clausal = Settings.builder()
                    .conflictAnalysis(ConflictAnalysis.CLAUSAL)
                    .build();
            Analyses.ofViolatedRow(propagator, clausal, 100);
            assertTrue(effort.work() - before < 1_000_000 + 100L * items, "work " + (effort.work() - before));
        }
    }

    @Test
    void aLargeModelThatIsMostlyFixedAtTheRootRestartsAtOnce() {
        Random random = new Random(1);
        Model.Builder builder = Model.builder("knapsack");
        List<Variable> variables = binaries(builder, 5000);
        builder.add(Constraint.atMost("weight", sum(variables, () -> 1 + random.nextDouble()), 3000));
        Model model =
                builder.maximize(sum(variables, () -> 1 + random.nextDouble())).build();
        Solution best = new Solver(model).solve().solution().orElseThrow();
        Map<Variable, Boolean> start = variables.stream().collect(Collectors.toMap(variable -> variable, best::isOne));
        Settings settings = Settings.builder()
                .nodeLimit(1)
                .disabled(Set.of(Technique.DYNAMIC_PROGRAMMING))
                .build();
        Result result = new Solver(model, settings).start(start).solve();
        assertTrue(result.counters().containsKey("presolve.restarts"), result.counters()::toString);
    }
}
