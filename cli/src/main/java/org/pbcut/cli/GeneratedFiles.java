package org.pbcut.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pbcut.cli.solving.ConflictNames;
import picocli.AutoComplete;

/** Writes the files of the archive that follow from the code. The build runs this. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** The arguments are the folder to write to, and the template of MiniZinc's solver configuration. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Files.writeString(folder.resolve("pbcut.bash"), AutoComplete.bash("pbcut", Main.commandLine(Main.COMMANDS)));
        Files.writeString(
                folder.resolve("pbcut.msc"),
                Files.readString(Path.of(arguments[1])).replace("CONFLICT_NAMES", String.join(":", ConflictNames.ALL)));
    }
}
