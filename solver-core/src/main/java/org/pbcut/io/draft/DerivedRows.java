package org.pbcut.io.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.io.text.CountingInput;

/** Says in linear rows and helpers all that a draft says otherwise, once the columns' bounds are final. */
final class DerivedRows {
    private DerivedRows() {}

    /** Makes the draft's own rows linear, and returns the further ones. */
    static List<DraftRow> of(Draft draft, List<SemiContinuous> gaps) throws IOException {
        complete(draft.objective, draft);
        for (DraftRow row : draft.rows) {
            complete(row, draft);
        }
        List<DraftRow> derived = converses(draft);
        for (DraftColumn column : draft.variableOrder) {
            if (column.isCrossed()) {
                derived.add(unsatisfiableRow(column, draft));
            }
        }
        for (SemiContinuous gap : gaps) {
            derived.add(gap.row(draft));
        }
        for (OrderedSet set : draft.sets) {
            derived.addAll(set.rows(draft));
        }
        for (Gate gate : draft.gates) {
            derived.addAll(gate.rows(draft));
        }
        return derived;
    }

    /** A row that holds only if its indicator is on has to fail where that is off. */
    private static List<DraftRow> converses(Draft draft) throws IOException {
        List<DraftRow> converses = new ArrayList<>();
        for (int place = 0; place < draft.rows.size(); place++) {
            DraftRow row = draft.rows.get(place);
            if (row.implication != DraftRow.Implication.IF) {
                boolean replaces = row.implication == DraftRow.Implication.ONLY_IF;
                String name = row.name.isEmpty() ? "c" + (place + 1) : row.name;
                DraftRow converse = Negation.of(row, replaces ? row.name : name + "_else", place + 1, draft);
                converse.indicator = row.indicator;
                converse.indicatorValue = !row.indicatorValue;
                if (replaces) {
                    draft.rows.set(place, converse);
                } else {
                    converses.add(converse);
                }
            }
        }
        return converses;
    }

    private static void complete(DraftRow row, Draft draft) throws IOException {
        for (QuadraticTerm term : row.quadraticTerms()) {
            CountingInput.stopIfInterrupted();
            term.addTo(row, draft);
        }
        if (row.hugeLower != null || row.hugeUpper != null) {
            HugeSides.judge(row, draft);
        }
        if (row.indicator != null && !row.indicator.isSettled()) {
            draft.requireBinary(row.indicator, row.line, "the indicator of a row");
        }
    }

    /** The column itself becomes a binary. */
    private static DraftRow unsatisfiableRow(DraftColumn column, Draft draft) {
        draft.warn(column, "has bounds that no value meets, so the model is infeasible");
        DraftRow row = new DraftRow("bounds_of_" + column.name, column.line);
        row.add(BigDecimal.ONE, column);
        row.lower = BigDecimal.valueOf(2);
        return row;
    }
}
