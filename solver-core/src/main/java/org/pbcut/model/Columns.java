package org.pbcut.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a model or of its builder, with their fixed values and with how they were written. A model never
 * changes its own.
 */
final class Columns {
    /**
     * A variable before its bounds were rounded, or narrowed by rows.
     *
     * @param reliedOn the bounds outside which the rows that a reader has made of it say something else; null if none
     */
    private record Written(
            boolean integer, Bounds bounds, @Nullable Bounds reliedOn) {}

    final List<Variable> variables;
    final Map<String, Variable> byName;
    final Map<Variable, BigDecimal> fixedValues;
    /** Only where that says more than the variable does. */
    private final Map<Variable, Written> written;

    Columns() {
        variables = new ArrayList<>();
        byName = new HashMap<>();
        fixedValues = new HashMap<>();
        written = new HashMap<>();
    }

    Columns(Columns original) {
        variables = new ArrayList<>(original.variables);
        byName = new HashMap<>(original.byName);
        fixedValues = new HashMap<>(original.fixedValues);
        written = new HashMap<>(original.written);
    }

    /** The present form of a variable, which may be given as it was before an edit. */
    Variable own(Variable variable) {
        Variable own = variable.index() < variables.size() ? variables.get(variable.index()) : null;
        if (own == null || !own.equals(variable)) {
            throw new IllegalArgumentException("variable '" + variable + "' belongs to another model");
        }
        return own;
    }

    Variable addBinary(String name, @Nullable Definition definition) {
        return register(new Variable(variables.size(), name, VariableType.BINARY, Bounds.ZERO_ONE, definition));
    }

    Variable addBounded(String name, boolean integer, Bounds given) {
        Bounds meant = requireValue(name, given.asMeant(integer));
        Variable variable = integer && meant.isSameAs(Bounds.ZERO_ONE)
                ? addBinary(name, null)
                : register(new Variable(variables.size(), name, typeOf(integer), meant, null));
        settle(variable, meant, new Written(integer, integer ? given : meant, null));
        return variable;
    }

    private static VariableType typeOf(boolean integer) {
        return integer ? VariableType.INTEGER : VariableType.CONTINUOUS;
    }

    private static Bounds requireValue(String name, Bounds bounds) {
        if (bounds.isCrossed()) {
            throw new IllegalArgumentException(
                    "variable '" + name + "' has no value from " + bounds.lower() + " to " + bounds.upper());
        }
        return bounds;
    }

    private Variable register(Variable variable) {
        if (byName.putIfAbsent(variable.name(), variable) != null) {
            throw new IllegalArgumentException("the model already has a variable named '" + variable + "'");
        }
        variables.add(variable);
        return variable;
    }

    /** An integer that is held at 0 or at 1 is a fixed binary, so that it can still be an indicator or a factor. */
    void setBounds(Variable variable, Bounds given) {
        Variable old = own(variable);
        if (old.isHelper()) {
            throw new IllegalArgumentException("variable '" + old + "' is a helper, whose value follows from others");
        }
        Written before = writtenOf(old);
        Bounds meant = requireValue(old.name(), given.asMeant(before.integer));
        Variable changed = before.integer && meant.isWithin(Bounds.ZERO_ONE)
                ? old.with(VariableType.BINARY, Bounds.ZERO_ONE)
                : old.with(typeOf(before.integer), meant);
        variables.set(changed.index(), changed);
        byName.put(changed.name(), changed);
        fixedValues.remove(changed);
        settle(changed, meant, new Written(before.integer, before.integer ? given : meant, before.reliedOn));
    }

    void fix(Variable variable, BigDecimal value) {
        Bounds point = new Bounds(Objects.requireNonNull(value, "value"), value);
        Written before = writtenOf(own(variable));
        settle(own(variable), point, new Written(before.integer, point, before.reliedOn));
    }

    void describe(Variable variable, boolean integer, Bounds bounds, boolean reliedOn) {
        Variable own = own(variable);
        note(own, new Written(integer, bounds, reliedOn ? boundsOf(own) : null));
    }

    private void settle(Variable variable, Bounds meant, Written how) {
        BigDecimal only = meant.onlyValue();
        if (only != null) {
            fixedValues.put(variable, only);
        }
        note(variable, how);
    }

    private void note(Variable variable, Written how) {
        if (how.reliedOn == null
                && how.integer == (variable.type() != VariableType.CONTINUOUS)
                && how.bounds.isSameAs(boundsOf(variable))) {
            written.remove(variable);
        } else {
            written.put(variable, how);
        }
    }

    private Written writtenOf(Variable variable) {
        Written how = written.get(variable);
        return how != null ? how : new Written(variable.type() != VariableType.CONTINUOUS, boundsOf(variable), null);
    }

    private Bounds boundsOf(Variable variable) {
        BigDecimal fixed = fixedValues.get(variable);
        return fixed == null ? variable.bounds : new Bounds(fixed, fixed);
    }

    boolean hasEdited() {
        for (Variable variable : variables) {
            if (variable.isEdited()) {
                return true;
            }
        }
        return false;
    }

    boolean areAsWritten() {
        return written.isEmpty();
    }

    /** A reader has put a row in the place of bounds that no value meets. */
    Bounds relaxedBounds(Variable variable) {
        Written how = writtenOf(variable);
        return how.bounds.asMeant(how.integer).isCrossed() ? boundsOf(variable) : how.bounds;
    }

    /** Takes back all that a reader has concluded from rows. Returns whether there was any. */
    boolean restore() {
        boolean narrowed = false;
        for (int index = 0; index < variables.size(); index++) {
            Variable variable = variables.get(index);
            Written how = written.get(variable);
            Bounds own = boundsOf(variable);
            if (how != null
                    && !how.bounds.isSameAs(own)
                    && !how.bounds.asMeant(how.integer).isSameAs(own)) {
                setBounds(variable, how.bounds);
                narrowed = true;
            }
        }
        return narrowed;
    }

    void requireBinary(Variable variable) {
        if (own(variable).type() != VariableType.BINARY) {
            throw new IllegalArgumentException(
                    "variable '" + variable + "' is not binary, as factors and indicators have to be");
        }
    }

    /** Refuses the edits under which a product, or a row that a reader has made, would no longer mean the same. */
    void requireMeaningsKept() {
        for (Variable variable : variables) {
            if (variable.definition instanceof Definition.Product product) {
                product.ones().forEach(this::requireBinary);
                product.zeros().forEach(this::requireBinary);
            }
            Written how = written.isEmpty() ? null : written.get(variable);
            if (how != null && how.reliedOn != null && !boundsOf(variable).isWithin(how.reliedOn)) {
                throw new IllegalArgumentException("variable '" + variable + "' goes from " + boundsOf(variable)
                        + ", but a product, set or gate of its file was made linear for values from " + how.reliedOn
                        + "; give it such bounds, or edit the file");
            }
        }
    }
}
