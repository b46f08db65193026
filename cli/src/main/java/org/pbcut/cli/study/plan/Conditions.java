package org.pbcut.cli.study.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What all runs of a study share.
 *
 * @param properties the system properties that each run's JVM gets
 */
public record Conditions(RunLimits limits, String preset, Map<String, String> properties) {
    /** The value of {@code --preset} that changes nothing. */
    public static final String DEFAULT_PRESET = "default";

    public static final String PAPER_PRESET = "paper";

    public Conditions {
        Objects.requireNonNull(limits, "limits");
        Objects.requireNonNull(preset, "preset");
        properties = new TreeMap<>(properties);
    }

    /** The properties as options of {@code java}. */
    public List<String> propertyOptions() {
        return properties.entrySet().stream()
                .map(property -> "-D" + property.getKey() + "=" + property.getValue())
                .toList();
    }
}
