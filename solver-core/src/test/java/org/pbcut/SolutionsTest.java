package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/** The K best solutions, lazy constraints and start solutions, against enumeration. */
class SolutionsTest {
    private static final int MODELS = Integer.getInteger("models", 720);

    private static final class Recorder implements SolveListener {
        final List<String> finders = new ArrayList<>();
        final StringBuilder messages = new StringBuilder();

        @Override
        public void message(String text) {
            messages.append(text);
        }

        @Override
        public void incumbent(Solution solution, String finder, Progress progress) {
            finders.add(finder);
        }
    }

    @Test
    void theBestSolutionsComeInOrder() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModel truth = new RandomModel(seed, 10);
            int wanted = 2 + seed % 11;
            Settings settings =
                    EnumerationTest.settingsFor(seed).solutionCount(wanted).build();
            Result result = new Solver(truth.model, settings).solve();
            EnumerationTest.assertRight(truth, result);
            assertEquals(
                    Math.min(wanted, truth.solutions.size()), result.solutions().size(), "seed " + seed);
            Set<List<Variable>> distinct = new HashSet<>();
            for (Solution solution : result.solutions()) {
                assertEquals(0, truth.value(distinct.size()).compareTo(solution.objective()), "seed " + seed);
                assertTrue(truth.isSolution(solution));
                assertTrue(distinct.add(
                        truth.model.variables().stream().filter(solution::isOne).toList()));
            }
        }
    }

    @Test
    void rowsGivenLazilyCountLikeTheOthers() {
        int rejections = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModel truth = new RandomModel(seed, 12);
            List<Constraint> held = new ArrayList<>();
            Model relaxed = truth.withoutSomeRows(held);
            List<Solution> candidates = new ArrayList<>();
            Result result = new Solver(
                            relaxed, EnumerationTest.settingsFor(seed).build())
                    .lazyConstraints(candidate -> {
                        candidates.add(candidate);
                        return held;
                    })
                    .solve();
            EnumerationTest.assertRight(truth, result);
            rejections += candidates.stream().anyMatch(candidate -> !truth.isSolution(candidate)) ? 1 : 0;
        }
        assertTrue(rejections > MODELS / 4, "only " + rejections + " models had a rejection");
    }

    @Test
    void anyStartLeavesTheOptimumAlone() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModel truth = new RandomModel(seed, 12);
            Random random = new Random(seed);
            boolean feasible = seed % 2 == 0 && !truth.solutions.isEmpty();
            Solution point = feasible
                    ? truth.solution(random.nextInt(truth.solutions.size()))
                    : Solution.of(truth.model, variable -> random.nextBoolean());
            Map<Variable, Boolean> start = new HashMap<>();
            for (Variable variable : truth.model.variables()) {
                if (seed % 4 < 2 || variable.index() % 2 == 0) {
                    start.put(variable, point.isOne(variable));
                }
            }
            Recorder recorder = new Recorder();
            Solver solver =
                    new Solver(truth.model, EnumerationTest.settingsFor(seed).build());
            EnumerationTest.assertRight(
                    truth, solver.start(start).listener(recorder).solve());
            boolean extensible = truth.solutions.stream()
                    .anyMatch(bits -> start.entrySet().stream()
                            .allMatch(given -> (bits >> given.getKey().index() & 1) == 1 == given.getValue()));
            assertEquals(extensible, recorder.finders.indexOf("start") == 0, "seed " + seed);
            assertEquals(!extensible, recorder.messages.indexOf("start solution is infeasible") >= 0, "seed " + seed);
        }
    }

    @Test
    void aStartIsTheIncumbentEvenIfNothingIsSearched() {
        Model model = Examples.endless();
        Map<Variable, Boolean> start = new HashMap<>();
        model.variables().forEach(variable -> start.put(variable, variable.index() == 0));
        Solver solver = new Solver(model).start(start);
        solver.cancel();
        Result result = solver.solve();
        assertEquals(Status.INTERRUPTED, result.status());
        assertEquals(model.objective().coefficient(0), result.objective().orElseThrow());
    }
}
