package org.pbcut.solve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.mixed.lp.OptimalMultipliers;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Program;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.rounded.RoundedNumber;
import org.pbcut.row.Effort;

/**
 * The duals of a solution, from one more LP: the model's own rows with the integers held, started at the solution. That
 * spares undoing presolve on the dual side.
 */
final class FixedLpDuals implements Duals {
    /** A reduced cost below this share of its terms is what refinement left of a zero. */
    private static final double RESIDUE = 1e-20;

    private final Solution solution;
    private final Model model;
    private final Map<Constraint, Double> duals = new HashMap<>();
    private final BigDecimal[] reducedCosts;
    private final double[] magnitudes;

    /** By variable, its column in the LP, or -1 if it is held. */
    private final int[] images;

    private FixedLpDuals(Solution solution) {
        this.solution = solution;
        model = solution.model();
        images = new int[model.variables().size()];
        magnitudes = new double[images.length];
        reducedCosts = new BigDecimal[images.length];
        Arrays.fill(reducedCosts, BigDecimal.ZERO);
        addToReducedCosts(BigDecimal.ONE, model.objective(), model.objective()::coefficient);
    }

    /** Null if the LP could not be solved. */
    static @Nullable Duals of(Solution solution, Function<double[], LpEngine> engines, Effort effort) {
        FixedLpDuals duals = new FixedLpDuals(solution);
        return duals.solve(engines, effort) ? duals : null;
    }

    private boolean solve(Function<double[], LpEngine> engines, Effort effort) {
        BigDecimal sign = BigDecimal.valueOf(model.sense() == Sense.MAXIMIZE ? -1 : 1);
        List<Column> columns = new ArrayList<>();
        DoubleArrayList start = new DoubleArrayList();
        for (Variable variable : model.variables()) {
            boolean moves = variable.type() == VariableType.CONTINUOUS
                    && model.fixedValue(variable).isEmpty();
            images[variable.index()] = moves ? columns.size() : -1;
            if (moves) {
                BigDecimal value = solution.value(variable);
                start.add(value.doubleValue());
                columns.add(new Column(
                        variable.name(),
                        false,
                        variable.lower().map(value::min).orElse(null),
                        variable.upper().map(value::max).orElse(null),
                        reducedCosts[variable.index()].multiply(sign)));
            }
        }
        List<Constraint> sources = new ArrayList<>();
        List<DecimalRow> rows = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            duals.put(constraint, 0.0);
            DecimalRow row = RoundingLog.applies(constraint, solution) ? rowOf(constraint) : null;
            if (row != null && row.size() > 0) {
                sources.add(constraint);
                rows.add(row);
            }
            effort.charge(30L * constraint.expression().size());
        }
        BigDecimal[] multipliers = rows.isEmpty()
                ? new BigDecimal[0]
                : OptimalMultipliers.of(
                        new Program(columns, rows, List.of(), BigDecimal.ZERO, BigDecimal.ONE),
                        start.toDoubleArray(),
                        engines,
                        effort);
        for (int row = 0; multipliers != null && row < multipliers.length; row++) {
            if (multipliers[row].signum() != 0) {
                Expression sum = sources.get(row).expression();
                duals.put(sources.get(row), multipliers[row].multiply(sign).doubleValue());
                addToReducedCosts(multipliers[row].multiply(sign).negate(), sum, term -> meant(sum.coefficient(term)));
            }
        }
        return multipliers != null;
    }

    private static BigDecimal meant(BigDecimal written) {
        return RoundedNumber.of(written).asDecimal().numerator();
    }

    /** The sides give way to the solution, which may miss them within the tolerance. */
    private DecimalRow rowOf(Constraint constraint) {
        Expression sum = constraint.expression();
        IntArrayList columns = new IntArrayList();
        List<BigDecimal> coefficients = new ArrayList<>();
        BigDecimal held = BigDecimal.ZERO;
        BigDecimal moving = BigDecimal.ZERO;
        for (int term = 0; term < sum.size(); term++) {
            BigDecimal coefficient = meant(sum.coefficient(term));
            BigDecimal product = coefficient.multiply(solution.value(sum.variable(term)));
            if (images[sum.variable(term).index()] < 0) {
                held = held.add(product);
            } else {
                moving = moving.add(product);
                columns.add(images[sum.variable(term).index()]);
                coefficients.add(coefficient);
            }
        }
        BigDecimal lower = constraint.lower().orElse(null);
        BigDecimal upper = constraint.upper().orElse(null);
        return new DecimalRow(
                columns.toIntArray(),
                coefficients.toArray(new BigDecimal[0]),
                lower == null ? null : meant(lower).subtract(held).min(moving),
                upper == null ? null : meant(upper).subtract(held).max(moving),
                BigDecimal.ZERO);
    }

    private void addToReducedCosts(BigDecimal factor, Expression sum, IntFunction<BigDecimal> coefficients) {
        for (int term = 0; term < sum.size(); term++) {
            int index = sum.variable(term).index();
            BigDecimal product = factor.multiply(coefficients.apply(term));
            reducedCosts[index] = reducedCosts[index].add(product);
            magnitudes[index] += Math.abs(product.doubleValue());
        }
    }

    @Override
    public double dual(Constraint constraint) {
        Double dual = duals.get(constraint);
        if (dual == null) {
            throw new IllegalArgumentException("constraint '" + constraint.name() + "' belongs to another model");
        }
        return dual;
    }

    @Override
    public double activity(Constraint constraint) {
        return solution.value(constraint.expression()).doubleValue();
    }

    @Override
    public double reducedCost(Variable variable) {
        // Evaluating it rejects the variables of another model.
        solution.value(variable);
        double cost = reducedCosts[variable.index()].doubleValue();
        return Math.abs(cost) <= RESIDUE * magnitudes[variable.index()] ? 0 : cost;
    }
}
