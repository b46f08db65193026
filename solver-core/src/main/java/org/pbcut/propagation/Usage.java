package org.pbcut.propagation;

/** What the pool knows of a row's worth, packed in one integer. A permanent row has the value zero. */
final class Usage {
    static final int PERMANENT = 0;

    private static final int LEARNED = 1;
    private static final int PROPAGATED_EVER = 2;
    private static final int PROPAGATED = 4;
    private static final int RESOLVED = 8;
    private static final int AGE_SHIFT = 4;
    private static final int MAX_AGE = 15;
    private static final int GLUE_SHIFT = 8;
    private static final int MAX_GLUE = 1 << 12;

    private Usage() {}

    /**
     * The usage of a new learned row.
     *
     * @param glue the number of levels among its false literals
     * @param counted whether its first propagation goes into the statistics
     */
    static int learned(int glue, boolean counted) {
        return LEARNED | RESOLVED | (counted ? 0 : PROPAGATED_EVER) | (Math.min(glue, MAX_GLUE) << GLUE_SHIFT);
    }

    static boolean isLearned(int usage) {
        return usage != PERMANENT;
    }

    /** Whether the row is learned and has not propagated since the pool was last cleaned. */
    static boolean isIdle(int usage) {
        return (usage & (LEARNED | PROPAGATED)) == LEARNED;
    }

    static boolean neverPropagated(int usage) {
        return (usage & (LEARNED | PROPAGATED_EVER)) == LEARNED;
    }

    static int afterPropagating(int usage) {
        return usage | PROPAGATED | PROPAGATED_EVER;
    }

    static int afterResolving(int usage, int glue) {
        return (usage & ((1 << GLUE_SHIFT) - 1)) | RESOLVED | (Math.min(glue, glue(usage)) << GLUE_SHIFT);
    }

    static int glue(int usage) {
        return usage >>> GLUE_SHIFT;
    }

    static boolean wasResolved(int usage) {
        return (usage & RESOLVED) != 0;
    }

    /** The number of cleanings, the coming one included, since the row last propagated or was resolved on. */
    static int age(int usage) {
        return (usage & (PROPAGATED | RESOLVED)) != 0 ? 0 : Math.min(MAX_AGE, ((usage >> AGE_SHIFT) & MAX_AGE) + 1);
    }

    static int afterCleaning(int usage) {
        return (usage & ~(PROPAGATED | RESOLVED | (MAX_AGE << AGE_SHIFT))) | (age(usage) << AGE_SHIFT);
    }
}
