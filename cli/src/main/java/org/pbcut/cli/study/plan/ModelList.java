package org.pbcut.cli.study.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.FileErrors;
import org.pbcut.cli.UserError;

/** Expands lists, folders and files into the model files that they name. */
public final class ModelList {
    private static final String LIST_ENDING = ".test";
    private static final Pattern MODEL_ENDING = Pattern.compile("(?i)(?<=.)\\.(?:mps|opb|lp)(?:\\.(?:gz|bz2|xz))?$");

    /** By stem and digest, so that copies of one model count once. */
    private final Map<List<String>, ListedModel> models = new LinkedHashMap<>();

    private ModelList() {}

    public static List<ListedModel> expand(List<Path> sources) {
        ModelList list = new ModelList();
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                list.addFolder(source);
            } else if (!Files.isRegularFile(source)) {
                throw new UserError(source + ": no such file or folder");
            } else if (source.toString().endsWith(LIST_ENDING)) {
                list.addList(source);
            } else {
                list.add(source, null);
            }
        }
        return List.copyOf(list.models.values());
    }

    /** The lines of a list or {@code .solu} file, stripped, less any byte-order mark. */
    public static List<String> lines(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException failure) {
            throw FileErrors.reading(file.toString(), failure);
        }
    }

    private void addFolder(Path folder) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(Files::isRegularFile)
                    .filter(file ->
                            MODEL_ENDING.matcher(file.getFileName().toString()).find())
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw FileErrors.reading(folder.toString(), failure);
        }
        if (files.isEmpty()) {
            throw new UserError(folder + " holds no model files; its subfolders are not searched");
        }
        for (Path file : files) {
            add(file, null);
        }
    }

    private void addList(Path list) {
        List<Path> files = new ArrayList<>();
        for (String line : lines(list)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                try {
                    files.add(list.resolveSibling(line));
                } catch (InvalidPathException bad) {
                    throw new UserError(list + ": '" + Names.printable(line) + "' is not a path", bad);
                }
            }
        }
        if (files.isEmpty()) {
            throw new UserError(list + " lists no models");
        }
        List<Path> missing =
                files.stream().filter(file -> !Files.isRegularFile(file)).toList();
        if (!missing.isEmpty()) {
            throw new UserError(list + " names " + Names.count(missing.size(), "missing file") + ", first "
                    + Names.printable(missing.get(0).toString())
                    + "; paths are relative to the list, and scripts/fetch-miplib downloads MIPLIB's models");
        }
        String name = list.getFileName().toString();
        Path solu = list.resolveSibling(name.substring(0, name.length() - LIST_ENDING.length()) + ".solu");
        for (Path file : files) {
            add(file, Files.isRegularFile(solu) ? solu : null);
        }
    }

    private void add(Path file, @Nullable Path solu) {
        String stem = Names.printable(
                MODEL_ENDING.matcher(file.getFileName().toString()).replaceFirst(""));
        Path path = absolute(file);
        if (path.toString().contains("\uFFFD")) {
            // Java puts this character for bytes that it cannot decode, and could not pass the path on to a run.
            throw new UserError(Names.printable(path.toString())
                    + ": the path is not valid in this locale's encoding; try LC_ALL=C.UTF-8, or rename the file");
        }
        ListedModel model = new ListedModel(path, stem, Sha256.of(file), solu);
        models.merge(
                List.of(stem, model.sha256()),
                model,
                (first, copy) -> first.solu() == null && solu != null ? copy : first);
    }

    /** Resolves the folder but not the file, whose name gives its format even if it is a link. */
    private static Path absolute(Path file) {
        try {
            return file.resolveSibling(".").toRealPath().resolve(file.getFileName());
        } catch (IOException failure) {
            throw FileErrors.reading(file.toString(), failure);
        }
    }
}
