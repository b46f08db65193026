package org.pbcut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.TestJvm;

/** Signals, a stalled input and a small heap, each in a process of its own. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class StoppingTest {
    @TempDir
    private Path folder;

    private Path model;
    private Path solution;
    private Process process;

    @BeforeEach
    void writeAModelWithNoEndInSight() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("min:");
        for (int row = 0; row <= 30; row++) {
            for (int item = 1; item <= 250; item++) {
                text.append(" -").append(row == 0 ? 900 + random.nextInt(99) : 1 + random.nextInt(999));
                text.append(" x").append(item);
            }
            text.append(row == 0 ? " ;\n" : " >= -60000 ;\n");
        }
        model = Files.writeString(folder.resolve("m.opb"), text);
        solution = folder.resolve("m.sol");
    }

    @AfterEach
    void endTheProcess() {
        process.destroyForcibly();
    }

    private void start(String heap, String... arguments) throws IOException {
        List<String> solve = new ArrayList<>(List.of("solve", "--solution", solution.toString()));
        solve.addAll(List.of(arguments));
        ProcessBuilder builder = TestJvm.of(List.of(heap), Main.class.getName(), solve);
        // A shell's background job inherits SIGINT as ignored, and the JVM would leave it so.
        builder.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        process = builder.redirectOutput(folder.resolve("log").toFile()).start();
    }

    @Test
    void aSignalLeavesAWholeProof() throws IOException, InterruptedException {
        Path proof = folder.resolve("m.pbp");
        signalAfterTheFirstSolution("TERM", "--proof=" + proof);
        assertEndsWith("interrupted");
        String verdict = ProofCommandsTest.check(model, proof);
        assertTrue(verdict.matches("(?s).*s VERIFIED BOUNDS -\\d+ <= obj <= -?\\d+\\s*"), verdict);
    }

    private void signalAfterTheFirstSolution(String signal, String... flags) throws IOException, InterruptedException {
        start(
                "-Xmx256m",
                Stream.concat(Stream.of(model.toString()), Stream.of(flags)).toArray(String[]::new));
        while (!Files.exists(solution) && process.isAlive()) {
            Thread.sleep(20);
        }
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor());
    }

    private void assertEndsWith(String status) throws IOException, InterruptedException {
        int code = process.waitFor();
        String log = Files.readString(folder.resolve("log"));
        assertEquals(0, code, log);
        assertTrue(log.matches("(?s).*Status +: (" + status + ")\n.*"), log);
    }

    private void assertTheSolutionHolds() {
        PrintWriter ignored = new PrintWriter(new StringWriter());
        assertEquals(0, Main.run(ignored, ignored, "check", model.toString(), solution.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalGivesTheSummaryAndTheSolution(String signal) throws IOException, InterruptedException {
        signalAfterTheFirstSolution(signal);
        assertEndsWith("interrupted");
        assertTheSolutionHolds();
    }

    @Test
    void aKillLeavesAValidSolution() throws IOException, InterruptedException {
        signalAfterTheFirstSolution("KILL");
        process.waitFor();
        assertTheSolutionHolds();
    }

    @Test
    void theTimeLimitHoldsWhileTheInputStalls() throws IOException, InterruptedException {
        start("-Xmx256m", "-", "--time-limit", "0.3");
        assertEndsWith("time-limit");
    }

    @Test
    void aHeapTooSmallForTheSearchEndsWithTheIncumbent() throws IOException, InterruptedException {
        Path start = Files.writeString(folder.resolve("start.sol"), "x1 1\n");
        start("-Xmx24m", model.toString(), "--threads", "200", "--start", start.toString());
        assertEndsWith("memory-limit");
        assertTheSolutionHolds();
    }
}
