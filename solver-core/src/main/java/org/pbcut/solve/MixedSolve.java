package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.lp.AssumedBounds;
import org.pbcut.mixed.lp.Rays;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.Formulation;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.rewriting.Rewriter;
import org.pbcut.mixed.rewriting.Rewritten;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** The solve of a model with general integer or continuous variables, in the rounds that {@link MixedIncumbents} describes. */
final class MixedSolve {
    private static final int NAMED_COLUMNS = 5;

    private final Request request;
    private final Model model;
    private final SolveControl control;
    private final MixedIncumbents incumbents;
    private final ProgramSearch search;
    private @Nullable Status proven;

    MixedSolve(Request request) {
        this.request = request;
        model = request.model();
        control = new SolveControl(request);
        incumbents = new MixedIncumbents(control);
        search = new ProgramSearch(control, model.variables().stream().anyMatch(this::isContinuous));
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
                    + (long) AssumedBounds.MAGNITUDE + " of zero: "
                    + String.join(", ", assumed.subList(0, Math.min(NAMED_COLUMNS, assumed.size())))
                    + (assumed.size() > NAMED_COLUMNS ? ", ..." : ""));
        }
        return control.result(proven, proven == Status.UNBOUNDED ? 0 : assumed.size(), null);
    }

    private void searchInRounds() {
        takeFullStart();
        for (boolean first = true; proven == null; first = false) {
            Formulation formulation = new Formulation(model, request.settings().tolerance(), control.presolving);
            incumbents.addRowsTo(formulation);
            Program program = formulation.toProgram();
            Rewritten rewritten = search.rewrite(program, "Rewritten");
            if (first) {
                requireCountable(program, rewritten);
                if (!rewritten.isInfeasible() && Rays.mayExist(rewritten.program()) && isUnbounded(program)) {
                    return;
                }
                completeStart(program);
            }
            if (!search.search(rewritten, incumbents)) {
                return;
            }
            if (incumbents.endRound()) {
                proven = incumbents.solutions().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
            }
        }
    }

    /** Solutions are told apart by their integer variables, which is fair only if those decide the rest. */
    private void requireCountable(Program program, Rewritten rewritten) {
        if (request.settings().solutionCount() > 1
                && !rewritten.isInfeasible()
                && rewritten.program().anyContinuous() != null) {
            Column column = Rewriter.rewrite(program, Set.of(), 0, control.presolving)
                    .program()
                    .anyContinuous();
            if (column != null) {
                throw new UnsupportedModelException("the K best solutions cannot be listed, since column '"
                        + column.name() + "' is continuous; ask for one solution");
            }
        }
    }

    private boolean isUnbounded(Program program) {
        Solution solution = Unboundedness.find(control, incumbents, search, program);
        if (solution == null) {
            return false;
        }
        if (request.lazyConstraints() != null) {
            String name = program.columns().stream()
                    .filter(Column::gainsWithoutLimit)
                    .findFirst()
                    .orElseThrow()
                    .name();
            throw new UnsupportedModelException(
                    "the model is unbounded without its lazy constraints; bound columns such as '" + name + "'");
        }
        incumbents.takeUnbounded(solution);
        proven = Status.UNBOUNDED;
        return true;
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

    /** Holds the integer variables of the start, and searches for the rest. */
    private void completeStart(Program program) {
        if (request.start().isEmpty()) {
            return;
        }
        List<Column> columns = new ArrayList<>(program.columns());
        request.start().forEach((variable, value) -> {
            Column column = columns.get(variable.index());
            columns.set(
                    variable.index(), column.integer() && !column.isFixed() ? column.between(value, value) : column);
        });
        boolean ended = search.search(
                program.withColumns(columns), incumbents, "start", Solve.START_BUDGET, control.presolving);
        if (incumbents.solutions().isEmpty() && !control.stop.getAsBoolean()) {
            control.report("The start solution " + (ended ? "is infeasible" : "could not be completed")
                    + "; it is used as a hint.");
        }
    }
}
