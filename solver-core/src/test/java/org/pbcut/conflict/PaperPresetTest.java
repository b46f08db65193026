package org.pbcut.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbcut.conflict.PaperAnalyzer.Assignment;
import org.pbcut.conflict.PaperAnalyzer.Pb;
import org.pbcut.model.AdaptiveRule;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Preset;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.model.Weakening;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;

/** Under the paper's preset, the product learns the very row that {@link PaperAnalyzer} does. */
class PaperPresetTest {
    private static final int CONFLICTS = 10_000;
    private static final int VARIABLES = 14;
    private static final List<ConflictAnalysis> SETTINGS = List.of(
            ConflictAnalysis.CLAUSAL, ConflictAnalysis.SATURATION, ConflictAnalysis.DIVISION, ConflictAnalysis.MIR);

    /** A propagator at a conflict, with nothing fixed at the root; or null if the seed gives none. */
    private static Propagator conflict(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Propagator propagator = new Propagator(VARIABLES, Effort.unlimited());
        int largest = 2 + random.nextInt(15);
        for (int count = 4 + random.nextInt(10); count > 0; count--) {
            int[] variables = random.ints(0, VARIABLES)
                    .distinct()
                    .limit(3 + random.nextInt(8))
                    .toArray();
            long[] coefficients = random.longs(variables.length, 1, largest + 1).toArray();
            long room = Arrays.stream(coefficients).sum()
                    - Arrays.stream(coefficients).max().orElseThrow();
            MutableRow row = new MutableRow().reset(room - random.nextLong(1 + room / 2));
            for (int term = 0; term < variables.length; term++) {
                row.append(coefficients[term], Literals.of(variables[term], random.nextBoolean()));
            }
            propagator.add(row.toRow());
        }
        while (propagator.propagate() && !propagator.trail().isComplete()) {
            int literal = random.nextInt(2 * VARIABLES);
            if (propagator.trail().isFree(literal)) {
                propagator.decide(literal);
            }
        }
        return propagator.propagate()
                        || propagator.isRefuted()
                        || propagator.trail().sizeAt(0) > 0
                ? null
                : propagator;
    }

    private static List<Assignment> assignments(Propagator propagator) {
        Trail trail = propagator.trail();
        List<Assignment> assignments = new ArrayList<>();
        for (int position = 0; position < trail.size(); position++) {
            int literal = trail.literal(position);
            MutableRow reason = new MutableRow();
            if (!trail.isDecision(literal)) {
                propagator.reasons().loadReason(literal, reason);
            }
            assignments.add(
                    new Assignment(literal, trail.levelOf(literal), trail.isDecision(literal) ? null : Pb.of(reason)));
        }
        return assignments;
    }

    @ParameterizedTest
    @EnumSource(Weakening.class)
    void learnsWhatThePaperLearns(Weakening weakening) {
        int compared = 0;
        int allDiffer = 0;
        for (long seed = 0; compared < CONFLICTS; seed++) {
            Propagator propagator = conflict(seed);
            if (propagator == null) {
                continue;
            }
            MutableRow violated = new MutableRow();
            propagator.reasons().loadConflict(violated);
            List<Pb> rows = new ArrayList<>();
            for (ConflictAnalysis setting : SETTINGS) {
                PaperAnalyzer paper = new PaperAnalyzer(setting, weakening, assignments(propagator));
                Pb expected = paper.analyze(Pb.of(violated));
                if (paper.largestTotal().compareTo(BigInteger.valueOf(Resolvent.MAX_TOTAL)) > 0) {
                    break; // the overflow guard steps in
                }
                Settings settings = Settings.builder()
                        .preset(Preset.PAPER)
                        .conflictAnalysis(setting)
                        .weakening(weakening)
                        .build();
                LearnedRow learned = Analyses.ofViolatedRow(propagator, settings, Analyzer.ANY_LENGTH);
                if (expected.total().compareTo(expected.degree()) < 0) {
                    assertEquals(0, learned.conflictLevel(), "seed " + seed + ", " + setting);
                } else {
                    assertEquals(
                            expected, Pb.of(new MutableRow().set(learned.toRow())), "seed " + seed + ", " + setting);
                }
                rows.add(Pb.of(new MutableRow().set(learned.toRow()).normalize()));
            }
            compared += rows.size() == SETTINGS.size() ? 1 : 0;
            allDiffer += Set.copyOf(rows).size() == SETTINGS.size() ? 1 : 0;
        }
        assertTrue(allDiffer > 100, "all four settings differ, by more than scale, on " + allDiffer + " conflicts");
    }

    @ParameterizedTest
    @EnumSource(names = {"RESOLVENT_SATURATION", "SHORT_CLAUSES", "MINIMIZATION", "BATCHED_WEAKENING"})
    void eachAdditionAloneChangesSomeRow(Technique addition) {
        Settings paper = Settings.builder().preset(Preset.PAPER).build();
        Set<Technique> others = EnumSet.copyOf(paper.disabled());
        others.remove(addition);
        ConflictAnalysis setting =
                addition == Technique.SHORT_CLAUSES ? ConflictAnalysis.CLAUSAL : ConflictAnalysis.MIR;
        Settings without = paper.toBuilder()
                .conflictAnalysis(setting)
                .weakening(Weakening.ITERATIVE)
                .build();
        Settings with =
                without.toBuilder().preset(Preset.DEFAULT).disabled(others).build();
        assertTrue(IntStream.range(0, 5000)
                .mapToObj(PaperPresetTest::conflict)
                .filter(Objects::nonNull)
                .anyMatch(propagator -> !learn(propagator, with).equals(learn(propagator, without))));
    }

    @ParameterizedTest
    @EnumSource(AdaptiveRule.class)
    void adaptiveAnalysisUsesEveryReduction(AdaptiveRule rule) {
        Set<String> used = new HashSet<>();
        for (int seed = 0; seed < 5000; seed++) {
            Propagator propagator = conflict(seed);
            if (propagator != null) {
                learn(
                        propagator,
                        Settings.builder()
                                .conflictAnalysis(ConflictAnalysis.ADAPTIVE)
                                .adaptiveRule(rule)
                                .build());
                used.addAll(propagator.effort().counters().keySet());
            }
        }
        assertEquals(
                Set.of("adaptive.mir", "adaptive.division", "adaptive.saturation", "adaptive.cmir", "reasons.reduced"),
                used);
    }

    private static Pb learn(Propagator propagator, Settings settings) {
        return Pb.of(new MutableRow()
                .set(Analyses.ofViolatedRow(propagator, settings, Analyzer.ANY_LENGTH)
                        .toRow()));
    }
}
