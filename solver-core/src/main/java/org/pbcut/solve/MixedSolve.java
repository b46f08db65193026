package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.lp.AssumedBounds;
import org.pbcut.mixed.lp.Rays;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.FailedCheck;
import org.pbcut.mixed.program.Formulation;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.Reading;
import org.pbcut.mixed.rewriting.Rewriter;
import org.pbcut.mixed.rewriting.Rewritten;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.row.Effort;
import org.pbcut.row.Stopped;

/** The solve of a model with general integer or continuous variables, in the rounds that {@link MixedIncumbents} describes. */
final class MixedSolve {
    private static final int NAMED_COLUMNS = 5;

    private final Request request;
    private final Model model;
    private final SolveControl control;
    private final MixedIncumbents incumbents;
    private final ProgramSearch search;
    private final boolean hasContinuous;
    private Reading reading = Reading.USUAL;

    /** The readings left to try on a model that has shown no solution; null until it has. */
    private @Nullable Deque<Reading> wider;

    /** Whether a search that found nothing has left a part unproved. */
    private boolean inDoubt;

    private boolean prepared;

    private @Nullable Status proven;

    MixedSolve(Request request) {
        this.request = request;
        model = request.model();
        control = new SolveControl(request);
        incumbents = new MixedIncumbents(control);
        hasContinuous = model.variables().stream().anyMatch(this::isContinuous);
        search = new ProgramSearch(control, hasContinuous);
    }

    private boolean isContinuous(Variable variable) {
        return variable.type() == VariableType.CONTINUOUS
                && model.fixedValue(variable).isEmpty();
    }

    Result run() {
        control.run(incumbents, this::searchInRounds);
        List<String> assumed = List.copyOf(search.assumed());
        if (!assumed.isEmpty() && proven != Status.UNBOUNDED) {
            control.report("The proof assumes that " + assumed.size() + " open columns lie within "
                    + "1e" + AssumedBounds.DIGITS + " of zero: "
                    + String.join(", ", assumed.subList(0, Math.min(NAMED_COLUMNS, assumed.size())))
                    + (assumed.size() > NAMED_COLUMNS ? ", ..." : ""));
        }
        return control.result(proven, proven == Status.UNBOUNDED ? 0 : assumed.size(), null, ray());
    }

    Map<Variable, BigDecimal> findRay() {
        reading = reading.strict().withExactOpenColumns();
        control.run(incumbents, () -> {
            Program program = formulate(reading).toProgram();
            if (Rays.mayExist(program) && Rays.exists(program, request.engines(), control.presolving)) {
                provesUnbounded(program);
            }
        });
        return ray();
    }

    /** Like the duals, it is no part of the search, and only the clock or the user cuts it short. */
    private Map<Variable, BigDecimal> ray() {
        BigDecimal[] start = incumbents.rayStart();
        if (start == null) {
            return Map.of();
        }
        Map<Variable, BigDecimal> ray;
        try {
            Effort effort = new Effort(control.stop::isOutOfTime);
            Program program = new Formulation(model, request.settings().tolerance(), reading, effort).toProgram();
            ray = UserRay.of(model, Unboundedness.switchedAt(program, start), request.engines(), effort);
        } catch (Stopped | OutOfMemoryError cutShort) {
            ray = Map.of();
        }
        if (ray.isEmpty()) {
            control.report("The ray could not be worked out in the model's own variables");
        }
        return ray;
    }

    private boolean provesUnbounded(Program program) {
        BigDecimal[] point = Unboundedness.find(control, incumbents, search, program);
        return point != null && incumbents.submitUnbounded(point);
    }

    private void searchInRounds() {
        takeFullStart();
        while (proven == null && !control.stop.getAsBoolean()) {
            try {
                searchRound();
            } catch (FailedCheck failure) {
                control.monitor.retire();
                if (!reading.lenient()) {
                    throw new IllegalStateException(failure.getMessage(), failure);
                }
                control.report(
                        "A point at the edge of the tolerance fails the final check; solving again without that edge");
                control.presolving.count("solve.strictRounds", 1);
                reading = reading.strict();
            }
        }
    }

