package org.pbcut.solve;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;
import org.pbcut.portfolio.Roster;
import org.pbcut.portfolio.SearchRun;
import org.pbcut.row.Effort;
import org.pbcut.row.MeteredSignal;
import org.pbcut.row.Stopped;
import org.pbcut.trace.TraceLog;
import org.pbcut.worker.Footprint;
import org.pbcut.worker.MemoryBudget;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SearchFingerprint;

/** What all the searches of one solve share: the clock, the statistics and the log. Its lock keeps calls into user code one at a time. */
final class SolveControl {
    /** Presolving jumps about in memory and builds rows, so a unit of it takes about as long as three of a search. */
    private static final int PRESOLVE_WEIGHT = 3;

    private static final String PRESOLVE_WORK = "presolve.work";

    private static final double REPORT_SECONDS = 0.2;

    final Request request;
    final StopSignal stop;
    final ProgressMonitor monitor;
    final MemoryBudget memory;
    final SearchFingerprint hash = new SearchFingerprint();
    /** The work outside the searches. */
    final Effort presolving;

    final TraceLog traceLog;

    private @Nullable Standing standing;
    private volatile double nextReport;
    private volatile boolean warnedOfMemory;
    private boolean warnedOfEngine;

    /** What is known of the model so far. It is asked under the control's lock. */
    interface Standing {
        /** The solutions, best first. */
        List<Solution> solutions();

        @Nullable
        BigDecimal bound();
    }

    /** For a solve whose solutions go elsewhere. */
    static final Standing NOTHING_KNOWN = new Standing() {
        @Override
        public List<Solution> solutions() {
            return List.of();
        }

        @Override
        public @Nullable BigDecimal bound() {
            return null;
        }
    };

    SolveControl(Request request) {
        this.request = request;
        stop = new StopSignal(request.settings(), request.cancelled());
        monitor = new ProgressMonitor(request.settings().nodeLimit(), stop);
        memory = new MemoryBudget(request.settings().memoryBudget(), () -> stop.raise(Status.MEMORY_LIMIT));
        presolving = new Effort(stop);
        traceLog = new TraceLog(
                request.settings().tracedConflicts(), this::report, request.traceLines() == null ? null : this::trace);
    }

    /** For a search of the whole problem under these settings. */
    SearchContext context(Settings settings) {
        return new SearchContext(
                settings,
                request.engines(),
                monitor::takeNode,
                memory,
                request.model().variables().size(),
                traceLog);
    }

    /** Runs the workers until their problem is solved or due for a restart, or the signal is raised. */
    void search(Roster roster) {
        SearchRun run = new SearchRun(roster, hash, MeteredSignal.within(stop, this::pollAndReport));
        monitor.watch(run.workers());
        run.run();
        monitor.retire();
    }

    private synchronized void warnOfRefusedLps() {
        String limitation = warnedOfEngine ? null : monitor.statistics().lpLimitation();
        if (limitation != null) {
            warnedOfEngine = true;
            report("Warning: " + limitation);
        }
    }

    /** Runs a step of presolving that charges the given effort, so that the solve's work reflects its time. */
    <T> T presolve(Effort effort, Supplier<T> step) {
        long before = effort.work();
        try {
            return effort.weighted(PRESOLVE_WEIGHT, step);
        } finally {
            presolving.count(PRESOLVE_WORK, (PRESOLVE_WEIGHT - 1) * (effort.work() - before));
        }
    }

