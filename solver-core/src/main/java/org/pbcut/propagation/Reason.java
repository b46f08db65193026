package org.pbcut.propagation;

/** A reason, or a violated row, as one integer: its kind in the low bits and a payload above them. */
final class Reason {
    /** The payload is the clause's other literal. */
    static final int BINARY = 0;
    /** The payload is the clause's place in {@link Clauses}. */
    static final int CLAUSE = 1;
    /** The payload is the row's number in {@link LinearRows}. */
    static final int LINEAR = 2;

    private static final int OTHER = 3;
    private static final int KIND_BITS = 2;

    /** No reason, or no violated row. */
    static final int DECISION = of(OTHER, 0);

    static final int NONE = DECISION;
    /** A row that is not in the pool, kept for as long as the literal is on the trail. */
    static final int GIVEN = of(OTHER, 1);
    /** The clause which says that the decisions so far imply the literal, built when it is asked for. */
    static final int PATH = of(OTHER, 2);

    private Reason() {}

    static int of(int kind, int payload) {
        return (payload << KIND_BITS) | kind;
    }

    static int kind(int reason) {
        return reason & OTHER;
    }

    static int payload(int reason) {
        return reason >>> KIND_BITS;
    }
}
