package org.pbcut.mixed.domain;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Turns a row over columns into one over literals, for conflict analysis. A column that is at most {@code u} here and at
 * most {@code U} at the root is replaced by {@code u + (U - u) l}, where {@code l} is the false literal that says it is
 * above {@code u}. Binaries stay as they are. The result is scaled to integers, each rounded the safe way.
 */
final class LiteralRows {
    /** A reason stays well within what conflict analysis takes without narrowing. */
    private static final int REASON_BITS = 20;

    private static final int PROOF_BITS = 38;

    private final Domain domain;
    private final Trail trail;
    private final Effort effort;
    private final MutableRow result = new MutableRow();
    private final IntArrayList falseLiterals = new IntArrayList();
    private final DoubleArrayList falseWeights = new DoubleArrayList();
    private final IntArrayList otherLiterals = new IntArrayList();
    private final DoubleArrayList otherWeights = new DoubleArrayList();
    private double violation;
    private boolean exact;

    LiteralRows(Domain domain, Trail trail, Effort effort) {
        this.domain = domain;
        this.trail = trail;
        this.effort = effort;
    }

    /** The reason of a literal that this direction of the row implied. */
    Row reason(LinearRow row, int direction, int literal) {
        collect(row, direction, literal, trail.positionOf(literal), false);
        return scale(row, literal, REASON_BITS).toRow();
    }

    /** The violated row, for a direction that is known to fail under the first so many literals of the trail. */
    Row conflict(LinearRow row, int direction, int size) {
        collect(row, direction, Literals.NONE, size, false);
        return scale(row, Literals.NONE, REASON_BITS).toRow();
    }

    /** A violated row, which is reused, if the lower side provably fails under the first so many literals. */
    @Nullable
    MutableRow proof(LinearRow row, int size) {
        collect(row, 1, Literals.NONE, size, true);
        if (!(violation > 0) && domain.program.hasContinuous()) {
            collect(row, 1, Literals.NONE, size, false);
        }
        return violation > 0 ? scale(row, Literals.NONE, PROOF_BITS) : null;
    }

    /**
     * Lists the literals with their weights, and measures the violation if the pivot were false.
     *
     * @param lpBounds whether to do without the propagated bounds of continuous columns where the root has one
     */
    private void collect(LinearRow row, int direction, int pivot, int size, boolean lpBounds) {
        falseLiterals.clear();
        falseWeights.clear();
        otherLiterals.clear();
        otherWeights.clear();
        int pivotColumn = pivot == Literals.NONE ? Literals.NONE : domain.literals.signedColumnOf(pivot);
        double most = 0;
        double magnitude = Math.abs(row.side(direction));
        for (int term = 0; term < row.size(); term++) {
            double weight = Math.abs(row.values[term]);
            int signedColumn = Literals.of(row.columns[term], direction * row.values[term] > 0);
            double rootTop = -domain.rootLeast[Literals.not(signedColumn)];
            int cause = signedColumn == pivotColumn
                    ? Literals.not(pivot)
                    : domain.causeAt(Literals.not(signedColumn), size);
            cause = lpBounds && domain.isImplied(signedColumn) && Double.isFinite(rootTop) ? Literals.NONE : cause;
            double top = cause == Literals.NONE ? rootTop : -domain.literals.boundOf(cause);
            most += weight * top;
            magnitude += Math.abs(weight * top);
            if (cause != Literals.NONE) {
                falseLiterals.add(Literals.not(cause));
                falseWeights.add(weight * (rootTop - top));
            } else if (row.columns[term] < domain.program.binaryCount && rootTop > domain.rootLeast[signedColumn]) {
                otherLiterals.add(signedColumn);
                otherWeights.add(weight);
            }
        }
        effort.charge(8L + 5L * row.size());
        exact = row.error(magnitude) == 0 && row.integral;
        violation = row.side(direction) - most - row.error(magnitude);
    }

    /** If rounding has eaten up a violation that is known to be there, the false literals still make a valid clause. */
    private MutableRow scale(LinearRow row, int pivot, int bits) {
        boolean linear = violation > 0 && violation < Double.POSITIVE_INFINITY;
        double degree = violation;
        for (int index = 0; index < otherWeights.size(); index++) {
            degree += otherWeights.getDouble(index);
        }
        int shift = bits - 1 - Math.getExponent(degree);
        boolean asItIs = exact && shift >= 0;
        double factor = asItIs ? 1 : Math.scalb(1.0, shift);
        double error = asItIs ? 0 : row.relativeError;
        long missing = linear ? Math.max(1, (long) Math.ceil(violation * factor * (1 - error))) : 1;
        long total = missing;
        for (int index = 0; index < otherWeights.size() && linear; index++) {
            total += (long) (otherWeights.getDouble(index) * factor * (1 - error));
        }
        result.reset(total).named(row.name);
        for (int index = 0; index < otherWeights.size() && linear; index++) {
            result.append((long) (otherWeights.getDouble(index) * factor * (1 - error)), otherLiterals.getInt(index));
        }
        for (int index = 0; index < falseLiterals.size(); index++) {
            long weight = linear
                    ? Math.min(total, (long) Math.ceil(falseWeights.getDouble(index) * factor * (1 + error)))
                    : 1;
            int literal = falseLiterals.getInt(index);
            result.append(literal == pivot ? Math.max(weight, missing) : weight, literal);
        }
        effort.charge(10L * result.size());
        return result.normalize();
    }
}
