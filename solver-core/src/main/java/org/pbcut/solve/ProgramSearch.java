package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.pbcut.mixed.domain.BoundLiterals;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.lp.AssumedBounds;
import org.pbcut.mixed.lp.OpenBounds;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.FailedCheck;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.rewriting.LiteralSums;
import org.pbcut.mixed.rewriting.Rewriter;
import org.pbcut.mixed.rewriting.Rewritten;
import org.pbcut.mixed.rewriting.ZeroOneCliques;
import org.pbcut.mixed.worker.MixedExchange;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.portfolio.MixedRoster;
import org.pbcut.portfolio.PartSearch;
import org.pbcut.portfolio.SearchRun;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.worker.SearchContext;

/**
 * Rewrites a program and searches what is left: as a 0-1 problem if that has only integers of small ranges, and else as
 * it is. A restart does both again, under the bounds found so far.
 */
final class ProgramSearch implements PartSearch {

    private static final int MOST_ROOM = 1 << 24;

    /** The workers may spend the memory budget over this on splitting integer columns finely. */
    private static final int LITERAL_MEMORY_DIVISOR = 8;

    /** Striking off assumed bounds may take this much work, and this fraction of the work so far. */
    private static final long DISCHARGE_WORK = 30_000_000;

    private static final int DISCHARGE_DIVISOR = 4;

    private final SolveControl control;
    private final Settings settings;
    private final ZeroOneSearch zeroOne;
    private final boolean mayAssume;

    /** Symmetries are broken only at first, since later that could cut off the incumbent that heuristics start from. */
    private final Set<Technique> disabledLater = EnumSet.of(Technique.SYMMETRY);

    private final Set<String> assumed = new TreeSet<>();

    /** Bounds may be assumed only for a model with continuous columns. */
    ProgramSearch(SolveControl control, boolean mayAssume) {
        this.control = control;
        this.mayAssume = mayAssume;
        settings = control.request.settings();
        disabledLater.addAll(settings.disabled());
        zeroOne = new ZeroOneSearch(control, settings);
    }

    /** The names of the columns whose bounds the searches so far have assumed. */
    Set<String> assumed() {
        return assumed;
    }

    /** Rewrites a program, and says in the log what became of it. */
    Rewritten rewrite(Program program, String occasion) {
        return rewrite(program, occasion, settings.disabled());
    }

    private Rewritten rewrite(Program program, String occasion, Set<Technique> disabled) {
        Effort effort = new Effort(control.stop);
        Rewritten rewritten =
                control.presolve(effort, () -> Rewriter.rewrite(program, disabled, settings.seed(), effort));
        control.report(RewritingLog.lines(occasion, rewritten, effort.counters()));
        effort.counters().forEach(control.presolving::count);
        control.presolving.chargeUnmetered(effort.work());
        return rewritten;
    }

    /** Returns whether no wanted solution is left. */
    boolean search(Rewritten first, ProgramStore outer) {
        Rewritten rewritten = first;
        ProgramStore store = behind(first, outer, outer);
        for (int restarts = 0; !rewritten.isInfeasible(); restarts++) {
            Program program = rewritten.program();
            if (suitsLiteralSums(program)) {
                LiteralSums sums = new LiteralSums(program);
                Problem problem = sums.toProblem(control.presolving);
                control.report("Encoded: " + program.columns().size() + " integer columns as " + problem.variableCount()
                        + " literals");
                return close(
                        zeroOne.search(problem, new LiteralSumStore(sums, problem.objective(), store)), program, store);
            }
            program = ZeroOneCliques.merge(program, settings.disabled(), control.presolving);
            SearchContext context = control.context(settings);
            long spareBytes = context.memory().bytes() / LITERAL_MEMORY_DIVISOR / (settings.threads() + 1);
            MixedExchange exchange =
                    exchange(context, program, store, mayAssume, spareBytes, restarts, control.presolving);
            run(exchange);
            if (exchange.isSolved() || control.stop.getAsBoolean()) {
                return close(exchange.isSolved(), program, store);
            }
            control.presolving.count("presolve.restarts", 1);
            rewritten = rewrite(program.withColumns(exchange.columnsAtRoot()), "Restarted", disabledLater);
            store = behind(rewritten, store, outer);
        }
        return true;
    }

    /** The store for a rewritten program. In the checking mode it has the known solution, or one as good. */
    private ProgramStore behind(Rewritten rewritten, ProgramStore store, ProgramStore outermost) {
        BigDecimal[] known = rewritten.isInfeasible() ? null : store.witness();
        BigDecimal[] carried = known == null
                ? null
                : new WitnessCarrier(control, settings)
                        .carry(rewritten.program(), rewritten.project(known), outermost.witnessValue());
        return rewritten.behind(store, null, carried);
    }

