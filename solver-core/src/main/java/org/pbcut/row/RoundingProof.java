package org.pbcut.row;

import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;

/**
 * Proves a cut of mixed integer rounding by contradiction. Write the source as {@code d I + Y >= d q + r}, where {@code I}
 * is an integer, each remainder of at least {@code r} is raised to {@code d}, and {@code Y} has the other remainders. The
 * cut is {@code r I + Y >= r (q + 1)}. Its negation plus the source, divided by {@code d - r}, is {@code I >= q + 1}, and
 * that with {@code Y >= 0} is the cut.
 */
final class RoundingProof {
    private final long divisor;
    private final long remainder;
    private Derivation raised;
    private @Nullable Derivation remainders;
    private boolean complements;

    /** @param source the sum of the rows that have no slack, to which the negation of the cut is yet to be added */
    RoundingProof(Derivation source, long divisor, long remainder) {
        this.divisor = divisor;
        this.remainder = remainder;
        raised = source;
    }

    /** Takes a term of either sign. */
    void noteTerm(long coefficient, int literal, boolean complemented) {
        long rest = Math.floorMod(complemented ? -coefficient : coefficient, divisor);
        if (rest >= remainder) {
            raised = raised.plusAxiom(divisor - rest, complemented ? Literals.not(literal) : literal);
        }
        complements |= complemented && rest != 0;
    }

    /** Takes the slack of a row, with a coefficient of either sign. */
    void noteSlack(long coefficient, Fact row) {
        long rest = Math.floorMod(coefficient, divisor);
        if (rest >= remainder) {
            raised = raised.plus(divisor - rest, row);
        } else if (rest > 0) {
            remainders = Derivation.sum(remainders, rest, row);
        }
    }

    /** Whether complementing has made a difference. */
    boolean complements() {
        return complements;
    }

    Fact conclude(Claim cut) {
        Scope scope = raised.scope();
        Derivation integerPart = raised.plus(1, scope.negation()).divide(divisor - remainder);
        Derivation sum = integerPart.times(remainder).plus(1, scope.negation());
        return scope.byContradiction(cut, remainders == null ? sum : sum.plus(1, remainders));
    }
}
