package org.pbcut.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.GivenSolutions;
import org.pbcut.cli.solving.SolveLog;
import org.pbcut.cli.solving.Stopwatch;
import org.pbcut.frontend.InputModel;
import org.pbcut.frontend.Wording;
import org.pbcut.io.ModelFiles;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;

/** How answers and starts with integer and continuous values are written and read, whatever search found them. */
class GeneralAnswersTest {
    private static final String MODEL = """
            Maximize
             n + x + y + b
            Subject To
             r: n - x + b + k <= 3
            Bounds
             -2 <= n <= 5
             x free
             k = 0
            Generals
             n
            Binaries
             b
            End
            """;

    private final StringWriter printed = new StringWriter();
    private final PrintWriter out = new PrintWriter(printed);
    private final SolveLog log = new SolveLog(out, "", new Stopwatch());

    @TempDir
    private Path folder;

    private Model model;

    @BeforeEach
    void readModel() throws IOException {
        model = ModelFiles.read(Files.writeString(folder.resolve("m.lp"), MODEL));
    }

    private void assertPrinted(String fragment) {
        assertTrue(printed.toString().replace("\r", "").contains(fragment), printed::toString);
    }

    private Result unbounded(int assumedBounds) {
        List<String> values = List.of("-2", "0.5", "0", "1");
        Solution solution = Solution.ofValues(model, variable -> new BigDecimal(values.get(variable.index())));
        Result rest = new UnreadResult(Status.UNBOUNDED);
        return (Result) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Result.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "solution" -> Optional.of(solution);
                    case "solutions" -> List.of(solution);
                    case "objective" -> Optional.of(solution.objective());
                    case "assumedBounds" -> assumedBounds;
                    default -> method.invoke(rest, arguments);
                });
    }

    @Test
    void theLogAndTheJsonGiveTheStatusAndTheAssumedBounds() throws IOException {
        log.summary(unbounded(0), false);
        assertPrinted("Status        : unbounded\nObjective     : -0.5, and better without limit\n");
        assertPrinted("Gap           : -\nNodes");
        log.summary(unbounded(2), false);
        assertPrinted("Assumed bounds: on 2 of the columns");
        JsonAnswer.write(out, unbounded(2), model, 0, false, false);
        assertPrinted("{\"status\":\"unbounded\"");
        assertPrinted("\"bound\":null,\"assumedBounds\":2,\"continuousColumns\":2,");
        assertPrinted("\"values\":{\"n\":-2,\"x\":0.5,\"y\":0,\"b\":1,\"k\":0}");
    }

    @Test
    void theCompetitionsLinesAndTheSolutionFileAreReadBack() throws IOException {
        new CompetitionAnswer(out).writeResult(unbounded(0), new InputModel(model, true, 0, false));
        assertPrinted("s UNBOUNDED\nv n=-2 x=0.5 y=0 b k=0\n");
        Path lines = Files.writeString(folder.resolve("answer.txt"), printed.toString());
        Path file = folder.resolve("m.sol");
        new SolutionOutput(file, 1, folder.resolve("m.lp"), List.of(), warning -> {}).writeResult(unbounded(0), log);
        assertTrue(Files.readString(file).startsWith("=obj= -0.5\n# unbounded"));
        for (Path given : List.of(lines, file)) {
            assertEquals(
                    "-0.5",
                    Wording.plain(GivenSolutions.feasible(given, model, BigDecimal.ZERO, warning -> {})
                            .objective()));
        }
    }

    @Test
    void aStartIsRoundedOrElseLeftOpen() throws IOException {
        Path file = Files.writeString(folder.resolve("m.sol"), "n 3.9999999\nx -7.25\ny -1e-8\nb 0.5\n");
        List<String> warnings = new ArrayList<>();
        Map<String, String> start = new TreeMap<>();
        GivenSolutions.start(file, model, warnings::add)
                .forEach((variable, value) -> start.put(variable.name(), Wording.plain(value)));
        assertEquals(Map.of("n", "4", "x", "-7.25", "y", "0"), start);
        assertTrue(warnings.size() == 1 && warnings.get(0).contains("1 values are"), warnings::toString);
        assertThrows(UserError.class, () -> GivenSolutions.feasible(file, model, BigDecimal.ZERO, warning -> {}));
    }
}
