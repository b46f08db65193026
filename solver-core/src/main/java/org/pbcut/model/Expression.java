package org.pbcut.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable sum of terms with exact coefficients, and a constant. Each variable occurs once, in index order, never
 * with zero.
 */
public final class Expression {
    private final Variable[] variables;
    private final BigDecimal[] coefficients;
    private final BigDecimal constant;

    private Expression(Variable[] variables, BigDecimal[] coefficients, BigDecimal constant) {
        this.constant = constant;
        this.variables = variables;
        this.coefficients = coefficients;
    }

    /** Starts an empty sum. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the sum of the variables, each with the coefficient 1. */
    public static Expression sum(Iterable<Variable> variables) {
        Builder sum = new Builder();
        for (Variable variable : variables) {
            sum.add(BigDecimal.ONE, variable);
        }
        return sum.build();
    }

    /** The shortest decimal that rounds to the number, so that 0.1 is one tenth. */
    static BigDecimal decimal(double number, Object owner) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("'" + owner + "' is given " + number + ", but numbers must be finite");
        }
        return BigDecimal.valueOf(number).stripTrailingZeros();
    }

    /** Returns the number of terms. */
    public int size() {
        return variables.length;
    }

    /** Returns the variable of a term, counted from zero. */
    public Variable variable(int term) {
        return variables[term];
    }

    /** Returns the coefficient of a term, counted from zero. */
    public BigDecimal coefficient(int term) {
        return coefficients[term];
    }

    /** Returns the constant. It is 0 in the expressions of constraints and objectives, which keep theirs apart. */
    public BigDecimal constant() {
        return constant;
    }

    /** Returns the sum of this expression and another. */
    public Expression plus(Expression other) {
        return builder().add(1, this).add(1, other).build();
    }

    /** Returns this expression less another. */
    public Expression minus(Expression other) {
        return builder().add(1, this).add(-1, other).build();
    }

    Expression withoutConstant() {
        return constant.signum() == 0 ? this : new Expression(variables, coefficients, BigDecimal.ZERO);
    }

    /** The same sum over the present forms of its variables. */
    @SuppressWarnings("ReferenceEquality")
    Expression over(Columns columns) {
        Variable[] present = new Variable[size()];
        boolean same = true;
        for (int term = 0; term < present.length; term++) {
            present[term] = columns.own(variables[term]);
            same &= present[term] == variables[term];
        }
        return same ? this : new Expression(present, coefficients, constant);
    }

    /** Returns the first terms for people to read, as in {@code 5 tent - stove}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int term = 0; term < Math.min(size(), Excerpts.MOST_ITEMS); term++) {
            boolean negative = coefficients[term].signum() < 0;
            if (term > 0) {
                text.append(negative ? " - " : " + ");
            } else if (negative) {
                text.append('-');
            }
            BigDecimal magnitude = coefficients[term].abs();
            if (magnitude.compareTo(BigDecimal.ONE) != 0) {
                text.append(Excerpts.number(magnitude)).append(' ');
            }
            text.append(Excerpts.name(variables[term].name()));
        }
        if (size() > Excerpts.MOST_ITEMS) {
            text.append(" + ... " + (size() - Excerpts.MOST_ITEMS) + " more");
        }
        if (constant.signum() != 0) {
            text.append(constant.signum() < 0 ? " - " : " + ").append(Excerpts.number(constant.abs()));
        }
        return size() == 0 ? Excerpts.number(constant) : text.toString();
    }

    /** Collects terms. The coefficients of a repeated variable add up. */
    public static final class Builder {
        private Variable[] variables = new Variable[4];
        private BigDecimal[] coefficients = new BigDecimal[4];
        private int size;
        private BigDecimal constant = BigDecimal.ZERO;
        private boolean ascending = true;

        private Builder() {}

        /** Adds a term with an integer coefficient. */
        public Builder add(long coefficient, Variable variable) {
            return add(BigDecimal.valueOf(coefficient), variable);
        }

        /**
         * Adds a term whose coefficient is the decimal that the number prints as, so that 0.1 is one tenth.
         *
         * @throws IllegalArgumentException if it is NaN or infinite
         */
        public Builder add(double coefficient, Variable variable) {
            return add(decimal(coefficient, variable), variable);
        }

        /** Adds a term. */
        public Builder add(BigDecimal coefficient, Variable variable) {
            Objects.requireNonNull(variable, "variable");
            if (coefficient.signum() == 0) {
                return this;
            }
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            ascending &= size == 0 || variables[size - 1].index() < variable.index();
            variables[size] = variable;
            coefficients[size++] = coefficient;
            return this;
        }

        /** Adds a multiple of an expression. */
        public Builder add(long factor, Expression expression) {
            return add(BigDecimal.valueOf(factor), expression);
        }

        /** Adds a multiple of an expression. The factor is finite, and taken as the decimal that it prints as. */
        public Builder add(double factor, Expression expression) {
            return add(decimal(factor, expression), expression);
        }

        /** Adds a multiple of an expression. */
        public Builder add(BigDecimal factor, Expression expression) {
            for (int term = 0; term < expression.size(); term++) {
                add(factor.multiply(expression.coefficient(term)), expression.variable(term));
            }
            return addConstant(factor.multiply(expression.constant));
        }

        /** Adds a number. */
        public Builder addConstant(long number) {
            return addConstant(BigDecimal.valueOf(number));
        }

        /** Adds a finite number, as the decimal that it prints as. */
        public Builder addConstant(double number) {
            return addConstant(decimal(number, "constant"));
        }

        /** Adds a number. */
        public Builder addConstant(BigDecimal number) {
            constant = number.signum() == 0 ? constant : constant.add(number);
            return this;
        }

        /** Returns the sum so far. */
        public Expression build() {
            return ascending
                    ? new Expression(Arrays.copyOf(variables, size), Arrays.copyOf(coefficients, size), constant)
                    : merged();
        }

        private Expression merged() {
            int[] order = termsByIndex();
            Builder merged = new Builder().addConstant(constant);
            int next = 0;
            while (next < size) {
                Variable variable = variables[order[next]];
                BigDecimal sum = coefficients[order[next++]];
                for (; next < size && variables[order[next]].index() == variable.index(); next++) {
                    if (!variables[order[next]].equals(variable)) {
                        throw new IllegalArgumentException("variables '" + variable + "' and '" + variables[order[next]]
                                + "' belong to different models");
                    }
                    sum = sum.add(coefficients[order[next]]);
                }
                merged.add(sum, variable);
            }
            return merged.build();
        }

        private int[] termsByIndex() {
            long[] keys = new long[size];
            for (int term = 0; term < size; term++) {
                keys[term] = ((long) variables[term].index() << Integer.SIZE) | term;
            }
            Arrays.sort(keys);
            int[] order = new int[size];
            for (int place = 0; place < size; place++) {
                order[place] = (int) keys[place];
            }
            return order;
        }
    }
}
