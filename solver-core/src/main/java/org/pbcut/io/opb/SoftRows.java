package org.pbcut.io.opb;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.text.FormatException;

/** The objective of a WBO file: the weights of the soft rows that do not hold, which must stay below the top cost. */
final class SoftRows {
    private final Draft draft;
    private final long line;
    private final @Nullable BigDecimal top;
    private int count;

    SoftRows(Draft draft, @Nullable BigDecimal top, long line) {
        this.draft = draft;
        this.top = top;
        this.line = line;
    }

    int count() {
        return count;
    }

    /** An equation cannot miss both of its sides, so each side carries the whole weight. */
    void add(DraftRow row, BigDecimal weight) throws FormatException {
        count++;
        if (!row.isIntegral()) {
            throw draft.messages.error(row.line, "the soft row has a fraction; scale it to integers");
        }
        if (row.lower != null) {
            draft.objective.add(weight.negate(), draft.helpers.threshold("reaches", row, row.lower));
            draft.constant = draft.constant.add(weight);
        }
        if (row.upper != null) {
            draft.objective.add(weight, draft.helpers.threshold("exceeds", row, row.upper.add(BigDecimal.ONE)));
        }
    }

    /** Adds the row for the top cost, unless all the weights together stay below it. */
    void finish() {
        DraftRow row = new DraftRow("top", line);
        BigDecimal highest = draft.constant;
        for (int term = 0; term < draft.objective.size; term++) {
            row.add(draft.objective.coefficients[term], draft.column(draft.objective.columns[term]));
            highest = highest.add(draft.objective.coefficients[term].max(BigDecimal.ZERO));
        }
        if (top != null && highest.compareTo(top) >= 0) {
            row.upper = top.subtract(BigDecimal.ONE).subtract(draft.constant);
            draft.rows.add(row);
        }
    }
}
