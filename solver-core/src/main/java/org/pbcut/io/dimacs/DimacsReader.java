package org.pbcut.io.dimacs;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.opb.NumberOrder;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextScanner;

/**
 * Reads DIMACS CNF and both forms of WCNF. The {@code p} line says which it is; the form of 2022 has none, and marks
 * hard clauses with {@code h}. A clause ends at its 0, wherever the lines end.
 */
public final class DimacsReader {
    private static final int LONGEST_NUMBER = 9;
    private static final boolean[] WORD = TextScanner.wordClass("+-.,_");

    private final TextScanner text;
    private final Draft draft;
    private final ClauseRows clauses;
    private final boolean maxSat;
    private boolean weighted;
    private long headerLine = Messages.NO_LINE;
    private int announcedVariables = -1;
    private int announcedClauses = -1;
    /** The weight from which a clause is hard. */
    private @Nullable BigDecimal top;

    private DimacsReader(TextScanner text, boolean weighted, boolean maxSat) {
        this.maxSat = maxSat;
        this.text = text;
        this.weighted = weighted;
        draft = new Draft(text.messages);
        clauses = new ClauseRows(draft);
    }

    /**
     * Reads a file of clauses.
     *
     * @param weighted whether clauses have weights in a file without a {@code p} line
     * @param maxSat whether the file is known to be MaxSAT, where {@code p cnf} gives each clause the weight 1
     */
    public static Draft read(Source source, boolean weighted, boolean maxSat) throws IOException {
        return new DimacsReader(new TextScanner(source.start()), weighted, maxSat).read();
    }

    /**
     * Returns whether the line ahead is a comment, a header or a whole clause of these formats. It consumes nothing.
     */
    public static boolean recognises(TextScanner text) throws IOException {
        if (text.lookingAt(0, "c") || text.lookingAt(0, "p") || text.lookingAt(0, "h")) {
            return text.peek(1) <= ' ' || "{-=*#".indexOf(text.peek(1)) >= 0;
        }
        int end = 0;
        while (end < Limits.MEBIBYTE
                && (RawText.isDigit(text.peek(end)) || RawText.isBlank(text.peek(end)) || text.peek(end) == '-')) {
            end++;
        }
        return (text.peek(end) == '\n' || text.peek(end) == TextScanner.END)
                && (text.raw(0, end).replace('\t', ' ') + " ").contains(" 0 ");
    }

    private Draft read() throws IOException {
        if (next() == 'p' || next() == 'P') {
            readHeader();
        } else if (next() == TextScanner.END && !weighted) {
            throw text.error("the file is empty but for comments, so it may be truncated");
        } else if (!weighted) {
            draft.messages.warnOnce(text.line(), "p cnf", "is missing: the clauses are read as hard, without weights");
        }
        while (next() != TextScanner.END && next() != '%') {
            readClause();
        }
        readTrailer();
        if (clauses.count() == 0 && headerLine == Messages.NO_LINE) {
            draft.messages.warnOnce(
                    Messages.NO_LINE, "c", "opens every line: the file has no clause, and may be truncated");
        } else if (clauses.count() != announcedClauses && headerLine != Messages.NO_LINE) {
            draft.messages.warnOnce(
                    headerLine,
                    "p",
                    "announces " + announcedClauses + " clauses, but " + clauses.count() + " are read"
                            + (clauses.count() < announcedClauses ? ": the file may be truncated" : ""));
        }
        draft.dimacs = true;
        draft.statesObjective = weighted || maxSat;
        NumberOrder.apply(draft, announcedVariables);
        return draft;
    }

    /** Skips blanks and comments, and returns the first byte of the next word. */
    private int next() throws IOException {
        int c = text.skipSpace();
        while ((c == 'c' || c == 'C') && (text.isFirstOnLine() || !RawText.isLetter(text.peek(1)))) {
            text.skipComment();
            c = text.skipSpace();
        }
        return c;
    }

