package org.pbcut.cli.study.plan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A model file that the command line leads to.
 *
 * @param stem the file's name without its format and compression endings
 * @param solu the {@code .solu} file named like the list that holds the model, if there is one
 */
public record ListedModel(
        Path path, String stem, String sha256, @Nullable Path solu) {}
