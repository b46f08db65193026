package org.pbcut.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pbcut.model.Model;

/**
 * Reads models in MPS format, plain or compressed.
 *
 * <p>Bad content is a {@link ModelFormatException}. If the thread is interrupted, reading ends promptly with an {@link
 * java.io.InterruptedIOException} and the interrupt status stays set.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a model and drops the warnings. */
    public static Model read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /** Reads a model. Each form that solvers disagree about gives one warning, which says how it was read. */
    public static Model read(Path file, Consumer<String> warnings) throws IOException {
        try (Source source = Source.of(file)) {
            return read(source, warnings);
        }
    }

    /** Reads a model to the end of a stream, which is left open. The name serves as a file's name would. */
    public static Model read(InputStream stream, String sourceName, Consumer<String> warnings) throws IOException {
        try (Source source = Source.of(stream, sourceName)) {
            return read(source, warnings);
        }
    }

    private static Model read(Source source, Consumer<String> warnings) throws IOException {
        Draft draft = MpsReader.read(source);
        Model model = ModelAssembler.assemble(draft);
        draft.messages.sendWarnings(warnings);
        return model;
    }
}
