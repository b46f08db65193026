package org.pbcut.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The text of a proof, and the numbers that the checker gives to its rows. Only whole steps reach the stream, so one
 * that the heap's end cuts short leaves no trace.
 */
final class ProofText {
    private static final int BLOCK = 1 << 16;
    private static final int LONG_DIGITS = 19;

    private final OutputStream out;
    private byte[] buffer = new byte[2 * BLOCK];
    private int size;
    private int wholeSize;
    private long lastId;
    private long wholeLastId;
    private long flushed;

    ProofText(OutputStream out, long inputRows) {
        this.out = out;
        lastId = inputRows;
        wholeLastId = inputRows;
    }

    /** Starts a step. */
    ProofText begin() {
        size = wholeSize;
        lastId = wholeLastId;
        return this;
    }

    /** Ends a step, and returns the number of its last row. */
    long commit() {
        if (size >= BLOCK) {
            flush(size);
        }
        wholeSize = size;
        wholeLastId = lastId;
        return lastId;
    }

    /** Ends a line that adds a row, and returns the row's number. */
    long endRow() {
        endLine();
        return ++lastId;
    }

    void endLine() {
        reserve(2);
        buffer[size++] = ';';
        buffer[size++] = '\n';
    }

    /** Opens a proof by contradiction of the row just stated, and returns the number of the row's negation. */
    long openSubproof() {
        return word(": subproof").openGoal();
    }

    /** Ends the line that names a goal, and returns the number of the goal's negation. */
    long openGoal() {
        breakLine();
        return ++lastId;
    }

    long lastId() {
        return lastId;
    }

    /** Writes ASCII text and a space. */
    ProofText word(String word) {
        reserve(word.length() + 1);
        for (int index = 0; index < word.length(); index++) {
            buffer[size++] = (byte) word.charAt(index);
        }
        buffer[size++] = ' ';
        return this;
    }

    ProofText sign(char sign) {
        reserve(2);
        buffer[size++] = (byte) sign;
        buffer[size++] = ' ';
        return this;
    }

    /** Ends a line that is no statement. */
    void breakLine() {
        buffer[size - 1] = '\n';
    }

    void literal(boolean negated, byte[] name) {
        reserve(name.length + 2);
        byte[] target = buffer;
        int end = size;
        target[end] = '~';
        end += negated ? 1 : 0;
        for (byte letter : name) {
            target[end++] = letter;
        }
        target[end] = ' ';
        size = end + 1;
    }

    ProofText number(long value) {
        if (value < 0) {
            return word(Long.toString(value));
        }
        reserve(LONG_DIGITS + 1);
        int digits = 1;
        for (long power = 10; digits < LONG_DIGITS && value >= power; power *= 10) {
            digits++;
        }
        byte[] target = buffer;
        int place = size + digits;
        target[place] = ' ';
        for (long rest = value; place > size; ) {
            long quotient = Math.multiplyHigh(rest, 0x6666666666666667L) >> 2; // the launcher's compiler divides slowly
            target[--place] = (byte) ('0' + (rest - 10 * quotient));
            rest = quotient;
        }
        size += digits + 1;
        return this;
    }

    ProofText number(BigInteger value) {
        return value.bitLength() < Long.SIZE ? number(value.longValue()) : word(value.toString());
    }

    private void reserve(int more) {
        if (size + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + more));
        }
    }

    /** Hands all whole steps to the stream. */
    void flush() {
        flush(wholeSize);
    }

    private void flush(int length) {
        try {
            out.write(buffer, 0, length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        flushed += length;
        size = 0;
        wholeSize = 0;
    }

    long bytes() {
        return flushed + wholeSize;
    }
}
