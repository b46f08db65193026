package org.pbcut.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.output.OutputFiles;

/** The file of {@code --trace-file}. Each line is written at once, since the solve under study may well end in a fault. */
final class TraceFile {
    private final Path file;

    /** Empties the file. Throws a {@link UserError} if it cannot be written, or is one of the command's other files. */
    TraceFile(Path file, List<Path> others) {
        this.file = file;
        OutputFiles.requireOwn("--trace-file", file, others);
        write("", StandardOpenOption.TRUNCATE_EXISTING);
    }

    void append(String line) {
        write(line + "\n", StandardOpenOption.APPEND);
    }

    private void write(String text, OpenOption mode) {
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE, mode);
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }
}
