package org.pbcut.row;

import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;

/** A constraint {@code sum a_i l_i >= b} of either width. */
public abstract sealed class Inequality permits Row, WideRow {
    final int[] literals;

    Inequality(int[] literals) {
        this.literals = literals;
    }

    public final int size() {
        return literals.length;
    }

    public final int literal(int term) {
        return literals[term];
    }

    public abstract boolean holds(boolean[] point);

    /** The row in the proof, if one is being written. */
    public abstract @Nullable Fact fact();

    /** Like {@link #fact}, for a row that the proof cannot do without. */
    public final Fact requireFact() {
        Fact fact = fact();
        if (fact == null) {
            throw new IllegalStateException("the proof has no derivation of " + relaxation());
        }
        return fact;
    }

    /** An implied row that fits a {@code long}: this very constraint if that does. */
    public abstract Row relaxation();
}
