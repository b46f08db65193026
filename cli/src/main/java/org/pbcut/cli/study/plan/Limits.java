package org.pbcut.cli.study.plan;

import java.math.BigDecimal;

/** What each run may use. Results under different limits cannot be compared, so a folder has one of these.
 *
 * @param checkSeconds the time for checking a run's proof; 0 if the runs write none
 */
public record Limits(double seconds, int memoryMiB, double checkSeconds) {
    /** For runs that write no proof. */
    public Limits(double seconds, int memoryMiB) {
        this(seconds, memoryMiB, 0);
    }

    public boolean proves() {
        return checkSeconds > 0;
    }

    /** The time limit as a user would type it. */
    public String secondsText() {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
