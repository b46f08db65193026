package org.pbcut.io.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.io.Texts.assertContains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.Solver;
import org.pbcut.io.draft.ModelAssembler;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Source;
import org.pbcut.model.Model;

public class FlatZincReaderTest {
    /** Two of three items fit. The third's float copy is bounded below, which forces it in. */
    public static final String SAMPLE = """
            % three items
            predicate unused(array [int] of var int: xs);
            array [1..3] of int: WEIGHTS = [2,3,4];
            set of int: SOME = {1,3};
            var 0..1: a;
            var 0..1: b:: var_is_introduced;
            var 0..1: c;
            var bool: on:: output_var = true;
            var 0.0..1.0: af:: output_var;
            var 0.5..1e+30: cf;
            var -100.0..100.0: joy:: output_var:: is_defined_var;
            array [1..4] of var int: take:: output_array([1..2,0..1]) = [a,b,c,7];
            constraint int_lin_le(WEIGHTS,[a,b,c],7):: mzn_constraint_name("room; \\"big\\"");
            constraint int2float(a,af);
            constraint int2float(c,cf);
            constraint float_lin_eq([2.5,-1.0e-01,-1.0,1.0],[af,cf,joy,4.0],3.0):: defines_var(joy);
            solve :: seq_search([warm_start([a,cf],[0,1.0])]) maximize joy;
            """;

    private record Read(FlatZincFile file, Model model) {
        List<String> best() {
            return file.assignments(new Solver(model).solve().solution().orElseThrow());
        }
    }

    private static Read read(byte[] content) throws IOException {
        try (Source source = Source.of(new ByteArrayInputStream(content), "m.fzn")) {
            FlatZincFile file = FlatZincReader.read(source);
            return new Read(file, ModelAssembler.assemble(file.draft(), Decimals.DEFAULT_TOLERANCE, warning -> {}));
        }
    }

    private static Read read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    /** Returns whether it was read. Any failure but a message of one line is thrown. */
    public static boolean readsOrRefuses(byte[] content) throws IOException {
        try {
            read(content);
            return true;
        } catch (FormatException refusal) {
            assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
            return false;
        }
    }

    @Test
    void copiesAndTheObjectivesVariableLeaveTheModelButAreShown() throws IOException {
        Read read = read(SAMPLE);
        assertTrue(read.model.isZeroOne());
        assertEquals(
                List.of("on = true;", "af = 1.0;", "joy = 3.4;", "take = array2d(1..2, 0..1, [1, 0, 1, 7]);"),
                read.best());
        assertEquals(Map.of(0, BigDecimal.ZERO, 2, BigDecimal.ONE), read.file.start());
    }

    @Test
    void theObjectivesBoundsStillHold() throws IOException {
        assertEquals(
                "joy = 0.9;", read(SAMPLE.replace("..100.0", "..3.0")).best().get(2));
    }

    @Test
    void anIntegerObjectiveStaysWhereItsEquationCouldGiveAFraction() throws IOException {
        Read read = read("""
                var 0..1: a; var 0..1: b; var 0..9: z:: output_var; var float: zf;
                constraint int2float(z,zf);
                constraint float_lin_eq([1.0,0.5,-1.0],[a,b,zf],0.0);
                solve maximize z;
                """);
        assertEquals(List.of("z = 1;"), read.best());
    }

    @Test
    void aSetOfValuesKeepsItsGaps() throws IOException {
        List<String> largest = new ArrayList<>();
        for (int most : new int[] {0, 1, 2, 4, 5, 9}) {
            largest.addAll(read("var {5,-3,1,2}: x:: output_var; constraint int_le(x," + most + "); solve maximize x;")
                    .best());
        }
        assertEquals("x = -3; x = 1; x = 2; x = 2; x = 5; x = 5;", String.join(" ", largest));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "int2float(a,af)|float_times(af,af,joy)|line 14: the constraint 'float_times' is not linear",
                "var 0..1: c|var set of 1..3: c|set variables",
                "[a,b,c],7|[a,b,d],7|not declared",
                "[2,3,4]|[2,3]|do not fit int_lin_le",
                "var 0..1: c|var 0..1: a|'a' is declared twice",
                "[2,3,4]|[2,3,1e1001]|exponent beyond the limit",
                "maximize joy;|maximize joy|may be truncated"
            })
    void refusalsNameTheCause(String sound, String changed, String message) {
        assertContains(
                assertThrows(FormatException.class, () -> read(SAMPLE.replace(sound, changed)))
                        .getMessage(),
                message);
    }

    @Test
    void nestingHasALimit() {
        assertContains(
                assertThrows(FormatException.class, () -> read("constraint f(" + "[".repeat(100_000)))
                        .getMessage(),
                "deeper than the limit");
    }

    @Test
    void aDamagedFileIsReadOrRefused() throws IOException {
        Random random = new Random(1);
        int rounds = 3000;
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = SAMPLE.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
            read += readsOrRefuses(bytes) ? 1 : 0;
        }
        assertTrue(read > 0 && read < rounds, read + " read");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int_lin_ge([2],[n],5)|minimize|3",
                "int_lin_gt([2],[n],6)|minimize|4",
                "int_lin_lt([2],[n],6)|maximize|2",
                "int_ge(n,+4)|minimize|4",
                "int_lt(n,4)|maximize|3",
                "float_lin_ge([+0.025],[n],+1.0e-1)|minimize|4"
            })
    void comparisonsGoBothWaysAndNumbersMayHaveAPlus(String constraint, String goal, int best) throws IOException {
        String text = "var 0..9: n:: output_var; constraint " + constraint + "; solve " + goal + " n;";
        assertEquals(List.of("n = " + best + ";"), read(text).best());
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void annotationsMayNestAndShareThroughNames() throws IOException {
        int depth = 20_000;
        StringBuilder text = new StringBuilder("var 0..9: n; array [1..1] of int: s0 = [warm_start([n],[7])];\n");
        for (int level = 0; level < depth; level++) {
            text.append("array [1..2] of int: s" + (level + 1) + " = [g(s" + level + "),g(s" + level + ")];\n");
        }
        assertEquals(
                "{0=7}",
                read(text + "solve :: g(s" + depth + ") satisfy;").file.start().toString());
    }
}
