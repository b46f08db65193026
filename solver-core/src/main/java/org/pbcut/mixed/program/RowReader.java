package org.pbcut.mixed.program;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.rounded.RoundedNumber;
import org.pbcut.rounded.RoundedRow;

/**
 * Turns one constraint into rows over the columns that are not fixed.
 *
 * <p>A row of integer columns is scaled to integers, with its rounding and tolerance built in, and has just the solutions
 * that the final check accepts. A row with a continuous column stays as it was meant, unless its rounding is large enough
 * to decide between integer points, or the {@link Reading} widens it.
 */
final class RowReader {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Rounding below this share of the tolerance is left to the row's allowance. */
    private static final BigDecimal NEGLIGIBLE = new BigDecimal("0.01");

    private static final BigDecimal MOST_ALLOWANCE = BigDecimal.valueOf(1000);

    /** What an open column's magnitude is taken to be, in judging whether rounding matters. */
    private static final BigDecimal USUAL_MAGNITUDE = BigDecimal.valueOf(1, -4);

    /** The same, in looking for a point that only rounding lets in. */
    private static final BigDecimal LARGE_MAGNITUDE = BigDecimal.valueOf(1, -9);

    private final Constraint constraint;
    private final Expression sum;
    private final RoundedRow meant;
    private final BigDecimal tolerance;
    private final Reading reading;
    private final Formulation target;
    private boolean continuous;
    private boolean easedOpenColumn;

    RowReader(Constraint constraint, BigDecimal tolerance, Reading reading, Formulation target) {
        this.constraint = constraint;
        this.tolerance = tolerance;
        this.reading = reading;
        this.target = target;
        sum = constraint.expression();
        meant = new RoundedRow(
                sum.size(),
                sum::coefficient,
                constraint.lower().orElse(null),
                constraint.upper().orElse(null));
        for (int term = 0; term < sum.size() && !continuous; term++) {
            continuous = isContinuous(term);
        }
    }

    private Column column(int term) {
        return target.column(sum.variable(term).index());
    }

    private boolean isContinuous(int term) {
        return !column(term).integer() && !column(term).isFixed();
    }

    /** One row, or one for each side if their coefficients differ. */
    List<DecimalRow> rows() {
        boolean eased = !continuous
                || reading.widening() != null
                || (target.hasIntegers() && staticRounding().compareTo(negligibleRounding()) > 0);
        BigDecimal lower = eased ? easedSide(1) : meantSide(1);
        BigDecimal upper = eased ? easedSide(-1) : meantSide(-1);
        boolean easedTerm = false;
        for (int term = 0; term < sum.size() && eased && meant.hasRoundedTerm() && !easedTerm; term++) {
            easedTerm = isEased(term);
        }
        if (!easedTerm) {
            return List.of(row(0, lower, upper));
        }
        List<DecimalRow> rows = new ArrayList<>(2);
        if (lower != null) {
            rows.add(row(1, lower, null));
        }
        if (upper != null) {
            rows.add(row(-1, null, upper));
        }
        return rows;
    }

    /** After {@link #rows}: whether the coefficient of an open column was given its slack. */
    boolean easedOpenColumn() {
        return easedOpenColumn;
    }

    private BigDecimal negligibleRounding() {
        return reading.lenient() ? tolerance.multiply(NEGLIGIBLE).multiply(meant.factor()) : BigDecimal.ZERO;
    }

    /** About the most that the rounding of the sides and of all but the continuous terms comes to. */
    private BigDecimal staticRounding() {
        BigDecimal rounding = BigDecimal.ZERO;
        for (int direction = -1; direction <= 1; direction += 2) {
            RoundedNumber side = meant.side(direction);
            rounding = side == null ? rounding : rounding.max(side.slack());
        }
        for (int term = 0; term < sum.size(); term++) {
            BigDecimal fixed = fixedValue(term);
            if (fixed != null) {
                rounding = rounding.add(meant.fixedTerm(term, 1, fixed).subtract(meant.fixedTerm(term, -1, fixed)));
            } else if (column(term).integer() && meant.slack(term).signum() > 0) {
                rounding = rounding.add(meant.slack(term).multiply(magnitude(term, USUAL_MAGNITUDE)));
            }
        }
        return rounding;
    }

    private @Nullable BigDecimal fixedValue(int term) {
        return column(term).isFixed() ? column(term).lower() : null;
    }

    private BigDecimal magnitude(int term, BigDecimal ifOpen) {
        return Objects.requireNonNullElse(column(term).magnitude(), ifOpen);
    }

    /**
     * Whether a term gets its slack in the row. Given to a continuous column, it would let two that cancel grow together
     * for a gain that is nothing but rounding; so that is done only to rule out every point.
     */
    private boolean isEased(int term) {
        Column column = column(term);
        Reading.Widening widening = reading.widening();
        return meant.slack(term).signum() > 0
                && !column.isFixed()
                && (column.integer()
                        ? reading.easesOpenColumns() || column.magnitude() != null
                        : widening != null && widening.point() == null && column.sign() != 0);
    }

