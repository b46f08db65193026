package org.pbcut.model;

/** Which literals of a reason are weakened before it is cut. */
public enum Weakening {
    /** All that the reduction might need, at once. */
    ALL,
    /** One by one, free literals before true ones, until the resolvent is violated. */
    ITERATIVE,
    /** Likewise, by rising coefficient. */
    RISING,
    /** Likewise, by falling coefficient. */
    FALLING
}
