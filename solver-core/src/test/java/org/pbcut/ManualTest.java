package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the programs that the manual shows. */
class ManualTest {
    private static String run(Path source) throws IOException, InterruptedException {
        TestJvm.Ended ended = TestJvm.run(TestJvm.of(List.of(), source.toString(), List.of()));
        assertEquals(0, ended.exitCode(), ended.output());
        return ended.output();
    }

    @ParameterizedTest
    @CsvSource({"README.md, 1", "docs/library.md, 2"})
    void theProgramsPrintWhatThePageSays(String page, int count, @TempDir Path folder)
            throws IOException, InterruptedException {
        List<MatchResult> programs = Pattern.compile("```java\n(import.*?)```.*?It prints `(.*?)`", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("..", page)).replace("\r", ""))
                .results()
                .toList();
        assertEquals(count, programs.size());
        for (MatchResult program : programs) {
            // The programs are written for the checkout's folder, and the tests run in the module's.
            String source = program.group(1).replace("\"docs/", "\"../docs/");
            assertEquals(program.group(2) + "\n", run(Files.writeString(folder.resolve("Main.java"), source)));
        }
    }

    @Test
    void theSalesmanTakesTheShortestTour() throws IOException, InterruptedException {
        // Twelve cities on a grid of 3 by 4 with spacing 10: no leg is shorter, and a tour of such legs exists.
        String output = run(Path.of("..", "docs", "TravellingSalesman.java"));
        assertTrue(output.startsWith("OPTIMAL, length 120\n"), output);
        assertEquals(
                12,
                Pattern.compile("\\d+")
                        .matcher(output.lines().toList().get(1))
                        .results()
                        .map(city -> city.group())
                        .distinct()
                        .count(),
                output);
    }
}
