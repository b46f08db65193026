package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.lp.CheckedLp.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbcut.lp.ojalgo.OjAlgoEngine;
import org.pbcut.lp.simplex.SimplexEngine;

/** What {@link LpEngine} promises for columns with any bounds, asked of every engine. */
@ParameterizedClass
@MethodSource("engines")
class OpenColumnsContractTest {
    /** A soak sets more. */
    private static final int SEEDS = Integer.getInteger("lp.seeds", 300);

    private static final int SIZE = 30;
    private static final List<LpStatus> VERDICTS = List.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED);

    private final Function<double[], LpEngine> factory;

    OpenColumnsContractTest(Function<double[], LpEngine> factory) {
        this.factory = factory;
    }

    static Stream<Named<Function<double[], LpEngine>>> engines() {
        return Stream.of(
                Named.of("ojalgo", costs -> new OjAlgoEngine(costs, Long.MAX_VALUE)),
                Named.of("ojalgo with the simplex to finish", costs -> LpEngines.ojalgo(costs, Long.MAX_VALUE)),
                Named.of("simplex", SimplexEngine::new));
    }

    static void forPlanted(List<LpStatus> statuses, Consumer<PlantedLp> check) {
        for (int seed = 0; seed < SEEDS; seed++) {
            PlantedLp planted = new PlantedLp(seed, SIZE, statuses.get(seed % statuses.size()));
            assertDoesNotThrow(() -> check.accept(planted), planted.toString());
        }
    }

    static void assertSolves(PlantedLp planted, CheckedLp lp) {
        assertEquals(planted.status, lp.solve());
        if (planted.status == LpStatus.OPTIMAL) {
            assertEquals(planted.optimum, lp.engine.objective(), 1e-6);
        }
    }

    @Test
    void certifiesDegenerateLpsOfEveryStatus() {
        forPlanted(VERDICTS, planted -> assertSolves(planted, planted.load(factory)));
    }

    @Test
    void certifiesThemWhenRowsAndColumnsAreBadlyScaled() {
        forPlanted(VERDICTS, planted -> assertSolves(planted, planted.load(factory, 3, INFINITY)));
    }

    @Test
    void hugeBoundsThatAreNotActiveCostNoPrecision() {
        for (double open : new double[] {1e15, 1e20}) {
            forPlanted(List.of(LpStatus.OPTIMAL), planted -> assertSolves(planted, planted.load(factory, 0, open)));
        }
    }

    @Test
    void aHugeBoundThatIsActiveHolds() {
        CheckedLp lp = new CheckedLp(factory, -1, 1);
        lp.setBounds(0, -1e15, 1e15);
        lp.setBounds(1, 0, INFINITY);
        lp.addRow(0, INFINITY, 1, 1);
        lp.addRow(3, INFINITY, 0, 4);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertArrayEquals(new double[] {1e15, 0.75}, lp.point());
    }

    @Test
    void aDirectionOfZeroCostDoesNotCarryThePointAway() {
        CheckedLp lp = new CheckedLp(factory, 1, -1, 0);
        for (int column = 0; column < 3; column++) {
            lp.setBounds(column, -INFINITY, INFINITY);
        }
        lp.addRow(3, INFINITY, 1, -1, 0);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertTrue(Arrays.stream(lp.point()).allMatch(value -> Math.abs(value) <= 3));
    }

    @Test
    void findsARayThatTakesEveryColumn() {
        int length = 60;
        double[] costs = new double[length];
        costs[0] = -1;
        CheckedLp lp = new CheckedLp(factory, costs);
        for (int column = 0; column < length; column++) {
            lp.setBounds(column, 0, INFINITY);
        }
        for (int column = 1; column < length; column++) {
            double[] row = new double[length];
            row[column - 1] = -1;
            row[column] = 1;
            lp.addRow(1, INFINITY, row);
        }
        assertEquals(LpStatus.UNBOUNDED, lp.solve());
        assertTrue(Arrays.stream(lp.engine.primalRay(), 0, length).allMatch(rise -> rise > 0));
    }

    @Test
    void anInfeasibleLpWithARayIsInfeasible() {
        CheckedLp lp = new CheckedLp(factory, -1, 0);
        lp.setBounds(0, 0, INFINITY);
        assertEquals(LpStatus.UNBOUNDED, lp.solve());
        lp.addRow(2, INFINITY, 0, 1);
        assertEquals(LpStatus.INFEASIBLE, lp.solve());
    }

    @Test
    void certifiesEveryAnswerWhileCostsBoundsAndRowsChange() {
        List<LpStatus> statuses = new ArrayList<>();
        Random random = new Random(1);
        forPlanted(VERDICTS, planted -> {
            CheckedLp lp = planted.load(factory);
            for (int step = 0; step < 10; step++) {
                statuses.add(random.nextInt(4) == 0 ? lp.solve(2, random.nextInt(40) - 20) : lp.solve());
                change(lp, random);
            }
        });
        for (LpStatus verdict : VERDICTS) {
            assertTrue(Collections.frequency(statuses, verdict) > SEEDS, verdict + " is met");
        }
    }

    static void change(CheckedLp lp, Random random) {
        int column = random.nextInt(lp.columnCount());
        int value = random.nextInt(7) - 3;
        switch (random.nextInt(6)) {
            case 0, 1 -> lp.setCost(column, value);
            case 2 ->
                lp.addRow(
                        value,
                        INFINITY,
                        random.ints(lp.columnCount(), -4, 5)
                                .mapToDouble(a -> a / 3)
                                .toArray());
            case 3 -> {
                if (lp.engine.rowCount() > 0) {
                    lp.removeRow(random.nextInt(lp.engine.rowCount()));
                }
            }
            default ->
                lp.setBounds(
                        column,
                        random.nextBoolean() ? value : -INFINITY,
                        random.nextBoolean() ? value + random.nextInt(5) : INFINITY);
        }
    }

    @Test
    void solvesFromAnyPoint() {
        Random random = new Random(1);
        forPlanted(VERDICTS, planted -> {
            CheckedLp lp = planted.load(factory);
            double[] duals =
                    random.ints(lp.engine.rowCount(), -1, 2).asDoubleStream().toArray();
            lp.engine.startFrom(
                    random.ints(planted.columns, -2, 3).asDoubleStream().toArray(),
                    random.nextBoolean() ? duals : null);
            assertSolves(planted, lp);
        });
    }

    @Test
    void polishingLeavesAnOptimumThatHoldsToTheLastDigits() {
        forPlanted(List.of(LpStatus.OPTIMAL), planted -> {
            CheckedLp lp = planted.load(factory);
            assertSolves(planted, lp);
            assertEquals(LpStatus.OPTIMAL, lp.engine.polish(Long.MAX_VALUE, () -> false));
            lp.checkOptimum();
            double size = 1 + Arrays.stream(lp.point()).map(Math::abs).sum();
            assertEquals(0, lp.violation(), 1e-13 * size);
            assertSolves(planted, lp);
        });
    }

    @Test
    void polishingMendsWhatTheTolerancesLetStand() {
        CheckedLp lp = new CheckedLp(factory, 1, 1 + 1e-10, 1);
        for (int column = 0; column < 3; column++) {
            lp.setBounds(column, 0, INFINITY);
        }
        lp.addRow(1, INFINITY, 1, 1, 0);
        lp.addRow(1e-9, INFINITY, 0, 0, 1);
        lp.engine.startFrom(new double[] {0, 1, 0}, null);
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        assertEquals(LpStatus.OPTIMAL, lp.engine.polish(Long.MAX_VALUE, () -> false));
        assertArrayEquals(new double[] {1, 0, 1e-9}, lp.point());
    }
}
