package org.pbcut.cli.solving;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import org.pbcut.cli.output.ColumnCounts;
import org.pbcut.cli.output.RayText;
import org.pbcut.cli.output.Text;
import org.pbcut.frontend.Wording;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Preset;
import org.pbcut.model.Progress;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;

/** The log of a solve: the model's size, a progress table and a summary. */
public final class SolveLog {
    private static final String[] TITLES = {"time", "nodes", "LP iter", "bound", "incumbent", "gap", "cuts", "conflicts"
    };
    private static final int[] WIDTHS = {8, 10, 11, 16, 16, 9, 6, 10};
    private static final MathContext TABLE_DIGITS = new MathContext(10);
    private static final int LINES_PER_HEADER = 25;
    private static final double MIN_INTERVAL = 1;
    /** Lines get rarer as the solve goes on: this many for the time so far. */
    private static final double LINES_PER_ELAPSED = 15;

    private static final int LABEL_WIDTH = 14;

    private final PrintWriter out;
    private final String prefix;
    private final Stopwatch clock;
    private double lastLine;
    private int linesUnderHeader = LINES_PER_HEADER;

    public SolveLog(PrintWriter out, String prefix, Stopwatch clock) {
        this.out = out;
        this.prefix = prefix;
        this.clock = clock;
    }

    public void line(String text) {
        out.println(prefix + Wording.printable(text));
    }

    public void describe(Model model, Settings settings) {
        long nonZeros = 0;
        for (Constraint constraint : model.constraints()) {
            nonZeros += constraint.expression().size();
        }
        line("Model" + (model.name().isEmpty() ? "" : " " + model.name()) + ": "
                + model.constraints().size() + " rows, " + model.variables().size() + " columns" + kinds(model) + ", "
                + nonZeros
                + " non-zeros, " + Text.of(model.sense()) + "; read in " + Text.fixed(clock.seconds(), 2) + " s");
        line("Settings: " + (settings.preset() == Preset.DEFAULT ? "" : "preset " + Text.of(settings.preset()) + ", ")
                + "search " + Text.of(settings.search()) + ", conflict " + Text.of(settings.conflictAnalysis())
                + ", lp " + Text.of(settings.lpAlgorithm()) + ", threads " + settings.threads() + ", seed "
                + settings.seed());
    }

    private static String kinds(Model model) {
        ColumnCounts counts = ColumnCounts.of(model);
        return counts.integer() + counts.continuous() == 0
                ? ""
                : " (" + counts.integer() + " general integer, " + counts.continuous() + " continuous)";
    }

    public void progress(Progress progress) {
        if (clock.seconds() - lastLine >= Math.max(MIN_INTERVAL, lastLine / LINES_PER_ELAPSED)) {
            tableLine(progress, "");
        }
    }

    public void tableLine(Progress progress, String finder) {
        if (linesUnderHeader++ == LINES_PER_HEADER) {
            linesUnderHeader = 1;
            line("");
            cells(TITLES, "found by");
        }
        lastLine = clock.seconds();
        cells(
                new String[] {
                    Text.fixed(lastLine, 1) + "s",
                    Long.toString(progress.nodes()),
                    Long.toString(progress.lpIterations()),
                    brief(progress.bound()),
                    brief(progress.objective()),
                    Text.percent(progress.gap(), 2),
                    Integer.toString(progress.cuts()),
                    Long.toString(progress.conflicts().analyzed())
                },
                finder);
    }

    private void cells(String[] cells, String last) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < cells.length; column++) {
            text.append(" ".repeat(Math.max(1, WIDTHS[column] - cells[column].length())))
                    .append(cells[column]);
        }
        line(last.isEmpty() ? text.toString() : text + "  " + last);
    }

    private static String brief(Optional<BigDecimal> value) {
        if (value.isEmpty()) {
            return "-";
        }
        BigDecimal rounded = value.get().round(TABLE_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) <= 3 ? rounded.toPlainString() : rounded.toString();
    }

    public void summary(Result result, boolean withCounters) {
        tableLine(result, "");
        line("");
        entry("Status", Text.of(result.status()));
        entry(
                "Objective",
                result.objective().isEmpty()
                        ? "none"
                        : Wording.plain(result.objective().get())
                                + (result.status() == Status.UNBOUNDED ? ", and better without limit" : ""));
        entry(
                "Bound",
                result.bound().isEmpty() ? "none" : Wording.plain(result.bound().get()));
        entry("Gap", Text.percent(result.gap(), 2));
        if (result.assumedBounds() > 0) {
            entry(
                    "Assumed bounds",
                    "on " + result.assumedBounds() + " of the columns; the status and the bound hold only within them");
        }
        for (int rank = 1; rank < result.solutions().size(); rank++) {
            entry(
                    "Solution " + (rank + 1),
                    Wording.plain(result.solutions().get(rank).objective()));
        }
        entry("Nodes", Long.toString(result.nodes()));
        entry("LP iterations", Long.toString(result.lpIterations()));
        ConflictStatistics conflicts = result.conflicts();
        entry("Conflicts", conflicts.analyzed() + " analysed in " + Text.fixed(conflicts.seconds(), 2) + " s");
        if (conflicts.learned() > 0) {
            entry(
                    "Learned rows",
                    conflicts.learned() + " of mean length " + Text.fixed(conflicts.meanLength(), 1) + "; "
                            + Text.percent((double) conflicts.nonClausal() / conflicts.learned(), 0) + " not clauses, "
                            + Text.percent((double) conflicts.propagated() / conflicts.learned(), 0)
                            + " propagated later");
        }
        if (conflicts.weakenable() > 0) {
            double share = (double) conflicts.weakened() / conflicts.weakenable();
            entry("Weakened", Text.percent(share, 1) + " of the non-false literals in reduced reasons");
        }
        if (result.proofInput().isPresent()) {
            entry(
                    "Proof",
                    result.counters().getOrDefault("proof.steps", 0L) + " steps, of "
                            + result.proofInput().get());
        }
        entry("Time", Text.fixed(clock.seconds(), 2) + " s");
        if (!result.ray().isEmpty()) {
            line("");
            RayText.lines(result.ray(), result.solution().orElseThrow().model()).forEach(this::line);
        }
        if (withCounters) {
            line("");
            for (Map.Entry<String, Long> counter : result.counters().entrySet()) {
                line(counter.getKey() + " " + counter.getValue());
            }
        }
    }

    void entry(String label, String value) {
        line(label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length())) + ": " + value);
    }
}
