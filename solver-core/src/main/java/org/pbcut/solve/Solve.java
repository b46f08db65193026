package org.pbcut.solve;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.encoding.Encoding;
import org.pbcut.encoding.Permutation;
import org.pbcut.model.ProofNotWrittenException;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** One solve from model to result. A 0-1 model is encoded and searched here, and any other goes to {@link MixedSolve}. */
public final class Solve {

    private final Request request;
    private final Settings settings;
    private final SolveControl control;
    private final Permutation permutation;
    private final Encoding encoding;
    private final Incumbents incumbents;
    private final ZeroOneSearch search;

    private Solve(Request request) {
        this.request = request;
        control = new SolveControl(request);
        Set<Technique> disabled = EnumSet.noneOf(Technique.class);
        disabled.addAll(request.settings().disabled());
        if (request.needsAllSolutions()) {
            disabled.add(Technique.DUAL_REDUCTIONS);
        }
        if (request.proof() != null) {
            disabled.addAll(ProofOutput.UNPROVEN);
        }
        settings = request.settings().toBuilder().disabled(disabled).build();
        encoding = new Encoding(request.model(), settings.tolerance());
        permutation = new Permutation(request.model().variables().size(), settings.seed());
        incumbents = new Incumbents(control, encoding, permutation);
        search = new ZeroOneSearch(control, settings);
    }

    public static Result run(Request request) {
        if (request.proof() != null) {
            ProofOutput.requireProvable(request);
        }
        Request guarded = Callbacks.guard(request);
        return request.model().isZeroOne() ? new Solve(guarded).run() : new MixedSolve(guarded).run();
    }

    /** The {@linkplain Result#ray ray} of a model if it is unbounded, without a search for its optimum if it is not. */
    public static Map<Variable, BigDecimal> ray(Request request) {
        return request.model().isZeroOne() ? Map.of() : new MixedSolve(request).findRay();
    }

    private Result run() {
        ProofRequest wanted = request.proof();
        if (wanted == null) {
            control.run(incumbents, () -> search(() -> encoding.toProblem(control.presolving)));
            return result(null);
        }
        try (ProofOutput output = new ProofOutput(wanted, control, encoding)) {
            Problem input = output.start();
            control.run(incumbents, () -> search(() -> input));
            Path proofInput = output.end(incumbents);
            IOException failure = output.failure();
            if (failure != null) {
                throw new ProofNotWrittenException(failure, result(null));
            }
            return result(proofInput);
        }
    }

    private Result result(@Nullable Path proofInput) {
        Status proven = incumbents.solutions().isEmpty() ? request.statusWithoutSolution() : Status.OPTIMAL;
        return control.result(incumbents.isExhausted() ? proven : null, 0, proofInput, Map.of());
    }

    private void search(Supplier<Problem> encoded) {
        takeFullStart();
        Problem problem =
                control.presolve(control.presolving, () -> permutation.apply(encoded.get(), control.presolving));
        new StartSearch(
                        control,
                        (held, name, budget) -> complete(problem, held, name, budget),
                        () -> !incumbents.solutions().isEmpty())
                .run();
        if (search.search(problem, incumbents)) {
            incumbents.exhaust();
        }
    }

    /** A start that is feasible as it stands is the incumbent, however soon the solve is stopped. */
    private void takeFullStart() {
        boolean[] point = incumbents.startHint();
        if (point != null
                && request.startAtZeroOne().violated(settings.tolerance()).isEmpty()) {
            incumbents.submit(point, "start");
        }
    }

    private boolean complete(Problem problem, Map<Variable, BigDecimal> held, String name, long budget) {
        boolean[] point = Objects.requireNonNull(incumbents.startHint());
        List<Row> rows = new ArrayList<>(problem.rows());
        for (Variable variable : request.model().variables()) {
            if (held.containsKey(variable)
                    && request.model().fixedValue(variable).isEmpty()) {
                int image = permutation.image(variable.index());
                rows.add(Row.clause(Literals.of(image, point[image])));
            }
        }
        return search.searchPart(problem.withRows(rows), incumbents, name, budget, new Effort(control.stop));
    }
}
