package org.pbcut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbcut.model.Weakening;

/** Follows {@code docs/own-reduction.md}: adds a constant and a class, and runs the command line with them. */
class OwnReductionTest {
    private static final String MODEL = "../test-instances/multi-knapsack.mps";
    private static final String DIVISION = "reason.divide(divisor);";

    @TempDir
    static Path folder;

    private static String page;
    private static URLClassLoader loader;

    @BeforeAll
    static void addReductions() throws IOException {
        page = Files.readString(Path.of("../docs/own-reduction.md")).replace("\r", "");
        String partial = page.substring(page.indexOf("package org.pbcut"), page.lastIndexOf("```"));
        String unsound = "for (int term = 0; term < reason.size(); term++) {"
                + " if (isFalse.test(reason.literal(term)) && reason.coefficient(term) < divisor) {"
                + " reason.dropImplied(term); } }";
        String settings =
                Files.readString(Path.of("../solver-core/src/main/java/org/pbcut/model/ConflictAnalysis.java"));
        Map<String, String> sources = Map.of(
                "ConflictAnalysis", settings.replaceFirst("\\s*}\\s*$", ", EXAMPLE, NOT_SOUND, LAZY }"),
                "ExampleReduction", partial.replace("Partial", "Example"),
                "NotSoundReduction", partial.replace("Partial", "NotSound").replace(DIVISION, unsound + DIVISION),
                "LazyReduction", partial.replace("Partial", "Lazy").replace(DIVISION, ""));
        String classPath = System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString(), "-cp", classPath));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    /** All that a command prints, and then its exit code. */
    private static String run(String line, String... more) throws ReflectiveOperationException {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        String[] arguments =
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new);
        Object code = loader.loadClass(Main.class.getName())
                .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
                .invoke(null, out, out, arguments);
        return text + "exit " + code;
    }

    @Test
    void theHelpAndTheTraceKnowIt() throws ReflectiveOperationException {
        assertTrue(run("solve --help").contains("not_sound"));
        String trace = run("solve ../docs/trace.lp --preset paper --disable presolve,cuts,heuristics --max-length 7"
                        + " --conflict example --trace-conflicts 1")
                .replaceAll("[{][TF]1[}]", "");
        assertTrue(trace.contains("a + c + d + 2 e >= 2") && page.contains("`a + c + d + 2 e >= 2`"), trace);
    }

    @ParameterizedTest
    @EnumSource
    void itWorksUnderEachWeakeningOrIsToldWhyNot(Weakening weakening) throws ReflectiveOperationException {
        String solve = "solve " + MODEL + " --search tree --weakening " + weakening;
        assertEquals(run("solve " + MODEL + " --quiet"), run(solve + " --quiet --conflict example"));
        String refusal = run(solve + " --conflict lazy");
        assertTrue(
                refusal.contains("the reduction LAZY, under the weakening " + weakening + ", leaves a resolvent"),
                refusal);
    }

    @Test
    void checkingStopsEveryRunThatAnUnsoundOneWouldGetWrong() throws ReflectiveOperationException {
        String best = folder.resolve("best.sol").toString();
        String right = run("solve " + MODEL + " --quiet --solution", best);
        int wrong = 0;
        for (int seed = 0; seed < 20; seed++) {
            String solve = "solve " + MODEL + " --quiet --conflict not_sound --search cdcl --seed " + seed;
            if (!run(solve).equals(right)) {
                wrong++;
                String checked = run(solve + " --check-against", best);
                assertTrue(
                        checked.matches(
                                "(?s)pbcut: --check-against found a fault: resolving on ~?\\w+, its reason .* was reduced to .*, which cuts off the known solution.*exit 3"),
                        checked);
            }
        }
        String afterTheOptimum = run("solve " + MODEL + " --search tree --conflict not_sound --check-against", best);
        assertTrue(afterTheOptimum.endsWith("exit 3"), afterTheOptimum);
        assertTrue(wrong >= 5, "only " + wrong + " runs went wrong");
    }
}
