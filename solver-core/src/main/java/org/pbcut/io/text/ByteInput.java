package org.pbcut.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A file's bytes, unpacked but otherwise as they were saved, for a format that is not text. */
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

    /** Returns one of the first few bytes, or {@link #END}. Only for use before the first read. */
    public int peek(int index) throws IOException {
        return unpacked.peek(index);
    }

    /** Returns the next byte, or {@link #END}. */
    public int read() throws IOException {
        if (++offset % BYTES_PER_SIZE_CHECK == 0) {
            TextInput.checkSize(saved, unpacked, messages);
        }
        return unpacked.read();
    }

    /** Returns all the bytes, for a file that has been read within the limits before. */
    public InputStream stream() {
        return unpacked;
    }

    /** Returns the position of the last byte read, counted from 1. */
    public long offset() {
        return offset;
    }
}
