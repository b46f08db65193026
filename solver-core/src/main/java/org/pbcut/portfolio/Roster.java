package org.pbcut.portfolio;

import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;
import org.pbcut.tree.SearchSpace;
import org.pbcut.worker.Exchange;

/** The workers that one kind of problem supports. {@link Portfolio} gives them to the scheduler. */
public interface Roster {
    Exchange exchange();

    /** Builds the space of one tree. */
    SearchSpace newSpace(boolean firstTree, Effort effort);

    /** Adds a worker that should have its turn before the tree, if the problem has a shape for one. */
    default void addDynamicProgram(Portfolio portfolio) {}

    /** Adds the conflict-driven workers of a run without trees. */
    void addConflictDrivenAlone(Portfolio portfolio);

    /** Adds those that learn beside the trees. */
    void addConflictDriven(Portfolio portfolio);

    default void addLocalSearch(Portfolio portfolio) {}

    /** Null if neighbourhoods are of no use. */
    @Nullable
    Neighbourhoods neighbourhoods(Effort effort);
}
