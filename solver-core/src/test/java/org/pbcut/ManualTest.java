package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs that the manual shows. */
class ManualTest {
    private static String run(Path source) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.replace("\r", "");
    }

    @Test
    void theReadmeProgramPrintsWhatTheReadmeSays(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher blocks = Pattern.compile("```java\n(.*?)```.*?It prints `(.*?)`", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("..", "README.md")).replace("\r", ""));
        assertTrue(blocks.find());
        assertEquals(blocks.group(2) + "\n", run(Files.writeString(folder.resolve("Main.java"), blocks.group(1))));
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
