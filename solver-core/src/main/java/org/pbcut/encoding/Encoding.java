package org.pbcut.encoding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.rounded.RoundedRow;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * A model as a {@link Problem} over the same variables, with the same solutions. Each side of a constraint is scaled to
 * integers, which is the one place where rounded numbers and the tolerance of fractional rows apply. A fixed variable
 * moves into the sides and gets a unit row.
 */
public final class Encoding {
    /** Up to this many digits, a row's terms are summed in a {@code long}. */
    private static final int MAX_LONG_DIGITS = 18;

    private static final BigDecimal RELATIVE_IMPROVEMENT = new BigDecimal("5e-10");
    private static final BigDecimal ABSOLUTE_IMPROVEMENT = new BigDecimal("5e-7");
    private static final int EXACT_VALUE_BITS = 40;
    private static final int[] SIGNS = {1, -1};

    private final Model model;
    private final BigDecimal tolerance;
    private final @Nullable BigDecimal[] fixedValues;
    private final int objectiveScale;
    private final Objective objective;
    private final BigDecimal constant;
    private final MutableRow scratch = new MutableRow();

    public Encoding(Model model, BigDecimal tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        fixedValues = new BigDecimal[model.variables().size()];
        for (Variable variable : model.variables()) {
            fixedValues[variable.index()] = model.fixedValue(variable).orElse(null);
        }
        objectiveScale = scaleOf(model.objective(), model.objective()::coefficient);
        objective = encodeObjective();
        constant = fixedPart(model.objective()).add(model.objectiveConstant());
    }

    public Problem toProblem(Effort effort) {
        return toProblem(effort, null);
    }

    /** With a proof, the input that it speaks of has the sides of the constraints as its rows, just as they are. */
    public Problem toProblem(Effort effort, @Nullable Scope proof) {
        List<Row> rows = new ArrayList<>();
        List<WideRow> wideRows = new ArrayList<>();
        for (int variable = 0; variable < fixedValues.length; variable++) {
            BigDecimal fixed = fixedValues[variable];
            if (fixed != null) {
                rows.add(Row.clause(Literals.of(variable, fixed.compareTo(BigDecimal.ONE) == 0)));
            }
        }
        int sides = 0;
        for (Constraint constraint : model.constraints()) {
            Fact lower = proof == null || constraint.lower().isEmpty() ? null : proof.input(++sides);
            Fact upper = proof == null || constraint.upper().isEmpty() ? null : proof.input(++sides);
            encode(constraint, lower, upper, rows, wideRows);
            effort.charge(10L + 10L * constraint.expression().size());
        }
        return new Problem(fixedValues.length, rows, wideRows, objective, proof);
    }

    public Objective objective() {
        return objective;
    }

    /**
     * How much lower than a solution's value another's has to be to count as better, in the problem's units. That is 1
     * unless costs are fractional and the value has too many digits for the LP to tell neighbouring values apart. Then
     * it is half the gap that "optimal" allows. Constants never widen it.
     */
    public BigInteger leastImprovement(BigInteger value) {
        if (objectiveScale == 0 || value.bitLength() <= EXACT_VALUE_BITS) {
            return BigInteger.ONE;
        }
        BigDecimal magnitude = toModelValue(value).abs().min(new BigDecimal(value.abs(), objectiveScale));
        BigDecimal improvement = magnitude.multiply(RELATIVE_IMPROVEMENT).min(ABSOLUTE_IMPROVEMENT);
        return improvement.movePointRight(objectiveScale).toBigInteger().max(BigInteger.ONE);
    }

    /** By how many decimal places the problem's objective is shifted against the model's. */
    public int objectiveScale() {
        return objectiveScale;
    }

    /** Turns a value of the problem's objective into one of the model's. */
    public BigDecimal toModelValue(BigInteger value) {
        BigDecimal terms = new BigDecimal(model.sense() == Sense.MAXIMIZE ? value.negate() : value, objectiveScale);
        return terms.add(constant);
    }

