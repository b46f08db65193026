package org.pbcut.cli.study.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.cli.study.Fixtures.ended;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.cli.study.Fixtures;
import org.pbcut.cli.study.analysis.Holm;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.Measure;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.SettingList;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.report.Table.Group;
import org.pbcut.cli.study.store.Fingerprint;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput.Conflicts;

/** The verdict, and the pairs and subsets that it stands on. */
class VerdictTest {
    private static final List<Setting> SETTINGS = Stream.of("none", "clausal", "mir")
            .map(name -> new Setting(name, List.of()))
            .toList();
    private static final Conflicts LEARNED = new Conflicts(9, 9, 0, 3, 4, 0, 0, null, 0, 0, 0);

    private final List<Instance> instances = new ArrayList<>();
    private boolean soleModel;

    @Test
    void namesTheBetterSettingFirstAndThoseThatAreAlike() throws IOException {
        add(12, 1, 400, 800, 400);

        assertEquals(
                List.of(
                        "Beyond noise: none needs 0.50 times the nodes of clausal [0.50, 0.50].",
                        "Beyond noise: mir needs 0.50 times the nodes of clausal [0.50, 0.50].",
                        "Too few affected models for the test, which needs 7: the pair (none, mir) with 0."),
                verdict(0));
        String csv = Pairs.of(SETTINGS, instances, Measure.TIME).csv();
        assertTrue(
                csv.contains("\nall-optimal,mir,clausal,12,12,0,1.00000,1.00000,1.00000,1.00000,1.00000,0.500000,"),
                csv);
        assertTrue(csv.contains("\npaths differ,mir,none,0,0,0,1.00000" + ",".repeat(16) + "\n"), csv);
    }

    @Test
    void manySeedsOfFewModelsAreTooLittleData() {
        add(9, 30, 800, 400, 200);

        assertEquals(
                List.of(
                        "As measured, with the nodes of none as 1: clausal 0.50, mir 0.25.",
                        "Too little data to tell a difference from noise: 9 models, where it takes 10."),
                verdict(0));
    }

    @Test
    void anIntervalThatTheTestDoesNotBackIsAHint() {
        add(6, 1, 400, 400, 400);
        add(4, 1, 400, 400, 100);

        assertTrue(
                verdict(0).get(0).startsWith("Only a hint: mir needs 0.62 times the nodes of none"),
                verdict(0).get(0));
    }

    @Test
    void solvedIsJudgedByModels() {
        add(10, 1, 400, 400, 400);
        add(1, 20, -400, 400, 400);
        assertEquals(
                List.of(
                        "Of 30: none 10, clausal 30, mir 30.",
                        "Too few affected models for the test, which needs 7: no two settings differ on more than 1."),
                verdict(2));

        // Seven models to none: p = 2 / 2^7, just within 0.05 / 3.
        add(6, 1, -400, 400, 400);
        assertEquals(
                List.of(
                        "Of 36: none 10, clausal 36, mir 36.",
                        "Beyond noise: clausal solves 26 more than none.",
                        "Beyond noise: mir solves 26 more than none.",
                        "Too few affected models for the test, which needs 7: the pair (clausal, mir) with 0."),
                verdict(2));
    }

    @Test
    void settingsAreAlikeOnlyIfEnoughModelsAreAffected() {
        add(6, 1, 400, 400, 400);
        add(3, 1, 400, 200, 800);
        add(3, 1, 400, 800, 200);
        assertEquals(
                List.of("Too few affected models for the test, which needs 7: no two settings differ on more than 6."),
                verdict(0));

        add(1, 1, 400, 200, 400);
        assertEquals(
                List.of(
                        "Cannot be told apart: the pairs (none, clausal) and (clausal, mir).",
                        "Too few affected models for the test, which needs 7: the pair (none, mir) with 6."),
                verdict(0));

        add(1, 1, 400, 400, 200);
        assertEquals(List.of("No two settings can be told apart."), verdict(0));
        assertEquals(
                List.of(6, 7, 9),
                Stream.of(1, 3, 10).map(Holm::leastDifferences).toList());
    }

    @Test
    void oneModelGetsItsSpreadAndItsSeedsAsTheSample() {
        soleModel = true;
        for (int seed = 1; seed <= 11; seed++) {
            addInstance("m", seed, 200 * seed, 200 * seed, 100 * seed);
        }

        assertEquals(
                "On this one model only, with its seeds as the sample. The spread is none 200 to 2200 (median 1200),"
                        + " clausal 200 to 2200 (median 1200), mir 100 to 1100 (median 600).",
                verdict(0).get(0));
        assertTrue(
                verdict(0).get(1).startsWith("Beyond noise: mir needs 0.5"),
                verdict(0).get(1));
        assertEquals(
                List.of("mir", "11", "100", "350", "600", "850", "1100"),
                new ModelTables(SETTINGS, instances)
                        .spread(Measure.NODES)
                        .groups()
                        .get(0)
                        .rows()
                        .get(2));
    }

