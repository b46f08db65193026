package org.pbcut.cli.study.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pbcut.cli.study.analysis.Comparison.Pair;

/** The expected values are worked out in the comments, or come from SciPy 1.17 ({@code gmean}, {@code wilcoxon}). */
class ComparisonTest {
    /** Eight models with two seeds each: the baseline's two times, then the setting's. */
    private static final double[][] TIMES = {
        {1.5, 2.5, 1.0, 2.0}, {10, 14, 6, 8}, {30, 20, 33, 26}, {0.2, 0.4, 0.3, 0.35},
        {55, 60, 20, 41}, {7, 9, 7.5, 4}, {3, 3.5, 2, 3.6}, {18, 25, 9, 12}
    };

    @Test
    void shiftedMeans() {
        // The cube root of 1 * 4 * 16 is 4, and the square root of 100 * 900 is 300.
        assertEquals(3, ShiftedMean.SECONDS.of(DoubleStream.of(0, 3, 15)), 1e-12);
        assertEquals(200, ShiftedMean.COUNTS.of(DoubleStream.of(0, 800)), 1e-10);
        assertEquals(0, ShiftedMean.COUNTS.of(DoubleStream.of(0, 0)));
    }

    @Test
    void quotientAndExactTestAgreeWithSciPy() {
        Comparison comparison = Comparison.of(eightModels(), ShiftedMean.SECONDS);
        assertEquals(0.7236105557277087, comparison.quotient(), 1e-12);
        assertEquals(0.0546875, comparison.p(), 1e-12);
    }

    @Test
    void intervalAgreesWithTheExactBootstrapDistribution() {
        // Enumerating all 8^8 draws gives the quantiles 0.5851, 0.5902, 0.5940 at 2%, 2.5%, 3%,
        // and 0.8976, 0.9037, 0.9158 at 97%, 97.5%, 98%.
        Comparison comparison = Comparison.of(eightModels(), ShiftedMean.SECONDS);
        assertEquals(0.5902, comparison.low(), 0.004);
        assertEquals(0.9037, comparison.high(), 0.006);
    }

    @Test
    void tiesAndZerosAgreeWithSciPy() {
        List<Pair> pairs = new ArrayList<>();
        for (int difference : new int[] {0, 0, -1, -1, 1, -2, -2, -3, 2, -4, -5, -3}) {
            double baseline = 50 + pairs.size();
            pairs.add(new Pair("m" + pairs.size(), baseline, (baseline + 1) * Math.pow(2, difference) - 1));
        }
        assertEquals(
                0.04030513050073345, Comparison.of(pairs, ShiftedMean.SECONDS).p(), 1e-12);
    }

    @Test
    void repeatingSeedsAddsNoConfidence() {
        List<Pair> repeated = Collections.nCopies(20, eightModels()).stream()
                .flatMap(List::stream)
                .toList();
        Comparison once = Comparison.of(eightModels(), ShiftedMean.SECONDS);
        Comparison often = Comparison.of(repeated, ShiftedMean.SECONDS);
        assertEquals(once.p(), often.p(), 1e-12);
        assertEquals(once.low(), often.low(), 1e-12);
        assertEquals(once.high(), often.high(), 1e-12);
    }

    @Test
    void equalSettingsAndSingleModels() {
        assertEquals(
                new Comparison(1, 1, 1, 1),
                Comparison.of(List.of(new Pair("a", 0, 0), new Pair("b", 5, 5)), ShiftedMean.COUNTS));
        Comparison single = Comparison.of(List.of(new Pair("a", 4, 2), new Pair("a", 4, 2)), ShiftedMean.COUNTS);
        assertEquals(0.5, single.quotient(), 1e-12);
        assertEquals(Double.NaN, single.low());
        assertEquals(Double.NaN, single.p());
    }

    private static List<Pair> eightModels() {
        List<Pair> pairs = new ArrayList<>();
        for (int model = 0; model < TIMES.length; model++) {
            pairs.add(new Pair("m" + model, TIMES[model][0], TIMES[model][2]));
            pairs.add(new Pair("m" + model, TIMES[model][1], TIMES[model][3]));
        }
        return pairs;
    }
}
