package org.pbcut.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.lp.CheckedLp.INFINITY;
import static org.pbcut.lp.OpenColumnsContractTest.assertSolves;
import static org.pbcut.lp.OpenColumnsContractTest.forPlanted;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What an engine with a basis promises beyond the contract of all. */
class WarmStartTest {
    private static final Function<double[], LpEngine> ENGINE = costs -> LpEngines.dual(costs, Long.MAX_VALUE);
    private static final List<LpStatus> SOLVABLE = List.of(LpStatus.OPTIMAL);

    private static long iterationsToSolve(CheckedLp lp) {
        long first = lp.engine.iterations();
        assertEquals(LpStatus.OPTIMAL, lp.solve());
        return lp.engine.iterations() - first;
    }

    /** Moves each column that is inside its bounds in turn; going back must then give the optimum without a pivot. */
    private static long probe(CheckedLp lp, Runnable goBack) {
        double[] optimum = lp.point();
        long pivots = 0;
        for (int column = 0; column < lp.columnCount(); column++) {
            if (lp.isInside(column)) {
                double lower = lp.lower(column);
                double upper = lp.upper(column);
                long first = lp.engine.iterations();
                lp.setBounds(column, lower, Math.max(lower, optimum[column] - 2));
                lp.solve(column % 2 == 0 ? 2 : Long.MAX_VALUE, INFINITY);
                pivots += lp.engine.iterations() - first;
                lp.setBounds(column, lower, upper);
                goBack.run();
                assertEquals(0, iterationsToSolve(lp));
                assertArrayEquals(optimum, lp.point(), 1e-7);
            }
        }
        return pivots;
    }

    private static void probeAll(Function<LpEngine, Runnable> remember) {
        CheckedLp covering = CheckedLp.covering(ENGINE, 40, 80, 4);
        covering.solve();
        assertTrue(probe(covering, remember.apply(covering.engine)) > 40);
        forPlanted(SOLVABLE, planted -> {
            CheckedLp lp = planted.load(ENGINE, 2, INFINITY);
            lp.solve();
            probe(lp, remember.apply(lp.engine));
        });
    }

    @Test
    void rollingBackReturnsToTheOptimum() {
        probeAll(engine -> {
            engine.checkpoint();
            return engine::rollBack;
        });
    }

    @Test
    void aBasisKnowsARowThatWasRemovedAndAddedAgain() {
        CheckedLp lp = CheckedLp.covering(ENGINE, 40, 80, 4);
        lp.solve();
        double[] ones = new double[40];
        Arrays.fill(ones, 1);
        double more = Arrays.stream(lp.point()).sum() + 1.5;
        lp.addRow(more, INFINITY, ones);
        assertTrue(iterationsToSolve(lp) > 0);
        LpBasis basis = lp.engine.saveBasis();
        lp.removeRow(80);
        lp.addRow(0, 40, ones);
        assertTrue(iterationsToSolve(lp) > 0);
        lp.addRow(more, INFINITY, ones);
        lp.engine.restoreBasis(basis);
        assertEquals(0, iterationsToSolve(lp));
    }

    @Test
    void restoringABasisReturnsToTheOptimum() {
        probeAll(engine -> {
            LpBasis basis = Objects.requireNonNull(engine.saveBasis());
            return () -> engine.restoreBasis(basis);
        });
    }

    @Test
    void basesAndCheckpointsServeWheneverTheyAreTaken() {
        Random random = new Random(1);
        forPlanted(List.of(LpStatus.OPTIMAL, LpStatus.UNBOUNDED), planted -> {
            CheckedLp lp = planted.load(ENGINE);
            LpBasis basis = Objects.requireNonNull(lp.engine.saveBasis());
            for (int step = 0; step < 40; step++) {
                switch (random.nextInt(8)) {
                    case 0 -> basis = Objects.requireNonNull(lp.engine.saveBasis());
                    case 1 -> lp.engine.restoreBasis(basis);
                    case 2 -> lp.engine.checkpoint();
                    case 3 -> lp.engine.rollBack();
                    case 4 -> lp.solve();
                    case 5 -> OpenColumnsContractTest.change(lp, random);
                    default -> lp.solve(random.nextInt(4), INFINITY);
                }
            }
        });
    }

