package org.pbcut.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Turns the blanks that come with pasted text, such as the no-break space, into plain ones, and drops the characters
 * that have no width. It knows them in UTF-8 and in Latin-1.
 */
final class UnicodeBlanks implements CountingInput.Step {
    private static final int LONGEST_SEQUENCE = 4;
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private final InputStream in;
    private final Messages messages;
    /** The start of a character that the last chunk's end has cut. */
    private byte[] pending = {};

    private boolean changed;

    UnicodeBlanks(InputStream in, Messages messages) {
        this.in = in;
        this.messages = messages;
    }

    boolean changedAny() {
        return changed;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        System.arraycopy(pending, 0, target, offset, pending.length);
        int read = in.read(target, offset + pending.length, length - pending.length);
        if (read < 0 && pending.length == 0) {
            return -1;
        }
        return filter(target, offset, offset + pending.length + Math.max(0, read), read < 0) - offset;
    }

    /** Works in place, and returns the end of the bytes that are ready. */
    private int filter(byte[] bytes, int from, int limit, boolean ended) {
        int next = from;
        while (next < limit && bytes[next] >= 0) {
            next++;
        }
        int kept = next;
        while (next < limit && (bytes[next] >= 0 || ended || next + LONGEST_SEQUENCE <= limit)) {
            int length = sequenceLength(bytes, next, limit);
            int c = length == 1
                    ? bytes[next] & 0xff
                    : new String(bytes, next, length, StandardCharsets.UTF_8).codePointAt(0);
            if (c > ' ' && (Character.isSpaceChar(c) || hasNoWidth(c))) {
                report(c);
                if (!hasNoWidth(c)) {
                    bytes[kept++] = ' ';
                }
            } else {
                System.arraycopy(bytes, next, bytes, kept, length);
                kept += length;
            }
            next += length;
        }
        pending = Arrays.copyOfRange(bytes, next, limit);
        return kept;
    }

    /** Returns the length of the UTF-8 character that starts here, or 1 if none does. */
    private static int sequenceLength(byte[] bytes, int start, int limit) {
        int length = Integer.numberOfLeadingZeros(~bytes[start] & 0xff) - (Integer.SIZE - Byte.SIZE);
        if (length < 2 || length > LONGEST_SEQUENCE || start + length > limit) {
            return 1;
        }
        for (int i = start + 1; i < start + length; i++) {
            if ((bytes[i] & 0xc0) != 0x80) {
                return 1;
            }
        }
        return length;
    }

    /** The zero-width space, the marks of direction, the word joiner and the byte-order mark. */
    private static boolean hasNoWidth(int c) {
        return c == 0x200b || c == 0x200e || c == 0x200f || c == 0x2060 || c == BYTE_ORDER_MARK;
    }

    private void report(int c) {
        if (!changed && c != BYTE_ORDER_MARK) {
            changed = true;
            messages.warnOnce(
                    Messages.NO_LINE,
                    Printable.number(c),
                    "is a blank from outside ASCII: such blanks are read as plain ones, or dropped if they have no width");
        }
    }
}
