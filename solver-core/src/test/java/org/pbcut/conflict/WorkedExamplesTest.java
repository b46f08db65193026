package org.pbcut.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Preset;
import org.pbcut.model.Settings;
import org.pbcut.model.Weakening;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.trace.TraceLog;

/** The paper's examples and the manual's table, through the whole analyser, read off its trace. */
class WorkedExamplesTest {
    private static final String NAMES = "abcdefgh";

    private final Propagator propagator = new Propagator(NAMES.length(), Effort.unlimited());

    /** Adds a row; a negative coefficient stands for the negated literal. */
    private void add(long degree, long... coefficients) {
        MutableRow row = new MutableRow().reset(degree);
        for (int variable = 0; variable < coefficients.length; variable++) {
            row.append(Math.abs(coefficients[variable]), Literals.of(variable, coefficients[variable] > 0));
        }
        assertTrue(propagator.add(row.toRow()));
    }

    private static Settings paper(ConflictAnalysis setting, Weakening weakening) {
        return Settings.builder()
                .preset(Preset.PAPER)
                .conflictAnalysis(setting)
                .weakening(weakening)
                .build();
    }

    private void decide(int falseVariable) {
        propagator.decide(Literals.negative(falseVariable));
        assertFalse(propagator.propagate());
    }

    /** The trace of the violated row, without the states of its literals. Only the first analysis is traced. */
    private List<String> trace(ConflictAnalysis setting, Weakening weakening) {
        List<String> lines = new ArrayList<>();
        Settings settings = paper(setting, weakening);
        Workbench workbench = Analyses.workbench(propagator, settings, new TraceLog(1, lines::addAll, null));
        Analyzer analyzer = workbench.newAnalyzer(settings, Analyzer.ANY_LENGTH);
        workbench.analyze(analyzer, null, false, Origin.PROPAGATION);
        workbench.analyze(analyzer, null, false, Origin.PROPAGATION);
        return lines.stream()
                .map(line -> line.strip().replaceAll(" +", " ").replaceAll("[{][TF][0-9][}]", ""))
                .toList();
    }

    /** The paper prints the first two rows, and the plain sum that is not violated. */
    @ParameterizedTest
    @EnumSource(names = {"SATURATION", "DIVISION", "MIR"})
    void exampleOneKeepsItsConflict(ConflictAnalysis setting) {
        add(2, 1, 1, 2);
        add(3, 1, 0, -2, 1, 1);
        decide(0);
        assertEquals(
                List.of(
                        "Conflict 1 at level 1, from propagation",
                        "decisions ~a",
                        "(presolve) is violated",
                        "conflict a + 2 ~c + d + e >= 3 slack -1",
                        "c was implied at level 1 by (presolve)",
                        "reason a + b + 2 c >= 2 slack 1",
                        "plain sum 2 a + b + d + e >= 3 slack 0",
                        "weakened a + 2 c >= 1 slack 1",
                        "cut a + c >= 1 slack 0",
                        "resolvent 3 a + d + e >= 3 slack -1",
                        "learned 3 a + d + e >= 3 back to level 0"),
                trace(setting, Weakening.ALL));
    }

    /** The example of weakening in section 3.2 drops the first literal of the same reason. */
    @Test
    void weakeningSetsALiteralToOne() {
        add(2, 1, 1, 2);
        add(3, 0, 1, -2, 1, 1);
        decide(1);
        assertTrue(trace(ConflictAnalysis.SATURATION, Weakening.ALL).contains("weakened b + 2 c >= 1 slack 1"));
    }

    /** The example of section 3.6. The pool would saturate its reason, so that is given by hand. */
    @ParameterizedTest
    @CsvSource({"DIVISION, a + b + c >= 1", "MIR, 2 a + 6 b + 8 c >= 8"})
    void mirIsStrongerThanDivision(ConflictAnalysis setting, String cut) {
        add(5, 0, 5, -5, 4);
        propagator.decide(Literals.negative(0));
        assertTrue(propagator.propagate());
        propagator.decide(Literals.negative(1));
        propagator.imply(new MutableRow()
                .reset(8)
                .append(2, Literals.positive(0))
                .append(6, Literals.positive(1))
                .append(10, Literals.positive(2))
                .toRow());
        assertFalse(propagator.propagate());
        List<String> lines = trace(setting, Weakening.ALL);
        int reason = lines.indexOf("reason 2 a + 6 b + 10 c >= 8 slack 2");
        // There is nothing to weaken, so that step is not shown.
        assertEquals("cut " + cut + " slack 0", lines.get(reason + 2), lines::toString);
    }

    private void addTheManualsRows() {
        add(13, 5, 4, 7, 1, 6);
        add(1, 0, 0, 0, -1, 1);
        add(3, -2, 0, 0, 1, 0, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "CLAUSAL, as a clause a + d + e >= 1",
        "DIVISION, cut a + d + 2 e >= 1",
        "SATURATION, cut 2 a + d + 2 e >= 2",
        "MIR, cut 2 a + d + 3 e >= 2",
        "CMIR, cut 2 a + b + 2 c + d + 3 e >= 5"
    })
    void eachSettingResolvesWithTheManualsRow(ConflictAnalysis setting, String reduced) {
        addTheManualsRows();
        decide(4);
        List<String> lines = trace(setting, Weakening.ALL);
        String beforeResolvent = lines.stream()
                .dropWhile(line -> !line.equals("reason 5 a + 4 b + 7 c + d + 6 e >= 13 slack 3"))
                .takeWhile(line -> !line.startsWith("resolvent"))
                .reduce("", (earlier, later) -> later);
        assertEquals(reduced + " slack 0", beforeResolvent, lines::toString);
    }

    @Test
    void onlyIterativeWeakeningKnowsWhatHadToBeWeakened() {
        add(2, 1, 1, 2);
        add(3, 1, 0, -2, 1, 1);
        decide(0);
        for (Weakening weakening : Weakening.values()) {
            Analyzer analyzer =
                    Analyses.analyzer(propagator, paper(ConflictAnalysis.SATURATION, weakening), Analyzer.ANY_LENGTH);
            analyzer.analyze(null, false);
            assertEquals(
                    weakening == Weakening.ALL ? OptionalDouble.empty() : OptionalDouble.of(1),
                    analyzer.counts().neededWeakening());
        }
    }
}
