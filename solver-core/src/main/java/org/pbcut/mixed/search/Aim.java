package org.pbcut.mixed.search;

import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.row.Literals;

/**
 * Keeps conflict-driven search from improving its incumbent one unit at a time. Where one column carries most of the cost
 * that is left to save, such as a makespan, the first decision asks it for a long step. That is only a decision, so all
 * that is learned under it stays valid, and refuting it raises the bound.
 */
final class Aim {
    private static final double MOST_SHARE = 0.5;

    /** So many conflicts without a solution halve the step. */
    private static final int PATIENCE = 100;

    private final MixedState state;

    /** The signed column whose rising saves, or none, and its value in the incumbent. */
    private int saver = Literals.NONE;

    private double value;

    /** The step, as a share of the way to the column's bound. */
    private double share = MOST_SHARE / 2;

    private long conflicts;

    Aim(MixedState state) {
        this.state = state;
    }

    /** At the root, after the limit has fallen. */
    void noteIncumbent(double[] incumbent) {
        FloatProgram program = state.program;
        double total = 0;
        double most = 0;
        saver = Literals.NONE;
        for (int column : program.negatedCost.columns) {
            int signedColumn = Literals.of(column, program.costs[column] < 0);
            double own = Literals.isPositive(signedColumn) ? incumbent[column] : -incumbent[column];
            double saving = Math.abs(program.costs[column]) * Math.max(0, top(signedColumn) - own);
            total += saving;
            if (saving > most && column >= program.binaryCount) {
                most = saving;
                saver = signedColumn;
                value = own;
            }
        }
        state.effort.charge(4L * program.negatedCost.size());
        saver = Double.isFinite(total) && 2 * most > total ? saver : Literals.NONE;
        share = conflicts < PATIENCE / 2 ? Math.min(MOST_SHARE, 2 * share) : share;
        conflicts = 0;
    }

    private double top(int signedColumn) {
        return -state.domain.rootLeast(Literals.not(signedColumn));
    }

    void noteConflict() {
        if (++conflicts % PATIENCE == 0) {
            share = Math.max(share / 2, 1e-6);
        }
    }

    /** At the root: the literal to decide first, or none. */
    int literal() {
        if (saver == Literals.NONE || !state.context.uses(Technique.HEURISTICS)) {
            return Literals.NONE;
        }
        double bound = value + share * (top(saver) - value);
        bound = state.program.isInteger(Literals.variable(saver)) ? Math.floor(bound) : bound;
        if (!(bound > state.domain.least(saver) && bound < top(saver))) {
            return Literals.NONE;
        }
        state.effort.count("cdcl.aims", 1);
        return state.domain.literals.literalFor(saver, bound);
    }
}
