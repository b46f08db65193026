package org.pbcut.cli.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.frontend.Inputs;

/** Reads a small text file such as a list, however an editor or a shell saved it. */
public final class TextLines {
    /** White space at either end, with no-break spaces, and the end-of-file mark of DOS. */
    private static final Pattern MARGINS = Pattern.compile("^[\\h\\s\\u200B]+|[\\h\\s\\u200B\\x1A]+$");

    private TextLines() {}

    /** The lines, stripped, less any byte-order mark. */
    public static List<String> read(Path file) {
        String text;
        try {
            text = Inputs.readText(file);
        } catch (IOException failure) {
            throw FileErrors.reading(file.toString(), failure);
        }
        if (text.indexOf('\0') >= 0) {
            throw new UserError(file + " is not a text file; if it is compressed, unpack it");
        }
        return text.replace("\uFEFF", "")
                .lines()
                .map(line -> MARGINS.matcher(line).replaceAll(""))
                .toList();
    }
}
