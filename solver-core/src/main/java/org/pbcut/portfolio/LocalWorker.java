package org.pbcut.portfolio;

import java.math.BigInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.heuristics.local.LocalSearch;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.row.Effort;
import org.pbcut.worker.Footprint;
import org.pbcut.worker.HeuristicWorker;
import org.pbcut.worker.ZeroOneExchange;

/** Local search as a worker. It starts again from the user's hint, the first LP point and others' incumbents. */
final class LocalWorker extends HeuristicWorker {
    private final ZeroOneExchange exchange;
    private final long seed;
    private final HeuristicShare share;
    private @Nullable LocalSearch search;
    private @Nullable BigInteger limit;
    private boolean triedLpPoint;

    LocalWorker(ZeroOneExchange exchange, long seed, HeuristicShare share, BooleanSupplier stop) {
        super("local", new Effort(stop));
        this.exchange = exchange;
        this.seed = seed;
        this.share = share;
    }

    @Override
    public void run(long work) {
        long before = effort.work();
        if (search == null) {
            exchange.hold(Footprint.LOCAL_SEARCH);
            search = new LocalSearch(exchange.problem(), seed, effort);
            restartFrom(search, exchange.startHint());
        }
        double[] lpPoint = exchange.hints.lpPoint();
        if (takeLimit(search)) {
            restartFrom(search, exchange.incumbent());
        } else if (lpPoint != null && !triedLpPoint) {
            triedLpPoint = true;
            search.restartFrom(Fractionals.round(lpPoint));
        }
        boolean[] point = search.search(work);
        if (point != null) {
            exchange.offer(point, "local search");
            effort.charge(2 * exchange.problem().nonZeros());
        }
        share.book(effort.work() - before, point != null && takeLimit(search));
    }

    private static void restartFrom(LocalSearch search, boolean @Nullable [] point) {
        if (point != null) {
            search.restartFrom(point);
        }
    }

    private boolean takeLimit(LocalSearch target) {
        BigInteger latest = exchange.limit();
        if (latest == null || latest.equals(limit)) {
            return false;
        }
        limit = latest;
        target.setLimit(latest);
        return true;
    }
}
