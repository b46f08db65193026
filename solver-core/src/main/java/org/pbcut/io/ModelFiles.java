package org.pbcut.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pbcut.io.atomic.AtomicFiles;
import org.pbcut.model.Model;

/**
 * Reads and writes models in MPS, CPLEX LP and OPB format, plain or compressed. The format is told by the file's name
 * and, when reading, by its content if the name does not say. Files in bzip2 and xz need the optional libraries
 * commons-compress and xz.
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
        Format named = Format.byName(source.name());
        Draft draft;
        try {
            draft = (named != null ? named : Format.byContent(source.start())).read(source);
        } catch (ModelFormatException e) {
            throw named == null ? e : withHintIfMisnamed(e, named, source);
        }
        Model model = ModelAssembler.assemble(draft);
        draft.messages.sendWarnings(warnings);
        return model;
    }

    private static ModelFormatException withHintIfMisnamed(ModelFormatException failure, Format named, Source source)
            throws IOException {
        Format actual;
        try {
            actual = Format.byContent(source.start());
        } catch (ModelFormatException unknown) {
            return failure;
        }
        // Any stray number at the start looks like OPB, and so does lp_solve's dialect.
        if (actual == named || (actual == Format.OPB && named == Format.LP)) {
            return failure;
        }
        return new ModelFormatException(
                source.name(),
                failure.line(),
                failure.problem() + " (the name says " + named + ", but the content starts like " + actual
                        + ": rename the file if it is)");
    }

    /** Writes a model and drops the notes. */
    public static void write(Path file, Model model) throws IOException {
        write(file, model, note -> {});
    }

    /**
     * Writes a model atomically, with the same solutions and objective values. The notes say
     * which names were mapped and what was rewritten to fit the format.
     *
     * @param file ends in {@code .mps}, {@code .lp} or {@code .opb}, and then perhaps {@code .gz}, {@code .bz2} or
     *     {@code .xz}
     * @throws ModelFormatException if the name gives no format, or the format would lose part of the model
     */
    public static void write(Path file, Model model, Consumer<String> notes) throws IOException {
        String name = file.toString();
        Format format = Format.byName(name);
        if (format == null) {
            throw new ModelFormatException(
                    name,
                    Messages.NO_LINE,
                    "the name gives no format; end it in .mps, .lp or .opb, and then perhaps .gz, .bz2 or .xz");
        }
        Export export = new Export(model, format, name);
        AtomicFiles.write(file, stream -> {
            try (Writer out = AtomicFiles.utf8(Packer.packing(stream, name))) {
                switch (format) {
                    case MPS -> new MpsWriter(export, out).write();
                    case LP -> new LpWriter(export, out).write();
                    case OPB -> new OpbWriter(export, out).write();
                }
            }
        });
        export.notes.forEach(notes);
    }
}
