package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.MixedEnumerationTest.forEachSeed;
import static org.pbcut.MixedEnumerationTest.settingsFor;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.pbcut.io.ModelFiles;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** Edited models against the same ones built afresh, and the starts that go from one to the next. */
class EditingTest {
    private static final int MODELS = Integer.getInteger("models", 1000);
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static void assertSameAnswer(Result expected, Result actual) {
        assertEquals(expected.status(), actual.status());
        if (expected.status() == Status.OPTIMAL) {
            assertEquals(
                    expected.objective().orElseThrow().doubleValue(),
                    actual.objective().orElseThrow().doubleValue(),
                    1e-7);
        }
    }

    @Test
    void anEditedModelHasTheOptimumOfOneBuiltAfresh() {
        Map<String, Long> seen = new HashMap<>();
        forEachSeed(MODELS, seed -> {
            EditedPlan plan = new EditedPlan(seed);
            Model first = seed % 3 == 0 ? plan.build() : plan.read();
            Result ofFirst = new Solver(first).solve();
            Model model = first;
            Optional<Solution> last = ofFirst.solution();
            for (int round = 0; round < 3; round++) {
                Model.Builder builder = model.toBuilder();
                plan.edit(builder, first.variables());
                plan.edit(builder, model.variables());
                Model edited = builder.build();
                Model afresh = plan.build();
                Solver solver = new Solver(edited, settingsFor(seed).build());
                last.ifPresent(solver::start);
                Result result = solver.solve();
                assertSameAnswer(new Solver(afresh).solve(), result);
                assertSameAnswer(new Solver(afresh.relaxation()).solve(), new Solver(edited.relaxation()).solve());
                result.solution()
                        .map(found -> Solution.ofValues(
                                afresh,
                                variable -> found.value(first.variables().get(variable.index()))))
                        .ifPresent(image -> assertEquals(List.of(), image.violated(1e-9)));
                seen.merge(result.status().name(), 1L, Long::sum);
                seen.merge("repairs", result.counters().getOrDefault("start.repairs", 0L), Long::sum);
                seen.merge("widened", model.isZeroOne() && !edited.isZeroOne() ? 1L : 0, Long::sum);
                last = result.solution();
                model = edited;
            }
            assertSameAnswer(ofFirst, new Solver(first).solve());
        });
        for (String event : List.of("OPTIMAL", "INFEASIBLE", "repairs", "widened")) {
            assertTrue(seen.getOrDefault(event, 0L) > MODELS / 10, seen::toString);
        }
    }

    @Test
    void anIntegerThatOnlyARemovedRowHeldIsAnIntegerAgain() {
        Model read = Examples.lp("max\n 3 x + y\nst\n one: x + y <= 1\n five: x + y <= 5\ngeneral\n x y");
        Variable x = read.variable("x").orElseThrow();
        Model edited = read.toBuilder().remove("one").build();
        assertEquals(VariableType.BINARY, x.type());
        assertEquals(VariableType.INTEGER, edited.variable("x").orElseThrow().type());
        assertEquals(x, edited.variable("x").orElseThrow());
        assertEquals(
                5,
                new Solver(edited)
                        .startNumbers(Map.of(x, 4))
                        .solve()
                        .solution()
                        .orElseThrow()
                        .longValue(x));
        assertEquals(2, read.constraints().size());
    }

    @Test
    void theToleranceLimitGoesWithWhatTheReaderDerived() {
        Model read = Examples.lp("max\n x\nst\n x <= 1.9999999\ngeneral\n x");
        assertThrows(IllegalArgumentException.class, () -> read.requireTolerance(1e-6));
        Result result = new Solver(
                        read.toBuilder().build(),
                        Settings.builder().tolerance(1e-6).build())
                .solve();
        assertEquals(2, result.objective().orElseThrow().intValueExact());
    }

    @Test
    void earlierConstraintsFindTheirDuals() {
        Model read = Examples.lp("max\n 3 x\nst\n room: 2 x <= 4");
        Model edited = read.toBuilder().sides("room", -OPEN, 10).build();
        Duals duals = new Solver(edited, Settings.builder().duals(true).build())
                .solve()
                .duals()
                .orElseThrow();
        assertEquals(1.5, duals.dual(read.constraint("room").orElseThrow()));
        assertEquals("room: 2 x <= 4", read.constraint("room").orElseThrow().toString());
    }

