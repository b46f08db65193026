package org.pbcut.io.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Looks ahead in text and counts its lines, for the formats in which one line may hold a million terms. */
public final class TextScanner {
    public static final int END = -1;
    /** How many bytes of a line a message shows. */
    public static final int SHOWN = 40;

    public final Messages messages;
    public final Decimals decimals;

    private final TextInput in;
    private long line = 1;
    private long lineStart;
    private long lastContentEnd;
    private long lastContentLine;

    public TextScanner(TextInput in) {
        this.in = in;
        messages = in.messages;
        decimals = new Decimals(messages);
        lineStart = in.offset();
    }

    /** Returns the byte this far ahead, or {@link #END}. */
    public int peek(int ahead) throws IOException {
        while (in.position + ahead >= in.limit) {
            if (!in.fill()) {
                return END;
            }
        }
        return in.buffer[in.position + ahead] & 0xff;
    }

    /** Consumes bytes of content, which have been peeked at and hold no line end. */
    public void take(int length) throws FormatException {
        in.position += length;
        lastContentEnd = in.offset();
        lastContentLine = line;
        if (lastContentEnd - lineStart > Limits.LINE) {
            throw error("the line is longer than the limit of " + Limits.LINE / Limits.MEBIBYTE
                    + " MiB; break it between two terms");
        }
    }

    /** Like {@link #take}, and returns the bytes as raw text. */
    public String takeRaw(int length) throws FormatException {
        String raw = raw(0, length);
        take(length);
        return raw;
    }

    /** Skips blanks and line ends, and returns the byte after them. */
    public int skipSpace() throws IOException {
        int c = peek(0);
        while (c == '\n' || RawText.isBlank(c)) {
            c = skipFiller();
        }
        return c;
    }

    /** Skips to the end of the line. */
    public void skipComment() throws IOException {
        int c = peek(0);
        while (c != '\n' && c != END) {
            c = skipFiller();
        }
    }

    /** Skips blanks, line ends and both kinds of C comment, and returns the byte after them. */
    public int skipSpaceAndCComments() throws IOException {
        int c = skipSpace();
        while (c == '/' && startsCComment(0)) {
            if (peek(1) == '/') {
                skipComment();
            } else {
                skipBlockComment();
            }
            c = skipSpace();
        }
        return c;
    }

    public boolean startsCComment(int ahead) throws IOException {
        return peek(ahead) == '/' && (peek(ahead + 1) == '*' || peek(ahead + 1) == '/');
    }

    private void skipBlockComment() throws IOException {
        long opened = line;
        skipFiller();
        for (int c = skipFiller(); c != '*' || peek(1) != '/'; c = skipFiller()) {
            if (c == END) {
                throw messages.error(
                        opened, "the comment that '/*' opens is never closed, so the file may be truncated");
            }
        }
        skipFiller();
        skipFiller();
    }

    /** Refuses a dash or a mathematical sign from outside ASCII, such as word processors put for - and {@code <=}. */
    public void refuseLookAlike() throws IOException {
        if (peek(0) <= Byte.MAX_VALUE) {
            return;
        }
        int c = new String(previewLine(4).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8).codePointAt(0);
        if (Character.getType(c) == Character.DASH_PUNCTUATION || Character.getType(c) == Character.MATH_SYMBOL) {
            throw error(describeNext() + " starts with " + Printable.number(c)
                    + ", a sign from outside ASCII; retype it with +, -, <, > or =");
        }
    }

    /** Returns the length of the longest number that lies ahead. A second point is taken along, to be refused. */
    public int numberLength(boolean withCommas) throws IOException {
        int end = 0;
        for (int c = peek(0); RawText.isDigit(c) || c == '.' || (c == ',' && withCommas); c = peek(end)) {
            if (++end > Limits.TOKEN) {
                throw error(describeNext() + Limits.TOKEN_PASSED);
            }
        }
        if (peek(end) == 'e' || peek(end) == 'E') {
            int digit = peek(end + 1) == '+' || peek(end + 1) == '-' ? end + 2 : end + 1;
            while (digit <= Limits.TOKEN && RawText.isDigit(peek(digit))) {
                end = ++digit;
            }
        }
        return end;
    }

