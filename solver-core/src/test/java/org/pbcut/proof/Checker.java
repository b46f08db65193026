package org.pbcut.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** VeriPB, where it is on the path. With {@code -Dveripb=required}, as in CI, its absence fails a test. */
final class Checker {
    private Checker() {}

    static void require() {
        boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "veripb")));
        if (!found) {
            assertFalse("required".equals(System.getProperty("veripb")), "veripb is not on the path");
            System.err.println("Skipping a test of proofs: veripb is not on the path (see docs/proofs.md)");
        }
        assumeTrue(found, "veripb is not on the path");
    }

    /** What follows "s VERIFIED", or else all that the checker said. */
    static String verdict(Path input, Path proof) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("veripb", input.toString(), proof.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0 || output.contains("unchecked assumptions")) {
            return "REJECTED " + output;
        }
        return output.substring(output.indexOf("s VERIFIED ") + "s VERIFIED ".length())
                .strip();
    }
}
