package org.pbcut.mixed.lp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;

/** The multipliers of an LP's rows at its optimum, refined so that simple ones come out as they are. */
public final class OptimalMultipliers {
    private OptimalMultipliers() {}

    /**
     * By row, in the program's own costs; null if the engine finds no optimum. All columns are continuous.
     *
     * @param start an optimal point
     */
    public static BigDecimal @Nullable [] of(
            Program program, double[] start, Function<double[], LpEngine> engines, Effort effort) {
        FloatProgram image = new FloatProgram(program, effort);
        ColumnLp lp = new ColumnLp(image, image.costs, image::least, engines, effort);
        lp.engine.startFrom(start, null);
        if (lp.solve(Long.MAX_VALUE, Double.POSITIVE_INFINITY) != LpStatus.OPTIMAL || lp.polish() != LpStatus.OPTIMAL) {
            return null;
        }
        RefinedSum refined = new RefinedSum(image, image.rows, lp.engine.duals(), true, effort);
        refined.refine(column -> true, column -> false);
        BigDecimal[] multipliers = new BigDecimal[image.rows.size()];
        Arrays.setAll(multipliers, row -> refined.multipliers.toDecimal(row).multiply(image.unit));
        return multipliers;
    }
}
