package org.pbcut.cli.study.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.TextLines;
import org.pbcut.cli.study.plan.KnownValue.Kind;
import org.pbcut.frontend.Wording;

/** The {@code .solu} files of a study, whose lines are {@code =KIND= NAME [VALUE]}. */
public final class KnownValues {
    private static final Pattern WITH_VALUE =
            Pattern.compile("(?i)=(opt|best)=\\h+(.+?)\\h+([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,4})?)");
    private static final Pattern WITHOUT_VALUE = Pattern.compile("(?i)=(inf|feas|unbd)=\\h+(.+)");
    private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)|#.*|=(?:unkn|bestdual)=\\h.*");

    private KnownValues() {}

    /**
     * The models with the values that their files give. A model without a file keeps the value that it had.
     * An entry for a stem that several models share is not used, since it cannot be told which of them it describes.
     *
     * @param files for each model its file, or null
     */
    public static List<StudyModel> attach(List<StudyModel> models, List<@Nullable Path> files) {
        Map<Path, Map<String, KnownValue>> contents = new HashMap<>();
        List<String> stems = models.stream()
                .map(model -> model.hasPath() ? ModelList.stem(Path.of(model.path())) : model.name())
                .toList();
        List<StudyModel> valued = new ArrayList<>(models);
        for (int i = 0; i < models.size(); i++) {
            Path file = files.get(i);
            if (file == null) {
                continue;
            }
            Map<String, KnownValue> entries = contents.computeIfAbsent(file, KnownValues::read);
            String name = models.get(i).name();
            String stem = stems.get(i);
            long namesakes = IntStream.range(0, models.size())
                    .filter(other -> stems.get(other).equals(stem) && file.equals(files.get(other)))
                    .count();
            KnownValue entry = name.equals(stem) ? null : entries.get(name);
            if (entry == null && namesakes == 1) {
                entry = entries.get(stem);
            }
            valued.set(i, models.get(i).withKnown(entry));
        }
        return valued;
    }

    private static Map<String, KnownValue> read(Path file) {
        Map<String, KnownValue> entries = new HashMap<>();
        List<String> lines = TextLines.read(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher valued = WITH_VALUE.matcher(line);
            Matcher bare = WITHOUT_VALUE.matcher(line);
            if (valued.matches()) {
                Kind kind = valued.group(1).equalsIgnoreCase("opt") ? Kind.OPTIMUM : Kind.BEST;
                entries.put(Wording.printable(valued.group(2)), new KnownValue(kind, new BigDecimal(valued.group(3))));
            } else if (bare.matches()) {
                Kind kind = switch (bare.group(1).toLowerCase(Locale.ROOT)) {
                    case "inf" -> Kind.INFEASIBLE;
                    case "unbd" -> Kind.UNBOUNDED;
                    default -> Kind.FEASIBLE;
                };
                entries.put(Wording.printable(bare.group(2)), new KnownValue(kind, BigDecimal.ZERO));
            } else if (!SAYS_NOTHING.matcher(line).matches()) {
                throw new UserError(file + ":" + (i + 1)
                        + ": expected '=opt= NAME VALUE', '=best= NAME VALUE', '=inf= NAME' or '=unkn= NAME'");
            }
        }
        return entries;
    }
}
