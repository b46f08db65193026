package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Why some literals of the trail are true: the hints propagate them once the decisions are made.
 *
 * @param escapes the negations of those decisions
 */
public record Justification(IntList escapes, List<Fact> hints) {
    /** The clause of the escapes, given a row that those literals violate. */
    public Row refute(Fact violated) {
        Row clause = Row.clause(escapes.toIntArray());
        Fact[] all = hints.toArray(new Fact[hints.size() + 1]);
        all[hints.size()] = violated;
        return clause.provenBy(violated.scope().byPropagation(clause.claim(), all));
    }

    /** A row that is met by any escape, given that without one the hints and these further ones propagate its terms. */
    Row conclude(MutableRow terms, Scope scope, Fact... more) {
        for (int index = 0; index < escapes.size(); index++) {
            terms.append(terms.degree(), escapes.getInt(index));
        }
        Row row = terms.toRow();
        Fact[] all = hints.toArray(new Fact[hints.size() + more.length]);
        System.arraycopy(more, 0, all, hints.size(), more.length);
        return row.provenBy(scope.byPropagation(row.claim(), all));
    }
}
