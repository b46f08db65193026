package org.pbcut.mixed.cuts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.Aggregate;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/**
 * Complemented mixed integer rounding of a sum of rows (Marchand and Wolsey). A continuous column is replaced by its
 * distance from its nearest bound, which may be a variable bound; that gives flow covers too.
 *
 * <p>The nearest bound misleads where a gate {@code x <= M y} is far wider than the flow: rounding shrinks {@code M}, and
 * then {@code y} may count for less than {@code x} does. So each trial takes whichever of the two cuts deeper.
 *
 * <p>Trials are in plain floating point. The cut itself is derived with every coefficient rounded up and every side down,
 * which is valid since all the distances are non-negative.
 */
final class MixedRounding {
    private static final int MAX_DIVISORS = 8;
    private static final int MAX_HALVINGS = 3;
    private static final int MAX_FLIPS = 20;
    private static final double MIN_FRACTION = 1e-4;
    private static final double MAX_FRACTION = 0.995;
    private static final double MAX_QUOTIENT = 1e8;
    private static final double LEAST_SHARE = 1e-6;
    private static final double IMPROVEMENT = 1 + 1e-6;
    private static final double MARGIN = 4 * LinearRow.ROUNDOFF;

    private final MixedRound round;
    private final Domain domain;
    private final VariableBounds variableBounds;
    private final RowSumWithSlacks base;
    private final Aggregate cut;
    /** By column, the signed column whose distance from its bound stands for it. */
    private final int[] anchors;
    /** The integer terms whose distance is positive at the point; a slack has no column. */
    private final IntArrayList columns = new IntArrayList();

    private final DoubleArrayList coefficients = new DoubleArrayList();
    private final DoubleArrayList values = new DoubleArrayList();
    /** The continuous terms that may yet go through their gates, by the signed columns that they are measured along. */
    private final IntArrayList gated = new IntArrayList();

    private final DoubleArrayList gatedCoefficients = new DoubleArrayList();

    private double side;
    private double continuousActivity;
    private double otherSquares;
    private double bestDivisor;
    private double bestScore;

    MixedRounding(MixedRound round, VariableBounds variableBounds) {
        this.round = round;
        this.variableBounds = variableBounds;
        domain = round.domain;
        base = new RowSumWithSlacks(domain);
        cut = new Aggregate(domain);
        anchors = new int[round.program.columnCount];
    }

    /**
     * Offers at most one cut from the sum, times a sign, being at least its side.
     *
     * @param divisor one to try beside the coefficients; 0 for none
     */
    boolean separate(RowSumWithSlacks source, int sign, double divisor, String counter) {
        base.copyFrom(source);
        substituteVariableBounds(sign);
        round.effort.charge(10L * base.sum.size() + 4L * base.slacks.size());
        if (!load(sign)) {
            return false;
        }
        bestScore = 0;
        tryDivisor(divisor);
        tryCoefficients();
        if (bestScore == 0) {
            return false;
        }
        double whole = bestDivisor;
        for (int halvings = 1; halvings <= MAX_HALVINGS; halvings++) {
            tryDivisor(Math.scalb(whole, -halvings));
        }
        for (int term = 0, flips = 0; term < columns.size() && flips < MAX_FLIPS; term++) {
            if (flip(term)) {
                flips++;
                if (!tryDivisor(bestDivisor)) {
                    flip(term);
                }
            }
        }
        substituteGates();
        return round.offer(derive(sign, 1 / bestDivisor), counter);
    }

    private void substituteVariableBounds(int sign) {
        for (int term = 0, size = base.sum.size(); term < size; term++) {
            int column = base.sum.column(term);
            double value = base.sum.value(column);
            if (round.program.isInteger(column) || Math.abs(value) <= 2 * base.sum.error(column)) {
                continue;
            }
            // On a tie, the bound that lets the term be dropped.
            int dropping = Literals.of(column, sign * value < 0);
            int signedColumn = variableBounds.distance(dropping)
                            <= variableBounds.distance(Literals.not(dropping)) + MixedRound.EPSILON
                    ? dropping
                    : Literals.not(dropping);
            VariableBounds.VariableBound bound = variableBounds.nearest(signedColumn);
            if (bound != null) {
                substitute(column, bound);
            }
        }
    }

    private void substitute(int column, VariableBounds.VariableBound bound) {
        base.add(
                -base.sum.value(column) / bound.row().values[bound.term()],
                bound.row(),
                bound.direction(),
                variableBounds.slackOf(bound));
    }

