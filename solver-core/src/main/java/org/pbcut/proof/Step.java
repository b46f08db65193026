package org.pbcut.proof;

import java.util.function.Consumer;

/** A rule of the proof format with its arguments: what it takes to write one {@link Line}. */
interface Step {
    /** Lists the lines that it cites. They are written before it is. */
    void listPremises(Consumer<Line> target);

    /** Writes the step, which ends in its row. */
    void write(ProofText text);
}
