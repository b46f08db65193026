package org.pbcut.cli.tool.cbc;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.tool.AssumptionNotice;
import org.pbcut.cli.tool.ToolCall;
import org.pbcut.frontend.Outputs;
import org.pbcut.frontend.ToolModel;
import org.pbcut.frontend.Wording;
import org.pbcut.io.SolutionFiles;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;

/** {@code pbcut-cbc MODEL COMMANDS}. The lines that it adds to the log are those that PuLP looks for. */
public final class CbcCall implements ToolCall {
    private final CbcLine line;
    private final PrintWriter out;
    private final Consumer<String> toolWarnings;
    private Sense sense = Sense.MINIMIZE;

    public CbcCall(List<String> arguments, String version, PrintWriter out, Consumer<String> warnings) {
        line = new CbcLine(arguments, warnings);
        this.out = out;
        toolWarnings = warnings;
        out.println("Version: " + version.replace(' ', '-'));
        out.println("command line - pbcut-cbc " + Wording.printable(String.join(" ", arguments)));
    }

    @Override
    public List<String> flags() {
        return line.flags();
    }

    @Override
    public Path modelFile() {
        return line.model;
    }

    /**
     * Like Cbc, this obeys OBJSENSE and passes over PuLP's comment on the sense. PuLP sends {@code -max} up to version 3,
     * and from version 4 on expects the minimum of the costs that it has negated.
     */
    @Override
    public ToolModel read(BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        Model model = ToolModel.readForCbc(line.model, line.sense, tolerance, warnings);
        sense = model.sense();
        model = line.relaxed ? model.relaxation() : model;
        long elements = model.constraints().stream()
                .mapToLong(row -> row.expression().size())
                .sum();
        out.println("Problem read has " + model.constraints().size() + " rows, "
                + model.variables().size() + " columns and " + elements + " elements");
        if (line.start == null) {
            return new ToolModel(model, Map.of(), Map.of());
        }
        try {
            return new ToolModel(
                    model, SolutionFiles.read(line.start, model, warnings).values(), Map.of());
        } catch (IOException e) {
            throw FileErrors.reading(line.start.toString(), e);
        }
    }

    /** Cbc's cutoff is one of a minimum, whatever the sense. */
    @Override
    public Settings adapt(Settings settings) {
        return sense == Sense.MINIMIZE
                ? settings
                : settings.toBuilder()
                        .cutoff(settings.cutoff().map(BigDecimal::negate).orElse(null))
                        .build();
    }

    @Override
    public void answer(Result result) {
        CbcAnswer answer = new CbcAnswer(result);
        AssumptionNotice.note(result).ifPresent(toolWarnings);
        answer.summary(sense).forEach(out::println);
        if (line.solution != null) {
            try {
                Outputs.writeText(line.solution, answer.solutionFile(line.printsRows));
            } catch (IOException e) {
                throw FileErrors.writing(line.solution, e);
            }
        }
    }
}
