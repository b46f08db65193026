package org.pbcut.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable linear program over binary, integer and continuous variables, with exact decimal data. */
public final class Model {
    private static final int FINEST_TOLERANCE_PLACES = 40;

    private final String name;
    final Columns columns;
    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final Sense sense;
    private final Expression objective;
    private final BigDecimal objectiveConstant;
    private final BigDecimal toleranceLimit;

    /** Made when it is first needed. */
    private volatile @Nullable Map<String, Constraint> constraintsByName;

    private Model(Builder builder) {
        name = builder.name;
        columns = new Columns(builder.columns);
        variables = Collections.unmodifiableList(columns.variables);
        constraints = List.copyOf(builder.constraints.values());
        sense = builder.sense;
        objective = builder.objective;
        objectiveConstant = builder.objectiveConstant;
        toleranceLimit = builder.toleranceLimit;
    }

    private Model(Model original, Sense sense) {
        name = original.name;
        variables = original.variables;
        columns = original.columns;
        constraints = original.constraints;
        this.sense = sense;
        objective = original.objective;
        objectiveConstant = original.objectiveConstant;
        toleranceLimit = original.toleranceLimit;
    }

    /** Starts a model with no variables and the objective 0. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /**
     * Starts an edited copy. This model's variables and constraints stand for their columns and rows in it too.
     *
     * <p>A model from a file starts as it was written: an integer that the reader has found to be binary only by the
     * rows is an integer again.
     *
     * @throws IllegalArgumentException if the file gives a variable bounds that no value meets
     */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the variables in the order in which they were added. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the variable of that name, if there is one. */
    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(columns.byName.get(name));
    }

    /** Returns the constant that a variable is fixed to, or nothing if it is free within its bounds. */
    public Optional<BigDecimal> fixedValue(Variable variable) {
        Variable own = columns.own(variable);
        return columns.fixedValues.isEmpty() ? Optional.empty() : Optional.ofNullable(columns.fixedValues.get(own));
    }

    /** Returns whether every variable is binary or fixed. */
    public boolean isZeroOne() {
        return !hasFree(VariableType.INTEGER) && !hasFree(VariableType.CONTINUOUS);
    }

    private boolean hasFree(VariableType type) {
        for (Variable variable : variables) {
            if (variable.type() == type && !columns.fixedValues.containsKey(variable)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the constraints in the order in which they were added. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the constraint of that name, if there is one. */
    public Optional<Constraint> constraint(String name) {
        Map<String, Constraint> byName = constraintsByName;
        if (byName == null) {
            byName = new HashMap<>();
            for (Constraint constraint : constraints) {
                byName.put(constraint.name(), constraint);
            }
            constraintsByName = byName;
        }
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the direction of the objective. */
    public Sense sense() {
        return sense;
    }

    /** Returns a model with the same variables, constraints and objective, optimised in the given direction. */
    public Model withSense(Sense sense) {
        return new Model(this, Objects.requireNonNull(sense, "sense"));
    }

    /**
     * Returns the LP relaxation, a model whose variables have the same names and order. All are continuous, within
     * their bounds as those were written. A constraint under an indicator is left out unless that is fixed to switch it on,
     * so ordered sets and the gaps of semi-continuous variables go too.
     */
    public Model relaxation() {
        boolean linear = columns.areAsWritten()
                && variables.stream().allMatch(variable -> variable.type() == VariableType.CONTINUOUS)
                && constraints.stream().allMatch(row -> row.indicator().isEmpty());
        return linear ? this : Relaxer.relax(this);
    }

    /** Returns the objective without its constant. */
    public Expression objective() {
        return objective;
    }

    /** Returns the constant of the objective. */
    public BigDecimal objectiveConstant() {
        return objectiveConstant;
    }

    /** Returns the name, the size and the objective's first terms, for people to read. */
    @Override
    public String toString() {
        String goal = objective.toString();
        if (objectiveConstant.signum() != 0) {
            goal += (objectiveConstant.signum() < 0 ? " - " : " + ") + Excerpts.number(objectiveConstant.abs());
        }
        return (name.isEmpty() ? "" : Excerpts.name(name) + ": ")
                + Excerpts.count(variables.size(), "variable") + ", "
                + Excerpts.count(constraints.size(), "constraint")
                + (sense == Sense.MINIMIZE ? ", minimize " : ", maximize ") + goal;
    }

    /**
     * Refuses a tolerance under which this model may lack solutions of its file. That happens where only a row with
     * fractions makes a column binary: {@code x <= 1.9999999} admits 2 at a tolerance of 1e-6. Continuous variables need a
     * tolerance of at least 1e-40, since their values may have no finite decimal form.
     *
     * @throws IllegalArgumentException if the tolerance is above the {@linkplain Builder#toleranceLimit limit}, or below
     *     what continuous variables need
     */
    public void requireTolerance(BigDecimal tolerance) {
        if (tolerance.compareTo(toleranceLimit) > 0) {
            throw new IllegalArgumentException("the model's rows are known to make it 0-1 only up to the tolerance "
                    + toleranceLimit + ", but " + tolerance + " is asked for; give that tolerance to ModelFiles.read");
        }
        if (tolerance.compareTo(BigDecimal.valueOf(1, FINEST_TOLERANCE_PLACES)) < 0
                && hasFree(VariableType.CONTINUOUS)) {
            throw new UnsupportedModelException("the tolerance " + tolerance
                    + " is too fine for continuous columns, whose" + " values may have no finite decimal form; give 1e-"
                    + FINEST_TOLERANCE_PLACES + " or more");
        }
    }

    /** Like {@link #requireTolerance(BigDecimal)}. */
    public void requireTolerance(double tolerance) {
        requireTolerance(Expression.decimal(tolerance, "tolerance"));
    }

    /** Collects a model. Misuse fails at once with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final String name;
        private final Columns columns;
        private final Map<String, Constraint> constraints = new LinkedHashMap<>();
        private Sense sense = Sense.MINIMIZE;
        private Expression objective = Expression.builder().build();
        private BigDecimal objectiveConstant = BigDecimal.ZERO;
        private BigDecimal toleranceLimit = BigDecimal.ONE;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
            columns = new Columns();
        }

        private Builder(Model model) {
            name = model.name;
            columns = new Columns(model.columns);
            toleranceLimit = columns.restore() ? BigDecimal.ONE : model.toleranceLimit;
            model.constraints.forEach(row -> constraints.put(row.name(), row));
            sense = model.sense;
            objective = model.objective;
            objectiveConstant = model.objectiveConstant;
        }

        /** Adds a variable that is 0 or 1. */
        public Variable addBinary(String name) {
            return columns.addBinary(name, null);
        }

        /** Adds an integer variable with these bounds. */
        public Variable addInteger(String name, long lower, long upper) {
            return addInteger(name, BigDecimal.valueOf(lower), BigDecimal.valueOf(upper));
        }

        /** Adds an integer variable. A bound is the decimal that it prints as, or infinite for no limit. */
        public Variable addInteger(String name, double lower, double upper) {
            return columns.addBounded(name, true, Bounds.of(lower, upper, name));
        }

        /**
         * Adds an integer variable. A null bound is no limit, and a fractional one is rounded inward, unless it is
         * itself a {@linkplain Solution#violated rounded} integer such as 2.9999999999999996. With the bounds 0 and 1 the
         * variable is binary.
         */
        public Variable addInteger(String name, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
            return columns.addBounded(name, true, new Bounds(lower, upper));
        }

        /** Adds a continuous variable. A bound is the decimal that it prints as, or infinite for no limit. */
        public Variable addContinuous(String name, double lower, double upper) {
            return columns.addBounded(name, false, Bounds.of(lower, upper, name));
        }

        /** Adds a continuous variable. A null bound is no limit. */
        public Variable addContinuous(String name, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
            return columns.addBounded(name, false, new Bounds(lower, upper));
        }

        /**
         * Adds a {@linkplain Variable#isHelper helper} that is 1 exactly where all of {@code ones} are 1 and all of
         * {@code zeros} are 0, and the clauses that say so, named {@code name.0}, {@code name.1} and so on.
         */
        public Variable addProduct(String name, List<Variable> ones, List<Variable> zeros) {
            List<Variable> factors = new ArrayList<>(ones);
            factors.addAll(zeros);
            if (factors.isEmpty()) {
                throw new IllegalArgumentException("product '" + name + "' has no factors");
            }
            factors.forEach(columns::requireBinary);
            Variable product = columns.addBinary(name, new Definition.Product(List.copyOf(ones), List.copyOf(zeros)));
            Expression.Builder all = Expression.builder();
            for (int i = 0; i < factors.size(); i++) {
                boolean positive = i < ones.size();
                all.add(positive ? -1 : 1, factors.get(i));
                Expression implied = Expression.builder()
                        .add(positive ? 1 : -1, factors.get(i))
                        .add(-1, product)
                        .build();
                add(Constraint.between(name + "." + (i + 1), BigDecimal.valueOf(positive ? 0 : -1), implied, null));
            }
            add(Constraint.between(
                    name + ".0",
                    BigDecimal.valueOf(1L - ones.size()),
                    all.add(1, product).build(),
                    null));
            return product;
        }

        /**
         * Adds a {@linkplain Variable#isHelper helper} that is 1 exactly where a sum is at least the side, and the rows that
         * say so, named {@code name.0} and {@code name.1}. A cost on it makes the row soft. The sum has integer
         * coefficients and no continuous variable, and the side is an integer.
         */
        public Variable addThreshold(String name, Expression sum, BigDecimal side) {
            requireOwnTerms(sum);
            boolean integral = !Constraint.isFractional(side) && !Constraint.isFractional(sum.constant());
            for (int term = 0; term < sum.size(); term++) {
                integral &= columns.own(sum.variable(term)).type() != VariableType.CONTINUOUS
                        && !Constraint.isFractional(sum.coefficient(term));
            }
            if (!integral) {
                throw new IllegalArgumentException("threshold '" + name + "' has a fraction or a continuous variable");
            }
            Variable met = columns.addBinary(name, new Definition.Threshold(sum, side));
            add(Constraint.between(name + ".0", null, sum, side.subtract(BigDecimal.ONE))
                    .onlyIf(met, false));
            add(Constraint.between(name + ".1", side, sum, null).onlyIf(met, true));
            return met;
        }

        /** Like {@link #addThreshold(String, Expression, BigDecimal)}. */
        public Variable addThreshold(String name, Expression sum, long side) {
            return addThreshold(name, sum, BigDecimal.valueOf(side));
        }

        /** Like {@link #addThreshold(String, Expression, BigDecimal)}. */
        public Variable addThreshold(String name, Expression sum, double side) {
            return addThreshold(name, sum, Expression.decimal(side, name));
        }

        /**
         * Adds a {@linkplain Variable#isHelper helper} that is 1 where an integer or continuous variable is not zero, and
         * the row that says so, named {@code name.0}. Semi-continuous variables and ordered sets are built on it. The helper
         * is 0 otherwise, but no row can say that: so give it no cost, and use it only in rows that its being 0 cannot
         * break.
         */
        public Variable addNonzero(String name, Variable variable) {
            if (columns.own(variable).type() == VariableType.BINARY) {
                throw new IllegalArgumentException("variable '" + variable + "' is binary, and needs no helper");
            }
            Variable nonzero = columns.addBinary(name, new Definition.Nonzero(variable));
            add(Constraint.equalTo(name + ".0", Expression.sum(List.of(variable)), 0)
                    .onlyIf(nonzero, false));
            return nonzero;
        }

        /** Fixes a variable to a constant, whatever its type and bounds. A later call replaces an earlier one. */
        public Builder fix(Variable variable, BigDecimal value) {
            columns.fix(variable, value);
            return this;
        }

        /** Like {@link #fix(Variable, BigDecimal)}. */
        public Builder fix(Variable variable, long value) {
            return fix(variable, BigDecimal.valueOf(value));
        }

        /** Like {@link #fix(Variable, BigDecimal)}. The value is finite, and taken as the decimal that it prints as. */
        public Builder fix(Variable variable, double value) {
            return fix(variable, Expression.decimal(value, variable));
        }

        /**
         * Gives a variable other bounds, and ends any fixing. A null bound is no limit. A binary counts as an integer,
         * so wider bounds make it a general one. The given variable stays as it is, and the built model has the changed
         * one.
         */
        public Builder bounds(Variable variable, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
            columns.setBounds(variable, new Bounds(lower, upper));
            return this;
        }

        /** Like {@link #bounds(Variable, BigDecimal, BigDecimal)}. */
        public Builder bounds(Variable variable, long lower, long upper) {
            return bounds(variable, BigDecimal.valueOf(lower), BigDecimal.valueOf(upper));
        }

        /** Like {@link #bounds(Variable, BigDecimal, BigDecimal)}. An infinite bound is no limit. */
        public Builder bounds(Variable variable, double lower, double upper) {
            columns.setBounds(variable, Bounds.of(lower, upper, variable));
            return this;
        }

        /**
         * For readers of files: says how a variable was written, before rounding or the rows narrowed it. {@link
         * Model#relaxation} and {@link Model#toBuilder} go by that. A null bound is no limit.
         *
         * @param reliedOn whether rows were made that hold only within the variable's present bounds
         */
        public Builder asWritten(
                Variable variable,
                boolean integer,
                @Nullable BigDecimal lower,
                @Nullable BigDecimal upper,
                boolean reliedOn) {
            columns.describe(variable, integer, new Bounds(lower, upper), reliedOn);
            return this;
        }

        /** Adds a constraint over this model's variables. */
        public Builder add(Constraint constraint) {
            requireOwnTerms(constraint.expression());
            if (constraint.indicator().isPresent()) {
                columns.requireBinary(constraint.indicator().get());
            }
            if (constraints.putIfAbsent(constraint.name(), constraint) != null) {
                throw new IllegalArgumentException(
                        "the model already has a constraint named '" + constraint.name() + "'");
            }
            return this;
        }

        /** Gives the constraint of that name other sides, in place of its own two. A null side is no limit. */
        public Builder sides(String name, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
            constraints.put(name, editable(name).withSides(new Bounds(lower, upper)));
            return this;
        }

        /** Like {@link #sides(String, BigDecimal, BigDecimal)}. */
        public Builder sides(String name, long lower, long upper) {
            return sides(name, BigDecimal.valueOf(lower), BigDecimal.valueOf(upper));
        }

        /** Like {@link #sides(String, BigDecimal, BigDecimal)}. An infinite side is no limit. */
        public Builder sides(String name, double lower, double upper) {
            Bounds sides = Bounds.of(lower, upper, name);
            return sides(name, sides.lower(), sides.upper());
        }

        /** Removes the constraint of that name. */
        public Builder remove(String name) {
            constraints.remove(editable(name).name());
            return this;
        }

        private Constraint editable(String name) {
            Constraint constraint = constraints.get(name);
            if (constraint == null) {
                throw new IllegalArgumentException("the model has no constraint named '" + name + "'");
            }
            Variable owner =
                    name.matches("(?s).*\\.\\d+") ? columns.byName.get(name.replaceFirst("\\.\\d+$", "")) : null;
            if (owner != null && owner.isHelper()) {
                throw new IllegalArgumentException(
                        "constraint '" + name + "' defines the helper '" + owner + "', and cannot be edited");
            }
            return constraint;
        }

        /** Sets the objective to the least value of the terms. */
        public Builder minimize(Expression terms) {
            return objective(Sense.MINIMIZE, terms, BigDecimal.ZERO);
        }

        /** Sets the objective to the greatest value of the terms. */
        public Builder maximize(Expression terms) {
            return objective(Sense.MAXIMIZE, terms, BigDecimal.ZERO);
        }

        /** Sets the objective, {@code terms + constant}. */
        public Builder objective(Sense sense, Expression terms, BigDecimal constant) {
            requireOwnTerms(terms);
            this.sense = Objects.requireNonNull(sense, "sense");
            objective = terms.withoutConstant();
            Objects.requireNonNull(constant, "constant");
            objectiveConstant = terms.constant().signum() == 0 ? constant : constant.add(terms.constant());
            return this;
        }

        /** Like {@link #objective(Sense, Expression, BigDecimal)}. */
        public Builder objective(Sense sense, Expression terms, long constant) {
            return objective(sense, terms, BigDecimal.valueOf(constant));
        }

        /** Like {@link #objective(Sense, Expression, BigDecimal)}. */
        public Builder objective(Sense sense, Expression terms, double constant) {
            return objective(sense, terms, Expression.decimal(constant, "objective"));
        }

        /**
         * Says that the variables are known to be binary or fixed only at tolerances up to this one. The default is 1.
         */
        public Builder toleranceLimit(BigDecimal limit) {
            toleranceLimit = Objects.requireNonNull(limit, "limit");
            return this;
        }

        /** Like {@link #toleranceLimit(BigDecimal)}. */
        public Builder toleranceLimit(double limit) {
            return toleranceLimit(Expression.decimal(limit, "tolerance limit"));
        }

        /**
         * Returns the model so far.
         *
         * @throws IllegalArgumentException if an edit has left an indicator or a factor that is not binary, or has
         *     taken a variable past the bounds for which a reader made a product, an ordered set or a gate linear
         */
        public Model build() {
            columns.requireMeaningsKept();
            if (columns.hasEdited()) {
                constraints.values().forEach(row -> row.indicator().ifPresent(columns::requireBinary));
                constraints.replaceAll((key, row) -> row.over(columns));
                objective = objective.over(columns);
            }
            return new Model(this);
        }

        private void requireOwnTerms(Expression expression) {
            for (int term = 0; term < expression.size(); term++) {
                columns.own(expression.variable(term));
            }
        }
    }
}
