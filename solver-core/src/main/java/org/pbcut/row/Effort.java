package org.pbcut.row;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * The counted work and the statistics of one thread, and its signal to stop. Budgets are set in work, about one unit
 * for each term visited, so that the search does not depend on the clock. Only the stop signal may.
 */
public final class Effort {
    private final BooleanSupplier stop;
    private final Map<String, Long> counters = new TreeMap<>();
    private long work;

    public Effort(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** An effort that is never told to stop. */
    public static Effort unlimited() {
        return new Effort(() -> false);
    }

    public void charge(long amount) {
        work += amount;
    }

    public long work() {
        return work;
    }

    /** Whether the solve has to end. It reads the clock, so ask every few thousand units of work, not at each. */
    public boolean shouldStop() {
        return stop.getAsBoolean();
    }

    /** Adds to a named statistic, such as {@code cuts.clique}. Too slow for a hot loop. */
    public void count(String name, long amount) {
        if (amount != 0) {
            counters.put(name, counters.getOrDefault(name, 0L) + amount);
        }
    }

    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(counters);
    }
}