    /** Where values come in steps, the end of the search proves the next step above the limit. */
    private static boolean close(boolean exhausted, Program program, ProgramStore store) {
        BigDecimal limit = store.limit();
        BigDecimal unit = program.costUnit();
        if (exhausted && limit != null && unit != null) {
            store.raiseBound(program.toValue(program.toCosts(limit)
                    .divide(unit, 0, RoundingMode.FLOOR)
                    .add(BigDecimal.ONE)
                    .multiply(unit)));
        }
        return exhausted;
    }

    private boolean suitsLiteralSums(Program program) {
        if (!LiteralSums.suit(program)) {
            return false;
        }
        double widest = 0;
        double farthest = 0;

        for (Column column : program.columns()) {
            BigDecimal lower = Objects.requireNonNull(column.lower());
            BigDecimal upper = Objects.requireNonNull(column.upper());
            widest = Math.max(widest, upper.subtract(lower).doubleValue());
            farthest = Math.max(farthest, upper.abs().max(lower.abs()).doubleValue());
        }
        return widest <= (settings.disabled().contains(Technique.LITERAL_SUMS) ? 1 : LiteralSums.SMALL_RANGE)
                || farthest >= LinearRow.EXACT
                || settings.disabled().contains(Technique.BOUND_LITERALS);
    }

    /** The room for literals doubles with each restart, which a search that runs out of it asks for. */
    private static MixedExchange exchange(
            SearchContext context,
            Program program,
            ProgramStore store,
            boolean assumes,
            long spareBytes,
            int restarts,
            Effort effort) {
        FloatProgram image = new FloatProgram(program, effort);
        double room = Math.scalb((double) BoundLiterals.roomFor(image, spareBytes), restarts);
        return new MixedExchange(
                context,
                image,
                store,
                new AssumedBounds(assumes),
                (int) Math.min(room, MOST_ROOM) + program.indicators().size());
    }

    private void run(MixedExchange exchange) {
        Set<String> earlier = new HashSet<>(assumed);
        try {
            control.search(new MixedRoster(exchange, this));
        } finally {
            for (int column : exchange.assumed.columns()) {
                assumed.add(exchange.program.program.columns().get(column).name());
            }
        }
        if (assumed.size() > earlier.size() && !control.stop.getAsBoolean()) {
            discharge(exchange, exchange.assumed.columns(), earlier);
        }
    }

    /** An assumed bound is none if the rows and the final limit imply it. That is derived afresh, from nothing that rests on it. */
    private void discharge(MixedExchange exchange, int[] columns, Set<String> earlier) {
        FloatProgram image = exchange.program;
        Propagator propagator = new Propagator(image.binaryCount + exchange.literalRoom, control.presolving);
        BoundPropagator bounds = new BoundPropagator(image, propagator);
        if (exchange.hasLimit()) {
            bounds.setLimit(exchange.limit());
        }
        if (propagator.propagate()) {
            OpenBounds.derive(
                    bounds,
                    exchange.limit(),
                    exchange.guide(),
                    exchange.context.engines(),
                    DISCHARGE_WORK + control.work() / DISCHARGE_DIVISOR,
                    control.presolving);
        }
        boolean refuted = !propagator.propagate();
        for (int column : columns) {
            String name = image.program.columns().get(column).name();
            if (!earlier.contains(name)
                    && (refuted
                            || Math.max(
                                            -bounds.domain().lower(column),
                                            bounds.domain().upper(column))
                                    <= AssumedBounds.MAGNITUDE)) {
                assumed.remove(name);
            }
        }
    }

    @Override
    public boolean search(Program part, ProgramStore outer, String name, long budget, Effort effort) {
        Effort own = effort.fork();
        boolean ended;
        try {
            ended = searchPart(part, outer, name, budget, own);
        } catch (FailedCheck atTheEdge) {
            // A part is only a guess, so it is not worth a second reading.
            ended = false;
        }
        effort.charge(own.work());
        return ended;
    }

    private boolean searchPart(Program part, ProgramStore outer, String name, long budget, Effort own) {
        Rewritten rewritten = Rewriter.rewrite(part, disabledLater, 0, own);
        ProgramStore store = rewritten.behind(outer, name, null);
        Program program = rewritten.program();
        boolean ended = true;
        if (!rewritten.isInfeasible() && suitsLiteralSums(program)) {
            LiteralSums sums = new LiteralSums(program);
            Problem problem = sums.toProblem(own);
            ended = zeroOne.searchPart(
                    problem, new LiteralSumStore(sums, problem.objective(), store), name, budget, own);
        } else if (!rewritten.isInfeasible()) {
            SearchContext context = control.context(settings).forPart(MixedRoster.OFF_IN_PARTS);
            ended = SearchRun.searchPart(
                    new MixedRoster(exchange(context, program, store, true, 0, 0, own), this), budget, own);
        }
        return ended;
    }
}