    private VariableBounds.Gate gateOf(int term) {
        return Objects.requireNonNull(variableBounds.gate(gated.getInt(term)));
    }

    /** What a gated term adds to the cut's left side at the point, as it is. */
    private double plainActivity(int term, double divisor) {
        return Math.max(0, gatedCoefficients.getDouble(term)) * round.distance(gated.getInt(term)) / divisor;
    }

    /** The same through its gate. */
    private double gateActivity(int term, double divisor, double fraction) {
        VariableBounds.Gate gate = gateOf(term);
        double coefficient = gatedCoefficients.getDouble(term) / divisor;
        double opening = round.distance(gate.opener());
        return rounded(coefficient * gate.width(), fraction) * opening
                + Math.max(0, -coefficient) * (gate.width() * opening - round.distance(gated.getInt(term)));
    }

    private void substituteGates() {
        double fraction = side / bestDivisor - Math.floor(side / bestDivisor);
        for (int term = 0; term < gated.size(); term++) {
            VariableBounds.Gate gate = gateOf(term);
            int integer = Literals.variable(gate.opener());
            if (gateActivity(term, bestDivisor, fraction) < plainActivity(term, bestDivisor)
                    && (!base.sum.has(integer) || anchors[integer] == gate.opener())) {
                anchors[integer] = gate.opener();
                substitute(Literals.variable(gated.getInt(term)), gate.bound());
            }
        }
    }

    /** Returns false if a column has no bound to measure from. */
    private boolean load(int sign) {
        columns.clear();
        coefficients.clear();
        values.clear();
        gated.clear();
        gatedCoefficients.clear();
        side = sign * base.sum.side();
        continuousActivity = 0;
        otherSquares = 0;
        for (int term = 0; term < base.sum.size(); term++) {
            int column = base.sum.column(term);
            double value = sign * base.sum.value(column);
            int anchor = Literals.of(column, value < 0);
            anchor = round.distance(anchor) <= round.distance(Literals.not(anchor)) ? anchor : Literals.not(anchor);
            anchors[column] = anchor;
            if (round.distance(anchor) == Double.POSITIVE_INFINITY) {
                return false;
            }
            double coefficient = Literals.isPositive(anchor) ? value : -value;
            side -= coefficient * domain.rootLeast(anchor);
            if (!round.program.isInteger(column)
                    && variableBounds.gate(anchor) != null
                    && round.distance(anchor) > MixedRound.EPSILON
                    && Math.abs(value) > 2 * base.sum.error(column)) {
                gated.add(anchor);
                gatedCoefficients.add(coefficient);
            } else {
                note(column, round.program.isInteger(column), coefficient, round.distance(anchor));
            }
        }
        for (RowSumWithSlacks.Slack slack : base.slacks) {
            note(-1, slack.row().integral, sign * slack.coefficient(), slack.value());
        }
        return true;
    }

    private void note(int column, boolean integer, double coefficient, double value) {
        if (!integer) {
            continuousActivity += Math.max(0, coefficient) * value;
            otherSquares += coefficient > 0 && value > MixedRound.EPSILON ? coefficient * coefficient : 0;
        } else if (value > MixedRound.EPSILON && coefficient != 0) {
            columns.add(column);
            coefficients.add(coefficient);
            values.add(value);
        }
    }

    private void tryCoefficients() {
        DoubleArrayList tried = new DoubleArrayList();
        double largest = 0;
        for (int term = 0; term < columns.size(); term++) {
            double size = Math.abs(coefficients.getDouble(term));
            largest = Math.max(largest, size);
            if (tried.size() < MAX_DIVISORS && columns.getInt(term) >= 0 && !tried.contains((float) size)) {
                tried.add((float) size);
                tryDivisor(size);
            }
        }
        for (int term = 0; term < gated.size(); term++) {
            double size =
                    Math.abs(gatedCoefficients.getDouble(term)) * gateOf(term).width();
            largest = Math.max(largest, size);
            if (tried.size() < MAX_DIVISORS && !tried.contains((float) size)) {
                tried.add((float) size);
                tryDivisor(size);
            }
        }
        tryDivisor(largest + 1);
    }

