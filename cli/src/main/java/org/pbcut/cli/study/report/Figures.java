package org.pbcut.cli.study.report;

import java.util.Locale;
import org.pbcut.cli.study.analysis.Comparison;

/** Numbers as the tables show them. */
final class Figures {
    static final String NONE = "-";
    private static final double SMALLEST_FIXED_P = 0.001;

    private Figures() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : NONE;
    }

    static String interval(Comparison comparison) {
        if (!Double.isFinite(comparison.low()) || !Double.isFinite(comparison.high())) {
            return NONE;
        }
        return "[" + fixed(comparison.low(), 2) + ", " + fixed(comparison.high(), 2) + "]";
    }

    static String probability(double p) {
        return p < SMALLEST_FIXED_P ? String.format(Locale.ROOT, "%.0e", p) : fixed(p, 3);
    }
}
