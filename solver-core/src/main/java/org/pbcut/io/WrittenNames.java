package org.pbcut.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The names under which variables or rows are written: their own where the format can hold them. */
final class WrittenNames {
    /** What GLPK and CPLEX accept. */
    private static final int LONGEST_NAME = 255;

    private static final int LONGEST_REPLACEMENT = 64;
    /** A reader of OPB allocates up to the highest number, so numbers that are too sparse are replaced. */
    private static final int OPB_SPARSENESS = 1000;

    private static final int RENAMINGS_REPORTED = 10;

    private final Format format;
    private final String kind;
    private final List<String> originals;
    private final List<String> written;
    private final List<Integer> renamed = new ArrayList<>();
    private final UniqueNames unique = new UniqueNames();
    private int lastNumber;

    /** The kind is the word for these things in comments and notes. */
    WrittenNames(Format format, String kind, List<String> originals) {
        this.format = format;
        this.kind = kind;
        this.originals = originals;
        written = new ArrayList<>(originals);
        for (int i = 0; i < originals.size(); i++) {
            if (!fits(originals.get(i)) || !unique.reserve(originals.get(i))) {
                renamed.add(i);
            }
        }
        for (int i : renamed) {
            written.set(i, replacement(originals.get(i)));
        }
    }

    String get(int index) {
        return written.get(index);
    }

    /** Returns a name for something that the model does not name. */
    String fresh(String wanted) {
        return unique.fresh(wanted);
    }

    private boolean fits(String name) {
        if (format == Format.OPB) {
            int number = OpbReader.numberOf(name);
            return number > 0 && number / OPB_SPARSENESS <= originals.size();
        }
        return !name.isEmpty()
                && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
                && name.codePoints().allMatch(this::allows)
                && !isReserved(name);
    }

    private boolean allows(int c) {
        if (format == Format.LP) {
            return RawText.isLetter(c) || RawText.isDigit(c) || LpLexer.NAME_MARKS.indexOf(c) >= 0;
        }
        return !Character.isISOControl(c) && !Character.isSpaceChar(c) && Character.getType(c) != Character.SURROGATE;
    }

    private boolean isReserved(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        if (format == Format.MPS) {
            return word.startsWith("$") || word.equals("'marker'");
        }
        return "0123456789.;/".indexOf(word.charAt(0)) >= 0
                || LpLexer.keyword(word) != null
                || List.of("inf", "infinity", "free", "subject", "such", "lazy", "user")
                        .contains(word);
    }

    private String replacement(String name) {
        if (format == Format.OPB) {
            do {
                lastNumber++;
            } while (!unique.reserve("x" + lastNumber));
            return "x" + lastNumber;
        }
        StringBuilder plain = new StringBuilder();
        name.codePoints().limit(LONGEST_REPLACEMENT).forEach(c -> plain.append(c <= '~' && allows(c) ? (char) c : '_'));
        return unique.fresh(fits(plain.toString()) ? plain.toString() : "_" + plain);
    }

    /** Writes every renaming as a comment, and adds the first few to the notes. */
    void report(Writer out, String commentMark, List<String> notes) throws IOException {
        for (int i = 0; i < renamed.size(); i++) {
            String original = originals.get(renamed.get(i));
            String name = written.get(renamed.get(i));
            String shown = original.length() > Limits.TOKEN ? original.substring(0, Limits.TOKEN) + "..." : original;
            out.write(commentMark + " " + kind + " " + name + " was " + Messages.printable(shown) + "\n");
            if (i < RENAMINGS_REPORTED) {
                notes.add(kind + " " + Messages.quote(original) + " is written as " + name);
            }
        }
        if (renamed.size() > RENAMINGS_REPORTED) {
            notes.add(renamed.size() + " " + kind + " names are mapped in all; the file's comments list each");
        }
    }
}
