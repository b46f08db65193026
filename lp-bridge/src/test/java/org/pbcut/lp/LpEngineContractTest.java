package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.lp.CheckedLp.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbcut.lp.ojalgo.OjAlgoEngine;
import org.pbcut.lp.simplex.SimplexEngine;

/** What {@link LpEngine} promises, asked of every engine. */
@ParameterizedClass
@MethodSource("engines")
class LpEngineContractTest {
    private static final double EPSILON = 1e-7;

    private final Function<double[], LpEngine> factory;

    LpEngineContractTest(Function<double[], LpEngine> factory) {
        this.factory = factory;
    }

    static Stream<Named<Function<double[], LpEngine>>> engines() {
        return Stream.of(
                Named.of("ojalgo", costs -> new OjAlgoEngine(costs, Long.MAX_VALUE)),
                Named.of("ojalgo with the simplex to finish", costs -> LpEngines.ojalgo(costs, Long.MAX_VALUE)),
                Named.of("simplex", SimplexEngine::new),
                Named.of("simplex with its reserve", costs -> LpEngines.dual(costs, Long.MAX_VALUE)));
    }

    @Test
    void multipliersArePositiveOnLowerSidesAndNegativeOnUpperSides() {
        CheckedLp lp = new CheckedLp(factory, 3, -5, 7, -1);
        lp.addRow(2, 2, 0, 0, 4, 0);
        lp.addRow(1, INFINITY, 2, 0, 0, 0);
        lp.addRow(-INFINITY, 1, 0, 4, 0, 0);
        lp.addRow(1, 6, 0, 0, 0, 8);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertArrayEquals(new double[] {0.5, 0.25, 0.5, 0.75}, Arrays.copyOf(lp.engine.primal(), 4), EPSILON);
        assertArrayEquals(new double[] {1.75, 1.5, -1.25, -0.125}, Arrays.copyOf(lp.engine.duals(), 4), EPSILON);
    }

    @Test
    void solvesWithoutRowsOrColumns() {
        assertEquals(LpStatus.OPTIMAL, new CheckedLp(factory).solve());
        CheckedLp lp = new CheckedLp(factory, 2, -3, 0);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(-3, lp.engine.objective(), EPSILON);
    }

