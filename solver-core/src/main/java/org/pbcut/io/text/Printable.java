package org.pbcut.io.text;

import java.util.Locale;

/** Users' text in a form that cannot break a line or steer a terminal. Studies store names in this form. */
public final class Printable {
    private Printable() {}

    /** Returns the text with controls, line separators and invisible marks {@linkplain #spelled spelled out}. */
    public static String of(String text) {
        return spelling(text, false);
    }

    /** Also spells out the blanks that look like a plain one, for a message about what a file holds. */
    static String withBlanks(String text) {
        return spelling(text, true);
    }

    /** Returns a character by its number, such as {@code [U+001B]}. */
    public static String spelled(int c) {
        return "[" + number(c) + "]";
    }

    /** Returns a character's number, such as {@code U+00A0}. */
    public static String number(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }

    private static String spelling(String text, boolean blanks) {
        StringBuilder shown = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            boolean hidden = switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    true;
                case Character.SPACE_SEPARATOR -> blanks && c != ' ';
                default -> false;
            };
            if (hidden) {
                shown.append(spelled(c));
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }
}
