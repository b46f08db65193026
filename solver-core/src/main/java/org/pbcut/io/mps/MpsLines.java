package org.pbcut.io.mps;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.NameTable;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.TextInput;

/** The current line of an MPS file, split into fields that stay in the input buffer. Blank fields are left out. */
final class MpsLines {
    /** One more than any record has, so that a surplus shows. */
    private static final int MOST_FIELDS = 7;
    /** Where the six fixed fields start, counted from 0, and where the sequence numbers of punched cards do. */
    private static final int[] FIXED_STARTS = {1, 4, 14, 24, 39, 49, 72};

    private final TextInput in;
    private final Decimals decimals;
    private final boolean fixed;
    private final int[] starts = new int[MOST_FIELDS];
    private final int[] ends = new int[MOST_FIELDS];
    private byte[] text;
    private int lineStart;
    private int lineEnd;
    private int count;
    private long number;
    private long lastContent;

    MpsLines(TextInput in, boolean fixed) {
        this.in = in;
        this.fixed = fixed;
        decimals = new Decimals(in.messages);
        text = in.buffer;
    }

    /** Moves to the next line that is not blank and splits it at blanks. Returns false at the end of the file. */
    boolean next() throws IOException {
        while (nextLine()) {
            splitAtBlanks();
            if (count > 0 && !isComment()) {
                lastContent = in.offset();
            } else if (in.offset() - lastContent > Limits.FILLER) {
                throw error(Limits.FILLER_PASSED);
            }
            if (count > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean nextLine() throws IOException {
        int length = 0;
        boolean more = true;
        while (more) {
            byte[] bytes = in.buffer;
            int limit = in.limit;
            int end = in.position + length;
            while (end < limit && bytes[end] != '\n') {
                end++;
            }
            length = end - in.position;
            if (length > Limits.MPS_LINE) {
                throw in.messages.error(
                        number + 1, "the line is longer than the limit of 1 MiB for MPS; check the file's line ends");
            }
            more = end == limit && in.fill();
        }
        if (in.position == in.limit) {
            return false;
        }
        text = in.buffer;
        lineStart = in.position;
        lineEnd = lineStart + length;
        in.position = Math.min(lineEnd + 1, in.limit);
        number++;
        return true;
    }

    private void splitAtBlanks() throws FormatException {
        byte[] bytes = text;
        int end = lineEnd;
        int found = 0;
        int i = lineStart;
        while (i < end && found < MOST_FIELDS) {
            if (bytes[i] == ' ' || (bytes[i] < ' ' && RawText.isBlank(bytes[i]))) {
                i++;
                continue;
            }
            starts[found] = i;
            while (i < end && (bytes[i] > ' ' || !RawText.isBlank(bytes[i]))) {
                i++;
            }
            ends[found] = i;
            if (i - starts[found] > Limits.TOKEN && !isComment()) {
                throw error(quoted(found) + Limits.TOKEN_PASSED);
            }
            found++;
        }
        count = found;
    }

    /**
     * In the fixed layout, splits the line anew by position, counting characters or else bytes. In either layout, then
     * {@linkplain #cutComment cuts its comment}.
     */
    void splitRecord(int firstCommentField, @Nullable NameTable<?> declared) throws FormatException {
        if (fixed && !(RawText.isUtf8(rawLine()) && splitByPosition(true)) && !splitByPosition(false)) {
            throw error(quotedLine() + " does not keep to the columns of fixed MPS, which names with blanks need;"
                    + " fields start in columns 2, 5, 15, 25, 40 and 50");
        }
        cutComment(firstCommentField, declared);
    }

    private boolean splitByPosition(boolean utf8) {
        count = 0;
        boolean maybeComment = false;
        int from = Math.min(lineStart + FIXED_STARTS[0], lineEnd);
        for (int field = 1; field < FIXED_STARTS.length; field++) {
            int to = from;
            for (int width = FIXED_STARTS[field] - FIXED_STARTS[field - 1]; width > 0 && to < lineEnd; width--) {
                do {
                    to++;
                } while (utf8 && to < lineEnd && (text[to] & 0xc0) == 0x80);
            }
            if (addTrimmed(from, to)) {
                maybeComment |= field > 2 && text[starts[count - 1]] == '$';
            }
            if (to < lineEnd && text[to - 1] != ' ' && !maybeComment) {
                return false;
            }
            from = to;
        }
        return count > 0;
    }

    private boolean addTrimmed(int from, int to) {
        starts[count] = from;
        ends[count] = to;
        while (starts[count] < to && RawText.isBlank(text[starts[count]])) {
            starts[count]++;
        }
        if (starts[count] == to) {
            return false;
        }
        while (RawText.isBlank(text[ends[count] - 1])) {
            ends[count]--;
        }
        count++;
        return true;
    }

    /** Ends the line at the first field, from this one on, that opens with {@code $} and is no declared name. */
    void cutComment(int first, @Nullable NameTable<?> declared) {
        for (int field = 0; field < count; field++) {
            if (text[starts[field]] == '$'
                    && (field >= first || starts[field] - lineStart == FIXED_STARTS[2])
                    && (declared == null || find(field, declared) == null)) {
                count = field;
            }
        }
    }

    /** Returns whether this is a fixed record whose second field is blank, which continues the previous record. */
    boolean omitsName() {
        return fixed && starts[0] - lineStart >= FIXED_STARTS[2];
    }

    boolean isComment() {
        return text[lineStart] == '*';
    }

    boolean isHeader() {
        return starts[0] == lineStart;
    }

    long number() {
        return number;
    }

    int count() {
        return count;
    }

    String raw(int field) {
        return RawText.of(text, starts[field], ends[field]);
    }

    /** Returns the line from a field on. */
    String rawRest(int field) {
        return RawText.of(text, starts[field], lineEnd).trim();
    }

    String keyword(int field) {
        return raw(field).toUpperCase(Locale.ROOT);
    }

    /** Returns whether the field is the given upper-case word, in any case. */
    boolean is(int field, String word) {
        return ends[field] - starts[field] == word.length() && raw(field).equalsIgnoreCase(word);
    }

    /** A quick test that spares nearly all records the full one: a marker's line ends in no digit. */
    boolean mayBeMarker() {
        return !RawText.isDigit(text[ends[count - 1] - 1]);
    }

    boolean names(int field, NameTable.Entry entry) {
        return entry.hasName(text, starts[field], ends[field]);
    }

    <T extends NameTable.Entry> @Nullable T find(int field, NameTable<T> table) {
        return table.find(text, starts[field], ends[field]);
    }

    /** Makes one field of all from this one on, for a name that may hold blanks. */
    void joinFrom(int field) {
        if (field < count) {
            ends[field] = ends[count - 1];
            count = field + 1;
        }
    }

    /** Splits a last field {@code name:number} in two, if it is one. */
    void splitAtColon() {
        int last = count - 1;
        int colon = starts[last] + raw(last).lastIndexOf(':');
        if (colon > starts[last] && colon < ends[last] - 1 && count < MOST_FIELDS) {
            starts[count] = colon + 1;
            ends[count++] = ends[last];
            ends[last] = colon;
        }
    }

    boolean isNumber(int field) throws FormatException {
        return decimals.parse(text, starts[field], ends[field], number) != null;
    }

    BigDecimal value(int field) throws FormatException {
        return decimals.require(text, starts[field], ends[field], number);
    }

    /** Reads a number, or a word for infinity. */
    BigDecimal limit(int field) throws FormatException {
        String word = RawText.isLetter(text[ends[field] - 1]) ? keyword(field) : "";
        return switch (word) {
            case "INF", "+INF", "INFINITY", "+INFINITY" -> Decimals.INFINITY;
            case "-INF", "-INFINITY" -> Decimals.INFINITY.negate();
            default -> value(field);
        };
    }

    String quoted(int field) {
        return Messages.quoteRaw(raw(field));
    }

    String quotedLine() {
        return Messages.quoteRaw(rawLine().trim().replace('\t', ' '));
    }

    private String rawLine() {
        return RawText.of(text, lineStart, lineEnd);
    }

    FormatException error(String problem) {
        return in.messages.error(number, problem);
    }

    /** Refuses the line for its number of fields. */
    FormatException expected(String form) {
        return error(quotedLine() + " has the wrong number of fields; write " + form);
    }

    void warnOnce(int field, String reading) {
        in.messages.warnOnce(number, raw(field), reading);
    }
}
