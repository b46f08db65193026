package org.pbcut.io.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** A file or stream that can be read again from its start: a file always, a stream up to {@link Limits#REPLAY}. */
public final class Source implements Closeable {
    private final String name;
    private final @Nullable Path file;
    private InputStream stream;
    private @Nullable CountingInput attempt;

    private @Nullable TextInput text;
    private boolean keepsBlanks;

    /** One way to read a source, from {@link #start} on. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    private Source(String name, @Nullable Path file, InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    public static Source of(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new FileSystemException(path.toString(), null, "it is a folder, not a file");
        }
        return attributes.isRegularFile()
                ? new Source(path.toString(), path, Files.newInputStream(path))
                : replayable(InterruptibleInput.opening(path), path.toString());
    }

    /** The caller keeps the duty to close the stream. */
    public static Source of(InputStream stream, String name) {
        return replayable(InterruptibleInput.borrowing(stream), name);
    }

    private static Source replayable(InputStream stream, String name) {
        InputStream buffered = new BufferedInputStream(stream);
        buffered.mark(Limits.REPLAY);
        return new Source(name, null, buffered);
    }

    public String name() {
        return name;
    }

    /** Returns the path, unless this is a stream. */
    public @Nullable Path file() {
        return file;
    }

    public boolean canRestart() {
        return file != null || attempt == null || attempt.count() < Limits.REPLAY;
    }

    /** Reads with Unicode blanks as plain ones and, if that fails, with them as parts of names. */
    public <T> T read(Reading<T> reading) throws IOException {
        try {
            return reading.run();
        } catch (FormatException failure) {
            if (text == null || !text.changedBlanks() || !canRestart()) {
                throw failure;
            }
            keepsBlanks = true;
            try {
                return reading.run();
            } catch (FormatException asNames) {
                throw failure;
            }
        }
    }

    /** Starts an attempt at the first byte, which ends the previous attempt. */
    public TextInput start() throws IOException {
        text = new TextInput(startBytes(), keepsBlanks);
        return text;
    }

    /** Like {@link #start}, for content that need not be text. */
    public ByteInput startBytes() throws IOException {
        if (!canRestart()) {
            throw new FormatException(
                    name, Messages.NO_LINE, "the format cannot be told from the stream's start; read it from a file");
        }
        if (attempt != null && file != null) {
            stream.close();
            stream = Files.newInputStream(file);
        } else if (attempt != null) {
            stream.reset();
        }
        attempt = new CountingInput(stream::read);
        return new ByteInput(attempt, new Messages(name));
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
