package org.pbcut.io.opb;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.export.Export;
import org.pbcut.io.export.Syntax;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.rounded.RoundedRow;

/**
 * Writes the strict OPB that every pseudo-Boolean solver reads: integers, {@code min:}, {@code >=} and {@code =}, and
 * names like {@code x7}. Each row becomes at most two with the same solutions at the given tolerance.
 */
public final class OpbWriter {
    private final Export export;
    private final Model model;
    private final BigDecimal tolerance;
    private final Writer out;
    private final List<Row> rows = new ArrayList<>();

    /** {@code sum >= side}, or the equation, in integers and with the variables and the indicator of the source. */
    private record Row(Constraint source, List<BigDecimal> coefficients, BigDecimal side, boolean equation) {
        boolean isScaled() {
            if (coefficients.isEmpty()) {
                return false;
            }
            BigDecimal written = source.expression().coefficient(0);
            return coefficients.get(0).abs().compareTo(written.abs()) != 0;
        }

        boolean isOppositeOf(Row other) {
            return side.add(other.side).signum() == 0
                    && IntStream.range(0, coefficients.size())
                            .mapToObj(term -> coefficients.get(term).add(other.coefficients.get(term)))
                            .allMatch(sum -> sum.signum() == 0);
        }
    }

    public OpbWriter(Model model, BigDecimal tolerance, String target, Writer out) {
        this.tolerance = tolerance;
        this.model = model;
        this.out = out;
        export = new Export(model, new Syntax("OPB", new OpbNaming(), false, false), target);
    }

