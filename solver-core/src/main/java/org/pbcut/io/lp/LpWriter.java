package org.pbcut.io.lp;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.export.Export;
import org.pbcut.io.export.SpelledNaming;
import org.pbcut.io.export.Syntax;
import org.pbcut.io.export.WrittenNames;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.RawText;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** Writes CPLEX LP. The objective lists every variable, since readers number them as they first appear. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    /** CPLEX takes the start of such a name for the exponent of the number before it. */
    private static final Pattern LIKE_AN_EXPONENT = Pattern.compile("e([^a-df-z_].*)?");

    private static final Syntax SYNTAX =
            new Syntax("LP", new SpelledNaming(LpWriter::allows, LpWriter::isReserved), false, true);

    private final Export export;
    private final Model model;
    private final Writer out;
    private final @Nullable String constant;
    private int width;

    public LpWriter(Model model, String target, Writer out) {
        this.model = model;
        this.out = out;
        export = new Export(model, SYNTAX, target);
        constant = model.objectiveConstant().signum() == 0 ? null : export.variables.fresh(LpConstant.NAME);
    }

    /** CPLEX refuses two of the marks that its manual allows. */
    private static boolean allows(int c) {
        return RawText.isLetter(c)
                || RawText.isDigit(c)
                || (LpLexer.NAME_MARKS.indexOf(c) >= 0 && c != '/' && c != '|');
    }

    private static boolean isReserved(String word) {
        return "0123456789.;".indexOf(word.charAt(0)) >= 0
                || LIKE_AN_EXPONENT.matcher(word).matches()
                || LpLexer.keyword(word) != null
                || List.of("inf", "infinity", "nan", "free", "subject", "such", "lazy", "user")
                        .contains(word);
    }

    /** Writes the model, and returns the notes on how. */
    public List<String> write() throws IOException {
        List<Constraint> rows = export.simpleRows();
        WrittenNames rowNames = export.rowNames(rows);
        if (!export.modelName().isEmpty()) {
            out.write(LpLexer.NAME_COMMENT + " " + export.modelName() + "\n");
        }
        if (constant != null) {
            out.write(LpConstant.COMMENT + constant + "\n");
        }
        export.variables.report(out, "\\", export.notes);
        rowNames.report(out, "\\", export.notes);
        out.write(model.sense() == Sense.MINIMIZE ? "Minimize\n" : "Maximize\n");
        writeItem(rowNames.fresh("obj") + ":");
        BigDecimal[] costs = export.costs();
        for (Variable variable : model.variables()) {
            writeTerm(costs[variable.index()], variable);
        }
        if (constant != null) {
            writeItem(signed(model.objectiveConstant()) + " " + constant);
            export.notes.add(
                    "the objective's constant is written as the cost of " + constant + ", which is fixed to 1");
        }
        endLine();
        out.write("Subject To\n");
        for (int i = 0; i < rows.size(); i++) {
            writeRow(rowNames.get(i), rows.get(i));
        }
        writeDomains();
        out.write("End\n");
        return export.notes;
    }

    private void writeRow(String name, Constraint row) throws IOException {
        writeItem(name + ":");
        if (row.indicator().isPresent()) {
            writeItem(export.name(row.indicator().get()) + (row.indicatorValue() ? " = 1 ->" : " = 0 ->"));
        }
        Expression sum = row.expression();
        for (int term = 0; term < sum.size(); term++) {
            writeTerm(sum.coefficient(term), sum.variable(term));
        }
        if (sum.size() == 0 && !model.variables().isEmpty()) {
            writeTerm(BigDecimal.ZERO, model.variables().get(0));
        }
        if (row.lower().isPresent()) {
            writeItem((row.upper().isPresent() ? "= " : ">= ")
                    + export.number(row.lower().get()));
        } else {
            writeItem(
                    "<= " + (row.upper().isPresent() ? export.number(row.upper().get()) : Export.NO_LIMIT));
        }
        endLine();
    }

    private void writeDomains() throws IOException {
        String header = "Bounds\n";
        for (Variable variable : model.variables()) {
            String bounds = bounds(variable);
            if (!bounds.isEmpty()) {
                out.write(header + " " + bounds + "\n");
                header = "";
            }
        }
        if (constant != null) {
            out.write(header + " " + constant + " = 1\n");
        }
        writeList("Generals\n", VariableType.INTEGER);
        writeList("Binaries\n", VariableType.BINARY);
    }

    /** Returns nothing for the default. An upper bound never stands alone, as solvers disagree about a negative one. */
    private String bounds(Variable variable) throws FormatException {
        String name = export.name(variable);
        BigDecimal fixed = model.fixedValue(variable).orElse(null);
        BigDecimal lower = variable.lower().orElse(null);
        BigDecimal upper = variable.upper().orElse(null);
        if (fixed != null) {
            return name + " = " + export.bound(variable, fixed);
        }
        if (variable.type() == VariableType.BINARY) {
            return "";
        }
        if (upper != null) {
            return (lower == null ? "-inf" : export.bound(variable, lower)) + " <= " + name + " <= "
                    + export.bound(variable, upper);
        }
        if (lower == null) {
            return name + " free";
        }
        return lower.signum() == 0 ? "" : name + " >= " + export.bound(variable, lower);
    }

    private void writeList(String heading, VariableType type) throws IOException {
        String header = heading;
        for (Variable variable : model.variables()) {
            if (variable.type() == type && model.fixedValue(variable).isEmpty()) {
                out.write(header);
                header = "";
                writeItem(export.name(variable));
            }
        }
        endLine();
    }

    private void writeTerm(BigDecimal coefficient, Variable variable) throws IOException {
        writeItem(signed(coefficient) + " " + export.name(variable));
    }

    private String signed(BigDecimal number) throws FormatException {
        return (number.signum() < 0 ? "- " : "+ ") + export.number(number.abs());
    }

    private void writeItem(String item) throws IOException {
        if (width + item.length() >= LINE_WIDTH) {
            endLine();
        }
        out.write(' ');
        out.write(item);
        width += 1 + item.length();
    }

    private void endLine() throws IOException {
        if (width > 0) {
            out.write('\n');
            width = 0;
        }
    }
}
