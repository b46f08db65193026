package org.pbcut.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.pbcut.heuristics.Neighbourhood;
import org.pbcut.row.Effort;
import org.pbcut.tuning.ProblemKind;
import org.pbcut.tuning.Tuning;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.Footprint;
import org.pbcut.worker.HeuristicWorker;

/**
 * Adaptive large-neighbourhood search. Each turn solves one neighbourhood with a small run of its own. A kind grows
 * when it was solved within the budget and shrinks when it was not, and the kinds that succeed are picked more often.
 */
final class NeighbourhoodWorker extends HeuristicWorker {
    private static final long MIN_BUDGET = 5_000_000;

    private final Exchange exchange;
    private final Neighbourhoods neighbourhoods;
    private final HeuristicShare share;
    private final List<NeighbourhoodRecord> records = new ArrayList<>();

    NeighbourhoodWorker(Exchange exchange, Neighbourhoods neighbourhoods, Effort effort) {
        super("neighbourhoods", effort);
        this.exchange = exchange;
        this.neighbourhoods = neighbourhoods;
        share = new HeuristicShare(
                Tuning.NEIGHBOURHOOD_SHARE.of(exchange.kind),
                Tuning.NEIGHBOURHOOD_FLOOR.of(exchange.kind),
                Tuning.NEIGHBOURHOOD_PATIENCE.of(exchange.kind));
        for (Neighbourhood kind : Neighbourhood.values()) {
            records.add(new NeighbourhoodRecord(kind));
        }
    }

    /** Its claim on the work. */
    double share() {
        return Math.min(share.value(), neighbourhoods.mostShare());
    }

    @Override
    public void run(long work) {
        long before = effort.work();
        if (before == 0) {
            exchange.hold(exchange.kind == ProblemKind.MIXED ? Footprint.REWRITING : Footprint.PRESOLVE);
        }
        boolean hasIncumbent = neighbourhoods.hasIncumbent();
        boolean hasLpPoint = exchange.hints.lpPoint() != null;
        NeighbourhoodRecord record = NeighbourhoodRecord.best(
                records, kind -> (hasIncumbent || !kind.needsIncumbent()) && (hasLpPoint || !kind.needsLpPoint()));
        Neighbourhoods.Outcome outcome = neighbourhoods.search(record.kind, record.freeShare(), this::budget);
        effort.count("neighbourhoods.searched", 1);
        record.book(outcome.solved(), outcome.improved());
        share.book(effort.work() - before, outcome.improved());
    }

    private long budget(long nonZeros) {
        return Math.max(
                effort.work() / Tuning.NEIGHBOURHOOD_WORK_DIVISOR.countOf(exchange.kind),
                MIN_BUDGET + Tuning.NEIGHBOURHOOD_WORK_PER_NON_ZERO.countOf(exchange.kind) * nonZeros);
    }
}
