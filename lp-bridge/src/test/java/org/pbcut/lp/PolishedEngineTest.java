package org.pbcut.lp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.ojalgo.OjAlgoEngine;
import org.pbcut.lp.simplex.SimplexEngine;

class PolishedEngineTest {
    /** ojAlgo, except that it reports a failure wherever it ends. */
    private static LpEngine failing(double[] costs) {
        LpEngine engine = new OjAlgoEngine(costs, Long.MAX_VALUE);
        InvocationHandler handler = (proxy, method, arguments) -> {
            Object result = method.invoke(engine, arguments);
            return method.getName().equals("solve") ? LpStatus.FAILED : result;
        };
        Object proxy =
                Proxy.newProxyInstance(LpEngine.class.getClassLoader(), new Class<?>[] {LpEngine.class}, handler);
        return new PolishedEngine((LpEngine) proxy, new SimplexEngine(costs));
    }

    @Test
    void theSimplexFinishesAnLpOnWhichTheEngineFails() {
        CheckedLp lp = new CheckedLp(PolishedEngineTest::failing, 1, 2, 3);
        lp.addRow(3, POSITIVE_INFINITY, 2, 2, 2);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(LpStatus.OPTIMAL, lp.engine.polish(Long.MAX_VALUE, () -> false));
        assertEquals(2, lp.engine.objective(), 1e-9);

        lp.setBounds(0, 0, 0);
        lp.setBounds(1, 0, 0);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());
        assertEquals(2, lp.engine.handOvers());
    }

    @Test
    void anLpThatIsRefusedForItsSizeIsNotHandedOver() {
        LpEngine engine = LpEngines.ojalgo(new double[] {1, 2}, 1);
        engine.addRow(new int[] {0, 1}, new double[] {1, 1}, 2, 1, POSITIVE_INFINITY);
        assertEquals(LpStatus.FAILED, engine.solve(Long.MAX_VALUE, POSITIVE_INFINITY, () -> false));
        assertNotNull(engine.limitation());
        assertEquals(0, engine.handOvers());
    }

    @Test
    void theEngineGetsItsBasesBack() {
        CheckedLp lp = new CheckedLp(costs -> LpEngines.ojalgo(costs, Long.MAX_VALUE), 1, 2, 3);
        lp.addRow(1, POSITIVE_INFINITY, 2, 2, 2);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        LpBasis basis = lp.engine.saveBasis();
        assertNotNull(basis);
        lp.setBounds(0, 0, 0);
        assertEquals(LpStatus.OPTIMAL, lp.solve());

        lp.setBounds(0, 0, 1);
        lp.engine.restoreBasis(basis);
        long before = lp.engine.iterations();
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(before, lp.engine.iterations());
    }
}
