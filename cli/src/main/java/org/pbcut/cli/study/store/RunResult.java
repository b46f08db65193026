package org.pbcut.cli.study.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one run ended, as stored.
 *
 * @param status the solver's status, or {@link #CRASH}, {@link #OVERRUN} or {@link #BAD_INPUT}
 * @param detail why the run failed; empty if it did not
 * @param wallSeconds the life of the process, start-up included
 * @param build a checksum of the solver's jar
 * @param origin null in the runs of versions that did not record it
 * @param output null if the run failed
 * @param proof null unless the run wrote one
 */
public record RunResult(
        String instance,
        int seed,
        String setting,
        String status,
        String detail,
        double wallSeconds,
        String build,
        @Nullable Origin origin,
        @Nullable SolverOutput output,
        @Nullable ProofCheck proof) {
    /** The process died or printed no result. */
    public static final String CRASH = "crash";
    /** The process outlived its time limit and was killed. */
    public static final String OVERRUN = "overrun";
    /** The solver refused the model. */
    public static final String BAD_INPUT = "bad-input";

    public RunResult {
        Objects.requireNonNull(instance, "instance");
        Objects.requireNonNull(setting, "setting");
        Objects.requireNonNull(status, "status");
        Objects.requireNonNull(detail, "detail");
        Objects.requireNonNull(build, "build");
    }

    /** A run whose proof, if any, is yet to be checked. */
    public RunResult(
            String instance,
            int seed,
            String setting,
            String status,
            String detail,
            double wallSeconds,
            String build,
            @Nullable Origin origin,
            @Nullable SolverOutput output) {
        this(instance, seed, setting, status, detail, wallSeconds, build, origin, output, null);
    }

    public RunResult withProof(ProofCheck check) {
        return new RunResult(instance, seed, setting, status, detail, wallSeconds, build, origin, output, check);
    }

    public boolean failed() {
        return output == null;
    }

    public boolean solved() {
        return output != null && (output.optimal() || output.infeasible() || output.unbounded());
    }
}
