package org.pbcut.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Progress;

/** The state of a solve, frozen. */
class Snapshot implements Progress {
    final Tally tally;
    private final @Nullable BigDecimal objective;
    private final @Nullable BigDecimal bound;
    private final double seconds;

    Snapshot(@Nullable BigDecimal objective, @Nullable BigDecimal bound, Tally tally, double seconds) {
        this.objective = objective;
        this.bound = bound;
        this.tally = tally;
        this.seconds = seconds;
    }

    static double gap(@Nullable BigDecimal objective, @Nullable BigDecimal bound) {
        if (objective == null || bound == null) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal distance = objective.subtract(bound).abs();
        return distance.signum() == 0
                ? 0
                : distance.divide(objective.abs().max(bound.abs()), MathContext.DECIMAL64)
                        .doubleValue();
    }

    @Override
    public Optional<BigDecimal> objective() {
        return Optional.ofNullable(objective);
    }

    @Override
    public Optional<BigDecimal> bound() {
        return Optional.ofNullable(bound);
    }

    @Override
    public double gap() {
        return gap(objective, bound);
    }

    @Override
    public long nodes() {
        return tally.nodes;
    }

    @Override
    public long lpIterations() {
        return tally.lpIterations;
    }

    @Override
    public int cuts() {
        return tally.cuts;
    }

    @Override
    public ConflictStatistics conflicts() {
        return tally.conflicts;
    }

    @Override
    public double seconds() {
        return seconds;
    }
}
