package org.pbcut.lp.simplex;

import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * The bound-flipping ratio test with Harris's tolerance (Koberstein, 2005, chapter 6).
 *
 * <p>Along the dual step the objective rises with a slope that starts at the leaving variable's violation. Each
 * variable whose margin runs out is a breakpoint: flipping it to its other bound lowers the slope, and the step goes on
 * while the slope is positive. Near the last breakpoint the largest pivot enters; margins that this overruns by less
 * than the tolerance are shifted back above zero.
 */
final class DualRatioTest {
    static final int NONE = -1;

    static final double SMALLEST_PIVOT = 1e-9;

    /** The step is shortened if its pivot is below this share of an earlier breakpoint's. */
    private static final double PIVOT_SHARE = 0.1;

    /**
     * Harris's tolerance relative to the perturbation. It has to be tiny: each overrun changes the perturbed costs, and
     * a wholly degenerate LP whose costs keep changing takes ten or more times the iterations.
     */
    private static final double TOLERANCE_SHARE = 1e-4;

    /** An overrun margin is shifted to this share of its perturbation, which keeps the margins apart. */
    private static final double SHIFT_SHARE = 1e-4;

    /** The entering variable's entry in the pivot row, times its direction and the leaving side: always positive. */
    double pivot;

    /** If nothing can enter, the violation that is left with every variable at its most helpful bound. */
    double remainingViolation;

    private final Variables variables;
    private final BasicValues basics;
    private final Sifting sifting;
    private final WorkCounter work;

    /** Its rates are those at which the margins fall. */
    private final PivotRow row;

    /** Entries of the pivot row: a heap by ratio at the front; behind it, in reverse, those taken from it. */
    private int[] breakpoints = new int[0];

    private double[] ratios = new double[0];
    private int breakpointCount;
    private int heapSize;
    private double stepLimit;
    private double violation;
    private double tolerance;
    private double shift;
    private int enteringPlace;
    private int flipsEnd;

    DualRatioTest(SimplexState state) {
        variables = state.variables;
        basics = state.basis.basics;
        row = state.pivotRow;
        sifting = state.sifting;
        work = state.work;
    }

    void setPerturbation(double perturbation) {
        tolerance = TOLERANCE_SHARE * perturbation * variables.typicalCost;
        shift = SHIFT_SHARE * perturbation;
    }

    /**
     * Returns the variable to enter, or {@link #NONE}.
     *
     * @param inverseRow the leaving position's row of the basis inverse
     * @param side the violated bound
     */
    int chooseEntering(SparseVector inverseRow, int side, double leavingViolation) {
        violation = leavingViolation;
        row.compute(sifting.columns(), inverseRow, -side);
        breakpoints = Buffers.grow(breakpoints, row.count);
        ratios = Buffers.grow(ratios, row.count);
        if (variables.mayDrift) {
            turnDriftingVariables();
        }
        collectBreakpoints();
        work.units += 2L * (row.count + breakpointCount);
        buildHeap();
        int last = passBreakpoints();
        if (last == NONE) {
            discountTinyEntries();
            return NONE;
        }

        enteringPlace = stablePivot(largestPivotNear(last));
        flipsEnd = Math.max(enteringPlace, last);
        work.units += 4L * WorkCounter.PER_LINE * (breakpointCount - heapSize);
        pivot = rateAt(enteringPlace);
        return row.variable[breakpoints[enteringPlace]];
    }

    /** A variable that is adrift helps whichever its sign, and blocks the step at once. */
    private void turnDriftingVariables() {
        for (int k = 0; k < row.count; k++) {
            int variable = row.variable[k];
            if (variables.isAdrift(variable)) {
                variables.margin[variable] = 0;
                if (row.rate[k] < 0) {
                    row.rate[k] = -row.rate[k];
                    variables.direction[variable] = (byte) -variables.direction[variable];
                }
            }
        }
        work.units += row.count;
    }

    /** No step passes a breakpoint that uses up the slope alone, which rules out most entries at one comparison. */
    private void collectBreakpoints() {
        double[] margin = variables.margin;
        breakpointCount = 0;
        stepLimit = Double.MAX_VALUE;
        for (int k = 0; k < row.count; k++) {
            if (margin[row.variable[k]] <= stepLimit * row.rate[k]) {
                addBreakpoint(k);
            }
        }
    }

    private void addBreakpoint(int entry) {
        double rate = row.rate[entry];
        if (rate >= SMALLEST_PIVOT) {
            int variable = row.variable[entry];
            breakpoints[breakpointCount] = entry;
            ratios[breakpointCount++] = variables.margin[variable] / rate;
            if (rate * range(variable) >= violation) {
                stepLimit = Math.min(stepLimit, (variables.margin[variable] + tolerance) / rate);
            }
        }
    }

