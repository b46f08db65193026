package org.pbcut.lp.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.lp.CheckedLp.INFINITY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.CheckedLp;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;

class OjAlgoEngineTest {
    @Test
    void anLpTooLargeForTheTableauIsSolvedByTheRevisedMethod() {
        CheckedLp lp = CheckedLp.covering(OjAlgoEngine::new, 60, 60, 20);
        while (lp.engine.rowCount() < 700) {
            lp.addRow(0, 1);
        }
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        double optimum = lp.engine.objective();
        double[] all = new double[60];
        Arrays.fill(all, 1);
        lp.addRow(0, 15, all);
        for (int round = 0; round < 3; round++) {
            for (int j = 0; j < 16; j++) {
                lp.setBounds(16 * round + j, 1, 1);
            }
            assertEquals(LpStatus.INFEASIBLE, lp.solve());
            for (int j = 0; j < 16; j++) {
                lp.setBounds(16 * round + j, 0, 1);
            }
            assertEquals(LpStatus.OPTIMAL, lp.solve());
            assertEquals(optimum, lp.engine.objective(), 1e-6);
        }
    }

    @Test
    void refusesAnLpWhoseFactorisationCouldNotBeStoppedAndStaysUsable() {
        LpEngine engine = new OjAlgoEngine(new double[] {1, 2});
        boolean[] allButFirst = new boolean[20_000];
        for (int i = 0; i < allButFirst.length; i++) {
            engine.addRow(new int[] {0, 1}, new double[] {1, 1}, 2, 1, INFINITY);
            allButFirst[i] = i > 0;
        }
        assertEquals(LpStatus.FAILED, engine.solve(Long.MAX_VALUE, INFINITY, () -> false));
        engine.removeRows(allButFirst);
        assertEquals(LpStatus.OPTIMAL, engine.solve(Long.MAX_VALUE, INFINITY, () -> false));
        assertEquals(1, engine.objective());
    }

    @Test
    void theChecksRejectBrokenPointsWeakDualsAndFalseRays() {
        ScaledLp lp = new ScaledLp(new double[] {1, 1});
        lp.rows.add(new ScaledRow(new int[] {0, 1}, new double[] {1, 1}, 2, 1, INFINITY));
        double[] duals = {lp.costScale};
        assertTrue(lp.isOptimal(new double[] {1, 0}, duals));
        assertFalse(lp.isOptimal(new double[] {2, -1}, duals));
        assertFalse(lp.isOptimal(new double[] {0.5, 0}, duals));
        assertFalse(lp.isOptimal(new double[] {Double.NaN, 0}, duals));
        assertFalse(lp.isOptimal(new double[] {1, 0}, new double[] {0.999 * lp.costScale}));
        assertFalse(lp.isFarkasRay(duals));
        Arrays.fill(lp.upper, 0.25);
        assertTrue(lp.isFarkasRay(duals));
    }
}
