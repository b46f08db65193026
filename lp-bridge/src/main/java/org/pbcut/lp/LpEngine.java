package org.pbcut.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of related linear programs: minimise {@code c x} over {@code lower <= A x <= upper} and the columns'
 * bounds.
 *
 * <p>Every column starts in 0..1. Rows, columns and costs may have any magnitude; scaling is the engine's business and
 * all values come back unscaled. A very large finite bound costs no precision while it is not active.
 *
 * <p>A positive row multiplier stands for the row's lower side and a negative one for its upper side, so the reduced
 * costs are {@code c - y A}. Returned arrays belong to the engine, may be longer than needed, and hold until the next
 * call that changes or solves the LP. The same calls give the same answers: nothing depends on the clock.
 */
public interface LpEngine {
    int rowCount();

    /** Sets a column's bounds; an absent one is infinite. */
    void setBounds(int column, double lower, double upper);

    /** Sets a column's cost. The next solve goes on from the present basis. Voids the checkpoint. */
    default void setCost(int column, double cost) {
        throw new UnsupportedOperationException("This engine's costs are fixed");
    }

    /** Appends a row, copying its first {@code length} terms. Columns are distinct; an absent side is infinite. */
    void addRow(int[] columns, double[] values, int length, double lower, double upper);

    /** Removes the marked rows; the others keep their order. Cheapest for rows that are not tight. */
    void removeRows(boolean[] marked);

    /**
     * Starts the next solve from a basis guessed from a point at or near a vertex: columns strictly inside their bounds
     * and rows that are not tight are basic, and slacks repair the rest. Call it once rows, bounds and costs are set.
     * An engine may ignore it.
     *
     * @param point the value of each column
     * @param duals the multiplier of each row, which break ties; null if there are none
     */
    default void startFrom(double[] point, double @Nullable [] duals) {}

    /**
     * Solves from wherever the last solve ended.
     *
     * @param cutoff the solve may end once its bound is above this; positive infinity for none
     * @param stop polled many times a second, also inside long solves and factorisations, until the next solve
     */
    LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop);

    /**
     * After {@code OPTIMAL}, goes on from that basis with tolerances as tight as doubles allow on the unscaled LP: on
     * fresh factors, without perturbation, and with values and duals refined against compensated residuals.
     *
     * @return {@code OPTIMAL}, with the former answer if no better one was reached within the limit; {@code STOPPED};
     *     or {@code FAILED} if there was no optimum to go on from
     */
    default LpStatus polish(long iterationLimit, BooleanSupplier stop) {
        return LpStatus.OPTIMAL;
    }

    /** The optimum, or an estimate of the bound reached after {@code CUTOFF} or {@code ITERATION_LIMIT}, which is minus infinity in a first phase. */
    double objective();

    /** The value of each column. */
    double[] primal();

    /** The multiplier of each row. */
    double[] duals();

    /** After {@code INFEASIBLE}, row multipliers whose combination no point within the column bounds satisfies. */
    double[] farkasRay();

    /** After {@code UNBOUNDED}, a direction by column that lowers the cost and that no row or bound ever blocks. */
    default double[] primalRay() {
        throw new IllegalStateException("The last solve did not end UNBOUNDED");
    }

    /** Simplex iterations of all solves so far. */
    long iterations();

    /** Counted effort of all calls so far, in units of about one non-zero visited. */
    long work();

    /** How many LPs went to another engine, because this one failed on them. */
    default long handOvers() {
        return 0;
    }

    /** A sentence for the user, once an LP has been refused for its size; null until then. */
    default @Nullable String limitation() {
        return null;
    }

    /** The current basis, or null if the engine cannot give one. */
    default @Nullable LpBasis saveBasis() {
        return null;
    }

    /** Starts the next solve from a saved basis, adapted to the rows added and removed since. A row that came back is as it was. */
    default void restoreBasis(LpBasis basis) {}

    /**
     * Remembers the solver's state for {@link #rollBack}, as strong branching needs. A later checkpoint
     * replaces it; adding or removing rows voids it.
     */
    default void checkpoint() {}

    /**
     * Returns to the basis of the checkpoint, any number of times and without factoring again where that can be
     * avoided. Column bounds are not restored: the caller sets them, before or after this call.
     */
    default void rollBack() {}

    /**
     * After {@code OPTIMAL}, the row multipliers whose combination is the tableau row of a basic column.
     *
     * @param rows receives the rows with a non-zero multiplier; as long as {@link #rowCount} at least
     * @param multipliers receives their multipliers, in the same order
     * @return how many there are, or -1 if the column is not basic or the engine has no tableau
     */
    default int tableauRow(int column, int[] rows, double[] multipliers) {
        return -1;
    }
}
