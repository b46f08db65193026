package org.pbcut;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.explain.Explainer;
import org.pbcut.io.solution.PrintedValues;
import org.pbcut.model.Explanation;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;
import org.pbcut.solve.ProofRequest;
import org.pbcut.solve.Request;
import org.pbcut.solve.Solve;

/**
 * Solves one model under one set of settings, and is the handle by which to cancel that.
 *
 * <p>Set it up and call {@link #solve} on one thread; {@link #cancel} may come from any. Solvers share no state, so any
 * number can run at once, also on the same model. Nothing is printed.
 */
public final class Solver {
    private final Model model;
    private final Settings settings;
    private SolveListener listener = new SolveListener() {};
    private Map<Variable, BigDecimal> start = Map.of();
    private boolean repairsStart;
    private Map<Variable, Integer> priorities = Map.of();
    private @Nullable LazyConstraints lazyConstraints;
    private @Nullable Solution witness;
    private @Nullable ProofRequest proof;
    private @Nullable Consumer<String> traceLines;
    private volatile boolean cancelled;

    /** Prepares to solve a model with the default settings. */
    public Solver(Model model) {
        this(model, Settings.defaults());
    }

    /**
     * Prepares to solve a model.
     *
     * @throws IllegalArgumentException if the model {@linkplain Model#requireTolerance refuses the tolerance}
     */
    public Solver(Model model, Settings settings) {
        this.model = Objects.requireNonNull(model, "model");
        this.settings = Objects.requireNonNull(settings, "settings");
        model.requireTolerance(settings.tolerance());
    }

