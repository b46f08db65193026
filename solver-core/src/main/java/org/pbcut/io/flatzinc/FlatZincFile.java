package org.pbcut.io.flatzinc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.text.Decimals;
import org.pbcut.model.Solution;

/**
 * A draft, with what the file wants to be shown of a solution.
 *
 * @param start the values of {@code warm_start} annotations, by column
 */
public record FlatZincFile(
        Draft draft,
        Map<Integer, BigDecimal> start,
        List<Output> outputs,
        UnaryOperator<DraftColumn> original,
        @Nullable DraftColumn goal) {
    enum ValueType {
        BOOL,
        INT,
        FLOAT
    }

    /** A variable, or an array with its index sets. */
    record Output(String name, ValueType type, List<Argument> values, List<String> indexSets) {}

    /** Returns the assignments that state a solution of the draft's model, one for each line. */
    public List<String> assignments(Solution solution) {
        List<String> lines = new ArrayList<>();
        for (Output output : outputs) {
            List<String> sets = output.indexSets;
            StringJoiner values = sets.isEmpty()
                    ? new StringJoiner("")
                    : new StringJoiner(", ", "array" + sets.size() + "d(" + String.join(", ", sets) + ", [", "])");
            for (Argument term : output.values) {
                values.add(spelled(value(term, solution), output.type));
            }
            lines.add(output.name + " = " + values + ";");
        }
        return lines;
    }

    private BigDecimal value(Argument term, Solution solution) {
        if (term instanceof Argument.Constant constant) {
            return constant.value();
        }
        DraftColumn column = original.apply(((Argument.Column) term).column());
        return column.equals(goal)
                ? solution.objective()
                : solution.value(solution.model().variables().get(column.index));
    }

    private static String spelled(BigDecimal value, ValueType type) {
        return switch (type) {
            case BOOL -> Boolean.toString(value.signum() != 0);
            case INT -> Decimals.plain(value);
            case FLOAT -> Decimals.plain(value) + (Decimals.isInteger(value) ? ".0" : "");
        };
    }
}