    /** The highest value of the problem's objective that is as good as a value of the model's. */
    public BigInteger limitAt(BigDecimal modelValue) {
        BigDecimal terms = modelValue.subtract(constant).movePointRight(objectiveScale);
        return (model.sense() == Sense.MAXIMIZE ? terms.negate() : terms)
                .setScale(0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    private Objective encodeObjective() {
        BigInteger[] costs = new BigInteger[fixedValues.length];
        Arrays.fill(costs, BigInteger.ZERO);
        Expression terms = model.objective();
        for (int term = 0; term < terms.size(); term++) {
            int variable = terms.variable(term).index();
            if (fixedValues[variable] == null) {
                BigInteger cost =
                        terms.coefficient(term).movePointRight(objectiveScale).toBigIntegerExact();
                costs[variable] = model.sense() == Sense.MAXIMIZE ? cost.negate() : cost;
            }
        }
        return new Objective(costs, BigInteger.ZERO);
    }

    /** Appends the rows of a constraint over the model's variables to the list that fits each. */
    public void encode(Constraint constraint, List<Row> rows, List<WideRow> wideRows) {
        encode(constraint, null, null, rows, wideRows);
    }

    private void encode(
            Constraint constraint, @Nullable Fact lower, @Nullable Fact upper, List<Row> rows, List<WideRow> wideRows) {
        int escape = Literals.NONE;
        Variable indicator = constraint.indicator().orElse(null);
        if (indicator != null) {
            BigDecimal fixed = fixedValues[indicator.index()];
            if (fixed == null) {
                escape = Literals.of(indicator.index(), !constraint.indicatorValue());
            } else if (fixed.compareTo(constraint.indicatorValue() ? BigDecimal.ONE : BigDecimal.ZERO) != 0) {
                return;
            }
        }
        Expression terms = constraint.expression();
        RoundedRow row = new RoundedRow(
                terms.size(),
                terms::coefficient,
                constraint.lower().orElse(null),
                constraint.upper().orElse(null));
        BigDecimal allowance = constraint.allowance(tolerance);
        for (int sign : SIGNS) {
            BigDecimal side = row.easedSide(sign, allowance);
            if (side == null) {
                continue;
            }
            for (int term = 0; term < terms.size(); term++) {
                BigDecimal fixed = fixedValues[terms.variable(term).index()];
                side = fixed == null ? side : side.subtract(row.fixedTerm(term, sign, fixed));
            }
            int scale = scaleOf(terms, term -> row.coefficient(term, sign));
            side = (sign > 0 ? side : side.negate()).movePointRight(scale).setScale(0, RoundingMode.CEILING);
            Fact source = sign > 0 ? lower : upper;
            if (escape == Literals.NONE && encodeInLongs(terms, row, sign, scale, side)) {
                addUnlessTautology(
                        scratch.named(constraint.name())
                                .derivedBy(source)
                                .normalize()
                                .toRow(),
                        rows);
                continue;
            }
            WideRow wide = encodeWide(terms, row, sign, scale, side.toBigIntegerExact(), escape)
                    .named(constraint.name())
                    .derivedBy(source)
                    .build();
            if (wide.fitsLong()) {
                addUnlessTautology(wide.relaxation(), rows);
            } else {
                wideRows.add(wide);
            }
        }
    }

    private static void addUnlessTautology(Row row, List<Row> rows) {
        if (!row.isTautology()) {
            rows.add(row);
        }
    }

    /** The common case, without big integers. Fills the scratch row, or returns false if the numbers are too large. */
    private boolean encodeInLongs(Expression terms, RoundedRow meant, int sign, int scale, BigDecimal side) {
        if (side.precision() > MAX_LONG_DIGITS) {
            return false;
        }
        scratch.reset(side.longValueExact());
        long total = 0;
        for (int term = 0; term < terms.size(); term++) {
            int variable = terms.variable(term).index();
            BigDecimal coefficient = meant.coefficient(term, sign);
            if (fixedValues[variable] != null) {
                continue;
            }
            if (coefficient.precision() - (long) coefficient.scale() + scale > MAX_LONG_DIGITS) {
                return false;
            }
            long scaled = (scale == 0 ? coefficient : coefficient.movePointRight(scale)).longValueExact();
            total += Math.abs(scaled);
            if (total > Row.MAX_TOTAL) {
                return false;
            }
            scratch.appendSigned(sign * scaled, Literals.positive(variable));
        }
        return true;
    }

    private WideRow.Builder encodeWide(
            Expression terms, RoundedRow meant, int sign, int scale, BigInteger side, int escape) {
        WideRow.Builder row = new WideRow.Builder().addDegree(side);
        BigInteger least = BigInteger.ZERO;
        for (int term = 0; term < terms.size(); term++) {
            int variable = terms.variable(term).index();
            if (fixedValues[variable] == null) {
                BigInteger scaled =
                        meant.coefficient(term, sign).movePointRight(scale).toBigIntegerExact();
                scaled = sign > 0 ? scaled : scaled.negate();
                row.addTerm(scaled, Literals.positive(variable));
                least = least.add(scaled.min(BigInteger.ZERO));
            }
        }
        if (escape != Literals.NONE) {
            row.addTerm(side.subtract(least).max(BigInteger.ZERO), escape);
        }
        return row;
    }

    /** The number of decimal places that the coefficients of the free variables need. */
    private int scaleOf(Expression terms, IntFunction<BigDecimal> coefficients) {
        int scale = 0;
        for (int term = 0; term < terms.size(); term++) {
            BigDecimal coefficient = coefficients.apply(term);
            if (coefficient.scale() > scale && fixedValues[terms.variable(term).index()] == null) {
                scale = Math.max(scale, coefficient.stripTrailingZeros().scale());
            }
        }
        return scale;
    }

    private BigDecimal fixedPart(Expression terms) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = 0; term < terms.size(); term++) {
            BigDecimal fixed = fixedValues[terms.variable(term).index()];
            sum = fixed == null ? sum : sum.add(fixed.multiply(terms.coefficient(term)));
        }
        return sum;
    }
}