    /** How far a flip moves the variable; infinite if it is not to flip. */
    private double range(int variable) {
        double range = variables.upper[variable] - variables.lower[variable];
        return range <= Variables.FAR ? range : Double.POSITIVE_INFINITY;
    }

    private double rateAt(int place) {
        return row.rate[breakpoints[place]];
    }

    private void buildHeap() {
        int kept = 0;
        for (int k = 0; k < breakpointCount; k++) {
            if (ratios[k] <= stepLimit) {
                breakpoints[kept] = breakpoints[k];
                ratios[kept++] = ratios[k];
            }
        }
        breakpointCount = kept;
        heapSize = kept;
        for (int k = kept / 2 - 1; k >= 0; k--) {
            siftDown(k, breakpoints[k], ratios[k]);
        }
        work.units += (long) WorkCounter.PER_LINE * kept;
    }

    private void siftDown(int from, int entry, double ratio) {
        int hole = from;
        for (int child = 2 * hole + 1; child < heapSize; child = 2 * hole + 1) {
            if (child + 1 < heapSize && ratios[child + 1] < ratios[child]) {
                child++;
            }
            if (ratios[child] >= ratio) {
                break;
            }
            breakpoints[hole] = breakpoints[child];
            ratios[hole] = ratios[child];
            hole = child;
        }
        breakpoints[hole] = entry;
        ratios[hole] = ratio;
    }

    /** Moves the nearest breakpoint to just behind the heap, and returns its place. */
    private int takeNearest() {
        int entry = breakpoints[0];
        double ratio = ratios[0];
        heapSize--;
        siftDown(0, breakpoints[heapSize], ratios[heapSize]);
        breakpoints[heapSize] = entry;
        ratios[heapSize] = ratio;
        return heapSize;
    }

    /** Returns the place of the breakpoint where the slope ends, or {@link #NONE} if it never does. */
    private int passBreakpoints() {
        remainingViolation = violation;
        while (heapSize > 0) {
            int place = takeNearest();
            remainingViolation -= rateAt(place) * range(row.variable[breakpoints[place]]);
            if (remainingViolation <= basics.tolerance) {
                return place;
            }
        }
        return NONE;
    }

    private void discountTinyEntries() {
        for (int k = 0; k < row.count; k++) {
            int variable = row.variable[k];
            if (row.rate[k] > 0
                    && row.rate[k] < SMALLEST_PIVOT
                    && variables.isNear(variable, -variables.direction[variable])) {
                double other = variables.bound(variable, -variables.direction[variable]);
                remainingViolation -= row.rate[k] * Math.abs(other - variables.value[variable]);
            }
        }
    }

    private int largestPivotNear(int last) {
        int best = last;
        double limit = ratios[last] + tolerance / rateAt(last);
        for (int place = last - 1; place >= 0 && ratios[place < heapSize ? 0 : place] <= limit; place--) {
            if (place < heapSize) {
                takeNearest();
            }
            limit = Math.min(limit, ratios[place] + tolerance / rateAt(place));
            if (rateAt(place) > rateAt(best)) {
                best = place;
            }
        }
        return best;
    }

    /** The given place, or the latest before it whose pivot is not small among those passed. */
    private int stablePivot(int preferred) {
        double largest = 0;
        for (int place = preferred; place < breakpointCount; place++) {
            largest = Math.max(largest, rateAt(place));
        }
        double wanted = Math.min(1, PIVOT_SHARE * largest);
        int place = preferred;
        while (rateAt(place) < wanted) {
            place++;
        }
        return place;
    }

    /**
     * Takes the dual step that was chosen and flips the variables that it passes; the basis has yet to absorb that.
     *
     * @return what the flips add to the working objective
     */
    double takeStep(Basis basis) {
        double[] margin = variables.margin;
        double step = step();
        double gain = 0;
        for (int place = flipsEnd + 1; place < breakpointCount; place++) {
            int variable = row.variable[breakpoints[place]];
            gain += margin[variable] * Math.abs(basis.move(variable, -variables.direction[variable]));
            margin[variable] = -margin[variable];
            row.rate[breakpoints[place]] *= -1;
        }
        for (int k = 0; k < row.count; k++) {
            int variable = row.variable[k];
            double updated = margin[variable] - step * row.rate[k];
            margin[variable] = updated > 0 ? updated : shift * variables.jitter[variable];
        }
        return gain;
    }

    /** The length of the chosen dual step. */
    double step() {
        return ratios[enteringPlace];
    }
}
