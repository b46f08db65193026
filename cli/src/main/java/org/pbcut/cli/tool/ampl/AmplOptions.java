package org.pbcut.cli.tool.ampl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbcut.cli.error.UserError;
import org.pbcut.frontend.Wording;

/** Options as AMPL's solvers take them: {@code name=value} or {@code name value}, of which the last one counts. */
final class AmplOptions {
    private static final Pattern OPTION =
            Pattern.compile("\\s*([A-Za-z][\\w-]*)(?:\\s*=\\s*|\\s+)(?:\"([^\"]*)\"|'([^']*)'|([^\\s=]+)(?!\\S))");
    /** The names that other solvers have made usual. */
    private static final Map<String, String> SYNONYMS =
            Map.of("timelimit", "time-limit", "timelim", "time-limit", "mipgap", "gap", "mipgapabs", "absolute-gap");

    private AmplOptions() {}

    static List<String> flags(String options) {
        Map<String, String> values = new LinkedHashMap<>();
        String text = options.strip();
        Matcher option = OPTION.matcher(text);
        for (int from = 0; from < text.length(); from = option.end()) {
            if (!option.region(from, text.length()).lookingAt()) {
                throw new UserError("expected an option like time_limit=60, but found "
                        + Wording.quote(text.substring(from).strip()));
            }
            String name = option.group(1).toLowerCase(Locale.ROOT).replace('_', '-');
            int quoting = option.group(2) != null ? 2 : option.group(3) != null ? 3 : 4;
            values.put(SYNONYMS.getOrDefault(name, name), option.group(quoting));
        }
        List<String> flags = new ArrayList<>();
        values.forEach((name, value) -> flags.add("--" + name + "=" + value));
        return flags;
    }
}
