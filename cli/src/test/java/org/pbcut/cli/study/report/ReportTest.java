package org.pbcut.cli.study.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.cli.study.Fixtures.NO_CONFLICTS;
import static org.pbcut.cli.study.Fixtures.SOME_PATH;
import static org.pbcut.cli.study.Fixtures.crashed;
import static org.pbcut.cli.study.Fixtures.ended;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Seeds;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.SettingList;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.report.Table.Group;
import org.pbcut.cli.study.store.Fingerprint;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput.Conflicts;

class ReportTest {
    private static final List<Setting> SETTINGS =
            List.of(new Setting("none", List.of()), new Setting("mir", List.of()));

    /** Times are one less than a power of two, and nodes 100 less than 100 times one, so the means are plain. */
    private static List<Instance> instances() {
        List<StudyModel> models = Stream.of("same", "helped", "hard", "crashing", "unfinished")
                .map(name -> new StudyModel(name, "", "", null))
                .toList();
        Study study = new Study(
                models,
                SETTINGS,
                new Seeds(1, 1),
                new Conditions(new RunLimits(63, 64), Conditions.DEFAULT_PRESET, Map.of()),
                false);
        List<Run> runs = study.runs();
        Fingerprint longer = new Fingerprint(2, "b", List.of());
        Map<Run, RunResult> results = new HashMap<>();
        for (RunResult result : List.of(
                ended(runs.get(0), "optimal", 0, 0, SOME_PATH, NO_CONFLICTS),
                ended(runs.get(1), "optimal", 0, 0, SOME_PATH, NO_CONFLICTS),
                ended(runs.get(2), "optimal", 15, 1500, longer, NO_CONFLICTS),
                ended(
                        runs.get(3),
                        "optimal",
                        3,
                        300,
                        SOME_PATH,
                        new Conflicts(400, 300, 30, 150, 8, 10, 9, 0.8, 4, 100, 0.3)),
                ended(runs.get(4), "time-limit", 63.2, 300, longer, NO_CONFLICTS),
                ended(
                        runs.get(5),
                        "memory-limit",
                        2,
                        100,
                        SOME_PATH,
                        new Conflicts(10, 0, 0, 0, 0, 100, 50, 0.4, 0, 10, 0)),
                ended(runs.get(6), "optimal", 3, 700, SOME_PATH, NO_CONFLICTS),
                crashed(runs.get(7), ""),
                ended(runs.get(8), "optimal", 1, 1, SOME_PATH, NO_CONFLICTS))) {
            results.put(runs.get(results.size()), result);
        }
        return Instance.complete(study, results);
    }

    @Test
    void mainResultsSplitIntoThePapersSubsets() {
        List<Group> groups = new Tables(SETTINGS, instances()).mainResults(10).groups();

        assertEquals(
                List.of(
                        "all (4 instances of 4 models)",
                        "affected (1 instance of 1 model)",
                        "[10, limit] (2 instances of 2 models)",
                        "all-optimal (2 instances of 2 models)"),
                groups.stream().map(Group::heading).toList());
        // Time: (1 * 16 * 64 * 4)^(1/4) - 1 and (1 * 4 * 64 * 64)^(1/4) - 1. Nodes leave out the crashing model:
        // 100 (1 * 16 * 4)^(1/3) - 100 and 100 (1 * 4 * 2)^(1/3) - 100.
        assertEquals(List.of("3 7.00 1.00 300 1.00", "2 10.31 1.47 100 0.33"), figures(groups.get(0)));
        assertEquals(List.of("1 15.00 1.00 1500 1.00", "1 3.00 0.20 300 0.20"), figures(groups.get(1)));
        assertEquals(List.of("2 7.00 1.00 1500 1.00", "1 15.00 2.14 300 0.20"), figures(groups.get(2)));
        assertEquals(List.of("2 3.00 1.00 300 1.00", "2 1.00 0.33 100 0.33"), figures(groups.get(3)));
    }

    @Test
    void usefulnessAndWeakeningAverageOverRunsThatHaveSomethingToCount() {
        assertEquals(
                List.of(
                        List.of("none", "0.0", "-", "-", "-", "-", "-", "0.0"),
                        List.of("mir", "300.0", "50.0", "8.0", "10.0", "1.0", "25.0", "10.0")),
                new LearningTables(SETTINGS, instances())
                        .usefulness()
                        .groups()
                        .get(0)
                        .rows());
        assertEquals(
                List.of(List.of("mir", "2", "60.0")),
                new LearningTables(SETTINGS, instances())
                        .weakening()
                        .groups()
                        .get(0)
                        .rows());
    }

    @Test
    void effortGivesCpuTimeAndWorkBesideWallTime() {
        // On all-optimal, CPU time is (1 * 31)^(1/2) - 1 and (1 * 7)^(1/2) - 1, and work is like the nodes.
        assertEquals(
                List.of("mir", "1.00", "0.33", "1.65", "0.36", "100.0", "0.33"),
                new Tables(SETTINGS, instances())
                        .effort()
                        .groups()
                        .get(1)
                        .rows()
                        .get(1)
                        .subList(0, 7));
    }

    @Test
    void tellsOfASettingThatDropsMostOfItsRows() {
        List<Setting> paper = SettingList.withPreset(SETTINGS, Conditions.PAPER_PRESET);
        List<Instance> hard = instances().subList(2, 3);

        assertEquals(List.of(), new LearningTables(paper, instances()).droppedRows());
        String text =
                new LearningTables(paper, hard).droppedRows().get(0).items().get(0);
        assertTrue(text.startsWith("Dropped, of all rows derived: mir 100%.") && text.contains("15%"), text);
    }

    @Test
    void namesAreNoFormulasButNumbersKeepTheirSign() throws IOException {
        Run run = new Run(new StudyModel("=A1,\"x\"", "", "", null), 1, new Setting("-1+2", List.of()));
        String csv = RunsCsv.render(List.of(ended(run, "optimal", 1e-4, 2, SOME_PATH, NO_CONFLICTS)));
        assertTrue(csv.startsWith("instance,seed,setting,status,objective,bound,nodes,seconds,"), csv);
        assertTrue(csv.contains("\n\"'=A1,\"\"x\"\"\",1,'-1+2,optimal,-7,-7,2,0.0001"), csv);
    }

    @Test
    void namesAreNoMarkup() {
        assertEquals(
                "{[}1{]}\\textbackslash{}input\\{a\\_b\\}\\%\\&\\textasciicircum{}-{}-\u00e9{[}U+4E2D{]}",
                LatexText.escape("[1]\\input{a_b}%&^--\u00e9\u4e2d"));
        assertEquals("\\- a\\|\\*b\\* ![c]\\(d) &lt;i&gt;", MarkdownFormat.escape("- a|*b* ![c](d) <i>"));
    }

    @Test
    void aLongHeaderBreaksAtItsHyphen() {
        List<Group> groups = List.of(new Group("", List.of(List.of("mir", "1.0"))));
        String latex = LatexTable.render(new Table("t", "T", "", List.of("setting", "non-clausal %"), groups), "");
        assertTrue(latex.contains("non-\\\\clausal \\%"), latex);
    }

    /** Each row's solved count, time and its quotient, and nodes and their quotient. */
    private static List<String> figures(Group group) {
        return group.rows().stream()
                .map(row -> String.join(" ", row.get(1), row.get(2), row.get(3), row.get(6), row.get(7)))
                .toList();
    }
}
