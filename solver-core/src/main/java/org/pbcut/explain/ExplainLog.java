package org.pbcut.explain;

import java.util.Locale;
import org.pbcut.model.Progress;
import org.pbcut.model.SolveListener;
import org.pbcut.solve.StopSignal;

/**
 * Tells the user's listener how far an explanation has come, once a second. The solves on the way only keep it going.
 */
final class ExplainLog implements SolveListener {
    private static final double INTERVAL_SECONDS = 1;

    private final SolveListener listener;
    private final StopSignal clock;
    private double next = INTERVAL_SECONDS;
    private String kind = "rows and fixings";
    private int all;
    /** Negative until the model is known to be infeasible. */
    private int left = -1;

    private int settled;

    ExplainLog(SolveListener listener, StopSignal clock, int members) {
        this.listener = listener;
        this.clock = clock;
        all = members;
    }

    /** The members are settled, and it is the turn of so many bounds. */
    void bounds(int count) {
        kind = "bounds";
        all = count;
        left = count;
        settled = 0;
    }

    void left(int count) {
        left = count;
    }

    void settled() {
        settled++;
    }

    @Override
    public void progress(Progress progress) {
        tick();
    }

    void tick() {
        double now = clock.seconds();
        if (now >= next) {
            next = now + INTERVAL_SECONDS;
            listener.message(String.format(Locale.ROOT, "%.0f s: ", now)
                    + (left < 0
                            ? "not yet known to be infeasible"
                            : left + " of " + all + " " + kind + " are left, and " + settled
                                    + " of those are settled"));
        }
    }
}
