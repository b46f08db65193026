package org.pbcut.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.rounded.RoundedRow;

/** An immutable value for every variable of a model. It need not be feasible: see {@link #violated}. */
public final class Solution {
    private final Model model;
    private final BitSet ones = new BitSet();
    /** The values other than 0 and 1, by variable; empty if there is none. */
    private @Nullable BigDecimal[] others = {};

    private Solution(Model model, Function<Variable, BigDecimal> given) {
        this.model = model;
        for (Variable variable : model.variables()) {
            BigDecimal fixed = model.fixedValue(variable).orElse(null);
            BigDecimal value = fixed == null ? choose(variable, given) : fixed;
            if (value.compareTo(BigDecimal.ONE) == 0) {
                ones.set(variable.index());
            } else if (value.signum() != 0) {
                others = others.length > 0
                        ? others
                        : new BigDecimal[model.variables().size()];
                others[variable.index()] = value;
            }
        }
    }

    /** What a helper speaks of comes before it, so those values are known. */
    private BigDecimal choose(Variable variable, Function<Variable, BigDecimal> given) {
        if (variable.definition != null) {
            return variable.definition.holds(this) ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        BigDecimal value = given.apply(variable);
        if (!variable.admits(value)) {
            throw new IllegalArgumentException("variable '" + variable + "' cannot be " + Excerpts.number(value));
        }
        return value;
    }

    /** Like {@link #ofValues}, with the chosen variables at 1 and the rest at 0. */
    public static Solution of(Model model, Predicate<Variable> isOne) {
        return new Solution(model, variable -> isOne.test(variable) ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    /**
     * Returns the point with the given values. Fixed variables keep their constants, and helpers take the values that
     * follow from the others; neither is asked for.
     *
     * @throws IllegalArgumentException if a variable does not {@linkplain Variable#admits admit} its value
     */
    public static Solution ofValues(Model model, Function<Variable, BigDecimal> values) {
        return new Solution(model, values);
    }

    /** Returns the model that this is a point of. */
    public Model model() {
        return model;
    }

    /** Returns whether the variable is 1. */
    public boolean isOne(Variable variable) {
        return ones.get(model.columns.own(variable).index());
    }

    /** Returns the exact value of a variable. */
    public BigDecimal value(Variable variable) {
        return isOne(variable) ? BigDecimal.ONE : Objects.requireNonNullElse(other(variable), BigDecimal.ZERO);
    }

    private @Nullable BigDecimal other(Variable variable) {
        return others.length == 0 ? null : others[variable.index()];
    }

    /** Returns the exact value of a sum at this point. */
    public BigDecimal value(Expression expression) {
        BigDecimal sum = expression.constant();
        for (int term = 0; term < expression.size(); term++) {
            Variable variable = expression.variable(term);
            if (isOne(variable)) {
                sum = sum.add(expression.coefficient(term));
            } else if (other(variable) != null) {
                sum = sum.add(expression.coefficient(term).multiply(value(variable)));
            }
        }
        return sum;
    }

    /** Returns the {@code double} nearest to a variable's value. */
    public double doubleValue(Variable variable) {
        return value(variable).doubleValue();
    }

    /** Returns the {@code double} nearest to a sum's value. */
    public double doubleValue(Expression expression) {
        return value(expression).doubleValue();
    }

    /**
     * Returns a variable's value as a whole number.
     *
     * @throws ArithmeticException if it has a fraction or is too large
     */
    public long longValue(Variable variable) {
        return whole(value(variable), variable);
    }

    /**
     * Returns a sum's value as a whole number.
     *
     * @throws ArithmeticException if it has a fraction or is too large
     */
    public long longValue(Expression expression) {
        return whole(value(expression), expression);
    }

    private static long whole(BigDecimal value, Object owner) {
        if (value.compareTo(BigDecimal.valueOf(value.longValue())) != 0) {
            throw new ArithmeticException("'" + owner + "' is " + Excerpts.number(value) + ", which no long holds");
        }
        return value.longValue();
    }

    /** Returns the exact objective value, constant included. */
    public BigDecimal objective() {
        return value(model.objective()).add(model.objectiveConstant());
    }

    /**
     * Returns the constraints that this point misses by more than their {@link Constraint#allowance}. A row with a
     * continuous variable that is not fixed is allowed the tolerance times the larger of 1 and its largest continuous term
     * here, but never more than 1,000 times the tolerance times the larger of 1 and its side.
     *
     * <p>A number of 12 or more significant digits that is not an integer counts as rounded. It stands for the simple
     * fraction that it matches, as 0.3333333333333333 does for a third. If there is none, it may be off by a unit in its
     * last place, or by a relative 1e-15 if that is more.
     */
    public List<Constraint> violated(BigDecimal tolerance) {
        List<Constraint> violated = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            if (!satisfies(constraint, tolerance)) {
                violated.add(constraint);
            }
        }
        return violated;
    }

    /** Like {@link #violated(BigDecimal)}. */
    public List<Constraint> violated(double tolerance) {
        return violated(Expression.decimal(tolerance, "tolerance"));
    }

    /** Returns whether a constraint over the model's variables holds here, as {@link #violated} judges. */
    public boolean satisfies(Constraint constraint, BigDecimal tolerance) {
        return !applies(constraint) || holds(constraint, tolerance);
    }

    /** Like {@link #satisfies(Constraint, BigDecimal)}. */
    public boolean satisfies(Constraint constraint, double tolerance) {
        return satisfies(constraint, Expression.decimal(tolerance, "tolerance"));
    }

    /** Returns the objective value and the first variables that are not zero, helpers aside, for people to read. */
    @Override
    public String toString() {
        boolean zeroOne = model.isZeroOne();
        List<Variable> shown = model.variables().stream()
                .filter(variable -> !variable.isHelper()
                        && (zeroOne ? isOne(variable) : value(variable).signum() != 0))
                .toList();
        return "objective " + Excerpts.number(objective()) + (zeroOne ? ", at 1: " : ", not 0: ")
                + Excerpts.list(
                        shown.size(),
                        place -> Excerpts.name(shown.get(place).name())
                                + (zeroOne ? "" : " = " + Excerpts.number(value(shown.get(place)))));
    }

    private boolean applies(Constraint constraint) {
        Variable indicator = constraint.indicator().orElse(null);
        BigDecimal active = constraint.indicatorValue() ? BigDecimal.ONE : BigDecimal.ZERO;
        return indicator == null || value(indicator).compareTo(active) == 0;
    }

    private boolean holds(Constraint constraint, BigDecimal tolerance) {
        RoundedRow row = constraint.asMeant();
        return reaches(constraint, row, 1, tolerance) && reaches(constraint, row, -1, tolerance);
    }

    /** Whether the lower side holds for a positive direction, and else the upper. */
    private boolean reaches(Constraint constraint, RoundedRow row, int direction, BigDecimal tolerance) {
        BigDecimal side = row.easedSide(direction, BigDecimal.ZERO);
        if (side == null) {
            return true;
        }
        Expression sum = constraint.expression();
        BigDecimal activity = BigDecimal.ZERO;
        for (int term = 0; term < sum.size(); term++) {
            Variable variable = sum.variable(term);
            BigDecimal other = other(variable);
            if (isOne(variable)) {
                activity = activity.add(row.coefficient(term, direction));
            } else if (other != null) {
                activity = activity.add(
                        model.fixedValue(variable).isPresent()
                                ? row.fixedTerm(term, direction, other)
                                : row.term(term, direction, other));
            }
        }
        return activity.compareTo(side) != -direction
                || activity.compareTo(row.easedSide(direction, allowance(constraint, direction, tolerance)))
                        != -direction;
    }

    private BigDecimal allowance(Constraint constraint, int direction, BigDecimal tolerance) {
        Expression sum = constraint.expression();
        BigDecimal largest = null;
        for (int term = 0; term < sum.size(); term++) {
            Variable variable = model.columns.own(sum.variable(term));
            if (variable.type() == VariableType.CONTINUOUS
                    && model.fixedValue(variable).isEmpty()) {
                BigDecimal own = sum.coefficient(term).multiply(value(variable)).abs();
                largest = largest == null ? own : largest.max(own);
            }
        }
        return largest == null
                ? constraint.allowance(tolerance)
                : RoundedRow.allowance(
                        tolerance, largest, (direction > 0 ? constraint.lower() : constraint.upper()).orElseThrow());
    }
}
