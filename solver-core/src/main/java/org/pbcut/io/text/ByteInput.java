package org.pbcut.io.text;

import java.io.IOException;

/** A file's bytes, unpacked but otherwise as they were saved. */
public final class ByteInput {
    public static final int END = -1;

    private static final int BYTES_PER_SIZE_CHECK = 1 << 16;

    public final Messages messages;

    private final CountingInput saved;
    private final CountingInput unpacked;
    private long offset;

    ByteInput(CountingInput saved, Messages messages) throws IOException {
        this.saved = saved;
        this.messages = messages;
        unpacked = Unpacker.unpack(saved, messages);
    }

    /** Returns the next byte, or {@link #END}. */
    public int read() throws IOException {
        if (++offset % BYTES_PER_SIZE_CHECK == 0) {
            checkSize();
        }
        return unpacked.read();
    }

    /** Returns all the bytes. The caller checks their size, unless the file has been read within the limits before. */
    public CountingInput stream() {
        return unpacked;
    }

    /** Returns the position of the last byte read, counted from 1. */
    public long offset() {
        return offset;
    }

    void checkSize() throws FormatException {
        long size = unpacked.count();
        if (size > Limits.UNPACKED) {
            throw messages.error(
                    Messages.NO_LINE, "the unpacked size passes the limit of " + (Limits.UNPACKED >> 30) + " GiB");
        }
        if (size > Limits.UNPACKED_AT_ANY_RATIO && size / Limits.RATIO > saved.count()) {
            throw messages.error(
                    Messages.NO_LINE,
                    "the unpacked size passes the limit of " + Limits.RATIO
                            + " times the compressed size; if the file is sound, unpack it first");
        }
    }
}
