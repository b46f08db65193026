package org.pbcut.cli.study.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.report.Table.Group;

/** The summary in GitHub's Markdown. */
final class MarkdownFormat {
    /** Inline markup, what would turn brackets into a link or an address into one, and what would open a block. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_|~$#@]|(?<=])[(:\\[]|:(?=//)|(?<=www)\\.|^[-+](?= )|(?<=^\\d{1,9})[.)](?= )");

    private MarkdownFormat() {}

    static String render(Summary summary) {
        StringBuilder text = new StringBuilder("# " + Summary.TITLE + "\n");
        summary.alerts().forEach(alert -> section(text, alert));
        summary.verdict().forEach(part -> section(text, part));
        text.append('\n').append(escape(summary.overview())).append('\n');
        summary.tables().forEach(table -> table(text, table));
        summary.appendix().forEach(part -> section(text, part));
        return text.toString();
    }

    private static void section(StringBuilder text, Section section) {
        text.append("\n## ").append(escape(section.title())).append("\n\n");
        section.items().forEach(item -> text.append("- ").append(escape(item)).append('\n'));
    }

    private static void table(StringBuilder text, Table table) {
        if (table.groups().isEmpty()) {
            section(text, Section.prose(table.title(), List.of(table.note())));
            return;
        }
        int figures = table.header().size() - 1;
        text.append("\n## ").append(escape(table.title())).append("\n\n").append(row(table.header()));
        text.append("|---|").append("--:|".repeat(figures)).append('\n');
        for (Group group : table.groups()) {
            if (!group.heading().isEmpty()) {
                text.append("| **").append(escape(group.heading())).append("** |");
                text.append(" |".repeat(figures)).append('\n');
            }
            group.rows().forEach(row -> text.append(row(row)));
        }
        text.append('\n').append(escape(table.note())).append('\n');
    }

    private static String row(List<String> cells) {
        return cells.stream().map(MarkdownFormat::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    static String escape(String text) {
        return HtmlFormat.escape(MARKUP.matcher(text).replaceAll("\\\\$0"));
    }
}
