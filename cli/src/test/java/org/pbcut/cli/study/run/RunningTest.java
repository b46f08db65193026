package org.pbcut.cli.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pbcut.cli.FakeSolver;
import org.pbcut.cli.Main;
import org.pbcut.cli.study.Fixtures;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Sha256;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.store.RunResult;

class RunningTest {
    private static final Setting SETTING = new Setting("s", List.of());

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void killsARunThatOutlivesItsLimit(@TempDir Path folder) throws Exception {
        FakeSolver solver = FakeSolver.install(folder);
        Path model = solver.model("a.opb", "exec sleep 100");
        Run run = new Run(new StudyModel("a", model.toString(), Sha256.of(model), null), 1, SETTING);

        RunResult result = new SolverProcess(
                        solver.jvm(), new Conditions(new RunLimits(0.1, 64), Conditions.DEFAULT_PRESET, Map.of()), 0.2)
                .execute(run);

        assertEquals(RunResult.OVERRUN, result.status());
    }

    @Test
    void passesOnJvmOptionsButNotTheHeapOrOutputFiles() {
        List<String> own = List.of(
                "-Xmx9g", "-XX:MaxRAMPercentage=75", "-XX:SharedArchiveFile=a.jsa", "-XX:ArchiveClassesAtExit=b.jsa");
        assertEquals(
                "java -XX:+UseSerialGC -XX:SharedArchiveFile=a.jsa -Xmx64m -cp p.jar org.pbcut.cli.Main",
                String.join(
                        " ",
                        new Jvm("java", Jvm.optionsFrom(own), List.of("p.jar"))
                                .command(64, List.of(), Main.class.getName())));
        assertEquals(List.of("-XX:+UseG1GC"), Jvm.optionsFrom(List.of("-XX:+UseG1GC")));
        assertEquals(List.of("-XX:Flags=f"), Jvm.optionsFrom(List.of("+UseG1GC", "-XX:Flags=f")));
    }

    @Test
    void takesThePropertiesOfTheExperimentButNotThoseOfTheMachine() {
        List<String> own = List.of(
                "-Dmy.rule=a=b",
                "-Dflag",
                "-Xmx1g",
                "-Dhttps.proxyPassword=x",
                "-Dfile.encoding=UTF-8",
                "-Djava.io.tmpdir=t");
        assertEquals(Map.of("my.rule", "a=b", "flag", ""), Jvm.propertiesFrom(own));
    }

    @Test
    void estimatesTheTimeLeftModelByModel() {
        List<Run> missing = List.of(run("slow", 1), run("slow", 2), run("quick", 2), run("unseen", 1));
        StudyProgress progress = new StudyProgress(List.of(ended(run("quick", 1), 10)), missing, 2);

        // Left are 90 s, 10 s and the average model's 50 s, on two jobs.
        assertEquals(
                "[2/5] slow, seed 1, s: optimal, 90.0 s; about 1 min 15 s left",
                progress.advance(run("slow", 1), ended(run("slow", 1), 90)));
    }

    private static Run run(String model, int seed) {
        return new Run(new StudyModel(model, "", "", null), seed, SETTING);
    }

    private static RunResult ended(Run run, double seconds) {
        return Fixtures.ended(run, "optimal", seconds, 1, Fixtures.SOME_PATH, Fixtures.NO_CONFLICTS);
    }
}
