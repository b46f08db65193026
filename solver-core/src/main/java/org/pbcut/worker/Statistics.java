package org.pbcut.worker;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.ConflictCounts;
import org.pbcut.relaxation.SearchLp;

/** The sums of the workers' statistics. */
public final class Statistics {
    private final ConflictCounts conflicts = new ConflictCounts();
    private final Map<String, Long> counters = new TreeMap<>();
    private long lpIterations;
    private int cuts;
    private @Nullable String lpLimitation;

    public ConflictCounts conflicts() {
        return conflicts;
    }

    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(counters);
    }

    public long lpIterations() {
        return lpIterations;
    }

    public void addLp(SearchLp lp) {
        lpIterations += lp.iterations();
        lpLimitation = lpLimitation == null ? lp.limitation() : lpLimitation;
    }

    /** What the user should know of an LP that its engine refused, if there was one. */
    public @Nullable String lpLimitation() {
        return lpLimitation;
    }

    /** The most cuts in one LP of the latest run. */
    public int cuts() {
        return cuts;
    }

    public void noteCuts(int inLp) {
        cuts = Math.max(cuts, inLp);
    }

    public void forgetCuts() {
        cuts = 0;
    }

    public void count(String name, long amount) {
        if (amount != 0) {
            counters.put(name, counters.getOrDefault(name, 0L) + amount);
        }
    }

    public void count(Map<String, Long> more) {
        for (Map.Entry<String, Long> counter : more.entrySet()) {
            count(counter.getKey(), counter.getValue());
        }
    }

    public Statistics copy() {
        Statistics copy = new Statistics();

        copy.addProgress(this);
        copy.counters.putAll(counters);
        return copy;
    }

    /** Adds all but the other's named counters. */
    void addProgress(Statistics other) {
        lpIterations += other.lpIterations;
        noteCuts(other.cuts);
        lpLimitation = lpLimitation == null ? other.lpLimitation : lpLimitation;
        conflicts.add(other.conflicts);
    }
}
