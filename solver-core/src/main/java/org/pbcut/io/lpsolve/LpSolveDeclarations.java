package org.pbcut.io.lpsolve;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.OrderedSet;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.TextScanner;

/**
 * Reads the {@code int}, {@code bin}, {@code free}, {@code sec}, {@code sin} and {@code sos} parts of lp_solve's
 * dialect.
 */
final class LpSolveDeclarations {
    private final LpSolveTokens tokens;
    private final TextScanner text;
    private final Draft draft;
    /** The keyword of the open section of sets, or nothing. */
    private String setSection = "";

    LpSolveDeclarations(LpSolveTokens tokens, Draft draft) {
        this.tokens = tokens;
        this.draft = draft;
        text = tokens.text;
    }

    /** Reads a declaration or a set, if one lies ahead. */
    boolean read() throws IOException {
        String word = tokens.word();
        boolean keyword = !word.isEmpty() && ":+-<>=,".indexOf(tokens.following(word.length())) < 0;
        switch (keyword ? word : "") {
            case "int", "bin", "binary", "free", "sec", "sin" -> {
                text.take(word.length());
                setSection = "";
                readList(word);
            }
            case "sos", "sos1", "sos2" -> {
                text.take(word.length());
                setSection = word;
            }
            default -> {
                if (setSection.isEmpty()) {
                    return false;
                }
                readSet();
            }
        }
        return true;
    }

    private void readList(String keyword) throws IOException {
        while (!tokens.take(';')) {
            DraftColumn column = takeColumn("a variable, or the ';' that ends the " + keyword + " list");
            if (column != null) {
                declare(column, keyword);
            }
            tokens.take(',');
        }
    }

    private @Nullable DraftColumn takeColumn(String wanted) throws IOException {
        int length = tokens.nameLength();
        if (length == 0) {
            throw tokens.expected(wanted);
        }
        DraftColumn column = text.find(length, draft.columns);
        if (column == null) {
            draft.messages.warnOnce(
                    text.line(),
                    text.raw(0, length),
                    "is declared but in no row before: it is ignored, as in lp_solve");
        }
        text.take(length);
        return column;
    }

    private void declare(DraftColumn column, String keyword) {
        column.integer |= !keyword.equals("free") && !keyword.equals("sec");
        switch (keyword) {
            case "bin", "binary" -> replaceBounds(column, BigDecimal.ZERO, BigDecimal.ONE);
            case "free" -> replaceBounds(column, null, null);
            case "sec", "sin" -> column.semiContinuous = true;
            default -> {}
        }
    }

    private void replaceBounds(DraftColumn column, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        boolean losesLower =
                column.lowerGiven && column.lower != null && (lower == null || column.lower.compareTo(lower) > 0);
        boolean losesUpper = column.upper != null && (upper == null || column.upper.compareTo(upper) < 0);
        if (losesLower || losesUpper) {
            draft.warn(
                    column, "loses this bound to its declaration, as in lp_solve; name the bound to keep it as a row");
        }
        column.lower = lower;
        column.upper = upper;
        column.lowerGiven = true;
    }

    /** Reads {@code [name:] x[:weight], y[:weight] [<= type[:priority]];}. */
    private void readSet() throws IOException {
        long line = text.line();
        int length = tokens.nameLength();
        int afterColon = tokens.following(text.pastBlanks(length) + 1);
        String name = RawText.isDigit(afterColon) || "+-.".indexOf(afterColon) >= 0 ? "" : tokens.takeLabel();
        List<DraftColumn> members = new ArrayList<>();
        List<BigDecimal> weights = new ArrayList<>();
        tokens.take(',');
        for (long place = 1; tokens.next() != ';' && !tokens.startsOperator(); place++) {
            DraftColumn column = takeColumn("a member of the set, or the ';' that ends it");
            BigDecimal weight = tokens.take(':') ? signedNumber() : BigDecimal.valueOf(place);
            if (column != null) {
                members.add(column);
                weights.add(weight);
            }
            tokens.take(',');
        }
        OrderedSet set = new OrderedSet(name, readSetType() == 2, line);
        for (int i = 0; i < members.size(); i++) {
            set.add(members.get(i), weights.get(i), line, draft.messages);
        }
        draft.sets.add(set);
        tokens.takeEnd("the set");
    }

    private BigDecimal signedNumber() throws IOException {
        boolean negative = !tokens.take('+') && tokens.take('-');
        BigDecimal number = tokens.takeNumber(true);
        return negative ? number.negate() : number;
    }

    private int readSetType() throws IOException {
        int implied = setSection.equals("sos1") ? 1 : setSection.equals("sos2") ? 2 : 0;
        if (implied > 0 && !tokens.startsOperator()) {
            return implied;
        }
        if (!tokens.startsOperator() || tokens.takeOperator() != 1) {
            throw tokens.expected("<= and the set's type");
        }
        BigDecimal type = tokens.takeNumber(true);
        if (tokens.take(':')) {
            signedNumber();
        }
        for (int known = 1; known <= 2; known++) {
            if (type.compareTo(BigDecimal.valueOf(known)) == 0 && (implied == 0 || implied == known)) {
                return known;
            }
        }
        throw text.error(
                        "a set under " + setSection + " cannot have the type " + type + "; only SOS1 and SOS2 are read")
                .asUnsupported();
    }
}
