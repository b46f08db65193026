package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import org.pbcut.io.text.FormatException;

/** A coefficient times two columns. It is linear if either is fixed, and has a helper if both are binary. */
public record QuadraticTerm(BigDecimal coefficient, DraftColumn first, DraftColumn second, long line) {
    /** Adds the term to the linear ones of a row. The columns' bounds must be final. */
    void addTo(DraftRow row, Draft draft) throws FormatException {
        if (coefficient.signum() == 0) {
            return;
        }
        BigDecimal firstValue = first.fixedValue();
        BigDecimal secondValue = second.fixedValue();
        if (firstValue != null) {
            first.reliedOn = true;
            row.add(coefficient.multiply(firstValue), second);
        } else if (secondValue != null) {
            second.reliedOn = true;
            row.add(coefficient.multiply(secondValue), first);
        } else {
            draft.requireBinary(first, line, "a factor of a quadratic term");
            draft.requireBinary(second, line, "a factor of a quadratic term");
            TreeSet<Integer> literals = new TreeSet<>(List.of(2 * first.index, 2 * second.index));
            row.add(coefficient, literals.size() == 1 ? first : draft.helpers.product(literals, line));
        }
    }
}
