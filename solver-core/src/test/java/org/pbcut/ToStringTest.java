package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;

/** What a user sees who prints the library's values. */
class ToStringTest {
    private final Model.Builder model = Model.builder("trip");
    private final Variable tent = model.addBinary("tent");
    private final Variable stove = model.addBinary("stove");
    private final Expression sum =
            Expression.builder().add(-1, tent).add(2.5, stove).build();

    @Test
    void aConstraintIsItsFormula() {
        assertEquals(
                "r: -tent + 2.5 stove <= 100",
                Constraint.atMost("r", sum, 100.0).toString());
        assertEquals(
                "r: -tent + 2.5 stove >= -1", Constraint.atLeast("r", sum, -1).toString());
        assertEquals(
                "r: tent = 0 -> -tent + 2.5 stove = 0",
                Constraint.equalTo("r", sum, 0).onlyIf(tent, false).toString());
        assertEquals(
                "r: 1 <= 0 <= 10",
                Constraint.between("r", BigDecimal.ONE, Expression.sum(List.of()), BigDecimal.TEN)
                        .toString());
    }

    @Test
    void aModelAndItsResultAreSummedUp() {
        Model built = model.objective(Sense.MAXIMIZE, sum, BigDecimal.valueOf(-7))
                .add(Constraint.atMost("r", sum, 2))
                .build();
        Result result = new Solver(built).solve();

        assertEquals("trip: 2 variables, 1 constraint, maximize -tent + 2.5 stove - 7", built.toString());
        assertEquals(
                "objective -5.5, at 1: [tent, stove]",
                result.solution().orElseThrow().toString());
        assertTrue(
                result.toString().matches("OPTIMAL, objective -5.5, bound -5.5, nodes \\d+, \\d+\\.\\d\\d s"),
                result.toString());
        Result none = new Solver(model.add(Constraint.atLeast("s", sum, 3)).build()).solve();
        assertTrue(none.toString().startsWith("INFEASIBLE, nodes "), none.toString());
    }

    @Test
    void statisticsAreSentences() {
        List<String> printed = new ArrayList<>();
        Result result = new Solver(Examples.read("knapsack"))
                .listener(new SolveListener() {
                    @Override
                    public void incumbent(Solution solution, String finder, Progress progress) {
                        printed.add(progress.toString());
                    }
                })
                .solve();
        assertEquals(
                "objective N, bound N, gap N%, nodes N, LP iterations N, work N, N s",
                printed.get(0).replaceAll("[\\d.]+", "N"));
        assertEquals(
                "N conflicts analysed in N s, N rows learned of mean length N, N not clauses, N propagated",
                result.conflicts().toString().replaceAll("[\\d.]+", "N"));
    }

    @Test
    void manyTermsLongNamesAndHugeNumbersStayShort() {
        Expression.Builder terms = Expression.builder();
        for (int i = 0; i < 5000; i++) {
            terms.add(new BigDecimal("7".repeat(300) + "e400"), model.addBinary(i + "x".repeat(500)));
        }
        Model built = model.minimize(terms.build()).build();
        Constraint row = Constraint.between("r".repeat(9000), new BigDecimal("1e-9000"), built.objective(), null);

        for (Object value : List.of(built, row, built.objective(), Solution.of(built, variable -> true))) {
            String text = value.toString();
            assertTrue(text.length() < 1500 && text.matches(".*~\\d\\.\\d+E\\+.*\\.\\.\\. 499[02] more.*"), text);
        }
    }
}
