package org.pbcut.io.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.TextScanner;

/** Splits CPLEX LP text into tokens. The current token is still ahead in the scanner, so its text costs no copy. */
final class LpLexer {
    /** The marks that CPLEX allows in a name. */
    static final String NAME_MARKS = "!\"#$%&()/,.;?@_`'{}|~";

    static final String NAME_COMMENT = "\\Problem name:";

    private static final int LONGEST_KEYWORD = 10;
    private static final boolean[] NAME = TextScanner.wordClass(NAME_MARKS + "[]");
    private static final boolean[] INDEX = TextScanner.wordClass(NAME_MARKS + "[]+-");
    private static final String DIGIT_HINT = "if it is a variable, rename it, as a name starts with no digit";

    enum Kind {
        NAME,
        /** A name and its colon. */
        LABEL,
        NUMBER,
        INFINITY,
        PLUS,
        MINUS,
        TIMES,
        /** The brackets of a quadratic part, and the marks that only it has. */
        OPEN,
        CLOSE,
        POWER,
        SLASH,
        AT_MOST,
        AT_LEAST,
        EQUALS,
        ARROW,
        COLON,
        /** A character that starts no token. It may still start a row's name. */
        OTHER,
        SECTION,
        END_OF_FILE
    }

    enum Section {
        MINIMIZE,
        MAXIMIZE,
        CONSTRAINTS,
        USER_CUTS,
        BOUNDS,
        GENERALS,
        BINARIES,
        SEMI_CONTINUOUS,
        SOS,
        GENERAL_CONSTRAINTS,
        UNSUPPORTED,
        END
    }

    final LpConstant constant = new LpConstant();

    private final TextScanner text;
    private final Draft draft;
    private final OddNames oddNames;
    private Kind kind = Kind.END_OF_FILE;
    private Section section = Section.END;
    private int length;
    private int nameLength;
    private boolean started;
    private boolean odd;
    private boolean inQuadraticPart;
    private @Nullable DraftColumn columnBefore;
    private @Nullable DraftColumn currentColumn;
    private boolean keywordsAreFlushLeft;

    LpLexer(TextScanner text, Draft draft, OddNames oddNames) {
        this.oddNames = oddNames;
        this.text = text;
        this.draft = draft;
    }

    /** Returns the section that a lower-case word opens on its own, if any. */
    static @Nullable Section keyword(String word) {
        return switch (word) {
            case "min", "minimize", "minimise", "minimum" -> Section.MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> Section.MAXIMIZE;
            case "st", "st.", "s.t.", "s.t" -> Section.CONSTRAINTS;
            case "bound", "bounds" -> Section.BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" -> Section.GENERALS;
            case "bin", "binary", "binaries" -> Section.BINARIES;
            case "semi", "semis", "semi-continuous" -> Section.SEMI_CONTINUOUS;
            case "sos" -> Section.SOS;
            case "gencons", "g.c." -> Section.GENERAL_CONSTRAINTS;
            case "pwl", "pwlobj" -> Section.UNSUPPORTED;
            case "end" -> Section.END;
            default -> null;
        };
    }

    Kind kind() {
        return kind;
    }

    Section section() {
        return section;
    }

    /** Returns the current name or label. */
    String name() {
        return text.raw(0, nameLength);
    }

    DraftColumn column() {
        currentColumn = draft.columnAhead(text, nameLength);
        constant.count(currentColumn);
        return currentColumn;
    }

    DraftColumn takeColumn() throws IOException {
        if (kind != Kind.NAME) {
            throw expected("a variable");
        }
        DraftColumn column = column();
        next();
        return column;
    }

