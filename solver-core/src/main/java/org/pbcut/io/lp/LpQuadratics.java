package org.pbcut.io.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.QuadraticTerm;
import org.pbcut.io.lp.LpLexer.Kind;
import org.pbcut.io.text.TextScanner;

/** Reads a quadratic part, such as {@code [ 3 x * y - z ^ 2 ] / 2}. */
record LpQuadratics(TextScanner text, LpLexer token) {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Adds the part whose opening bracket is the current token to the row. Returns whether it is halved. */
    boolean read(DraftRow row, boolean negative) throws IOException {
        token.next();
        List<QuadraticTerm> terms = new ArrayList<>();
        while (!token.take(Kind.CLOSE)) {
            if (!terms.isEmpty() && !token.isSign()) {
                throw token.expected("+, - or the ] that ends the quadratic part");
            }
            terms.add(readTerm(negative ^ token.takeSigns()));
        }
        boolean halved = token.kind() == Kind.SLASH;
        if (halved) {
            takeTwo("a quadratic part can only be divided by 2; scale its coefficients");
        }
        for (QuadraticTerm term : terms) {
            BigDecimal coefficient = halved ? term.coefficient().divide(TWO) : term.coefficient();
            row.add(new QuadraticTerm(coefficient, term.first(), term.second(), term.line()));
        }
        return halved;
    }

    private QuadraticTerm readTerm(boolean negative) throws IOException {
        long line = text.line();
        BigDecimal coefficient = BigDecimal.ONE;
        if (token.kind() == Kind.NUMBER) {
            coefficient = token.takeNumber();
            token.take(Kind.TIMES);
        }
        DraftColumn first = token.takeColumn();
        DraftColumn second = first;
        if (token.kind() == Kind.POWER) {
            takeTwo("the power of " + first + " is not 2; a quadratic part has only squares and products of two");
        } else if (token.take(Kind.TIMES)) {
            second = token.takeColumn();
        } else {
            throw token.expected("* or ^ 2 in a quadratic part (linear terms belong outside the brackets)");
        }
        return new QuadraticTerm(negative ? coefficient.negate() : coefficient, first, second, line);
    }

    /** Takes the current token and the 2 after it. */
    private void takeTwo(String problem) throws IOException {
        long line = text.line();
        token.next();
        if (token.kind() != Kind.NUMBER || token.takeNumber().compareTo(TWO) != 0) {
            throw text.messages.error(line, problem);
        }
    }
}
