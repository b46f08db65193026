package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Preset;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;

/** Searches of real size, with a known optimal solution held against every deduction. */
class CheckingModeTest {
    @ParameterizedTest
    @ValueSource(strings = {"multi-knapsack", "assignment", "set-cover", "colouring", "market-split", "auction"})
    void noDeductionCutsOffTheOptimum(String name) throws IOException {
        Model model = Examples.read(name);
        Solution known = new Solver(model).solve().solution().orElseThrow();
        assertEquals(0, Examples.optimum(name).compareTo(known.objective()));
        long checks = 0;
        for (ConflictAnalysis conflict : ConflictAnalysis.values()) {
            // The checks end once an optimal solution is found, which heuristics would bring forward.
            Settings settings = Settings.builder()
                    .conflictAnalysis(conflict)
                    .search(conflict == ConflictAnalysis.CMIR ? SearchStrategy.AUTO : SearchStrategy.TREE)
                    .disabled(Set.of(Technique.HEURISTICS, Technique.DYNAMIC_PROGRAMMING))
                    .build();
            Result result = new Solver(model, settings).checkAgainst(known).solve();
            assertEquals(Status.OPTIMAL, result.status());
            assertEquals(0, known.objective().compareTo(result.objective().orElseThrow()));
            checks += result.counters().get("audit.checks");
        }
        assertTrue(checks > 300, "only " + checks + " checks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"multi-knapsack", "assignment", "set-cover", "auction"})
    void norDoesOneUnderThePapersPreset(String name) throws IOException {
        Model model = Examples.read(name);
        Solution known = new Solver(model).solve().solution().orElseThrow();
        for (ConflictAnalysis conflict : ConflictAnalysis.values()) {
            Settings settings = Settings.builder()
                    .preset(Preset.PAPER)
                    .conflictAnalysis(conflict)
                    .disabled(Set.of(Technique.HEURISTICS))
                    .build();
            Result result = new Solver(model, settings).checkAgainst(known).solve();
            assertEquals(0, Examples.optimum(name).compareTo(result.objective().orElseThrow()));
            assertTrue(result.status() == Status.OPTIMAL && result.counters().get("audit.checks") > 0);
        }
    }

    /** Rewriting finds that whole start times suffice, which discards the optimum whose last job starts half a unit late. */
    @Test
    void aKnownSolutionMayBeFractionalWhereRewritingImpliesIntegers() {
        Model model = Examples.lp("Min;z;st;z - a >= 9;z - b >= 8;z - c >= 1;z - d >= 2;"
                + "b - a - 20 p >= -11;a - b + 20 p >= 8;d - c - 20 q >= -19;c - d + 20 q >= 2;c - a >= 1;d - b >= 1;"
                + "Bounds;a <= 20;b <= 20;c <= 20;d <= 20;Binary;p q");
        Map<String, Double> values = Map.of("z", 17.0, "a", 0.0, "b", 9.0, "c", 2.5, "d", 11.5, "p", 1.0, "q", 1.0);
        Solution known = Solution.ofValues(model, variable -> BigDecimal.valueOf(values.get(variable.name())));
        Result result = new Solver(model).checkAgainst(known).solve();
        assertEquals(17, result.objective().orElseThrow().intValueExact());
        assertEquals(1, result.counters().get("audit.replacedSolutions"), result.counters()::toString);
    }

    /** Another seed often ends at an optimum that this one's presolve discards. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void checkingWatchesTheVerySameSearch(boolean mixed) {
        long replaced = 0;
        for (long seed = 0; seed < 600; seed++) {
            Model model = mixed ? new RandomMixedModel(seed, seed % 2 == 0).model : new RandomModel(seed, 12).model;
            Settings other = Settings.builder()
                    .seed(7)
                    .disabled(Set.of(Technique.DUAL_REDUCTIONS))
                    .build();
            Result known = new Solver(model, other).solve();
            if (known.status() == Status.OPTIMAL) {
                Settings settings = EnumerationTest.settingsFor(seed).threads(1).build();
                Result unchecked = new Solver(model, settings).solve();
                Result checked = new Solver(model, settings)
                        .checkAgainst(known.solution().orElseThrow())
                        .solve();
                assertEquals(unchecked.fingerprint(), checked.fingerprint(), "seed " + seed);
                assertEquals(unchecked.work(), checked.work(), "seed " + seed);
                assertEquals(0, checked.counters().getOrDefault("audit.lostSolutions", 0L), "seed " + seed);
                replaced += checked.counters().getOrDefault("audit.replacedSolutions", 0L);
            }
        }
        assertTrue(replaced > 0, "no solution was replaced");
    }

    @Test
    void aRowAgainstTheKnownSolutionIsOnlyRightOnceThatIsNoLongerWanted() {
        Model model = Examples.read("knapsack");
        Solution known = new Solver(model).solve().solution().orElseThrow();
        Constraint none = Constraint.atMost("none", Expression.sum(model.variables()), 0);
        Result result = new Solver(model)
                .checkAgainst(known)
                .lazyConstraints(candidate -> List.of(none))
                .solve();
        assertEquals(0, result.objective().orElseThrow().signum());
        assertThrows(
                IllegalArgumentException.class,
                () -> new Solver(model).checkAgainst(Solution.of(model, variable -> true)));
    }

    @ParameterizedTest
    @EnumSource
    void oneSeedGivesOneSearch(SearchStrategy search) {
        Model model = Examples.endless();
        Settings settings = Settings.builder().search(search).nodeLimit(150).build();
        Result first = new Solver(model, settings).solve();
        Result second = new Solver(model, settings).solve();
        assertEquals(first.fingerprint(), second.fingerprint());
        assertEquals(first.counters(), second.counters());
        assertNotEquals(
                first.fingerprint(),
                new Solver(model, settings.toBuilder().seed(1).build()).solve().fingerprint());
    }
}
