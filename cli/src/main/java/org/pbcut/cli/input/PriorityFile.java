package org.pbcut.cli.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbcut.cli.error.UserError;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/**
 * The file of {@code --priorities}: lines of a name and a whole number, and comment lines that start with {@code #}.
 */
public final class PriorityFile {
    /** A name may have blanks in it. */
    private static final Pattern ENTRY = Pattern.compile("(.*\\S)\\s+([+-]?\\d{1,9})");

    private PriorityFile() {}

    /** Every failure is a {@link UserError}. */
    public static Map<Variable, Integer> read(Path file, Model model) {
        List<String> lines = TextLines.read(file);
        Map<Variable, Integer> priorities = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            Matcher entry = ENTRY.matcher(line);
            Variable variable = entry.matches() ? model.variable(entry.group(1)).orElse(null) : null;
            String place = file + ":" + (index + 1) + ": ";
            if (variable != null) {
                if (priorities.put(variable, Integer.valueOf(entry.group(2))) != null) {
                    throw new UserError(place + Wording.quote(variable.name()) + " has a priority already");
                }
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new UserError(place
                        + (entry.matches()
                                ? "the model has no variable " + Wording.quote(entry.group(1))
                                : "expected a name and a whole number of up to 9 digits, but found "
                                        + Wording.quote(line)));
            }
        }
        return priorities;
    }
}
