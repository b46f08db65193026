package org.pbcut.frontend;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.ModelAssembler;
import org.pbcut.io.format.Comment;
import org.pbcut.io.format.Format;
import org.pbcut.io.format.ModelReader;
import org.pbcut.io.opb.OpbNaming;
import org.pbcut.io.text.Source;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;

/**
 * A model with what a competition's answer needs to know of its file.
 *
 * @param statesObjective whether the file has an objective, be it one without any cost
 * @param numberedVariables how many variables {@code x1}, {@code x2} and so on an OPB or DIMACS file has, used or not;
 *     else 0
 * @param dimacs whether the file is CNF or, if it states an objective, WCNF
 */
public record InputModel(Model model, boolean statesObjective, int numberedVariables, boolean dimacs) {
    /** Whether a file's name ends as those of models do. */
    public static boolean isModelName(String name) {
        return Format.byName(name) != null;
    }

    /**
     * Reads a file in any format.
     *
     * @param file null for the stream, which stays open
     * @param competition whether no comment may change the objective of an OPB file
     * @param sense overrides the file's
     */
    public static InputModel read(
            @Nullable Path file,
            InputStream stream,
            BigDecimal tolerance,
            boolean competition,
            @Nullable Sense sense,
            Consumer<String> warnings)
            throws IOException {
        Set<Comment> passedOver = EnumSet.noneOf(Comment.class);
        if (competition) {
            passedOver.add(Comment.OPB_OBJECTIVE);
        }
        if (sense == Sense.MINIMIZE) {
            // The costs that PuLP 4 has negated are then minimised as they stand, as any other solver does.
            passedOver.add(Comment.MPS_SENSE);
        }
        try (Source source = file == null ? Source.of(stream, "standard input") : Source.of(file)) {
            return source.read(() -> {
                Draft draft = ModelReader.draft(source, passedOver);
                boolean statesObjective =
                        draft.statesObjective || draft.objective.size > 0 || draft.constant.signum() != 0;
                Model read = ModelAssembler.assemble(draft, tolerance, warnings);
                Model model = sense == null ? read : read.withSense(sense);
                return new InputModel(model, statesObjective, draft.numberedVariables, draft.dimacs);
            });
        }
    }

    public InputModel withModel(Model other) {
        return new InputModel(other, statesObjective, numberedVariables, dimacs);
    }

    /** See {@link OpbNaming#numberOf}. */
    public static int numberOf(Variable variable) {
        return OpbNaming.numberOf(variable.name());
    }
}
