package org.pbcut.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.io.text.SavedFormsTest;

/** A damaged file is either read or refused with a message; no other exception escapes, and nothing hangs. */
class MutationTest {
    private static final int ROUNDS = 1500;
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            "\t",
            "\r",
            "\0",
            "\u00ff",
            "-",
            "+",
            ":",
            ";",
            "*",
            "$",
            "\\",
            "[",
            "~",
            "->",
            "<=",
            "=",
            ".",
            "1e30",
            "-inf",
            "1e-999",
            "0",
            " x1 ",
            " x9 ",
            "\nRANGES\n R c1 2\n",
            "\nBOUNDS\n FR B x1\n",
            "\nSOS\n S2 s\n x1 1\n",
            "\nINDICATORS\n IF c1 x1 0\n",
            "\nsos\n s: S2:: x1:1\n",
            "\ngen\n",
            "'MARKER'");

    @ParameterizedTest
    @CsvSource({
        "m.mps, ''",
        "m.lp, ''",
        "m.opb, ''",
        "m.mps, .gz",
        "m.lp, .bz2",
        "m.opb, .xz",
        "m.wcnf, ''",
        "old.wcnf, ''",
        "m.cnf, ''",
        "m.wbo, ''",
        "mixed.lp, ''",
        "mixed.mps, ''"
    })
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void readsOrRefuses(String name, String packing, @TempDir Path folder) throws IOException {
        String sound = Texts.FURTHER_SAMPLES.getOrDefault(name, Texts.SAMPLES.get(name));
        Texts.read(name, sound);
        byte[] sample = SavedFormsTest.packed(packing, sound.getBytes(ISO_8859_1));
        int rounds = packing.isEmpty() ? ROUNDS : ROUNDS / 10;
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            String text = mutated(new String(sample, ISO_8859_1), new Random(seed * 7919L));
            Path file = Files.writeString(folder.resolve(seed % 4 == 0 ? "no-ending" : name), text, ISO_8859_1);
            try {
                ModelFiles.read(file);
            } catch (ModelFormatException e) {
                String problem = e.getMessage().split(": ", 2)[1];
                assertTrue(problem.length() > 10 && e.getMessage().lines().count() == 1, e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ":\n" + text, e);
            }
        }
        assertTrue(refused > 0 && (refused < rounds || !packing.isEmpty()), refused + " refused");
    }

    private static String mutated(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + 1 + random.nextInt(12));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1, 2 -> text.delete(from, to);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 4 -> text.setCharAt(from, (char) random.nextInt(256));
                default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
