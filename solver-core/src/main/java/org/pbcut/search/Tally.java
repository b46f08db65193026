package org.pbcut.search;

import java.util.Map;
import java.util.TreeMap;
import org.pbcut.conflict.ConflictCounts;

/** The sums of the workers' statistics. */
final class Tally {
    long nodes;
    long lpIterations;
    int cuts;
    final ConflictCounts conflicts = new ConflictCounts();
    final Map<String, Long> counters = new TreeMap<>();

    void count(String name, long amount) {
        if (amount != 0) {
            counters.put(name, counters.getOrDefault(name, 0L) + amount);
        }
    }

    void count(Map<String, Long> more) {
        for (Map.Entry<String, Long> counter : more.entrySet()) {
            count(counter.getKey(), counter.getValue());
        }
    }

    Tally copy() {
        Tally copy = new Tally();
        copy.nodes = nodes;
        copy.lpIterations = lpIterations;
        copy.cuts = cuts;
        copy.conflicts.add(conflicts);
        copy.counters.putAll(counters);
        return copy;
    }
}