    @ParameterizedTest
    @CsvSource({"optimal, 833, true", "optimal, 652, false", "time-limit, 833, true", "time-limit, 600, false"})
    void searchesUnderOneFingerprintDifferByTheirIterations(String status, long iterations, boolean affected) {
        Run run = new Run(new StudyModel("m", "", "", null), 1, SETTINGS.get(0));
        List<RunResult> results = List.of(
                ended(run, "optimal", 1, 1, 652, Fixtures.SOME_PATH, LEARNED),
                ended(run, status, 2, 1, iterations, Fixtures.SOME_PATH, LEARNED));
        Instance instance = new Instance("m", 1, new RunLimits(60, 64), results, false);

        assertEquals(affected, instance.affected());
        assertEquals(affected ? List.of(0) : List.of(), PageData.best(List.of(instance), Measure.TIME));
    }

    @Test
    void thePapersFiguresStandBesideThoseOfItsOwnSettings() {
        add(2, 1, 800, 400, 200);
        List<Setting> paper = SettingList.withPreset(
                SettingList.parse(
                        List.of("mine=--conflict none --gap 1,clausal,mir=--conflict mir --memory-budget 99"),
                        Map.of()),
                "paper");

        assertTrue(new PaperFigures(SETTINGS, instances).table().isEmpty());
        // The paper's 0.75 and 0.81 are over none, which this study lacks.
        assertEquals(
                List.of(
                        List.of("clausal", "100.0", "100.0", "1.00", "1.00", "1.00", "", "1.00"),
                        List.of("mir", "100.0", "100.0", "1.00", "1.00", "0.50", "[0.50, 0.50]", "0.93")),
                new PaperFigures(paper, instances)
                        .table()
                        .orElseThrow()
                        .groups()
                        .get(2)
                        .rows());
    }

    @Test
    void holmStopsAtTheFirstTestThatFails() {
        assertEquals(0.01, Holm.threshold(DoubleStream.of(0.04, 0.01, 0.03)));
        assertEquals(0.04, Holm.threshold(DoubleStream.of(0.04, 0.01, 0.02)));
        assertEquals(-1, Holm.threshold(DoubleStream.of(0.02, 0.02, 0.02)));
    }

    @Test
    void anInstanceThatNoSettingSolvesIsNotAffected() {
        add(1, 1, -100, -200, -300);
        add(1, 1, -100, -200, 300);

        assertFalse(instances.get(0).affected());
        assertTrue(instances.get(1).affected());
        assertFalse(instances.get(1).pathsDiffer(0, 1));
        assertTrue(instances.get(1).pathsDiffer(0, 2));
    }

    @Test
    void equalSubsetsAreShownOnceAndThePapersPairKeepsToOnePath() {
        add(2, 1, 800, 400, 400);
        add(1, 1, 800, 400, 200);
        Tables tables = new Tables(SETTINGS, instances);

        assertEquals(
                List.of(
                        "all = affected = all-optimal (3 instances of 3 models)",
                        "[10, limit] (0 instances of 0 models)"),
                headings(tables.mainResults(10)));
        assertEquals(
                List.of("all = all-optimal", "paths differ"),
                headings(Pairs.of(SETTINGS, instances, Measure.TIME).table()));
        assertEquals(
                List.of(
                        "any path (3 instances of 3 models)",
                        "clausal and mir on the same path, as in the paper (2 instances of 2 models)"),
                headings(new LearningTables(SETTINGS, instances).usefulness()));
    }

    /** Adds models with these nodes for each setting, negative if unsolved. Equal nodes mean equal paths. */
    private void add(int models, int seeds, int... nodes) {
        for (int count = 0; count < models; count++) {
            String model = "m" + instances.size();
            for (int seed = 1; seed <= seeds; seed++) {
                addInstance(model, seed, nodes);
            }
        }
    }

    private void addInstance(String model, int seed, int... nodes) {
        List<RunResult> results = new ArrayList<>();
        for (int signed : nodes) {
            Run run = new Run(new StudyModel(model, "", "", null), seed, SETTINGS.get(results.size()));
            int size = Math.abs(signed);
            Fingerprint path = new Fingerprint(1, "h" + size, List.of());
            results.add(ended(run, signed > 0 ? "optimal" : "time-limit", 1, size, path, LEARNED));
        }
        instances.add(new Instance(model, seed, new RunLimits(60, 64), results, soleModel));
    }

    private List<String> verdict(int section) {
        return new Verdict(Pairs.of(SETTINGS, instances, Measure.TIME))
                .sections()
                .get(section)
                .items();
    }

    private static List<String> headings(Table table) {
        return table.groups().stream().map(Group::heading).toList();
    }
}
