package org.pbcut.io.solution;

import java.io.IOException;
import java.util.List;

/** Cbc's comma-separated layout. A name may hold commas itself. */
final class CsvLayout implements Layout {
    @Override
    public boolean recognises(List<SolutionLine> lines, Values values) {
        return lines.get(0).text().equalsIgnoreCase("name,solution");
    }

    @Override
    public void read(List<SolutionLine> lines, Values values) throws IOException {
        for (SolutionLine line : lines.subList(1, lines.size())) {
            int comma = line.text().lastIndexOf(',');
            if (comma < 0) {
                throw values.error(line, "lacks a name or a value; write 'NAME,VALUE'");
            }
            values.put(
                    line,
                    line.before(comma).text(),
                    values.number(line, line.from(comma + 1).text()));
        }
    }
}
