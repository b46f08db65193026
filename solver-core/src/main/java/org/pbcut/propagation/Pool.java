package org.pbcut.propagation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The aging of learned rows. A row ages until it propagates or takes part in an analysis. Each cleaning drops the worse
 * half, judged by age and then by glue (Audemard and Simon), and spares short-glued rows that are in use.
 */
public final class Pool {
    private static final int FIRST_INTERVAL = 1000;
    private static final int INTERVAL_GROWTH = 100;
    private static final int MAX_INTERVAL = 10_000;
    /** Long rows bring a cleaning forward: this many terms count as one more row. */
    private static final int TERMS_PER_ROW = 200;

    /** An assignment visits its variable's terms in rows that are not clauses, so their number sets the pace. */
    private static final long LINEAR_TERMS_PER_VARIABLE = 80;

    private static final int LASTING_GLUE = 2;
    private static final int GOOD_GLUE = 6;
    private static final int MAX_LASTING_AGE = 12;
    private static final int AGE_RANK = 1 << 16;

    /** With the arrays of the trail and the analyser. */
    private static final int BYTES_PER_VARIABLE = 170;

    private static final int BYTES_PER_LINEAR_ROW = 130;
    private static final int BYTES_PER_LINEAR_TERM = 30;

    private final Trail trail;
    private final Clauses clauses;
    private final LinearRows linears;
    private int interval = FIRST_INTERVAL;
    private long termsSinceCleaning;
    private long linearTermsSinceCleaning;

    Pool(Trail trail, Clauses clauses, LinearRows linears) {
        this.trail = trail;
        this.clauses = clauses;
        this.linears = linears;
    }

    /** How many learned rows have propagated or been violated after the conflict that they came from. */
    public long propagatedRows() {
        return clauses.firstPropagations + linears.firstPropagations;
    }

    /** About how much memory all its rows take, with their watches. The lists that hold them grow by doubling. */
    public long bytes() {
        return (long) BYTES_PER_VARIABLE * trail.variableCount()
                + 2L * Integer.BYTES * (clauses.arena.length + clauses.implications)
                + (long) BYTES_PER_LINEAR_ROW * linears.count
                + BYTES_PER_LINEAR_TERM * linears.terms;
    }

    void noteLearned(int size, boolean isClause) {
        linearTermsSinceCleaning += isClause ? 0 : size;
        termsSinceCleaning += TERMS_PER_ROW + size;
    }

    /** Whether enough has been learned since the last cleaning, which is less when memory is short. */
    public boolean isDueForCleaning(boolean memoryIsShort) {
        return termsSinceCleaning >= (long) (memoryIsShort ? FIRST_INTERVAL : interval) * TERMS_PER_ROW
                || linearTermsSinceCleaning >= LINEAR_TERMS_PER_VARIABLE * trail.variableCount();
    }

    /** Drops the worse half of the learned rows. The trail is at the root and fully propagated. */
    public void clean() {
        if (trail.level() != 0) {
            throw new IllegalStateException("rows above the root may be reasons");
        }
        if (trail.proof != null) {
            trail.proof.units.catchUp();
        }
        LongArrayList candidates = new LongArrayList();
        for (int clause = 0; clause < clauses.arenaSize; clause = clauses.next(clause)) {
            int usage = clauses.arena[clause + Clauses.USAGE];
            if (Usage.isLearned(usage)) {
                rank(usage, Reason.of(Reason.CLAUSE, clause), candidates);
                clauses.arena[clause + Clauses.USAGE] = Usage.afterCleaning(usage);
            }
        }
        for (int number = 0; number < linears.count; number++) {
            int usage = linears.usages[number];
            if (Usage.isLearned(usage)) {
                rank(usage, Reason.of(Reason.LINEAR, number), candidates);
                linears.usages[number] = Usage.afterCleaning(usage);
            }
        }
        Arrays.sort(candidates.elements(), 0, candidates.size());
        for (int index = candidates.size() * 2 / 5; index < candidates.size(); index++) {
            int row = (int) candidates.getLong(index);
            if (Reason.kind(row) == Reason.CLAUSE) {
                clauses.discard(Reason.payload(row));
            } else {
                linears.discard(Reason.payload(row));
            }
        }
        clauses.rebuild();
        linears.sweep();
        termsSinceCleaning = 0;
        linearTermsSinceCleaning = 0;
        interval = Math.min(MAX_INTERVAL, interval + INTERVAL_GROWTH);
    }

    /** Lists a row, with the best first in sorted order, unless it is spared. */
    private static void rank(int usage, int row, LongArrayList candidates) {
        int glue = Usage.glue(usage);
        boolean lasting =
                glue <= LASTING_GLUE && Reason.kind(row) == Reason.CLAUSE && Usage.age(usage) <= MAX_LASTING_AGE;
        if (!lasting && !(glue <= GOOD_GLUE && Usage.wasResolved(usage))) {
            long rank = Usage.wasResolved(usage) ? glue : (Usage.age(usage) + 1L) * AGE_RANK + glue;
            candidates.add((rank << Integer.SIZE) | row);
        }
    }
}