    /** Writes the model, and returns the notes on how. */
    public List<String> write() throws IOException {
        requireZeroOne();
        requireIntegerObjective();
        for (Constraint constraint : model.constraints()) {
            addRows(constraint);
        }
        int highest = 1;
        for (Variable variable : model.variables()) {
            highest = Math.max(highest, OpbNaming.numberOf(export.name(variable)));
            addRowIfFixed(variable);
        }
        addNotes();
        out.write("* #variable= " + highest + " #constraint= " + rows.size() + " #equal= "
                + rows.stream().filter(Row::equation).count() + " intsize= " + intSize() + "\n");
        if (model.sense() == Sense.MAXIMIZE) {
            out.write(OpbHeader.NEGATED_COMMENT + "\n");
        }
        export.variables.report(out, "*", export.notes);
        writeObjective();
        Constraint previous = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String name = row.source.name();
            if (!row.source.equals(previous) && !name.equals("c" + (i + 1))) {
                out.write("* row " + Messages.quote(name) + "\n");
            }
            previous = row.source;
            writeRow(row);
        }
        return export.notes;
    }

    /** The bits needed for the largest sum of the magnitudes of all numbers in a statement, as the competition asks. */
    private int intSize() {
        BigDecimal constant = model.objectiveConstant().abs();
        BigDecimal largest = magnitude(List.of(export.costs())).add(constant).add(constant);
        for (Row row : rows) {
            BigDecimal terms = magnitude(row.coefficients);
            largest = largest.max(terms.add(indicatorCoefficient(row)).add(row.side.abs()));
        }
        return Math.max(1, largest.toBigInteger().bitLength());
    }

    private static BigDecimal magnitude(List<BigDecimal> numbers) {
        return numbers.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void addNotes() {
        if (model.sense() == Sense.MAXIMIZE) {
            export.notes.add("the objective is written negated under min:, with a comment that makes pbcut undo it");
        }
        if (rows.stream().anyMatch(Row::isScaled)) {
            export.notes.add(
                    "rows with fractions are scaled to integers, with the tolerance " + tolerance + " built in");
        }
        if (rows.stream().anyMatch(row -> row.source.indicator().isPresent())) {
            export.notes.add("indicator rows are written as plain rows with the same solutions");
        }
        if (model.variables().isEmpty()) {
            export.notes.add("the variable x1 is added, as OPB cannot do without one");
        }
    }

    private void requireZeroOne() throws FormatException {
        for (Variable variable : model.variables()) {
            if (variable.type() != VariableType.BINARY
                    && model.fixedValue(variable).isEmpty()) {
                throw export.refusal(
                        (variable.type() == VariableType.INTEGER ? "the integer column " : "the continuous column ")
                                + Messages.quote(variable.name()) + ", as it has only 0 and 1",
                        "write MPS or LP");
            }
        }
    }

    private void requireIntegerObjective() throws FormatException {
        List<BigDecimal> numbers = new ArrayList<>(List.of(export.costs()));
        numbers.add(model.objectiveConstant());
        for (BigDecimal number : numbers) {
            if (!Decimals.isInteger(number)) {
                throw export.refusal(
                        "the objective's fractions, such as " + number,
                        "write MPS or LP, or scale the objective to integers");
            }
        }
    }

    private void addRowIfFixed(Variable variable) throws FormatException {
        BigDecimal fixed = model.fixedValue(variable).orElse(null);
        if (fixed == null) {
            return;
        }
        if (fixed.signum() != 0 && fixed.compareTo(BigDecimal.ONE) != 0) {
            throw export.refusal(
                    "the value " + fixed + " of " + Messages.quote(variable.name()) + ", as it has only 0 and 1",
                    "write MPS or LP");
        }
        Expression alone = Expression.builder().add(1, variable).build();
        addRows(Constraint.between("fixing of " + variable.name(), fixed, alone, fixed));
    }

    private void addRows(Constraint constraint) {
        Expression sum = constraint.expression();
        RoundedRow meant = new RoundedRow(
                sum.size(),
                sum::coefficient,
                constraint.lower().orElse(null),
                constraint.upper().orElse(null));
        Row lower = sideOf(constraint, meant, 1);
        Row upper = sideOf(constraint, meant, -1);
        if (lower != null && upper != null && constraint.indicator().isEmpty() && lower.isOppositeOf(upper)) {
            rows.add(new Row(constraint, lower.coefficients, lower.side, true));
        } else {
            Stream.of(lower, upper).filter(Objects::nonNull).forEach(rows::add);
        }
    }

    private @Nullable Row sideOf(Constraint constraint, RoundedRow meant, int direction) {
        BigDecimal side = meant.easedSide(direction, constraint.allowance(tolerance));
        if (side == null) {
            return null;
        }
        List<BigDecimal> coefficients = new ArrayList<>();
        int places = 0;
        for (int term = 0; term < constraint.expression().size(); term++) {
            coefficients.add(meant.coefficient(term, direction));
            places =
                    Math.max(places, coefficients.get(term).stripTrailingZeros().scale());
        }
        BigDecimal factor = BigDecimal.valueOf(direction, -places);
        coefficients.replaceAll(factor::multiply);
        return new Row(constraint, coefficients, side.multiply(factor).setScale(0, RoundingMode.CEILING), false);
    }

    /** Variables in no row appear with cost 0. A constant c is c x + c ~x, as OPB has no other way to say it. */
    private void writeObjective() throws IOException {
        BitSet unused = new BitSet();
        unused.set(0, model.variables().size());
        for (Row row : rows) {
            Expression sum = row.source.expression();
            for (int term = 0; term < sum.size(); term++) {
                unused.clear(sum.variable(term).index());
            }
        }
        BigDecimal sign = BigDecimal.valueOf(model.sense() == Sense.MAXIMIZE ? -1 : 1);
        BigDecimal constant = model.objectiveConstant().multiply(sign);
        if (model.objective().size() == 0 && constant.signum() == 0 && unused.isEmpty()) {
            return;
        }
        out.write("min: ");
        BigDecimal[] costs = export.costs();
        for (Variable variable : model.variables()) {
            if (costs[variable.index()].signum() != 0 || unused.get(variable.index())) {
                writeTerm(costs[variable.index()].multiply(sign), export.name(variable));
            }
        }
        if (constant.signum() != 0) {
            writeTerm(constant, anyVariable());
            writeTerm(constant, "~" + anyVariable());
        }
        out.write(";\n");
    }

    /** An indicator that is off adds just enough to meet the side from the lowest value of the sum. */
    private static BigDecimal indicatorCoefficient(Row row) {
        if (row.source.indicator().isEmpty()) {
            return BigDecimal.ZERO;
        }
        BigDecimal slack = row.side;
        for (BigDecimal coefficient : row.coefficients) {
            slack = slack.subtract(coefficient.min(BigDecimal.ZERO));
        }
        return slack.max(BigDecimal.ZERO);
    }

    private void writeRow(Row row) throws IOException {
        Expression sum = row.source.expression();
        for (int term = 0; term < sum.size(); term++) {
            writeTerm(row.coefficients.get(term), export.name(sum.variable(term)));
        }
        Variable indicator = row.source.indicator().orElse(null);
        if (indicator != null) {
            writeTerm(indicatorCoefficient(row), (row.source.indicatorValue() ? "~" : "") + export.name(indicator));
        } else if (sum.size() == 0) {
            writeTerm(BigDecimal.ZERO, anyVariable());
        }
        out.write((row.equation ? "= " : ">= ") + export.number(row.side) + " ;\n");
    }

    private String anyVariable() {
        return model.variables().isEmpty() ? "x1" : export.variables.get(0);
    }

    private void writeTerm(BigDecimal coefficient, String literal) throws IOException {
        out.write((coefficient.signum() < 0 ? "" : "+") + export.number(coefficient) + " " + literal + " ");
    }
}
