package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DegeneracyTest {
    /** Every feasible point of this partitioning LP is optimal, so only the perturbation steers the dual simplex. */
    @Test
    void aWhollyDegenerateLpTakesFewIterations() {
        int groups = 3;
        int rowsPerGroup = 100;
        double[] ones = new double[6000];
        Arrays.fill(ones, 1);
        LpEngine engine = LpEngines.dual(Arrays.stream(ones).map(one -> -one).toArray(), Long.MAX_VALUE);
        Random random = new Random(1);
        for (int group = 0; group < groups; group++) {
            int[] rowOf = random.ints(ones.length, 0, rowsPerGroup).toArray();
            for (int row = 0; row < rowsPerGroup; row++) {
                int current = row;
                int[] columns = IntStream.range(0, ones.length)
                        .filter(column -> rowOf[column] == current)
                        .toArray();
                engine.addRow(columns, ones, columns.length, 20, 20);
            }
        }
        assertEquals(LpStatus.OPTIMAL, engine.solve(Long.MAX_VALUE, Double.POSITIVE_INFINITY, () -> false));
        assertEquals(-20 * rowsPerGroup, engine.objective(), 1e-6);
        assertTrue(engine.iterations() < 10 * groups * rowsPerGroup, engine.iterations() + " iterations");
    }
}