    private static void assertRefused(String cause, Executable edit) {
        String message = assertThrows(IllegalArgumentException.class, edit).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Model.Builder widened(String text, long upper) {
        Model read = Examples.lp(text);
        return read.toBuilder().bounds(read.variable("x").orElseThrow(), 0, upper);
    }

    @Test
    void anEditThatWouldChangeWhatARowMeansIsRefused() {
        String set = "max\n x + y\nst\n x + y <= 9\nbinary\n x y\nsos\n s: S1:: x:1 y:2";
        String fixedFactor = "max\n y\nst\n [ x * y ] <= 3\nbounds\n x = 1";
        String product = "max\n x + y\nst\n [ x * y ] <= 0\nbinary\n x y";
        String indicator = "max\n x\nst\n on: x = 1 -> y <= 0\nbinary\n x y";
        assertRefused("made linear for values from 0 to 1", widened(set, 5)::build);
        assertRefused("made linear for values from 1 to 1", widened(fixedFactor, 1)::build);
        assertRefused("'x'", widened(product, 5)::build);
        assertRefused("'x' is not binary", widened(indicator, 5)::build);
        assertEquals("OPTIMAL 5", answer(widened(indicator, 5).remove("on").build()));
        assertEquals("OPTIMAL 1", answer(widened(product, 0).build()));

        String heldByARow = "max\n x + y\nst\n x <= 1\n [ x * y ] <= 0\nbinary\n y\ngeneral\n x";
        assertRefused("give it such bounds", Examples.lp(heldByARow).toBuilder()::build);
        assertEquals("OPTIMAL 1", answer(widened(heldByARow, 1).build()));
    }

    private static String answer(Model model) {
        Result result = new Solver(model).solve();
        return result.status() + " " + result.objective().orElseThrow().intValueExact();
    }

    @Test
    void mistakesNameTheirCause() {
        Model.Builder first = Model.builder("");
        Variable x = first.addBinary("x");
        Variable both = first.addProduct("both", List.of(x, first.addBinary("y")), List.of());
        Model model = first.build();
        Variable added = model.toBuilder().addBinary("z");
        Model.Builder other = model.toBuilder();
        other.addBinary("z");
        assertRefused("no constraint named 'absent'", () -> other.remove("absent"));
        assertRefused("defines the helper 'both'", () -> other.sides("both.0", 0, 1));
        assertRefused("is a helper", () -> other.bounds(both, 0, 0));
        assertRefused("no value from 3 to 2", () -> other.bounds(x, 3, 2));
        assertRefused("must be finite", () -> other.bounds(x, Double.NaN, 2));
        assertRefused("another model", () -> other.bounds(added, 0, 0));
        assertRefused("no value from 5 to 3", Examples.lp("min\n x\nst\n x >= 0\nbounds\n 5 <= x <= 3")::toBuilder);
        assertRefused("same name", () -> new Solver(Examples.read("knapsack")).start(Solution.of(model, any -> true)));
    }

    /** Stops at the first solution, so that the result's work is all that it took. */
    private static Result untilASolution(Solver solver, List<String> finders) {
        return solver.listener(new SolveListener() {
                    @Override
                    public void incumbent(Solution solution, String finder, Progress progress) {
                        finders.add(finder);
                        solver.cancel();
                    }
                })
                .solve();
    }

    @Test
    void theManualsRosterIsRepairedForLessWorkThanAColdStartTakes() throws IOException {
        Model roster = ModelFiles.read(Path.of("..", "docs", "roster.lp"));
        Solution old = new Solver(roster).solve().solution().orElseThrow();
        Model changed = roster.toBuilder().sides("demand_wed_night", 3, OPEN).build();
        assertEquals(1, Solution.ofValues(changed, old::value).violated(0).size());
        List<String> finders = new ArrayList<>();
        Result warm = untilASolution(new Solver(changed).start(old), finders);
        assertEquals("repair", finders.get(0));
        Result cold = untilASolution(new Solver(changed), finders);

        assertTrue(warm.work() < cold.work(), warm.work() + " against " + cold.work());
    }

    @Test
    void aRepairOfAMixedModelStaysNearTheEdit() {
        int periods = 200;
        Model.Builder builder = Model.builder("lots");
        Expression.Builder costs = Expression.builder();
        List<Variable> setups = new ArrayList<>();
        Variable stock = builder.addContinuous("stock", 0, 0);
        for (int period = 0; period < periods; period++) {
            Variable setup = builder.addBinary("setup" + period);
            Variable made = builder.addContinuous("made" + period, 0, OPEN);
            Variable left = builder.addContinuous("left" + period, 0, 6.5);
            builder.add(Constraint.atMost(
                    "link" + period,
                    Expression.builder().add(1, made).add(-10.5, setup).build(),
                    0));
            builder.add(Constraint.equalTo(
                    "demand" + period,
                    Expression.builder()
                            .add(1, stock)
                            .add(1, made)
                            .add(-1, left)
                            .build(),
                    5));
            costs.add(20, setup).add(0.1, left);
            setups.add(setup);
            stock = left;
        }
        Model model = builder.minimize(costs.build()).build();
        Solution old = Solution.ofValues(model, variable -> {
            boolean even = (variable.index() - 1) / 3 % 2 == 0;
            return BigDecimal.valueOf(!even ? 0 : new int[] {5, 1, 10}[variable.index() % 3]);
        });
        assertEquals(List.of(), old.violated(0));
        Model changed = model.toBuilder().sides("demand101", 9, 9).build();
        List<String> finders = new ArrayList<>();
        Solution repaired = untilASolution(new Solver(changed).start(old), finders)
                .solution()
                .orElseThrow();
        assertEquals("repair", finders.get(0));
        for (int period = 0; period < periods; period++) {
            assertTrue(Math.abs(period - 101) <= 11
                    || old.isOne(setups.get(period)) == repaired.isOne(setups.get(period)));
        }
    }
}
