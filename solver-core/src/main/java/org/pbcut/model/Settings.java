package org.pbcut.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Set;

/** The immutable options of a solve. */
public final class Settings {
    private static final int MAX_THREADS = 256;
    private static final BigDecimal MIN_TOLERANCE = new BigDecimal("1e-100");

    private final ConflictAnalysis conflictAnalysis;
    private final Weakening weakening;
    private final boolean resolvesLpConflicts;
    private final LpAlgorithm lpAlgorithm;
    private final SearchStrategy search;
    private final int threads;
    private final long seed;
    private final Duration timeLimit;
    private final long nodeLimit;
    private final double gapLimit;
    private final BigDecimal tolerance;
    private final int solutionCount;
    private final Set<Technique> disabled;

    private Settings(Builder builder) {
        conflictAnalysis = builder.conflictAnalysis;
        weakening = builder.weakening;
        resolvesLpConflicts = builder.resolvesLpConflicts;
        lpAlgorithm = builder.lpAlgorithm;
        search = builder.search;
        threads = builder.threads;
        seed = builder.seed;
        timeLimit = builder.timeLimit;
        nodeLimit = builder.nodeLimit;
        gapLimit = builder.gapLimit;
        tolerance = builder.tolerance;
        solutionCount = builder.solutionCount;
        disabled = builder.disabled;
    }

    /** Returns the default settings, which set no limit. */
    public static Settings defaults() {
        return builder().build();
    }

    /** Starts from the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these settings. */
    public Builder toBuilder() {
        return builder()
                .conflictAnalysis(conflictAnalysis)
                .weakening(weakening)
                .resolvesLpConflicts(resolvesLpConflicts)
                .lpAlgorithm(lpAlgorithm)
                .search(search)
                .threads(threads)
                .seed(seed)
                .timeLimit(timeLimit)
                .nodeLimit(nodeLimit)
                .gapLimit(gapLimit)
                .tolerance(tolerance)
                .solutionCount(solutionCount)
                .disabled(disabled);
    }

    /** Returns what is learned from conflicts. */
    public ConflictAnalysis conflictAnalysis() {
        return conflictAnalysis;
    }

    /** Returns how reasons are weakened. */
    public Weakening weakening() {
        return weakening;
    }

    /** Returns whether a conflict of the LP starts linear resolution, rather than clausal. */
    public boolean resolvesLpConflicts() {
        return resolvesLpConflicts;
    }

    /** Returns what solves the LP relaxations. */
    public LpAlgorithm lpAlgorithm() {
        return lpAlgorithm;
    }

    /** Returns the search strategy. */
    public SearchStrategy search() {
        return search;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    /** Returns the seed; any but 0 permutes rows and columns. */
    public long seed() {
        return seed;
    }

    /** Returns the limit on wall time. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns the limit on {@link Progress#nodes}. */
    public long nodeLimit() {
        return nodeLimit;
    }

    /** Returns the {@link Progress#gap} at which to stop. */
    public double gapLimit() {
        return gapLimit;
    }

    /** Returns the tolerance of rows with fractional data; see {@link Constraint#allowance}. */
    public BigDecimal tolerance() {
        return tolerance;
    }

    /** Returns how many of the best solutions are wanted. */
    public int solutionCount() {
        return solutionCount;
    }

    /** Returns the techniques that are switched off. */
    public Set<Technique> disabled() {
        return disabled;
    }

    /** Collects settings. A value out of range fails at once with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private ConflictAnalysis conflictAnalysis = ConflictAnalysis.MIR;
        private Weakening weakening = Weakening.ALL;
        private boolean resolvesLpConflicts = true;
        private LpAlgorithm lpAlgorithm = LpAlgorithm.DUAL;
        private SearchStrategy search = SearchStrategy.AUTO;
        private int threads = 1;
        private long seed = 0;
        private Duration timeLimit = ChronoUnit.FOREVER.getDuration();
        private long nodeLimit = Long.MAX_VALUE;
        private double gapLimit = 0;
        private BigDecimal tolerance = new BigDecimal("1e-9");
        private int solutionCount = 1;
        private Set<Technique> disabled = Set.of();

        private Builder() {}

        /** Sets what is learned from conflicts. */
        public Builder conflictAnalysis(ConflictAnalysis conflictAnalysis) {
            this.conflictAnalysis = Objects.requireNonNull(conflictAnalysis, "conflictAnalysis");
            return this;
        }

        /** Sets how reasons are weakened. */
        public Builder weakening(Weakening weakening) {
            this.weakening = Objects.requireNonNull(weakening, "weakening");
            return this;
        }

        /** Sets whether a conflict of the LP starts linear resolution, rather than clausal. */
        public Builder resolvesLpConflicts(boolean resolvesLpConflicts) {
            this.resolvesLpConflicts = resolvesLpConflicts;
            return this;
        }

        /** Sets what solves the LP relaxations. */
        public Builder lpAlgorithm(LpAlgorithm lpAlgorithm) {
            this.lpAlgorithm = Objects.requireNonNull(lpAlgorithm, "lpAlgorithm");
            return this;
        }

        /** Sets the search strategy. */
        public Builder search(SearchStrategy search) {
            this.search = Objects.requireNonNull(search, "search");
            return this;
        }

        /** Sets the number of threads. */
        public Builder threads(int threads) {
            require(
                    threads >= 1 && threads <= MAX_THREADS,
                    "the number of threads must be in 1.." + MAX_THREADS,
                    threads);
            this.threads = threads;
            return this;
        }

        /** Sets the seed; any but 0 permutes rows and columns. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets the limit on wall time. */
        public Builder timeLimit(Duration timeLimit) {
            require(!timeLimit.isNegative(), "the time limit must not be negative", timeLimit);
            this.timeLimit = timeLimit;
            return this;
        }

        /** Sets the limit on {@link Progress#nodes}. */
        public Builder nodeLimit(long nodeLimit) {
            require(nodeLimit >= 0, "the node limit must not be negative", nodeLimit);
            this.nodeLimit = nodeLimit;
            return this;
        }

        /** Sets the {@link Progress#gap} at which to stop. */
        public Builder gapLimit(double gapLimit) {
            require(gapLimit >= 0 && Double.isFinite(gapLimit), "the gap must be a number of at least 0", gapLimit);
            this.gapLimit = gapLimit;
            return this;
        }

        /** Sets the tolerance of rows with fractional data; see {@link Constraint#allowance}. */
        public Builder tolerance(BigDecimal tolerance) {
            require(
                    tolerance.signum() == 0
                            || (tolerance.compareTo(MIN_TOLERANCE) >= 0 && tolerance.compareTo(BigDecimal.ONE) < 0),
                    "the tolerance must be 0, or at least 1e-100 and below 1",
                    tolerance);
            this.tolerance = tolerance.stripTrailingZeros();
            return this;
        }

        /** Sets how many of the best solutions are wanted. */
        public Builder solutionCount(int solutionCount) {
            require(solutionCount >= 1, "the number of solutions must be at least 1", solutionCount);
            this.solutionCount = solutionCount;
            return this;
        }

        /** Sets the techniques that are switched off. */
        public Builder disabled(Set<Technique> disabled) {
            this.disabled = Set.copyOf(disabled);
            return this;
        }

        /** Returns the settings so far. */
        public Settings build() {
            return new Settings(this);
        }

        private static void require(boolean holds, String rule, Object value) {
            if (!holds) {
                throw new IllegalArgumentException(rule + ", but is " + value);
            }
        }
    }
}
