package org.pbcut.branching;

import org.pbcut.row.Literals;

/**
 * What making each literal true has done so far: to the LP bound, to propagation, and how often it failed. The trees of
 * all threads record here. They read without the lock, since a stale mean only steers.
 */
public final class Pseudocosts {
    private static final double MIN_DISTANCE = 1e-4;
    private static final double NO_GAIN = 1e-7;
    /** The samples that the degeneracy is a mean of: at first a few presumed ones, and later the most recent. */
    private static final int PRESUMED_SAMPLES = 8;

    private static final int MOST_SAMPLES = 100;
    private static final double FIRST_DEGENERACY = 0.1;

    private final Means gains;
    private final Means inferences;
    private final Means failures;
    private double degeneracy = FIRST_DEGENERACY;
    private int degeneracySamples = PRESUMED_SAMPLES;

    public Pseudocosts(int variableCount) {
        gains = new Means(2 * variableCount);
        inferences = new Means(2 * variableCount);
        failures = new Means(2 * variableCount);
    }

    /** Records that the bound rose by a gain when a literal moved a distance to 1. */
    public synchronized void recordGain(int literal, double distance, double gain) {
        gains.record(literal, Math.max(0, gain) / Math.max(distance, MIN_DISTANCE));
        failures.record(literal, 0);
        degeneracySamples = Math.min(MOST_SAMPLES, degeneracySamples + 1);
        degeneracy += ((gain > NO_GAIN ? 0 : 1) - degeneracy) / degeneracySamples;
    }

    public synchronized void recordFailure(int literal) {
        failures.record(literal, 1);
    }

    public synchronized void recordInferences(int literal, int count) {
        inferences.record(literal, count);
    }

    /** Takes over what is known of a literal in an earlier problem, as one sample. */
    public void inherit(int literal, Pseudocosts earlier, int earlierLiteral, double gainScale) {
        if (earlier.gains.counts[earlierLiteral] > 0) {
            gains.record(literal, gainScale * earlier.gains.of(earlierLiteral));
        }
    }

    /** The expected gain of making a literal true at a point. */
    public double expectedGain(int literal, double[] point) {
        return gains.of(literal) * (1 - Literals.value(literal, point));
    }

    public double inferences(int literal) {
        return inferences.of(literal);
    }

    /** The fewest samples of gain in either direction. */
    int samples(int variable) {
        return Math.min(gains.counts[Literals.positive(variable)], gains.counts[Literals.negative(variable)]);
    }

    /** The share of recent branchings that left the bound where it was. */
    public double degeneracy() {
        return degeneracy;
    }

    /** The product of two gains, as a multiple of the mean's square. */
    double relativeGain(double down, double up) {
        return gains.relativeProduct(down, up);
    }

    double relativeInferences(int variable) {
        return inferences.relativeProduct(variable);
    }

    double relativeFailures(int variable) {
        return failures.relativeProduct(variable);
    }

    /** A running mean for each literal. One without samples has the mean of all. */
    private static final class Means {
        /** A factor counts as at least this share of the mean, so that a zero does not hide the other. */
        private static final double FLOOR = 1e-4;

        private final double[] means;
        private final int[] counts;
        private double overall;
        private long overallCount;

        Means(int literalCount) {
            means = new double[literalCount];
            counts = new int[literalCount];
        }

        void record(int literal, double sample) {
            counts[literal] += counts[literal] < Integer.MAX_VALUE ? 1 : 0;
            means[literal] += (sample - means[literal]) / counts[literal];
            overall += (sample - overall) / (double) ++overallCount;
        }

        double of(int literal) {
            return counts[literal] == 0 ? overall : means[literal];
        }

        double relativeProduct(int variable) {
            return relativeProduct(of(Literals.negative(variable)), of(Literals.positive(variable)));
        }

        double relativeProduct(double down, double up) {
            return overall < NO_GAIN ? 0 : Math.max(down / overall, FLOOR) * Math.max(up / overall, FLOOR);
        }
    }
}
