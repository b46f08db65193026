package org.pbcut.conflict;

import java.util.Locale;
import java.util.OptionalDouble;
import org.pbcut.model.ConflictStatistics;

/** The running counts behind {@link ConflictStatistics}. */
public final class ConflictCounts implements ConflictStatistics {
    private static final double NANOS_PER_SECOND = 1e9;

    long analyzed;
    long learned;
    long nonClausal;
    long totalLength;
    long weakenable;
    long weakened;
    long shortened;
    long tooLong;
    long nanos;

    /** The reductions that weakened only as far as needed, and the sum of the shares that they weakened. */
    long measured;

    double neededShares;

    private long propagated;

    public void add(ConflictCounts other) {
        analyzed += other.analyzed;
        learned += other.learned;
        nonClausal += other.nonClausal;
        totalLength += other.totalLength;
        weakenable += other.weakenable;
        weakened += other.weakened;
        shortened += other.shortened;
        tooLong += other.tooLong;
        nanos += other.nanos;
        measured += other.measured;
        neededShares += other.neededShares;
        propagated += other.propagated;
    }

    void setPropagated(long rows) {
        propagated = rows;
    }

    @Override
    public long analyzed() {
        return analyzed;
    }

    @Override
    public long learned() {
        return learned;
    }

    @Override
    public long nonClausal() {
        return nonClausal;
    }

    @Override
    public long propagated() {
        return propagated;
    }

    @Override
    public double meanLength() {
        return learned == 0 ? 0 : (double) totalLength / learned;
    }

    @Override
    public long weakenable() {
        return weakenable;
    }

    @Override
    public long weakened() {
        return weakened;
    }

    @Override
    public OptionalDouble neededWeakening() {
        return measured == 0 ? OptionalDouble.empty() : OptionalDouble.of(neededShares / (double) measured);
    }

    @Override
    public long shortened() {
        return shortened;
    }

    @Override
    public long tooLong() {
        return tooLong;
    }

    @Override
    public double seconds() {
        return nanos / NANOS_PER_SECOND;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d conflicts analysed in %.2f s, %d rows learned of mean length %.1f, %d not clauses, %d propagated",
                analyzed,
                seconds(),
                learned,
                meanLength(),
                nonClausal,
                propagated);
    }
}
