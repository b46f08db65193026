package org.pbcut.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.dimacs.DimacsReader;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.lp.LpReader;
import org.pbcut.io.lpsolve.LpSolveReader;
import org.pbcut.io.mps.MpsReader;
import org.pbcut.io.nl.NlReader;
import org.pbcut.io.opb.OpbNaming;
import org.pbcut.io.opb.OpbReader;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextInput;
import org.pbcut.io.text.TextScanner;

/** The model formats, and how to tell them apart. */
public enum Format {
    MPS,
    LP,
    OPB,
    WBO,
    CNF,
    WCNF,
    NL;

    /** Returns the format that a file's name ends in, before any ending for compression. */
    public static @Nullable Format byName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz)\\z", "");
        for (Format format : values()) {
            if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
                return format;
            }
        }
        return null;
    }

    /** Returns the format that stands for all that share this one's reader, which tells them apart itself. */
    Format family() {
        return this == WBO ? OPB : this == CNF ? WCNF : this;
    }

    /** Returns the {@link #family} that the first words outside comments belong to. */
    static Format byContent(TextInput in) throws IOException {
        TextScanner text = new TextScanner(in);
        int c = text.skipSpace();
        while (c == '*') {
            if (text.lookingAt(text.pastBlanks(1), "#variable=")) {
                return OPB;
            }
            text.skipComment();
            c = text.skipSpace();
        }
        if (c == '\\' || c == '/') {
            return LP;
        }
        if (NlReader.recognises(text)) {
            return NL;
        }
        if (DimacsReader.recognises(text)) {
            return WCNF;
        }
        int length = text.span(0, TextScanner.wordClass("."));
        String word = text.raw(0, length).toLowerCase(Locale.ROOT);
        boolean labelled = text.peek(text.pastBlanks(length)) == ':';
        return switch (word) {
            case "name", "rows", "objsense", "objsens", "objname" -> MPS;
            case "min", "max", "soft" -> labelled ? OPB : LP;
            case "minimize", "minimise", "minimum", "maximize", "maximise", "maximum", "subject", "st", "s.t." -> LP;
            default -> {
                if ("+-~[@".indexOf(c) >= 0 || RawText.isDigit(c) || OpbNaming.numberOf(word) >= 0) {
                    yield OPB;
                }
                if (text.lookingAt(0, "<")) {
                    throw text.error("this is a CPLEX solution, not a model; check the order of the files");
                }
                throw text.error(
                        c == TextScanner.END
                                ? "the file is empty but for comments and blanks, so it may be truncated"
                                : text.describeNext() + " starts no model that pbcut knows; check that it is the right"
                                        + " file, or name it .mps, .lp, .opb, .wbo, .cnf, .wcnf or .nl");
            }
        };
    }

    public Draft read(Source source, Set<Comment> passedOver) throws IOException {
        return switch (this) {
            case MPS -> MpsReader.read(source, !passedOver.contains(Comment.MPS_SENSE));
            case OPB, WBO -> OpbReader.read(source, !passedOver.contains(Comment.OPB_OBJECTIVE));
            case CNF, WCNF -> DimacsReader.read(source, this == WCNF, byName(source.name()) == WCNF);
            case NL -> NlReader.read(source).draft();
            case LP -> {
                TextScanner text = new TextScanner(source.start());
                yield LpSolveReader.recognises(text) ? lpSolve(text) : LpReader.read(text, source);
            }
        };
    }

    /** An OPB file is also sound in lp_solve's dialect, where its columns would be continuous. */
    private static Draft lpSolve(TextScanner text) throws IOException {
        Draft draft = LpSolveReader.read(text);
        List<DraftColumn> columns = draft.columns.inOrder();
        if (!columns.isEmpty()
                && columns.stream().allMatch(column -> !column.integer && OpbNaming.numberOf(column.name) > 0)) {
            draft.warn(
                    columns.get(0),
                    "and all others are continuous, as the file is read in lp_solve's dialect; name it .opb if it is OPB");
        }
        return draft;
    }
}
