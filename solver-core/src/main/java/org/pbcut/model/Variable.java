package org.pbcut.model;

import java.util.List;

/** A column of one model. Variables are made by {@link Model.Builder} and compared by identity. */
public final class Variable {
    private final int index;
    private final String name;
    /** For a product, the variables that must all be 1. */
    final List<Variable> ones;
    /** For a product, the variables that must all be 0. */
    final List<Variable> zeros;

    Variable(int index, String name, List<Variable> ones, List<Variable> zeros) {
        this.index = index;
        this.name = name;
        this.ones = ones;
        this.zeros = zeros;
    }

    /** Returns the position in {@link Model#variables}. */
    public int index() {
        return index;
    }

    /** Returns the name, which is unique within the model. */
    public String name() {
        return name;
    }

    /**
     * Returns whether this variable only stands for a {@linkplain Model.Builder#addProduct product} of others. Its
     * value follows from theirs, so solution files leave it out.
     */
    public boolean isHelper() {
        return !ones.isEmpty() || !zeros.isEmpty();
    }

    @Override
    public String toString() {
        return name;
    }
}
