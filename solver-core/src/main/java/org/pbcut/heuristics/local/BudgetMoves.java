package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/**
 * Row weighting under a hard budget, as in the set-cover search of Gao, Yao, Weise and Li: give up the flips that hurt
 * least per unit of cost until the point is within the target, then repair a random violated row with the flip that
 * helps most per unit of cost. Strong on covering and packing, weak where equalities tie the variables together.
 */
final class BudgetMoves extends Moves {
    private static final int SAMPLE = 60;
    private static final int TENURE = 3;

    /** Flips without a cost count as this share of the mean cost. */
    private static final double LEAST_COST = 1e-3;

    private long tabuSince;

    BudgetMoves(Walker walker, SplittableRandom random) {
        super(walker, random);
    }

    @Override
    void begin() {
        tabuSince = walker.flips;
    }

    @Override
    double merit(int variable) {
        double cost = Math.max(LEAST_COST, (double) Math.abs(matrix.costs[variable]) / matrix.meanCost);
        return walker.scores[variable] / cost;
    }

    @Override
    boolean isTabu(int variable) {
        return walker.flippedAt[variable] > tabuSince;
    }

    @Override
    void step() {
        tabuSince = Math.max(0, walker.flips - 1 - below(TENURE));
        if (walker.steps > target) {
            considerSavings(SAMPLE);
            int variable = choose();
            walker.flip(variable != NONE ? variable : anyOf(walker.paying));
            return;
        }
        weighViolatedRows(1);
        int row = anyOf(walker.violated);
        considerRepairs(row);
        int variable = choose();
        walker.flip(variable != NONE ? variable : anyRepair(row));
    }
}
