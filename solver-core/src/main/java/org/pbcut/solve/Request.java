package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;

/**
 * Everything that a solve is given.
 *
 * @param start suggested values for some or all variables
 * @param witness an optimal solution to hold every derivation against
 * @param engines makes an LP engine from the costs
 * @param traceLines takes each traced conflict as a line of JSON
 */
public record Request(
        Model model,
        Settings settings,
        SolveListener listener,
        Map<Variable, BigDecimal> start,
        @Nullable LazyConstraints lazyConstraints,
        @Nullable Solution witness,
        BooleanSupplier cancelled,
        Function<double[], LpEngine> engines,
        @Nullable ProofRequest proof,
        @Nullable Consumer<String> traceLines) {
    /** A request without a proof. */
    public Request(
            Model model,
            Settings settings,
            SolveListener listener,
            Map<Variable, BigDecimal> start,
            @Nullable LazyConstraints lazyConstraints,
            @Nullable Solution witness,
            BooleanSupplier cancelled,
            Function<double[], LpEngine> engines) {
        this(model, settings, listener, start, lazyConstraints, witness, cancelled, engines, null, null);
    }

    /** ojAlgo's dense matrices may take a third of the memory budget. */
    public static Function<double[], LpEngine> enginesOf(Settings settings) {
        long memory = settings.memoryBudget() / 3;
        return settings.lpAlgorithm() == LpAlgorithm.DUAL
                ? costs -> LpEngines.dual(costs, memory)
                : costs -> LpEngines.ojalgo(costs, memory);
    }

    /** The start of a 0-1 model as a point, with 0 for the variables that it leaves out. */
    Solution startAtZeroOne() {
        return Solution.ofValues(model, variable -> start.getOrDefault(variable, BigDecimal.ZERO));
    }

    /** Whether presolve must keep every solution, and not only one of the best. */
    boolean needsAllSolutions() {
        return lazyConstraints != null || settings.solutionCount() > 1;
    }
}
