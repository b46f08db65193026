package org.pbcut.cli.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.solving.ConflictNames;
import org.pbcut.frontend.Wording;

/**
 * Parses {@code --settings}: a comma-separated list of conflict-analysis names and of {@code NAME=FLAGS}.
 *
 * <p>The shell has usually removed the quotes around FLAGS, and a flag's value may hold commas. So within FLAGS a
 * comma ends the setting only where what follows looks like a setting.
 */
public final class SettingList {
    /** The five settings of Mexi et al. */
    public static final String DEFAULT = "none,clausal,saturation,division,mir";

    /** Orders the names of settings: the values of {@code --conflict} as they are declared, and then the others. */
    public static final Comparator<String> USUAL_ORDER = Comparator.<String>comparingInt(name ->
                    ConflictNames.ALL.contains(name) ? ConflictNames.ALL.indexOf(name) : ConflictNames.ALL.size())
            .thenComparing(Comparator.naturalOrder());

    private static final Pattern NEXT_SETTING =
            Pattern.compile("\\s*(?:(?:" + String.join("|", ConflictNames.ALL) + ")\\s*$|[^=]+=\\s*(?:[-\"']|$))");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']+|\"[^\"]*\"|'[^']*')+|[\"']");
    private static final List<String> SET_BY_THE_STUDY = List.of(
            "--seed",
            "--time-limit",
            "--work-limit",
            "--json",
            "--quiet",
            "--solution",
            "--trace-conflicts",
            "--trace-reductions",
            "--trace-file",
            "--help",
            "--version",
            "-h",
            "-V");

    private SettingList() {}

    /** A setting among the {@code known} ones may be given by its name alone. */
    public static List<Setting> parse(List<String> arguments, Map<String, List<String>> known) {
        List<Setting> settings = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (String argument : arguments) {
            for (String item : split(argument, known.keySet())) {
                Setting setting = setting(item.strip(), known);
                if (!names.add(setting.name())) {
                    throw new UserError("the setting '" + setting.name() + "' is given twice");
                }
                settings.add(setting);
            }
        }
        return settings;
    }

    /** The settings under a study's preset, which those that name their own do not get. */
    public static List<Setting> withPreset(List<Setting> settings, String preset) {
        List<Setting> result = new ArrayList<>();
        for (Setting setting : settings) {
            List<String> flags = new ArrayList<>(setting.flags());
            if (!preset.equals(Conditions.DEFAULT_PRESET) && !hasFlag(flags, "--preset")) {
                flags.addAll(0, List.of("--preset", preset));
            }
            result.add(new Setting(setting.name(), flags));
        }
        return result;
    }

    private static List<String> split(String argument, Set<String> known) {
        List<String> items = new ArrayList<>();
        for (String piece : argument.split(",", -1)) {
            int last = items.size() - 1;
            boolean continuesFlags = last >= 0
                    && items.get(last).contains("=")
                    && !known.contains(piece.strip())
                    && !NEXT_SETTING.matcher(piece).lookingAt();
            if (continuesFlags) {
                items.set(last, items.get(last) + "," + piece);
            } else {
                items.add(piece);
            }
        }
        return items;
    }

    private static Setting setting(String item, Map<String, List<String>> known) {
        int equals = item.indexOf('=');
        if (equals < 0) {
            if (!ConflictNames.ALL.contains(item) && known.containsKey(item)) {
                return new Setting(item, known.get(item));
            }
            if (!ConflictNames.ALL.contains(item)) {
                throw new UserError("unknown setting '" + Wording.printable(item) + "'; use one of "
                        + String.join(", ", ConflictNames.ALL) + ", or NAME=\"FLAGS\"");
            }
            return new Setting(item, List.of("--search", "tree", "--conflict", item));
        }
        String name = Wording.printable(item.substring(0, equals).strip());
        if (name.isEmpty()) {
            throw new UserError("the setting '" + Wording.printable(item) + "' needs a name before the =");
        }
        List<String> flags = words(name, item.substring(equals + 1).strip());
        for (String reserved : SET_BY_THE_STUDY) {
            if (hasFlag(flags, reserved)) {
                throw new UserError("setting '" + name + "': " + reserved + " cannot be part of a setting");
            }
        }
        // A custom setting should differ from the named ones only in what it says.
        if (!hasFlag(flags, "--search")) {
            flags.addAll(0, List.of("--search", "tree"));
        }
        return new Setting(name, flags);
    }

    private static List<String> words(String name, String text) {
        Matcher words = WORD.matcher(QUOTED.matcher(text).matches() ? text.substring(1, text.length() - 1) : text);
        List<String> flags = new ArrayList<>();
        while (words.find()) {
            if (words.group().equals("\"") || words.group().equals("'")) {
                throw new UserError("setting '" + name + "': a quote is not closed");
            }
            flags.add(QUOTED.matcher(words.group()).replaceAll("$1$2"));
        }
        return flags;
    }

    private static boolean hasFlag(List<String> flags, String flag) {
        return flags.stream().anyMatch(word -> word.equals(flag) || word.startsWith(flag + "="));
    }
}
