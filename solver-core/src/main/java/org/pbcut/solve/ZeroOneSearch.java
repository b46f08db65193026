package org.pbcut.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.heuristics.CheapestPoints;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.portfolio.SearchRun;
import org.pbcut.portfolio.ZeroOneRoster;
import org.pbcut.presolve.ObjectiveRemainder;
import org.pbcut.presolve.Presolved;
import org.pbcut.presolve.Presolver;
import org.pbcut.presolve.symmetry.Symmetry;
import org.pbcut.row.Congruence;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.tree.zeroone.RestartCarryover;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SolutionStore;
import org.pbcut.worker.ZeroOneExchange;

/** Presolves and searches a 0-1 problem, in runs until no restart is called for. */
final class ZeroOneSearch {
    private final SolveControl control;
    private final Settings settings;
    private final StopSignal stop;
    private final Effort presolving;

    ZeroOneSearch(SolveControl control, Settings settings) {
        this.control = control;
        this.settings = settings;
        stop = control.stop;
        presolving = control.presolving;
    }

    /** Returns whether no wanted solution is left. */
    boolean search(Problem problem, SolutionStore store) {
        presolving.poll();
        if (endsAtCheapestPoint(problem, store)) {
            return true;
        }
        ZeroOneExchange exchange = ZeroOneExchange.ofWhole(
                control.context(settings),
                store,
                control.presolve(
                        presolving, () -> Presolver.presolveSymmetrically(problem, settings.disabled(), presolving)));
        boolean[] known = imageOf(store.witness(), exchange);
        List<Row> breaking = breakSymmetry(exchange);
        // Conflict-driven search alone is several times faster on clauses than on the rows that they would merge into.
        boolean keepsClauses = settings.search() == SearchStrategy.CDCL && problem.isClausal();
        Set<Technique> disabled = keepsClauses ? Set.of(Technique.PRESOLVE) : settings.disabled();
        Problem unmerged = exchange.problem();
        Presolved merged = control.presolve(presolving, () -> Presolver.mergeCliques(unmerged, disabled, presolving));
        announce("Presolved", merged);
        List<Row> rows = new ArrayList<>(merged.problem().rows());
        for (Row row : breaking) {
            Row mapped = merged.map(row);
            if (mapped != null) {
                rows.add(mapped.named(Row.FROM_SYMMETRY));
            }
        }
        exchange = exchange.restart(merged, merged.problem().withRows(rows), List.of());
        carryWitness(known, problem, store, exchange);
        RestartCarryover carryover = new RestartCarryover();
        while (!exchange.isSolved() && !stop.getAsBoolean()) {
            restrictValues(exchange);
            ZeroOneRoster roster = new ZeroOneRoster(exchange, carryover);
            control.search(roster);
            if (exchange.isSolved() || stop.getAsBoolean()) {
                break;
            }
            control.reportProgress();
            presolving.count("presolve.restarts", 1);
            rows = new ArrayList<>(exchange.searched().rows());
            for (int index = 0; index < exchange.fixingCount(); index++) {
                rows.add(exchange.fixingRow(index));
            }
            Problem fixed = exchange.searched().withRows(rows);
            Presolved presolved =
                    control.presolve(presolving, () -> Presolver.presolve(fixed, disabledInRestarts(), presolving));
            announce("Restarted", presolved);
            carryover = roster.carryoverFor(presolved);
            known = exchange.witness();
            exchange = exchange.restart(presolved, presolved.problem(), carryover.learned());
            carryWitness(known, problem, store, exchange);
        }
        if (exchange.isSolved()) {
            exchange.checkWitnessIsGone();
        }
        return exchange.isSolved();
    }

    /** In the checking mode, gives an exchange the known solution of the problem before it, or one as good. */
    private void carryWitness(boolean @Nullable [] known, Problem first, SolutionStore store, ZeroOneExchange next) {
        boolean[] image = imageOf(known, next);
        boolean[] given = store.witness();
        if (image != null && given != null) {
            boolean[] carried = new WitnessCarrier(control, settings)
                    .carry(next.searched(), image, first.objective().value(given));
            next.checkAgainst(() -> store.witness() == null ? null : carried);
        }
    }

    /** Without dual reductions, solutions correspond one to one, so the image has to lead back to the known one. */
    private boolean @Nullable [] imageOf(boolean @Nullable [] known, ZeroOneExchange next) {
        boolean[] image = next.project(known);
        if (image != null
                && settings.disabled().contains(Technique.DUAL_REDUCTIONS)
                && !Arrays.equals(known, next.restore(image))) {
            throw new FailedAudit("presolve cuts off the known solution");
        }
        return image;
    }

    private boolean endsAtCheapestPoint(Problem problem, SolutionStore store) {
        boolean[] point =
                settings.disabled().contains(Technique.HEURISTICS) ? null : CheapestPoints.findFeasible(problem);
        if (point == null) {
            return false;
        }
        presolving.count("heuristics.cheapestPoints", 1);
        store.submit(point, "cheapest point");
        BigInteger limit = store.limit();
        return limit != null && limit.compareTo(problem.objective().value(point)) < 0;
    }

    private void restrictValues(ZeroOneExchange exchange) {
        SearchContext context = exchange.context;
        Congruence values = context.uses(Technique.REMAINDERS) && context.uses(Technique.PRESOLVE)
                ? ObjectiveRemainder.find(exchange.problem(), presolving)
                : null;
        if (values != null) {
            presolving.count("presolve.objectiveRemainders", 1);
            exchange.restrictValues(values);
        }
    }

    private Set<Technique> disabledInRestarts() {
        Set<Technique> disabled = EnumSet.noneOf(Technique.class);
        disabled.addAll(settings.disabled());
        if (disabled.contains(Technique.LATE_DUAL_REDUCTIONS)) {
            disabled.add(Technique.DUAL_REDUCTIONS);
        }
        return disabled;
    }

    private void announce(String occasion, Presolved presolved) {
        Problem reduced = presolved.problem();
        control.report(
                presolved.isInfeasible()
                        ? occasion + ": no further solution exists"
                        : occasion + ": "
                                + (reduced.rows().size() + reduced.wideRows().size())
                                + " inequalities, " + reduced.variableCount() + " columns, "
                                + reduced.nonZeros() + " non-zeros");
    }

    private List<Row> breakSymmetry(ZeroOneExchange exchange) {
        Set<Technique> disabled = settings.disabled();
        if (disabled.contains(Technique.SYMMETRY)
                || disabled.contains(Technique.DUAL_REDUCTIONS)
                || exchange.isSolved()) {
            return List.of();
        }
        List<Row> rows = control.presolve(presolving, () -> Symmetry.breakingRows(exchange.problem(), presolving));
        if (!rows.isEmpty()) {
            control.report("Symmetry: " + rows.size() + " breaking rows");
        }
        return rows;
    }

    /** Searches a part of the store's problem on the caller's thread, within a budget. Returns whether it came to the end. */
    boolean searchPart(Problem part, SolutionStore store, String name, long budget, Effort effort) {
        ZeroOneExchange exchange = ZeroOneExchange.ofPart(
                control.context(settings).forPart(ZeroOneRoster.OFF_IN_PARTS),
                store,
                Presolver.presolveQuickly(part, settings.disabled(), effort),
                name);
        return SearchRun.searchPart(new ZeroOneRoster(exchange, new RestartCarryover()), budget, effort);
    }
}
