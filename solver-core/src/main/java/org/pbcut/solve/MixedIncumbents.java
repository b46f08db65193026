package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.mixed.program.FailedCheck;
import org.pbcut.mixed.program.Formulation;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.program.Reading;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/**
 * The store of the whole solve of a model that is not 0-1, and the gate between the search and the user: it checks every
 * point against the model as written. Values are minimised, and without the objective's constant.
 *
 * <p>The solve goes in <em>rounds</em>, each of which finds the best solution of the model and the rows added so far. If
 * lazy constraints reject that, the next round has those too. If more solutions are wanted, it is ranked and the next
 * round excludes it. So each round may use every reduction. The store changes only under the control's lock.
 */
final class MixedIncumbents implements ProgramStore, SolveControl.Standing {
    private static final BigDecimal RELATIVE_IMPROVEMENT = new BigDecimal("5e-10");
    private static final BigDecimal ABSOLUTE_IMPROVEMENT = new BigDecimal("5e-7");
    private static final BigDecimal MOST_SHORTFALL = new BigDecimal("0.5");
    private static final MathContext SHORT = new MathContext(17);
    /** A known solution with continuous values may owe this share of its value to the tolerance. */
    private static final BigDecimal WITNESS_MARGIN = new BigDecimal("1e-6");
    /**
     * Continuous values are printed rounded, so a cutoff that is taken from a solution may lie this share beyond it.
     */
    private static final BigDecimal CUTOFF_MARGIN = new BigDecimal("1e-13");

    /** A solution, and the limit that it sets. */
    private record Entry(Solution solution, BigDecimal value, BigDecimal limit) {}

    private final SolveControl control;
    private final Request request;
    private final Model model;
    private final PrintedPoints printed;
    /** The proven best, best first. */
    private final List<Solution> ranked = new ArrayList<>();
    /** The other accepted solutions, best first, and distinct in their integer variables. */
    private final List<Entry> candidates = new ArrayList<>();

    private final List<Constraint> lazyConstraints = new ArrayList<>();
    /** What every value is a multiple of, or null if a continuous variable has a cost. */
    private final @Nullable BigDecimal unit;
    /** The limit while no solution sets one. */
    private final @Nullable BigDecimal cutoff;

    private volatile @Nullable BigDecimal limit;
    private volatile BigDecimal @Nullable [] guide;
    /** The least value of a solution that was rejected in this round. */
    private @Nullable BigDecimal rejected;

    private @Nullable BigDecimal bound;
    private boolean withoutBound;
    /** The point from which the value falls for ever, once there is one. */
    private BigDecimal @Nullable [] rayStart;

    private boolean lenient;
    private volatile BigDecimal @Nullable [] witness;
    private BigDecimal witnessValue = BigDecimal.ZERO;

    /** Whether a part of this round's search was left unproved, and the least value that a solution there may have. */
    private boolean setAside;

    private @Nullable BigDecimal asideBound;
    /** How many of the lazy constraints are rows of this round. */
    private int formulated;

    MixedIncumbents(SolveControl control) {
        this.control = control;
        request = control.request;
        model = request.model();
        printed = new PrintedPoints(model);
        BigDecimal common = BigDecimal.ZERO;
        Expression costs = model.objective();
        for (int term = 0; term < costs.size() && common != null; term++) {
            if (model.fixedValue(costs.variable(term)).isEmpty()) {
                common = costs.variable(term).type() == VariableType.CONTINUOUS
                        ? null
                        : Numbers.gcd(common, costs.coefficient(term));
            }
        }
        unit = common;
        cutoff = limitAt(request.cutoff());
        limit = cutoff;
    }

    private @Nullable BigDecimal limitAt(@Nullable BigDecimal objective) {
        if (objective == null) {
            return null;
        }
        BigDecimal terms = objective.subtract(model.objectiveConstant());
        BigDecimal value = model.sense() == Sense.MAXIMIZE ? terms.negate() : terms;
        return unit == null ? value.add(value.abs().max(BigDecimal.ONE).multiply(CUTOFF_MARGIN)) : value;
    }

    @Override
    public int @Nullable [] priorities() {
        return request.prioritiesByIndex();
    }

    @Override
    public @Nullable BigDecimal limit() {
        return limit;
    }

    @Override
    public BigDecimal @Nullable [] guide() {
        return guide;
    }

    void suggest(BigDecimal[] point) {
        guide = guide == null ? point : guide;
    }

