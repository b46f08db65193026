package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pbcut.lp.CheckedLp.INFINITY;
import static org.pbcut.lp.OpenColumnsContractTest.assertSolves;
import static org.pbcut.lp.OpenColumnsContractTest.forPlanted;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.ojalgo.OjAlgoEngine;
import org.pbcut.lp.simplex.SimplexEngine;

class FallbackEngineTest {
    private boolean failing;
    private int reservesMade;

    /** The simplex with a reserve, except that its solves fail while {@link #failing} is set. */
    private LpEngine unreliable(double[] costs, Function<double[], LpEngine> reserves) {
        SimplexEngine simplex = new SimplexEngine(costs);
        LpEngine first = proxy((proxy, method, arguments) ->
                failing && method.getName().equals("solve") ? LpStatus.FAILED : method.invoke(simplex, arguments));
        return new FallbackEngine(first, () -> {
            reservesMade++;
            return simplex.copyTo(reserves);
        });
    }

    private LpEngine proxy(InvocationHandler handler) {
        return (LpEngine) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {LpEngine.class}, handler);
    }

    @Test
    void theReserveAnswersTheLpAsItStandsWhenTheFirstEngineFails() {
        CheckedLp lp =
                new CheckedLp(costs -> unreliable(costs, copied -> new OjAlgoEngine(copied, Long.MAX_VALUE)), 1, 2, 3);
        lp.addRow(1, INFINITY, 0, 0, 1);
        lp.addRow(3, INFINITY, 2, 2, 2);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(0, reservesMade);

        failing = true;
        lp.removeRow(0);
        lp.setBounds(0, 0, 0);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(3.5, lp.engine.objective(), 1e-9);
        assertEquals(-1, lp.engine.tableauRow(2, new int[1], new double[1]));
        lp.setBounds(1, 0, 0);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());

        failing = false;
        lp.setBounds(0, 0, 1);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(2.5, lp.engine.objective(), 1e-9);
        assertEquals(1, lp.engine.tableauRow(2, new int[1], new double[1]));
        assertEquals(2, lp.engine.handOvers());
    }

    @Test
    void theReserveGetsTheLpUnscaledAndKeepsItBetweenSlices() {
        forPlanted(List.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED), planted -> {
            CheckedLp lp = planted.load(costs -> unreliable(costs, SimplexEngine::new), 3, INFINITY);
            failing = false;
            lp.solve(1, INFINITY);
            failing = true;
            lp.solve(1, INFINITY);
            assertSolves(planted, lp);
            assertEquals(1, lp.engine.handOvers());
        });
    }

    @Test
    void aReserveThatNeverEndsIsStoppedAndNotAskedAgain() {
        long step = FallbackEngine.ALLOWANCE / 10;
        AtomicLong work = new AtomicLong();
        LpEngine endless = proxy((proxy, method, arguments) -> switch (method.getName()) {
            case "solve" -> {
                while (!((BooleanSupplier) arguments[2]).getAsBoolean()) {
                    work.addAndGet(step);
                }
                yield LpStatus.STOPPED;
            }
            default -> work.get();
        });
        failing = true;
        LpEngine engine = unreliable(new double[] {1}, costs -> endless);
        assertEquals(LpStatus.STOPPED, engine.solve(Long.MAX_VALUE, INFINITY, () -> true));
        assertEquals(LpStatus.FAILED, engine.solve(Long.MAX_VALUE, INFINITY, () -> false));
        assertEquals(LpStatus.FAILED, engine.solve(Long.MAX_VALUE, INFINITY, () -> false));
        assertEquals(1, reservesMade);
        assertEquals(FallbackEngine.ALLOWANCE, engine.work(), 1.5 * step);
    }
}
