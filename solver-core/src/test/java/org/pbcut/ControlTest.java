package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/** Limits, cancellation, callbacks and misuse. The timeout only guards against a solve that never stops. */
@Timeout(120)
class ControlTest {
    private static final Model ENDLESS = Examples.endless();

    private static Solver endless(int threads) {
        return new Solver(ENDLESS, Settings.builder().threads(threads).build());
    }

    private static SolveListener onIncumbent(Consumer<Solution> action) {
        return new SolveListener() {
            @Override
            public void incumbent(Solution solution, String finder, Progress progress) {
                action.accept(solution);
            }
        };
    }

    @AfterEach
    void noThreadIsLeft() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            assertFalse(thread.getName().startsWith("pbcut"), thread.getName());
        }
    }

    @Test
    void eachLimitGivesItsOwnStatus() {
        Result timed = new Solver(
                        ENDLESS,
                        Settings.builder().timeLimit(Duration.ofMillis(200)).build())
                .solve();
        assertEquals(Status.TIME_LIMIT, timed.status());
        Result counted = new Solver(ENDLESS, Settings.builder().nodeLimit(7).build()).solve();
        assertEquals(Status.NODE_LIMIT, counted.status());
        assertEquals(7, counted.nodes());
        Result near = new Solver(ENDLESS, Settings.builder().gapLimit(0.05).build()).solve();
        assertEquals(Status.GAP_LIMIT, near.status());
        assertTrue(near.gap() > 0 && near.gap() <= 0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void cancellingKeepsTheLastIncumbent(int threads) {
        Solver solver = endless(threads);
        List<BigDecimal> values = new ArrayList<>();
        Result result = solver.listener(onIncumbent(solution -> {
                    values.add(solution.objective());
                    if (values.size() == 2) {
                        solver.cancel();
                    }
                }))
                .solve();
        assertEquals(Status.INTERRUPTED, result.status());
        assertEquals(values.stream().sorted().distinct().toList(), values);
        assertEquals(values.get(values.size() - 1), result.objective().orElseThrow());
    }

    @Test
    void aCancellationOrInterruptBeforeTheSolveCounts() {
        Solver cancelled = endless(1);
        cancelled.cancel();
        assertEquals(Status.INTERRUPTED, cancelled.solve().status());
        Thread.currentThread().interrupt();
        assertEquals(Status.INTERRUPTED, endless(2).solve().status());
        assertTrue(Thread.interrupted());
    }

    @Test
    void anInterruptDuringTheSolveStopsAllThreads() {
        Thread caller = Thread.currentThread();
        Result result =
                endless(3).listener(onIncumbent(solution -> caller.interrupt())).solve();
        assertEquals(Status.INTERRUPTED, result.status());
        assertTrue(Thread.interrupted());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anExceptionFromUserCodeReachesTheCaller(int threads) {
        RuntimeException own = new UnsupportedOperationException();
        Solver listening = endless(threads).listener(onIncumbent(solution -> {
            throw own;
        }));
        assertSame(own, assertThrows(RuntimeException.class, listening::solve));
        Solver lazy = endless(threads).lazyConstraints(candidate -> {
            throw own;
        });
        assertSame(own, assertThrows(RuntimeException.class, lazy::solve));
    }

    @Test
    void misuseFailsAtOnce() {
        Model.Builder model = Model.builder("");
        Variable own = model.addBinary("x");
        Variable foreign = ENDLESS.variables().get(0);
        assertMisuse("already has a variable named 'x'", () -> model.addBinary("x"));
        assertMisuse("another model", () -> model.minimize(Expression.sum(List.of(foreign))));
        assertMisuse("another model", () -> endless(1).start(Map.of(own, true)));
        assertMisuse("'x' is given NaN", () -> Expression.builder().add(Double.NaN, own));
        assertMisuse("'r' is given Infinity", () -> Constraint.atMost("r", Expression.sum(List.of(own)), 1 / 0.0));
        assertMisuse("NaN", () -> Settings.builder().gapLimit(Double.NaN));
    }

    private static void assertMisuse(String fragment, Runnable action) {
        String message =
                assertThrows(IllegalArgumentException.class, action::run).getMessage();
        assertTrue(message.contains(fragment), message);
    }

    @Test
    void solvesRunSideBySide() {
        IntStream.range(0, 200).parallel().forEach(seed -> {
            RandomModel truth = new RandomModel(seed, 12);
            EnumerationTest.assertRight(truth, new Solver(truth.model).solve());
        });
    }

    @Test
    void aThousandSolvesLeaveHeapAndThreadsFlat() {
        Solver solver = new Solver(
                Examples.read("knapsack"), Settings.builder().threads(2).build());
        solver.solve();
        long heap = liveHeap();
        int threads = Thread.activeCount();
        for (int count = 0; count < 1000; count++) {
            assertEquals(Status.OPTIMAL, solver.solve().status());
        }
        assertTrue(liveHeap() - heap < 1 << 20, "the heap grew by " + (liveHeap() - heap));
        assertTrue(Thread.activeCount() <= threads);
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
