package org.pbcut.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The buffer behind each step from a file to its text. It counts the bytes, stops at an interrupt, and can look ahead.
 * Closing it does nothing.
 */
public final class CountingInput extends InputStream {
    private static final int BUFFER_SIZE = 1 << 16;

    private final Step step;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private int position;
    private int limit;
    private long count;
    private boolean ended;
    private @Nullable IOException failure;

    /** Reads, unpacks or converts bytes. */
    interface Step {
        /** Is always given room for most of a buffer. Returns the number of bytes, which may be 0, or -1 at the end. */
        int read(byte[] target, int offset, int length) throws IOException;
    }

    CountingInput(Step step) {
        this.step = step;
    }

    /** Leaves the thread's interrupt status set, so that its owner sees it too. */
    public static void stopIfInterrupted() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while reading");
        }
    }

    public long count() {
        return count;
    }

    /** Throws what the step threw, if anything: a decompressor may have hidden it. */
    void rethrowFailure() throws IOException {
        stopIfInterrupted();
        if (failure != null) {
            throw failure;
        }
    }

    /** Returns one of the first few bytes, or -1 past the end. Only for use before the first read. */
    public int peek(int index) throws IOException {
        while (limit <= index && !ended) {
            fetch();
        }
        return index < limit ? buffer[index] & 0xff : -1;
    }

    public boolean startsWith(int... bytes) throws IOException {
        for (int i = 0; i < bytes.length; i++) {
            if (peek(i) != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? buffer[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int copied = Math.min(length, limit - position);
        System.arraycopy(buffer, position, target, offset, copied);
        position += copied;
        return copied;
    }

    /** Never 0 before the end: gzip asks this to decide whether another member follows, also on a slow pipe. */
    @Override
    public int available() {
        return ended && position == limit ? 0 : 1;
    }

    private boolean hasMore() throws IOException {
        while (position == limit && !ended) {
            position = 0;
            limit = 0;
            fetch();
        }
        return position < limit;
    }

    private void fetch() throws IOException {
        stopIfInterrupted();
        try {
            int read = step.read(buffer, limit, buffer.length - limit);
            ended = read < 0;
            limit += Math.max(0, read);
            count += Math.max(0, read);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }
}
