package org.pbcut.cli.study.plan;

import java.util.List;

/** A named list of {@code solve} flags. */
public record Setting(String name, List<String> flags) {
    public Setting {
        flags = List.copyOf(flags);
    }
}
