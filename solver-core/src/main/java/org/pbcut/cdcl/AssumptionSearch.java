package org.pbcut.cdcl;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.Analyzer;
import org.pbcut.lp.LpEngine;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.presolve.Presolver;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.trace.TraceLog;
import org.pbcut.worker.MemoryBudget;
import org.pbcut.worker.SearchContext;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.SolutionStore;
import org.pbcut.worker.ZeroOneExchange;
import org.pbcut.worker.ZeroOneState;

/** Answers, again and again and keeping what it learns, whether a problem has a solution with some variables at 1. */
public final class AssumptionSearch {
    /** Whether there is a solution. */
    public enum Answer {
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    private final ZeroOneState state;
    private final ConflictDrivenSearch search;
    private final LpAdvisor advisor;
    private final FailedAssumptions failures;
    private final BitSet required = new BitSet();

    public AssumptionSearch(Problem problem, Settings settings, Function<double[], LpEngine> engines, Effort effort) {
        SearchContext context = new SearchContext(
                settings, engines, () -> true, MemoryBudget.unlimited(), problem.variableCount(), TraceLog.off());
        ZeroOneExchange exchange = ZeroOneExchange.ofWhole(
                context, new NoSolutionKept(), Presolver.presolve(problem, EnumSet.of(Technique.PRESOLVE), effort));
        state = new ZeroOneState(exchange, problem, 0, Analyzer.ANY_LENGTH, effort);
        search = new ConflictDrivenSearch(state, new SearchFingerprint());
        advisor = new LpAdvisor(state, search.phases);
        failures = new FailedAssumptions(state.propagator);
    }

    /** Sets a variable to 1 for good. It has to be among the assumed ones from now on. */
    public void require(int variable) {
        required.set(variable);
        state.propagator.add(Row.clause(Literals.positive(variable)));
    }

    /** Searches within a budget. After a refutation, only the variables that it used are left in the set. */
    public Answer solve(BitSet assumed, long work) {
        state.effort.poll();
        state.synchronize();
        search.assumptions.clear();
        assumed.stream().forEach(variable -> search.assumptions.add(Literals.positive(variable)));
        long end = state.work() + work;
        while (state.work() < end) {
            ConflictDrivenSearch.Outcome outcome = search.run(end, advisor::consult);
            if (outcome == ConflictDrivenSearch.Outcome.SOLUTION) {
                return Answer.FEASIBLE;
            }
            if (outcome == ConflictDrivenSearch.Outcome.REFUTED) {
                assumed.and(required);
                return Answer.INFEASIBLE;
            }
            if (outcome == ConflictDrivenSearch.Outcome.FAILED_ASSUMPTION) {
                assumed.and(required);
                for (int literal : failures.core(search.assumptions.getInt(state.trail.level()))
                        .toIntArray()) {
                    assumed.set(Literals.variable(literal));
                }
                return Answer.INFEASIBLE;
            }
        }
        return Answer.UNKNOWN;
    }

    /** Wants every solution and keeps none, since the next question has other assumptions. */
    private static final class NoSolutionKept implements SolutionStore {
        @Override
        public @Nullable BigInteger limit() {
            return null;
        }

        @Override
        public void submit(boolean[] point, String finder) {}
    }
}
