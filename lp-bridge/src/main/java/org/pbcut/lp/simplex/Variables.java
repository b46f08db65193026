package org.pbcut.lp.simplex;

import java.util.Arrays;
import org.pbcut.lp.sparse.CompensatedSum;

/**
 * The state of each variable of {@code A x + s = 0}: the columns first, then one slack per row, which is minus the
 * row's activity.
 *
 * <p>The working costs exist only through {@link #margin}. To perturb or shift a cost is to change a margin, and
 * rounding errors in the margins are one more perturbation; {@link ReducedCosts} removes them all together.
 *
 * <p>A bound is <em>near</em> if it is within {@link #FAR} of the variable's value of least magnitude. A variable is
 * put only on near bounds, and gets to a far one only when a ratio test takes it there, so that a huge bound costs no
 * precision unless it matters. A nonbasic variable without a near bound is <em>adrift</em> at zero.
 */
final class Variables {
    static final int NONBASIC = -1;
    static final byte AT_LOWER = 1;
    static final byte AT_UPPER = -1;

    /** The direction of a basic or fixed variable, which cannot enter. */
    static final byte STILL = 0;

    static final double FAR = 1e7;

    /** Costs further below the largest than this many binary digits do not affect the scale. */
    private static final int COST_DIGITS = 100;

    final int columnCount;

    /** The costs times {@link #costScale}, which brings the smallest to about 1. */
    final double[] cost;

    double costScale;

    /** The geometric mean of the non-zero scaled costs. */
    double typicalCost;

    double[] lower = new double[0];
    double[] upper = new double[0];

    /** Kept for the nonbasic variables only. */
    double[] value = new double[0];

    /** The way in which a variable can leave its bound. */
    byte[] direction = new byte[0];

    /** The working reduced cost times the direction; negative only in the primal simplex, and without meaning for a still variable. */
    double[] margin = new double[0];

    /** The position in the basis, or {@link #NONBASIC}. While there are no factors, any other value means basic. */
    int[] position = new int[0];

    /** The steepest-edge weights while there are no factors, and so no positions. */
    double[] parkedWeight = new double[0];

    /** The relative size of each variable's cost perturbation. */
    double[] jitter = new double[0];

    /**
     * Whether all columns have always been within -1..1 and unscaled. Every row's activity is then boxed too, and so
     * any basis is dual feasible after some flips.
     */
    boolean inUnitBox = true;

    /** Whether any variable has ever been adrift. */
    boolean mayDrift;

    /** The cost of the nonbasic columns. It is compensated, as huge terms come and go and must not take small ones along. */
    final CompensatedSum nonbasicCost = new CompensatedSum();

    private final ConstraintMatrix matrix;

    Variables(ConstraintMatrix matrix) {
        this.matrix = matrix;
        columnCount = matrix.columnCount;
        cost = new double[columnCount];
        resize(columnCount);
        Arrays.fill(upper, 1);
        Arrays.fill(direction, AT_LOWER);
        Arrays.fill(position, NONBASIC);
        Arrays.fill(parkedWeight, 1);
        loadCosts();
    }

    private void resize(int size) {
        lower = Arrays.copyOf(lower, size);
        upper = Arrays.copyOf(upper, size);
        value = Arrays.copyOf(value, size);
        direction = Arrays.copyOf(direction, size);
        margin = Arrays.copyOf(margin, size);
        position = Arrays.copyOf(position, size);
        parkedWeight = Arrays.copyOf(parkedWeight, size);
        jitter = Arrays.copyOf(jitter, size);
    }

    int count() {
        return columnCount + matrix.rowCount;
    }

    /** Scales the given costs, and sizes the perturbation by them. */
    void loadCosts() {
        int smallest = Integer.MAX_VALUE;
        int largest = Integer.MIN_VALUE;
        long exponentSum = 0;
        int nonZeros = 0;
        for (int column = 0; column < columnCount; column++) {
            cost[column] = matrix.given.cost[column] * matrix.given.scale[column];
            if (cost[column] != 0) {
                int exponent = Math.getExponent(cost[column]);
                smallest = Math.min(smallest, exponent);
                largest = Math.max(largest, exponent);
                exponentSum += exponent;
                nonZeros++;
            }
        }
        costScale = nonZeros == 0 ? 1 : Math.scalb(1.0, -Math.max(smallest, largest - COST_DIGITS));
        typicalCost = nonZeros == 0 ? 1 : Math.max(1, Math.scalb(costScale, (int) (exponentSum / nonZeros)));
        nonbasicCost.set(0);
        for (int column = 0; column < columnCount; column++) {
            cost[column] *= costScale;
            jitter[column] = (typicalCost + Math.abs(cost[column])) * scatter(column);
            nonbasicCost.add(isBasic(column) ? 0 : cost[column] * value[column]);
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            jitter[columnCount + row] = typicalCost * scatter(columnCount + matrix.rows[row].id);
        }
    }

    /** Scales a variable's given bounds, without moving it. */
    void loadBounds(int variable) {
        if (variable < columnCount) {
            lower[variable] = matrix.given.lower[variable] / matrix.given.scale[variable];
            upper[variable] = matrix.given.upper[variable] / matrix.given.scale[variable];
        } else {
            lower[variable] = -matrix.rows[variable - columnCount].upper;
            upper[variable] = -matrix.rows[variable - columnCount].lower;
        }
    }

