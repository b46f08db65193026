package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/**
 * Chooses flips that keep the cost at its target, as the weighting searches for covers do (Cai, Su, Luo and Sattar,
 * NuMVC; Gao, Yao, Weise and Li, RWLS). It repairs a random violated row, and pays for that with the savings that hurt
 * least. The rows that are then violated gain weight.
 *
 * <p>The likeliest savings are those that the repair has just made easier. In an at-most-one row these are the other
 * members, so that the two flips together move the row's one true literal.
 */
final class Exchanges {
    private static final int NONE = Moves.NONE;
    /** Besides those, as many random savings are compared, and at least this many. */
    private static final int SAMPLE = 50;
    /** A repair that costs nothing counts as this many steps. */
    private static final double LEAST_PRICE = 0.5;

    final Walker walker;
    private final Matrix matrix;
    private final SplittableRandom random;
    private int chosen;
    private double chosenMerit;
    private long lastRepair;

    Exchanges(Walker walker, SplittableRandom random) {
        this.walker = walker;
        this.random = random;
        matrix = walker.matrix;
    }

    /** Flips one variable. Either a row is violated, or the point is over the target and some flip lowers its cost. */
    void step(long target) {
        chosen = NONE;
        if (walker.steps > target) {
            save();
        } else {
            repair(walker.violated.any(random));
        }
        if (walker.steps <= target) {
            walker.weighViolated(1, random);
        }
    }

    private void save() {
        IndexSet paying = walker.paying;
        IndexSet raised = walker.raised;
        int count = Math.min(Math.max(SAMPLE, raised.size()), paying.size());
        for (int index = 0; index < count; index++) {
            considerSaving(count == paying.size() ? paying.get(index) : paying.any(random));
        }
        for (int index = 0; count < paying.size() && index < raised.size(); index++) {
            considerSaving(raised.get(index));
        }
        walker.effort.charge(Moves.CANDIDATE_WORK * ((long) count + raised.size()));
        walker.flip(chosen == NONE ? paying.any(random) : chosen);
    }

    private void considerSaving(int variable) {
        long saving = walker.saving(variable);
        if (saving > 0 && walker.flippedAt[variable] != lastRepair) {
            consider(variable, (double) saving);
        }
    }

    /** The term that fell last is taken back only if another flip has raised its score since (configuration checking). */
    private void repair(int row) {
        int youngest = NONE;
        for (int term = matrix.rowStart[row]; term < matrix.rowStart[row + 1]; term++) {
            int variable = matrix.literals[term] >> 1;
            if (!walker.isTrue[matrix.literals[term]]) {
                boolean younger = youngest == NONE || walker.flippedAt[variable] > walker.flippedAt[youngest];
                considerRepair(younger ? youngest : variable);
                youngest = younger ? variable : youngest;
            }
        }
        if (chosen == NONE || walker.raisedAt[youngest] > walker.flippedAt[youngest]) {
            considerRepair(youngest);
        }
        walker.effort.charge((long) Moves.CANDIDATE_WORK * matrix.size(row));
        walker.raised.clear();
        walker.flip(chosen);
        lastRepair = walker.flips;
    }

    private void considerRepair(int variable) {
        if (variable != NONE) {
            consider(variable, Math.max(LEAST_PRICE, (double) -walker.saving(variable)));
        }
    }

    private void consider(int variable, double price) {
        double merit = walker.scores[variable] / price;
        if (chosen == NONE || walker.prefers(variable, merit - chosenMerit, chosen)) {
            chosen = variable;
            chosenMerit = merit;
        }
    }
}
