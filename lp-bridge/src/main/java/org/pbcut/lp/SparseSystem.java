package org.pbcut.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pbcut.lp.lu.LuBuilder;
import org.pbcut.lp.lu.LuFactor;
import org.pbcut.lp.lu.Pivoting;
import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.PackedVectors;
import org.pbcut.lp.sparse.SparseLines;
import org.pbcut.lp.sparse.SparseVector;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * A rectangular sparse system of equations in doubles, factored once and solved for many right-hand sides, as
 * iterative refinement needs.
 *
 * <p>It solves a square subsystem of the largest rank that it finds: the other unknowns get zero, and the other
 * equations are passed over. These hold as well if the system is consistent.
 */
public final class SparseSystem {
    /** The first try: where there is a choice of subsystems, it keeps small pivots out. */
    private static final Pivoting CHOOSY = new Pivoting(1e-3, 0.5);

    /** The second try, if the first leaves both equations and unknowns over. */
    private static final Pivoting THOROUGH = new Pivoting(1e-10, 0.5);

    /** The exponent that the largest side is scaled to, far above what solves drop as noise. */
    private static final int SIDE_EXPONENT = 60;

    private final int unknownCount;
    private final WorkCounter work = new WorkCounter();
    private final LuBuilder builder = new LuBuilder(work);
    private final LuFactor factors = new LuFactor(work);
    private final SparseVector vector = new SparseVector();

    /** The equations, each scaled by two to the power of its label. */
    private final PackedVectors equations = new PackedVectors();

    private final SparseLines columns = new SparseLines();
    private final int[] columnExponent;

    /** The unknowns of the subsystem are the first {@link #rank} of these. */
    private int[] chosen = new int[0];

    private boolean[] inSubsystem = new boolean[0];
    private int rank;
    private boolean factored;

    public SparseSystem(int unknowns) {
        unknownCount = unknowns;
        columnExponent = new int[unknowns];
    }

    /** Appends an equation, copying its first {@code length} terms. Its unknowns are distinct. */
    public void addEquation(int[] unknowns, double[] values, int length) {
        double largest = 0;
        for (int k = 0; k < length; k++) {
            largest = Math.max(largest, Math.abs(values[k]));
        }
        int exponent = largest == 0 ? 0 : -Math.getExponent(largest);
        for (int k = 0; k < length; k++) {
            if (values[k] != 0) {
                equations.push(unknowns[k], Math.scalb(values[k], exponent));
            }
        }
        equations.close(exponent);
        factored = false;
        work.units += 3L * length + WorkCounter.PER_LINE;
    }

    /** Equilibrates the system, and chooses and factors the subsystem. Returns false if it was stopped. */
    public boolean factor(BooleanSupplier stop) {
        work.stop = stop;
        factored = false;
        try {
            layOutColumns();
            factorLargestSubsystem(CHOOSY);
            if (rank < Math.min(unknownCount, equations.count)) {
                factorLargestSubsystem(THOROUGH);
            }
            factored = true;
            return true;
        } catch (WorkCounter.Stopped stopped) {
            return false;
        }
    }

    private void layOutColumns() {
        int[] counts = new int[unknownCount];
        double[] largest = new double[unknownCount];
        for (int p = 0; p < equations.entries(); p++) {
            int unknown = equations.index[p];
            counts[unknown]++;
            largest[unknown] = Math.max(largest[unknown], Math.abs(equations.value[p]));
        }
        columns.reset(unknownCount);
        for (int unknown = 0; unknown < unknownCount; unknown++) {
            columns.open(unknown, counts[unknown]);
            columnExponent[unknown] = -Math.getExponent(largest[unknown]);
        }
        for (int equation = 0; equation < equations.count; equation++) {
            for (int p = equations.start[equation]; p < equations.start[equation + 1]; p++) {
                int unknown = equations.index[p];
                columns.put(unknown, equation, Math.scalb(equations.value[p], columnExponent[unknown]));
            }
        }
        work.units += 5L * equations.entries() + 2L * unknownCount;
    }

    /** Leaves out the equations and unknowns that get no pivot, until the rest is factored. */
    private void factorLargestSubsystem(Pivoting pivoting) {
        chosen = IntStream.range(0, unknownCount).toArray();
        rank = unknownCount;
        inSubsystem = Buffers.grow(inSubsystem, equations.count);
        Arrays.fill(inSubsystem, true);
        builder.pivoting = pivoting;
        while (!builder.factor(columns, chosen, rank, inSubsystem, equations.count, factors)) {
            work.poll();
            dropUnpivoted();
            builder.pivoting = THOROUGH;
        }
    }

    private void dropUnpivoted() {
        int kept = 0;
        for (int k = 0; k < rank; k++) {
            if (builder.pivotRowOf[k] != LuBuilder.NONE) {
                chosen[kept++] = chosen[k];
            }
        }
        rank = kept;
        for (int equation = 0; equation < equations.count; equation++) {
            inSubsystem[equation] &= !builder.unpivoted[equation];
        }
    }

    /**
     * Solves the subsystem, which must have been factored since the last equation was added.
     *
     * @param sides the right-hand side of each equation, of any magnitude
     * @return a new array with the value of each unknown
     */
    public double[] solve(double[] sides) {
        if (!factored) {
            throw new IllegalStateException("The system is not factored: call factor first");
        }
        int largest = 2 * Double.MIN_EXPONENT;
        for (int equation = 0; equation < equations.count; equation++) {
            if (inSubsystem[equation] && sides[equation] != 0) {
                largest = Math.max(largest, Math.getExponent(sides[equation]) + equations.label[equation]);
            }
        }
        int shift = SIDE_EXPONENT - largest;
        vector.reset(equations.count);
        for (int equation = 0; equation < equations.count; equation++) {
            if (inSubsystem[equation] && sides[equation] != 0) {
                vector.add(equation, Math.scalb(sides[equation], equations.label[equation] + shift));
            }
        }
        factors.solveForValues(vector);
        double[] solution = new double[unknownCount];
        for (int k = 0; k < rank; k++) {
            solution[chosen[k]] = Math.scalb(vector.values[builder.pivotRowOf[k]], columnExponent[chosen[k]] - shift);
        }
        work.units += 3L * (equations.count + unknownCount);
        return solution;
    }

    /** Counted effort of all calls so far, in the units of {@link LpEngine#work}. */
    public long work() {
        return work.units;
    }
}
