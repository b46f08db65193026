package org.pbcut.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpEngines;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.portfolio.WorkShares.Reasoning;
import org.pbcut.presolve.Presolver;
import org.pbcut.row.Effort;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.trace.TraceLog;
import org.pbcut.worker.MemoryBudget;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SolutionStore;
import org.pbcut.worker.ZeroOneExchange;

/** On a problem whose values run from 0 to 200, with an incumbent of 100. */
class WorkSharesTest {
    private static final long MUCH_WORK = 1_000_000_000;

    private final ZeroOneExchange exchange = exchange();
    private final WorkShares shares = new WorkShares(exchange);

    private static ZeroOneExchange exchange() {
        Objective objective =
                new Objective(new BigInteger[] {BigInteger.ONE, BigInteger.valueOf(199)}, BigInteger.ZERO);
        Problem problem = new Problem(2, List.of(Row.clause(0, 2)), List.of(), objective);
        SolutionStore store = (SolutionStore) Proxy.newProxyInstance(
                SolutionStore.class.getClassLoader(),
                new Class<?>[] {SolutionStore.class},
                (proxy, method, arguments) -> method.getName().equals("limit") ? BigInteger.valueOf(99) : null);
        SearchContext context = new SearchContext(
                Settings.defaults(),
                costs -> LpEngines.dual(costs, Long.MAX_VALUE),
                () -> true,
                MemoryBudget.unlimited(),
                2,
                TraceLog.off());
        return ZeroOneExchange.ofWhole(
                context, store, Presolver.presolve(problem, Set.of(Technique.PRESOLVE), Effort.unlimited()));
    }

    private void solveFirstLp(long bound) {
        exchange.hints.publishTreeWork(MUCH_WORK);
        exchange.hints.publishLpPoint(new double[2]);
        exchange.raiseBound(BigInteger.valueOf(bound));
    }

    private double earned(Reasoning kind, double worth) {
        return shares.share(kind, worth) - WorkShares.LEAST;
    }

    @Test
    void theTreeHasAHeadStart() {
        assertEquals(0, shares.share(Reasoning.CORES, 1));
        solveFirstLp(0);
        assertEquals(0.6, earned(Reasoning.CORES, 1), 1e-12);
    }

    @Test
    void whatTheLpClosesOfTheGapIsTakenFromTheWeakestReasoningFirst() {
        solveFirstLp(90);
        assertEquals(2 * 0.01, earned(Reasoning.CLAUSES, 1), 1e-12);
        assertEquals(1.5 * 0.1, earned(Reasoning.ROWS, 1), 1e-12);
        assertTrue(earned(Reasoning.ROWS_WITH_LP, 1) > 0.8);
        assertEquals(0, earned(Reasoning.ROWS_WITH_LP, 0));
    }

    @Test
    void theLpGetsNoCreditForWhatCoresProveToo() {
        solveFirstLp(90);
        shares.noteBoundWithoutLp(BigInteger.valueOf(80));
        assertEquals(1.5 * 0.5, earned(Reasoning.ROWS, 1), 1e-12);
    }

    @Test
    void aTreeThatIsNearlyDoneIsLeftToIt() {
        solveFirstLp(0);
        exchange.hints.publishWorkLeft(MUCH_WORK);
        assertEquals(1.5 * 0.5, earned(Reasoning.ROWS, 1), 1e-12);
        exchange.hints.publishWorkLeft(1);
        assertEquals(1.5 * 0.25, earned(Reasoning.ROWS, 1), 1e-12);
    }
}
