package org.pbcut.lp.simplex;

import org.jspecify.annotations.Nullable;
import org.pbcut.lp.sparse.Buffers;
import org.pbcut.lp.sparse.WorkCounter;

/**
 * Sifting for the dual simplex. On a wide LP the pivot row is most of an iteration, though a column with a large margin
 * seldom enters. So the row is computed for a <em>core</em> of the columns with margins under a threshold. The others
 * <em>rest</em>, and their margins go stale, which is no more than a shift of their costs.
 *
 * <p>A <em>review</em> now and then prices the resting columns, flips those that are misplaced, and chooses the core
 * anew. Verdicts rest on pricing all columns, as without sifting. The threshold rises with misplaced columns, and sinks
 * only while the objective reaches new heights, so that sifting cannot make the simplex cycle.
 */
final class Sifting {
    /** Thresholds are relative to the typical cost. */
    private static final double FIRST_THRESHOLD = 0.1;
    /** Margins that are not well above the perturbation say nothing. */
    private static final double LEAST_THRESHOLD = 100 * ReducedCosts.PERTURBATION;

    private static final double RISE = 1.5;
    private static final double DECAY = 0.95;
    /** So few misplaced columns cost less than a larger core would. */
    private static final int HARMLESS = 3;
    /** A dual step of so many thresholds is likely to overrun many resting columns. */
    private static final double LONGEST_STEP = 4;
    /** The pivots between two reviews cost as much as so many passes over the matrix. */
    private static final int PASSES_PER_REVIEW = 5;
    /** The core has to save this share of an iteration, and this much work. */
    private static final double LEAST_SAVED_SHARE = 0.35;

    private static final double LEAST_SAVED_WORK = 2000;
    private static final double WORK_MEMORY = 32;

    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final PricingRows all;
    private final WorkCounter work;
    private @Nullable PricingRows core;
    private int[] members = new int[0];
    private int memberCount;
    private boolean on;
    private boolean suspended;
    private double threshold = FIRST_THRESHOLD;
    private double bestObjective;
    private long nextReview;
    private boolean reviewDue;
    /** The mean work of a pivot row over all columns, and of the rest of an iteration. */
    private double rowWork;

    private double otherWork;

    Sifting(ConstraintMatrix matrix, Variables variables, PricingRows all, WorkCounter work) {
        this.matrix = matrix;
        this.variables = variables;
        this.all = all;
        this.work = work;
    }

    /** The columns of the next pivot row. */
    PricingRows columns() {
        return on && core != null ? core : all;
    }

    boolean isOn() {
        return on;
    }

    boolean isResting(int variable) {
        return on && variable < matrix.columnCount && !columns().holds(variable);
    }

    /** Whether the duals may move so far without a look at the resting columns. */
    boolean allowsStep(double length) {
        return length <= LONGEST_STEP * threshold * variables.typicalCost;
    }

    /** Takes all columns for one pivot. Their margins should be fresh. */
    void suspend() {
        on = false;
        suspended = true;
    }

    /** Takes note of a pivot's work, and of the part that went into its row. */
    void notePivot(int entering, long total, long row) {
        rowWork += ((double) row / shareOf(columns().entries()) - rowWork) / WORK_MEMORY;
        otherWork += ((double) (total - row) - otherWork) / WORK_MEMORY;
        reviewDue = suspended || work.units > nextReview;
        threshold *= suspended ? RISE : 1;
        suspended = false;
        if (on && entering < matrix.columnCount) {
            columns().noteFree(entering);
        }
    }

    private double shareOf(long entries) {
        return (1.0 + entries) / (1.0 + all.entries());
    }

    boolean isReviewDue() {
        return reviewDue;
    }

    /** Chooses the first core of a solve. */
    void begin() {
        bestObjective = Double.NEGATIVE_INFINITY;
        chooseCore(0, -Double.MAX_VALUE);
    }

    /** Ends a review, which found so many resting columns misplaced, and the objective at this value after their flips. */
    void chooseCore(int misplaced, double objective) {
        boolean progress = objective > bestObjective;
        bestObjective = Math.max(bestObjective, objective);
        double spare = rowWork - Math.max(LEAST_SAVED_WORK, LEAST_SAVED_SHARE * (rowWork + otherWork));
        if (misplaced > (progress ? HARMLESS : 0)) {
            threshold *= RISE;
        } else if (misplaced == 0 && progress && spare > 0) {
            // A core that costs less than the rest of an iteration may as well grow.
            boolean cheap = rowWork * shareOf(columns().entries()) < otherWork && on;
            threshold = Math.max(LEAST_THRESHOLD, cheap ? threshold / DECAY : threshold * DECAY);
        }
        suspended = false;
        reviewDue = false;
        on = spare > 0 && rowWork * shareOf(listMembers()) < spare;
        if (on) {
            fillCore();
        }
        nextReview = work.units + PASSES_PER_REVIEW * (all.entries() + 4L * all.listedCount);
    }

    /** Returns the number of their entries. A column that cannot flip never rests. */
    private long listMembers() {
        all.sweepIfWorthwhile();
        members = Buffers.grow(members, all.listedCount);
        memberCount = 0;
        double limit = threshold * variables.typicalCost;
        long entries = 0;
        for (int k = 0; k < all.listedCount; k++) {
            int column = all.listed[k];
            int direction = variables.direction[column];
            if (direction == Variables.STILL
                    ? variables.isBasic(column)
                    : variables.margin[column] < limit || !variables.isNear(column, -direction)) {
                members[memberCount++] = column;
                entries += matrix.columns.length[column];
            }
        }
        work.units += 3L * all.listedCount;
        return entries;
    }

    /** Former members leave lazily, as fixed columns do. */
    private void fillCore() {
        if (core == null) {
            core = new PricingRows(matrix, work);
            core.reload();
        }
        for (int k = 0; k < core.listedCount; k++) {
            core.noteFixed(core.listed[k]);
        }
        for (int k = 0; k < memberCount; k++) {
            core.noteFree(members[k]);
        }
        work.units += core.listedCount + memberCount;
    }

    void addRow(int index, MatrixRow row) {
        if (core != null) {
            core.addRow(index, row);
        }
    }

    /** Call before the matrix itself loses the rows. */
    void removeRows(boolean[] marked, int first) {
        if (core != null) {
            core.removeRows(marked, first);
        }
    }

    /** Forgets the core, after the matrix was rescaled. */
    void reset() {
        core = null;
        on = false;
    }
}
