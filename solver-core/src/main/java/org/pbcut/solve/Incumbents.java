package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Priorities;
import org.pbcut.encoding.Encoding;
import org.pbcut.encoding.Permutation;
import org.pbcut.model.Constraint;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;
import org.pbcut.worker.SolutionStore;

/**
 * The solution store of the whole solve of a 0-1 model: the best solutions and the bound. It is the gate between the search and the
 * user, and checks every point against the model as written. It changes only under the control's lock.
 */
final class Incumbents implements SolutionStore, SolveControl.Standing {

    private record Entry(BigInteger value, Solution solution) {}

    private final Request request;
    private final Encoding encoding;
    private final Permutation permutation;
    private final Objective objective;
    private final SolveControl control;
    private final List<Entry> best = new ArrayList<>();
    private final List<Inequality> lazyRows = new ArrayList<>();
    private final boolean @Nullable [] witness;
    private final boolean @Nullable [] hint;
    private volatile int lazyRowCount;
    private volatile @Nullable BigInteger limit;
    private volatile boolean @Nullable [] incumbent;
    private BigInteger bound;
    private boolean exhausted;

    Incumbents(SolveControl control, Encoding encoding, Permutation permutation) {
        this.control = control;
        this.encoding = encoding;
        this.permutation = permutation;
        request = control.request;
        objective = permutation.apply(encoding.objective());
        bound = objective.leastValue(objective.leastSteps());
        Solution known = request.witness();
        witness = known == null ? null : toPoint(known);
        hint = request.start().isEmpty() ? null : toPoint(request.startAtZeroOne());
        BigDecimal cutoff = request.cutoff();
        limit = cutoff == null ? null : encoding.limitAt(cutoff);
    }

    private boolean[] toPoint(Solution solution) {
        boolean[] point = new boolean[request.model().variables().size()];
        for (Variable variable : request.model().variables()) {
            point[permutation.image(variable.index())] = solution.isOne(variable);
        }
        return point;
    }

    @Override
    public @Nullable BigInteger limit() {
        return limit;
    }

    @Override
    public int lazyRowCount() {
        return lazyRowCount;
    }

    @Override
    public Inequality lazyRow(int index) {
        synchronized (control) {
            return lazyRows.get(index);
        }
    }

    @Override
    public String nameOf(int literal) {
        Variable variable = request.model().variables().get(permutation.origin(Literals.variable(literal)));
        return (Literals.isPositive(literal) ? "" : "~") + variable.name();
    }

    @Override
    public int @Nullable [] priorities() {
        int[] given = request.prioritiesByIndex();
        return given == null ? null : Priorities.gather(given, given.length, permutation::origin);
    }

    @Override
    public boolean @Nullable [] incumbent() {
        return incumbent;
    }

    @Override
    public boolean @Nullable [] startHint() {
        return hint;
    }

    @Override
    public boolean @Nullable [] witness() {
        return witness != null && isWanted(witness, objective.value(witness)) ? witness : null;
    }

    private boolean isWanted(boolean[] point, BigInteger value) {
        synchronized (control) {
            BigInteger highest = limit;
            boolean wanted = highest == null || value.compareTo(highest) <= 0;
            for (int index = lazyRows.size() - 1; index >= 0 && wanted; index--) {
                wanted = lazyRows.get(index).holds(point);
            }
            return wanted;
        }
    }

    @Override
    public void submit(boolean[] point, String finder) {
        synchronized (control) {
            BigInteger value = objective.value(point);
            if (!isWanted(point, value)) {
                return;
            }
            Solution solution = Solution.of(request.model(), variable -> point[permutation.image(variable.index())]);
            List<Constraint> violated = solution.violated(request.settings().tolerance());
            if (!violated.isEmpty() || solution.objective().compareTo(encoding.toModelValue(value)) != 0) {
                throw new IllegalStateException("the point from " + finder + " fails the final check: " + violated);
            }
            if (passesLazyConstraints(solution, point)) {
                accept(new Entry(value, solution), point, finder);
            }
        }
    }

    private boolean passesLazyConstraints(Solution solution, boolean[] point) {
        LazyConstraints lazy = request.lazyConstraints();
        if (lazy == null) {
            return true;
        }
        List<Row> rows = new ArrayList<>();
        List<WideRow> wideRows = new ArrayList<>();
        for (Constraint constraint : lazy.separate(solution)) {
            // Evaluating it rejects the variables of another model.
            solution.value(constraint.expression());
            constraint.indicator().ifPresent(solution::value);
            encoding.encode(constraint, rows, wideRows);
        }
        List<Inequality> given = new ArrayList<>(rows);
        given.addAll(wideRows);
        boolean passes = true;
        for (Inequality row : given) {
            Inequality lazyRow = permutation.apply(row);
            passes &= lazyRow.holds(point);
            addLazyRow(lazyRow);
        }
        return passes;
    }

    private void addLazyRow(Inequality row) {
        lazyRows.add(row);
        lazyRowCount = lazyRows.size();
    }

    private void accept(Entry entry, boolean[] point, String finder) {
        int rank = best.size();
        while (rank > 0 && best.get(rank - 1).value.compareTo(entry.value) > 0) {
            rank--;
        }
        best.add(rank, entry);
        int wanted = request.settings().solutionCount();
        if (best.size() > wanted) {
            best.remove(wanted);
        }
        if (rank == 0) {
            incumbent = point;
        }
        if (best.size() == wanted) {
            BigInteger worst = best.get(wanted - 1).value;
            BigInteger next =
                    worst.subtract(request.proof() == null ? encoding.leastImprovement(worst) : BigInteger.ONE);
            limit = next.min(Objects.requireNonNullElse(limit, next));
        }
        if (wanted > 1) {
            int[] flipped = new int[point.length];
            for (int variable = 0; variable < point.length; variable++) {
                flipped[variable] = Literals.of(variable, !point[variable]);
            }
            addLazyRow(Row.clause(flipped));
        }
        control.stop.restartStallClock();
        checkGap();
        if (rank == 0) {
            request.listener().incumbent(entry.solution, finder, control.snapshot());
        }
    }

    @Override
    public void raiseBound(BigInteger proven) {
        synchronized (control) {
            if (proven.compareTo(bound) > 0) {
                bound = proven;
                checkGap();
            }
        }
    }

    /** Takes note that no wanted solution is left. */
    void exhaust() {
        synchronized (control) {
            exhausted = true;
        }
    }

    boolean isExhausted() {
        synchronized (control) {
            BigInteger highest = limit;
            return exhausted || (highest != null && bound.compareTo(highest) > 0);
        }
    }

    private void checkGap() {
        if (control.hasGapLimit() && best.size() == request.settings().solutionCount()) {
            control.checkGap(best.get(best.size() - 1).solution.objective(), encoding.toModelValue(bound));
        }
    }

    /** A solution is wanted, past the limit, or already found, so the bound on all is the least of those three. */
    @Override
    public @Nullable BigDecimal bound() {
        BigInteger highest = limit;
        BigInteger proven = exhausted ? null : bound;
        if (highest != null) {
            proven = proven == null ? highest.add(BigInteger.ONE) : proven.min(highest.add(BigInteger.ONE));
        }
        if (!best.isEmpty()) {
            proven = proven == null ? best.get(0).value : proven.min(best.get(0).value);
        }
        return proven == null ? null : encoding.toModelValue(proven);
    }

    @Override
    public List<Solution> solutions() {
        List<Solution> solutions = new ArrayList<>();
        for (Entry entry : best) {
            solutions.add(entry.solution);
        }
        return solutions;
    }
}
