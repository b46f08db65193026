package org.pbcut.cli.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * A setting against the baseline on one measure. NaN stands for a figure that the data cannot give.
 *
 * <p>The seeds of one model are far from independent, so the model is the unit of both the interval and the test.
 * The interval is a percentile bootstrap that draws models with all their seeds. The test is Wilcoxon's two-sided
 * signed-rank test on each model's mean difference of shifted logarithms, with the zero differences left out.
 *
 * @param quotient the setting's shifted geometric mean over the baseline's
 * @param low the lower end of the quotient's 95% interval
 */
public record Comparison(double quotient, double low, double high, double p) {
    private static final int RESAMPLES = 10_000;
    private static final int RESAMPLES_PER_TAIL = 250;
    /** Fixed, so that the same results always give the same report. */
    private static final long RESAMPLING_SEED = 1;
    /** Differences are rounded to this grid, so that rounding error neither breaks a tie nor hides a zero. */
    private static final double DIFFERENCE_GRID = 1e-12;

    /** The two values on one seed of a model. */
    public record Pair(String model, double baseline, double setting) {}

    /** One model's sums of shifted logarithms. */
    private record Sums(double baseline, double setting, int count) {
        Sums plus(Sums other) {
            return new Sums(baseline + other.baseline, setting + other.setting, count + other.count);
        }

        double quotient(ShiftedMean mean) {
            return baseline == setting ? 1 : mean.fromMeanLog(setting / count) / mean.fromMeanLog(baseline / count);
        }
    }

    public static Comparison of(List<Pair> pairs, ShiftedMean mean) {
        Map<String, Sums> byModel = new LinkedHashMap<>();
        for (Pair pair : pairs) {
            byModel.merge(pair.model(), new Sums(mean.log(pair.baseline()), mean.log(pair.setting()), 1), Sums::plus);
        }
        List<Sums> models = new ArrayList<>(byModel.values());
        double quotient = models.stream()
                .reduce(Sums::plus)
                .map(all -> all.quotient(mean))
                .orElse(Double.NaN);
        if (models.size() < 2) {
            return new Comparison(quotient, Double.NaN, Double.NaN, Double.NaN);
        }
        double[] resampled = resampledQuotients(models, mean);
        return new Comparison(
                quotient, resampled[RESAMPLES_PER_TAIL], resampled[RESAMPLES - 1 - RESAMPLES_PER_TAIL], pValue(models));
    }

    /** The baseline against the setting. */
    public Comparison inverse() {
        return new Comparison(1 / quotient, 1 / high, 1 / low, p);
    }

    private static double[] resampledQuotients(List<Sums> models, ShiftedMean mean) {
        SplittableRandom random = new SplittableRandom(RESAMPLING_SEED);
        double[] quotients = new double[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            Sums drawn = new Sums(0, 0, 0);
            for (int draw = 0; draw < models.size(); draw++) {
                drawn = drawn.plus(models.get(random.nextInt(models.size())));
            }
            quotients[resample] = drawn.quotient(mean);
        }
        Arrays.sort(quotients);
        return quotients;
    }

    private static double pValue(List<Sums> models) {
        double[] differences = models.stream()
                .mapToDouble(model -> Math.rint((model.setting() - model.baseline()) / model.count() / DIFFERENCE_GRID))
                .filter(difference -> difference != 0)
                .toArray();
        return differences.length == 0
                ? 1
                : WilcoxonSignedRankTest.withDefaults().test(differences).getPValue();
    }
}
