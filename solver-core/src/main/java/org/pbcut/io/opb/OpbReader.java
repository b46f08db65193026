package org.pbcut.io.opb;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.Negation;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextInput;
import org.pbcut.io.text.TextScanner;
import org.pbcut.model.Sense;

/** Reads the pseudo-Boolean competition's OPB format, and WBO, which is OPB with soft rows in place of an objective. */
public final class OpbReader {
    private static final boolean[] NAME = TextScanner.wordClass("_[](){}.,'$@^-");
    private static final boolean[] NUMBER = numberClass();

    private final TextScanner text;
    private final Draft draft;
    private final OpbHeader header;
    /** Null unless the file is WBO. */
    private @Nullable SoftRows softRows;
    /** The sum of the constants in the terms last read, those of negated literals included. */
    private BigDecimal constant = BigDecimal.ZERO;

    private boolean betweenStatements = true;
    private boolean lackedSemicolon;
    /** The line of the objective's first term, for as long as no later line has been seen to continue it. */
    private long objectiveLine = Messages.NO_LINE;

    private OpbReader(TextInput in, boolean obeysComments) {
        text = new TextScanner(in);
        draft = new Draft(in.messages);
        header = new OpbHeader(text, obeysComments);
    }

    /** The flag says whether comments on the objective count. */
    public static Draft read(Source source, boolean obeysComments) throws IOException {
        return new OpbReader(source.start(), obeysComments).read();
    }

    private static boolean[] numberClass() {
        boolean[] members = TextScanner.wordClass(".,_'");
        members['x'] = false;
        return members;
    }

    private Draft read() throws IOException {
        for (int c = next(); c != TextScanner.END; c = next()) {
            betweenStatements = false;
            if (c == '[') {
                readSoftRow();
            } else if (takeLabel("soft")) {
                readTopCost();
            } else if (takeLabel("min")) {
                readObjective(Sense.MINIMIZE);
            } else if (takeLabel("max")) {
                readObjective(Sense.MAXIMIZE);
            } else {
                draft.rows.add(readConstraint());
            }
            betweenStatements = true;
        }
        if (draft.rows.isEmpty() && !draft.statesObjective && header.rows() != 0) {
            throw text.error("the file is empty but for comments, so it may be truncated");
        }
        header.checkCount(draft.messages, rowsRead());
        if (softRows != null) {
            softRows.finish();
        }
        header.applyTo(draft);
        NumberOrder.apply(draft, header.variables());
        return draft;
    }

    /** Skips to the next token and returns its first byte. */
    private int next() throws IOException {
        int c = text.skipSpace();
        while (c == '*' && (betweenStatements || text.isFirstOnLine())) {
            if (betweenStatements && draft.rows.isEmpty() && !draft.statesObjective) {
                header.readComment();
            }
            text.skipComment();
            c = text.skipSpace();
        }
        if (objectiveLine != Messages.NO_LINE && text.line() > objectiveLine) {
            if (startsRow()) {
                return '\n';
            }
            objectiveLine = Messages.NO_LINE;
        }
        return c;
    }

    /** Returns whether the rest of the line holds an operator, before any {@code ;}. */
    private boolean startsRow() throws IOException {
        int ahead = 0;
        while (ahead < Limits.MEBIBYTE
                && text.peek(ahead) != TextScanner.END
                && "<>=;\n".indexOf(text.peek(ahead)) < 0) {
            ahead++;
        }
        return "<>=".indexOf(text.peek(ahead)) >= 0;
    }

    private boolean takeLabel(String word) throws IOException {
        if (!text.lookingAt(0, word)) {
            return false;
        }
        int colon = text.pastBlanks(word.length());
        if (text.peek(colon) == ':') {
            text.take(colon + 1);
            return true;
        }
        return false;
    }

    private int rowsRead() {
        return draft.rows.size() + (softRows == null ? 0 : softRows.count());
    }

