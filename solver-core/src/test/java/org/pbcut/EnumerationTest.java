package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.pbcut.model.AdaptiveRule;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Preset;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Weakening;

/** Random models against enumeration. {@code -Dmodels=N} and {@code -DfirstSeed=N} turn this into a soak. */
public class EnumerationTest {
    private static final int MODELS = Integer.getInteger("models", 5040);
    private static final int SETTINGS = ConflictAnalysis.values().length;
    private static final long FIRST_SEED = Long.getLong("firstSeed", 0);

    /** Steps through every combination of conflict setting, engine and search, and draws the rest. */
    public static Settings.Builder settingsFor(long seed) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        Set<Technique> disabled = EnumSet.noneOf(Technique.class);
        for (Technique technique : Technique.values()) {
            // Models this small get a tree only with the strongest techniques off.
            boolean strong = Set.of(
                            Technique.PRESOLVE, Technique.CUTS, Technique.HEURISTICS, Technique.STRONG_BRANCHING)
                    .contains(technique);
            if (random.nextInt(strong ? 2 : 8) == 0) {
                disabled.add(technique);
            }
        }
        return Settings.builder()
                .preset(random.nextInt(4) == 0 ? Preset.PAPER : Preset.DEFAULT)
                .adaptiveRule(AdaptiveRule.values()[random.nextInt(3)])
                .conflictAnalysis(ConflictAnalysis.values()[(int) (seed % SETTINGS)])
                .lpAlgorithm(LpAlgorithm.values()[(int) (seed / SETTINGS % 2)])
                .search(SearchStrategy.values()[(int) (seed / SETTINGS / 2 % 3)])
                .weakening(Weakening.values()[random.nextInt(Weakening.values().length)])
                .resolvesLpConflicts(random.nextInt(4) > 0)
                .threads(Integer.getInteger("threads", random.nextInt(5) == 0 ? 2 + random.nextInt(3) : 1))
                .seed(random.nextInt(3))
                .timeLimit(Duration.ofMinutes(1))
                .disabled(random.nextInt(6) == 0 ? Set.of() : disabled);
    }

    public static void assertRight(RandomModel truth, Result result) {
        if (truth.solutions.isEmpty()) {
            assertEquals(Status.INFEASIBLE, result.status());
            assertTrue(result.solution().isEmpty() && result.bound().isEmpty());
            return;
        }
        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(truth.isSolution(result.solution().orElseThrow()));
        assertEquals(0, truth.value(0).compareTo(result.objective().orElseThrow()), "objective");
        assertEquals(0, truth.value(0).compareTo(result.bound().orElseThrow()), "bound");
    }

    @Test
    void everySettingFindsTheOptimum() {
        Map<String, Long> seen = new TreeMap<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            try {
                check(seed, settingsFor(seed).build(), seen);
                if (Integer.getInteger("threads") != null) {
                    // Among many threads, so small a model is solved before the slower workers take a step.
                    check(seed, settingsFor(seed).threads(1).build(), seen);
                }
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
        for (String event : Set.of(
                "infeasible",
                "nonClausal",
                "tree.prunedAncestors",
                "fixing.local",
                "audit.checks",
                "cores.found",
                "cores.droppedLiterals",
                "knapsack.completed",
                "heuristics.cheapestPoints",
                "presolve.remainders")) {
            assertTrue(seen.getOrDefault(event, 0L) > 10, event + " hardly occurred: " + seen);
        }
    }

    private static void check(long seed, Settings settings, Map<String, Long> seen) {
        RandomModel truth = new RandomModel(seed, seed % 11 == 0 || seed % 17 == 0 ? 16 : 12);
        Solver solver = new Solver(truth.model, settings);
        if (seed % 5 < 2 && !truth.solutions.isEmpty()) {
            solver.checkAgainst(truth.solution(0));
        }
        Result result = solver.solve();
        assertRight(truth, result);
        if (settings.conflictAnalysis() == ConflictAnalysis.NONE) {
            assertEquals(0, result.conflicts().analyzed() + result.conflicts().learned());
        } else if (settings.conflictAnalysis() == ConflictAnalysis.CLAUSAL) {
            assertEquals(0, result.conflicts().nonClausal());
        }
        assertTrue(result.conflicts().propagated() <= result.conflicts().learned());
        result.counters().forEach((name, count) -> seen.merge(name, count, Long::sum));
        seen.merge("infeasible", truth.solutions.isEmpty() ? 1L : 0L, Long::sum);
        seen.merge("nonClausal", result.conflicts().nonClausal(), Long::sum);
    }
}
