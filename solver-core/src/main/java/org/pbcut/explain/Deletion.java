package org.pbcut.explain;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.pbcut.cdcl.AssumptionSearch.Answer;

/** The deletion filter of Chinneck and Dravnieks, with batches that double while they can be spared. */
final class Deletion {
    /** Has no solution. Every subset without one has those of the tried numbers that are still here. */
    private BitSet set;

    Deletion(BitSet infeasible) {
        set = infeasible;
    }

    BitSet set() {
        return set;
    }

    /**
     * Tries to drop each number of a range. Returns false if it ended early, for want of an answer.
     *
     * @param question whether a set has a solution; if not, it may cut the set down to fewer that have none either
     * @param needed hears of each number that stays
     */
    boolean run(int from, int to, Function<BitSet, Answer> question, IntConsumer needed) {
        int batch = 1;
        for (int next = set.nextSetBit(from); next >= 0 && next < to; next = set.nextSetBit(next)) {
            BitSet rest = (BitSet) set.clone();
            for (int dropped = 0, number = next; dropped < batch && number >= 0 && number < to; dropped++) {
                rest.clear(number);
                number = rest.nextSetBit(number);
            }
            Answer answer = question.apply(rest);
            if (answer == Answer.UNKNOWN) {
                return false;
            }
            if (answer == Answer.INFEASIBLE) {
                set = rest;
                batch = Math.min(to - from, 2 * batch);
            } else if (batch > 1) {
                batch /= 2;
            } else {
                needed.accept(next++);
            }
        }
        return true;
    }
}
