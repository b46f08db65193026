package org.pbcut.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The user's branching priorities, by variable. The branching rule chooses only among the candidates of the highest.
 */
public final class Priorities {
    private Priorities() {}

    /** The priorities of variables that come from others. A variable that the given ones lack has 0. */
    public static int[] gather(int[] given, int count, IntUnaryOperator origin) {
        int[] gathered = new int[count];
        Arrays.setAll(
                gathered,
                variable -> origin.applyAsInt(variable) < given.length ? given[origin.applyAsInt(variable)] : 0);
        return gathered;
    }

    /** Without priorities, the list itself. */
    public static IntArrayList highest(IntArrayList candidates, int @Nullable [] priorities) {
        if (priorities == null) {
            return candidates;
        }
        int most = candidates
                .intStream()
                .map(variable -> priorities[variable])
                .max()
                .orElse(0);
        return IntArrayList.toList(candidates.intStream().filter(variable -> priorities[variable] == most));
    }
}
