package org.pbcut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.TestJvm;
import org.pbcut.cli.output.Version;
import org.pbcut.frontend.ToolModel;

/** The protocols word for word. {@code scripts/modelling-tools/check-tools} has the tools themselves speak them. */
@Timeout(120)
class ToolCommandTest {
    /** Maximise 10 + 5 x1 + 4 x2 with 2 x1 + 3 x2 <= 4, over binaries. */
    private static final String NL = """
            g3 1 1 0
             2 1 1 0 0
             0 0
             0 0
             0 0 0
             0 0 0 1
             2 0 0 0 0
             2 2
             0 0
             0 0 0 0 0
            C0
            n0
            O0 1
            n10
            r
            1 4
            b
            0 0 1
            0 0 1
            J0 2
            0 2
            1 3
            G0 2
            0 5
            1 4
            """;

    private static final String MPS = """
            *SENSE:Maximize
            NAME MODEL
            ROWS
             N OBJ
             L room
            COLUMNS
                a room 2 OBJ 5
                b room 4 OBJ -4
            RHS
                RHS room 3
            BOUNDS
             BV BND a
             BV BND b
            ENDATA
            """;

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) {
        List<String> words = new ArrayList<>();
        for (String word : line.split(" +")) {
            words.add(word.matches("m(\\.\\w+)?") ? folder.resolve(word).toString() : word);
        }
        return Main.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** Returns the solution file, with a bar for each line end. */
    private String answer(String line) throws IOException {
        assertEquals(0, run(line), err.toString());
        return Files.readString(folder.resolve("m.sol")).replace('\n', '|').replaceAll(" +", " ");
    }

    private static void assertHas(Object text, String fragment) {
        assertTrue(text.toString().contains(fragment), text.toString());
    }

    @Test
    void amplGetsItsOptionsBackWithTheValuesAndACode() throws IOException {
        write("m.nl", NL);
        String optimal = Version.text() + ", optimal, objective 15||Options|3|1|1|0|1|1|2|2|0|1|0|objno 0 0|"
                + "suffix 4 2 3 0 0|rc|0 5|1 4|";
        assertEquals(optimal, answer("m.nl -AMPL"));
        assertEquals(optimal, answer("m -AMPL"));

        write("m.nl", NL.replace("g3 1 1 0", "g3 1 3 0 1e-7").replace("\n1 4\nb", "\n4 4\nb"));
        assertHas(answer("m -AMPL"), "infeasible, no solution||Options|5|1|3|0|1|0|2|0|1e-7|objno 0 200|");
    }

    @Test
    void amplsOptionsComeFromTheEnvironmentAndThenTheLine() throws Exception {
        write("m.nl", NL);
        ProcessBuilder builder = TestJvm.of(
                List.of(), Main.class.getName(), List.of(folder.resolve("m").toString(), "-AMPL", "seed=7"));
        builder.environment().put("pbcut_options", "seed 3 threads = 2 conflict=\"none\" TimeLim=60");
        String log = TestJvm.run(builder).output();
        assertHas(log, "conflict none, lp dual, threads 2, seed 7");
        assertHas(Files.readString(folder.resolve("m.sol")), "objno 0 0");
    }

    @Test
    void theOtherCommandsReadNlButWriteNone() throws IOException {
        write("m.nl", NL);
        write("m.col", "tent\nstove\n");
        assertHas(answer("solve m.nl --solution m.sol"), "=obj= 15|tent 1|stove 0|");
        assertEquals(0, run("check m.nl m.sol"));
        assertEquals(0, run("convert m.nl m.lp"));
        assertHas(Files.readString(folder.resolve("m.lp")), "3 stove");
        assertEquals(2, run("convert m.lp m.nl"));
        assertEquals(NL, Files.readString(folder.resolve("m.nl")));
    }

    @Test
    void theShortVersionFlagAnswers() {
        assertEquals(0, run("-v"));
        assertEquals(Version.text(), out.toString().strip());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "m -AMPL colour=red|no option 'colour'; choose from preset",
                "m -AMPL threads|expected an option like time_limit=60, but found 'threads'",
                "m -AMPL threads=many|'many'",
                "m.absent -AMPL|m.absent.nl: no such file",
                "--as-cbc -solve|takes a model first",
                "--as-cbc m.mps -sec soon|'-sec' needs a number, but has 'soon'",
                "--as-cbc m.mps -solution|'-solution' needs a value",
                "--as-fzn -t soon m.fzn|-t needs a whole number",
                "--as-fzn -a m.fzn|no option '-a'"
            })
    void badCallsNameTheCauseAndLeaveNoAnswer(String line, String message) throws IOException {
        write("m.nl", NL);
        assertEquals(2, run(line));
        assertHas(err, message);
        assertFalse(Files.exists(folder.resolve("m.sol")));
    }

    @ParameterizedTest
    @CsvSource({
        "-max -solve -printingOptions all, 'Optimal - objective value 5| 0 room 2 0| 0 a 1 5| 1 b 0 -4|'",
        "MAXIM sec 1e3 ratio=0 threads 0 branch, 'Optimal - objective value 5| 0 a 1 5| 1 b 0 -4|'",
        "-direction max -initialSolve -solve, 'Optimal - objective value 5| 0 a 1 5| 1 b 0 -4|'",
        "-sec -1 -gomory on knapsack on -solve, 'Optimal - objective value 0| 0 a 0 5| 1 b 0 -4|'",
        "-initialSolve, 'Optimal - objective value -3| 0 a 0 7| 1 b 0.75 0|'"
    })
    void cbcsCommandsAloneGiveTheSense(String commands, String expected) throws IOException {
        write("m.mps", MPS);
        assertEquals(expected, answer("--as-cbc m.mps " + commands + " -solution m.sol"));
        assertEquals("", err.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "-nodeStrategy max -solve|'-nodeStrategy max' is not offered",
                "-increment -5 -solve|'-increment -5' is not offered",
                "-maxSolutions 1 -solve|'-maxSolutions 1' is not offered",
                "-timeMode cpu -solve|'-timeMode cpu' is not offered",
                "-solve -max|'-max' comes after the solve"
            })
    void otherCommandsOfCbcGetAWarningAndChangeNothing(String commands, String warning) throws IOException {
        write("m.mps", MPS);
        assertHas(answer("--as-cbc m.mps " + commands + " -solution m.sol"), "Optimal - objective value 0|");
        assertHas(err, warning);
    }

    @Test
    void everyProtocolTakesTheGoals() throws IOException {
        write("m.nl", NL.replace("C0\n", "S0 1 priority\n1 7\nC0\n"));
        write("m.mps", MPS);
        write("m.ord", "a 1\n");
        write("m.fzn", "var 0..1: a:: output_var; solve maximize a;");
        ToolModel task = ToolModel.readNl(folder.resolve("m.nl"), BigDecimal.ZERO, warning -> {})
                .task();
        assertEquals(Map.of(task.model().variables().get(1), 7), task.priorities());
        assertHas(answer("m -AMPL cutoff=15 mipgapabs=0.5 stall_limit=60"), "optimal, objective 15|");
        assertHas(answer("m -AMPL cutoff=16"), "cutoff, no solution|");
        String rest = " -stallLimit 60 -allow 0.5 -priorities m.ord -solve -solution m.sol";
        assertHas(answer("--as-cbc m.mps -cutoff -1" + rest), "Infeasible");
        assertHas(answer("--as-cbc m.mps -max -cutoff -5" + rest), "Optimal - objective value 5|");
        assertHas(answer("--as-cbc m.mps -max -cutoff -6" + rest), "Infeasible");
        assertEquals(0, run("--as-fzn --cutoff 2 --absolute-gap 0.5 --stall-limit 60 --priorities m.ord m.fzn"));
        assertHas(out, "=====UNKNOWN=====");
        assertEquals("", err.toString());
    }

    @Test
    void flatZincEndsItsSearchOnlyWithAnObjective() throws IOException {
        String items = "var 0..1: a:: output_var; var 0..1: b; constraint int_lin_eq([2,3],[a,b],2);";
        for (String goal : List.of("solve maximize a;", "solve satisfy;", "constraint int_eq(a,b); solve satisfy;")) {
            write("m.fzn", items + goal);
            assertEquals(0, run("--as-fzn -i -f -t 60000 -p 2 -r 5 --gap 0 m.fzn"), err.toString());
        }
        assertEquals(
                List.of("a = 1;", "----------", "==========", "a = 1;", "----------", "=====UNSATISFIABLE====="),
                out.toString().lines().toList());
    }

    @Test
    void cbcObeysObjsenseUnlessItIsToldOtherwise() throws IOException {
        write("m.mps", MPS.replace("*SENSE:Maximize", "OBJSENSE\n MAX").replace("OBJ -4", "OBJ 4"));
        assertHas(answer("--as-cbc m.mps -solve -solution m.sol"), "objective value 5|");
        assertHas(answer("--as-cbc m.mps -min -solve -solution m.sol"), "objective value 0|");
    }

    @Test
    void theNegatedCostsOfPulp4GiveTheBestPointEveryWay() throws IOException {
        write("m.mps", MPS.replace("OBJ 5", "OBJ -5.000000000000e0"));
        assertHas(answer("--as-cbc m.mps -solve -solution m.sol"), "objective value -5| 0 a 1 ");
        assertHas(answer("solve m.mps --solution m.sol"), "=obj= 5|a 1|");
        assertHas(answer("solve m.mps --maximize --solution m.sol"), "=obj= 5|a 1|");
        assertHas(answer("solve m.mps --minimize --solution m.sol"), "=obj= -5|a 1|");
    }

    @Test
    void cbcTakesAToleranceAndPassesOverUnsetOptions() throws IOException {
        write("m.mps", MPS.replace("room 3", "room 1.99999"));
        String unset = "max ratio None allow None threads None presolve on strong None ";
        assertHas(answer("--as-cbc m.mps " + unset + "branch solution m.sol"), "objective value 0|");
        assertHas(answer("--as-cbc m.mps " + unset + "primalT 1e-4 branch solution m.sol"), "objective value 5|");
        assertEquals("", err.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m.cnf|p cnf 1 1/1 0/|10|s SATISFIABLE",
                "m.cnf|p cnf 1 2/1 0/-1 0/|20|s UNSATISFIABLE",
                "m.wcnf|h 1 0/4 -1 0/|30|o 4",
                "m.opb|* Obj. scale : 2/* Obj. offset : 7/min: 4 x1 ;/1 x1 >= 1 ;/|30|o 4"
            })
    void aCompetitionGetsItsExitCodesOnRequest(String name, String text, int code, String line) throws IOException {
        write(name, text.replace('/', '\n'));
        assertEquals(code, run("solve " + name + " --competition --exit-codes"));
        assertTrue(out.toString().lines().anyMatch(line::equals), out.toString());
        assertEquals(0, run("solve " + name + " --competition"));
        assertEquals(2, run("solve " + name + " --exit-codes"));
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsExplained() {
        assertEquals(2, run("--as-cbc mod\ufffdle.mps"));
        assertHas(err, "set LC_ALL");
    }
}
