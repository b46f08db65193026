package org.pbcut.cli.study.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.TextLines;
import org.pbcut.frontend.Wording;

/** Expands lists, folders and files into the model files that they name. */
public final class ModelList {
    private static final String LIST_ENDING = ".test";
    private static final String SOLU_ENDING = ".solu";
    private static final Pattern QUOTED = Pattern.compile("^\"(.+)\"$");
    private static final Pattern MODEL_ENDING =
            Pattern.compile("(?i)(?<=.)\\.(?:mps|opb|lp|wbo|cnf|wcnf|nl)(?:\\.(?:gz|bz2|xz))?$");

    /** By stem and digest, so that copies of one model count once. */
    private final Map<List<String>, ListedModel> models = new LinkedHashMap<>();

    private final Function<Path, Optional<ListedModel>> recall;

    private ModelList(Function<Path, Optional<ListedModel>> recall) {
        this.recall = recall;
    }

    /** A missing file is an error, unless {@code recall} knows its model from an earlier command. */
    public static List<ListedModel> expand(List<Path> sources, Function<Path, Optional<ListedModel>> recall) {
        ModelList list = new ModelList(recall);
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                list.addFolder(source);
            } else if (list.isUnknown(source)) {
                throw new UserError(source + ": no such file or folder");
            } else if (source.toString().toLowerCase(Locale.ROOT).endsWith(LIST_ENDING)) {
                list.addList(source);
            } else {
                list.add(source, null);
            }
        }
        return List.copyOf(list.models.values());
    }

    /** The file's name without its format and compression endings. */
    public static String stem(Path file) {
        return Wording.printable(
                MODEL_ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst(""));
    }

    private boolean isUnknown(Path file) {
        return !Files.isRegularFile(file) && recall.apply(file).isEmpty();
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
        for (String line : TextLines.read(list)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                try {
                    files.add(listedFile(list, line));
                } catch (InvalidPathException bad) {
                    throw new UserError(
                            list + ": '" + Wording.printable(line)
                                    + "' is not a path here; if it has letters beyond ASCII, try LC_ALL=C.UTF-8",
                            bad);
                }
            }
        }
        if (files.isEmpty()) {
            throw new UserError(list + " lists no models");
        }
        List<Path> missing = files.stream().filter(this::isUnknown).toList();
        if (!missing.isEmpty()) {
            throw new UserError(list + " names " + Names.count(missing.size(), "missing file") + ", first "
                    + Wording.printable(missing.get(0).toString())
                    + "; paths are relative to the list, and scripts/fetch-miplib downloads MIPLIB's models");
        }
        Path solu = soluBeside(list);
        for (Path file : files) {
            add(file, solu);
        }
    }

    /** A path that was copied on Windows has quotes and backslashes. */
    private static Path listedFile(Path list, String line) {
        Path literal = list.resolveSibling(QUOTED.matcher(line).replaceFirst("$1"));
        Path slashed = Path.of(literal.toString().replace('\\', '/'));
        return Files.exists(literal) || !Files.exists(slashed) ? literal : slashed;
    }

    /** The file with the list's name and the ending {@code .solu}, in lower case by preference. */
    private static @Nullable Path soluBeside(Path list) {
        String name = list.getFileName().toString();
        String stem = name.substring(0, name.length() - LIST_ENDING.length());
        Path exact = list.resolveSibling(stem + SOLU_ENDING);
        if (Files.isRegularFile(exact)) {
            return exact;
        }
        try (Stream<Path> entries = Files.list(list.resolveSibling("."))) {
            return entries.filter(file -> file.getFileName().toString().equalsIgnoreCase(stem + SOLU_ENDING))
                    .filter(Files::isRegularFile)
                    .min(Comparator.naturalOrder())
                    .map(file -> list.resolveSibling(file.getFileName()))
                    .orElse(null);
        } catch (IOException unlistable) {
            // A folder may let its files be read and yet not be listed.
            return null;
        }
    }

    private void add(Path file, @Nullable Path solu) {
        String stem = stem(file);
        Optional<ListedModel> gone = Files.isRegularFile(file) ? Optional.empty() : recall.apply(file);
        Path path = gone.map(ListedModel::path).orElseGet(() -> absolute(file));
        if (path.toString().contains("\uFFFD")) {
            // Java puts this character for bytes that it cannot decode, and could not pass the path on to a run.
            throw new UserError(Wording.printable(path.toString())
                    + ": the path is not valid in this locale's encoding; try LC_ALL=C.UTF-8, or rename the file");
        }
        ListedModel model =
                new ListedModel(path, stem, gone.map(ListedModel::sha256).orElseGet(() -> Sha256.of(file)), solu);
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
