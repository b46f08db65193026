package org.pbcut.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.io.atomic.AtomicFiles;

/** Finds an unwritable output path before any time is spent on what should go there. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Throws a {@link UserError} unless {@link AtomicFiles} can write the file. Leaves an existing file as it is. */
    public static void requireWritable(Path file) {
        try {
            check(file, file.toAbsolutePath());
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    /** Like {@link #requireWritable}, for the file of an option, which must be none of the command's other files. */
    public static void requireOwn(String option, Path file, List<Path> others) {
        requireWritable(file);
        for (Path other : others) {
            if (isSameFile(file, other)) {
                throw new UserError(option + " would overwrite " + other + "; name another file");
            }
        }
    }

    private static boolean isSameFile(Path file, Path other) {
        try {
            return Files.isSameFile(
                    file.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException missing) {
            return false;
        }
    }

    private static void check(Path given, Path path) throws IOException {
        if (path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd")) {
            require(Files.exists(path), given, "that descriptor is not open");
            return;
        }
        BasicFileAttributes existing;
        try {
            // This fails on a loop of links, so the recursion below ends.
            existing = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            existing = null;
        }
        if (Files.isSymbolicLink(path)) {
            check(given, path.resolveSibling(Files.readSymbolicLink(path)));
            return;
        }
        if (existing != null) {
            require(!existing.isDirectory(), given, "it is a folder; name a file in it");
            require(Files.isWritable(path), given, "permission denied");
        }
        if (existing == null || existing.isRegularFile()) {
            Path folder = path.resolveSibling("");
            require(Files.isDirectory(folder), given, "the folder " + folder + " does not exist; create it first");
            // Permission bits miss read-only and virtual file systems; only trying tells.
            Path probe = folder.resolve(".pbcut-" + Long.toHexString(System.nanoTime()) + ".tmp");
            Files.delete(Files.createFile(probe));
        }
    }

    private static void require(boolean condition, Path file, String problem) {
        if (!condition) {
            throw new UserError("cannot write " + file + ": " + problem);
        }
    }
}
