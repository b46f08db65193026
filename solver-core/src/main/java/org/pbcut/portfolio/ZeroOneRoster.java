package org.pbcut.portfolio;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.cdcl.CdclWorker;
import org.pbcut.cdcl.CdclWorker.Kind;
import org.pbcut.cdcl.CoreWorker;
import org.pbcut.knapsack.KnapsackWorker;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Technique;
import org.pbcut.portfolio.WorkShares.Reasoning;
import org.pbcut.presolve.Presolved;
import org.pbcut.row.Effort;
import org.pbcut.tree.SearchSpace;
import org.pbcut.tree.zeroone.RestartCarryover;
import org.pbcut.tree.zeroone.ZeroOneSpace;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.Worker;
import org.pbcut.worker.ZeroOneExchange;

/** The workers on a 0-1 problem. */
public final class ZeroOneRoster implements Roster {
    /** A part is searched only briefly, so it goes without what pays late. */
    public static final Set<Technique> OFF_IN_PARTS = Set.of(
            Technique.NEIGHBOURHOODS,
            Technique.FEASIBILITY_JUMP,
            Technique.RESTARTS,
            Technique.CORES,
            Technique.STRONG_BRANCHING,
            Technique.ZERO_HALF_CUTS,
            Technique.GOMORY_CUTS);

    private static final double LOCAL_SHARE = 0.25;
    private static final double LOCAL_WHILE_WAITING = 0.05;
    private static final double LOCAL_FLOOR = 0.01;
    private static final double LOCAL_PATIENCE_PER_NON_ZERO = 20;
    private static final double LOCAL_PATIENCE = 1e6;
    private static final double KNAPSACK_SHARE = 5;
    private static final double LEAST_BRANCHING_WORTH = 0.25;
    private static final double WORTH_PER_DEGENERACY = 5;

    /** An LP that gives this share of a worker's conflicts has its full worth. */
    private static final double USEFUL_LP_CONFLICTS = 0.1;

    private final ZeroOneExchange exchange;
    private final SearchContext context;
    private final RestartCarryover carryover;
    private final WorkShares shares;
    private @Nullable ZeroOneSpace firstSpace;

    public ZeroOneRoster(ZeroOneExchange exchange, RestartCarryover carryover) {
        this.exchange = exchange;
        this.carryover = carryover;
        context = exchange.context;
        shares = new WorkShares(exchange);
    }

    /** Once the run has ended: what the one after a restart can keep of it. */
    public RestartCarryover carryoverFor(Presolved presolved) {
        return new RestartCarryover(exchange, firstSpace, presolved);
    }

    @Override
    public Exchange exchange() {
        return exchange;
    }

    @Override
    public SearchSpace newSpace(boolean firstTree, Effort effort) {
        ZeroOneSpace space = new ZeroOneSpace(exchange, carryover, firstTree, effort);
        if (firstTree) {
            firstSpace = space;
        }
        return space;
    }

    @Override
    public void addDynamicProgram(Portfolio portfolio) {
        if (context.uses(Technique.DYNAMIC_PROGRAMMING) && KnapsackWorker.maySuit(exchange.problem())) {
            portfolio.add(new KnapsackWorker(exchange, portfolio.stop), () -> KNAPSACK_SHARE);
        }
    }

    @Override
    public void addConflictDrivenAlone(Portfolio portfolio) {
        boolean learns = context.settings().conflictAnalysis() != ConflictAnalysis.NONE;
        for (int index = 0; index < portfolio.threads; index++) {
            addCdcl(portfolio, index % 2 == 1 && learns ? Kind.CLAUSAL : Kind.LEADING, index / 2, 1);
        }
        if (learns) {
            addCores(portfolio);
        }
    }

    /** Each thread after the second brings one more worker, which varies its phases and its first decisions. */
    @Override
    public void addConflictDriven(Portfolio portfolio) {
        int count = Math.max(2, portfolio.threads);
        for (int index = 0; index < count; index++) {
            boolean linear = index % 2 == 0;
            addCdcl(portfolio, linear ? Kind.LINEAR : Kind.CLAUSAL, index / 2, (count + (linear ? 1 : 0)) / 2);
        }
        addCores(portfolio);
    }

    /** With a thread to spare, there is no reason to wait for the tree's head start. */
    private static void add(Portfolio portfolio, Worker worker, DoubleSupplier share) {
        portfolio.add(worker, portfolio.threads == 1 ? share : () -> Math.max(WorkShares.LEAST, share.getAsDouble()));
    }

    /** So many variants divide the share of their kind. */
    private void addCdcl(Portfolio portfolio, Kind kind, int variant, int variants) {
        CdclWorker worker = new CdclWorker(exchange, kind, variant, portfolio.takeHash(), portfolio.stop);
        add(portfolio, worker, () -> switch (kind) {
            case CLAUSAL -> shares.share(Reasoning.CLAUSES, worker.learningWorth()) / variants;
            case LINEAR -> linearShare(worker) / variants;
            case LEADING -> 1;
        });
    }

    /**
     * The worker that learns rows also has the LP once the root is done, and claims the more of the two. It differs from the
     * tree in branching on conflicts, which is worth as much as the tree's branchings fail to move the bound.
     */
    private double linearShare(CdclWorker worker) {
        double branching = Math.min(1, LEAST_BRANCHING_WORTH + WORTH_PER_DEGENERACY * exchange.hints.degeneracy());
        double refuting = exchange.hints.isRootDone() ? Math.min(1, worker.lpConflictShare() / USEFUL_LP_CONFLICTS) : 0;
        return Math.max(
                shares.share(Reasoning.ROWS, branching * worker.learningWorth()),
                shares.share(Reasoning.ROWS_WITH_LP, branching * refuting));
    }

    private void addCores(Portfolio portfolio) {
        if (exchange.hasObjective() && context.uses(Technique.CORES)) {
            add(
                    portfolio,
                    new CoreWorker(exchange, portfolio.takeHash(), portfolio.stop, shares::noteBoundWithoutLp),
                    () -> shares.share(Reasoning.CORES, 1));
        }
    }

    @Override
    public void addLocalSearch(Portfolio portfolio) {
        if (context.usesHeuristic(Technique.FEASIBILITY_JUMP)) {
            double patience = LOCAL_PATIENCE
                    + LOCAL_PATIENCE_PER_NON_ZERO * (double) exchange.searched().nonZeros();
            HeuristicShare share = new HeuristicShare(LOCAL_SHARE, LOCAL_FLOOR, patience);
            portfolio.add(
                    new LocalWorker(exchange, context.settings().seed(), share, portfolio.stop),
                    () -> share.value() * (exchange.hasLimit() && shares.isFirstLpNear() ? LOCAL_WHILE_WAITING : 1));
        }
    }

    @Override
    public @Nullable Neighbourhoods neighbourhoods(Effort effort) {
        return exchange.hasObjective() ? new ZeroOneNeighbourhoods(exchange, shares, effort) : null;
    }
}
