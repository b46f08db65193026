package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/**
 * Chooses the flips. Descends on the weighted violation by the best of a sample of flips (feasibility jump, Luteberget
 * and Sartor). At a local minimum the violated rows gain weight and a random one is repaired by force, as in NuPBO. The
 * objective is one more weighted term. Recent flips are tabu, and ties go to the variable that has rested longest.
 */
final class Moves {
    static final int NONE = -1;

    /** How many flips are compared, of those that help the rows and of those that help the objective. */
    private static final int SAMPLE = 30;
    /** Judging a flip reads several arrays at a random place. */
    static final int CANDIDATE_WORK = 2;

    /** The most false terms of one row that are compared. */
    private static final int ROW_SAMPLE = 1000;

    /** Weights are scaled back at this increment, before rounding noise drowns small scores. */
    private static final double MAX_INCREMENT = 1e4;

    final Walker walker;
    private final Matrix matrix;
    private final Swaps swaps;
    private final SplittableRandom random;
    private Style style = Style.FIRST;
    private double increment;
    private double costWeight;
    private long tabuSince;
    private int chosen = NONE;
    private int chosenPartner = NONE;
    private double chosenMerit;

    Moves(Walker walker, SplittableRandom random) {
        this.walker = walker;
        this.random = random;
        matrix = walker.matrix;
        swaps = new Swaps(walker);
    }

    /** Starts a phase, on a walker that has just been reset. */
    void begin(Style phaseStyle) {
        style = phaseStyle;
        increment = style.increment();
        costWeight = style.firstCostWeight() / matrix.meanCost;
    }

    /** Flips or reweighs. Either a row is violated, or the point is over the target and some flip lowers its cost. */
    void step(boolean overTarget) {
        tabuSince = Math.max(0, walker.flips - 1 - below(style.tenure()));
        chosen = NONE;
        considerPromising();
        if (overTarget) {
            considerSavings();
        }
        if (chosen == NONE || chosenMerit <= Walker.EPSILON) {
            reweigh(overTarget);
            if (!style.forces()) {
                return;
            }
            chooseByForce();
        }
        walker.flip(chosen);
        if (chosenPartner != NONE) {
            walker.flip(chosenPartner);
        }
    }

    private void reweigh(boolean overTarget) {
        walker.weighViolated(increment, random);
        if (overTarget && (style.pressesCosts() || walker.violated.size() == 0)) {
            costWeight += increment * style.costShare() / matrix.meanCost;
        }
        increment *= style.growth();
        if (increment > MAX_INCREMENT) {
            walker.scaleWeights(1 / increment);
            costWeight /= increment;
            increment = 1;
        }
    }

    private void chooseByForce() {
        chosen = NONE;
        int row = walker.violated.size() == 0 ? NONE : walker.violated.any(random);
        if (row == NONE) {
            considerSavings();
        } else {
            considerRepairs(row);
        }
        if (chosen == NONE) {
            chosen = row == NONE ? walker.paying.any(random) : anyRepair(row);
            chosenPartner = NONE;
        }
    }

    private void considerPromising() {
        IndexSet promising = walker.promising;
        boolean all = promising.size() <= SAMPLE;
        int left = all ? promising.size() : SAMPLE;
        while (left > 0 && promising.size() > 0) {
            int variable = all ? promising.get(left - 1) : promising.any(random);
            boolean stale = walker.scores[variable] <= Walker.EPSILON;
            if (stale) {
                promising.remove(variable);
            } else {
                consider(variable);
            }
            left -= all || !stale ? 1 : 0;
            walker.effort.charge(1);
        }
    }

    private void considerSavings() {
        IndexSet paying = walker.paying;
        int count = Math.min(SAMPLE, paying.size());
        for (int index = 0; index < count; index++) {
            consider(count == paying.size() ? paying.get(index) : paying.any(random));
        }
        walker.effort.charge(count);
    }

    private void considerRepairs(int row) {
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
        walker.effort.charge(visited);
    }

    /** Makes a flip, alone or with its partner, the chosen one if it is better and not tabu. */
    private void consider(int variable) {
        if (walker.flippedAt[variable] > tabuSince) {
            return;
        }
        walker.effort.charge(style.swaps() ? 2 * CANDIDATE_WORK : CANDIDATE_WORK);
        double merit = merit(variable);
        int partner = style.swaps() ? swaps.partner(variable) : NONE;
        double extra = partner == NONE ? 0 : Math.max(0, merit(partner) + swaps.bonus(variable));
        merit += extra;
        if (chosen == NONE || walker.prefers(variable, merit - chosenMerit, chosen)) {
            chosen = variable;
            chosenPartner = extra > 0 ? partner : NONE;
            chosenMerit = merit;
        }
    }

    private double merit(int variable) {
        return walker.scores[variable] + costWeight * (double) walker.saving(variable);
    }

    /** A random flip that helps a violated row, tabu or not. */
    private int anyRepair(int row) {
        int start = matrix.rowStart[row];
        int end = matrix.rowStart[row + 1];
        int term = start + below(end - start);
        while (walker.isTrue[matrix.literals[term]]) {
            term = term + 1 == end ? start : term + 1;
            walker.effort.charge(1);
        }
        return matrix.literals[term] >> 1;
    }

    /** A random number, without the division that {@code nextInt} takes. */
    private int below(int bound) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }
}
