package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/**
 * Everything that a solve is given.
 *
 * @param start suggested values for some or all variables
 * @param witness an optimal solution to hold every derivation against
 * @param engines makes an LP engine from the costs
 * @param traceLines takes each traced conflict as a line of JSON
 * @param repairsStart whether to search around a start that has no completion
 * @param priorities for branching; 0 where none is given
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
        @Nullable Consumer<String> traceLines,
        boolean repairsStart,
        Map<Variable, Integer> priorities) {
    private static final int DOUBLE_DIGITS = 15;

    /** A request without a proof, a trace, a repair or priorities. */
    public Request(
            Model model,
            Settings settings,
            SolveListener listener,
            Map<Variable, BigDecimal> start,
            @Nullable LazyConstraints lazyConstraints,
            @Nullable Solution witness,
            BooleanSupplier cancelled,
            Function<double[], LpEngine> engines) {
        this(
                model,
                settings,
                listener,
                start,
                lazyConstraints,
                witness,
                cancelled,
                engines,
                null,
                null,
                false,
                Map.of());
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

    /**
     * The worst objective value that is wanted; null if any will do. A fraction with all digits of a double is eased by
     * their error.
     */
    @Nullable
    BigDecimal cutoff() {
        BigDecimal given = settings.cutoff().orElse(null);
        if (given == null || Numbers.isInteger(given) || given.precision() <= DOUBLE_DIGITS) {
            return given;
        }
        BigDecimal error = given.abs().movePointLeft(DOUBLE_DIGITS);
        return model.sense() == Sense.MAXIMIZE ? given.subtract(error) : given.add(error);
    }

    /** The status of a search that has ended without a solution. */
    Status statusWithoutSolution() {
        return settings.cutoff().isPresent() ? Status.CUTOFF : Status.INFEASIBLE;
    }

    /** The priority of each variable, by its index; null if none is given. */
    int @Nullable [] prioritiesByIndex() {
        if (priorities.isEmpty()) {
            return null;
        }
        int[] byIndex = new int[model.variables().size()];
        priorities.forEach((variable, priority) -> byIndex[variable.index()] = priority);
        return byIndex;
    }

    /** Whether presolve must keep every solution, and not only one of the best. */
    boolean needsAllSolutions() {
        return lazyConstraints != null || settings.solutionCount() > 1;
    }
}
