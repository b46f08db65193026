package org.pbcut.conflict;

import org.pbcut.propagation.Reasons;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.RowSum;

/** Ways to make a violated row shorter, and weaker, that keep it violated. */
final class Shortening {
    private final Trail trail;
    private final Reasons reasons;
    private final RowSum sum;
    private final int[] causes;

    Shortening(Trail trail, Reasons reasons) {
        this.trail = trail;
        this.reasons = reasons;
        sum = new RowSum(trail.variableCount());
        causes = new int[trail.variableCount()];
    }

    /** Weakens every literal that is not false at the given level. */
    void keepFalse(MutableRow row, int level) {
        int size = trail.sizeAt(level);
        for (int term = 0; term < row.size(); term++) {
            if (!trail.wasFalse(row.literal(term), size)) {
                row.weaken(term);
            }
        }
        row.normalize();
    }

    /** Weakens the lightest of the literals that are false at the given level, as far as the violation allows. */
    void weakenSpare(MutableRow row, int level) {
        int size = trail.sizeAt(level);
        row.sort();
        long slack = row.slack(literal -> trail.wasFalse(literal, size));
        for (int term = row.size() - 1; term >= 0 && slack + row.coefficient(term) < 0; term--) {
            if (trail.wasFalse(row.literal(term), size)) {
                slack += row.coefficient(term);
                row.weaken(term);
            }
        }
        row.normalize();
    }

    /**
     * Resolves each false literal that has one single cause against it. A decision often falsifies hundreds of literals
     * through at-most-one rows, and these merge into one term.
     */
    void mergeIntoCauses(MutableRow row) {
        sum.clear().add(1, row);
        for (int position = trail.size() - 1; position >= trail.sizeAt(0); position--) {
            int literal = trail.literal(position);
            long weight = sum.coefficientOf(Literals.not(literal));
            int cause = weight > 0 && !trail.isDecision(literal) ? reasons.soleCause(literal, causes) : Literals.NONE;
            if (cause != Literals.NONE) {
                TrailProof proof = trail.proof();
                sum.cite(weight, proof == null ? null : proof.pairOf(literal, cause));
                sum.addDegree(weight);
                sum.addTerm(weight, literal);
                sum.addTerm(weight, cause);
            }
        }
        reasons.removeFixed(sum.copyTo(row));
        row.normalize();
    }
}
