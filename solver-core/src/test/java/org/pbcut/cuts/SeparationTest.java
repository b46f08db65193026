package org.pbcut.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.row.Literals.negative;
import static org.pbcut.row.Literals.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.model.Technique;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.Relaxation.Outcome;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Each separator, alone, closes the gap of a problem of its kind; and the root loop's policy. */
class SeparationTest {
    private static final double TOLERANCE = 1e-6;

    private final Effort effort = Effort.unlimited();
    private Function<double[], LpEngine> engines = costs -> LpEngines.dual(costs, Long.MAX_VALUE);
    private Relaxation relaxation;

    private ZeroOneSeparation solveRoot(Problem problem, Set<Technique> disabled) {
        Trail trail = Propagator.of(problem, Effort.unlimited()).trail();
        relaxation = new Relaxation(problem, trail, engines, effort);
        assertEquals(Outcome.OPTIMAL, relaxation.solve(Long.MAX_VALUE));
        return new ZeroOneSeparation(problem, trail, relaxation, disabled, effort);
    }

    private void assertCloses(Problem problem, Technique family, String counter) {
        double optimum = Enumeration.solutions(problem).stream()
                .mapToLong(problem.objective()::steps)
                .min()
                .orElseThrow();
        ZeroOneSeparation separation = solveRoot(problem, CutValidityTest.allBut(family));
        assertTrue(relaxation.objective() < optimum - 0.1);
        new RootLoop(separation).run(() -> true);
        assertEquals(Outcome.OPTIMAL, relaxation.solve(Long.MAX_VALUE));
        assertEquals(optimum, relaxation.objective(), TOLERANCE);
        assertTrue(effort.counters().containsKey(counter), effort.counters()::toString);
    }

    private static Row atMost(long capacity, long... weights) {
        MutableRow row = new MutableRow().reset(-capacity);
        for (int variable = 0; variable < weights.length; variable++) {
            row.appendSigned(-weights[variable], positive(variable));
        }
        return row.toRow();
    }

    private static Problem knapsack() {
        Row row = atMost(19_000, 13_001, 7001, 7000, 6999, 6002);
        return RandomProblems.of(List.of(row), -2, -1, -1, -1, 0);
    }

    private static List<Row> oddHole(int length) {
        List<Row> rows = new ArrayList<>();
        for (int node = 0; node < length; node++) {
            rows.add(Row.atMostOne(positive(node), positive((node + 1) % length)));
        }
        return rows;
    }

    @Test
    void roundingUsesEitherSideOfAnEquality() {
        List<Row> rows = List.of(atMost(8, 5, 5, 3, 3, 3), atMost(-8, -5, -5, -3, -3, -3));
        assertCloses(RandomProblems.of(rows, -1, -1, 0, 0, 0), Technique.MIR_CUTS, "cuts.mir");
        assertCloses(RandomProblems.of(rows, 0, 0, -1, -1, -1), Technique.MIR_CUTS, "cuts.mir");
    }

    @Test
    void aRowOfHugeNumbersGivesCutsToo() {
        long unit = 50_000_000_000_001L;
        Row row = atMost(
                19_000 * unit, 13_001 * unit + 1, 7001 * unit + 2, 7000 * unit + 3, 6999 * unit + 5, 6002 * unit);
        ZeroOneSeparation separation = solveRoot(
                RandomProblems.of(List.of(row), -2, -1, -1, -1, 0), CutValidityTest.allBut(Technique.MIR_CUTS));
        assertTrue(relaxation.objective() < -2.5);
        new RootLoop(separation).run(() -> true);
        assertEquals(Outcome.OPTIMAL, relaxation.solve(Long.MAX_VALUE));
        // Each of five coefficients is rounded to 16 bits.
        assertEquals(-2, relaxation.objective(), 5.0 / (1 << 16));
    }

    @Test
    void roundingClosesAKnapsackWithoutATableau() {
        engines = costs -> LpEngines.ojalgo(costs, Long.MAX_VALUE);
        assertCloses(knapsack(), Technique.MIR_CUTS, "cuts.mir");
    }

    @Test
    void gomoryCutsCloseAnOddHole() {
        assertCloses(RandomProblems.of(oddHole(5), -1, -1, -1, -1, -1), Technique.GOMORY_CUTS, "cuts.gomory");
    }

    @Test
    void zeroHalfCutsCloseAnOddHole() {
        Problem problem = RandomProblems.of(oddHole(7), -1, -1, -1, -1, -1, -1, -1);
        assertCloses(problem, Technique.ZERO_HALF_CUTS, "cuts.zeroHalf");
    }

    @Test
    void aCliqueIsExtendedByLiteralsAtZero() {
        List<Row> rows = oddHole(3);
        for (int node = 0; node < 3; node++) {
            rows.add(Row.atMostOne(positive(node), positive(3)));
        }
        Problem problem = RandomProblems.of(rows, -1, -1, -1, 1);
        List<Row> cuts = solveRoot(problem, CutValidityTest.allBut(Technique.CLIQUE_CUTS))
                .separate(true);
        assertEquals(1, cuts.size());
        assertEquals(4, cuts.get(0).size());
        assertTrue(cuts.get(0).isAtMostOneFalse());
    }

    @Test
    void probingFindsAConflictThatNoSingleRowHas() {
        List<Row> rows = List.of(
                Row.clause(negative(0), positive(1)),
                Row.clause(negative(0), positive(2)),
                Row.clause(negative(1), negative(2), negative(3)));
        assertCloses(RandomProblems.of(rows, -1, 0, 0, -1), Technique.CLIQUE_CUTS, "cuts.clique");
    }

    @Test
    void oneCycleCutClosesAFrustratedRing() {
        List<Row> rows = new ArrayList<>();
        for (int node = 0; node < 5; node++) {
            rows.add(Row.clause(positive(node), positive((node + 1) % 5), positive(5 + node)));
            rows.add(Row.clause(negative(node), negative((node + 1) % 5), positive(5 + node)));
        }
        assertCloses(RandomProblems.of(rows, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1), Technique.ZERO_HALF_CUTS, "cuts.cycle");
    }

    @Test
    void cutsThatLeaveTheBoundWhereItWasAreTakenOut() {
        List<Row> rows = List.of(atMost(-20, -9, -8, -7, -7, -7));
        ZeroOneSeparation separation = solveRoot(RandomProblems.of(rows, 0, 0, 0, 0, 0, 1), Set.of());
        double bound = relaxation.objective();
        new RootLoop(separation).run(() -> true);
        assertEquals(Outcome.OPTIMAL, relaxation.solve(Long.MAX_VALUE));
        assertTrue(effort.counters().containsKey("cuts.rounds"));
        assertEquals(bound, relaxation.objective(), TOLERANCE);
        assertEquals(0, relaxation.cutCount());
    }

    @Test
    void theCallbackEndsTheLoop() {
        new RootLoop(solveRoot(knapsack(), Set.of())).run(() -> false);
        assertEquals(1, effort.counters().get("cuts.rounds"));
    }

    @Test
    void theSwitchTurnsAllCutsOff() {
        ZeroOneSeparation separation = solveRoot(knapsack(), Set.of(Technique.CUTS));
        new RootLoop(separation).run(() -> true);
        assertEquals(0, relaxation.cutCount());
        assertEquals(List.of(), separation.separate(false));
    }
}