    private void openObjective() throws FormatException {
        if (draft.statesObjective) {
            throw text.error("this is a second objective; keep one 'min:', 'max:' or, before all soft rows, 'soft:'")
                    .asUnsupported();
        }
        draft.statesObjective = true;
    }

    private void readTopCost() throws IOException {
        openObjective();
        long line = text.line();
        boolean given = next() != ';' && text.line() == line;
        softRows = new SoftRows(draft, given ? takeCost("the top cost") : null, line);
        if (next() == ';') {
            text.take(1);
        } else if (text.line() > line) {
            acceptMissingSemicolon(line);
        } else {
            throw text.expected("the ';' that ends 'soft:'");
        }
    }

    private void readSoftRow() throws IOException {
        if (softRows == null) {
            openObjective();
            softRows = new SoftRows(draft, null, text.line());
        }
        text.take(1);
        BigDecimal weight = takeCost("a weight");
        if (next() != ']') {
            throw text.expected("the ']' that ends the weight");
        }
        text.take(1);
        next();
        softRows.add(readConstraint(), weight);
    }

    private BigDecimal takeCost(String role) throws IOException {
        BigDecimal cost = takeSignedNumber(role);
        if (cost.signum() < 0 || !Decimals.isInteger(cost)) {
            throw text.error(
                    Messages.quote(cost.toString()) + " cannot be " + role + ", which is a whole number from 0 on");
        }
        return cost;
    }

    private void readObjective(Sense sense) throws IOException {
        openObjective();
        draft.sense = sense;
        long line = text.line();
        next();
        if (text.line() == line || !startsRow()) {
            objectiveLine = text.line();
            readTerms(draft.objective);
            draft.constant = constant;
            int end = next();
            objectiveLine = Messages.NO_LINE;
            if (end == ';') {
                text.take(1);
                return;
            }
            if (end != '\n') {
                throw text.expected("a term, or the ';' that ends the objective");
            }
        }
        acceptMissingSemicolon(line);
    }

    private void acceptMissingSemicolon(long line) {
        lackedSemicolon = true;
        draft.messages.warnOnce(line, ";", "is missing: a statement without one ends with its line");
    }

    private DraftRow readConstraint() throws IOException {
        DraftRow row = new DraftRow(softRows == null ? "" : "c" + (rowsRead() + 1), text.line());
        if (next() == '@') {
            text.take(text.span(0, NAME));
        }
        readTerms(row);
        int operator = next();
        boolean twoBytes = text.peek(1) == '=';
        if ("<>=".indexOf(operator) < 0 && !(operator == '!' && twoBytes)) {
            throw text.expected("a term, or >=, <= or = and a right-hand side");
        }
        text.take(twoBytes ? 2 : 1);
        BigDecimal side = takeSignedNumber("the right-hand side");
        side = constant.signum() == 0 ? side : side.subtract(constant);
        // The operators >, < and != are the negations of <=, >= and =.
        boolean negated = operator == '!' || (operator != '=' && !twoBytes);
        row.lower = operator == (negated ? '>' : '<') ? null : side;
        row.upper = operator == (negated ? '<' : '>') ? null : side;
        long lastLine = text.line();
        int end = next();
        if (end == ';') {
            text.take(1);
        } else if (text.line() > lastLine || (end == TextScanner.END && lackedSemicolon)) {
            acceptMissingSemicolon(lastLine);
        } else {
            throw text.expected(
                    "the ';' that ends the row from line " + row.line + ", as a right-hand side is one number");
        }
        return negated ? Negation.of(row, row.name, rowsRead() + 1, draft) : row;
    }

    private void readTerms(DraftRow row) throws IOException {
        constant = BigDecimal.ZERO;
        for (int c = next(); c == '+' || c == '-' || startsNumber(c) || startsLiteral(c); c = next()) {
            boolean negative = takeSign();
            boolean numbered = startsNumber(next());
            BigDecimal coefficient = numbered ? takeNumber(negative) : BigDecimal.valueOf(negative ? -1 : 1);
            if (numbered && next() == '*') {
                text.take(1);
                numbered = false;
            }
            if (startsLiteral(next())) {
                readLiterals(row, coefficient);
            } else if (numbered && !startsNumber(next())) {
                constant = constant.add(coefficient);
            } else {
                throw text.expected("a literal like x1 or ~x1");
            }
        }
    }

