package org.pbcut.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;

/**
 * A sliding window on a file's text, however it was saved: unpacked, as UTF-8 or Latin-1 bytes, without a byte-order
 * mark, and with every line end turned into one line feed. The scanners read {@link #buffer} directly.
 */
public final class TextInput {
    private static final int WINDOW = 1 << 16;
    private static final int PREVIEW = 200;
    private static final String RAW_BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    public final Messages messages;
    public byte[] buffer = new byte[WINDOW];
    /** The first byte that is still needed. */
    public int position;
    /** The end of the bytes in the buffer. */
    public int limit;

    private final ByteInput content;
    private final UnicodeBlanks blanks;
    private final InputStream text;
    private long discarded;
    private boolean afterReturn;

    TextInput(ByteInput content, boolean keepsBlanks) throws IOException {
        this.content = content;
        messages = content.messages;
        InputStream narrowed = Encodings.narrowed(content.stream(), messages);
        blanks = new UnicodeBlanks(narrowed, messages);
        text = keepsBlanks ? narrowed : new CountingInput(blanks);
        boolean more = true;
        while (limit < PREVIEW && more) {
            more = fill();
        }
        String preview = RawText.of(buffer, 0, Math.min(limit, PREVIEW));
        while (preview.startsWith(RAW_BYTE_ORDER_MARK, position)) {
            position += RAW_BYTE_ORDER_MARK.length();
        }
        refuseStandIns(preview.substring(position).strip().toLowerCase(Locale.ROOT));
    }

    /** Names what people get in place of the file that they meant to download or save. */
    private void refuseStandIns(String start) throws FormatException {
        if (start.startsWith("<") && !start.contains("<cplexsolution")) {
            throw messages.error(1, "this is an HTML or XML page; download the raw file, not the page that shows it");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw messages.error(1, "this is a Git LFS pointer, not the file that it stands for; run 'git lfs pull'");
        }
        if (start.startsWith("{\\rtf") || start.startsWith("%pdf")) {
            throw messages.error(1, "this is a formatted document; save it as plain text");
        }
        if (start.indexOf(0) >= 0) {
            throw messages.error(1, "this is binary data, not text; check that it is the right file");
        }
        if (start.isEmpty() && limit < PREVIEW) {
            throw messages.error(Messages.NO_LINE, "the file is empty; check the step that wrote it");
        }
    }

    boolean changedBlanks() {
        return blanks.changedAny();
    }

    /** Returns how many bytes of text lie before {@link #position}. */
    public long offset() {
        return discarded + position;
    }

    /** Moves the bytes from {@link #position} on to the front and reads more. Returns false at the end. */
    public boolean fill() throws IOException {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            discarded += position;
            limit -= position;
            position = 0;
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        int before = limit;
        while (limit == before) {
            int read = text.read(buffer, limit, buffer.length - limit);
            if (read < 0) {
                return false;
            }
            acceptWithLineFeeds(limit + read);
        }
        content.checkSize();
        return true;
    }

    private void acceptWithLineFeeds(int end) {
        byte[] bytes = buffer;
        int kept = limit;
        while (!afterReturn && kept < end && bytes[kept] != '\r') {
            kept++;
        }
        for (int i = kept; i < end; i++) {
            byte b = bytes[i];
            if (b != '\n' || !afterReturn) {
                bytes[kept++] = b == '\r' ? (byte) '\n' : b;
            }
            afterReturn = b == '\r';
        }
        limit = kept;
    }
}
