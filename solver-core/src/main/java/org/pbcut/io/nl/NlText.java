package org.pbcut.io.nl;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.TextInput;
import org.pbcut.io.text.TextScanner;

/** The text form: a record on each line, and comments from {@code #} on. */
final class NlText extends NlInput {
    private static final boolean[] FIELD = fieldClass();

    private final TextScanner text;
    private boolean betweenRecords = true;

    NlText(TextInput in) {
        super(in.messages);
        text = new TextScanner(in);
    }

    private static boolean[] fieldClass() {
        boolean[] members = new boolean[1 << Byte.SIZE];
        Arrays.fill(members, ' ' + 1, members.length, true);
        members['#'] = false;
        return members;
    }

    /** Skips blanks, and between records empty lines and comments too. Returns the byte after them. */
    private int next() throws IOException {
        if (betweenRecords) {
            betweenRecords = false;
            while (text.skipSpace() == '#') {
                text.skipComment();
            }
        }
        while (RawText.isBlank(text.peek(0))) {
            text.take(1);
        }
        return text.peek(0);
    }

    private int fieldLength() throws IOException {
        int c = next();
        int length = text.span(0, FIELD);
        if (length == 0) {
            String found = c == '\n' ? "the end of the line" : text.describeNext();
            throw error(c == TextScanner.END ? TRUNCATED : "expected another field, but found " + found);
        }
        if (text.peek(length) == TextScanner.END) {
            messages.warnOnce(line(), text.raw(0, length), "has no line end after it: the file may be truncated");
        }
        return length;
    }

    @Override
    String headerLine() throws IOException {
        StringBuilder fields = new StringBuilder(name());
        while (next() > ' ' && text.peek(0) != '#' && fields.length() < Limits.TOKEN) {
            fields.append(' ').append(name());
        }
        endRecord();
        return fields.toString();
    }

    @Override
    int letter() throws IOException {
        int c = next();
        if (c != TextScanner.END) {
            text.take(1);
        }
        return c;
    }

    @Override
    BigDecimal integer(int bytes) throws IOException {
        return number();
    }

    @Override
    int count() throws IOException {
        int length = fieldLength();
        long count = 0;
        for (int i = 0; i < length; i++) {
            count = 10 * count + text.peek(i) - '0';
            if (!RawText.isDigit(text.peek(i)) || count > Integer.MAX_VALUE) {
                throw error("expected a count or an index, but found " + text.describeNext());
            }
        }
        text.take(length);
        return (int) count;
    }

    @Override
    BigDecimal limit() throws IOException {
        int length = fieldLength();
        boolean negative = text.peek(0) == '-';
        int start = negative || text.peek(0) == '+' ? 1 : 0;
        String word = length - start == "inf".length() ? "inf" : "infinity";
        if (length - start == word.length() && text.lookingAt(start, word)) {
            text.take(length);
            return negative ? Decimals.INFINITY.negate() : Decimals.INFINITY;
        }
        text.refuseLookAlike();
        return text.takeNumber(length);
    }

    @Override
    String name() throws IOException {
        return text.takeRaw(fieldLength());
    }

    @Override
    void endRecord() throws IOException {
        int c = next();
        if (c != '#' && c != '\n' && c != TextScanner.END) {
            throw error("expected the end of the line, but found " + text.describeNext());
        }
        betweenRecords = true;
    }

    @Override
    long line() {
        return text.line();
    }

    @Override
    FormatException error(String problem) {
        return text.error(problem);
    }
}