    /** Measures an integer column from its other bound, and returns whether it has one. */
    private boolean flip(int term) {
        int column = columns.getInt(term);
        double width = column < 0
                ? Double.POSITIVE_INFINITY
                : -domain.rootLeast(Literals.positive(column)) - domain.rootLeast(Literals.negative(column));
        if (width == Double.POSITIVE_INFINITY) {
            return false;
        }
        side -= coefficients.getDouble(term) * width;
        coefficients.set(term, -coefficients.getDouble(term));
        values.set(term, width - values.getDouble(term));
        anchors[column] = Literals.not(anchors[column]);
        return true;
    }

    /** Returns whether the divisor gives the best cut so far. */
    private boolean tryDivisor(double divisor) {
        double quotient = side / divisor;
        double fraction = quotient - Math.floor(quotient);
        if (!(Math.abs(quotient) < MAX_QUOTIENT && fraction > MIN_FRACTION && fraction < MAX_FRACTION)) {
            return false;
        }
        double violation = fraction * Math.ceil(quotient) - continuousActivity / divisor;
        double squares = otherSquares / (divisor * divisor) + fraction * fraction * MixedRound.EPSILON;
        for (int term = 0; term < columns.size(); term++) {
            double rounded = rounded(coefficients.getDouble(term) / divisor, fraction);
            violation -= rounded * values.getDouble(term);
            squares += rounded * rounded;
        }
        for (int term = 0; term < gated.size(); term++) {
            double plain = plainActivity(term, divisor);
            double through = gateActivity(term, divisor, fraction);
            double coefficient = through < plain
                    ? through / round.distance(gateOf(term).opener())
                    : plain / round.distance(gated.getInt(term));
            violation -= Math.min(plain, through);
            squares += coefficient * coefficient;
        }
        round.effort.charge(8L + 4L * columns.size() + 10L * gated.size());
        double score = violation / Math.sqrt(squares + fraction * fraction);
        if (violation < MixedRound.EPSILON || score <= IMPROVEMENT * bestScore) {
            return false;
        }
        bestScore = score;
        bestDivisor = divisor;
        return true;
    }

    private static double rounded(double value, double fraction) {
        double whole = Math.floor(value);
        return fraction * whole + Math.min(value - whole, fraction);
    }

    /** At least the rounding of every number up to this one. */
    private static double roundedUp(double value, boolean integer, double fraction) {
        double above = value + MARGIN * Math.abs(value);
        if (above <= 0 && (!integer || above > (fraction - 1) * (1 - MIN_FRACTION))) {
            return 0;
        }
        return integer ? rounded(above, fraction) + MARGIN * (Math.abs(above) + (above < 0 ? 1 : 0)) : above;
    }

    private @Nullable LinearRow derive(int sign, double factor) {
        Aggregate sum = base.sum;
        double least = sign * sum.side();
        double error = sum.sideError();
        for (int term = 0; term < sum.size(); term++) {
            int column = sum.column(term);
            double bound = domain.rootLeast(anchors[column]);
            double shift = (Literals.isPositive(anchors[column]) ? sign : -sign) * sum.value(column) * bound;
            least -= shift;
            error += sum.error(column) * Math.abs(bound)
                    + LinearRow.ROUNDOFF * (Math.abs(shift) + (shift == 0 ? 0 : Math.abs(least)));
        }
        double quotient = (least - 2 * error - MARGIN * Math.abs(least)) * factor;
        double fraction = Math.nextDown(quotient - Math.floor(quotient));
        if (!(fraction > MIN_FRACTION / 2 && Math.abs(quotient) < MAX_QUOTIENT)) {
            return null;
        }
        cut.clear();
        cut.addToSide(fraction * (Math.floor(quotient) + 1));
        for (int term = 0; term < sum.size(); term++) {
            int column = sum.column(term);
            int orientation = Literals.isPositive(anchors[column]) ? 1 : -1;
            double value = (orientation * sign * sum.value(column) + 2 * sum.error(column)) * factor;
            double coefficient = roundedUp(value, round.program.isInteger(column), fraction);
            if (coefficient != 0) {
                cut.addTerm(orientation * coefficient, column);
                cut.addToSide(coefficient * domain.rootLeast(anchors[column]));
            }
        }
        for (RowSumWithSlacks.Slack slack : base.slacks) {
            double coefficient = roundedUp(sign * slack.coefficient() * factor, slack.row().integral, fraction);
            if (coefficient != 0) {
                cut.add(
                        slack.direction() * coefficient,
                        slack.row(),
                        slack.direction() * slack.row().side(slack.direction()));
                round.effort.charge(2L * slack.row().size());
            }
        }
        round.effort.charge(10L * (sum.size() + cut.size()));
        return cut.toCut(LEAST_SHARE);
    }
}