    private void readLiterals(DraftRow row, BigDecimal coefficient) throws IOException {
        int literal = takeLiteral();
        if (startsLiteral(next())) {
            TreeSet<Integer> factors = new TreeSet<>();
            factors.add(literal);
            boolean contradictory = false;
            while (startsLiteral(next())) {
                int factor = takeLiteral();
                factors.add(factor);
                contradictory |= factors.contains(factor ^ 1);
            }
            if (contradictory) {
                return;
            }
            literal = factors.size() == 1 ? literal : 2 * draft.helpers.product(factors, text.line()).index;
        }
        boolean negated = (literal & 1) == 1;
        row.add(negated ? text.decimals.negated(coefficient) : coefficient, draft.column(literal >> 1));
        constant = negated ? constant.add(coefficient) : constant;
    }

    private int takeLiteral() throws IOException {
        int negated = 0;
        if (text.peek(0) == '~') {
            negated = 1;
            text.take(1);
            if (!startsName(next())) {
                throw text.expected("a variable after '~'");
            }
        }
        int length = nameLength();
        if (text.peek(length) == ':') {
            throw text.error(text.describeNext() + " has a label, which OPB allows only as 'min:' or 'max:' after a"
                    + " ';'; name the file .lp if it is in lp_solve's dialect");
        }
        DraftColumn column = draft.columnAhead(text, length);
        if (!column.integer) {
            if (!RawText.isAscii(column.name) && !RawText.isWord(column.name)) {
                throw text.error("the name " + column + " holds a sign or space from outside ASCII; retype it");
            }
            column.makeBinary();
        }
        text.take(length);
        return 2 * column.index + negated;
    }

    /** A hyphen is part of a name, as in VeriPB. That has no products, so in {@code x1-2 x3} it is a sign. */
    private int nameLength() throws IOException {
        int length = text.span(0, NAME);
        int hyphen = 1;
        while (hyphen < length && RawText.isDigit(text.peek(hyphen))) {
            hyphen++;
        }
        if (text.peek(hyphen) != '-' || OpbNaming.numberOf(text.raw(0, hyphen)) < 0) {
            return length;
        }
        if (text.span(hyphen + 1, NUMBER) == length && startsLiteral(text.peek(text.pastBlanks(length)))) {
            return hyphen;
        }
        draft.messages.warnOnce(
                text.line(), text.raw(0, length), "is read as one name; put a blank before the '-' if it is a sign");
        return length;
    }

    private boolean takeSign() throws IOException {
        int c = next();
        if (c == '+' || c == '-') {
            text.take(1);
        }
        return c == '-';
    }

    private BigDecimal takeSignedNumber(String role) throws IOException {
        boolean negative = takeSign();
        if (!startsNumber(next())) {
            throw text.expected("a number as " + role);
        }
        return takeNumber(negative);
    }

    /** Letters that touch a number belong to it, so that {@code 1e3 x1} is no product with a variable {@code e3}. */
    private BigDecimal takeNumber(boolean negative) throws IOException {
        int length = text.span(0, NUMBER);
        if ("eE".indexOf(text.peek(length - 1)) >= 0 && "+-".indexOf(text.peek(length)) >= 0) {
            length = text.span(length + 1, NUMBER);
        }
        BigDecimal number = text.takeNumber(length);
        return negative ? text.decimals.negated(number) : number;
    }

    private static boolean startsNumber(int c) {
        return RawText.isDigit(c) || c == '.';
    }

    private static boolean startsLiteral(int c) {
        return c == '~' || startsName(c);
    }

    private static boolean startsName(int c) {
        return RawText.isLetter(c) || c == '_';
    }
}
