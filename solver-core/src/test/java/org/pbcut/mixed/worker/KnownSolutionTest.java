package org.pbcut.mixed.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbcut.Examples;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.program.Formulation;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.program.Reading;
import org.pbcut.model.Model;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;
import org.pbcut.worker.DebugSolution;

/** The checking mode has to fail on a wrong derivation, or the random tests that use it show nothing. */
class KnownSolutionTest {
    /** Holds (3, 1.5) as the known solution, of a program over an integer in 0..9 and a continuous column. */
    private static final class Store implements ProgramStore {
        BigDecimal[] witness = {BigDecimal.valueOf(3), new BigDecimal("1.5")};

        @Override
        public BigDecimal[] witness() {
            return witness;
        }

        @Override
        public BigDecimal limit() {
            return null;
        }

        @Override
        public boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
            return false;
        }

        @Override
        public void raiseBound(BigDecimal bound) {}

        @Override
        public BigDecimal[] guide() {
            return null;
        }
    }

    private final Store store = new Store();
    private final Effort effort = Effort.unlimited();
    private final Program program = program("n + x >= 1");
    private final Propagator propagator = new Propagator(500, effort);
    private final Domain domain = new BoundPropagator(new FloatProgram(program, effort), propagator).domain();
    private final KnownSolution known = new KnownSolution(store, domain, effort);
    private final DebugSolution debug = new DebugSolution(known::literals, propagator.trail(), domain.literals::nameOf);

    private static Program program(String row) {
        Model model = Examples.lp("Min;n + x;st;" + row + ";Bounds;n <= 9;Generals;n");
        return new Formulation(model, new BigDecimal("1e-9"), Reading.USUAL, Effort.unlimited()).toProgram();
    }

    private static List<LinearRow> cut(double side) {
        return List.of(LinearRow.atLeast(new int[] {0, 1}, new double[] {1, 2}, side, 0));
    }

    @Test
    void aWrongCutIsCaughtWhileTheSolutionIsWanted() {
        known.checkCuts(cut(6));
        assertThrows(IllegalStateException.class, () -> known.checkCuts(cut(6.001)));
        store.witness = null;
        known.checkCuts(cut(7));
    }

    @Test
    void aWrongRewritingIsCaught() {
        assertNull(KnownSolution.violatedPart(program("n + x >= 4.5"), store.witness));
        assertEquals("a rewritten row", KnownSolution.violatedPart(program("n + x >= 4.6"), store.witness));
    }

    @Test
    void aWrongLearnedRowIsCaught() {
        int atLeastFour = domain.literals.literalFor(Literals.positive(0), 4);
        int aboveOne = domain.literals.literalFor(Literals.positive(1), 1);
        debug.checkRow(Row.clause(atLeastFour, aboveOne), "learned row");
        assertThrows(
                IllegalStateException.class,
                () -> debug.checkRow(Row.clause(atLeastFour, Literals.not(aboveOne)), "learned row"));
    }

    @Test
    void aWrongPruningOrBoundIsCaught() {
        int atLeastFour = domain.literals.literalFor(Literals.positive(0), 4);
        propagator.decide(atLeastFour);
        debug.checkPruned(1);
        propagator.backtrack(0);
        propagator.decide(Literals.not(atLeastFour));
        assertThrows(IllegalStateException.class, () -> debug.checkPruned(1));
        propagator.backtrack(0);
        known.checkRoot();
        domain.tightenAtRoot(Literals.positive(1), 1.6);
        assertThrows(IllegalStateException.class, known::checkRoot);
    }
}
