package org.pbcut.cli.solving;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.output.Text;
import org.pbcut.model.AdaptiveRule;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Preset;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.model.Weakening;
import picocli.CommandLine.Option;

/** The flags that become {@link Settings}. */
public final class SolverOptions {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final int MEBIBYTE = 1 << 20;
    private static final Settings DEFAULTS = Settings.defaults();

    private enum LpConflicts {
        LINEAR,
        CLAUSAL
    }

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "default, or paper: the tree alone, and conflict analysis as the paper has it.")
    public Preset preset = DEFAULTS.preset();

    @Option(
            names = "--conflict",
            paramLabel = "KIND",
            completionCandidates = ConflictNames.class,
            description = "What is learned from conflicts: ${COMPLETION-CANDIDATES}. The default is mir.")
    public ConflictAnalysis conflict = DEFAULTS.conflictAnalysis();

    @Option(
            names = "--adaptive-rule",
            paramLabel = "RULE",
            description = "The resolvent that adaptive analysis prefers: by slack (default), length or coefficients.")
    private AdaptiveRule adaptiveRule = DEFAULTS.adaptiveRule();

    @Option(names = "--trace-conflicts", paramLabel = "N", description = "Log the first N analyses step by step.")
    private int tracedConflicts = DEFAULTS.tracedConflicts();

    @Option(
            names = "--trace-reductions",
            description = "Also show what every other setting would learn from each traced conflict.")
    private boolean comparesReductions;

    @Option(
            names = "--max-length",
            paramLabel = "N",
            description = "The most terms of a learned row that the tree keeps (default: by the model's size).")
    private @Nullable Integer maxLength;

    @Option(
            names = "--weakening",
            paramLabel = "HOW",
            description = "Weaken a reason's literals all at once (all, the default), or one by one:"
                    + " free ones first (iterative), or by coefficient (rising, falling).")
    private Weakening weakening = DEFAULTS.weakening();

    @Option(
            names = "--lp-conflicts",
            paramLabel = "KIND",
            description = "The resolution that a conflict of the LP starts: linear (default) or clausal.")
    private @Nullable LpConflicts lpConflicts;

    @Option(names = "--lp", paramLabel = "ENGINE", description = "The LP engine: dual (default) or ojalgo.")
    private LpAlgorithm lp = DEFAULTS.lpAlgorithm();

    @Option(names = "--search", paramLabel = "MODE", description = "The search: auto (default), tree or cdcl.")
    @Nullable
    public SearchStrategy search;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads (default 1).")
    public int threads = DEFAULTS.threads();

    @Option(names = "--seed", paramLabel = "N", description = "0 (default) keeps the file's order; others permute it.")
    public long seed = DEFAULTS.seed();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this time, reading included.")
    public double timeLimit = Double.POSITIVE_INFINITY;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop after this many nodes.")
    private long nodeLimit = DEFAULTS.nodeLimit();

    @Option(
            names = "--work-limit",
            paramLabel = "W",
            description = "Stop after this much counted work, such as 2e9: at the same point on any machine.")
    public double workLimit = Double.POSITIVE_INFINITY;

    @Option(
            names = "--memory-budget",
            paramLabel = "MIB",
            description = "Stop before the solver holds more than this (default: three quarters of the Java heap).")
    private double memoryBudget = (double) DEFAULTS.memoryBudget() / MEBIBYTE;

    @Option(names = "--gap", paramLabel = "G", description = "Stop at this relative gap, such as 0.01 (default 0).")
    public double gap = DEFAULTS.gapLimit();

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "How far a row with fractions or a continuous column may be missed (default 1e-9).")
    private BigDecimal tolerance = DEFAULTS.tolerance();

    @Option(
            names = "--disable",
            paramLabel = "TECHNIQUE",
            split = ",",
            description = "Switch techniques off, such as cuts,symmetry. A wrong name lists them all.")
    public List<String> disabled = new ArrayList<>();

    /** Throws {@link UserError} for a value out of range. */
    public Settings.Builder toBuilder() {
        if (!(timeLimit >= 0)) {
            throw new UserError("the time limit must be a number of at least 0, but is " + timeLimit);
        }
        if (!(workLimit >= 0)) {
            throw new UserError("the work limit must be a number of at least 0, but is " + workLimit);
        }
        if (!(memoryBudget > 0)) {
            throw new UserError("the memory budget must be a positive number of MiB, but is " + memoryBudget);
        }
        if (comparesReductions && tracedConflicts == 0) {
            throw new UserError("--trace-reductions adds to the trace of --trace-conflicts N; give both");
        }
        Set<Technique> techniques = EnumSet.noneOf(Technique.class);
        for (String name : disabled) {
            techniques.add(technique(name));
        }
        try {
            Settings.Builder builder = Settings.builder().preset(preset);
            if (search != null) {
                builder.search(search);
            }
            if (lpConflicts != null) {
                builder.resolvesLpConflicts(lpConflicts == LpConflicts.LINEAR);
            }
            if (maxLength != null) {
                builder.maxLearnedLength(maxLength);
            }
            return builder.adaptiveRule(adaptiveRule)
                    .comparesReductions(comparesReductions)
                    .tracedConflicts(tracedConflicts)
                    .conflictAnalysis(conflict)
                    .weakening(weakening)
                    .lpAlgorithm(lp)
                    .threads(threads)
                    .seed(seed)
                    .timeLimit(Duration.ofNanos((long) (timeLimit * NANOS_PER_SECOND)))
                    .nodeLimit(nodeLimit)
                    .workLimit((long) workLimit)
                    .memoryBudget((long) (memoryBudget * MEBIBYTE))
                    .gapLimit(gap)
                    .tolerance(tolerance)
                    .disabled(techniques);
        } catch (IllegalArgumentException e) {
            throw new UserError(String.valueOf(e.getMessage()), e);
        }
    }

    private static Technique technique(String name) {
        List<String> names = new ArrayList<>();
        for (Technique technique : Technique.values()) {
            if (Text.of(technique).equalsIgnoreCase(name)) {
                return technique;
            }
            names.add(Text.of(technique));
        }
        throw new UserError("--disable knows no technique '" + name + "'; choose from " + String.join(", ", names));
    }
}
