package org.pbcut.heuristics.local;

import java.util.SplittableRandom;
import org.pbcut.row.Literals;

/**
 * Compound moves, after ViolationLS (Davies, Didier and Perron) and ejection chains: one flip, then the best repair of
 * each row that the chain has broken, and so on. The best prefix of the chain is kept if it lowers the penalty. This
 * moves the one of an exactly-one row and follows implications, which single flips see only as a loss.
 */
final class ChainMoves extends Moves {
    private static final int MAX_LENGTH = 20;
    private static final int SAMPLE = 3;
    private static final double FIRST_COST_WEIGHT = 0.01;

    private final int[] chain = new int[MAX_LENGTH];
    private final int[] broken;
    private int brokenCount;
    private long tabuSince;
    private double costWeight;

    ChainMoves(Walker walker, SplittableRandom random) {
        super(walker, random);
        broken = new int[matrix.rowCount];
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
        tabuSince = walker.flips;
        int violated = walker.violated.size();
        if (walker.steps > target && below(violated + 1) == 0) {
            considerSavings(1 + below(SAMPLE));
        } else if (below(2) == 0) {
            considerRepairs(anyOf(walker.violated));
        } else {
            consider(anyRepair(anyOf(walker.violated)));
        }
        if (!tryChain(choose())) {
            weighViolatedRows(1);
            if (walker.steps > target && violated == 0) {
                costWeight += 1 / matrix.meanCost;
            }
        }
    }

    private boolean tryChain(int first) {
        int length = 0;
        int bestLength = 0;
        double gain = 0;
        double bestGain = 0;
        brokenCount = 0;
        for (int variable = first; variable != NONE && length < MAX_LENGTH; variable = nextRepair()) {
            gain += merit(variable);
            chain[length++] = variable;
            walker.flip(variable);
            if (walker.violated.size() == 0 && walker.steps <= target) {
                return true;
            }
            if (gain > bestGain + Walker.EPSILON) {
                bestGain = gain;
                bestLength = length;
            }
            noteBroken(variable);
        }
        while (length > bestLength) {
            walker.flip(chain[--length]);
        }
        return bestLength > 0;
    }

    private void noteBroken(int variable) {
        int fallen = Literals.of(variable, !walker.value(variable));
        int end = matrix.columnStart[fallen + 1];
        for (int entry = matrix.columnStart[fallen]; entry < end && brokenCount < broken.length; entry++) {
            long slack = walker.slacks[matrix.columnRows[entry]];
            if (slack < 0 && slack + matrix.columnCoefficients[entry] >= 0) {
                broken[brokenCount++] = matrix.columnRows[entry];
            }
        }
        walker.work += end - matrix.columnStart[fallen];
    }

    private int nextRepair() {
        while (brokenCount > 0) {
            int row = broken[brokenCount - 1];
            if (walker.slacks[row] < 0) {
                considerRepairs(row);
                int variable = choose();
                if (variable != NONE) {
                    return variable;
                }
            }
            brokenCount--;
        }
        return NONE;
    }
}
