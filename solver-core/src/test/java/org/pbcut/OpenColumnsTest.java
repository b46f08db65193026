package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.VariableType;

/** {@link Disguise}d random models against their oracle, under both engines. It takes the soak's flags. */
class OpenColumnsTest {
    @ParameterizedTest
    @EnumSource(LpAlgorithm.class)
    void scalingAndOpenDirectionsChangeNoAnswer(LpAlgorithm engine) {
        Set<String> seen = new TreeSet<>();
        int models = Integer.getInteger("models", 1500);
        MixedEnumerationTest.forEachSeed(models, seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed, true);
            Model model = Disguise.of(truth.model, seed);
            // Only rewriting ends the search along a line of integers. An LP has to do without it too.
            boolean plain = seed % 2 == 0
                    && model.variables().stream().noneMatch(variable -> variable.type() == VariableType.INTEGER);
            Settings settings = Settings.builder()
                    .lpAlgorithm(engine)
                    .disabled(plain ? Set.of(Technique.PRESOLVE) : Set.of())
                    .timeLimit(Duration.ofSeconds(Integer.getInteger("seconds", 20)))
                    .build();
            Result result = new Solver(model, settings).solve();
            truth.assertRight(result);
            if (result.status() == Status.UNBOUNDED) {
                DiagnosisTest.assertRay(result.solution().orElseThrow(), result.ray());
            }
            seen.add(result.status().name());
            seen.addAll(result.counters().keySet());
        });
        List<String> expected =
                List.of("OPTIMAL", "INFEASIBLE", "UNBOUNDED", "rewriting.freeDirections", "proofs.refined");
        assertTrue(models < 1000 || seen.containsAll(expected), seen.toString());
    }
}
