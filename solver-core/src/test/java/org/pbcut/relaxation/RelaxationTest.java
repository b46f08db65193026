package org.pbcut.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.row.Literals.negative;
import static org.pbcut.row.Literals.positive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpBasis;
import org.pbcut.lp.LpEngines;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

class RelaxationTest {
    /** A cover of a triangle's edges, whose LP has the value 1.5 at all halves. */
    private static Relaxation triangle(Row... more) {
        List<Row> rows = new ArrayList<>(List.of(more));
        for (int vertex = 0; vertex < 3; vertex++) {
            rows.add(Row.clause(positive(vertex), positive((vertex + 1) % 3)));
        }
        BigInteger[] costs = {BigInteger.ONE, BigInteger.ONE, BigInteger.ONE};
        Problem problem = new Problem(3, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        return new Relaxation(
                problem,
                Propagator.of(problem, Effort.unlimited()).trail(),
                steps -> LpEngines.dual(steps, Long.MAX_VALUE),
                Effort.unlimited());
    }

    private static void assertOptimum(double value, Relaxation lp) {
        assertEquals(Relaxation.Outcome.OPTIMAL, lp.solve(Long.MAX_VALUE));
        assertEquals(value, lp.objective(), 1e-9);
    }

    @Test
    void anotherLpStartsAtTheVertexWithoutAPivot() {
        Relaxation first = triangle();
        assertOptimum(1.5, first);
        assertTrue(first.iterations() > 0);

        Relaxation second = triangle();
        second.startFrom(first.vertex());
        assertOptimum(1.5, second);
        assertEquals(0, second.iterations());
    }

    @Test
    void aBasisComesBackWithItsOwnCutsAndNoOthers() {
        Relaxation lp = triangle();
        assertOptimum(1.5, lp);
        Row cut = Row.atLeast(2, positive(0), positive(1), positive(2));
        lp.addCuts(List.of(cut));
        assertOptimum(2, lp);
        LpBasis basis = lp.saveBasis();
        lp.dropSlackCuts(0, 1);
        lp.addCuts(List.of(Row.clause(positive(0), positive(1), positive(2))));
        assertOptimum(1.5, lp);
        long iterations = lp.iterations();
        lp.restoreBasis(basis);
        assertOptimum(2, lp);
        assertEquals(List.of(cut), lp.cuts());
        assertEquals(iterations, lp.iterations());
    }

    @Test
    void aRowThatBreaksSymmetryEntersOnlyWhenItIsViolated() {
        Row idle = Row.clause(positive(0), negative(1)).named(Row.FROM_SYMMETRY);
        Relaxation lp = triangle(idle);
        assertOptimum(1.5, lp);
        assertEquals(3, lp.rowCount());
        lp = triangle(Row.atLeast(2, positive(0), positive(1), negative(2)).named(Row.FROM_SYMMETRY));
        assertOptimum(5.0 / 3, lp);
        assertEquals(4, lp.rowCount());
    }
}
