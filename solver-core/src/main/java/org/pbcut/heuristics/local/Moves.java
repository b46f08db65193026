package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/** A way to choose flips, with what all of them share: sampling, ties broken by age, and the weighting of rows. */
abstract class Moves {
    static final int NONE = -1;

    /** The most false terms of one row that are compared. */
    private static final int ROW_SAMPLE = 200;

    /** The most violated rows that gain weight at once. */
    private static final int BUMP_SAMPLE = 100;

    final Walker walker;
    final Matrix matrix;

    /** The steps that a point may have; {@link Long#MAX_VALUE} while any solution will do. */
    long target = Long.MAX_VALUE;

    private final SplittableRandom random;
    private int chosen = NONE;
    private double chosenMerit;

    Moves(Walker walker, SplittableRandom random) {
        this.walker = walker;
        this.matrix = walker.matrix;
        this.random = random;
    }

    /** Prepares for a walker that has just been reset. */
    abstract void begin();

    /** Flips or reweighs. Some row is violated, or the point is over the target. */
    abstract void step();

    /** How good a flip is; the higher the better. */
    abstract double merit(int variable);

    abstract boolean isTabu(int variable);

    final int below(int bound) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    final int anyOf(IndexSet set) {
        return set.get(below(set.size()));
    }

    /** Enters a variable in the current choice, unless it is tabu. */
    final void consider(int variable) {
        double merit = merit(variable);
        if (chosen != NONE && merit < chosenMerit - Walker.EPSILON) {
            return;
        }
        boolean better = chosen == NONE
                || merit > chosenMerit + Walker.EPSILON
                || walker.flippedAt[variable] < walker.flippedAt[chosen];
        if (better && !isTabu(variable)) {
            chosen = variable;
            chosenMerit = merit;
        }
    }

    /** Ends the current choice, and returns its best variable or {@link #NONE}. */
    final int choose() {
        int best = chosen;
        chosen = NONE;
        return best;
    }

    /** Considers the flips that help a row. */
    final void considerRepairs(int row) {
        int start = matrix.rowStart[row];
        int end = matrix.rowStart[row + 1];
        int term = start + below(end - start);
        int visited = 0;
        for (int seen = 0; visited < end - start && seen < ROW_SAMPLE; visited++) {
            int literal = matrix.literals[term];
            if (!walker.isTrue[literal]) {
                consider(literal >> 1);
                seen++;
            }
            term = term + 1 == end ? start : term + 1;
        }
        walker.work += 1 + visited;
    }

    /** Considers a sample of the flips that lower the objective. */
    final void considerSavings(int sample) {
        IndexSet paying = walker.paying;
        int count = Math.min(sample, paying.size());
        for (int index = 0; index < count; index++) {
            consider(count == paying.size() ? paying.get(index) : anyOf(paying));
        }
        walker.work += 1 + count;
    }

    /** A random flip that helps a violated row, tabu or not. */
    final int anyRepair(int row) {
        int start = matrix.rowStart[row];
        int end = matrix.rowStart[row + 1];
        int term = start + below(end - start);
        while (walker.isTrue[matrix.literals[term]]) {
            term = term + 1 == end ? start : term + 1;
            walker.work++;
        }
        return matrix.literals[term] >> 1;
    }

    final void weighViolatedRows(double amount) {
        IndexSet violated = walker.violated;
        int count = Math.min(BUMP_SAMPLE, violated.size());
        for (int index = 0; index < count; index++) {
            walker.addWeight(count == violated.size() ? violated.get(index) : anyOf(violated), amount);
        }
    }
}
