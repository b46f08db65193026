package org.pbcut.cli.study.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model under the name that the study knows it by.
 *
 * @param path absolute; empty if a folder of format 1 is all that knows the model
 * @param sha256 the digest of its file
 */
public record StudyModel(
        String name, String path, String sha256, @Nullable KnownValue known) {
    public StudyModel {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(path, "path");
        Objects.requireNonNull(sha256, "sha256");
    }

    public StudyModel withKnown(@Nullable KnownValue value) {
        return new StudyModel(name, path, sha256, value);
    }

    public boolean hasPath() {
        return !path.isEmpty();
    }

    public boolean isPresent() {
        return Files.isRegularFile(Path.of(path));
    }
}