    private @Nullable BigDecimal meantSide(int direction) {
        RoundedNumber written = meant.side(direction);
        BigDecimal side = written == null ? null : written.numerator();
        for (int term = 0; term < sum.size() && side != null; term++) {
            BigDecimal fixed = fixedValue(term);
            if (fixed != null) {
                side = side.subtract(meant.coefficient(term)
                        .multiply(RoundedNumber.of(fixed).asDecimal().numerator()));
            }
        }
        return side;
    }

    private @Nullable BigDecimal easedSide(int direction) {
        BigDecimal written = (direction > 0 ? constraint.lower() : constraint.upper()).orElse(null);
        if (written == null) {
            return null;
        }
        Reading.Widening widening = reading.widening();
        BigDecimal allowance = continuous ? BigDecimal.ZERO : constraint.allowance(tolerance);
        BigDecimal taken = BigDecimal.ZERO;
        BigDecimal largest = BigDecimal.ZERO;
        for (int term = 0; term < sum.size(); term++) {
            BigDecimal fixed = fixedValue(term);
            if (fixed != null) {
                taken = taken.add(meant.fixedTerm(term, direction, fixed));
            } else if (widening != null && isContinuous(term)) {
                List<BigDecimal> point = widening.point();
                BigDecimal size = point == null
                        ? magnitude(term, LARGE_MAGNITUDE)
                        : point.get(sum.variable(term).index()).abs();
                largest = largest.max(sum.coefficient(term).abs().multiply(size));
                BigDecimal rounding =
                        isEased(term) ? BigDecimal.ZERO : meant.slack(term).multiply(size);
                taken = direction > 0 ? taken.add(rounding) : taken.subtract(rounding);
            }
        }
        if (widening != null && continuous) {
            allowance = RoundedRow.allowance(tolerance, largest, written).multiply(widening.share());
        }
        return Objects.requireNonNull(meant.easedSide(direction, allowance)).subtract(taken);
    }

    /** With a direction, the terms have their slack toward that side. */
    private DecimalRow row(int direction, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        IntArrayList indices = new IntArrayList(sum.size());
        List<BigDecimal> coefficients = new ArrayList<>(sum.size());
        for (int term = 0; term < sum.size(); term++) {
            Column column = column(term);
            if (column.isFixed()) {
                continue;
            }
            int toward = direction != 0 && isEased(term) ? direction : 0;
            easedOpenColumn |= toward != 0 && column.magnitude() == null;
            indices.add(sum.variable(term).index());
            coefficients.add(meant.coefficient(term, column.sign() < 0 ? -toward : toward));
            if (toward != 0 && column.sign() == 0) {
                // The slack counts on the magnitude, which is the column plus twice its negative part.
                indices.add(target.negativePart(sum.variable(term).index()));
                coefficients.add(meant.slack(term).multiply(BigDecimal.valueOf(2L * toward)));
            }
        }
        BigDecimal[] values = coefficients.toArray(new BigDecimal[0]);
        return continuous
                ? new DecimalRow(indices.toIntArray(), values, lower, upper, allowance())
                : inIntegers(indices.toIntArray(), values, lower, upper);
    }

    /** Half of the tolerance, the rest being left for rounding a solution's values, and the continuous terms' rounding. */
    private BigDecimal allowance() {
        if (!reading.lenient()) {
            return BigDecimal.ZERO;
        }
        BigDecimal unit = tolerance.multiply(meant.factor());
        BigDecimal rounding = BigDecimal.ZERO;
        for (int term = 0; term < sum.size() && meant.hasRoundedTerm(); term++) {
            if (isContinuous(term)) {
                rounding = rounding.add(meant.slack(term).multiply(magnitude(term, BigDecimal.ONE)));
            }
        }
        List<BigDecimal> near = reading.near();
        BigDecimal whole = near == null ? unit : toleranceAt(near).multiply(meant.factor());
        return whole.multiply(HALF).add(rounding.min(unit.multiply(MOST_ALLOWANCE)));
    }

    /** What the final check lets a point miss the stricter side by. */
    private BigDecimal toleranceAt(List<BigDecimal> point) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int term = 0; term < sum.size(); term++) {
            if (isContinuous(term)) {
                BigDecimal value = point.get(sum.variable(term).index());
                largest = largest.max(sum.coefficient(term).multiply(value).abs());
            }
        }
        BigDecimal side = Stream.concat(constraint.lower().stream(), constraint.upper().stream())
                .map(BigDecimal::abs)
                .min(BigDecimal::compareTo)
                .orElse(BigDecimal.ZERO);
        return RoundedRow.allowance(tolerance, largest, side);
    }

    private static DecimalRow inIntegers(
            int[] columns, BigDecimal[] values, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        int places = 0;
        for (BigDecimal value : values) {
            places = Math.max(places, value.scale());
        }
        for (int term = 0; term < values.length && places > 0; term++) {
            values[term] = values[term].movePointRight(places);
        }
        return new DecimalRow(
                columns,
                values,
                lower == null ? null : lower.movePointRight(places).setScale(0, RoundingMode.CEILING),
                upper == null ? null : upper.movePointRight(places).setScale(0, RoundingMode.FLOOR),
                BigDecimal.ZERO);
    }
}
