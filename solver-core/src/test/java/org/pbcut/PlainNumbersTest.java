package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** Expressions with constants, and {@code long} and {@code double} in the place of {@code BigDecimal}. */
class PlainNumbersTest {
    private final Model.Builder model = Model.builder("");
    private final Variable n = model.addInteger("n", 0, Double.POSITIVE_INFINITY);
    private final Variable x = model.addContinuous("x", 0, 2.5);
    private final Expression load =
            Expression.builder().add(2, n).addConstant(3).build();
    private final Expression room =
            Expression.builder().add(-1, x).addConstant(10.5).build();

    @Test
    void expressionsAddUpWithTheirConstants() {
        assertEquals("2 n - x + 13.5", load.plus(room).toString());
        assertEquals("2 n + x - 7.5", load.minus(room).toString());
        assertEquals(
                "n - 2 x + 22.5",
                Expression.builder().add(2, room).add(0.5, load).build().toString());
        assertEquals("3", load.minus(Expression.builder().add(2, n).build()).toString());
    }

    @Test
    void aConstantMovesIntoSidesThresholdsAndTheObjective() {
        Constraint fits = Constraint.atMost("fits", load.minus(room), 0);
        assertEquals("fits: 2 n + x <= 7.5", fits.toString());
        assertEquals("r: -2 <= 2 n <= 1", Constraint.between("r", 1, load, 4).toString());
        Variable heavy = model.addThreshold("heavy", load, 9);
        Model built = model.add(fits)
                .objective(
                        Sense.MAXIMIZE,
                        Expression.builder().add(1, load).add(0.5, x).build(),
                        100)
                .build();
        assertEquals(103, built.objectiveConstant().intValueExact());
        Solution best = new Solver(built).solve().solution().orElseThrow();
        assertEquals(109.75, best.objective().doubleValue());
        assertEquals(List.of(3L, 9L, 1L), List.of(best.longValue(n), best.longValue(load), best.longValue(heavy)));
        assertEquals(List.of(1.5, 9.0), List.of(best.doubleValue(x), best.doubleValue(room)));
        assertTrue(assertThrows(ArithmeticException.class, () -> best.longValue(x))
                .getMessage()
                .contains("'x' is 1.5"));
    }

    @Test
    void aLongKeepsAllItsDigits() {
        long large = (1L << 60) + 1;
        Model built = model.fix(n, large)
                .add(Constraint.between("r", large, Expression.sum(List.of(n)), large))
                .build();
        assertEquals(large, new Solver(built).solve().solution().orElseThrow().longValue(n));
    }

    @Test
    void numbersThatAreNotFiniteAreRefused() {
        assertTrue(x.admits(2.5) && n.admits(7) && !n.admits(0.5) && !n.admits(Double.POSITIVE_INFINITY));
        List<Executable> calls = List.of(
                () -> model.fix(x, Double.NaN),
                () -> Constraint.between("r", Double.POSITIVE_INFINITY, load, 0),
                () -> Expression.builder().addConstant(Double.NaN),
                () -> Settings.builder().cutoff(Double.POSITIVE_INFINITY),
                () -> new Solver(model.build()).startNumbers(Map.of(x, Double.NaN)));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
    }
}