    /** Scales all given bounds, and rests the nonbasic variables on them. */
    void reloadBounds() {
        for (int variable = 0; variable < count(); variable++) {
            loadBounds(variable);
            if (!isBasic(variable)) {
                rest(variable, direction[variable] == STILL ? smallerSide(variable) : direction[variable]);
            }
        }
    }

    /** A number in 1..2 that looks random, by the SplitMix64 mixing function. */
    static double scatter(long key) {
        long bits = (key + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return 1 + (bits >>> 11) * 0x1p-53;
    }

    /** Adds the basic slack of a new row. */
    void addSlack(int index, MatrixRow row) {
        int slack = columnCount + index;
        if (slack == lower.length) {
            resize(slack + index + 1 + columnCount / 8);
        }
        loadBounds(slack);
        value[slack] = 0;
        direction[slack] = STILL;
        margin[slack] = 0;
        position[slack] = index;
        parkedWeight[slack] = 1;
        jitter[slack] = typicalCost * scatter(columnCount + row.id);
    }

    /** Call before the matrix itself loses the rows. */
    void removeSlacks(boolean[] marked, int first) {
        int kept = columnCount + first;
        for (int row = first; row < matrix.rowCount; row++) {
            if (!marked[row]) {
                int slack = columnCount + row;
                lower[kept] = lower[slack];
                upper[kept] = upper[slack];
                value[kept] = value[slack];
                direction[kept] = direction[slack];
                position[kept] = position[slack];
                parkedWeight[kept] = parkedWeight[slack];
                jitter[kept++] = jitter[slack];
            }
        }
    }

    boolean isBasic(int variable) {
        return position[variable] != NONBASIC;
    }

    /** The side whose bound has the smaller magnitude. */
    int smallerSide(int variable) {
        return Math.abs(upper[variable]) < Math.abs(lower[variable]) ? AT_UPPER : AT_LOWER;
    }

    /** Whether a variable may be put on a side's {@link #bound}. */
    boolean isNear(int variable, int side) {
        return inUnitBox
                || (side == AT_LOWER
                        ? lower[variable] >= -FAR || upper[variable] - lower[variable] <= FAR
                        : upper[variable] <= FAR || upper[variable] - lower[variable] <= FAR);
    }

    /** Whether a nonbasic variable is on neither bound, and so may move either way. */
    boolean isAdrift(int variable) {
        return lower[variable] < -FAR && upper[variable] > FAR && value[variable] == 0;
    }

    /**
     * The bound on one side. In the unit box, an absent row side is replaced by one that no point reaches: resting
     * there makes a slack dual feasible, and no optimal basis leaves it there.
     */
    double bound(int variable, int side) {
        double bound = side == AT_LOWER ? lower[variable] : upper[variable];
        if (inUnitBox && Double.isInfinite(bound)) {
            double opposite = side == AT_LOWER ? upper[variable] : lower[variable];
            double reach = matrix.rows[variable - columnCount].absoluteSum;
            return -side * (Math.max(reach, Double.isInfinite(opposite) ? 0 : -side * opposite) + 1);
        }
        return bound;
    }

    /**
     * Rests a nonbasic variable on a side if that is near, else on the other if that is, else adrift. Returns by how
     * much its value changed.
     */
    double rest(int variable, int side) {
        if (isNear(variable, side)) {
            return place(variable, side, bound(variable, side));
        }
        if (isNear(variable, -side)) {
            return place(variable, -side, bound(variable, -side));
        }
        mayDrift = true;
        return place(variable, side, 0);
    }

    /** Gives a nonbasic variable a value that counts as a side's bound; returns by how much its value changed. */
    double place(int variable, int side, double target) {
        double old = value[variable];
        direction[variable] = lower[variable] == upper[variable] ? STILL : (byte) side;
        value[variable] = target;
        if (variable < columnCount && target != old) {
            nonbasicCost.add(cost[variable] * target);
            nonbasicCost.add(-cost[variable] * old);
        }
        return target - old;
    }

    void makeBasic(int variable, int at) {
        if (variable < columnCount && !isBasic(variable)) {
            nonbasicCost.add(-cost[variable] * value[variable]);
        }
        position[variable] = at;
        direction[variable] = STILL;
    }

    /** Makes a variable nonbasic and {@linkplain #rest rests} it. */
    void makeNonbasic(int variable, int side) {
        unseat(variable);
        rest(variable, side);
    }

    /** Makes a variable nonbasic and {@linkplain #place places} it. */
    void makeNonbasic(int variable, int side, double target) {
        unseat(variable);
        place(variable, side, target);
    }

    /** Makes a variable nonbasic on a side where it is known to belong, even if that is far. */
    void makeTight(int variable, int side) {
        if (Double.isFinite(bound(variable, side))) {
            makeNonbasic(variable, side, bound(variable, side));
        } else {
            makeNonbasic(variable, side);
        }
    }

    private void unseat(int variable) {
        if (isBasic(variable)) {
            position[variable] = NONBASIC;
            value[variable] = 0;
        }
    }
}
