package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.NameTable;
import org.pbcut.io.text.TextScanner;
import org.pbcut.model.Sense;

/** What a file says, in the terms that the formats share. {@link ModelAssembler} turns it into a model. */
public final class Draft {
    public static final String USER_CUT = "is a user cut: such rows are left out, as the other rows should imply them";

    public final Messages messages;
    public final NameTable<DraftColumn> columns = new NameTable<>();
    public final List<DraftRow> rows = new ArrayList<>();
    public final List<OrderedSet> sets = new ArrayList<>();
    public final List<Gate> gates = new ArrayList<>();
    public final Helpers helpers = new Helpers(this);
    public String name = "";
    public Sense sense = Sense.MINIMIZE;
    public DraftRow objective = new DraftRow("", Messages.NO_LINE);
    public BigDecimal constant = BigDecimal.ZERO;
    /** The order of the file's own columns in the model. Helpers come last, whether or not they are listed here. */
    public List<DraftColumn> variableOrder = columns.inOrder();

    /** Whether the file has an objective, be it one without any cost. */
    public boolean statesObjective;
    /** How many variables {@code x1}, {@code x2} and so on the file has by its own count, used or not. */
    public int numberedVariables;
    /** Whether the file is a list of clauses, whose variables have numbers and no names. */
    public boolean dimacs;
    /** Whether a side of 1e20 or more counts where its row could reach it. */
    public boolean keepsHugeSides = true;

    public Draft(Messages messages) {
        this.messages = messages;
    }

    public DraftColumn addColumn(String name, long line) {
        return columns.add(new DraftColumn(name, columns.inOrder().size(), line));
    }

    /** Returns the column of this raw name, which is added if it is new. */
    public DraftColumn columnNamed(String name, long line) {
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        DraftColumn column = columns.find(bytes, 0, bytes.length);
        return column != null ? column : addColumn(name, line);
    }

    /** Returns the column whose name of this length lies ahead in the text, and adds it if it is new. */
    public DraftColumn columnAhead(TextScanner text, int length) {
        DraftColumn column = text.find(length, columns);
        return column != null ? column : addColumn(text.raw(0, length), text.line());
    }

    public DraftColumn column(int index) {
        return columns.inOrder().get(index);
    }

    /** Warns about a column, if it is the first to get this reading. */
    public void warn(DraftColumn column, String reading) {
        messages.warnOnce(column.line, column.name, reading);
    }

    public void warn(DraftRow row, String reading) {
        messages.warnOnce(row.line, row.name, reading);
    }

    /** Makes each indicator's column with the bounds 0 and 1 binary, as CPLEX and Gurobi do. */
    public void declareIndicators() {
        for (DraftRow row : rows) {
            DraftColumn column = row.indicator;
            if (column != null && column.lower != null && column.upper != null) {
                column.integer |= column.lower.signum() == 0 && column.upper.compareTo(BigDecimal.ONE) == 0;
            }
        }
    }

    /** Multiplies the objective, with its constant. */
    public void multiplyObjective(BigDecimal factor) {
        for (int term = 0; term < objective.size; term++) {
            objective.coefficients[term] = objective.coefficients[term].multiply(factor);
        }
        constant = constant.multiply(factor);
    }

    /** Refuses a column, whose bounds must be final, if it can be other than 0 and 1. */
    void requireBinary(DraftColumn column, long line, String role) throws FormatException {
        column.reliedOn = true;
        if (!column.isZeroOne()) {
            throw messages.error(
                            line,
                            column + " is " + column.domain() + ", but " + role + " has to be binary;"
                                    + " declare it so if it is, or else write the model with linear rows")
                    .asUnsupported();
        }
    }

    /** Merges the repeats of a column within each row, and warns with this reading. */
    public void mergeRepeats(boolean sum, String reading) {
        int[] places = new int[columns.inOrder().size()];
        for (int i = -1; i < rows.size(); i++) {
            DraftRow row = i < 0 ? objective : rows.get(i);
            int repeated = row.mergeRepeats(sum, places);
            if (repeated >= 0) {
                messages.warnOnce(row.line, column(repeated).name, reading);
            }
        }
    }
}
