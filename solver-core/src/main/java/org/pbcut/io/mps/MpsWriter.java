package org.pbcut.io.mps;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.export.Export;
import org.pbcut.io.export.SpelledNaming;
import org.pbcut.io.export.Syntax;
import org.pbcut.io.export.WrittenNames;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** Writes free MPS, aligned so that it is fixed MPS too when the names and numbers are short enough. */
public final class MpsWriter {
    private static final int NAME_WIDTH = 8;

    private static final Syntax SYNTAX =
            new Syntax("MPS", new SpelledNaming(MpsWriter::allows, MpsWriter::isReserved), true, true);

    private final Export export;
    private final Model model;
    private final Writer out;
    private final List<Constraint> rows;
    private final WrittenNames rowNames;
    private final String objective;
    private String openSection = "";

    public MpsWriter(Model model, String target, Writer out) throws FormatException {
        this.model = model;
        this.out = out;
        export = new Export(model, SYNTAX, target);
        rows = export.simpleRows();
        rowNames = export.rowNames(rows);
        objective = rowNames.fresh("obj");
    }

    private static boolean allows(int c) {
        return !Character.isISOControl(c) && !Character.isSpaceChar(c) && Character.getType(c) != Character.SURROGATE;
    }

    private static boolean isReserved(String word) {
        return word.startsWith("$") || word.equals("'marker'");
    }

    /** Writes the model, and returns the notes on how. */
    public List<String> write() throws IOException {
        out.write(("NAME          " + export.modelName()).strip() + "\n");
        export.variables.report(out, "*", export.notes);
        rowNames.report(out, "*", export.notes);
        if (model.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
            export.notes.add(
                    "the sense is written as OBJSENSE MAX, which Cbc ignores and GLPK refuses; LP has no such trouble");
        }
        out.write("ROWS\n N  " + objective + "\n");
        for (int i = 0; i < rows.size(); i++) {
            out.write(" " + type(rows.get(i)) + "  " + rowNames.get(i) + "\n");
        }
        writeColumns();
        writeSides();
        writeBounds();
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            if (row.indicator().isPresent()) {
                String indicator = export.name(row.indicator().get());
                writeRecord("INDICATORS", "IF", rowNames.get(i), indicator, row.indicatorValue() ? "1" : "0");
            }
        }
        out.write("ENDATA\n");
        return export.notes;
    }

    private static char type(Constraint row) {
        if (row.lower().isEmpty()) {
            return 'L';
        }
        return row.upper().isPresent() && width(row).signum() == 0 ? 'E' : 'G';
    }

    private static BigDecimal width(Constraint row) {
        return row.upper().orElseThrow().subtract(row.lower().orElseThrow());
    }

    private void writeColumns() throws IOException {
        // A counting sort by column. Afterwards ends[j] is where column j ends and column j + 1 starts.
        int count = model.variables().size();
        int[] ends = new int[count + 1];
        for (Constraint row : rows) {
            for (int term = 0; term < row.expression().size(); term++) {
                ends[row.expression().variable(term).index() + 1]++;
            }
        }
        for (int column = 0; column < count; column++) {
            ends[column + 1] += ends[column];
        }
        int[] entryRows = new int[ends[count]];
        BigDecimal[] entryValues = new BigDecimal[ends[count]];
        for (int i = 0; i < rows.size(); i++) {
            Expression sum = rows.get(i).expression();
            for (int term = 0; term < sum.size(); term++) {
                int entry = ends[sum.variable(term).index()]++;
                entryRows[entry] = i;
                entryValues[entry] = sum.coefficient(term);
            }
        }
        open("COLUMNS");
        BigDecimal[] costs = export.costs();
        boolean betweenMarkers = false;
        int entry = 0;
        for (Variable variable : model.variables()) {
            if (betweenMarkers != isInteger(variable)) {
                betweenMarkers = !betweenMarkers;
                writeMarker(betweenMarkers);
            }
            String name = export.name(variable);
            int end = ends[variable.index()];
            if (entry == end || costs[variable.index()].signum() != 0) {
                writeRecord("COLUMNS", "", name, objective, export.number(costs[variable.index()]));
            }
            for (; entry < end; entry++) {
                writeRecord("COLUMNS", "", name, rowNames.get(entryRows[entry]), export.number(entryValues[entry]));
            }
        }
        if (betweenMarkers) {
            writeMarker(false);
        }
    }

    private boolean isInteger(Variable variable) {
        return variable.type() != VariableType.CONTINUOUS
                && model.fixedValue(variable).map(Decimals::isInteger).orElse(true);
    }

    private void writeMarker(boolean opens) throws IOException {
        out.write("    MARKER    'MARKER'                 " + (opens ? "'INTORG'\n" : "'INTEND'\n"));
    }

    private void writeSides() throws IOException {
        open("RHS");
        if (model.objectiveConstant().signum() != 0) {
            writeRecord(
                    "RHS",
                    "",
                    "RHS",
                    objective,
                    export.number(model.objectiveConstant().negate()));
        }
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            BigDecimal side = row.lower().or(row::upper).orElse(null);
            if (side == null || side.signum() != 0) {
                writeRecord("RHS", "", "RHS", rowNames.get(i), side == null ? Export.NO_LIMIT : export.number(side));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            if (type(row) == 'G' && row.upper().isPresent()) {
                writeRecord("RANGES", "", "RNG", rowNames.get(i), export.number(width(row)));
            }
        }
    }

    private void writeBounds() throws IOException {
        for (Variable variable : model.variables()) {
            BigDecimal fixed = model.fixedValue(variable).orElse(null);
            if (fixed != null) {
                writeBound("FX", variable, fixed);
            } else {
                writeRange(
                        variable,
                        variable.lower().orElse(null),
                        variable.upper().orElse(null));
            }
        }
    }

    /**
     * Solvers disagree about a marker column's upper bound, so that is always given. The lower bound comes first, since
     * a negative upper bound may open the lower end, and since MI may close the upper one.
     */
    private void writeRange(Variable variable, @Nullable BigDecimal lower, @Nullable BigDecimal upper)
            throws IOException {
        if (lower == null) {
            writeBound(upper == null ? "FR" : "MI", variable, null);
        } else if (lower.signum() != 0) {
            writeBound("LO", variable, lower);
        }
        if (upper != null) {
            writeBound("UP", variable, upper);
        } else if (lower != null && isInteger(variable)) {
            writeBound("PL", variable, null);
        }
    }

    private void writeBound(String type, Variable variable, @Nullable BigDecimal value) throws IOException {
        writeRecord("BOUNDS", type, "BND", export.name(variable), value == null ? "" : export.bound(variable, value));
    }

    private void open(String section) throws IOException {
        if (!openSection.equals(section)) {
            openSection = section;
            out.write(section + "\n");
        }
    }

    private void writeRecord(String section, String type, String first, String second, String value)
            throws IOException {
        open(section);
        String names = " " + padded(type, 2) + " " + padded(first, NAME_WIDTH) + "  ";
        out.write(names + (value.isEmpty() ? second : padded(second, NAME_WIDTH) + "  " + value) + "\n");
    }

    private static String padded(String field, int width) {
        return field + " ".repeat(Math.max(0, width - field.length()));
    }
}