    private void readHeader() throws IOException {
        headerLine = text.line();
        String shown = text.describeNext();
        boolean opens = takeWord("p") && continuesLine();
        boolean hasWeights = opens && takeWord("wcnf");
        if (!hasWeights && !(opens && takeWord("cnf"))) {
            throw text.error(shown + " is no header that pbcut knows; write 'p cnf VARIABLES CLAUSES', or 'p wcnf'");
        }
        weighted = hasWeights;
        if (maxSat && !weighted) {
            draft.messages.warnOnce(
                    headerLine, "p cnf", "makes every clause soft, with weight 1; name the file .cnf if they are hard");
        }
        announcedVariables = takeCount(shown);
        announcedClauses = takeCount(shown);
        if (weighted && continuesLine()) {
            top = takeWeight();
        }
        if (continuesLine()) {
            throw expected("the end of the header's line");
        }
    }

    private boolean continuesLine() throws IOException {
        return next() != TextScanner.END && !text.isFirstOnLine();
    }

    private int takeCount(String header) throws IOException {
        if (!continuesLine()) {
            throw text.messages.error(headerLine, header + " lacks a count; give those of variables and of clauses");
        }
        return takeNumber(0, "a count in the header");
    }

    private boolean takeWord(String word) throws IOException {
        boolean found = text.lookingAt(0, word) && text.span(0, WORD) == word.length();
        if (found) {
            text.take(word.length());
        }
        return found;
    }

    private void readClause() throws IOException {
        long line = text.line();
        BigDecimal weight = maxSat ? BigDecimal.ONE : null;
        if (weighted) {
            weight = takeWord("h") ? null : takeWeight();
        }
        while (true) {
            int sign = next();
            String wanted = "a literal, or the 0 that ends the clause";
            int variable = takeNumber(sign == '-' || sign == '+' ? 1 : 0, wanted);
            if (variable == 0) {
                break;
            }
            if (variable > announcedVariables && headerLine != Messages.NO_LINE) {
                draft.messages.warnOnce(
                        headerLine, "p", "announces fewer variables than the clauses have: all are read");
            }
            clauses.addLiteral(variable, sign == '-', line);
        }
        clauses.close(weight != null && top != null && weight.compareTo(top) >= 0 ? null : weight, line);
    }

    /** Takes a word that is a whole number from this byte on. */
    private int takeNumber(int from, String wanted) throws IOException {
        int length = text.span(0, WORD);
        int number = 0;
        for (int place = from; place < length || place == from; place++) {
            if (!RawText.isDigit(text.peek(place))) {
                throw expected(wanted);
            }
            if (place - from == LONGEST_NUMBER) {
                throw text.error(text.describeNext() + " has more digits than the limit of " + LONGEST_NUMBER
                        + " for a variable or a count; if it is a weight, check the header and the 0 before it");
            }
            number = 10 * number + (text.peek(place) - '0');
        }
        text.take(length);
        return number;
    }

    private BigDecimal takeWeight() throws IOException {
        if (!RawText.isDigit(next()) && next() != '+' && next() != '-') {
            throw expected("a weight, or h for a hard clause");
        }
        BigDecimal weight = text.takeNumber(text.span(0, WORD));
        if (weight.signum() < 0 || !Decimals.isInteger(weight)) {
            throw text.error(Messages.quote(weight.toString()) + " is no weight, which is a whole number from 0 on;"
                    + " clauses without weights need the header 'p cnf'");
        }
        return weight;
    }

    /** The files of SATLIB end in a percent sign and a 0, which is no empty clause. */
    private void readTrailer() throws IOException {
        if (next() == '%') {
            text.take(1);
            next();
            takeWord("0");
            if (next() != TextScanner.END) {
                throw expected("the end of the file after '%'");
            }
        }
    }

    private FormatException expected(String wanted) throws IOException {
        String hint = switch (text.peek(0)) {
            case 'p' -> "; a file has one header, before its clauses";
            case 'h' ->
                weighted
                        ? "; the clause before lacks its 0"
                        : "; name the file .wcnf and drop its header if it has weights";
            default -> "";
        };
        return text.expected(wanted, hint);
    }
}
