package org.pbcut.mixed.lp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.exact.Correction;
import org.pbcut.mixed.exact.ExactSimplex;
import org.pbcut.mixed.exact.Rational;
import org.pbcut.mixed.exact.SparseSum;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;

/** Finds out whether a program's value falls for ever in some direction that no row or bound stops. */
public final class Rays {
    /** Up to this many terms, the simplex in rationals gives a second opinion even where the engine sees no ray. */
    private static final int SMALL = 500;

    private static final double NOISE = 1e-11;
    private static final long BASE_WORK = 30_000_000;

    private Rays() {}

    /** Whether any cost pushes toward an open end. Otherwise the bounds alone limit the value. */
    public static boolean mayExist(Program program) {
        return program.columns().stream().anyMatch(Column::gainsWithoutLimit);
    }

    /** The column of a direction, which may go up to this far each way that the given column is open. */
    public static Column directionOf(Column column, @Nullable BigDecimal reach) {
        BigDecimal back = reach == null ? null : reach.negate();
        return new Column(
                column.name(),
                false,
                column.lower() == null ? back : BigDecimal.ZERO,
                column.upper() == null ? reach : BigDecimal.ZERO,
                column.cost());
    }

    /** Whether a ray was found and checked exactly. Switches play no part: the caller bounds the slacks that are off. */
    public static boolean exists(Program program, Function<double[], LpEngine> engines, Effort effort) {
        return find(program, engines, effort) != null;
    }

    /** The ray of {@link #exists} by column, or null. */
    public static Rational @Nullable [] find(Program program, Function<double[], LpEngine> engines, Effort effort) {
        Program cone = coneOf(program);
        FloatProgram image = new FloatProgram(cone, effort);
        ColumnLp lp = new ColumnLp(image, image.costs, image::least, engines, effort);
        if (lp.solve(Long.MAX_VALUE, Double.POSITIVE_INFINITY) == LpStatus.OPTIMAL && lp.polish() == LpStatus.OPTIMAL) {
            double[] guess = new double[image.columnCount];
            lp.readPoint(guess);
            Rational[] ray = image.negatedCost.activity(guess) > 0 ? near(program, guess, effort) : null;
            if (ray != null) {
                return ray;
            }
            if (!(image.negatedCost.activity(guess) > NOISE * image.negatedCost.largest()) && cone.nonZeros() > SMALL) {
                return null;
            }
        }
        ExactSimplex simplex = new ExactSimplex(cone.columns(), cone.rows(), effort);
        return simplex.solve(BASE_WORK + effort.work()) == ExactSimplex.Outcome.OPTIMAL
                        && isRay(program, simplex.point(), effort)
                ? simplex.point()
                : null;
    }

    /** The directions within a box, without the columns that have none. */
    private static Program coneOf(Program program) {
        List<Column> columns = new ArrayList<>();
        for (Column column : program.columns()) {
            Column direction = directionOf(column, BigDecimal.ONE);
            columns.add(direction.isFixed() ? direction.withCost(BigDecimal.ZERO) : direction);
        }
        List<DecimalRow> rows = new ArrayList<>();
        for (DecimalRow row : program.rows()) {
            DecimalRow open = row.forDirections(0)
                    .restrictedTo(column -> !columns.get(column).isFixed());
            if (open.size() > 0) {
                rows.add(open);
            }
        }
        return new Program(columns, rows, List.of(), BigDecimal.ZERO, BigDecimal.ONE);
    }

    /** Whether a direction in floating point becomes a ray once the rows that it runs along are made to hold exactly. */
    public static boolean isNearRay(Program program, double[] guess, Effort effort) {
        return near(program, guess, effort) != null;
    }

    /** The ray of {@link #isNearRay} by column, or null. */
    public static Rational @Nullable [] near(Program program, double[] guess, Effort effort) {
        double largest = Arrays.stream(guess).map(Math::abs).max().orElse(0);
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            return null;
        }
        // Small entries are noise in most rays, and all that there is to some.
        Rational[] ray = near(program, guess, NOISE * largest, effort);
        return ray != null ? ray : near(program, guess, 0, effort);
    }

    private static Rational @Nullable [] near(Program program, double[] guess, double noise, Effort effort) {
        Rational[] ray = new Rational[guess.length];
        for (int index = 0; index < ray.length; index++) {
            Column column = program.columns().get(index);
            boolean open = (guess[index] > 0 ? column.upper() : column.lower()) == null;
            ray[index] = open && Math.abs(guess[index]) > noise ? Rational.of(guess[index]) : Rational.ZERO;
        }
        Correction correction = new Correction(ray, effort);
        for (DecimalRow row : program.rows()) {
            SparseSum sum = new SparseSum();
            double rate = 0;
            double magnitude = 0;
            for (int term = 0; term < row.size(); term++) {
                if (ray[row.columns[term]].signum() != 0) {
                    double product = row.coefficients[term].doubleValue() * guess[row.columns[term]];
                    rate += product;
                    magnitude += Math.abs(product);
                    sum.add(row.columns[term], Rational.of(row.coefficients[term]));
                }
            }
            effort.charge(row.size() + Rational.ONE.work() * sum.size());
            if ((rate > 0 ? row.upper : row.lower) != null || Math.abs(rate) <= NOISE * magnitude) {
                correction.require(sum, Rational.ZERO);
            }
        }
        return correction.solve(BASE_WORK + effort.work()) && isRay(program, ray, effort) ? ray : null;
    }

    private static boolean isRay(Program program, Rational[] ray, Effort effort) {
        Rational cost = Rational.ZERO;
        for (int index = 0; index < ray.length; index++) {
            Column column = program.columns().get(index);
            if (ray[index].signum() != 0) {
                if ((ray[index].signum() > 0 ? column.upper() : column.lower()) != null) {
                    return false;
                }
                cost = cost.add(ray[index].multiply(Rational.of(column.cost())));
                effort.charge(cost.work());
            }
        }
        for (DecimalRow row : program.rows()) {
            Rational rate = Rational.ZERO;
            for (int term = 0; term < row.size(); term++) {
                if (ray[row.columns[term]].signum() != 0) {
                    rate = rate.add(ray[row.columns[term]].multiply(Rational.of(row.coefficients[term])));
                    effort.charge(rate.work());
                }
            }
            if (rate.signum() != 0 && (rate.signum() > 0 ? row.upper : row.lower) != null) {
                return false;
            }
        }
        return cost.signum() < 0;
    }
}
