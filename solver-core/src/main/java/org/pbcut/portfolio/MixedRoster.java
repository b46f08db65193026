package org.pbcut.portfolio;

import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbcut.heuristics.Neighbourhood;
import org.pbcut.mixed.heuristics.JumpWorker;
import org.pbcut.mixed.heuristics.MixedFixing;
import org.pbcut.mixed.search.MixedCdcl;
import org.pbcut.mixed.search.MixedSpace;
import org.pbcut.mixed.worker.MixedExchange;
import org.pbcut.model.Technique;
import org.pbcut.row.Effort;
import org.pbcut.tree.SearchSpace;
import org.pbcut.worker.Exchange;

/** The workers on a mixed program. All but the tree wait until that has had a head start, which is short for local search. */
public final class MixedRoster implements Roster {
    /** A part is searched only briefly, so it goes without what pays late. */
    public static final Set<Technique> OFF_IN_PARTS = Set.of(
            Technique.NEIGHBOURHOODS,
            Technique.RESTARTS,
            Technique.FEASIBILITY_JUMP,
            Technique.FEASIBILITY_PUMP,
            Technique.PROBING,
            Technique.CUTS);

    private static final double CDCL_FLOOR = 0.03;

    /** At this work for each conflict, conflict-driven search is worth half of what it can be. */
    private static final double FAIR_CONFLICT_WORK = 5e4;

    /** Its share for solutions fades with this power of its work in vain, in units of this part of the tree's work. */
    private static final int CDCL_FADING = 4;

    private static final double CDCL_PATIENCE = 0.05;
    private static final double CDCL_WITHOUT_SOLUTION = 0.3;
    private static final double JUMP_FLOOR = 0.05;
    private static final double JUMP_PATIENCE = 1e7;
    private static final double JUMP_PATIENCE_PER_NON_ZERO = 300;
    private static final long HEAD_START = 3_000_000;
    private static final long HEAD_START_PER_NON_ZERO = 200;

    private final MixedExchange exchange;
    private final PartSearch parts;

    public MixedRoster(MixedExchange exchange, PartSearch parts) {
        this.exchange = exchange;
        this.parts = parts;
    }

    @Override
    public Exchange exchange() {
        return exchange;
    }

    @Override
    public SearchSpace newSpace(boolean firstTree, Effort effort) {
        return new MixedSpace(exchange, firstTree, effort);
    }

    private boolean isEarly() {
        return exchange.hints.treeWork() < HEAD_START + HEAD_START_PER_NON_ZERO * exchange.program.nonZeros;
    }

    @Override
    public void addConflictDrivenAlone(Portfolio portfolio) {
        portfolio.add(new MixedCdcl(exchange, true, portfolio.takeHash(), portfolio.stop), () -> 1);
    }

    @Override
    public void addConflictDriven(Portfolio portfolio) {
        MixedCdcl worker = new MixedCdcl(exchange, false, portfolio.takeHash(), portfolio.stop);
        portfolio.add(worker, () -> isEarly() ? 0 : shareOf(worker));
    }

    /**
     * Conflict-driven search gets more where its conflicts are cheap and the LP has closed little of the gap, and for as long
     * as its solutions keep coming.
     */
    private double shareOf(MixedCdcl worker) {
        double worth = FAIR_CONFLICT_WORK / (FAIR_CONFLICT_WORK + worker.workPerConflict());
        if (!exchange.hasLimit()) {
            return Math.max(CDCL_WITHOUT_SOLUTION, worth);
        }
        double gapLeft = (exchange.limit() - exchange.bound()) / (exchange.limit() - worker.boundWithoutLp());
        double need = gapLeft >= 0 ? Math.min(1, gapLeft) : 0;
        double patience = CDCL_PATIENCE * (double) exchange.hints.treeWork();
        double fading = patience / (patience + (double) worker.workInVain());
        return Math.max(CDCL_FLOOR + worth * need, StrictMath.pow(fading, CDCL_FADING));
    }

    @Override
    public void addLocalSearch(Portfolio portfolio) {
        // Its moves know nothing of indicators.
        if (exchange.context.usesHeuristic(Technique.FEASIBILITY_JUMP)
                && exchange.program.program.indicators().isEmpty()) {
            JumpWorker worker = new JumpWorker(exchange, portfolio.stop);
            double patience = JUMP_PATIENCE + JUMP_PATIENCE_PER_NON_ZERO * (double) exchange.program.nonZeros;
            portfolio.add(
                    worker,
                    () -> exchange.hints.treeWork() < HEAD_START
                            ? 0
                            : Math.max(JUMP_FLOOR, patience / (patience + (double) worker.work())));
        }
    }

    @Override
    public Neighbourhoods neighbourhoods(Effort effort) {
        return new Parts(effort);
    }

    /** Neighbourhoods that are rewritten, and searched in whichever way suits what is left of them. */
    private final class Parts implements Neighbourhoods {
        private final Effort effort;
        private @Nullable MixedFixing fixing;

        Parts(Effort effort) {
            this.effort = effort;
        }

        @Override
        public boolean hasIncumbent() {
            return exchange.guide() != null;
        }

        /** Without an incumbent they wait for the tree's cuts, which make the LP's point a better guide. */
        @Override
        public double mostShare() {
            boolean guided = (exchange.hints.isRootDone() && exchange.hints.lpPoint() != null)
                    || (exchange.hasLimit() && hasIncumbent());
            return guided && !isEarly() ? 1 : 0;
        }

        @Override
        public Outcome search(Neighbourhood kind, double freeShare, LongUnaryOperator budget) {
            double limit = exchange.limit();
            if (fixing == null) {
                fixing = new MixedFixing(
                        exchange, new Random(exchange.context.settings().seed()));
            }
            double[] guide = exchange.guide();
            double[] lpPoint =
                    Objects.requireNonNullElseGet(exchange.hints.lpPoint(), () -> Objects.requireNonNull(guide));
            boolean solved = parts.search(
                    fixing.restrict(kind, guide != null && kind.needsIncumbent() ? guide : lpPoint, lpPoint, freeShare),
                    exchange.store,
                    kind.name().toLowerCase(Locale.ROOT),
                    budget.applyAsLong(exchange.program.nonZeros),
                    effort);
            return new Outcome(solved, exchange.limit() < limit);
        }
    }
}
