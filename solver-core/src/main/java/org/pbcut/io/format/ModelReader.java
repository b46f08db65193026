package org.pbcut.io.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Consumer;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.ModelAssembler;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.Source;
import org.pbcut.model.Model;

/** Reads a model in whichever format its name or its content shows. */
public final class ModelReader {
    private ModelReader() {}

    /** Whether rows with fractions make the model 0-1 is judged at the tolerance. */
    public static Model read(Source source, BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        return source.read(() -> ModelAssembler.assemble(draft(source, Set.of()), tolerance, warnings));
    }

    /** Reads the file as if it lacked the given comments. */
    public static Draft draft(Source source, Set<Comment> passedOver) throws IOException {
        Format named = Format.byName(source.name());
        Format format = named != null ? named : Format.byContent(source.start());
        try {
            Draft draft = format.read(source, passedOver);
            if (named == null) {
                warnIfAmbiguous(draft, format);
            }
            return draft;
        } catch (FormatException failure) {
            if (named != null) {
                throw withHintIfMisnamed(failure, named, source);
            }
            if (format != Format.OPB || failure.isUnsupported() || !source.canRestart()) {
                throw failure;
            }
            return asLp(source, failure);
        }
    }

    /** Some content is sound in two formats. */
    private static void warnIfAmbiguous(Draft draft, Format format) {
        if (format == Format.OPB
                && draft.numberedVariables == 0
                && !draft.columns.inOrder().isEmpty()) {
            draft.warn(
                    draft.column(0),
                    "and all others are binary, as the file is read as OPB; name it .lp if it is in lp_solve's dialect");
        } else if (format == Format.WCNF && draft.statesObjective && draft.rows.isEmpty()) {
            draft.messages.warnOnce(
                    Messages.NO_LINE,
                    "WCNF",
                    "is assumed, and no clause is hard: each starts with its weight; name the file .cnf if they have none");
        }
    }

    /** lp_solve's dialect starts like OPB, but its declarations and the names of its rows do not pass for that. */
    private static Draft asLp(Source source, FormatException asOpb) throws IOException {
        Draft draft;
        try {
            draft = Format.LP.read(source, Set.of());
        } catch (FormatException failure) {
            throw failure.line() > asOpb.line() ? failure : asOpb;
        }
        if (draft.columns.inOrder().stream()
                        .noneMatch(column -> column.integer || column.semiContinuous || column.lower == null)
                && draft.rows.stream().allMatch(row -> row.name.isEmpty())) {
            throw asOpb;
        }
        return draft;
    }

    private static FormatException withHintIfMisnamed(FormatException failure, Format named, Source source)
            throws IOException {
        Format actual;
        try {
            actual = Format.byContent(source.start());
        } catch (FormatException unknown) {
            return failure;
        }
        // Any stray number at the start looks like OPB, and so does lp_solve's dialect.
        if (actual == named.family() || (actual == Format.OPB && named != Format.MPS)) {
            return failure;
        }
        return failure.withHint("the name says " + named + ", but the content starts like "
                + (actual == Format.WCNF ? "CNF or WCNF" : actual) + ": rename the file if it is");
    }
}
