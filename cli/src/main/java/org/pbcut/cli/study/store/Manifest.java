package org.pbcut.cli.study.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.Limits;
import org.pbcut.cli.study.plan.ListedModel;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.io.text.Printable;

/**
 * What the names in a folder stand for. Entries are added and never changed, so stored results keep their meaning.
 *
 * @param preset a file without one stands for the default
 */
record Manifest(
        Limits limits, @Nullable String preset, Map<String, List<String>> settings, Map<String, Contents> models) {
    Manifest {
        preset = Objects.requireNonNullElse(preset, Study.DEFAULT_PRESET);
        Objects.requireNonNull(limits, "limits");
        settings = new LinkedHashMap<>(settings);
        models = new LinkedHashMap<>(models);
    }

    /** A model is known by its stem and digest, so its file may move. */
    record Contents(String stem, String sha256) {
        static Contents of(ListedModel model) {
            return new Contents(model.stem(), model.sha256());
        }
    }

    void requireLimits(Limits wanted) {
        if (limits.seconds() != wanted.seconds()) {
            throw refusal("it was made with --time-limit " + limits.secondsText() + ", not " + wanted.secondsText());
        }
        if (limits.memoryMiB() != wanted.memoryMiB()) {
            throw refusal("it was made with --memory-limit " + limits.memoryMiB() + ", not " + wanted.memoryMiB());
        }
        if (limits.proves() != wanted.proves()) {
            throw refusal("it was made " + (limits.proves() ? "with" : "without") + " --proofs");
        }
        if (limits.checkSeconds() != wanted.checkSeconds()) {
            throw refusal("it was made with --check-limit " + limits.checkSeconds() + ", not " + wanted.checkSeconds());
        }
    }

    void requirePreset(String wanted) {
        if (!wanted.equals(preset)) {
            throw refusal("it was made with --preset " + Printable.of(String.valueOf(preset)) + ", not " + wanted);
        }
    }

    void add(Setting setting) {
        List<String> known = settings.putIfAbsent(setting.name(), setting.flags());
        if (known != null && !known.equals(setting.flags())) {
            throw refusal("its setting '" + setting.name() + "' has the flags '" + String.join(" ", known) + "', not '"
                    + String.join(" ", setting.flags()) + "'");
        }
    }

    /** Adds the models that are new, and returns all of them under their names, in the order given. */
    List<StudyModel> add(List<ListedModel> listed) {
        List<Contents> wanted = listed.stream().map(Contents::of).toList();
        List<StudyModel> named = new ArrayList<>();
        for (ListedModel model : listed) {
            String name = models.entrySet().stream()
                    .filter(entry -> entry.getValue().equals(Contents.of(model)))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElseGet(() -> newName(model, listed, wanted));
            models.put(name, Contents.of(model));
            named.add(new StudyModel(name, model.path().toString(), model.sha256()));
        }
        return named;
    }

    private String newName(ListedModel model, List<ListedModel> listed, List<Contents> wanted) {
        // A namesake that is still listed is another model. One that is gone has been changed into this one.
        models.forEach((name, known) -> {
            if (known.stem().equals(model.stem()) && !wanted.contains(known)) {
                throw refusal("its model '" + name + "' had other contents than "
                        + Printable.of(model.path().toString()) + " has");
            }
        });
        List<Path> namesakes = listed.stream()
                .filter(other -> !other.equals(model) && other.stem().equals(model.stem()))
                .map(ListedModel::path)
                .toList();
        if (namesakes.isEmpty() && !models.containsKey(model.stem())) {
            return model.stem();
        }
        Path path = model.path();
        for (int start = path.getNameCount() - 1; start >= 0; start--) {
            Path tail = path.subpath(start, path.getNameCount());
            String name = Printable.of(tail.toString());
            if (namesakes.stream().noneMatch(other -> other.endsWith(tail)) && !models.containsKey(name)) {
                return name;
            }
        }
        return Printable.of(path.toString()) + "@" + model.sha256();
    }

    private static UserError refusal(String reason) {
        return new UserError("the --out folder holds another study: " + reason + "; use another folder");
    }
}
