package org.pbcut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code solve} and {@code explain} commands, within this JVM. */
class SolveCommandTest {
    private static final String KNAPSACK = "../test-instances/knapsack.mps";
    private static final String INFEASIBLE = """
            Minimize
             a
            Subject To
             need: a + 2 b + c >= 3
             idle: a + c <= 2
             clash: a + b <= 1
            Bounds
             c = 0
            Binaries
             a b
            End
            """;

    @TempDir
    private Path folder;

    private record Output(int code, String out, String err) {
        JsonObject json() {
            assertEquals(0, code, err);
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    private static Output run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Output(code, out.toString().replace("\r", ""), err.toString());
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void jsonHasThePromisedKeysAndTheLogGoesElsewhere() {
        Output output = run("solve", KNAPSACK, "--json");
        JsonObject json = output.json();
        assertEquals("optimal", json.get("status").getAsString());
        assertEquals("51 51", json.get("objective") + " " + json.get("bound"));
        assertTrue(json.keySet().containsAll(Set.of("nodes", "lpIterations", "seconds")));
        assertTrue(json.getAsJsonObject("conflicts")
                .keySet()
                .containsAll(Set.of("analyzed", "learned", "nonClausal", "propagated", "meanLength")));
        assertTrue(output.err.contains("found by") && output.err.contains("Status        : optimal"), output.err);
    }

    @Test
    void theBestSolutionsGoToFilesThatCheckAndStartAccept() {
        String best = folder.resolve("best.sol").toString();
        JsonObject json = run("solve", KNAPSACK, "--solutions", "2", "--solution", best, "--json")
                .json();
        assertEquals("feasible, objective 51\n", run("check", KNAPSACK, best).out);
        String second = json.getAsJsonArray("solutions").get(1).toString();
        assertEquals("feasible, objective " + second + "\n", run("check", KNAPSACK, best + ".2").out);
        assertTrue(run("solve", KNAPSACK, "--start", best + ".2").out.contains("  start\n"));
        assertEquals("optimal 51\n", run("solve", KNAPSACK, "--check-against", best, "--quiet").out);
    }

    @Test
    void competitionOutputHasOnlyItsOwnLines() throws IOException {
        String out = run("solve", file("m.opb", "min: 2 x1 +3 x2 ;\n1 x1 +1 x2 >= 1 ;\n"), "--competition").out;
        assertTrue(out.lines().allMatch(line -> line.matches("[cosv]( .*)?")), out);
        assertTrue(out.contains("o 2\n") && out.endsWith("s OPTIMUM FOUND\nv x1 -x2\n"), out);
    }

    @Test
    void anInfeasibleModelIsSolvedAndExplained() throws IOException {
        String model = file("m.lp", INFEASIBLE);
        Path solution = folder.resolve("m.sol");
        JsonObject json =
                run("solve", model, "--json", "--solution", solution.toString()).json();
        assertEquals("\"infeasible\" null", json.get("status") + " " + json.get("objective"));
        assertEquals("=infeas=", Files.readString(solution).strip());
        assertEquals(
                "{\"verdict\":\"irreducible\",\"rows\":[\"need\",\"clash\"],\"fixed\":[\"c\"]}",
                run("explain", model, "--json").json().toString());
        String text = run("explain", model).out;
        assertTrue(text.endsWith("  row need: a + 2 b + c >= 3\n  row clash: a + b <= 1\n  fixed c = 0\n"), text);
        assertTrue(run("explain", KNAPSACK).out.contains("is feasible"));
        assertTrue(run("explain", model, "--time-limit", "0").out.startsWith("Stopped"));
    }

    @ParameterizedTest
    @CsvSource({
        "--threads, 0, threads",
        "--time-limit, NaN, time limit",
        "--conflict, best, --conflict",
        "--disable, magic, choose from",
        "--solution, no/such/folder/x.sol, x.sol",
        "--start, no-such.sol, no-such.sol"
    })
    void badUsageIsNamed(String flag, String value, String fragment) {
        Output output = run("solve", KNAPSACK, flag, value);
        assertEquals(2, output.code);
        assertTrue(output.err.contains(fragment), output.err);
        assertFalse(output.err.contains("\tat "), output.err);
    }
}