    /** Sets what hears of progress and of new incumbents. */
    public Solver listener(SolveListener listener) {
        this.listener = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Starts from a solution of an earlier form of this model, such as the one before an {@linkplain Model#toBuilder
     * edit}. Variables are matched by name. New ones are left open, and a value that is now out of bounds moves to the
     * nearest within them. If that breaks constraints, short searches around those try to repair it; failing that, it
     * is a hint.
     *
     * @throws IllegalArgumentException if the two models have variables, but no name in common
     */
    public Solver start(Solution earlier) {
        Map<Variable, BigDecimal> values = new HashMap<>();
        for (Variable variable : model.variables()) {
            earlier.model().variable(variable.name()).ifPresent(old -> values.put(variable, earlier.value(old)));
        }
        if (values.isEmpty()
                && !model.variables().isEmpty()
                && !earlier.model().variables().isEmpty()) {
            throw new IllegalArgumentException("the solution's model has no variable of the same name as one of this");
        }
        Solution nearest = PrintedValues.nearest(model, values);
        values.replaceAll((variable, value) -> nearest.value(variable));
        start = values;
        repairsStart = true;
        return this;
    }

    /** Like {@link #startValues}, with true for 1 and false for 0. */
    public Solver start(Map<Variable, Boolean> values) {
        Map<Variable, BigDecimal> numbers = new HashMap<>();
        for (Map.Entry<Variable, Boolean> entry : values.entrySet()) {
            numbers.put(entry.getKey(), entry.getValue() ? BigDecimal.ONE : BigDecimal.ZERO);
        }
        return startValues(numbers);
    }

    /**
     * Like {@link #startValues}, for numbers such as {@code Double} and {@code Long}, each as the decimal that it
     * prints as.
     */
    public Solver startNumbers(Map<Variable, ? extends Number> values) {
        Map<Variable, BigDecimal> numbers = new HashMap<>();
        values.forEach((variable, number) -> {
            if (!Double.isFinite(number.doubleValue())) {
                throw new IllegalArgumentException("variable '" + variable + "' cannot start at " + number);
            }
            numbers.put(variable, new BigDecimal(number.toString()).stripTrailingZeros());
        });
        return startValues(numbers);
    }

    /**
     * Suggests values for some or all variables. A partial start is completed by a short search, which also chooses the
     * continuous variables anew. An infeasible one is reported to the listener and used as a hint.
     *
     * @throws IllegalArgumentException if a variable belongs to another model, or is not fixed and does not {@linkplain
     *     Variable#admits admit} its value
     */
    public Solver startValues(Map<Variable, BigDecimal> values) {
        for (Map.Entry<Variable, BigDecimal> entry : values.entrySet()) {
            if (model.fixedValue(entry.getKey()).isEmpty()
                    && !model.variables().get(entry.getKey().index()).admits(entry.getValue())) {
                throw new IllegalArgumentException(
                        "variable '" + entry.getKey() + "' cannot start at " + entry.getValue());
            }
        }
        start = Map.copyOf(values);
        repairsStart = false;
        return this;
    }

    /**
     * Sets branching priorities. Of the integer variables that a node's LP leaves fractional, the tree branches on one
     * with the highest priority. A variable that is not given has 0.
     *
     * @throws IllegalArgumentException if a variable belongs to another model
     */
    public Solver priorities(Map<Variable, Integer> priorities) {
        for (Variable variable : priorities.keySet()) {
            if (!model.variable(variable.name()).equals(Optional.of(variable))) {
                throw new IllegalArgumentException("variable '" + variable + "' belongs to another model");
            }
        }
        this.priorities = Map.copyOf(priorities);
        return this;
    }

    /** Sets a callback that judges every solution before it is accepted. Presolve then keeps all solutions. */
    public Solver lazyConstraints(LazyConstraints callback) {
        lazyConstraints = Objects.requireNonNull(callback, "callback");
        return this;
    }

    /**
     * Turns on the checking mode, for finding faults in the solver. Every learned row, cut, fixing, bound and pruned
     * node is held against the given solution until one as good is found, and {@link #solve} throws {@link
     * IllegalStateException} if one cuts it off. The search is the same as without it: where presolve discards the
     * solution, an equally good one is searched for on the side.
     *
     * @throws IllegalArgumentException if the solution is of another model or is infeasible
     */
    public Solver checkAgainst(Solution known) {
        if (!known.model().equals(model)) {
            throw new IllegalArgumentException("the known solution belongs to another model");
        }
        if (!known.violated(settings.tolerance()).isEmpty()) {
            throw new IllegalArgumentException("the known solution violates "
                    + known.violated(settings.tolerance()).get(0));
        }
        witness = known;
        return this;
    }

    /**
     * Sets what receives each {@linkplain Settings.Builder#tracedConflicts traced conflict} as one line of JSON, with all
     * its steps and whole rows. It is called like the {@link #listener}.
     */
    public Solver conflictTrace(Consumer<String> jsonLines) {
        traceLines = Objects.requireNonNull(jsonLines, "jsonLines");
        return this;
    }

    /**
     * Has the solve write a proof of its answer in the VeriPB 3 format, compressed if the name ends in {@code .gz},
     * {@code .bz2} or {@code .xz}. The OPB file that it speaks of is written beside it, and {@link Result#proofInput}
     * names it.
     *
     * <p>{@link #solve} then throws {@link org.pbcut.model.UnsupportedModelException} at once for variables that are
     * not 0-1, lazy constraints, a cutoff, several threads or several solutions, and {@link
     * java.io.UncheckedIOException} if it cannot write. If the file could be opened, the solve is finished first, and
     * that exception is a {@link org.pbcut.model.ProofNotWrittenException} with the result.
     */
    public Solver proof(Path file) {
        proof = new ProofRequest(Objects.requireNonNull(file, "file"), null, false);
        return this;
    }

    /**
     * Like {@link #proof(Path)}, for a model that is just as it was read from a file. If that is OPB which a checker can
     * read, the proof speaks of that very file, and no other is written.
     */
    public Solver proof(Path file, Path modelFile) {
        proof = new ProofRequest(
                Objects.requireNonNull(file, "file"), Objects.requireNonNull(modelFile, "modelFile"), false);
        return this;
    }

    /** Solves the model. Interrupting the calling thread acts like {@link #cancel}, and its interrupt status stays set.
     * An exception from a callback is thrown on from here. No thread of the solve outlives the call.
     */
    public Result solve() {
        return Solve.run(request());
    }

    /**
     * Finds out why the model is infeasible, in which the objective plays no part, or else why it is unbounded. The
     * time limit and cancellation apply as in {@link #solve}, and leave a set that may not be minimal.
     *
     * @throws IllegalStateException if lazy constraints are set, since those are not the model's own
     */
    public Explanation explain() {
        if (lazyConstraints != null) {
            throw new IllegalStateException("lazy constraints cannot be explained; add them to the model instead");
        }
        return Explainer.run(request());
    }

    private Request request() {
        return new Request(
                model,
                settings,
                listener,
                start,
                lazyConstraints,
                witness,
                () -> cancelled,
                Request.enginesOf(settings),
                proof,
                traceLines,
                repairsStart,
                priorities);
    }

    /** Ends the running solve, and every later one of this solver, with {@link Status#INTERRUPTED}. */
    public void cancel() {
        cancelled = true;
    }
}