    private int skipFiller() throws IOException {
        if (in.buffer[in.position++] == '\n') {
            line++;
            lineStart = in.offset();
        }
        if (in.offset() - lastContentEnd > Limits.FILLER) {
            throw error(Limits.FILLER_PASSED);
        }
        return peek(0);
    }

    /** Returns how far ahead the first byte lies that is outside the class, looking from {@code from} on. */
    public int span(int from, boolean[] characterClass) throws IOException {
        int end = from;
        for (int c = peek(end); c != END && characterClass[c]; c = peek(end)) {
            if (++end > Limits.TOKEN) {
                throw error(Messages.quoteRaw(raw(0, end)) + Limits.TOKEN_PASSED);
            }
        }
        return end;
    }

    /** Returns how far ahead the first byte lies that is no blank, looking from {@code from} on for a while. */
    public int pastBlanks(int from) throws IOException {
        int end = from;
        while (end - from < Limits.TOKEN && RawText.isBlank(peek(end))) {
            end++;
        }
        return end;
    }

    /** Returns the class of the ASCII letters and digits, the given marks, and all bytes beyond ASCII. */
    public static boolean[] wordClass(String marks) {
        boolean[] members = new boolean[1 << Byte.SIZE];
        for (int c = 0; c < members.length; c++) {
            members[c] = c > Byte.MAX_VALUE || RawText.isLetter(c) || RawText.isDigit(c) || marks.indexOf(c) >= 0;
        }
        return members;
    }

    /** Returns whether the text this far ahead is the given lower-case text, in any case. */
    public boolean lookingAt(int ahead, String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            int c = peek(ahead + i);
            if ((RawText.isLetter(c) ? Character.toLowerCase(c) : c) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String raw(int from, int to) {
        return RawText.of(in.buffer, in.position + from, in.position + to);
    }

    /** Returns the rest of the line, or its first bytes, without consuming it. */
    public String previewLine(int longest) throws IOException {
        int end = 0;
        while (end < longest && peek(end) != '\n' && peek(end) != END) {
            end++;
        }
        return raw(0, end);
    }

    /** Returns what lies ahead, for a message. */
    public String describeNext() throws IOException {
        return peek(0) == END
                ? "the end of the file"
                : Messages.quoteRaw(previewLine(SHOWN).replace('\t', ' '));
    }

    /** Consumes a number of this length. */
    public BigDecimal takeNumber(int length) throws FormatException {
        BigDecimal number = decimals.require(in.buffer, in.position, in.position + length, line);
        take(length);
        return number;
    }

    /** Returns the entry whose name of this length lies ahead, if the table has it. */
    public <T extends NameTable.Entry> @Nullable T find(int length, NameTable<T> table) {
        return table.find(in.buffer, in.position, in.position + length);
    }

    public boolean isFirstOnLine() {
        return lastContentLine < line;
    }

    public boolean isIndented() {
        return in.offset() > lineStart;
    }

    public long line() {
        return line;
    }

    /** Returns an error at this line or, at the end of the file, at the last line with content. */
    public FormatException error(String problem) {
        return messages.error(in.position == in.limit && lastContentLine > 0 ? lastContentLine : line, problem);
    }

    /** Refuses what lies ahead. At the end of the file, truncation is suggested in place of the hint. */
    public FormatException expected(String wanted, String hint) throws IOException {
        refuseLookAlike();
        String ending = peek(0) == END ? ": it may be truncated" : hint;
        return error("expected " + wanted + ", but found " + describeNext() + ending);
    }

    public FormatException expected(String wanted) throws IOException {
        return expected(wanted, "");
    }
}
