package org.pbcut.presolve.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * The rows found so far, propagated together with the problem. They all hold at the lexicographically greatest optimal
 * solution, and so does whatever propagation derives from them.
 */
final class BreakingRows {
    private final Propagator propagator;
    private final Trail trail;
    private final List<Row> rows = new ArrayList<>();
    private final MutableRow scratch = new MutableRow();
    private boolean refuted;

    BreakingRows(Propagator propagator) {
        this.propagator = propagator;
        trail = propagator.trail();
    }

    /** Whether the problem has turned out to have no solution. */
    boolean isRefuted() {
        return refuted;
    }

    void fix(int literal) {
        add(Row.clause(literal));
    }

    /** Adds what the fixed variables leave of a row. */
    void add(Row row) {
        Row rest = withoutFixed(row);
        if (!refuted && !rest.isTautology()) {
            rows.add(rest);
            refuted = rest.isContradiction() || !propagator.add(rest) || !propagator.propagate();
        }
    }

    /** The rows, with a unit row in place of each fixed variable that they mention. */
    List<Row> toList() {
        if (refuted) {
            return List.of(Row.CONTRADICTION);
        }
        List<Row> result = new ArrayList<>();
        boolean[] hasUnit = new boolean[trail.variableCount()];
        for (Row row : rows) {
            for (int term = 0; term < row.size(); term++) {
                int literal = row.literal(term);
                if (!trail.isFree(literal) && !hasUnit[Literals.variable(literal)]) {
                    hasUnit[Literals.variable(literal)] = true;
                    result.add(Row.clause(trail.isTrue(literal) ? literal : Literals.not(literal)));
                }
            }
            Row rest = withoutFixed(row);
            if (!rest.isTautology()) {
                result.add(rest);
            }
        }
        return result;
    }

    private Row withoutFixed(Row row) {
        scratch.set(row);
        for (int term = 0; term < row.size(); term++) {
            if (trail.isTrue(row.literal(term))) {
                scratch.weaken(term);
            } else if (trail.isFalse(row.literal(term))) {
                scratch.dropImplied(term);
            }
        }
        return scratch.normalize().toRow();
    }
}
