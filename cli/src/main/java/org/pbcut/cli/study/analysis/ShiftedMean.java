package org.pbcut.cli.study.analysis;

import java.util.stream.DoubleStream;

/** The shifted geometric mean: the geometric mean of {@code value + shift}, less the shift. */
public record ShiftedMean(double shift) {
    public static final ShiftedMean SECONDS = new ShiftedMean(1);
    public static final ShiftedMean COUNTS = new ShiftedMean(100);

    /** NaN if there are no values. */
    public double of(DoubleStream values) {
        return fromMeanLog(values.map(this::log).average().orElse(Double.NaN));
    }

    /** Scaled so that zero maps to zero, which makes the mean of zeros exactly zero. */
    double log(double value) {
        return Math.log1p(value / shift);
    }

    double fromMeanLog(double meanLog) {
        return shift * Math.expm1(meanLog);
    }
}