    @Test
    void emptyAndFreeRowsCountOnlyWhenViolated() {
        CheckedLp lp = new CheckedLp(factory, 1, 1);
        lp.addRow(-1, 0);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        lp.addRow(1, INFINITY);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());
        lp.addRow(-INFINITY, INFINITY, 1, -1);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());
        lp.removeRow(1);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
    }

    @Test
    void judgesAPointWhenEveryColumnIsFixed() {
        CheckedLp lp = new CheckedLp(factory, 0, 0);
        lp.addRow(1, 1, 1, 1);
        for (int point = 0; point < 4; point++) {
            lp.setBounds(0, point & 1, point & 1);
            lp.setBounds(1, point >> 1, point >> 1);
            assertEquals(Integer.bitCount(point) == 1 ? LpStatus.OPTIMAL : LpStatus.INFEASIBLE, lp.solve());
        }
    }

    @Test
    void certifiesEveryAnswerWhileRowsAndBoundsChange() {
        List<LpStatus> statuses = new ArrayList<>();
        for (int seed = 0; seed < 150; seed++) {
            walk(seed, 0, statuses);
        }
        assertTrue(Collections.frequency(statuses, LpStatus.OPTIMAL) > 1000);
        assertTrue(Collections.frequency(statuses, LpStatus.INFEASIBLE) > 500);
    }

    @Test
    void scalesRowsAndCostsOfAnyMagnitude() {
        for (int seed = 0; seed < 60; seed++) {
            List<LpStatus> plain = new ArrayList<>();
            List<LpStatus> huge = new ArrayList<>();
            walk(seed, 0, plain);
            walk(seed, 56, huge);
            assertEquals(plain, huge);
        }
    }

    @Test
    void theSameCallsGiveTheSameAnswersAndWork() {
        LpEngine first = walk(7, 0, new ArrayList<>());
        LpEngine second = walk(7, 0, new ArrayList<>());
        assertTrue(first.iterations() > 0 && first.work() > 0);
        assertEquals(first.iterations(), second.iterations());
        assertEquals(first.work(), second.work());
        assertArrayEquals(first.primal(), second.primal());
    }

    /** Solves a random LP after each of a series of changes; each row and the costs are scaled by up to 2^maxShift. */
    private LpEngine walk(int seed, int maxShift, List<LpStatus> statuses) {
        Random random = new Random(seed);
        int columns = 2 + random.nextInt(40);
        double costScale = seed % 5 == 0 ? 0 : Math.scalb(1.0, (int) (random.nextDouble() * maxShift));
        CheckedLp lp = new CheckedLp(
                factory,
                random.ints(columns, -20, 21).mapToDouble(c -> c * costScale).toArray());
        for (int i = random.nextInt(columns); i >= 0; i--) {
            addRandomRow(lp, random, columns, maxShift);
        }
        for (int step = 0; step < 30; step++) {
            int change = random.nextInt(10);
            if (change == 0) {
                addRandomRow(lp, random, columns, maxShift);
            } else if (change == 1 && lp.engine.rowCount() > 0) {
                lp.removeRow(random.nextInt(lp.engine.rowCount()));
            }
            for (int k = 0; k < 3; k++) {
                int draw = random.nextInt(4);
                lp.setBounds(random.nextInt(columns), draw == 0 ? 1 : 0, draw == 1 ? 0 : 1);
            }
            statuses.add(lp.solve());
        }
        return lp.engine;
    }

    private static void addRandomRow(CheckedLp lp, Random random, int columns, int maxShift) {
        double scale = Math.scalb(1.0, (int) (random.nextDouble() * maxShift));
        double[] values = new double[columns];
        Arrays.setAll(values, j -> random.nextInt(3) == 0 ? (random.nextInt(19) - 9) * scale : 0);
        double centre = Arrays.stream(values).sum() / 2;
        switch (random.nextInt(4)) {
            case 0 -> lp.addRow(centre, centre, values);
            case 1 -> lp.addRow(centre - scale, centre + 2 * scale, values);
            case 2 -> lp.addRow(centre, INFINITY, values);
            default -> lp.addRow(-INFINITY, centre, values);
        }
    }

    @Test
    void staysRightOverThousandsOfWarmSolves() {
        CheckedLp lp = CheckedLp.covering(factory, 40, 80, 4);
        Random random = new Random(2);
        for (int step = 0; step < 2000; step++) {
            int draw = random.nextInt(4);
            lp.setBounds(random.nextInt(40), draw == 0 ? 1 : 0, draw == 1 ? 0 : 1);
            lp.solve();
        }
        assertTrue(lp.engine.iterations() < 2000 * 15, "solves start warm");
    }

    @Test
    void aCutoffEndsOnlySolvesThatPassIt() {
        CheckedLp reference = CheckedLp.covering(factory, 60, 120, 4);
        reference.solve();
        double optimum = reference.engine.objective();
        assertEquals(LpStatus.OPTIMAL, CheckedLp.covering(factory, 60, 120, 4).solve(Long.MAX_VALUE, optimum + 0.01));
        CheckedLp lp = CheckedLp.covering(factory, 60, 120, 4);
        assertEquals(LpStatus.CUTOFF, lp.solve(Long.MAX_VALUE, optimum / 2));
        assertTrue(lp.dualBound() > optimum / 2);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
    }

    @Test
    void goesOnAfterAnIterationLimitOrAStop() {
        CheckedLp lp = CheckedLp.covering(factory, 300, 500, 4);
        assertEquals(LpStatus.ITERATION_LIMIT, lp.solve(20, INFINITY));
        assertEquals(LpStatus.STOPPED, lp.engine.solve(Long.MAX_VALUE, INFINITY, () -> true));
        long start = lp.engine.iterations();
        assertEquals(LpStatus.STOPPED, lp.engine.solve(Long.MAX_VALUE, INFINITY, () -> lp.engine.iterations() > start));
        assertEquals(LpStatus.OPTIMAL, lp.solve());
    }

    @Test
    void strongBranchingLeavesTheOptimumAsItWas() {
        CheckedLp lp = CheckedLp.covering(factory, 40, 80, 4);
        lp.solve();
        double optimum = lp.engine.objective();
        LpBasis basis = lp.engine.saveBasis();
        lp.engine.checkpoint();
        for (int column = 0; column < 40; column++) {
            lp.setBounds(column, column % 2, column % 2);
            lp.solve(5, INFINITY);
            lp.engine.rollBack();
            lp.setBounds(column, 0, 1);
        }
        if (basis != null) {
            lp.engine.restoreBasis(basis);
        }
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(optimum, lp.engine.objective(), 1e-6);
    }
}
