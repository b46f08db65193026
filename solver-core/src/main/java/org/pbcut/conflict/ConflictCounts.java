package org.pbcut.conflict;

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
}
