package org.pbcut.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.CheckedLp;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpStatus;

/** Wide LPs, of which most columns rest. {@link CheckedLp} holds each answer against all columns. */
class SiftingTest {
    private static final int ROWS = 60;
    private static final int COLUMNS = 6000;
    private static final int PER_COLUMN = 10;

    /** Set partitioning. Every so many columns have no upper bound, and so must never rest. */
    private static CheckedLp partitioning(Random random, int openEvery) {
        double[][] rows = new double[ROWS][COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            for (int term = 0; term < PER_COLUMN; term++) {
                rows[random.nextInt(ROWS)][column] = 1;
            }
        }
        CheckedLp lp = new CheckedLp(
                SimplexEngine::new,
                random.ints(COLUMNS, 100, 1000).asDoubleStream().toArray());
        for (int column = openEvery; column < COLUMNS; column += openEvery) {
            lp.setBounds(column, 0, CheckedLp.INFINITY);
        }
        Arrays.stream(rows).forEach(row -> lp.addRow(1, 1, row));
        return lp;
    }

    @Test
    void aPivotCostsLessThanHalfAPassOverTheMatrix() {
        CheckedLp lp = partitioning(new Random(1), COLUMNS);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertTrue(lp.engine.work() < lp.engine.iterations() * COLUMNS * PER_COLUMN / 2);
    }

    @Test
    void everyVerdictOfADiveHoldsForTheRestingColumnsToo() {
        Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            CheckedLp lp = partitioning(random, seed % 2 == 0 ? COLUMNS : 50);
            LpStatus status = lp.solve();
            LpBasis root = lp.engine.saveBasis();
            while (status != LpStatus.INFEASIBLE) {
                double cutoff = random.nextBoolean() ? CheckedLp.INFINITY : lp.engine.objective() + 5;
                double[] values = new double[COLUMNS];
                random.ints(COLUMNS / 20, 0, COLUMNS).forEach(column -> values[column] = 1);
                lp.addRow(-CheckedLp.INFINITY, 0.3, values);
                if (random.nextInt(4) == 0) {
                    lp.removeRow(lp.engine.rowCount() - 2);
                    lp.engine.restoreBasis(root);
                }
                random.ints(COLUMNS / 10, 0, COLUMNS).forEach(column -> lp.setBounds(column, 0, 0));
                status = lp.solve(random.nextInt(4) == 0 ? 20 : Long.MAX_VALUE, cutoff);
                seen.add(status);
            }
        }
        assertEquals(
                EnumSet.of(LpStatus.OPTIMAL, LpStatus.CUTOFF, LpStatus.INFEASIBLE, LpStatus.ITERATION_LIMIT), seen);
    }
}
