package org.pbcut.row;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The counted work and the statistics of one worker. Budgets are set in work, about one unit for each term visited, so
 * that the search does not depend on the clock.
 *
 * <p>Charging work is also how the stop signal is polled: {@link #charge} throws {@link Stopped} once the signal is
 * raised. So a loop that counts its work cannot overrun a limit, and needs no test of its own.
 *
 * <p>Each poll also tells a {@link MeteredSignal} of the work since the last. A fork or a nested search does not, since
 * its parent charges itself with what it has done.
 */
public final class Effort {
    private static final long WORK_BETWEEN_POLLS = 30_000;

    private final BooleanSupplier stop;
    private final @Nullable MeteredSignal meter;
    private final Map<String, Long> counters = new TreeMap<>();
    private long work;
    private long metered;
    private long nextPoll;
    private int weight = 1;
    private boolean isAside;

    public Effort(BooleanSupplier stop) {
        this(stop, stop instanceof MeteredSignal signal ? signal : null);
    }

    private Effort(BooleanSupplier stop, @Nullable MeteredSignal meter) {
        this.stop = stop;
        this.meter = meter;
    }

    /** An effort that is never told to stop. */
    public static Effort unlimited() {
        return new Effort(() -> false);
    }

    /** A separate count under the same stop signal. */
    public Effort fork() {
        return new Effort(stop, null);
    }

    /** The stop signal, for a search that keeps counts of its own. */
    @SuppressWarnings("UnnecessaryMethodReference") // The reference hides the meter.
    public BooleanSupplier signal() {
        return stop instanceof MeteredSignal ? stop::getAsBoolean : stop;
    }

    /** Counts work, and polls every so often. */
    public void charge(long amount) {
        work += amount;
        if (work >= nextPoll) {
            poll();
        }
    }

    /** Counts work towards budgets that the signal must not be told of: it knows already, or it was never done. */
    public void chargeUnmetered(long amount) {
        metered += amount;
        charge(amount);
    }

    /** Throws {@link Stopped} if the signal is raised, and so does every later {@link #charge}. */
    public void poll() {
        nextPoll = work;
        tellMeter();
        if (stop.getAsBoolean()) {
            throw new Stopped();
        }
        nextPoll = work + WORK_BETWEEN_POLLS;
    }

    /** Runs a step whose units are slow, and tells the signal of each as several. Budgets see the plain count. */
    public <T> T weighted(int factor, Supplier<T> step) {
        int outer = weight;
        tellMeter();
        weight = factor;
        try {
            return step.get();
        } finally {
            tellMeter();
            weight = outer;
        }
    }

    /** Runs a step that is no part of the search. Budgets within it see its work; afterwards nothing does. It is not stopped. */
    public void aside(Runnable step) {
        long workBefore = work;
        long pollBefore = nextPoll;
        boolean outer = isAside;
        nextPoll = Long.MAX_VALUE;
        isAside = true;
        try {
            step.run();
        } finally {
            work = workBefore;
            nextPoll = pollBefore;
            isAside = outer;
        }
    }

    public boolean isAside() {
        return isAside;
    }

    private void tellMeter() {
        if (meter != null) {
            meter.add(weight * (work - metered));
            metered = work;
        }
    }

    public long work() {
        return work;
    }

    /** Adds to a named statistic, such as {@code cuts.clique}. Too slow for a hot loop. */
    public void count(String name, long amount) {
        if (amount != 0 && !isAside) {
            counters.put(name, counters.getOrDefault(name, 0L) + amount);
        }
    }

    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(counters);
    }
}
