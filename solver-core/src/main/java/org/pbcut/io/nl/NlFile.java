package org.pbcut.io.nl;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.pbcut.io.draft.Draft;

/**
 * A draft, with what a solver needs beyond it to answer.
 *
 * @param options the numbers on the first line
 * @param columns how many the file has; they are the first variables of the model, in order
 * @param start the initial values, by column
 * @param priorities for branching, by column
 */
public record NlFile(
        Draft draft,
        List<String> options,
        int rows,
        int columns,
        Map<Integer, BigDecimal> start,
        Map<Integer, BigDecimal> priorities) {}
