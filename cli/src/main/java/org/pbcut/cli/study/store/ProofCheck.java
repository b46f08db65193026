package org.pbcut.cli.study.store;

import java.util.Objects;

/**
 * What the checker made of a run's proof.
 *
 * @param verdict {@link #ACCEPTED}, {@link #REJECTED} or {@link #UNCHECKED}
 * @param detail the conclusion that it verified, or else why it did not
 */
public record ProofCheck(String verdict, double seconds, String detail) {
    public static final String ACCEPTED = "accepted";

    /** The checker found a fault, or verified less than the run claims. */
    public static final String REJECTED = "rejected";

    /** The checker ran out of time or died, or the run ended before it had read its model. */
    public static final String UNCHECKED = "unchecked";

    public ProofCheck {
        Objects.requireNonNull(verdict, "verdict");
        Objects.requireNonNull(detail, "detail");
    }
}
