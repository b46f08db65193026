package org.pbcut.cli.solving;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.PriorityFile;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.Variable;
import picocli.CommandLine.Option;

/** The flags that only a search for the best solution has, and {@code explain} has not. */
public final class GoalOptions {
    private static final double NANOS_PER_SECOND = 1e9;

    @Option(
            names = "--absolute-gap",
            paramLabel = "A",
            description = "Stop once solution and bound differ by at most A.")
    private double absoluteGap;

    @Option(names = "--cutoff", paramLabel = "VALUE", description = "Look only for solutions of this value or better.")
    private @Nullable BigDecimal cutoff;

    @Option(
            names = "--stall-limit",
            paramLabel = "SECONDS",
            description = "Stop when a solution has not been improved for this long.")
    private double stallLimit = Double.POSITIVE_INFINITY;

    @Option(
            names = "--priorities",
            paramLabel = "FILE",
            description = "Branch on variables of higher priority first. Each line has a name and a whole number.")
    public @Nullable Path priorityFile;

    /** Throws {@link UserError} for a value out of range. */
    public Settings.Builder addTo(Settings.Builder builder) {
        if (!(stallLimit >= 0)) {
            throw new UserError("the stall limit must be a number of at least 0, but is " + stallLimit);
        }
        try {
            return builder.absoluteGapLimit(absoluteGap).cutoff(cutoff).stallLimit(Duration.ofNanos((long)
                    (stallLimit * NANOS_PER_SECOND)));
        } catch (IllegalArgumentException e) {
            throw new UserError(String.valueOf(e.getMessage()), e);
        }
    }

    public Map<Variable, Integer> readPriorities(Model model) {
        return priorityFile == null ? Map.of() : PriorityFile.read(priorityFile, model);
    }
}
