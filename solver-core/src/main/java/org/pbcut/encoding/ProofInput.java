package org.pbcut.encoding;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.Printable;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;
import org.pbcut.proof.Scope;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Writes an encoded model as the strict OPB that a proof speaks of. Variable {@code i} of the model, counted from 1, is
 * {@code xi}, and the rows are the problem's in their order.
 */
public final class ProofInput {
    private static final int BLOCK = 1 << 16;

    private final Model model;
    private final Encoding encoding;
    private final Problem problem;

    /** The objective's constant in the problem's units, or null if that is no integer. */
    private final @Nullable BigInteger constant;

    public ProofInput(Model model, Encoding encoding, Problem problem) {
        this.model = model;
        this.encoding = encoding;
        this.problem = problem;
        BigDecimal scaled = encoding.toModelValue(BigInteger.ZERO).movePointRight(encoding.objectiveScale());
        scaled = model.sense() == Sense.MAXIMIZE ? scaled.negate() : scaled;
        constant = Decimals.isInteger(scaled) ? scaled.toBigIntegerExact() : null;
    }

    /** What the written objective has beyond the problem's costs. */
    public BigInteger constant() {
        return Objects.requireNonNullElse(constant, BigInteger.ZERO);
    }

    public boolean statesObjective() {
        return !problem.objective().isConstant()
                || encoding.toModelValue(BigInteger.ZERO).signum() != 0;
    }

    public List<String> names() {
        return IntStream.rangeClosed(1, problem.variableCount())
                .mapToObj(number -> "x" + number)
                .toList();
    }

    public int rowCount() {
        return problem.rows().size() + problem.wideRows().size();
    }

    /** How the written objective relates to the model's. */
    public String describeObjective() {
        String less = constant != null
                ? ""
                : " less " + encoding.toModelValue(BigInteger.ZERO).toPlainString() + ",";
        String factor = (model.sense() == Sense.MAXIMIZE ? "-1" : "1")
                + (encoding.objectiveScale() == 0 ? "" : "e" + encoding.objectiveScale());
        return "its objective is the model's" + (less.isEmpty() && factor.equals("1") ? "" : less + " times " + factor);
    }

    /** The problem, with each row as a row of the proof's input. */
    public Problem asInputOf(Scope proof) {
        List<Row> rows = new ArrayList<>();
        for (Row row : problem.rows()) {
            rows.add(row.provenBy(proof.input(rows.size() + 1)));
        }
        List<WideRow> wideRows = new ArrayList<>();
        for (WideRow row : problem.wideRows()) {
            wideRows.add(row.provenBy(proof.input(rows.size() + wideRows.size() + 1)));
        }
        return new Problem(problem.variableCount(), rows, wideRows, problem.objective(), proof);
    }

    public void write(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("* #variable= ").append(Math.max(1, problem.variableCount()));
        text.append(" #constraint= ").append(rowCount());
        text.append("\n* a model in integers: ").append(describeObjective()).append('\n');
        for (Variable variable : model.variables()) {
            text.append("* x").append(variable.index() + 1).append(" is ").append(Printable.of(variable.name()));
            drain(text.append('\n'), BLOCK, out);
        }
        if (statesObjective()) {
            appendObjective(text.append("min: ")).append(";\n");
        }
        for (Row row : problem.rows()) {
            for (int term = 0; term < row.size(); term++) {
                appendLiteral(text.append('+').append(row.coefficient(term)), row.literal(term));
            }
            text.append(row.size() == 0 ? "+0 x1 >= " : ">= ").append(row.degree());
            drain(text.append(" ;\n"), BLOCK, out);
        }
        for (WideRow row : problem.wideRows()) {
            for (int term = 0; term < row.size(); term++) {
                appendTerm(text, row.coefficient(term), row.literal(term));
            }
            drain(text.append(">= ").append(row.degree()).append(" ;\n"), BLOCK, out);
        }
        drain(text, 0, out);
    }

    private static void drain(StringBuilder text, int leastLength, OutputStream out) throws IOException {
        if (text.length() >= leastLength) {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }

    /** A constant {@code c} is {@code c x1 + c ~x1}, as OPB has no other way to say it. */
    private StringBuilder appendObjective(StringBuilder line) {
        for (int variable = 0; variable < problem.variableCount(); variable++) {
            if (problem.objective().cost(variable).signum() != 0) {
                appendTerm(line, problem.objective().cost(variable), Literals.positive(variable));
            }
        }
        if (constant != null && constant.signum() != 0) {
            appendTerm(line, constant, Literals.positive(0));
            appendTerm(line, constant, Literals.negative(0));
        }
        return line;
    }

    private static void appendTerm(StringBuilder line, BigInteger coefficient, int literal) {
        line.append(coefficient.signum() < 0 ? "" : "+");
        appendLiteral(
                coefficient.bitLength() < Long.SIZE ? line.append(coefficient.longValue()) : line.append(coefficient),
                literal);
    }

    private static void appendLiteral(StringBuilder line, int literal) {
        line.append(Literals.isPositive(literal) ? " x" : " ~x");
        line.append(Literals.variable(literal) + 1).append(' ');
    }
}
