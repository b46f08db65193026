package org.pbcut.portfolio;

/**
 * A heuristic's share of the work: it fades with the work spent in vain, of which a success forgives most. A success
 * that took long also makes it that much more patient.
 */
final class HeuristicShare {
    private final double full;
    private final double floor;
    private final double patience;
    private double inVain;
    private double spent;
    private double spentAtSuccess;

    /**
     * Starts at the full share.
     *
     * @param patience the work in vain that halves the share
     */
    HeuristicShare(double full, double floor, double patience) {
        this.full = full;
        this.floor = floor;
        this.patience = patience;
    }

    void book(long work, boolean success) {
        inVain = success ? inVain / 4 : inVain + (double) work;
        spent += (double) work;
        spentAtSuccess = success ? spent : spentAtSuccess;
    }

    double value() {
        return Math.max(floor, full / (1 + inVain / (patience + spentAtSuccess)));
    }
}
