package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.program.Reading;

/**
 * Looks again at a model with continuous columns whose rows, as they were meant, have no solution. The final check lets a
 * point miss them by a little, so the verdict stands only once the rows have been widened by all that it could allow.
 */
final class NearMiss implements ProgramStore {
    private static final long BASE_WORK = 200_000_000;
    private static final int WORK_FACTOR = 3;

    /** The rest of the tolerance is left for printing the values. */
    private static final BigDecimal NEARLY_ALL = new BigDecimal("0.99");

    private volatile BigDecimal @Nullable [] found;

    private NearMiss() {}

    /** The readings that may have a solution, the narrowest first. None if the widest has no point. */
    static List<Reading> readings(
            SolveControl control, ProgramSearch search, Reading base, Function<Reading, Program> programs) {
        NearMiss store = new NearMiss();
        if (control.request.settings().cutoff().isPresent()) {
            // The cutoff may be all that the rows' solutions miss.
            store.search(control, search, programs.apply(base));
            if (store.found != null) {
                return List.of();
            }
        }
        boolean ended = store.search(control, search, programs.apply(base.widened(BigDecimal.ONE, null)));
        BigDecimal[] point = store.found;
        if (point == null) {
            if (!ended) {
                control.report(
                        "No point meets the rows exactly. None within their tolerance was found, in the work allowed");
            }
            return List.of();
        }
        control.report("No point meets the rows exactly, but one comes near; looking within their tolerance");
        List<BigDecimal> near = List.of(point);
        return List.of(
                base.widened(BigDecimal.ZERO, near),
                base.lenientAt(near),
                base.widened(NEARLY_ALL, Collections.nCopies(point.length, BigDecimal.ZERO)),
                base.widened(NEARLY_ALL, near),
                base.widened(BigDecimal.ONE, near));
    }

    private boolean search(SolveControl control, ProgramSearch search, Program program) {
        boolean ended = search.search(
                program.withoutCosts(),
                this,
                "near miss",
                BASE_WORK + WORK_FACTOR * control.work(),
                control.presolving);
        control.presolving.poll();
        return ended;
    }

    @Override
    public @Nullable BigDecimal limit() {
        return found == null ? null : BigDecimal.ONE.negate();
    }

    @Override
    public boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
        found = point;
        return true;
    }

    @Override
    public void raiseBound(BigDecimal bound) {}

    @Override
    public BigDecimal @Nullable [] guide() {
        return null;
    }
}
