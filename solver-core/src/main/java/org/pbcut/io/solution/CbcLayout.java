package org.pbcut.io.solution;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pbcut.io.text.FormatException;
import org.pbcut.model.Sense;

/** Cbc: a status, and then an index, a name, a value and a cost on each line. The rows may come first. */
final class CbcLayout implements Layout {
    private static final String CLAIM = " - objective value";
    private static final BigDecimal LAST_DECIMAL = BigDecimal.valueOf(1, 8);

    @Override
    public boolean recognises(List<SolutionLine> lines, Values values) {
        return lines.get(0).text().toLowerCase(Locale.ROOT).contains(CLAIM);
    }

    @Override
    public void read(List<SolutionLine> lines, Values values) throws IOException {
        SolutionLine heading = lines.get(0);
        String status = heading.text().toLowerCase(Locale.ROOT);
        if (status.contains("infeasible") || status.contains("unbounded") || status.contains("no integer solution")) {
            throw values.noSolution(heading);
        }
        List<SolutionLine> entries = new ArrayList<>();
        BigDecimal previous = BigDecimal.ONE.negate();
        for (SolutionLine line : lines.subList(1, lines.size())) {
            SolutionLine entry = line.startsWith("**") ? line.from(2) : line;
            List<String> words = entry.words();
            if (words.size() < 4) {
                throw values.error(line, "lacks an index, a name, a value or a cost, so the file may be truncated");
            }
            BigDecimal index = values.number(line, words.get(0));
            if (index.compareTo(previous) <= 0) {
                // The count starts again where the rows end and the columns begin.
                entries.clear();
            }
            previous = index;
            entries.add(entry.tail().head());
        }
        Set<String> rows = new HashSet<>();
        values.model.constraints().forEach(row -> rows.add(row.name()));
        for (SolutionLine pair : entries) {
            if (values.isVariable(pair.head().text())
                    || !rows.contains(pair.head().text())) {
                values.putPair(pair);
            }
        }
        values.markSolution();
        claim(heading, values);
    }

    /** Some versions of Cbc turn a maximum into a minimum, and print that. */
    private static void claim(SolutionLine heading, Values values) throws FormatException {
        BigDecimal claimed = values.number(heading, heading.lastWord());
        boolean negated = values.model.sense() == Sense.MAXIMIZE
                && claimed.signum() * values.actualObjective().signum() < 0;
        if (negated) {
            values.messages.warnOnce(heading.number(), heading.lastWord(), "is taken as Cbc's negative of a maximum");
        }
        values.claimWithin(negated ? claimed.negate() : claimed, LAST_DECIMAL);
    }
}
