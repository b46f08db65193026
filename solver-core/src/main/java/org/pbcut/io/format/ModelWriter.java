package org.pbcut.io.format;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.io.atomic.AtomicFiles;
import org.pbcut.io.lp.LpWriter;
import org.pbcut.io.mps.MpsWriter;
import org.pbcut.io.opb.OpbWriter;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.Packer;
import org.pbcut.model.Model;

/** Writes a model in the format and the compression that its file's name asks for. */
public final class ModelWriter {
    private ModelWriter() {}

    /** Returns the notes on how the model was written. OPB has the tolerance built into its rows. */
    public static List<String> write(Path file, Model model, BigDecimal tolerance) throws IOException {
        String name = file.toString();
        Format format = Format.byName(name);
        if (format != Format.MPS && format != Format.LP && format != Format.OPB) {
            throw new FormatException(
                    name,
                    Messages.NO_LINE,
                    (format == null ? "the name gives no format" : "pbcut reads " + format + ", but does not write it")
                            + "; end it in .mps, .lp or .opb, and then perhaps .gz, .bz2 or .xz");
        }
        List<String> notes = new ArrayList<>();
        AtomicFiles.write(file, stream -> {
            try (Writer out = AtomicFiles.utf8(Packer.packing(stream, name))) {
                notes.addAll(
                        switch (format) {
                            case MPS -> new MpsWriter(model, name, out).write();
                            case LP -> new LpWriter(model, name, out).write();
                            default -> new OpbWriter(model, tolerance, name, out).write();
                        });
            }
        });
        return notes;
    }
}
