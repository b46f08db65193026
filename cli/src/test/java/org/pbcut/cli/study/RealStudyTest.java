package org.pbcut.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbcut.cli.Main;

/** Holds compare and the real solve command to one contract. */
class RealStudyTest {
    @Test
    void comparesTwoSettingsOnAMaximisation(@TempDir Path out) throws IOException {
        StringWriter printed = new StringWriter();

        int exitCode = Main.run(
                new PrintWriter(printed),
                new PrintWriter(printed),
                "compare",
                "../test-instances/knapsack.mps",
                "--solu=../test-instances/examples.solu",
                "--settings=none,iter=--conflict mir --weakening iterative",
                "--out=" + out);

        assertEquals(0, exitCode, printed.toString());
        assertTrue(printed.toString().contains("all-optimal (1 instance"), printed.toString());
        String csv = Files.readString(out.resolve("runs.csv"));
        assertTrue(csv.contains("\nknapsack,1,iter,optimal,51,"), csv);
        assertTrue(csv.contains(",maximize,"), csv);
    }
}
