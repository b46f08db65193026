package org.pbcut.frontend;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.ModelAssembler;
import org.pbcut.io.flatzinc.FlatZincFile;
import org.pbcut.io.flatzinc.FlatZincReader;
import org.pbcut.io.format.Comment;
import org.pbcut.io.format.Format;
import org.pbcut.io.nl.NlFile;
import org.pbcut.io.nl.NlReader;
import org.pbcut.io.text.Source;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** A model as a modelling tool hands it over, with the values and the branching priorities that the tool suggests. */
public record ToolModel(Model model, Map<Variable, BigDecimal> start, Map<Variable, Integer> priorities) {
    /** With what AMPL's answer has to repeat of the file. */
    public record Ampl(ToolModel task, List<String> options, int rows, int columns) {}

    /**
     * With what MiniZinc's answer needs.
     *
     * @param assignments gives the lines that show a solution
     */
    public record MiniZinc(ToolModel task, boolean statesObjective, Function<Solution, List<String>> assignments) {}

    /** Reads an LP or MPS file as Cbc does, to which a comment says nothing of the sense. A given sense overrides it. */
    public static Model readForCbc(Path file, @Nullable Sense sense, BigDecimal tolerance, Consumer<String> warnings)
            throws IOException {
        Format format = Format.byName(file.toString()) == Format.LP ? Format.LP : Format.MPS;
        try (Source source = Source.of(file)) {
            return source.read(() -> {
                Draft draft = format.read(source, Set.of(Comment.MPS_SENSE));
                draft.sense = sense == null ? draft.sense : sense;
                return ModelAssembler.assemble(draft, tolerance, warnings);
            });
        }
    }

    public static Ampl readNl(Path file, BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        try (Source source = Source.of(file)) {
            return source.read(() -> {
                NlFile nl = NlReader.read(source);
                return new Ampl(
                        assemble(nl.draft(), nl.start(), nl.priorities(), tolerance, warnings),
                        nl.options(),
                        nl.rows(),
                        nl.columns());
            });
        }
    }

    public static MiniZinc readFlatZinc(Path file, BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        try (Source source = Source.of(file)) {
            return source.read(() -> {
                FlatZincFile flat = FlatZincReader.read(source);
                return new MiniZinc(
                        assemble(flat.draft(), flat.start(), Map.of(), tolerance, warnings),
                        flat.draft().statesObjective,
                        flat::assignments);
            });
        }
    }

    private static ToolModel assemble(
            Draft draft,
            Map<Integer, BigDecimal> start,
            Map<Integer, BigDecimal> priorities,
            BigDecimal tolerance,
            Consumer<String> warnings)
            throws IOException {
        Model model = ModelAssembler.assemble(draft, tolerance, warnings);
        Map<Variable, BigDecimal> values = new HashMap<>();
        start.forEach((column, value) -> values.put(model.variables().get(column), value));
        Map<Variable, Integer> ranks = new HashMap<>();
        priorities.forEach(
                (column, rank) -> ranks.put(model.variables().get(column), (int) Math.rint(rank.doubleValue())));
        return new ToolModel(model, values, ranks);
    }
}
