package org.pbcut.knapsack;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.worker.MemoryBudget;
import org.pbcut.worker.Statistics;
import org.pbcut.worker.Worker;
import org.pbcut.worker.ZeroOneExchange;

/**
 * Dynamic programming as a worker, for a problem that is one row or a few equations. It knows nothing of lazy rows and
 * sees a wide row as its relaxation, so its optimum is always a bound, and mostly the answer.
 */
public final class KnapsackWorker implements Worker {
    /** More equations than half of this do not add up within a {@code long}. */
    private static final int MAX_ROWS = 60;

    /** It gives up at the memory budget over this, and leaves the rest to the searches. */
    private static final int BUDGET_DIVISOR = 5;

    private final ZeroOneExchange exchange;
    private final Effort effort;
    private @Nullable DynamicProgram program;
    private boolean ended;
    private long held;

    public KnapsackWorker(ZeroOneExchange exchange, BooleanSupplier stop) {
        this.exchange = exchange;
        effort = new Effort(stop);
    }

    /** Whether a problem has few enough rows for it to be worth a look. */
    public static boolean maySuit(Problem problem) {
        int rows = problem.rows().size() + problem.wideRows().size();
        return rows == 1 || (rows > 0 && rows % 2 == 0 && rows <= MAX_ROWS);
    }

    @Override
    public void run(long work) {
        long end = effort.work() + work;
        program = program == null ? choose() : program;
        DynamicProgram running = program;
        if (running == null) {
            ended = true;
            return;
        }
        Objective objective = exchange.problem().objective();
        BigInteger limit = exchange.limit();
        long limitSteps = limit == null ? objective.mostSteps() : objective.stepsWithin(limit);
        MemoryBudget memory = exchange.context.memory();
        boolean complete;
        do {
            complete = !running.advance(limitSteps);
            ended = complete
                    || running.isFull()
                    || running.bytes() > memory.bytes() / BUDGET_DIVISOR
                    || memory.isTight();
        } while (!ended && effort.work() < end);
        program = ended ? null : running;
        long change = (ended ? 0 : running.bytes()) - held;
        held += change;
        exchange.hold(change);
        boolean[] point = running.takePoint();
        if (point != null) {
            exchange.offer(point, "knapsack");
            effort.charge(10L * point.length);
        }
        if (complete) {
            effort.count("knapsack.completed", 1);
            exchange.raiseBoundInSteps(running.bound());
        }
    }

    private @Nullable DynamicProgram choose() {
        List<Row> rows = exchange.problem().relaxedRows();
        if (rows.size() > 1) {
            return MeetInTheMiddle.of(exchange.problem(), rows, effort);
        }
        return rows.get(0).isContradiction() ? null : new ExpandingCore(exchange.problem(), rows.get(0), effort);
    }

    @Override
    public long work() {
        return effort.work();
    }

    @Override
    public boolean isIdle() {
        return ended;
    }

    @Override
    public void addCounters(Statistics statistics) {
        statistics.count(effort.counters());
        statistics.count("knapsack.work", effort.work());
    }
}
