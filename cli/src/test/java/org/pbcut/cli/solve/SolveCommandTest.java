package org.pbcut.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.cli.Main;
import org.pbcut.io.ModelFiles;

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

    @ParameterizedTest
    @CsvSource({
        "example-1.lp, --trace-conflicts=1, learned",
        "example-2.lp, --trace-conflicts=1 --trace-reductions, adaptive"
    })
    void theManualsTraceIsWhatTheCommandPrints(String model, String flags, String lastLine) throws IOException {
        String line = "solve ../docs/" + model + " --preset paper --search cdcl"
                + " --disable presolve,symmetry,cuts,heuristics,cores " + flags;
        String out = run(line.split(" ")).out.replace("\r", "");
        String trace = out.substring(out.indexOf("Conflict 1"), out.indexOf('\n', out.indexOf(lastLine)));
        assertTrue(
                Files.readString(Path.of("../docs/workbench.md"))
                        .replace("\r", "")
                        .contains(trace),
                trace);
    }

    @Test
    void theReducedReasonOfThePapersExampleIsCounted() {
        String line = "solve ../docs/example-1.lp --preset paper --search cdcl --statistics"
                + " --disable presolve,symmetry,cuts,heuristics,cores";
        assertTrue(run(line.split(" ")).out.lines().anyMatch("reasons.reduced 1"::equals));
    }

    @Test
    void aTraceFileHasOneLineOfJsonForEachConflict(@TempDir Path traces) throws IOException {
        Path file = Files.writeString(traces.resolve("trace.jsonl"), "stale\n");
        String model = "../test-instances/multi-knapsack.mps";
        run("solve", model, "--trace-conflicts", "3", "--trace-file", file.toString());
        assertEquals(
                List.of(1, 2, 3),
                Files.readAllLines(file).stream()
                        .map(line -> JsonParser.parseString(line)
                                .getAsJsonObject()
                                .get("number")
                                .getAsInt())
                        .toList());
        assertTrue(run("solve", model, "--trace-file", file.toString()).err.contains("give both"));
        assertTrue(run("solve", file.toString(), "--trace-conflicts", "3", "--trace-file", file.toString())
                .err
                .contains("--trace-file would overwrite"));
    }

    @Test
    void aFlagOverridesThePreset() {
        assertTrue(run("solve", KNAPSACK, "--preset", "paper").out.contains("preset paper, search tree"));
        assertTrue(run("solve", KNAPSACK, "--search", "cdcl", "--preset", "paper")
                .out
                .contains("preset paper, search cdcl"));
    }

    @Test
    void jsonHasThePromisedKeysAndTheLogGoesElsewhere() {
        Output output = run("solve", KNAPSACK, "--json");
        JsonObject json = output.json();
        assertEquals("optimal", json.get("status").getAsString());
        assertEquals("51 51", json.get("objective") + " " + json.get("bound"));
        assertTrue(json.keySet().containsAll(Set.of("nodes", "lpIterations", "seconds")));
        assertEquals("0 0", json.get("assumedBounds") + " " + json.get("continuousColumns"));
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
    void competitionOutputGivesEveryVariableAndKnowsAnObjectiveWithoutCosts() throws IOException {
        String rows = "1 x2 >= 1 ;\n-1 x4 >= 0 ;\n";
        String out = run(
                        "solve",
                        file("m.opb", "* #variable= 5 #constraint= 2\nmin: 0 x2 ;\n" + rows),
                        "--competition",
                        "--quiet")
                .out;
        assertEquals("o 0\ns OPTIMUM FOUND\nv -x1 x2 -x3 -x4 -x5\n", out);
        assertEquals(
                "s SATISFIABLE\nv -x1 x2 -x3 -x4\n", run("solve", file("m.opb", rows), "--competition", "--quiet").out);
    }

    @ParameterizedTest
    @CsvSource({
        "m.opb, min: ; soft: 3 ;, s UNSUPPORTED",
        "m.lp, max: x * y;, s UNSUPPORTED",
        "m.cnf, p cnf 1, s UNKNOWN",
        "m.opb, 1 x1 >, s UNKNOWN"
    })
    void competitionOutputAnswersARefusedFile(String name, String text, String answer) throws IOException {
        Output output = run("solve", file(name, text), "--competition", "--quiet");
        assertEquals(2, output.code);
        assertEquals(answer + "\n", output.out);
    }

    /** A percent sign stands for a line end. */
    @ParameterizedTest
    @CsvSource({
        "m.cnf, p cnf 4 2%1 0%-1 -3 0, s SATISFIABLE%v 1 -2 -3 -4 0%, 0",
        "m.wcnf, h 1 3 0%h -1 -3 0%5 1 0%2 3 0, o 2%s OPTIMUM FOUND%v 100%, 2",
        "m.wcnf, p wcnf 4 2 9%9 2 0%4 -2 0, o 4%s OPTIMUM FOUND%v 0100%, 4",
        "m.wcnf, h 1 0, o 0%s OPTIMUM FOUND%v 1%, 0",
        "m.wcnf, h -1 0, o 0%s OPTIMUM FOUND%v 0%, 0",
        "m.wbo, soft: ;%[2] 1 x2 >= 1 ;%[3] 1 x2 = 0 ;, o 2%s OPTIMUM FOUND%v -x1 -x2%, 2",
        "m.lp, max a + k%bounds k = 2.5%bin a%end, o 3.5%s OPTIMUM FOUND%v a k=2.5%, 3.5"
    })
    void eachCompetitionGetsItsOwnLinesWhichCheckAndStartReadBack(
            String name, String text, String end, String objective) throws IOException {
        String model = file(name, text.replace('%', '\n'));
        String out = run("solve", model, "--competition").out;
        assertTrue(out.replaceAll("(?m)^c .*\n", "").endsWith(end.replace('%', '\n')), out);
        String answer = file("answer.txt", out);
        assertEquals("feasible, objective " + objective + "\n", run("check", model, answer).out);
        assertTrue(run("solve", model, "--start", answer).out.contains("  start\n"));
    }

    @Test
    void clausesWithoutVariablesHaveAnEmptyValueLine() throws IOException {
        String model = file("m.wcnf", "h 0\n");
        assertEquals("s UNSATISFIABLE\n", run("solve", model, "--competition", "--quiet").out);
        String out = run("solve", file("m.wcnf", "3 0\n"), "--competition", "--quiet").out;
        assertEquals("o 3\ns OPTIMUM FOUND\nv \n", out);
        assertEquals("feasible, objective 3\n", run("check", model, file("answer.txt", out)).out);
    }

    @Test
    void theTopCostOfWboIsStrict() throws IOException {
        String rows = "[2] 1 x1 >= 1 ;\n[3] -1 x1 >= 0 ;\n";
        assertEquals("optimal 2\n", run("solve", file("m.wbo", "soft: 3 ;\n" + rows), "--quiet").out);
        assertEquals(
                "s UNSATISFIABLE\n", run("solve", file("m.wbo", "soft: 2 ;\n" + rows), "--quiet", "--competition").out);
    }

    @Test
    void aRequestOutOfReachIsBadUsage() throws IOException {
        String model = file("m.lp", "max x + n\nst\n 3 x + n <= 4\ngen n\nend");
        Output output = run("solve", model, "--tolerance", "0", "--competition");
        assertEquals(2, output.code);
        assertTrue(output.err.startsWith("pbcut: the tolerance 0 is too fine"), output.err);
        assertTrue(output.out.contains("2 columns (1 general integer, 1 continuous), "), output.out);
        assertTrue(output.out.endsWith("s UNSUPPORTED\n"), output.out);
        assertEquals(2, run("explain", model, "--tolerance", "0").code);
    }

    @Test
    void jsonGivesTheValuesOfALargeModelOnlyOnRequest() throws IOException {
        String small = file("s.opb", "min: -1 x1 ~x2 ;");
        assertEquals(
                "{\"x1\":1,\"x2\":0}",
                run("solve", small, "--json").json().get("values").toString());
        StringBuilder text = new StringBuilder("min:");
        for (int number = 1; number <= JsonAnswer.FEW_VARIABLES + 1; number++) {
            text.append(" -1 x").append(number);
        }
        String large = file("l.opb", text + ";");
        assertTrue(run("solve", large, "--json").json().get("values").isJsonNull());
        JsonObject values = run("solve", large, "--json", "--values").json().getAsJsonObject("values");
        assertEquals("1001 1", values.size() + " " + values.get("x1001"));
    }

    @Test
    void aModelWithoutACommandPointsToSolve() {
        Output output = run(KNAPSACK, "--quiet");
        assertEquals(2, output.code);
        assertTrue(output.err.contains("pbcut solve " + KNAPSACK + " --quiet"), output.err);
        assertTrue(run("chek", KNAPSACK).err.contains("pbcut check"));
    }

    @Test
    void boundsFromRowsObeyTheTolerance() throws IOException {
        String model = file("m.lp", "max x\nst\n x <= 0.9999999\n x >= 1\ngen x\nend");
        assertEquals("infeasible\n", run("solve", model, "--quiet").out);
        assertEquals("optimal 1\n", run("solve", model, "--quiet", "--tolerance", "1e-6").out);
        assertTrue(run("explain", model, "--tolerance", "1e-6").out.contains("is feasible"));
        assertEquals(0, run("check", model, file("m.sol", "x 1"), "--tolerance", "1e-6").code);
        String opb = folder.resolve("m.opb").toString();
        run("convert", model, opb, "--tolerance", "1e-6");
        assertEquals("optimal 1\n", run("solve", opb, "--quiet").out);
        String wide = file("w.lp", "max x\nst\n x <= 1.9999999\ngen x\nend");
        assertEquals(1, run("check", wide, file("m.sol", "x 2")).code);
        assertEquals("feasible, objective 2\n", run("check", wide, file("m.sol", "x 2"), "--tolerance", "1e-6").out);
    }

    @Test
    void noSolutionOfAnEarlierRunIsLeft() throws IOException {
        Path best = folder.resolve("best.sol");
        run("solve", KNAPSACK, "--solutions", "4", "--solution", best.toString());
        file("best.sol.3", "notes");
        run("solve", file("m.lp", INFEASIBLE), "--solutions", "2", "--solution", best.toString());
        assertEquals("=infeas=\n", Files.readString(best));
        assertFalse(Files.exists(folder.resolve("best.sol.2")) || Files.exists(folder.resolve("best.sol.4")));
        assertEquals("notes", Files.readString(folder.resolve("best.sol.3")));
        run("solve", KNAPSACK, "--time-limit", "0", "--solution", best.toString());
        assertFalse(Files.exists(best));
    }

    @Test
    void otherFilesAreNeverDestroyed() throws IOException {
        String notes = file("run.2", "notes");
        Output ranked = run(
                "solve",
                KNAPSACK,
                "--solutions",
                "2",
                "--solution",
                folder.resolve("run").toString());
        assertTrue(ranked.code == 2 && ranked.err.contains("no solution file"), ranked.err);
        run("solve", KNAPSACK, "--time-limit", "0", "--solution", notes);
        assertEquals("notes", Files.readString(Path.of(notes)));
        String model = file("m.lp", INFEASIBLE);
        assertTrue(run("solve", model, "--solution", model).err.contains("overwrite the model"));
        file("seed.1", "=obj= 1\n");
        String own = file("seed.2", "=obj= 2\n");
        run("solve", KNAPSACK, "--solution", folder.resolve("seed").toString());
        assertEquals("=obj= 2\n", Files.readString(Path.of(own)));
    }

    @Test
    void theStartIsReplacedOnlyBySomethingBetter() throws IOException {
        String model = file("m.lp", "max 2 a + b\nst\n a + b <= 1\nbin a b\nend");
        String start = file("m.sol", "=obj= 1\nb 1\n");
        run("solve", model, "--start", start, "--solution", start, "--time-limit", "0");
        run("solve", file("i.lp", INFEASIBLE), "--start", start, "--solution", start);
        assertEquals("=obj= 1\nb 1\n", Files.readString(Path.of(start)));
        run("solve", model, "--start", start, "--solution", start);
        assertEquals("=obj= 2\na 1\nb 0\n", Files.readString(Path.of(start)));
        file("m.sol", "# mine\na 1\n");
        run("solve", model, "--start", start, "--solution", start);
        assertEquals("# mine\na 1\n", Files.readString(Path.of(start)));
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
                "{\"verdict\":\"irreducible\",\"rows\":[\"need\",\"clash\"],\"fixed\":[\"c\"],\"lowerBounds\":[],\"upperBounds\":[]}",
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

    @Test
    void anExplanationGivesOnlyTheBoundsThatMatter() throws IOException {
        String model = file(
                "m.lp",
                "min\n n\nst\n need: n + k + x + y - z >= 30\n tie: k - z = 0\n idle: w <= 3\n"
                        + "bounds\n -2 <= n <= 5\n x <= 4\n y <= 4.0\n z <= 50\n w <= 9\ngeneral\n n k\nend\n");
        assertTrue(run("explain", model)
                .out
                .endsWith("tie: k - z = 0\n  with integer n <= 5\n  with integer k\n  with continuous x, y <= 4\n"));
        JsonObject json = run("explain", model, "--json").json();
        assertEquals("[] [\"n\",\"x\",\"y\"]", json.get("lowerBounds") + " " + json.get("upperBounds"));
    }

    @ParameterizedTest
    @CsvSource({"solve", "explain"})
    void anUnboundedModelGetsItsRay(String command) throws IOException {
        String model = file("m.lp", "max\n 5 sell - 3 buy + 2 other\nst\n sell - buy <= 10\n other <= 4\nend\n");
        assertTrue(run(command, model).out.endsWith("changes the objective by +2 each time:\n  sell +1\n  buy +1\n"));
        assertEquals(
                "{\"sell\":1,\"buy\":1}",
                run(command, model, "--json").json().get("ray").toString());
    }

    @ParameterizedTest
    @CsvSource({
        "--cutoff=1e9, cutoff",
        "--cutoff=-5, optimal",
        "--absolute-gap=1e9, gap-limit",
        "--stall-limit=0, stall-limit"
    })
    void theGoalsGiveTheirStatuses(String flag, String status) {
        JsonObject json = run("solve", "../test-instances/multi-knapsack.mps", flag, "--json")
                .json();
        assertEquals(status, json.get("status").getAsString());
    }

    @Test
    void prioritiesComeFromAFile() throws IOException {
        String model = "../test-instances/infeasible-split.mps";
        String name = ModelFiles.read(Path.of(model)).variables().get(3).name();
        String given = file("m.ord", "\uFEFF# first\r\n\r\n " + name + "\t+5 \r\n");
        assertNotEquals(
                run("solve", model, "--search=tree", "--json").json().get("fingerprint"),
                run("solve", model, "--search=tree", "--json", "--priorities", given)
                        .json()
                        .get("fingerprint"));
        assertEquals(2, run("solve", model, "--priorities", given, "--solution", given).code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tent 1/kite 2|m.ord:2: the model has no variable 'kite'",
                "tent high|m.ord:1: expected a name and a whole number",
                "tent 1/tent 2|m.ord:2: 'tent' has a priority already"
            })
    void badPrioritiesNameTheirLine(String text, String message) throws IOException {
        Output output = run("solve", KNAPSACK, "--priorities", file("m.ord", text.replace('/', '\n')));
        assertEquals(2, output.code);
        assertTrue(output.err.contains(message), output.err);
    }
}
