package org.pbcut.worker;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;

/**
 * Where a search hands in its solutions and bounds, and learns which solutions are still of use, in terms of one
 * problem's variables. A solution is <em>wanted</em> if its value is within the limit and it satisfies the lazy rows.
 * Whatever a search derives has to hold for wanted solutions only. Thread-safe.
 */
public interface SolutionStore {
    /** The highest value still wanted, or null while any will do. It only falls. */
    @Nullable
    BigInteger limit();

    /** The number of rows that were added during the solve, by lazy constraints or to exclude a solution. */
    default int lazyRowCount() {
        return 0;
    }

    default Inequality lazyRow(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** A literal in the user's names, with {@code ~} for negation. */
    default String nameOf(int literal) {
        return Literals.toString(literal);
    }

    /** Hands over a feasible point. Afterwards it is no longer wanted. */
    void submit(boolean[] point, String finder);

    /** Takes note that every wanted solution has at least this value. */
    default void raiseBound(BigInteger bound) {}

    /** The best solution so far, as a guide: seen through presolve it may be infeasible. Not to be changed. */
    default boolean @Nullable [] incumbent() {
        return null;
    }

    /** The point that the user suggested, if any. Not to be changed. */
    default boolean @Nullable [] startHint() {
        return null;
    }

    /** The user's branching priorities by variable, if any. */
    default int @Nullable [] priorities() {
        return null;
    }

    /** A solution to hold every derivation against, for as long as it is wanted. Null in a normal solve. */
    default boolean @Nullable [] witness() {
        return null;
    }
}
