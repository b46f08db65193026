package org.pbcut.presolve;

import org.pbcut.row.Effort;

/** The work that one technique may do over all its runs. A stop signal ends it early. */
final class Budget {
    private static final long WORK_BETWEEN_STOP_CHECKS = 50_000;

    private final Effort effort;
    private final long limit;
    private long spent;
    private long nextCheck;
    private boolean stopped;

    Budget(Effort effort, long limit) {
        this.effort = effort;
        this.limit = limit;
    }

    void spend(long amount) {
        spent += amount;
        effort.charge(amount);
    }

    long spent() {
        return spent;
    }

    boolean isLeft() {
        if (spent >= nextCheck) {
            nextCheck = spent + WORK_BETWEEN_STOP_CHECKS;
            stopped |= effort.shouldStop();
        }
        return !stopped && spent < limit;
    }
}
