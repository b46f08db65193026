package org.pbcut.row;

import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;

/** A constraint {@code sum a_i l_i >= b} of either width. */
public sealed interface Inequality permits Row, WideRow {
    int size();

    int literal(int term);

    boolean holds(boolean[] point);

    /** The row in the proof, if one is being written. */
    @Nullable
    Fact fact();

    /** Like {@link #fact}, for a row that the proof cannot do without. */
    default Fact requireFact() {
        Fact fact = fact();
        if (fact == null) {
            throw new IllegalStateException("the proof has no derivation of " + relaxation());
        }
        return fact;
    }

    /** An implied row that fits a {@code long}: this very constraint if that does. */
    Row relaxation();
}
