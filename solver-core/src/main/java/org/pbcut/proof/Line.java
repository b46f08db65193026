package org.pbcut.proof;

import org.jspecify.annotations.Nullable;

/**
 * A row of the proof, which is written when it is first cited. Most rows that the solver derives never are. How long it
 * stays in the checker's memory depends on its {@link Life}.
 */
final class Line {
    enum Life {
        /** Deleted once it has not been cited for a while, and written again if need be. */
        PASSING,
        /** Deleted when the last of its {@link #holders} lets go. */
        HELD,
        /** Never deleted. */
        LASTING,
        /** A row of the input, deleted only to clear the way for a dual reduction. */
        INPUT
    }

    /** The number of a line that its subproof has yet to write. */
    static final long IN_SUBPROOF = -1;

    /** Its number in the proof, or 0 while the checker does not have it. */
    long id;

    /** How to write it, for as long as that may be needed. */
    @Nullable
    Step step;

    Life life = Life.PASSING;
    int holders;

    /** The period in which it was last cited. */
    int period;

    Line(@Nullable Step step) {
        this.step = step;
    }
}
