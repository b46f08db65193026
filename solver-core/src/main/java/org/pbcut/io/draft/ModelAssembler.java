package org.pbcut.io.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.CountingInput;
import org.pbcut.io.text.NameTable;
import org.pbcut.io.text.RawText;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/** Turns a draft into a model: decodes the names, and makes up those that are missing. */
public final class ModelAssembler {
    private final Draft draft;
    private final Variable[] variables;
    private final UniqueNames rowNames = new UniqueNames();
    private final boolean utf8;
    private final Model.Builder model;

    private ModelAssembler(Draft draft) {
        this.draft = draft;
        variables = new Variable[draft.columns.inOrder().size()];
        utf8 = areUtf8(draft.columns.inOrder()) && areUtf8(draft.rows);
        model = Model.builder(RawText.decode(draft.name, RawText.isUtf8(draft.name)));
    }

    /**
     * Uses the draft up, and sends its warnings. Whether rows with fractions make the model 0-1 is judged at the
     * tolerance.
     */
    public static Model assemble(Draft draft, BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        List<SemiContinuous> gaps = SemiContinuous.widen(draft);
        for (DraftColumn column : draft.variableOrder) {
            column.writtenLower = column.lower;
            column.writtenUpper = column.upper;
        }
        BigDecimal widest = new ZeroOneColumns(draft).settle(tolerance);
        List<DraftRow> derived = DerivedRows.of(draft, gaps);
        ModelAssembler assembler = new ModelAssembler(draft);
        assembler.model.toleranceLimit(widest);
        Model model = assembler.build(derived);
        draft.messages.sendWarnings(warnings);
        return model;
    }

    private static boolean areUtf8(List<? extends NameTable.Entry> entries) {
        for (NameTable.Entry entry : entries) {
            if (!RawText.isUtf8(entry.name)) {
                return false;
            }
        }
        return true;
    }

    private Model build(List<DraftRow> derived) throws IOException {
        addColumns(derived);
        if (!draft.helpers.all.isEmpty()) {
            addHelpers(derived);
        }
        model.objective(draft.sense, expression(draft.objective), draft.constant);
        addRows(derived);
        return model.build();
    }

    /** A fixed column is a binary with a constant in a 0-1 model, and wherever it may stand for a binary. */
    private void addColumns(List<DraftRow> derived) throws IOException {
        boolean zeroOne = true;
        for (DraftColumn column : draft.variableOrder) {
            zeroOne &= column.isSettled();
        }
        boolean[] indicates = new boolean[variables.length];
        for (List<DraftRow> rows : List.of(draft.rows, derived)) {
            for (DraftRow row : rows) {
                if (row.indicator != null) {
                    indicates[row.indicator.index] = true;
                }
            }
        }
        for (DraftColumn column : draft.variableOrder) {
            CountingInput.stopIfInterrupted();
            if (!column.isHelper()) {
                boolean binary = zeroOne
                        || indicates[column.index]
                        || column.isCrossed()
                        || (column.integer && column.isZeroOne());
                variables[column.index] = addColumn(column, binary);
                model.asWritten(
                        variables[column.index],
                        column.integer,
                        column.writtenLower,
                        column.writtenUpper,
                        column.reliedOn);
            }
        }
    }

    private Variable addColumn(DraftColumn column, boolean binary) {
        String name = RawText.decode(column.name, utf8);
        if (!binary) {
            return column.integer
                    ? model.addInteger(name, column.lower, column.upper)
                    : model.addContinuous(name, column.lower, column.upper);
        }
        Variable variable = model.addBinary(name);
        BigDecimal fixed = column.fixedValue();
        if (fixed != null) {
            model.fix(variable, fixed);
        }
        return variable;
    }

    /** The names of helpers and of their rows have more number signs in a run than any other name. */
    private void addHelpers(List<DraftRow> derived) throws IOException {
        int longest = Math.max(longestRun(draft.variableOrder), Math.max(longestRun(draft.rows), longestRun(derived)));
        String mark = "#".repeat(longest + 1);
        for (Helpers.Helper helper : draft.helpers.all) {
            CountingInput.stopIfInterrupted();
            String name = helper.kind() + mark + RawText.decode(helper.label(), utf8);
            variables[helper.column().index] = addHelper(name, helper.statement());
        }
    }

    private static int longestRun(List<? extends NameTable.Entry> entries) {
        int longest = 0;
        for (NameTable.Entry entry : entries) {
            int run = 0;
            for (int i = 0; i < entry.name.length(); i++) {
                run = entry.name.charAt(i) == '#' ? run + 1 : 0;
                longest = Math.max(longest, run);
            }
        }
        return longest;
    }

    private Variable addHelper(String name, Helpers.Statement statement) {
        if (statement instanceof Helpers.Product product) {
            return model.addProduct(name, variables(product.ones()), variables(product.zeros()));
        }
        if (statement instanceof Helpers.Threshold threshold) {
            return model.addThreshold(name, expression(threshold.sum()), threshold.side());
        }
        return model.addNonzero(name, variables[((Helpers.Nonzero) statement).column().index]);
    }

    /** The file's own names come first, so that a made-up name never displaces one. */
    private void addRows(List<DraftRow> derived) throws IOException {
        @Nullable String[] names = new String[draft.rows.size()];
        for (int i = 0; i < names.length; i++) {
            CountingInput.stopIfInterrupted();
            String name = RawText.decode(draft.rows.get(i).name, utf8);
            names[i] = !name.isEmpty() && rowNames.reserve(name) ? name : null;
        }
        for (int i = 0; i < names.length; i++) {
            DraftRow row = draft.rows.get(i);
            String name = names[i];
            if (name == null && !row.name.isEmpty()) {
                draft.warn(row, "names a second row: both are kept, this one renamed");
            }
            add(row, name != null ? name : freshName(row.name.isEmpty() ? "c" + (i + 1) : row.name));
        }
        for (DraftRow row : derived) {
            add(row, freshName(row.name));
        }
    }

    private String freshName(String raw) {
        return rowNames.fresh(RawText.decode(raw, utf8 && RawText.isUtf8(raw)));
    }

    private void add(DraftRow row, String name) throws IOException {
        CountingInput.stopIfInterrupted();
        Constraint constraint = Constraint.between(name, row.lower, expression(row), row.upper);
        row.release();
        DraftColumn indicator = row.indicator;
        model.add(indicator == null ? constraint : constraint.onlyIf(variables[indicator.index], row.indicatorValue));
    }

    private Expression expression(DraftRow row) {
        Expression.Builder terms = Expression.builder();
        for (int term = 0; term < row.size; term++) {
            terms.add(row.coefficients[term], variables[row.columns[term]]);
        }
        return terms.build();
    }

    private List<Variable> variables(List<DraftColumn> columns) {
        return columns.stream().map(column -> variables[column.index]).toList();
    }
}
