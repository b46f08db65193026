package org.pbcut.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.row.Effort;

/**
 * A model's integer variables by their distance from some rows, as Dijkstra's algorithm finds it. To go through a row
 * costs its length, since a short row ties its variables more closely than a long one.
 */
final class NearestVariables {
    private static final int WORK_PER_TERM = 10;

    private record Reached(Constraint row, long distance) {}

    private final Model model;
    private final List<Variable> order = new ArrayList<>();
    private int inGivenRows;
    private long termCount;

    NearestVariables(Model model, List<Constraint> given, Effort effort) {
        this.model = model;
        List<List<Constraint>> rowsOf = new ArrayList<>();
        model.variables().forEach(variable -> rowsOf.add(new ArrayList<>()));
        for (Constraint row : model.constraints()) {
            variablesOf(row).forEach(variable -> rowsOf.get(variable.index()).add(row));
            termCount += row.expression().size();
            effort.charge((long) WORK_PER_TERM * row.expression().size());
        }
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
        given.forEach(row -> queue.add(new Reached(row, 0)));
        Set<Constraint> queued = new HashSet<>(given);
        BitSet seen = new BitSet();
        for (Reached next = queue.poll(); next != null; next = queue.poll()) {
            for (Variable variable : variablesOf(next.row)) {
                if (!seen.get(variable.index())) {
                    seen.set(variable.index());
                    list(variable, next.distance);
                    for (Constraint row : rowsOf.get(variable.index())) {
                        if (queued.add(row)) {
                            queue.add(new Reached(
                                    row, next.distance + row.expression().size()));
                        }
                    }
                }
            }
            effort.charge((long) WORK_PER_TERM * next.row.expression().size());
        }
    }

    private void list(Variable variable, long distance) {
        if (isChosen(model, variable)) {
            order.add(variable);
            inGivenRows += distance == 0 ? 1 : 0;
        }
    }

    /** Whether a variable is an integer whose value is a matter of choice. */
    static boolean isChosen(Model model, Variable variable) {
        return variable.type() != VariableType.CONTINUOUS
                && !variable.isHelper()
                && model.fixedValue(variable).isEmpty();
    }

    /** A fixed variable ties nothing together. */
    private List<Variable> variablesOf(Constraint row) {
        List<Variable> variables = new ArrayList<>();
        row.indicator().ifPresent(variables::add);
        for (int term = 0; term < row.expression().size(); term++) {
            variables.add(row.expression().variable(term));
        }
        variables.removeIf(variable -> model.fixedValue(variable).isPresent());
        return variables;
    }

    /** The {@linkplain #isChosen chosen} variables that the rows lead to, the nearest first. */
    List<Variable> order() {
        return order;
    }

    int inGivenRows() {
        return inGivenRows;
    }

    long termCount() {
        return termCount;
    }
}
