package org.pbcut.io.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.HugeSides;
import org.pbcut.io.lp.LpLexer.Kind;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.TextScanner;

/** Reads the objective and the constraints of a CPLEX LP file. */
final class LpConstraints {
    private static final String RIGHT_SIDE = "a number as the right-hand side (variables belong on the left)";

    private final TextScanner text;
    private final LpLexer token;
    private final Draft draft;
    private final LpQuadratics quadratics;
    /** The sum of the constants among the terms last read. */
    private BigDecimal constant = BigDecimal.ZERO;
    /** Whether the sum last read had any term. */
    private boolean sawTerm;
    /** Whether a later term of the sum last read started a line. */
    private boolean brokeLine;

    LpConstraints(TextScanner text, LpLexer token, Draft draft) {
        this.text = text;
        this.token = token;
        this.draft = draft;
        quadratics = new LpQuadratics(text, token);
    }

    void readObjective() throws IOException {
        if (text.lookingAt(0, "multi-objective")) {
            throw severalObjectives();
        }
        draft.objective = new DraftRow(token.takeRowName(), text.line());
        readTerms(draft.objective, false);
        draft.constant = constant;
        if (token.kind() == Kind.LABEL) {
            throw text.error(text.describeNext() + " follows the objective; put Subject To before it if it is a row,"
                    + " and if there are several objectives, keep one");
        }
        if (token.kind() != Kind.SECTION) {
            refuseSecondSense();
            throw token.expected("+, - or Subject To on a line of its own");
        }
    }

    private void refuseSecondSense() throws IOException {
        if (token.kind() == Kind.NAME && text.isFirstOnLine()) {
            LpLexer.Section word = LpLexer.keyword(token.name().toLowerCase(Locale.ROOT));
            if (word == LpLexer.Section.MINIMIZE || word == LpLexer.Section.MAXIMIZE) {
                throw severalObjectives();
            }
        }
    }

    private FormatException severalObjectives() throws IOException {
        return text.error(text.describeNext()
                        + " gives the model several objectives; keep one, or add them up with weights")
                .asUnsupported();
    }

    DraftRow readConstraint() throws IOException {
        long line = text.line();
        String name = token.takeRowName();
        DraftRow row = readRelation(new DraftRow(name, line));
        DraftRow.Implication implication = token.takeArrow();
        if (implication == null) {
            requireEnd(row);
            return row;
        }
        BigDecimal value = row.lower;
        if (row.size != 1
                || !row.quadraticTerms().isEmpty()
                || row.coefficients[0].compareTo(BigDecimal.ONE) != 0
                || value == null
                || row.upper == null
                || value.compareTo(row.upper) != 0
                || (value.signum() != 0 && value.compareTo(BigDecimal.ONE) != 0)) {
            throw text.error(subject(row) + " has no indicator before '->'; write it like 'y = 1 -> a + b <= 1'");
        }
        DraftRow implied = readRelation(new DraftRow(name, line));
        implied.indicator = draft.column(row.columns[0]);
        implied.indicatorValue = value.signum() != 0;
        implied.implication = implication;
        requireEnd(implied);
        return implied;
    }

    /** What follows a right-hand side on its line would otherwise join the next row unnoticed. */
    private void requireEnd(DraftRow row) throws IOException {
        if (token.kind() == Kind.END_OF_FILE || text.isFirstOnLine()) {
            return;
        }
        if (token.kind() == Kind.OTHER) {
            throw token.expected("the end of the row");
        }
        if (token.kind() != Kind.LABEL) {
            throw text.error(text.describeNext() + " follows the right-hand side of " + subject(row)
                    + ", which is a single number; move variables to the left, and start a new row on a new line");
        }
    }

    private DraftRow readRelation(DraftRow row) throws IOException {
        boolean emptyLeft = isOperator();
        readTerms(row, true);
        Kind operator = takeOperator(row);
        if (row.hasTerms() || emptyLeft) {
            setSide(row, operator, readValue(RIGHT_SIDE));
            return row;
        }
        // The left side is a number: the terms stand on the right, or in the middle of a range.
        BigDecimal left = constant;
        readTerms(row, false);
        setSide(row, mirrored(operator), left);
        if (isOperator()) {
            if (brokeLine && row.name.isEmpty()) {
                throw text.error(
                        "it is unclear whether " + subject(row) + " is a range or two rows; give each row a name");
            }
            if (takeOperator(row) != operator || operator == Kind.EQUALS) {
                throw text.error(subject(row) + " mixes operators; write a range like '2 <= a + b <= 5'");
            }
            setSide(row, operator, readValue(RIGHT_SIDE));
            draft.warn(row, "has two sides: it is read as a range (most solvers refuse it)");
        } else if (!sawTerm) {
            throw token.expected(RIGHT_SIDE);
        }
        return row;
    }

