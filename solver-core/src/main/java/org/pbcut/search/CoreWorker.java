package org.pbcut.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;

/** The core search as a worker. Its share falls while its bound trails the best one. */
final class CoreWorker implements Worker.Resumable {
    private static final double TRAILING_FACTOR = 0.15;

    private final Scope scope;
    private final double share;
    private final PathHash hash;
    private final BooleanSupplier stop;
    private volatile @Nullable CoreSearch search;
    private boolean trailing;

    CoreWorker(Scope scope, double share, PathHash hash, BooleanSupplier stop) {
        this.scope = scope;
        this.share = share;
        this.hash = hash;
        this.stop = stop;
    }

    @Override
    public void run(long work) {
        CoreSearch current = search;
        if (current == null) {
            current = new CoreSearch(scope, hash, new Effort(stop));
            search = current;
        }
        current.run(work);
        trailing = scope.problem()
                        .objective()
                        .leastValue(current.bound())
                        .compareTo(scope.exchange().bound())
                < 0;
    }

    @Override
    public long work() {
        CoreSearch current = search;
        return current == null ? 0 : current.participant.work();
    }

    @Override
    public double share() {
        CoreSearch current = search;
        return current != null && current.isSpent() ? 0 : share * (trailing ? TRAILING_FACTOR : 1);
    }

    @Override
    public void addProgress(Tally tally) {
        CoreSearch current = search;
        if (current != null) {
            current.participant.addProgress(tally);
        }
    }

    @Override
    public void addCounters(Tally tally) {
        CoreSearch current = search;
        if (current != null) {
            current.participant.addCounters("cores", tally);
        }
    }
}
