package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.worker.KnownSolution;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.row.Problem;
import org.pbcut.row.Stopped;
import org.pbcut.worker.SolutionStore;

/**
 * Carries the known solution of the checking mode through presolve. Dual reductions and symmetry breaking may discard it,
 * but leave one that is as good, and that one is then found by a solve on the side. It learns only clauses, since a new
 * reduction is the usual suspect, and it shares no counts with the solve that is being checked.
 */
final class WitnessCarrier {
    /** About a minute. */
    private static final long SIDE_WORK = 20_000_000_000L;

    private final SolveControl control;
    private final boolean keepsAllSolutions;

    /** The settings are those of presolve. */
    WitnessCarrier(SolveControl control, Settings settings) {
        this.control = control;
        keepsAllSolutions = settings.disabled().contains(Technique.DUAL_REDUCTIONS);
    }

    /** A solution of a presolved problem with at most this value, like the known one's image; null if none was found. */
    boolean @Nullable [] carry(Problem problem, boolean[] image, BigInteger value) {
        if (problem.isFeasible(image) && problem.objective().value(image).compareTo(value) <= 0) {
            return image;
        }
        SolveControl side = newSide();
        FirstPoint store = new FirstPoint(side, problem, image, value);
        if (!keepsAllSolutions) {
            side.run(
                    SolveControl.NOTHING_KNOWN,
                    () -> new ZeroOneSearch(side, side.request.settings()).search(problem.withoutProof(), store));
        }
        if (store.found == null && side.stop.reason() == null) {
            throw new FailedAudit("presolve cuts off the known solution, and all that are as good");
        }
        return announce(store.found);
    }

    /** The same for a rewritten program. */
    BigDecimal @Nullable [] carry(Program program, BigDecimal[] image, BigDecimal value) {
        String violated = KnownSolution.violatedPart(program, image);
        if (violated == null && program.toValue(program.costOf(image)).compareTo(value) <= 0) {
            return image;
        }
        if (violated != null && keepsAllSolutions) {
            throw new FailedAudit(violated + " cuts off the known solution");
        }
        SolveControl side = newSide();
        FirstValues store = new FirstValues(side, image, value);
        ProgramSearch search = new ProgramSearch(side, true);
        side.run(SolveControl.NOTHING_KNOWN, () -> search.search(search.rewrite(program, "Rewritten"), store));
        return announce(store.found);
    }

    private SolveControl newSide() {
        Settings settings = Settings.builder()
                .conflictAnalysis(ConflictAnalysis.CLAUSAL)
                .workLimit(SIDE_WORK)
                .memoryBudget(control.request.settings().memoryBudget())
                .build();
        return new SolveControl(new Request(
                control.request.model(),
                settings,
                new SolveListener() {},
                Map.of(),
                null,
                null,
                control.stop::isOutOfTime,
                Request.enginesOf(settings)));
    }

    private <T> @Nullable T announce(@Nullable T found) {
        control.presolving.count(found == null ? "audit.lostSolutions" : "audit.replacedSolutions", 1);
        control.report(
                found == null
                        ? "Warning: presolve has discarded the known solution, and none as good was found in its place,"
                                + " so little is checked from here on; try --disable dual-reductions"
                        : "Presolve has discarded the known solution; one as good takes its place");
        return found;
    }

    /** Ends the side solve at its first solution. */
    private static final class FirstPoint implements SolutionStore {
        private final SolveControl side;
        private final Problem problem;
        private final boolean[] hint;
        private final BigInteger limit;
        boolean @Nullable [] found;

        FirstPoint(SolveControl side, Problem problem, boolean[] hint, BigInteger limit) {
            this.problem = problem;
            this.side = side;
            this.hint = hint;
            this.limit = limit;
        }

        @Override
        public BigInteger limit() {
            return limit;
        }

        @Override
        public void submit(boolean[] point, String finder) {
            if (problem.objective().value(point).compareTo(limit) <= 0) {
                found = point;
                side.stop.raise(Status.INTERRUPTED);
                throw new Stopped();
            }
        }

        @Override
        public boolean[] incumbent() {
            return hint;
        }

        @Override
        public boolean[] startHint() {
            return hint;
        }
    }

    /** The same for a program. */
    private static final class FirstValues implements ProgramStore {
        private final SolveControl side;
        private final BigDecimal[] guide;
        private final BigDecimal limit;
        BigDecimal @Nullable [] found;

        FirstValues(SolveControl side, BigDecimal[] guide, BigDecimal limit) {
            this.side = side;
            this.guide = guide;
            this.limit = limit;
        }

        @Override
        public BigDecimal limit() {
            return limit;
        }

        @Override
        public boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
            if (value.compareTo(limit) > 0) {
                return true;
            }
            found = point;
            side.stop.raise(Status.INTERRUPTED);
            throw new Stopped();
        }

        @Override
        public void raiseBound(BigDecimal bound) {}

        @Override
        public BigDecimal[] guide() {
            return guide;
        }
    }
}