    @Override
    public boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
        synchronized (control) {
            BigDecimal highest = limit;
            if (isUnbounded() || (highest != null && value.compareTo(highest) > 0)) {
                return true;
            }
            // A point that is a little off its rows may be worth less to the user than to the search.
            BigDecimal most = value.add(leastImprovement(value).multiply(MOST_SHORTFALL));
            Solution solution = check(point, found -> valueOf(found).compareTo(most) <= 0);
            if (solution != null) {
                BigDecimal own = valueOf(solution);
                guide = point;
                take(new Entry(solution, own, own.min(value).subtract(leastImprovement(own))), finder);
            } else if (lenient) {
                throw new FailedCheck(finder);
            }
            return solution != null;
        }
    }

    /** The point as a solution of the model and the round's lazy rows, in as few digits as pass; null if it fails. */
    @Nullable
    Solution check(BigDecimal[] point) {
        return check(point, solution -> true);
    }

    private @Nullable Solution check(BigDecimal[] point, Predicate<Solution> isGoodEnough) {
        return printed.first(
                point,
                solution -> isGoodEnough.test(solution)
                        && satisfies(solution, model.constraints())
                        && satisfies(solution, lazyConstraints.subList(0, formulated)));
    }

    BigDecimal valueOf(Solution solution) {
        BigDecimal terms = solution.value(model.objective());
        return model.sense() == Sense.MAXIMIZE ? terms.negate() : terms;
    }

    /** One step for integer costs, and else half of the gap that "optimal" allows. */
    private BigDecimal leastImprovement(BigDecimal value) {
        if (unit == null) {
            return value.abs()
                    .max(BigDecimal.ONE)
                    .multiply(RELATIVE_IMPROVEMENT)
                    .round(MathContext.DECIMAL32);
        }
        if (Numbers.isInteger(unit)) {
            return unit.max(BigDecimal.ONE);
        }
        BigDecimal magnitude = value.abs().min(toObjective(value).abs());
        return unit.max(magnitude.multiply(RELATIVE_IMPROVEMENT).min(ABSOLUTE_IMPROVEMENT));
    }

    private void take(Entry entry, String finder) {
        BigDecimal highest = limit;
        limit = highest == null ? entry.limit : highest.min(entry.limit);

        if (!passesLazyConstraints(entry.solution)) {
            rejected = entry.value.min(Objects.requireNonNullElse(rejected, entry.value));
            return;
        }
        List<Solution> before = solutions();
        candidates.removeIf(
                other -> hasSameIntegers(other.solution, entry.solution) && other.value.compareTo(entry.value) >= 0);
        if (candidates.stream().noneMatch(other -> hasSameIntegers(other.solution, entry.solution))) {
            candidates.add(entry);
        }
        candidates.sort(Comparator.comparing(Entry::value));
        candidates
                .subList(
                        Math.min(candidates.size(), request.settings().solutionCount() - ranked.size()),
                        candidates.size())
                .clear();
        if (candidates.contains(entry)) {
            control.stop.restartStallClock();
        }
        checkGap();
        if (before.isEmpty() || entry.value.compareTo(valueOf(before.get(0))) < 0) {
            request.listener().incumbent(entry.solution, finder, control.snapshot());
        }
    }

    private boolean hasSameIntegers(Solution first, Solution second) {
        return model.variables().stream()
                .allMatch(variable -> variable.type() == VariableType.CONTINUOUS
                        || variable.isHelper()
                        || first.value(variable).compareTo(second.value(variable)) == 0);
    }

    private boolean passesLazyConstraints(Solution solution) {
        if (!satisfies(solution, lazyConstraints)) {
            return false;
        }
        LazyConstraints lazy = request.lazyConstraints();
        boolean passes = true;
        for (Constraint constraint : lazy == null ? List.<Constraint>of() : lazy.separate(solution)) {
            // Evaluating it rejects the variables of another model.
            solution.value(constraint.expression());
            passes &= solution.satisfies(constraint, request.settings().tolerance());
            lazyConstraints.add(constraint);
        }
        return passes;
    }

    private boolean satisfies(Solution solution, List<Constraint> rows) {
        return rows.stream()
                .allMatch(row -> solution.satisfies(row, request.settings().tolerance()));
    }

    /** Starts a round, and adds what the rounds so far have brought. */
    void startRound(Formulation formulation, Reading reading) {
        lazyConstraints.forEach(formulation::add);
        formulated = lazyConstraints.size();
        ranked.forEach(formulation::exclude);
        lenient = reading.lenient();
        Solution known = request.witness();
        boolean counts = known != null && ranked.isEmpty() && satisfies(known, lazyConstraints);
        if (known != null) {
            witnessValue = valueOf(known);
            if (unit == null) {
                witnessValue =
                        witnessValue.add(witnessValue.abs().max(BigDecimal.ONE).multiply(WITNESS_MARGIN));
            }
        }
        witness = known != null && counts ? formulation.pointOf(known) : null;
    }

    @Override
    public BigDecimal @Nullable [] witness() {
        BigDecimal highest = limit;
        return highest == null || witnessValue.compareTo(highest) <= 0 ? witness : null;
    }

    @Override
    public BigDecimal witnessValue() {
        return witnessValue;
    }

    @Override
    public void setAside(@Nullable BigDecimal least) {
        synchronized (control) {
            asideBound = !setAside ? least : least == null || asideBound == null ? null : asideBound.min(least);
            setAside = true;
            witness = null;
        }
    }

    /** Whether a wanted solution may lie in a part that was set aside. */
    boolean isUnproven() {
        BigDecimal highest = limit;
        return setAside && (highest == null || asideBound == null || asideBound.compareTo(highest) <= 0);
    }

    /** Whether no point has passed the check yet. */
    boolean isEmpty() {
        return candidates.isEmpty() && rejected == null && ranked.isEmpty();
    }

    /** Forgets what was proved, since the rows are about to be widened. */
    void forgetBound() {
        synchronized (control) {
            bound = null;
            setAside = false;
        }
    }

    @Override
    public void raiseBound(BigDecimal proven) {
        synchronized (control) {
            BigDecimal highest = limit;
            BigDecimal all = highest == null || proven.compareTo(highest) <= 0
                    ? proven
                    : proven.min(leastSeen().max(highest));
            all = !setAside ? all : asideBound == null ? null : all.min(asideBound);
            if (all != null && ranked.isEmpty() && (bound == null || all.compareTo(bound) > 0)) {
                bound = all;
                checkWitness();
                checkGap();
            }
        }
    }

    /** The least value of a solution that set the limit, or else the cutoff that did. */
    private BigDecimal leastSeen() {
        BigDecimal accepted = candidates.isEmpty() ? null : candidates.get(0).value;
        return rejected == null
                ? Objects.requireNonNull(accepted == null ? cutoff : accepted)
                : accepted == null ? rejected : rejected.min(accepted);
    }

    private void checkWitness() {
        if (witness() != null && bound != null && bound.compareTo(witnessValue) > 0) {
            throw new FailedAudit("the bound " + toObjective(bound) + " cuts off the known solution");
        }
    }

    private void checkGap() {
        if (control.hasGapLimit() && request.settings().solutionCount() == 1 && !candidates.isEmpty()) {
            control.checkGap(candidates.get(0).solution.objective(), bound());
        }
    }

    /** Takes note that the round has no wanted solution left. Returns whether the solve is done. */
    boolean endRound() {
        synchronized (control) {
            BigDecimal highest = limit;
            if (highest != null) {
                boolean nothingBetween =
                        unit != null && (unit.signum() == 0 || highest.add(unit).compareTo(leastSeen()) >= 0);
                raiseBound(nothingBetween ? leastSeen() : highest);
            }
            boolean again =
                    rejected != null && (candidates.isEmpty() || rejected.compareTo(candidates.get(0).value) < 0);
            boolean done = !again && candidates.isEmpty();
            if (!again && !done) {
                ranked.add(candidates.remove(0).solution);
                done = ranked.size() == request.settings().solutionCount();
            }
            if (witness() != null) {
                throw new FailedAudit("the search ended without the known solution");
            }
            withoutBound |= ranked.isEmpty() && done && cutoff == null;
            setAside = false;
            rejected = null;
            limit = candidates.isEmpty() ? cutoff : candidates.get(0).limit;

            return done;
        }
    }

    @Override
    public boolean submitUnbounded(BigDecimal[] point) {
        synchronized (control) {
            Solution solution = check(point);
            if (solution != null && !isUnbounded()) {
                takeUnbounded(solution, point);
            }
            return isUnbounded();
        }
    }

    private void takeUnbounded(Solution solution, BigDecimal[] point) {
        if (request.lazyConstraints() != null) {
            throw new UnsupportedModelException(
                    "the model is unbounded without its lazy constraints; bound columns such as '"
                            + openColumnWithCost() + "'");
        }
        synchronized (control) {
            rayStart = point;
            withoutBound = true;
            witness = null;
            candidates.clear();
            ranked.add(solution);
            request.listener().incumbent(solution, "ray", control.snapshot());
        }
    }

    private Variable openColumnWithCost() {
        Expression costs = model.objective();
        int gainful = model.sense() == Sense.MAXIMIZE ? 1 : -1;
        return IntStream.range(0, costs.size())
                .filter(term -> (costs.coefficient(term).signum() == gainful
                                ? costs.variable(term).upper()
                                : costs.variable(term).lower())
                        .isEmpty())
                .mapToObj(costs::variable)
                .findFirst()
                .orElseThrow();
    }

    boolean isUnbounded() {
        return rayStart != null;
    }

    BigDecimal @Nullable [] rayStart() {
        return rayStart;
    }

    @Override
    public List<Solution> solutions() {
        List<Solution> solutions = new ArrayList<>(ranked);
        candidates.forEach(entry -> solutions.add(entry.solution));
        return solutions;
    }

    @Override
    public @Nullable BigDecimal bound() {
        List<Solution> solutions = solutions();
        if (solutions.isEmpty() && bound != null && cutoff != null && bound.compareTo(cutoff) >= 0 && !withoutBound) {
            // The same without the margin.
            return request.settings().cutoff().orElseThrow();
        }
        return bound == null || withoutBound
                ? null
                : toObjective(solutions.isEmpty() ? bound : bound.min(valueOf(solutions.get(0))));
    }

    private BigDecimal toObjective(BigDecimal value) {
        BigDecimal shown = unit == null && !Numbers.isInteger(value)
                ? value.round(new MathContext(SHORT.getPrecision(), RoundingMode.FLOOR))
                : value;
        return (model.sense() == Sense.MAXIMIZE ? shown.negate() : shown).add(model.objectiveConstant());
    }
}
