package org.pbcut.model;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.rounded.RoundedNumber;

/**
 * An immutable column of a model, made by {@link Model.Builder}. It stands for the same column in the model's
 * {@linkplain Model#toBuilder edited copies}, and equals their variable for it, though that may have another type and
 * other bounds.
 */
public final class Variable {
    private final int index;
    private final String name;
    private final VariableType type;
    /** The column as it was added, before any edit. */
    private final Variable first;

    final Bounds bounds;
    /** Null unless it is a helper. */
    final @Nullable Definition definition;

    Variable(int index, String name, VariableType type, Bounds bounds, @Nullable Definition definition) {
        this.index = index;
        this.name = Objects.requireNonNull(name, "name");
        this.type = type;
        this.bounds = bounds;
        this.definition = definition;
        first = this;
    }

    private Variable(Variable earlier, VariableType type, Bounds bounds) {
        index = earlier.index;
        name = earlier.name;
        this.type = type;
        this.bounds = bounds;
        definition = earlier.definition;
        first = earlier.first;
    }

    Variable with(VariableType otherType, Bounds otherBounds) {
        return new Variable(this, otherType, otherBounds);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isEdited() {
        return first != this;
    }

    /** Returns the position in {@link Model#variables}. */
    public int index() {
        return index;
    }

    /** Returns the name, which is unique within the model. */
    public String name() {
        return name;
    }

    /** Returns the type. A {@linkplain Model#fixedValue fixed value} overrides the type and the bounds. */
    public VariableType type() {
        return type;
    }

    /** Returns the least value, if there is one. */
    public Optional<BigDecimal> lower() {
        return Optional.ofNullable(bounds.lower());
    }

    /** Returns the greatest value, if there is one. */
    public Optional<BigDecimal> upper() {
        return Optional.ofNullable(bounds.upper());
    }

    /** Returns whether the type and the bounds allow a value. A {@linkplain Solution#violated rounded} bound counts as meant. */
    public boolean admits(BigDecimal value) {
        return (type == VariableType.CONTINUOUS || !Constraint.isFractional(value))
                && isWithin(value, bounds.lower(), -1)
                && isWithin(value, bounds.upper(), 1);
    }

    /** Like {@link #admits(BigDecimal)}. */
    public boolean admits(long value) {
        return admits(BigDecimal.valueOf(value));
    }

    /** Like {@link #admits(BigDecimal)}. No variable admits NaN or an infinity. */
    public boolean admits(double value) {
        return Double.isFinite(value) && admits(Expression.decimal(value, name));
    }

    private static boolean isWithin(BigDecimal value, @Nullable BigDecimal bound, int direction) {
        return bound == null
                || value.compareTo(bound) != direction
                || value.compareTo(RoundedNumber.bound(bound, direction)) != direction;
    }

    /**
     * Returns whether this binary only stands for a statement on other variables, such as a {@linkplain
     * Model.Builder#addProduct product}. Its value follows from theirs, so solution files leave it out.
     */
    public boolean isHelper() {
        return definition != null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable variable && first == variable.first;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(first);
    }

    @Override
    public String toString() {
        return name;
    }
}
