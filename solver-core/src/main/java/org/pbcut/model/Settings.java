package org.pbcut.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The immutable options of a solve. */
public final class Settings {
    private static final int MAX_THREADS = 256;
    private static final BigDecimal MIN_TOLERANCE = new BigDecimal("1e-100");

    private static final Set<Technique> NOT_IN_THE_PAPER = Set.of(
            Technique.REASON_SATURATION,
            Technique.RESOLVENT_SATURATION,
            Technique.SHORT_CLAUSES,
            Technique.MINIMIZATION,
            Technique.LITERAL_SKIPPING,
            Technique.CLAUSAL_FALLBACK,
            Technique.LENGTH_FLOOR,
            Technique.BATCHED_WEAKENING,
            Technique.COLUMN_RESOLUTION);

    private final Preset preset;
    private final ConflictAnalysis conflictAnalysis;
    private final AdaptiveRule adaptiveRule;
    private final int tracedConflicts;
    private final boolean comparesReductions;
    private final int maxLearnedLength;
    private final Weakening weakening;
    private final boolean resolvesLpConflicts;
    private final LpAlgorithm lpAlgorithm;
    private final SearchStrategy search;
    private final int threads;
    private final long seed;
    private final Duration timeLimit;
    private final long nodeLimit;
    private final long workLimit;
    private final long memoryBudget;
    private final double gapLimit;
    private final double absoluteGapLimit;
    private final @Nullable BigDecimal cutoff;
    private final Duration stallLimit;
    private final BigDecimal tolerance;
    private final int solutionCount;
    private final boolean duals;
    private final Set<Technique> disabledByName;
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
        workLimit = builder.workLimit;
        memoryBudget = builder.memoryBudget;
        gapLimit = builder.gapLimit;
        absoluteGapLimit = builder.absoluteGapLimit;
        cutoff = builder.cutoff;
        stallLimit = builder.stallLimit;
        tolerance = builder.tolerance;
        solutionCount = builder.solutionCount;
        duals = builder.duals;
        preset = builder.preset;
        adaptiveRule = builder.adaptiveRule;
        tracedConflicts = builder.tracedConflicts;
        comparesReductions = builder.comparesReductions;
        maxLearnedLength = builder.maxLearnedLength;
        disabledByName = builder.disabled;
        Set<Technique> all = new HashSet<>(disabledByName);
        all.addAll(preset == Preset.PAPER ? NOT_IN_THE_PAPER : Set.of());
        disabled = Set.copyOf(all);
    }

    /** Returns the default settings, which limit only the memory. */
    public static Settings defaults() {
        return builder().build();
    }

    /** Starts from the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these settings. */
    public Builder toBuilder() {
        Builder builder = builder();
        builder.maxLearnedLength = maxLearnedLength;
        return builder.preset(preset)
                .adaptiveRule(adaptiveRule)
                .tracedConflicts(tracedConflicts)
                .comparesReductions(comparesReductions)
                .conflictAnalysis(conflictAnalysis)
                .weakening(weakening)
                .resolvesLpConflicts(resolvesLpConflicts)
                .lpAlgorithm(lpAlgorithm)
                .search(search)
                .threads(threads)
                .seed(seed)
                .timeLimit(timeLimit)
                .nodeLimit(nodeLimit)
                .workLimit(workLimit)
                .memoryBudget(memoryBudget)
                .gapLimit(gapLimit)
                .absoluteGapLimit(absoluteGapLimit)
                .cutoff(cutoff)
                .stallLimit(stallLimit)
                .tolerance(tolerance)
                .solutionCount(solutionCount)
                .duals(duals)
                .disabled(disabledByName);
    }

    /** Returns the preset that these settings started from. */
    public Preset preset() {
        return preset;
    }

    /** Returns how {@link ConflictAnalysis#ADAPTIVE} chooses. */
    public AdaptiveRule adaptiveRule() {
        return adaptiveRule;
    }

    /** Returns how many analyses are told to the listener. */
    public int tracedConflicts() {
        return tracedConflicts;
    }

    /** Returns whether each traced conflict is also analysed under every other setting. */
    public boolean comparesReductions() {
        return comparesReductions;
    }

    /** Returns the most terms of a learned row that the tree keeps, unless that is left to the solver. */
    public OptionalInt maxLearnedLength() {
        return maxLearnedLength == 0 ? OptionalInt.empty() : OptionalInt.of(maxLearnedLength);
    }

    /** Returns what is learned from conflicts. */
    public ConflictAnalysis conflictAnalysis() {
        return conflictAnalysis;
    }

    /** Returns whether the result is to have {@link Result#duals}. */
    public boolean duals() {
        return duals;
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

    /** Returns the limit on {@link Progress#work}. */
    public long workLimit() {
        return workLimit;
    }

    /** Returns the bytes that the solve may hold. */
    public long memoryBudget() {
        return memoryBudget;
    }

    /** Returns the {@link Progress#gap} at which to stop. */
    public double gapLimit() {
        return gapLimit;
    }

    /** Returns the distance of objective and bound at which to stop. */
    public double absoluteGapLimit() {
        return absoluteGapLimit;
    }

    /** Returns the worst objective value that is wanted, if not any will do. */
    public Optional<BigDecimal> cutoff() {
        return Optional.ofNullable(cutoff);
    }

    /** Returns the limit on wall time without a better solution. */
    public Duration stallLimit() {
        return stallLimit;
    }

    /** Returns the tolerance of rows with fractional data; see {@link Constraint#allowance}. */
    public BigDecimal tolerance() {
        return tolerance;
    }

    /** Returns how many of the best solutions are wanted. */
    public int solutionCount() {
        return solutionCount;
    }

    /** Returns the techniques that are switched off, by name or by the preset. */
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
        private long workLimit = Long.MAX_VALUE;
        private long memoryBudget = Runtime.getRuntime().maxMemory() / 4 * 3;
        private double gapLimit = 0;
        private double absoluteGapLimit = 0;
        private @Nullable BigDecimal cutoff;
        private Duration stallLimit = ChronoUnit.FOREVER.getDuration();
        private BigDecimal tolerance = new BigDecimal("1e-9");
        private int solutionCount = 1;
        private boolean duals;
        private Set<Technique> disabled = Set.of();

        private Preset preset = Preset.DEFAULT;
        private AdaptiveRule adaptiveRule = AdaptiveRule.SLACK;
        private int tracedConflicts;
        private boolean comparesReductions;
        private int maxLearnedLength;

        private Builder() {}

        /**
         * Sets the preset, and with it {@link #search} and {@link #resolvesLpConflicts}, which later calls may change.
         * The techniques that it switches off stay off beside those of {@link #disabled}.
         */
        public Builder preset(Preset preset) {
            this.preset = Objects.requireNonNull(preset, "preset");
            search = preset == Preset.PAPER ? SearchStrategy.TREE : SearchStrategy.AUTO;
            resolvesLpConflicts = preset != Preset.PAPER;
            return this;
        }

        /** Sets how {@link ConflictAnalysis#ADAPTIVE} chooses. */
        public Builder adaptiveRule(AdaptiveRule adaptiveRule) {
            this.adaptiveRule = Objects.requireNonNull(adaptiveRule, "adaptiveRule");
            return this;
        }

        /**
         * Sets how many of the first analyses go to {@link SolveListener#message} step by step. The search stays the
         * same.
         */
        public Builder tracedConflicts(int tracedConflicts) {
            require(tracedConflicts >= 0, "the number of conflicts to trace must not be negative", tracedConflicts);
            this.tracedConflicts = tracedConflicts;
            return this;
        }

        /** Sets whether each traced conflict is also analysed under every other setting. The search stays the same. */
        public Builder comparesReductions(boolean comparesReductions) {
            this.comparesReductions = comparesReductions;
            return this;
        }

        /** Sets the most terms of a learned row that the tree keeps. */
        public Builder maxLearnedLength(int maxLearnedLength) {
            require(maxLearnedLength >= 1, "the length limit must be at least 1", maxLearnedLength);
            this.maxLearnedLength = maxLearnedLength;
            return this;
        }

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

        /**
         * Sets the limit on {@link Progress#work}. With one thread and one memory budget, a solve then ends in the same state
         * on any machine and under any load.
         */
        public Builder workLimit(long workLimit) {
            require(workLimit >= 0, "the work limit must not be negative", workLimit);
            this.workLimit = workLimit;
            return this;
        }

        /**
         * Sets the bytes that the solve may hold, apart from the model. The default is three quarters of the largest heap.
         * A solve that would pass its budget ends with {@link Status#MEMORY_LIMIT}.
         */
        public Builder memoryBudget(long memoryBudget) {
            require(memoryBudget > 0, "the memory budget must be positive", memoryBudget);
            this.memoryBudget = memoryBudget;
            return this;
        }

        /** Sets the {@link Progress#gap} at which to stop. */
        public Builder gapLimit(double gapLimit) {
            require(gapLimit >= 0 && Double.isFinite(gapLimit), "the gap must be a number of at least 0", gapLimit);
            this.gapLimit = gapLimit;
            return this;
        }

        /** Sets the distance of objective and bound at which to stop, with {@link Status#GAP_LIMIT}. */
        public Builder absoluteGapLimit(double absoluteGapLimit) {
            require(
                    absoluteGapLimit >= 0 && Double.isFinite(absoluteGapLimit),
                    "the absolute gap must be a number of at least 0",
                    absoluteGapLimit);
            this.absoluteGapLimit = absoluteGapLimit;
            return this;
        }

        /**
         * Asks only for solutions whose objective value, constant included, is this or better; null for any. If there
         * is none, the status is {@link Status#CUTOFF}.
         */
        public Builder cutoff(@Nullable BigDecimal cutoff) {
            if (cutoff != null && cutoff.signum() != 0) {
                double size = Math.abs(cutoff.doubleValue());
                require(size > 0 && Double.isFinite(size), "the cutoff must be within the range of a double", cutoff);
            }
            this.cutoff = cutoff != null && cutoff.signum() == 0 ? BigDecimal.ZERO : cutoff;
            return this;
        }

        /** Like {@link #cutoff(BigDecimal)}. */
        public Builder cutoff(long cutoff) {
            return cutoff(BigDecimal.valueOf(cutoff));
        }

        /** Like {@link #cutoff(BigDecimal)}. The value is finite, and taken as the decimal that it prints as. */
        public Builder cutoff(double cutoff) {
            return cutoff(Expression.decimal(cutoff, "cutoff"));
        }

        /**
         * Sets how much wall time may pass after a solution without a better one, before the solve ends with {@link
         * Status#STALL_LIMIT}. It never ends a solve that has no solution.
         */
        public Builder stallLimit(Duration stallLimit) {
            require(!stallLimit.isNegative(), "the stall limit must not be negative", stallLimit);
            this.stallLimit = stallLimit;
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

        /** Like {@link #tolerance(BigDecimal)}. */
        public Builder tolerance(double tolerance) {
            return tolerance(Expression.decimal(tolerance, "tolerance"));
        }

        /** Sets how many of the best solutions are wanted. */
        public Builder solutionCount(int solutionCount) {
            require(solutionCount >= 1, "the number of solutions must be at least 1", solutionCount);
            this.solutionCount = solutionCount;
            return this;
        }

        /** Sets whether the result is to have {@link Result#duals}, which take one more LP. */
        public Builder duals(boolean duals) {
            this.duals = duals;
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
