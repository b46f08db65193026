package org.pbcut.cli.study.report;

import java.util.List;
import java.util.Locale;
import org.pbcut.cli.study.analysis.Comparison;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.RunLimits;

/** Numbers as the tables show them. */
final class Figures {
    static final String NONE = "-";
    static final double PERCENT = 100;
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

    /** The quotient, its interval and p. */
    static List<String> cells(Comparison comparison) {
        return List.of(fixed(comparison.quotient(), 2), interval(comparison), probability(comparison.p()));
    }

    /** An amount of what the limits limit, with its unit. */
    static String amount(double value, RunLimits limits) {
        return Names.number(value) + (limits.countsWork() ? " units of work" : " s");
    }

    /** The value at this share of the way through some sorted values, interpolated. NaN if there are none. */
    static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        double below = sorted[(int) place];
        return below + (place - (int) place) * (sorted[(int) Math.ceil(place)] - below);
    }

    /** As in "120 to 900 (median 300)". */
    static String spread(double[] sorted, int decimals) {
        return fixed(quantile(sorted, 0), decimals) + " to " + fixed(quantile(sorted, 1), decimals) + " (median "
                + fixed(quantile(sorted, 0.5), decimals) + ")";
    }

    static String size(List<Instance> instances) {
        return Names.count(instances.size(), "instance") + " of "
                + Names.count(Instance.modelCount(instances), "model");
    }
}
