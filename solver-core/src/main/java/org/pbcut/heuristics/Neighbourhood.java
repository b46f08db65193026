package org.pbcut.heuristics;

/** The kinds of large neighbourhood. Each frees the variables that it ranks last. */
public enum Neighbourhood {
    /** Fixes what is integral in the LP point (Berthold, "RENS"). */
    RENS,
    /** Fixes what the LP point and the incumbent agree on (Danna, Rothberg and Le Pape). */
    RINS,
    /** Frees variables that share rows, outwards from a random one. */
    ROWS,
    /** Frees variables at random. */
    MUTATION;

    public boolean needsIncumbent() {
        return this != RENS;
    }

    public boolean needsLpPoint() {
        return this == RENS || this == RINS;
    }
}
