package org.pbcut.relaxation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Justification;
import org.pbcut.row.Integers;
import org.pbcut.row.Row;

/**
 * What it takes to prove a {@link SafeBound} later on: its multipliers, and the reasons of the literals that it counts
 * on. Most bounds are never needed, so nothing is summed before then.
 */
public final class BoundProof {
    /** Multipliers cut off at this many bits below the sum's weight lose less than the safe bound has to spare. */
    private static final int PRECISION_BITS = 56;

    private static final int MANTISSA_BITS = 52;

    private final Multipliers multipliers;
    private final double weight;
    private final Justification justification;
    private final List<Fact> held = new ArrayList<>();

    BoundProof(Multipliers multipliers, double weight, Justification justification) {
        this.multipliers = multipliers;
        this.weight = weight;
        this.justification = justification;
        for (Fact hint : justification.hints()) {
            if (hint.holdAgain()) {
                held.add(hint);
            }
        }
    }

    /** A clause of negated decisions, given a row that holds the steps below the bound. */
    public Fact refute(Row cutoff) {
        long largestTotal = 1;
        for (Row row : multipliers.rows) {
            largestTotal = Math.max(largestTotal, row.total());
        }
        int scale = Math.max(0, PRECISION_BITS + Integers.bits(largestTotal) - Math.getExponent(Math.max(1, weight)));
        Derivation sum = cutoff.requireFact().times(BigInteger.ONE.shiftLeft(scale));
        for (int index = 0; index < multipliers.rows.size(); index++) {
            double value = multipliers.values.getDouble(index);
            int exponent = Math.getExponent(value) - MANTISSA_BITS;
            BigInteger scaled =
                    BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + scale);
            sum = sum.plus(scaled, multipliers.rows.get(index).requireFact());
        }
        return justification.refute(sum.toFact()).requireFact();
    }

    /** About how many numbers the proof has. */
    public int size() {
        return 2 * multipliers.rows.size() + justification.hints().size();
    }

    /** Says that the bound will not be needed. */
    public void release() {
        held.forEach(Fact::release);
        held.clear();
    }
}
