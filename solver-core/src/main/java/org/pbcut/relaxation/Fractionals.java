package org.pbcut.relaxation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;

/** Questions about a point of the LP. The tolerance only steers: a rounded point is checked exactly. */
public final class Fractionals {
    private static final double TOLERANCE = 1e-6;

    private Fractionals() {}

    public static boolean isFractional(double value) {
        return value > TOLERANCE && value < 1 - TOLERANCE;
    }

    /** Fills the list with the free variables that have a fractional value. */
    public static void collect(double[] point, Trail trail, IntArrayList variables) {
        variables.clear();
        for (int variable = 0; variable < point.length; variable++) {
            if (isFractional(point[variable]) && trail.isFree(Literals.positive(variable))) {
                variables.add(variable);
            }
        }
    }

    /** Whether the point agrees with the trail from the given position on. */
    public static boolean agrees(double[] point, Trail trail, int from) {
        for (int position = from; position < trail.size(); position++) {
            if (Literals.value(trail.literal(position), point) < 1 - TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    public static boolean[] round(double[] point) {
        boolean[] rounded = new boolean[point.length];
        for (int variable = 0; variable < point.length; variable++) {
            rounded[variable] = point[variable] > 0.5;
        }
        return rounded;
    }
}
