package org.pbcut.lp.ojalgo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.lp.ojalgo.CertifiedLp.INFINITY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;

/** LPs of many rows, of which ojAlgo is given only those that it needs and has room for. */
class WorkingSetTest {
    private static final int SIDES = 20_000;
    /** Room for some hundred rows. */
    private static final long MEMORY = 1 << 20;

    @Test
    void waitingRowsBoundAnLpThatIsUnboundedWithoutThem() {
        CertifiedLp lp = polygon(SIDES);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(-1, lp.engine.objective(), 1e-7);
        lp.setBounds(1, 2, INFINITY);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());
    }

    @Test
    void anUnboundedLpsPointAndRayHoldForTheWaitingRows() {
        CertifiedLp lp = polygon(SIDES / 4);
        lp.setCost(0, 1);
        lp.setCost(1, -1);
        lp.setBounds(1, 5, INFINITY);
        assertEquals(LpStatus.UNBOUNDED, lp.solve());
    }

    @Test
    void manyRaysThatEachMeetOneRowTakeFewRounds() {
        int rows = 1200;
        double[] costs = new double[rows];
        Arrays.fill(costs, -1);
        LpEngine engine = new OjAlgoEngine(costs, Long.MAX_VALUE);
        for (int j = 0; j < rows; j++) {
            engine.setBounds(j, 0, INFINITY);
            engine.addRow(new int[] {j}, new double[] {2}, 1, -INFINITY, 1);
        }
        // Each step polls once, and a round for each row would load a basis of hundreds of columns each time.
        int[] polls = {0};
        assertEquals(LpStatus.OPTIMAL, engine.solve(Long.MAX_VALUE, INFINITY, () -> ++polls[0] > 5 * rows));
        assertEquals(-0.5 * rows, engine.objective(), 1e-9);
    }

    /** Maximises x over free columns, within so many of the sides of a regular polygon around the unit circle. */
    private static CertifiedLp polygon(int sides) {
        CertifiedLp lp = CertifiedLp.withCosts(-1, 0);
        for (int i = 0; i < sides; i++) {
            lp.addRow(-INFINITY, 1, Math.cos(2 * Math.PI * i / SIDES), Math.sin(2 * Math.PI * i / SIDES));
        }
        return lp;
    }

    @Test
    void slackRowsLeaveSoThatEveryRowCanHaveItsTurn() {
        int rows = 2000;
        LpEngine engine = new OjAlgoEngine(new double[rows], 2 * MEMORY);
        for (int j = 0; j < rows; j++) {
            engine.addRow(new int[] {j}, new double[] {2}, 1, -INFINITY, 1);
        }
        for (int j = 0; j < rows; j += 5) {
            engine.setCost(j, -1);
            assertEquals(LpStatus.OPTIMAL, solve(engine));
            assertEquals(-0.5, engine.objective(), 1e-9);
            engine.setCost(j, 1);
        }
        assertNull(engine.limitation());
    }

    @Test
    void fixedColumnsTakeNoRoom() {
        int columns = 50_000;
        double[] ones = new double[columns];
        Arrays.fill(ones, 1);
        int[] all = new int[columns];
        Arrays.setAll(all, j -> j);
        LpEngine engine = new OjAlgoEngine(ones, MEMORY);
        engine.addRow(all, ones, columns, columns - 0.5, INFINITY);
        assertEquals(LpStatus.FAILED, solve(engine));
        for (int j = 1; j < columns; j++) {
            engine.setBounds(j, 1, 1);
        }
        assertEquals(LpStatus.OPTIMAL, solve(engine));
        assertEquals(0.5, engine.primal()[0]);
    }

    @Test
    void anLpBeyondTheMemoryIsRefusedInWordsAndTheEngineStaysUsable() {
        LpEngine engine = equations(7000, MEMORY);
        assertNull(engine.limitation());
        assertEquals(LpStatus.FAILED, solve(engine));
        String limitation = engine.limitation();
        assertNotNull(limitation);
        assertTrue(limitation.contains("7,000 rows") && limitation.contains("1 MiB"), limitation);
        boolean[] allButFirst = new boolean[7000];
        Arrays.fill(allButFirst, 1, 7000, true);
        engine.removeRows(allButFirst);
        assertEquals(LpStatus.OPTIMAL, solve(engine));
        assertArrayEquals(new double[] {1, 0}, engine.primal(), 1e-9);
    }

    @Test
    void theSameLpIsSolvedGivenTheMemory() {
        LpEngine engine = equations(7000, 128 * MEMORY);
        assertEquals(LpStatus.OPTIMAL, solve(engine));
        assertArrayEquals(new double[] {0.5, 0.5}, engine.primal(), 1e-9);
        assertNull(engine.limitation());
    }

    /** Lines through one point. Equations never wait. */
    private static LpEngine equations(int rows, long memory) {
        LpEngine engine = new OjAlgoEngine(new double[] {1, 2}, memory);
        for (int i = 1; i <= rows; i++) {
            engine.addRow(new int[] {0, 1}, new double[] {1, i}, 2, (1 + i) / 2.0, (1 + i) / 2.0);
        }
        return engine;
    }

    private static LpStatus solve(LpEngine engine) {
        return engine.solve(Long.MAX_VALUE, INFINITY, () -> false);
    }
}
