package org.pbcut.cli.study.plan;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes users' text safe to show. */
public final class Names {
    /** Controls, line separators and the marks that reverse the direction of text. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Names() {}

    /** The text on one line, with every character that could steer a terminal spelled out. */
    public static String printable(String text) {
        return INVISIBLE
                .matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(spelled(match.group().codePointAt(0))));
    }

    /** A character by its number, such as {@code [U+001B]}. */
    public static String spelled(int codePoint) {
        return String.format(Locale.ROOT, "[U+%04X]", codePoint);
    }

    /** A count with its noun: "1 run", "2 runs". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
