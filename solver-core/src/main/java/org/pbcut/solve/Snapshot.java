package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Progress;
import org.pbcut.worker.Statistics;

/** The state of a solve, frozen. */
class Snapshot implements Progress {
    private static final int SHOWN_DIGITS = 40;
    private static final int PERCENT = 100;

    final Statistics statistics;
    private final @Nullable BigDecimal objective;
    private final @Nullable BigDecimal bound;
    private final long nodes;
    private final long work;
    private final double seconds;

    Snapshot(
            @Nullable BigDecimal objective,
            @Nullable BigDecimal bound,
            Statistics statistics,
            long nodes,
            long work,
            double seconds) {
        this.work = work;
        this.nodes = nodes;
        this.objective = objective;
        this.bound = bound;
        this.statistics = statistics;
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
        return nodes;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public long lpIterations() {
        return statistics.lpIterations();
    }

    @Override
    public int cuts() {
        return statistics.cuts();
    }

    @Override
    public ConflictStatistics conflicts() {
        return statistics.conflicts();
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return (objective == null ? "no solution" : "objective " + text(objective))
                + (bound == null ? "" : ", bound " + text(bound))
                + (Double.isFinite(gap()) ? String.format(Locale.ROOT, ", gap %.2f%%", PERCENT * gap()) : "")
                + String.format(
                        Locale.ROOT,
                        ", nodes %d, LP iterations %d, work %d, %.2f s",
                        nodes,
                        lpIterations(),
                        work,
                        seconds);
    }

    static String text(BigDecimal value) {
        BigDecimal shown = value.round(new MathContext(SHOWN_DIGITS)).stripTrailingZeros();
        return (shown.compareTo(value) == 0 ? "" : "~")
                + (Math.abs(shown.scale()) <= SHOWN_DIGITS ? shown.toPlainString() : shown.toString());
    }
}
