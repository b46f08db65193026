package org.pbcut.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.pbcut.Solver;
import org.pbcut.model.Model;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;

/** Solves one of ojAlgo's models, with its limits and start values, and answers in its states. */
record ModelSolver(ExpressionsBasedModel original, Settings settings) {
    private static final double MILLIS_PER_SECOND = 1e3;

    Optimisation.Result solve(Optimisation.@Nullable Result candidate) {
        Model model = Translation.of(original);
        Solver solver = new Solver(model, limited(original.options));
        Result result = solver.listener(new Sufficing(original.options, solver))
                .startValues(start(model, candidate))
                .solve();

        ArrayR256 values = ArrayR256.make(original.countVariables());
        Solution solution = result.solution().orElse(null);
        for (int index = 0; solution != null && index < values.size(); index++) {
            values.set(index, solution.value(model.variables().get(index)));
        }
        double objective = solution == null ? Double.NaN : solution.objective().doubleValue();
        return new Optimisation.Result(state(result), objective, values);
    }

    /** ojAlgo counts a node as an iteration. Its default gap is not zero, but nobody has asked for it. */
    private Settings limited(Optimisation.Options options) {
        Duration time = Duration.ofMillis(Math.max(0, options.time_abort));
        NumberContext gap = options.integer().getGapTolerance();
        boolean usualGap = gap.equals(IntegerStrategy.DEFAULT.getGapTolerance());
        return settings.toBuilder()
                .timeLimit(time.compareTo(settings.timeLimit()) < 0 ? time : settings.timeLimit())
                .nodeLimit(Math.min(settings.nodeLimit(), Math.max(0, options.iterations_abort)))
                .gapLimit(Math.max(settings.gapLimit(), usualGap ? 0 : gap.getRelativeError()))
                .build();
    }

    private Map<Variable, BigDecimal> start(Model model, Optimisation.@Nullable Result candidate) {
        Map<Variable, BigDecimal> start = new HashMap<>();
        for (int index = 0; index < original.countVariables(); index++) {
            BigDecimal value = candidate != null
                    ? candidate.get(index)
                    : original.getVariable(index).getValue();
            Variable variable = model.variables().get(index);
            if (value != null && variable.admits(value)) {
                start.put(variable, value);
            }
        }
        return start;
    }

    /** ojAlgo's result has no room for a remark, so a verdict that rests on assumed bounds counts as not proven. */
    static Optimisation.State state(Result result) {
        Optimisation.State unproven =
                result.solution().isPresent() ? Optimisation.State.FEASIBLE : Optimisation.State.FAILED;
        boolean assumes = result.assumedBounds() > 0;
        return switch (result.status()) {
            case OPTIMAL -> assumes ? unproven : Optimisation.State.OPTIMAL;
            case INFEASIBLE -> assumes ? unproven : Optimisation.State.INFEASIBLE;
            case UNBOUNDED -> Optimisation.State.UNBOUNDED;
            case TIME_LIMIT,
                    NODE_LIMIT,
                    WORK_LIMIT,
                    GAP_LIMIT,
                    STALL_LIMIT,
                    CUTOFF,
                    MEMORY_LIMIT,
                    INTERRUPTED,
                    UNPROVEN -> unproven;
        };
    }

    /** Ends a solve that has a solution, once it has had the time or the nodes that are said to suffice. */
    private record Sufficing(Optimisation.Options options, Solver solver) implements SolveListener {
        @Override
        public void progress(Progress progress) {
            boolean enough = progress.seconds() * MILLIS_PER_SECOND >= options.time_suffice
                    || progress.nodes() >= options.iterations_suffice;
            if (enough && progress.objective().isPresent()) {
                solver.cancel();
            }
        }

        @Override
        public void incumbent(Solution solution, String finder, Progress progress) {
            progress(progress);
        }
    }
}
