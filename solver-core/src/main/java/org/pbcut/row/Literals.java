package org.pbcut.row;

/** Literals as integers: {@code 2v} is variable {@code v}, and {@code 2v + 1} its negation {@code 1 - v}. */
public final class Literals {
    /** Stands where there is no literal. */
    public static final int NONE = -1;

    private Literals() {}

    public static int positive(int variable) {
        return variable << 1;
    }

    public static int negative(int variable) {
        return (variable << 1) | 1;
    }

    /** The literal that is true when the variable has this value. */
    public static int of(int variable, boolean value) {
        return (variable << 1) | (value ? 0 : 1);
    }

    public static int variable(int literal) {
        return literal >> 1;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static boolean isPositive(int literal) {
        return (literal & 1) == 0;
    }

    public static boolean isTrue(int literal, boolean[] point) {
        return point[literal >> 1] == isPositive(literal);
    }

    /** The literal's value at a fractional point. */
    public static double value(int literal, double[] point) {
        return isPositive(literal) ? point[literal >> 1] : 1 - point[literal >> 1];
    }

    public static String toString(int literal) {
        return (isPositive(literal) ? "x" : "~x") + variable(literal);
    }
}
