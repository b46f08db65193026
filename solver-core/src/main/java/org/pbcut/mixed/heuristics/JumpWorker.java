package org.pbcut.mixed.heuristics;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.worker.Completion;
import org.pbcut.mixed.worker.MixedExchange;
import org.pbcut.row.Effort;
import org.pbcut.worker.Footprint;
import org.pbcut.worker.HeuristicWorker;

/**
 * {@link JumpSearch} as a worker, until there is a solution. Its phases take turns at three starts: zero, the bounds that
 * fewer rows object to, and the LP's point.
 */
public final class JumpWorker extends HeuristicWorker {
    private static final long LEAST_PHASE_WORK = 1_000_000;
    private static final long PHASE_WORK_PER_TERM = 200;
    private static final int STARTS = 3;

    private final MixedExchange exchange;
    private final FloatProgram program;
    private @Nullable JumpSearch search;
    private int phases;
    private long phaseEnd;

    public JumpWorker(MixedExchange exchange, BooleanSupplier stop) {
        super("local", new Effort(stop));
        this.exchange = exchange;
        program = exchange.program;
    }

    @Override
    public void run(long work) {
        if (search == null) {
            exchange.hold(Footprint.LOCAL_SEARCH);
            search = new JumpSearch(program, exchange.context.settings().seed(), effort);
        }
        if (effort.work() >= phaseEnd) {
            search.startFrom(start());
            // Every second turn of the starts is twice as long, every fourth four times, and so on.
            phaseEnd = effort.work()
                    + Integer.lowestOneBit(phases++ / STARTS + 1)
                            * (LEAST_PHASE_WORK + PHASE_WORK_PER_TERM * program.nonZeros);
        }
        double[] point = search.search(work);
        if (point != null) {
            boolean taken = new Completion(exchange, effort).offer(point, "local search");
            effort.count("local.solutions", taken ? 1 : 0);
            phaseEnd = 0;
        }
    }

    private IntToDoubleFunction start() {
        double[] guide = phases == 0 ? exchange.guide() : phases % STARTS == 2 ? exchange.hints.lpPoint() : null;
        if (guide != null) {
            return column -> guide[column];
        }
        return phases % STARTS == 1
                ? column -> program.isInteger(column) ? program.safestValue(column) : 0
                : column -> 0;
    }

    @Override
    public boolean isIdle() {
        return exchange.hasLimit();
    }
}
