package org.pbcut.mixed.worker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.exact.Correction;
import org.pbcut.mixed.exact.ExactSimplex;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.lp.Rays;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.FailedCheck;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;

/**
 * Settles a part of the search in which every integer column is fixed, and that the LP has left in doubt. The simplex in
 * rationals gets a share of the work for that. A leaf that it does not finish is set aside with its bound.
 */
public final class Leaves {
    private static final long BASE_WORK = 100_000_000;

    private final MixedState state;
    private final FloatProgram image;
    private final Effort effort;
    private long exactWork;

    Leaves(MixedState state) {
        this.state = state;
        image = state.program;
        effort = state.effort;
    }

    /**
     * Leaves nothing to search under the trail: the best solution there is submitted if it is wanted.
     *
     * @param bound a lower bound on the cost there
     */
    public void settle(double bound, String finder) {
        if (!image.hasContinuous()) {
            BigDecimal[] point = state.completion.complete(state.lowerBounds());
            if (point != null && !isDisposedOf(point, finder)) {
                throw new FailedCheck(finder);
            }
            return;
        }
        Program leaf = underTrail();
        if (!followsRay(leaf) && !solvesExactly(leaf, finder)) {
            effort.count("proofs.leavesSetAside", 1);
            state.exchange.setAside(bound);
        }
    }

    /**
     * Like {@link #settle}, where integers are still free and branching on them could go on for ever. Returns whether the LP
     * in rationals was enough.
     */
    public boolean settlesEarly(String finder) {
        return image.hasContinuous() && solvesExactly(underTrail(), finder);
    }

    private Program underTrail() {
        List<Column> columns = new ArrayList<>(image.program.columns());
        for (int index = 0; index < image.integerCount; index++) {
            columns.set(
                    index,
                    MixedExchange.within(columns.get(index), state.domain.lower(index), state.domain.upper(index)));
        }
        for (Indicator link : image.program.indicators()) {
            if (state.domain.isFixed(link.binary())
                    && (state.domain.lower(link.binary()) > 0) == link.value()
                    && !image.isInteger(link.slack())) {
                columns.set(link.slack(), columns.get(link.slack()).between(BigDecimal.ZERO, BigDecimal.ZERO));
            }
        }
        return image.program.withColumns(columns);
    }

    private boolean followsRay(Program leaf) {
        double[] ray = state.relaxation().ray();
        // Beside large costs the engine may overlook a faint ray. With integers, one was looked for before the search.
        boolean suspected = ray != null || (image.integerCount == 0 && Rays.mayExist(leaf));
        if (!suspected
                || !((ray != null && Rays.isNearRay(leaf, ray, effort))
                        || Rays.exists(leaf, state.context.engines(), effort))) {
            return false;
        }
        double[] point = state.relaxation().point().clone();
        for (int index = 0; index < image.integerCount; index++) {
            point[index] = state.domain.lower(index);
        }
        return endsUnbounded(state.completion.complete(point));
    }

    private boolean endsUnbounded(BigDecimal @Nullable [] point) {
        boolean unbounded = point != null && state.exchange.store.submitUnbounded(point);
        if (unbounded) {
            state.exchange.refute();
        }
        return unbounded;
    }

    private boolean solvesExactly(Program leaf, String finder) {
        long before = effort.work();
        long budget = BASE_WORK + (before - exactWork) - exactWork;
        if (budget < Correction.LEAST_WORK_PER_TERM * image.nonZeros) {
            return false;
        }
        effort.count("proofs.exactLps", 1);
        ExactSimplex simplex = new ExactSimplex(leaf.columns(), leaf.rows(), effort);
        ExactSimplex.Outcome outcome = simplex.solve(budget);
        exactWork += effort.work() - before;
        if (outcome == ExactSimplex.Outcome.INFEASIBLE || outcome == ExactSimplex.Outcome.UNFINISHED) {
            return outcome == ExactSimplex.Outcome.INFEASIBLE;
        }
        Rational[] values = simplex.point();
        BigDecimal[] point = new BigDecimal[values.length];
        Arrays.setAll(point, column -> leaf.columns().get(column).clamp(values[column].toDecimal()));
        boolean solution = Arrays.stream(point, 0, image.integerCount).allMatch(Numbers::isInteger)
                && state.completion.holdsInIntegers(point);
        if (outcome == ExactSimplex.Outcome.OPTIMAL) {
            return solution ? isDisposedOf(point, finder) : !state.completion.isWanted(point);
        }
        // A ray may leave an indicator behind that is still free.
        return solution
                && image.program.indicators().stream().allMatch(link -> state.domain.isFixed(link.binary()))
                && endsUnbounded(point);
    }

    /** Whether a solution is taken or not wanted. That is asked last, since another thread may lower the limit. */
    private boolean isDisposedOf(BigDecimal[] point, String finder) {
        return state.completion.submit(point, finder) || !state.completion.isWanted(point);
    }
}
