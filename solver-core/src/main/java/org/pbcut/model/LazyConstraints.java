package org.pbcut.model;

import java.util.List;

/** Constraints that are too many to list, given when a solution breaks them. Calls come one at a time. */
@FunctionalInterface
public interface LazyConstraints {
    /**
     * Judges a point that satisfies the model.
     *
     * @return constraints that every acceptable solution satisfies. The point is rejected if it violates one of them,
     *     and accepted otherwise.
     */
    List<Constraint> separate(Solution candidate);
}
