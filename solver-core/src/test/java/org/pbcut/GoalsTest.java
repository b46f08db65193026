package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.MixedEnumerationTest.forEachSeed;
import static org.pbcut.MixedEnumerationTest.settingsFor;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;

/** The cutoff, the absolute gap, the stall limit and branching priorities. */
class GoalsTest {
    private static final int MODELS = Integer.getInteger("models", 800);

    private static int signOf(Model model) {
        return model.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    /** The values are those of all solutions, best first. */
    private static void assertCutOff(
            Model model, List<BigDecimal> values, BigDecimal cutoff, int count, Result result) {
        int sign = signOf(model);
        List<BigDecimal> wanted = values.stream()
                .filter(value -> value.compareTo(cutoff) * sign <= 0)
                .limit(count)
                .toList();
        assertEquals(wanted.isEmpty() ? Status.CUTOFF : Status.OPTIMAL, result.status());
        assertEquals(wanted.size(), result.solutions().size());
        for (int rank = 0; rank < wanted.size(); rank++) {
            double value = wanted.get(rank).doubleValue();
            assertEquals(
                    value,
                    result.solutions().get(rank).objective().doubleValue(),
                    2e-9 * Math.max(20, Math.abs(value)));
        }
        if (wanted.isEmpty()) {
            BigDecimal bound = result.bound().orElseThrow();
            assertTrue(bound.compareTo(cutoff) * sign >= 0, bound + " against " + cutoff);
            assertTrue(values.isEmpty() || bound.compareTo(values.get(0)) * sign <= 0, bound + " against " + values);
        }
    }

    /** A solution's own value, or a number beside it. */
    private static BigDecimal cutoffNear(List<BigDecimal> values, long seed) {
        Random random = new Random(seed * 0x2545F4914F6CDD1DL + 3);
        BigDecimal value = values.isEmpty() ? BigDecimal.TEN : values.get(random.nextInt(Math.min(3, values.size())));
        return value.add(BigDecimal.valueOf(new int[] {0, 0, 1, -1, 100, -100, 2500, -2500}[random.nextInt(8)], 2));
    }

    @Test
    void aCutoffKeepsJustTheSolutionsThatAreAsGood() {
        forEachSeed(MODELS, seed -> {
            RandomModel truth = new RandomModel(seed, 10);
            List<BigDecimal> values = IntStream.range(0, truth.solutions.size())
                    .mapToObj(truth::value)
                    .toList();
            BigDecimal cutoff = cutoffNear(values, seed);
            // A fraction of many digits would count as a rounded double.
            cutoff = cutoff.precision() > 15 ? cutoff.setScale(0, RoundingMode.FLOOR) : cutoff;
            int count = seed % 3 == 0 ? 3 : 1;
            Settings settings = EnumerationTest.settingsFor(seed)
                    .cutoff(cutoff)
                    .solutionCount(count)
                    .build();
            assertCutOff(truth.model, values, cutoff, count, new Solver(truth.model, settings).solve());
        });
    }

    @Test
    void soItDoesOnMixedModels() {
        forEachSeed(2 * MODELS, seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed, seed % 2 == 0);
            BigDecimal cutoff = cutoffNear(truth.values, seed);
            int count = seed % 6 == 1 ? 3 : 1;
            Result result = new Solver(
                            truth.model,
                            settingsFor(seed)
                                    .cutoff(cutoff)
                                    .solutionCount(count)
                                    .build())
                    .solve();
            if (truth.status() == Status.UNBOUNDED) {
                truth.assertRight(result);
            } else {
                assertCutOff(truth.model, truth.values, cutoff, count, result);
            }
            if (result.status() == Status.OPTIMAL) {
                Settings again = settingsFor(seed)
                        .cutoff(result.objective().orElseThrow())
                        .build();
                truth.assertRight(new Solver(truth.model, again).solve());
            }
        });
    }

    @Test
    void anObjectiveValueAsADoubleIsACutoffThatItsSolutionMeets() {
        Model model = Examples.lp("min\n 0.12345678901234567891 x + y\nst\n x + y >= 1\nbinary\n x y");
        double best = new Solver(model).solve().objective().orElseThrow().doubleValue();
        for (double cutoff : new double[] {best, Math.nextDown(best)}) {
            assertEquals(
                    Status.OPTIMAL,
                    new Solver(model, Settings.builder().cutoff(cutoff).build())
                            .solve()
                            .status());
        }
    }

    @Test
    void aLargeValueWithContinuousTermsIsHeldToTheCutoff() {
        Model model = Examples.lp("max;2 x + n;st;x + 0.5 n <= 2000000000;3 x - n <= 299999999;general;n");
        for (String cutoff : List.of("4000000000", "4000000000.01")) {
            assertEquals(
                    cutoff.contains(".") ? Status.CUTOFF : Status.OPTIMAL,
                    new Solver(
                                    model,
                                    Settings.builder()
                                            .cutoff(new BigDecimal(cutoff))
                                            .build())
                            .solve()
                            .status());
        }
    }

    @Test
    void aProofTakesNoCutoff(@TempDir Path folder) {
        Solver solver = new Solver(
                Examples.read("knapsack"), Settings.builder().cutoff(0).build());
        assertThrows(UnsupportedModelException.class, solver.proof(folder.resolve("proof"))::solve);
    }

    /** Fills some rows as exactly as it can. Solutions are easy, but the bound stays at 0 for very long. */
    private static Model hardToProve(boolean mixed) {
        Random random = new Random(1);
        Model.Builder model = Model.builder("");
        List<Variable> items = IntStream.range(0, 60)
                .mapToObj(item -> model.addBinary("x" + item))
                .toList();
        Expression.Builder unused = Expression.builder();
        for (int row = 0; row < 8; row++) {
            Expression.Builder load = Expression.builder().addConstant(-15_000);
            items.forEach(item -> load.add(random.nextInt(1000), item));
            model.add(Constraint.atMost("r" + row, load.build(), 0));
            unused.add(-1, load.build());
        }
        if (mixed) {
            Variable extra = model.addContinuous("extra", 0, 9);
            model.add(Constraint.atLeast(
                    "more",
                    Expression.builder()
                            .add(3, extra)
                            .add(-1, Expression.sum(items))
                            .build(),
                    -28.5));
            unused.add(0.7, extra);
        }
        return model.minimize(unused.build()).build();
    }

    @Test
    void theAbsoluteGapEndsASolve() {
        for (boolean mixed : new boolean[] {false, true}) {
            Result result = new Solver(
                            hardToProve(mixed),
                            Settings.builder().absoluteGapLimit(2000).build())
                    .solve();
            assertEquals(Status.GAP_LIMIT, result.status());
            double distance = result.objective()
                    .orElseThrow()
                    .subtract(result.bound().orElseThrow())
                    .doubleValue();
            assertTrue(distance > 0 && distance <= 2000, result::toString);
        }
    }

    @Test
    void theStallLimitCountsFromTheLastSolution() {
        for (boolean mixed : new boolean[] {false, true}) {
            List<Double> times = new ArrayList<>();
            Result result = new Solver(
                            hardToProve(mixed),
                            Settings.builder()
                                    .stallLimit(Duration.ofMillis(200))
                                    .build())
                    .listener(new SolveListener() {
                        @Override
                        public void incumbent(Solution solution, String finder, Progress progress) {
                            times.add(progress.seconds());
                        }
                    })
                    .solve();
            assertEquals(Status.STALL_LIMIT, result.status());
            assertTrue(result.seconds() - times.get(times.size() - 1) >= 0.19, times + " " + result);
        }
        Settings impatient = Settings.builder().stallLimit(Duration.ZERO).build();
        assertEquals(
                Status.INFEASIBLE,
                new Solver(Examples.read("infeasible-split"), impatient).solve().status());
    }

    @Test
    void prioritiesChangeNoAnswer() {
        forEachSeed(MODELS, seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed, seed % 2 == 0);
            Random random = new Random(seed);
            Map<Variable, Integer> priorities = new HashMap<>();
            truth.model.variables().stream()
                    .skip(seed % 2)
                    .forEach(variable -> priorities.put(variable, random.nextInt(3) - 1));
            truth.assertRight(new Solver(truth.model, settingsFor(seed).build())
                    .priorities(priorities)
                    .solve());
        });
    }

    /**
     * Thirty knapsacks that each need a branching, and an odd cycle of equations, which has no whole solution. Without
     * learning, the tree is tiny if it starts with that cycle, and huge if it ends with it.
     */
    @Test
    void theTreeBranchesOnTheHighestPriorityFirst() {
        Set<Technique> off = EnumSet.allOf(Technique.class);
        off.removeAll(List.of(Technique.BOUND_LITERALS, Technique.LITERAL_SUMS));
        for (String extra : List.of("binary", "small integer", "continuous")) {
            Model.Builder builder = Model.builder("");
            Expression.Builder gain = Expression.builder();
            for (int sack = 0; sack < 30; sack++) {
                Variable a = builder.addBinary("a" + sack);
                Variable b = builder.addBinary("b" + sack);
                builder.add(Constraint.atMost(
                        "sack" + sack, Expression.builder().add(3, a).add(4, b).build(), 5));
                gain.add(4 + sack, a).add(5 + sack, b);
                Variable c = builder.addBinary("c" + sack);
                builder.add(Constraint.atMost("ac" + sack, Expression.sum(List.of(a, c)), 1));
                builder.add(Constraint.atMost("bc" + sack, Expression.sum(List.of(b, c)), 1));
                gain.add(6 + sack, c);
            }
            List<Variable> triple = List.of(builder.addBinary("p"), builder.addBinary("q"), builder.addBinary("r"));
            for (int first = 0; first < 3; first++) {
                builder.add(Constraint.equalTo(
                        "pair" + first, Expression.sum(List.of(triple.get(first), triple.get((first + 1) % 3))), 1));
            }
            if (!extra.equals("binary")) {
                Variable other =
                        extra.equals("continuous") ? builder.addContinuous("z", 0, 3) : builder.addInteger("z", 0, 3);
                builder.add(Constraint.atMost(
                        "link",
                        Expression.builder().add(1, other).add(1, triple.get(0)).build(),
                        3));
                gain.add(1, other);
            }
            Model model = builder.maximize(gain.build()).build();
            Settings settings = Settings.builder()
                    .search(SearchStrategy.TREE)
                    .conflictAnalysis(ConflictAnalysis.NONE)
                    .disabled(off)
                    .seed(7)
                    .nodeLimit(200)
                    .build();
            Result first = new Solver(model, settings)
                    .priorities(Map.of(triple.get(1), 1))
                    .solve();
            Map<Variable, Integer> last = new HashMap<>();
            triple.forEach(variable -> last.put(variable, -1));
            assertEquals(Status.INFEASIBLE, first.status(), extra);
            assertTrue(first.nodes() <= 3, extra + " " + first);
            assertEquals(
                    Status.NODE_LIMIT,
                    new Solver(model, settings).priorities(last).solve().status(),
                    extra);
        }
    }
}
