package org.pbcut.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.row.RowSum;

/** The worked examples and the lemmas of Mexi et al. Variables count from 0 here, and from 1 there. */
class ReductionTest {
    private static final int VARIABLES = 7;

    private record Reason(Row row, int pivot, IntPredicate isFalse) {
        Row reduced(ConflictAnalysis setting) {
            MutableRow copy = new MutableRow().set(row);
            Reduction reduction = Reduction.of(setting);
            Reduction.weakenAll(reduction, copy, copy.find(pivot), isFalse);
            reduction.cut(copy, copy.find(pivot), isFalse);
            return copy.toRow();
        }

        long slackOf(ConflictAnalysis setting) {
            return new MutableRow().set(reduced(setting)).slack(isFalse);
        }
    }

    /** A negative coefficient stands for its magnitude on the negated literal. */
    private static Row row(long degree, long... coefficients) {
        MutableRow row = new MutableRow().reset(degree);
        for (int variable = 0; variable < coefficients.length; variable++) {
            row.append(Math.abs(coefficients[variable]), Literals.of(variable, coefficients[variable] > 0));
        }
        return row.toRow();
    }

    private static void assertSamePoints(Row expected, Row actual) {
        assertTrue(
                Enumeration.implies(expected, actual, VARIABLES) && Enumeration.implies(actual, expected, VARIABLES),
                actual + " is not " + expected);
    }

    private static void forRandomReasons(Consumer<Reason> check) {
        Random random = new Random(1);
        for (int count = 0; count < 3000; count++) {
            int falseOnes = random.nextInt(1 << VARIABLES) & ~1;
            IntPredicate isFalse = literal -> (falseOnes >> Literals.variable(literal) & 1) == 1;
            long[] coefficients =
                    random.longs(VARIABLES, 1, 2 + random.nextInt(20)).toArray();
            long weight = new MutableRow().set(row(0, coefficients)).slack(isFalse);
            Row row = row(weight - random.nextLong(coefficients[0]), coefficients);
            check.accept(new Reason(row, Literals.positive(0), isFalse));
        }
    }

    @Test
    void plainResolutionLosesTheConflictOfExampleOne() {
        Row reason = row(2, 1, 1, 2);
        Row conflict = row(3, 1, 0, -2, 1, 1);
        MutableRow sum = new RowSum(5).add(1, reason).add(1, conflict).copyTo(new MutableRow());
        assertEquals(row(3, 2, 1, 0, 1, 1).toString(), sum.toString());
        assertEquals(0, sum.slack(Set.of(Literals.positive(0), Literals.negative(2))::contains));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void analysisKeepsTheConflictOfExampleOne(ConflictAnalysis setting) {
        Propagator propagator = new Propagator(5, Effort.unlimited());
        propagator.add(row(2, 1, 1, 2));
        propagator.add(row(3, 1, 0, -2, 1, 1));
        propagator.decide(Literals.negative(0));
        assertTrue(!propagator.propagate());
        Analyzer analyzer = Analyses.analyzer(
                propagator, Settings.builder().conflictAnalysis(setting).build(), Analyzer.ANY_LENGTH);
        assertEquals(1, analyzer.analyze(null, false).conflictLevel());
        analyzer.learn();
        assertEquals(0, propagator.trail().level());
        assertTrue(propagator.trail().isTrue(Literals.positive(0)));
    }

    @Test
    void mirIsStrongerThanDivisionOnTheLastExample() {
        Reason reason = new Reason(row(8, 2, 6, 10), Literals.positive(2), literal -> Literals.variable(literal) < 2);
        assertSamePoints(row(1, 1, 1, 1), reason.reduced(ConflictAnalysis.DIVISION));
        assertEquals(
                row(8, 2, 6, 8).toString(), reason.reduced(ConflictAnalysis.MIR).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "CLAUSAL, 1, 0, 0, 1, 1, 1",
        "DIVISION, 1, 0, 0, 1, 2, 1",
        "SATURATION, 2, 0, 0, 1, 2, 2",
        "MIR, 2, 0, 0, 1, 3, 2",
        "CMIR, 2, 1, 2, 1, 3, 5"
    })
    void eachSettingReducesOneReasonItsOwnWay(
            ConflictAnalysis setting, long a, long b, long c, long d, long e, long degree) {
        Reason reason =
                new Reason(row(13, 5, 4, 7, 1, 6), Literals.positive(0), literal -> Literals.variable(literal) > 2);
        assertSamePoints(row(degree, a, b, c, d, e), reason.reduced(setting));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NONE", "ADAPTIVE"})
    void lemmasOneAndTwoTheReducedReasonIsValidAndHasNoSlack(ConflictAnalysis setting) {
        forRandomReasons(reason -> {
            assertEquals(0, reason.slackOf(setting), () -> "the slack that " + setting + " leaves of " + reason.row);
            assertTrue(
                    Enumeration.implies(reason.row, reason.reduced(setting), VARIABLES),
                    () -> setting + " is unsound on " + reason.row);
        });
    }

    @ParameterizedTest
    @CsvSource({"SATURATION, CLAUSAL", "MIR, DIVISION", "CMIR, MIR"})
    void lemmasThreeAndFourOneReductionImpliesTheOther(ConflictAnalysis stronger, ConflictAnalysis weaker) {
        int[] strictly = {0};
        forRandomReasons(reason -> {
            assertTrue(
                    Enumeration.implies(reason.reduced(stronger), reason.reduced(weaker), VARIABLES),
                    reason.row::toString);
            strictly[0] += Enumeration.implies(reason.reduced(weaker), reason.reduced(stronger), VARIABLES) ? 0 : 1;
        });
        assertTrue(strictly[0] > 100, "strictly stronger only " + strictly[0] + " times");
    }
}