    /** Takes the current token if it is of this kind. */
    boolean take(Kind wanted) throws IOException {
        boolean found = kind == wanted;
        if (found) {
            next();
        }
        return found;
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    /** Takes any number of signs, and returns whether they amount to a minus. */
    boolean takeSigns() throws IOException {
        boolean negative = false;
        for (; isSign(); next()) {
            negative ^= kind == Kind.MINUS;
        }
        return negative;
    }

    /** At the start of a row, takes its name, and returns that or nothing. */
    String takeRowName() throws IOException {
        widenToLabel();
        if (kind != Kind.LABEL) {
            return "";
        }
        String name = name();
        next();
        return name;
    }

    /** Returns whether the current name is one of the {@link OddNames}. */
    boolean isOdd() {
        return odd;
    }

    /**
     * At the start of a row, takes whatever stands before a colon as its name. Tools write any name that their users
     * chose, and here it cannot be mistaken for a sum.
     */
    private void widenToLabel() throws IOException {
        if (kind == Kind.SECTION || (odd && kind == Kind.NAME)) {
            return;
        }
        int end = 0;
        while (end < Limits.TOKEN && text.peek(end) > ' ' && text.peek(end) != '\\') {
            end++;
        }
        int colon = end > 1 && text.peek(end - 1) == ':' ? end - 1 : kind == Kind.LABEL ? 0 : colonAfterWords();
        if (colon > 0) {
            nameLength = colon;
            while (RawText.isBlank(text.peek(nameLength - 1))) {
                nameLength--;
            }
            kind = token(Kind.LABEL, colon + 1);
        }
    }

    /** Returns where a colon lies ahead on this line with no operator, lone sign or comment before it, or 0. */
    private int colonAfterWords() throws IOException {
        for (int end = 0; end < Limits.TOKEN; end++) {
            int c = text.peek(end);
            if (c == ':') {
                return end;
            }
            boolean sign = (c == '+' || c == '-') && (end == 0 || RawText.isBlank(text.peek(end - 1)));
            if (sign || c == TextScanner.END || "<>=\\\n".indexOf(c) >= 0 || text.startsCComment(end)) {
                break;
            }
        }
        return 0;
    }

    /** Returns the current number and moves on. */
    BigDecimal takeNumber() throws IOException {
        BigDecimal number;
        try {
            number = text.takeNumber(length);
        } catch (FormatException malformed) {
            throw text.raw(0, length).contains(",") ? malformed.withHint(DIGIT_HINT) : malformed;
        }
        length = 0;
        next();
        return number;
    }

    /** After a right-hand side, takes the arrow of an indicator. Anywhere else, {@code <-} is an operator and a sign. */
    DraftRow.@Nullable Implication takeArrow() throws IOException {
        DraftRow.Implication implication = DraftRow.Implication.IF;
        if (text.lookingAt(0, "<->")) {
            implication = DraftRow.Implication.EXACTLY_IF;
            length = "<->".length();
        } else if (text.lookingAt(0, "<-") && !text.isFirstOnLine()) {
            implication = DraftRow.Implication.ONLY_IF;
            length = "<-".length();
        } else if (kind != Kind.ARROW) {
            return null;
        }
        next();
        return implication;
    }

    void next() throws IOException {
        if (length > 0) {
            text.take(length);
        }
        inQuadraticPart = kind == Kind.OPEN || (inQuadraticPart && kind != Kind.CLOSE);
        int c = text.skipSpaceAndCComments();
        while (c == '\\') {
            if (!started) {
                readOpeningComment();
            }
            text.skipComment();
            c = text.skipSpaceAndCComments();
        }
        columnBefore = currentColumn;
        currentColumn = null;
        kind = scan(c);
        started = true;
    }

    private void readOpeningComment() throws IOException {
        String comment = text.previewLine(Limits.TOKEN);
        if (text.lookingAt(0, NAME_COMMENT.toLowerCase(Locale.ROOT))) {
            draft.name = comment.substring(NAME_COMMENT.length()).trim();
        } else if (comment.startsWith(LpConstant.COMMENT)) {
            constant.announce(comment.substring(LpConstant.COMMENT.length()).trim());
        }
    }

    private Kind scan(int c) throws IOException {
        nameLength = oddNames.lengthAhead(text);
        odd = nameLength > 0;
        if (odd) {
            int following = text.pastBlanks(nameLength);
            return text.peek(following) == ':' ? token(Kind.LABEL, following + 1) : token(Kind.NAME, nameLength);
        }
        if (c == '/' && kind == Kind.CLOSE) {
            return token(Kind.SLASH, 1);
        }
        int second = text.peek(1);
        return switch (c) {
            case TextScanner.END -> token(Kind.END_OF_FILE, 0);
            case '+' -> token(Kind.PLUS, 1);
            case '-' -> second == '>' ? token(Kind.ARROW, 2) : token(Kind.MINUS, 1);
            case '*' -> token(Kind.TIMES, 1);
            case '[' -> token(Kind.OPEN, 1);
            case ']' -> token(inQuadraticPart ? Kind.CLOSE : Kind.OTHER, 1);
            case '^' -> token(Kind.POWER, 1);
            case ':' -> token(Kind.COLON, 1);
            case '<' -> token(Kind.AT_MOST, second == '=' ? 2 : 1);
            case '>' -> token(Kind.AT_LEAST, second == '=' ? 2 : 1);
            case '=' ->
                switch (second) {
                    case '<' -> token(Kind.AT_MOST, 2);
                    case '>' -> token(Kind.AT_LEAST, 2);
                    default -> token(Kind.EQUALS, second == '=' ? 2 : 1);
                };
            default -> {
                if (!NAME[c] || c == ';') {
                    yield token(Kind.OTHER, 1);
                }
                text.refuseLookAlike();
                yield RawText.isDigit(c) || c == '.' ? scanNumber() : scanWord();
            }
        };
    }

    private Kind token(Kind found, int size) {
        length = size;
        return found;
    }

    /** Takes the longest number. A comma or a second point is taken along, so that the number is refused whole. */
    private Kind scanNumber() throws IOException {
        int end = text.numberLength(true);
        nameLength = end;
        return text.peek(end) == ':' ? token(Kind.LABEL, end + 1) : token(Kind.NUMBER, end);
    }

    private Kind scanWord() throws IOException {
        nameLength = text.span(0, NAME);
        if (text.peek(nameLength) == '-' || text.peek(nameLength) == '+') {
            takeSignsInBrackets();
        }
        if (nameLength > 1 && text.startsCComment(nameLength - 1)) {
            nameLength--;
        }
        if (inQuadraticPart) {
            endNameAtClosingBracket();
        }
        int following = text.pastBlanks(nameLength);
        if (text.peek(following) == ':') {
            Section sense = started ? null : keyword(name().toLowerCase(Locale.ROOT));
            if (sense == Section.MINIMIZE || sense == Section.MAXIMIZE) {
                section = sense;
                return token(Kind.SECTION, following + 1);
            }
            return token(Kind.LABEL, following + 1);
        }
        length = nameLength;
        if (text.isFirstOnLine() && nameLength <= LONGEST_KEYWORD && scanKeyword(following)) {
            return Kind.SECTION;
        }
        return isWord("inf") || isWord("infinity") ? Kind.INFINITY : Kind.NAME;
    }

    /** Cuts {@code y[1]]/2} down to {@code y[1]}. */
    private void endNameAtClosingBracket() throws IOException {
        int depth = 0;
        for (int i = 0; i < nameLength; i++) {
            depth += text.peek(i) == '[' ? 1 : text.peek(i) == ']' ? -1 : 0;
            if (depth < 0) {
                nameLength = i;
            }
        }
    }

    /** Tells {@code x[-1]} and {@code x(a,-1)} from {@code x[1]-y[2]}: a sign is part of a name if brackets enclose it. */
    private void takeSignsInBrackets() throws IOException {
        int depth = 0;
        for (int end = 0; end < Limits.TOKEN; end++) {
            int c = text.peek(end);
            if (c == TextScanner.END || !INDEX[c] || (depth == 0 && !NAME[c])) {
                return;
            }
            depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : 0) - (")]}".indexOf(c) >= 0 ? 1 : 0));
            if (depth == 0 && end >= nameLength) {
                nameLength = text.span(end, NAME);
            }
        }
    }

    /** Returns whether the current name is this lower-case word, in any case. */
    boolean isWord(String word) throws IOException {
        return nameLength == word.length() && text.lookingAt(0, word);
    }

    private boolean scanKeyword(int following) throws IOException {
        String word = name().toLowerCase(Locale.ROOT);
        Section found = twoWordKeyword(word, following);
        if (found == null) {
            found = keyword(word);
            if (found == null || (started && isVariable(found, following))) {
                return false;
            }
        }
        if (!started) {
            keywordsAreFlushLeft = !text.isIndented();
        }
        section = found;
        return true;
    }

    /** Where a word cannot open a section, or the layout shows that it does not, it is a variable of that name. */
    private boolean isVariable(Section word, int following) throws IOException {
        return word == Section.MINIMIZE
                || word == Section.MAXIMIZE
                || isSign()
                || inQuadraticPart
                || (word != Section.CONSTRAINTS && "+-<>=".indexOf(text.peek(following)) >= 0)
                || (keywordsAreFlushLeft && text.isIndented() && text.find(nameLength, draft.columns) != null);
    }

    private @Nullable Section twoWordKeyword(String first, int following) throws IOException {
        return switch (first) {
            case "subject" -> ifFollowedBy("to", following, Section.CONSTRAINTS);
            case "such" -> ifFollowedBy("that", following, Section.CONSTRAINTS);
            case "lazy" -> {
                Section lazy = ifFollowedBy("constraints", following, Section.CONSTRAINTS);
                if (lazy != null) {
                    takeLazyLevel();
                }
                yield lazy;
            }
            case "user" -> ifFollowedBy("cuts", following, Section.USER_CUTS);
            case "general" -> ifFollowedBy("constraints", following, Section.GENERAL_CONSTRAINTS);
            case "semi" -> ifFollowedBy("-continuous", following, Section.SEMI_CONTINUOUS);
            default -> null;
        };
    }

    /** Gurobi ends the heading with a number that says how eagerly the rows are added. */
    private void takeLazyLevel() throws IOException {
        int level = text.pastBlanks(length);
        level += text.peek(level) == '-' ? 1 : 0;
        if (RawText.isDigit(text.peek(level)) && text.peek(text.pastBlanks(level + 1)) == '\n') {
            length = level + 1;
        }
    }

    private @Nullable Section ifFollowedBy(String word, int following, Section opened) throws IOException {
        int end = following + word.length();
        if (!text.lookingAt(following, word) || (text.peek(end) != TextScanner.END && NAME[text.peek(end)])) {
            return null;
        }
        length = text.peek(end) == ':' ? end + 1 : end;
        return opened;
    }

    FormatException unbracketed() throws IOException {
        return text.error(
                text.describeNext() + " makes a quadratic term; put such terms in brackets, like '[ 2 x * y ]'");
    }

    /** Refuses the current token. */
    FormatException expected(String wanted) throws IOException {
        if (kind == Kind.POWER && !inQuadraticPart) {
            return unbracketed();
        }
        if (kind == Kind.OTHER && text.peek(0) == ';') {
            return text.error(text.describeNext() + " has a semicolon, which CPLEX LP does not use; remove it, or"
                    + " start the file with 'max:' or 'min:' if it is in lp_solve's dialect");
        }
        if (kind == Kind.OTHER) {
            return text.error(text.describeNext() + " starts with a character that LP has no use for; remove it");
        }
        String hint = "";
        if (kind == Kind.END_OF_FILE) {
            hint = ", without End: it may be truncated";
        } else if (columnBefore != null && !text.isFirstOnLine() && (kind == Kind.NAME || kind == Kind.NUMBER)) {
            hint = "; if that continues the name " + columnBefore + ", rename the variable, as a name holds no blanks";
        } else if (kind == Kind.NUMBER && !text.isFirstOnLine()) {
            hint = "; " + DIGIT_HINT;
        }
        return text.error("expected " + wanted + ", but found " + text.describeNext() + hint);
    }
}
