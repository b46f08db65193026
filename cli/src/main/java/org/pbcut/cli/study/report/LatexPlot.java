package org.pbcut.cli.study.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.report.Plot.Axis;
import org.pbcut.cli.study.report.Plot.Point;
import org.pbcut.cli.study.report.Plot.Series;
import org.pbcut.frontend.Wording;

/** A plot as a figure for pgfplots, which draws it as vectors in the document's own font. */
final class LatexPlot {
    private static final double POINTS_PER_PIXEL = 0.6;

    private LatexPlot() {}

    static String render(Plot plot, String label) {
        StringBuilder text = new StringBuilder("\\begin{figure}[htbp]\n\\centering\n\\begin{tikzpicture}\n");
        for (Series series : plot.series()) {
            text.append("\\definecolor{" + colour(series) + "}{HTML}{"
                    + series.colour().toUpperCase(Locale.ROOT) + "}\n");
        }
        text.append("\\begin{axis}[\n  scale only axis, height=0.48\\linewidth, width=")
                .append(plot.curves() ? "0.8" : "0.48")
                .append("\\linewidth, font=\\footnotesize, grid=major, grid style={black!12},\n")
                .append(axis("x", plot.x()))
                .append(axis("y", plot.y()))
                .append("  legend cell align=left, legend columns=" + legendColumns(plot) + ",\n")
                .append("  legend style={at={(0.5,1.03)}, anchor=south, draw=none, column sep=4pt}]\n");
        if (!plot.curves()) {
            List<Point> diagonal = List.of(
                    new Point(plot.x().min(), plot.y().min()),
                    new Point(plot.x().max(), plot.y().max()));
            text.append("\\addplot[gray, forget plot] " + coordinates(diagonal));
        }
        for (Series series : plot.series()) {
            text.append("\\addplot[" + colour(series) + ", " + (plot.curves() ? line(series) : marks(series)) + "] ")
                    .append(coordinates(series.points()))
                    .append("\\addlegendentry{" + LatexText.escape(series.name()) + "}\n");
        }
        return text + "\\end{axis}\n\\end{tikzpicture}\n" + LatexText.caption(plot.title(), plot.note(), label)
                + "\\end{figure}\n";
    }

    private static String axis(String name, Axis axis) {
        String ticks = axis.ticks().stream().map(Wording::plain).collect(Collectors.joining(","));
        String labels = axis.ticks().stream().map(Names::number).collect(Collectors.joining(","));
        return Stream.of(
                        "mode=" + (axis.logarithmic() ? "log" : "normal"),
                        "min=" + number(axis.min()),
                        "max=" + number(axis.max()),
                        "tick={" + ticks + "}",
                        "ticklabels={" + labels + "}",
                        "label={" + LatexText.escape(axis.title()) + "}")
                .map(option -> name + option)
                .collect(Collectors.joining(", ", "  ", ",\n"));
    }

    /** As many as fit the plot's width, each with room for its sample of a line. */
    private static int legendColumns(Plot plot) {
        double widest = plot.series().stream()
                .mapToDouble(series -> LatexText.width(series.name()))
                .max()
                .orElse(0);
        return Math.max(1, (int) (30 / (widest + 3)));
    }

    private static String line(Series series) {
        String pattern = IntStream.range(0, series.dashes().size())
                .mapToObj(index -> (index % 2 == 0 ? "on " : "off ")
                        + Figures.fixed(POINTS_PER_PIXEL * series.dashes().get(index), 1) + "pt")
                .collect(Collectors.joining(" "));
        return "const plot, no marks, line width=1pt" + (pattern.isEmpty() ? "" : ", dash pattern=" + pattern);
    }

    private static String marks(Series series) {
        return "only marks, " + (series.dashes().isEmpty() ? "mark=*, mark size=1.5pt" : "mark=triangle*");
    }

    private static String colour(Series series) {
        return "pbcut" + series.colour();
    }

    private static String coordinates(List<Point> points) {
        return points.stream()
                .map(point -> "(" + number(point.x()) + "," + number(point.y()) + ")\n")
                .collect(Collectors.joining("", "coordinates {\n", "};\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.5g", value);
    }
}
