package org.pbcut.row;

/** Reads a tuning constant from a system property. */
public final class Tuning {
    private Tuning() {}

    public static double get(String name, double fallback) {
        String value = System.getProperty(name);
        return value == null ? fallback : Double.parseDouble(value);
    }
}