    /** Reads a sum into the row and {@link #constant}. A left side may also be just an infinity. */
    private void readTerms(DraftRow row, boolean leftSide) throws IOException {
        constant = BigDecimal.ZERO;
        sawTerm = false;
        brokeLine = false;
        while (token.isSign() || (!sawTerm && startsTerm())) {
            brokeLine |= sawTerm && text.isFirstOnLine();
            boolean negative = token.takeSigns();
            if (leftSide && !sawTerm && token.take(Kind.INFINITY)) {
                constant = negative ? Decimals.INFINITY.negate() : Decimals.INFINITY;
                return;
            }
            if (token.kind() == Kind.OPEN) {
                readQuadraticPart(row, negative);
            } else {
                readTerm(row, negative, !leftSide && !sawTerm && !row.equals(draft.objective));
            }
            sawTerm = true;
        }
        if (token.kind() == Kind.TIMES) {
            throw token.unbracketed();
        }
    }

    private void readQuadraticPart(DraftRow row, boolean negative) throws IOException {
        long line = text.line();
        if (!quadratics.read(row, negative) && row.equals(draft.objective)) {
            text.messages.warnOnce(
                    line, "[", "opens a part of the objective without '/ 2': it is not halved (CPLEX refuses)");
        }
    }

    private void readTerm(DraftRow row, boolean negative, boolean mayEndRow) throws IOException {
        BigDecimal coefficient = BigDecimal.ONE;
        boolean numbered = token.kind() == Kind.NUMBER;
        if (numbered) {
            coefficient = token.takeNumber();
            if (mayEndRow && text.isFirstOnLine() && (token.isSign() || startsTerm())) {
                throw text.error("it is unclear whether " + text.describeNext() + " continues " + subject(row)
                        + "; join the lines if it does, or else give it a name");
            }
            numbered = !token.take(Kind.TIMES);
        }
        coefficient = negative ? text.decimals.negated(coefficient) : coefficient;
        if (token.kind() == Kind.NAME) {
            row.add(coefficient, token.column());
            token.next();
        } else if (numbered) {
            constant = constant.add(coefficient);
        } else {
            throw token.expected("a number or a variable");
        }
    }

    private void setSide(DraftRow row, Kind operator, BigDecimal value) throws FormatException {
        if (constant.signum() != 0 && row.hasTerms()) {
            draft.warn(row, "has a constant among its terms: it is moved across (HiGHS drops it)");
        }
        if (operator != Kind.AT_LEAST) {
            row.upper = side(row, value, 1);
        }
        if (operator != Kind.AT_MOST) {
            row.lower = side(row, value, -1);
        }
    }

    /** A side of 1e20 or more is no limit, unless the coefficients are as large: then it is meant as written. */
    private @Nullable BigDecimal side(DraftRow row, BigDecimal value, int openDirection) throws FormatException {
        if (Decimals.isInfinite(value)) {
            if (value.signum() != openDirection) {
                throw text.error(subject(row) + " asks for an infinite value; check the sign and the operator");
            }
            return null;
        }
        BigDecimal side = constant.signum() == 0 ? value : value.subtract(constant);
        if (Decimals.isHuge(side) && side.signum() == openDirection) {
            if (row.setsAside(side)) {
                return null;
            }
            draft.warn(row, HugeSides.KEPT);
        }
        return side;
    }

    /** Reads a signed number or infinity. */
    BigDecimal readValue(String wanted) throws IOException {
        boolean negative = token.takeSigns();
        BigDecimal value = Decimals.INFINITY;
        if (token.kind() == Kind.NUMBER) {
            value = token.takeNumber();
        } else if (!token.take(Kind.INFINITY)) {
            throw token.expected(wanted);
        }
        return negative ? text.decimals.negated(value) : value;
    }

    private Kind takeOperator(DraftRow row) throws IOException {
        Kind operator = token.kind();
        if (!isOperator()) {
            throw token.expected("+, -, <=, >= or = in " + subject(row) + " (variables belong on the left)");
        }
        token.next();
        return operator;
    }

    static Kind mirrored(Kind operator) {
        return switch (operator) {
            case AT_MOST -> Kind.AT_LEAST;
            case AT_LEAST -> Kind.AT_MOST;
            default -> operator;
        };
    }

    boolean isOperator() {
        return token.kind() == Kind.AT_MOST || token.kind() == Kind.AT_LEAST || token.kind() == Kind.EQUALS;
    }

    private boolean startsTerm() {
        return token.kind() == Kind.NAME
                || token.kind() == Kind.NUMBER
                || token.kind() == Kind.INFINITY
                || token.kind() == Kind.OPEN;
    }

    private static String subject(DraftRow row) {
        return row.name.isEmpty() ? "the row from line " + row.line : "row " + row;
    }
}
