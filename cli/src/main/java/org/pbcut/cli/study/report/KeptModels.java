package org.pbcut.cli.study.report;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.plan.KnownValue;
import org.pbcut.cli.study.plan.StudyModel;

/** The models that screening kept, as a list and a {@code .solu} file that another study can start from. */
final class KeptModels {
    private KeptModels() {}

    /** The folder is the list's own, with its links resolved. */
    static String list(List<StudyModel> models, Path folder) {
        StringBuilder text = new StringBuilder("# The models that some setting solved in screening.\n");
        for (StudyModel model : models) {
            Path file = Path.of(model.path());
            Path listed = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
            String line = listed.toString().replace(File.separatorChar, '/');
            boolean plain = line.equals(line.strip()) && !line.startsWith("#") && !line.startsWith("\"");
            text.append(plain ? line : '"' + line + '"').append('\n');
        }
        return text.toString();
    }

    static String solu(List<StudyModel> models) {
        return models.stream()
                .map(model -> entry(model.name(), model.known()) + "\n")
                .collect(Collectors.joining());
    }

    private static String entry(String name, @Nullable KnownValue entry) {
        if (entry == null) {
            return "=unkn= " + name;
        }
        return switch (entry.kind()) {
            case OPTIMUM -> "=opt= " + name + " " + entry.value().toPlainString();
            case BEST -> "=best= " + name + " " + entry.value().toPlainString();
            case FEASIBLE -> "=feas= " + name;
            case INFEASIBLE -> "=inf= " + name;
            case UNBOUNDED -> "=unbd= " + name;
        };
    }
}