    private Formulation formulate(Reading how) {
        Formulation formulation = new Formulation(model, request.settings().tolerance(), how, control.presolving);
        incumbents.startRound(formulation, how);
        return formulation;
    }

    private void searchRound() {
        Rewritten rewritten = prepareRound();
        boolean ended = rewritten != null && search.search(rewritten, incumbents);
        if (incumbents.isUnbounded()) {
            proven = Status.UNBOUNDED;
        } else if (!ended || (hasContinuous && incumbents.isEmpty() && widen())) {
            return;
        } else if (incumbents.isUnproven() || (inDoubt && incumbents.isEmpty())) {
            control.report("The search is over, but the LP of a leaf could not be proved in the work allowed");
            proven = Status.UNPROVEN;
        } else if (incumbents.endRound()) {
            proven = incumbents.solutions().isEmpty() ? request.statusWithoutSolution() : Status.OPTIMAL;
        }
    }

    /** The program to search, or null if the round is over before it began. */
    private @Nullable Rewritten prepareRound() {
        Formulation formulation = formulate(reading);
        Program program = formulation.toProgram();

        Rewritten rewritten = search.rewrite(program, "Rewritten");
        if (prepared || rewritten.isInfeasible()) {
            return rewritten;
        }
        requireCountable(program, rewritten);
        // An LP shows its own ray.
        if (rewritten.program().hasIntegers()
                && Rays.mayExist(rewritten.program())
                && Rays.exists(program, request.engines(), control.presolving)) {
            if (formulation.easedOpenColumn()) {
                // The slack of rounded coefficients grows with their columns, and may be all that makes the ray.
                reading = reading.withExactOpenColumns();
                return null;
            }
            if (provesUnbounded(program)) {
                return null;
            }
        }
        prepared = true;
        new StartSearch(
                        control,
                        (held, name, budget) -> complete(program, held, name, budget),
                        () -> !incumbents.solutions().isEmpty())
                .run();
        return rewritten;
    }

    /** Goes on to a wider reading of the rows, if one may have a solution. */
    private boolean widen() {
        inDoubt |= incumbents.isUnproven();
        if (wider == null) {
            wider = new ArrayDeque<>(NearMiss.readings(
                    control, search, reading, how -> formulate(how).toProgram()));
        }
        if (wider.isEmpty()) {
            return false;
        }
        reading = wider.remove();
        prepared = false;
        incumbents.forgetBound();
        control.presolving.count("solve.widenedRounds", 1);
        return true;
    }

    /** Solutions are told apart by their integer variables, which is fair only if those decide the rest. */
    private void requireCountable(Program program, Rewritten rewritten) {
        if (request.settings().solutionCount() > 1 && rewritten.program().anyContinuous() != null) {
            Column column = Rewriter.lastingContinuous(program, control.presolving);
            if (column != null) {
                throw new UnsupportedModelException("the K best solutions cannot be listed, since column '"
                        + column.name() + "' is continuous; ask for one solution");
            }
        }
    }

    /** A start that is feasible as it stands is the incumbent, however soon the solve is stopped. */
    private void takeFullStart() {
        if (request.start().isEmpty()) {
            return;
        }
        BigDecimal[] point = new BigDecimal[model.variables().size()];
        for (Variable variable : model.variables()) {
            point[variable.index()] = request.start().getOrDefault(variable, BigDecimal.ZERO);
        }
        Solution solution = incumbents.check(point);
        if (solution != null) {
            incumbents.submit(point, incumbents.valueOf(solution), "start");
        }
        incumbents.suggest(point);
    }

    /** Of the given values, it holds those of the integer variables. */
    private boolean complete(Program program, Map<Variable, BigDecimal> held, String name, long budget) {
        List<Column> columns = new ArrayList<>(program.columns());
        held.forEach((variable, value) -> {
            Column column = columns.get(variable.index());
            columns.set(
                    variable.index(), column.integer() && !column.isFixed() ? column.between(value, value) : column);
        });
        return search.search(program.withColumns(columns), incumbents, name, budget, control.presolving);
    }
}
