package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.lp.ColumnLp;
import org.pbcut.mixed.lp.Rays;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Program;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;
import org.pbcut.row.Effort;

/**
 * The ray of an unbounded model in its own variables. It is found anew on the rows as they were formulated, which
 * spares undoing the rewriting for directions. One more LP leaves out the columns that it can do without.
 */
final class UserRay {
    private UserRay() {}

    /** Empty if none was found. The program's first columns are the model's variables. */
    static Map<Variable, BigDecimal> of(
            Model model, Program program, Function<double[], LpEngine> engines, Effort effort) {
        Rational[] ray = Rays.find(program, engines, effort);
        if (ray == null) {
            return Map.of();
        }
        Rational[] sparse = Rays.near(program, leastMovement(program, ray, engines, effort), effort);
        return inWholeSteps(model, sparse == null ? ray : sparse);
    }

    /**
     * The direction that gains 1 with the least sum of steps, each the way that the ray goes; all zero if the LP fails.
     */
    private static double[] leastMovement(
            Program program, Rational[] ray, Function<double[], LpEngine> engines, Effort effort) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < ray.length; index++) {
            int sign = ray[index].signum();
            columns.add(new Column(
                    program.columns().get(index).name(),
                    false,
                    sign < 0 ? null : BigDecimal.ZERO,
                    sign > 0 ? null : BigDecimal.ZERO,
                    BigDecimal.valueOf(sign)));
        }
        List<DecimalRow> rows = new ArrayList<>();
        program.rows().forEach(row -> rows.add(row.forDirections(0)));
        rows.add(new DecimalRow(
                        IntStream.range(0, ray.length).toArray(),
                        program.columns().stream().map(Column::cost).toArray(BigDecimal[]::new),
                        null,
                        BigDecimal.ONE.negate(),
                        BigDecimal.ZERO)
                .restrictedTo(index -> program.columns().get(index).cost().signum() != 0));
        rows.replaceAll(row -> row.restrictedTo(index -> ray[index].signum() != 0));
        rows.removeIf(row -> row.size() == 0);
        FloatProgram image =
                new FloatProgram(new Program(columns, rows, List.of(), BigDecimal.ZERO, BigDecimal.ONE), effort);
        ColumnLp lp = new ColumnLp(image, image.costs, image::least, engines, effort);
        double[] direction = new double[ray.length];
        if (lp.solve(Long.MAX_VALUE, Double.POSITIVE_INFINITY) == LpStatus.OPTIMAL && lp.polish() == LpStatus.OPTIMAL) {
            lp.readPoint(direction);
        }
        return direction;
    }

    /** The shortest multiple whose steps are all whole, so that integers stay so and no digit is lost. */
    private static Map<Variable, BigDecimal> inWholeSteps(Model model, Rational[] ray) {
        BigInteger multiple = BigInteger.ONE;
        BigInteger divisor = BigInteger.ZERO;
        for (Rational step : Arrays.copyOf(ray, model.variables().size())) {
            multiple = multiple.multiply(step.denominator().divide(multiple.gcd(step.denominator())));
            divisor = divisor.gcd(step.numerator());
        }
        Map<Variable, BigDecimal> steps = new LinkedHashMap<>();
        for (Variable variable : model.variables()) {
            Rational step = ray[variable.index()];
            if (step.signum() != 0) {
                steps.put(
                        variable,
                        new BigDecimal(step.numerator().divide(divisor).multiply(multiple.divide(step.denominator()))));
            }
        }
        return Collections.unmodifiableMap(steps);
    }
}