    @Test
    void aTableauRowSinglesOutItsColumn() {
        AtomicInteger checked = new AtomicInteger();
        forPlanted(SOLVABLE, planted -> {
            CheckedLp lp = planted.load(ENGINE, 2, INFINITY);
            lp.solve();
            int[] rows = new int[lp.engine.rowCount()];
            double[] multipliers = new double[rows.length];
            for (int column = 0; column < planted.columns; column++) {
                int count = lp.engine.tableauRow(column, rows, multipliers);
                assertTrue(count > 0 || !lp.isInside(column));
                if (count >= 0) {
                    lp.checkTableauRow(column, rows, multipliers, count);
                    checked.incrementAndGet();
                }
            }
        });
        assertTrue(checked.get() > 1000);
    }

    @Test
    void aSolveInSlicesMakesTheSamePivotsInEveryPhase() {
        forPlanted(List.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED), planted -> {
            CheckedLp whole = planted.load(ENGINE);
            CheckedLp sliced = planted.load(ENGINE);
            assertSolves(planted, whole);
            LpStatus status;
            do {
                status = sliced.engine.solve(1, INFINITY, () -> false);
            } while (status == LpStatus.ITERATION_LIMIT);
            assertEquals(planted.status, status);
            assertEquals(whole.engine.iterations(), sliced.engine.iterations());
        });
    }

    @Test
    void aCutoffEndsASolveWithOpenColumnsEarly() {
        CheckedLp whole = CheckedLp.covering(ENGINE, 200, 400, 4);
        CheckedLp cut = CheckedLp.covering(ENGINE, 200, 400, 4);
        for (int column = 0; column < 200; column++) {
            whole.setBounds(column, 0, INFINITY);
            cut.setBounds(column, 0, INFINITY);
        }
        long pivots = iterationsToSolve(whole);
        assertEquals(LpStatus.CUTOFF, cut.solve(Long.MAX_VALUE, 0.9 * whole.engine.objective()));
        assertTrue(cut.engine.iterations() < pivots / 2);
    }

    @Test
    void aChangeOfCostsGoesOnFromTheBasis() {
        CheckedLp lp = CheckedLp.covering(ENGINE, 200, 400, 4);
        long cold = iterationsToSolve(lp);
        long warm = 0;
        for (int column = 0; column < 10; column++) {
            lp.setCost(column, column % 2 == 0 ? 5 : 25);
            warm += iterationsToSolve(lp);
        }
        assertTrue(warm > 0 && warm < 2 * cold, warm + " pivots for ten changes, " + cold + " from cold");
    }

    @Test
    void aStartFromTheOptimumSparesMostPivotsAndItsDualsNearlyAll() {
        long[] pivots = new long[3];
        forPlanted(SOLVABLE, planted -> {
            CheckedLp solved = planted.load(ENGINE);
            pivots[0] += iterationsToSolve(solved);
            for (int start = 1; start <= 2; start++) {
                CheckedLp lp = planted.load(ENGINE);
                lp.engine.startFrom(solved.engine.primal(), start == 1 ? null : solved.engine.duals());
                pivots[start] += iterationsToSolve(lp);
            }
        });
        assertTrue(pivots[1] < pivots[0] / 3 && pivots[2] < pivots[0] / 50, Arrays.toString(pivots));
    }

    @Test
    void polishingWithoutIterationsKeepsTheFormerAnswer() {
        CheckedLp lp = new CheckedLp(ENGINE, 1, 1);
        lp.addRow(1e-9, INFINITY, 1, 0);
        assertEquals(LpStatus.FAILED, lp.engine.polish(0, () -> false));
        lp.solve();
        double[] former = lp.point();
        assertEquals(LpStatus.OPTIMAL, lp.engine.polish(0, () -> false));
        assertArrayEquals(former, lp.point());
        lp.checkOptimum();
    }
}
