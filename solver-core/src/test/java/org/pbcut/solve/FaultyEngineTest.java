package org.pbcut.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pbcut.EnumerationTest;
import org.pbcut.Examples;
import org.pbcut.MixedEnumerationTest;
import org.pbcut.RandomMixedModel;
import org.pbcut.RandomModel;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.lp.LpStatus;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;

/** A faulty LP engine may cost time or end the solve with its error, but never changes the answer. */
class FaultyEngineTest {
    private static Result solve(Model model, Settings settings, Function<double[], LpEngine> engines) {
        return Solve.run(
                new Request(model, settings, new SolveListener() {}, Map.of(), null, null, () -> false, engines));
    }

    @Test
    void liesDoNotChangeTheOptimum() {
        long unusable = 0;
        for (int seed = 0; seed < 2000; seed++) {
            long engineSeed = seed;
            RandomModel truth = new RandomModel(seed, 12);
            Result result = solve(
                    truth.model,
                    EnumerationTest.settingsFor(seed).build(),
                    costs -> new LyingEngine(costs, engineSeed));
            EnumerationTest.assertRight(truth, result);
            unusable += result.counters().getOrDefault("lp.unusable", 0L);
        }
        assertTrue(unusable > 1000, "only " + unusable + " lies were noticed");
    }

    @Test
    void liesDoNotChangeTheAnswerOfAnIntegerOrMixedModel() {
        long[] exactLps = {0};
        MixedEnumerationTest.forEachSeed(Integer.getInteger("models", 2000), seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed / 2, seed % 2 == 0);
            Result result = solve(
                    truth.model,
                    MixedEnumerationTest.settingsFor(seed / 2).build(),
                    costs -> new LyingEngine(costs, seed));
            truth.assertRight(result);
            exactLps[0] += result.counters().getOrDefault("proofs.exactLps", 0L);
        });
        assertTrue(exactLps[0] > 20, "only " + exactLps[0] + " LPs were left to exact arithmetic");
    }

    /** In a few runs of a thousand, one thread lowers the limit while the other hands in an exact leaf's optimum. */
    @Test
    void aLeafWhoseOptimumIsOvertakenIsStillSettled() {
        RandomMixedModel truth = new RandomMixedModel(129, true);
        Settings settings = MixedEnumerationTest.settingsFor(129).build();
        for (int run = 0; run < 1500; run++) {
            assertEquals(
                    Status.OPTIMAL,
                    solve(truth.model, settings, costs -> new LyingEngine(costs, 258))
                            .status());
        }
    }

    @Test
    void anEngineThatRefusesItsLpsIsWarnedOfOnce() {
        List<String> log = new ArrayList<>();
        SolveListener listener = new SolveListener() {
            @Override
            public void message(String text) {
                log.add(text);
            }
        };
        Model model = Examples.lp("Max;5 x + 4 y + 3 z;st;2 x + 3 y + z <= 5;4 x + y + 2 z <= 11;3 x + 4 y + 2 z <= 8");
        Result result = Solve.run(new Request(
                model, Settings.defaults(), listener, Map.of(), null, null, () -> false, FaultyEngineTest::refusing));
        assertEquals(13, result.objective().orElseThrow().doubleValue());
        assertEquals(1, Collections.frequency(log, "Warning: too large"), log.toString());
    }

    private static LpEngine refusing(double[] costs) {
        LpEngine honest = LpEngines.dual(costs, Long.MAX_VALUE);
        return (LpEngine) Proxy.newProxyInstance(
                LpEngine.class.getClassLoader(),
                new Class<?>[] {LpEngine.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "solve" -> LpStatus.FAILED;
                    case "limitation" -> "too large";
                    default -> method.invoke(honest, arguments);
                });
    }

    @Test
    void aWorkerThatFailsEndsTheSolveWithItsError() {
        Thread caller = Thread.currentThread();
        RuntimeException fault = new IllegalStateException("broken");
        Settings settings = Settings.builder()
                .search(SearchStrategy.TREE)
                .threads(2)
                .disabled(Set.of(Technique.HEURISTICS))
                .build();
        Function<double[], LpEngine> engines = costs -> {
            if (!Thread.currentThread().equals(caller)) {
                throw fault;
            }
            return LpEngines.dual(costs, Long.MAX_VALUE);
        };
        assertSame(fault, assertThrows(RuntimeException.class, () -> solve(Examples.endless(), settings, engines)));
    }

    @Test
    void runningOutOfMemoryKeepsTheIncumbent() {
        int[] made = {0};
        Result result = solve(Examples.endless(), Settings.defaults(), costs -> {
            if (++made[0] == 3) {
                throw new OutOfMemoryError();
            }
            return LpEngines.dual(costs, Long.MAX_VALUE);
        });
        assertEquals(Status.MEMORY_LIMIT, result.status());
        assertTrue(result.bound().orElseThrow().compareTo(result.objective().orElseThrow()) > 0);
    }
}
