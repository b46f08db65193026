package org.pbcut.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One conflict and what became of it. The components' names, here and below, are keys of the JSON trace.
 *
 * @param compared the analyses of the same conflict under every setting, if they were asked for
 */
public record TracedConflict(
        int number, String origin, int level, List<String> decisions, Analysis analysis, List<Analysis> compared) {
    /** A row on its way through a step, named by what was last done to it. */
    record Form(String stage, TracedRow row) {}

    /** One resolution, on a literal that the named reason implied at a level. */
    record Step(String pivot, int level, String reason, List<Form> rows) {}

    /**
     * The analysis under one setting.
     *
     * @param violated the name of the row that it starts from, whose forms are in {@code start}
     * @param stepCount the number of steps, of which a trace for the eye keeps only the first
     * @param assertionLevel the level to go back to; null if no solution is left
     */
    public record Analysis(
            String setting,
            String violated,
            List<Form> start,
            List<Step> steps,
            int stepCount,
            List<String> remarks,
            TracedRow learned,
            @Nullable Integer assertionLevel,
            boolean kept) {}
}
