package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/**
 * Single flips that lower the weighted violation (feasibility jump, Luteberget and Sartor). At a local minimum the
 * violated rows gain weight and one of them is repaired by force, as in NuPBO. The objective is one more weighted term.
 */
final class JumpMoves extends Moves {
    private static final int SAMPLE = 30;
    private static final int TENURE = 3;

    /** Until there is a target, costs only break ties. */
    private static final double FIRST_COST_WEIGHT = 0.01;

    private double costWeight;
    private long tabuSince;

    JumpMoves(Walker walker, SplittableRandom random) {
        super(walker, random);
    }

    @Override
    void begin() {
        costWeight = FIRST_COST_WEIGHT / matrix.meanCost;
    }

    @Override
    double merit(int variable) {
        return walker.scores[variable] + costWeight * (double) walker.saving(variable);
    }

    @Override
    boolean isTabu(int variable) {
        return walker.flippedAt[variable] > tabuSince;
    }

    @Override
    void step() {
        tabuSince = Math.max(0, walker.flips - 1 - below(TENURE));
        considerPromising();
        if (walker.steps > target) {
            considerSavings(SAMPLE);
        }
        int variable = choose();
        if (variable == NONE || merit(variable) <= Walker.EPSILON) {
            variable = escape();
        }
        if (variable != NONE) {
            walker.flip(variable);
        }
    }

    private void considerPromising() {
        IndexSet promising = walker.promising;
        boolean all = promising.size() <= SAMPLE;
        int left = all ? promising.size() : SAMPLE;
        while (left > 0 && promising.size() > 0) {
            int variable = all ? promising.get(left - 1) : anyOf(promising);
            boolean stale = walker.scores[variable] <= Walker.EPSILON;
            if (stale) {
                promising.remove(variable);
            } else {
                consider(variable);
            }
            left -= all || !stale ? 1 : 0;
            walker.work++;
        }
    }

    private int escape() {
        weighViolatedRows(1);
        if (walker.steps > target && walker.violated.size() == 0) {
            costWeight += 1 / matrix.meanCost;
        }
        if (walker.violated.size() == 0) {
            considerSavings(SAMPLE);
            int variable = choose();
            return variable != NONE ? variable : anyOf(walker.paying);
        }
        int row = anyOf(walker.violated);
        considerRepairs(row);
        int variable = choose();
        return variable != NONE ? variable : anyRepair(row);
    }
}
