package org.pbcut.cli.study.plan;

import java.math.BigDecimal;

/** What each run may use. Results under different limits cannot be compared, so a folder has one of these. */
public record Limits(double seconds, int memoryMiB) {
    /** The time limit as a user would type it. */
    public String secondsText() {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
