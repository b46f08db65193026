package org.pbcut.cli.study.plan;

/**
 * What each run may use. Results under different limits cannot be compared, so a folder has one of these.
 *
 * @param seconds under a work limit, only a safeguard
 * @param checkSeconds the time for checking a run's proof; 0 if the runs write none
 * @param work the counted work; 0 if the clock is the limit
 */
public record RunLimits(double seconds, int memoryMiB, double checkSeconds, long work) {
    /** For runs that the clock limits and that write no proof. */
    public RunLimits(double seconds, int memoryMiB) {
        this(seconds, memoryMiB, 0, 0);
    }

    public boolean proves() {
        return checkSeconds > 0;
    }

    public boolean countsWork() {
        return work > 0;
    }

    /** The limit that runs are meant to meet, in work or in seconds. */
    public double budget() {
        return countsWork() ? (double) work : seconds;
    }
}