    /** Runs a search to its end, or until the signal is raised or, should the count have fallen short, the heap is full. */
    void run(Standing source, Runnable search) {
        standing = source;
        Model model = request.model();
        long nonZeros = model.objective().size();
        for (Constraint row : model.constraints()) {
            nonZeros += row.expression().size();
        }
        memory.add((model.isZeroOne() ? Footprint.PRESOLVE : Footprint.REWRITING)
                .of(
                        nonZeros,
                        (long) model.constraints().size() + model.variables().size()));
        try {
            search.run();
        } catch (Stopped expected) {
            // The signal holds the reason.
        } catch (OutOfMemoryError full) {
            // Nothing half-done is trusted: the incumbents and the bound change only in whole, checked steps.
            stop.raise(Status.MEMORY_LIMIT);
            monitor.retire();
        }
        monitor.finished().count(presolving.counters());
        monitor.finished().count("memory.peakBytes", memory.peak());
        monitor.finished().count(PRESOLVE_WORK, presolving.work());
    }

    /** The result. Without a proven status, it has the reason for which the solve stopped. */
    Result result(
            @Nullable Status proven, int assumedBounds, @Nullable Path proofInput, Map<Variable, BigDecimal> ray) {
        Status status = proven != null ? proven : Objects.requireNonNull(stop.reason());
        List<Solution> solutions = Objects.requireNonNull(standing).solutions();
        if (!solutions.isEmpty()) {
            report(RoundingLog.lines(solutions.get(0), request.settings().tolerance()));
        }
        warnOfRefusedLps();
        boolean priced = request.settings().duals() && !solutions.isEmpty() && status != Status.UNBOUNDED;
        Duals duals = priced ? dualsOf(solutions.get(0)) : null;
        return new FinalResult(
                status, snapshot(), solutions, hash.toFingerprint(), assumedBounds, duals, proofInput, ray);
    }

    /** A limit on the nodes, the work or the gap leaves time for them. */
    private @Nullable Duals dualsOf(Solution solution) {
        Duals duals;
        try {
            duals = FixedLpDuals.of(solution, request.engines(), new Effort(stop::isOutOfTime));
        } catch (Stopped | OutOfMemoryError cutShort) {
            duals = null;
        }
        if (duals == null) {
            report("There are no duals, since their LP "
                    + (stop.isOutOfTime() ? "had no time left" : "could not be solved"));
        }
        return duals;
    }

    /** Stops the solve if a solution's value is as near to the bound as either gap asks. */
    void checkGap(BigDecimal objective, @Nullable BigDecimal bound) {
        double relative = request.settings().gapLimit();
        double absolute = request.settings().absoluteGapLimit();
        if (bound != null
                && ((relative > 0 && Snapshot.gap(objective, bound) <= relative)
                        || (absolute > 0
                                && objective.subtract(bound).abs().compareTo(BigDecimal.valueOf(absolute)) <= 0))) {
            stop.raise(Status.GAP_LIMIT);
        }
    }

    boolean hasGapLimit() {
        return request.settings().gapLimit() > 0 || request.settings().absoluteGapLimit() > 0;
    }

    /** The counted work of presolving and of the runs that have ended. */
    long work() {
        return presolving.work() + monitor.retiredWork();
    }

    synchronized Snapshot snapshot() {
        List<Solution> solutions = Objects.requireNonNull(standing).solutions();
        return new Snapshot(
                solutions.isEmpty() ? null : solutions.get(0).objective(),
                standing.bound(),
                monitor.statistics(),
                monitor.nodes(),
                stop.work(),
                stop.seconds());
    }

    synchronized void reportProgress() {
        request.listener().progress(snapshot());
    }

    synchronized void report(List<String> lines) {
        lines.forEach(request.listener()::message);
    }

    private synchronized void trace(String line) {
        Objects.requireNonNull(request.traceLines()).accept(line);
    }

    void report(String line) {
        report(List.of(line));
    }

    private boolean pollAndReport() {
        double now = stop.seconds();
        if (now >= nextReport) {
            nextReport = now + REPORT_SECONDS;
            if (!warnedOfMemory && memory.isTight()) {
                warnedOfMemory = true;
                report("Memory is short: the search turns depth-first and trims its pools");
            }
            warnOfRefusedLps();
            reportProgress();
        }
        return stop.getAsBoolean();
    }
}
