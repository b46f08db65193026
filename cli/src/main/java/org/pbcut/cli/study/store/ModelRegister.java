package org.pbcut.cli.study.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.plan.ListedModel;
import org.pbcut.cli.study.plan.ModelList;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.store.Manifest.Entry;
import org.pbcut.frontend.Wording;

/** Gives a folder's models their names, and remembers where their files lie. A name never changes its meaning. */
public final class ModelRegister {
    private final Path root;
    private final Map<String, Entry> entries;

    ModelRegister(Path root, Map<String, Entry> entries) {
        this.root = root;
        this.entries = new LinkedHashMap<>(entries);
    }

    Map<String, Entry> entries() {
        return entries;
    }

    List<StudyModel> all() {
        return entries.entrySet().stream()
                .map(entry -> model(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The lost model that alone has the stem of this missing file, or else was last seen there. */
    public Optional<ListedModel> recall(Path missing) {
        Path path = missing.toAbsolutePath().normalize();
        List<Entry> namesakes = entries.values().stream()
                .filter(entry -> entry.stem().equals(ModelList.stem(path)))
                .toList();
        return namesakes.stream()
                .filter(entry -> namesakes.size() == 1 || path.toString().equals(entry.path()))
                .findFirst()
                .filter(entry -> !model(entry.stem(), entry).isPresent())
                .map(entry -> new ListedModel(path, entry.stem(), entry.sha256(), null));
    }

    /** Adds the models that are new, and returns all of them under their names, in the order given. */
    public List<StudyModel> add(List<ListedModel> listed) {
        List<StudyModel> named = new ArrayList<>();
        for (ListedModel model : listed) {
            String name = entries.entrySet().stream()
                    .filter(entry -> entry.getValue().describes(model))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElseGet(() -> newName(model, listed));
            Entry earlier = entries.get(name);
            Entry entry = new Entry(
                    model.stem(),
                    model.sha256(),
                    model.path().toString(),
                    relative(model.path()),
                    earlier == null ? null : earlier.known());
            entries.put(name, entry);
            named.add(model(name, entry));
        }
        return named;
    }

    /** Takes over the model's known value, and moves it to the end of the order if asked to. */
    void update(StudyModel model, boolean last) {
        Entry old = Objects.requireNonNull(last ? entries.remove(model.name()) : entries.get(model.name()));
        entries.put(model.name(), new Entry(old.stem(), old.sha256(), old.path(), old.relativePath(), model.known()));
    }

    private StudyModel model(String name, Entry entry) {
        String path = Objects.requireNonNullElse(entry.path(), "");
        if (entry.relativePath() != null && !Files.isRegularFile(Path.of(path))) {
            Path moved = root.resolve(entry.relativePath()).normalize();
            path = Files.isRegularFile(moved) ? moved.toString() : path;
        }
        return new StudyModel(name, path, entry.sha256(), entry.known());
    }

    private @Nullable String relative(Path file) {
        return Objects.equals(file.getRoot(), root.getRoot())
                ? root.relativize(file).toString()
                : null;
    }

    private String newName(ListedModel model, List<ListedModel> listed) {
        // A namesake that is still listed is another model. One that is gone has been changed into this one.
        entries.forEach((name, known) -> {
            if (known.stem().equals(model.stem()) && listed.stream().noneMatch(known::describes)) {
                throw Comparability.refusal("its model '" + Wording.printable(name) + "' had other contents than "
                        + Wording.printable(model.path().toString()) + " has");
            }
        });
        List<Path> namesakes = listed.stream()
                .filter(other -> !other.equals(model) && other.stem().equals(model.stem()))
                .map(ListedModel::path)
                .toList();
        if (namesakes.isEmpty() && !entries.containsKey(model.stem())) {
            return model.stem();
        }
        Path path = model.path();
        for (int start = path.getNameCount() - 1; start >= 0; start--) {
            Path tail = path.subpath(start, path.getNameCount());
            String name = Wording.printable(tail.toString());
            if (namesakes.stream().noneMatch(other -> other.endsWith(tail)) && !entries.containsKey(name)) {
                return name;
            }
        }
        return Wording.printable(path.toString()) + "@" + model.sha256();
    }
}
