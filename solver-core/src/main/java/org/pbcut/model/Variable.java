package org.pbcut.model;

/** A column of one model. Variables are made by {@link Model.Builder} and compared by identity. */
public final class Variable {
    private final int index;
    private final String name;

    Variable(int index, String name) {
        this.index = index;
        this.name = name;
    }

    /** Returns the position in {@link Model#variables}. */
    public int index() {
        return index;
    }

    /** Returns the name, which is unique within the model. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
