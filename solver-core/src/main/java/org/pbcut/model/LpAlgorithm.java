package org.pbcut.model;

/** What solves the LP relaxations. */
public enum LpAlgorithm {
    /** The built-in sparse dual simplex. */
    DUAL,
    /** The simplex of the ojAlgo library. */
    OJALGO
}
