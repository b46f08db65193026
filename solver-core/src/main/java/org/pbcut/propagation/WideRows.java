package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Exact propagation of the rows that do not fit a {@code long}, once their relaxations have nothing left to say.
 *
 * <p>Each row keeps its slack in its coarse unit, rounded against it. While that covers its heaviest free literal the
 * row implies nothing. Only otherwise are big integers used, and then only for the terms that turned false since.
 */
final class WideRows {
    private static final int WORK_PER_BIG_TERM = 10;
    private static final long[] NO_WATCHES = {};

    /** One row under the trail. */
    private static final class State {
        WideRow row;
        long coarseSlack;

        /** The terms that are false, in the order of the trail. */
        final IntArrayList falseTerms = new IntArrayList(0);

        /** The exact weights of the first one, two and more of those, as far as they were asked for. */
        final List<BigInteger> falseWeights = new ArrayList<>();

        /** The terms before this one are assigned. */
        int firstFree;

        boolean queued;

        State(WideRow row) {
            this.row = row;
            coarseSlack = row.coarseSpare();
        }
    }

    private final Trail trail;
    private final Effort effort;
    private final List<State> states = new ArrayList<>();
    private final IntArrayList queue = new IntArrayList();

    /** Triples of row, former {@code firstFree}, and the size of the trail when that moved. */
    private final IntArrayList moves = new IntArrayList();

    private final IntArrayList causes = new IntArrayList();
    private final MutableRow reason = new MutableRow();

    /** By literal, its row and term numbers. Made with the first row. */
    private long[][] watches = {};

    private int[] watchSizes = {};

    /** The rows have seen the trail up to here. */
    private int head;

    WideRows(Trail trail, Effort effort) {
        this.trail = trail;
        this.effort = effort;
    }

    boolean isEmpty() {
        return states.isEmpty();
    }

    /** Stores a row at the root, and returns its number. */
    int add(WideRow row) {
        if (states.isEmpty()) {
            watches = new long[2 * trail.variableCount()][];
            Arrays.fill(watches, NO_WATCHES);
            watchSizes = new int[watches.length];
        }
        int number = states.size();
        State state = new State(row);
        states.add(state);
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            if (trail.wasFalse(literal, head)) {
                falsify(state, term);
            } else {
                watch(literal, ((long) number << Integer.SIZE) | term);
            }
        }
        enqueue(number);
        effort.charge(4L * row.size());
        return number;
    }

    /** At the root, puts a row with the same left side in the place of another. */
    void replace(int number, WideRow row) {
        State state = states.get(number);
        state.coarseSlack += row.coarseSpare() - state.row.coarseSpare();
        state.row = row;
        enqueue(number);
    }

    private void watch(int literal, long entry) {
        int size = watchSizes[literal]++;
        if (size == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], size + size / 2 + 1);
        }
        watches[literal][size] = entry;
    }

    private static void falsify(State state, int term) {
        state.falseTerms.add(term);
        state.coarseSlack -= state.row.coarseCoefficient(term);
    }

    private void enqueue(int number) {
        if (!states.get(number).queued) {
            states.get(number).queued = true;
            queue.add(number);
        }
    }

    /** A valid row that is violated, or that implies each of its free literals; null if the wide rows imply nothing. */
    @Nullable
    Row findImplication() {
        for (; head < trail.size; head++) {
            int falsified = Literals.not(trail.literals[head]);
            for (int index = 0; index < watchSizes[falsified]; index++) {
                long entry = watches[falsified][index];
                int number = (int) (entry >> Integer.SIZE);
                State state = states.get(number);
                falsify(state, (int) entry);
                if (state.coarseSlack < state.row.coarseCoefficient(0)) {
                    enqueue(number);
                }
            }
            effort.charge(1 + 4L * watchSizes[falsified]);
        }
        while (!queue.isEmpty()) {
            int number = queue.popInt();
            states.get(number).queued = false;
            Row implication = examine(number);
            if (implication != null) {
                return implication;
            }
        }
        return null;
    }

    private @Nullable Row examine(int number) {
        State state = states.get(number);
        WideRow row = state.row;
        skipAssigned(number, state);
        if (state.coarseSlack >= (state.firstFree < row.size() ? row.coarseCoefficient(state.firstFree) : 0)) {
            return null;
        }
        BigInteger slack = row.spare().subtract(falseWeight(state));
        if (slack.signum() < 0) {
            collectFalseOutweighing(row, row.spare());
            return impliedBy(
                    row, Row.clause(causes.toIntArray()).named(row.relaxation().name()));
        }
        int end = state.firstFree;
        while (end < row.size() && row.coefficient(end).compareTo(slack) > 0) {
            end++;
        }
        return end == state.firstFree ? null : implicationOf(row, state.firstFree, end);
    }

    private void skipAssigned(int number, State state) {
        int former = state.firstFree;
        while (state.firstFree < state.row.size() && !trail.isFree(state.row.literal(state.firstFree))) {
            state.firstFree++;
        }
        if (state.firstFree > former) {
            moves.add(number);
            moves.add(former);
            moves.add(trail.size);
        }
        effort.charge(4L + state.firstFree - former);
    }

    private BigInteger falseWeight(State state) {
        List<BigInteger> weights = state.falseWeights;
        BigInteger weight = weights.isEmpty() ? BigInteger.ZERO : weights.get(weights.size() - 1);
        while (weights.size() < state.falseTerms.size()) {
            weight = weight.add(state.row.coefficient(state.falseTerms.getInt(weights.size())));
            weights.add(weight);
            effort.charge(WORK_PER_BIG_TERM);
        }
        return weight;
    }

    /** One row for all the free terms in a range: they are true unless one of the causes is. */
    private Row implicationOf(WideRow row, int from, int to) {
        IntArrayList implied = new IntArrayList();
        int lightest = from;
        for (int term = from; term < to; term++) {
            if (trail.isFree(row.literal(term))) {
                implied.add(row.literal(term));
                lightest = term;
            }
        }
        collectFalseOutweighing(row, row.spare().subtract(row.coefficient(lightest)));
        reason.reset(implied.size());
        for (int index = 0; index < causes.size(); index++) {
            reason.append(implied.size(), causes.getInt(index));
        }
        for (int index = 0; index < implied.size(); index++) {
            reason.append(1, implied.getInt(index));
        }
        effort.charge((long) WORK_PER_BIG_TERM * (to - from));
        return impliedBy(row, reason.toRow().named(row.relaxation().name()));
    }

    private static Row impliedBy(WideRow row, Row implied) {
        Fact fact = row.fact();
        return fact == null ? implied : implied.provenBy(fact.scope().byPropagation(implied.claim(), fact));
    }

    private void collectFalseOutweighing(WideRow row, BigInteger weight) {
        causes.clear();
        BigInteger left = weight;
        int term = 0;
        for (; left.signum() >= 0; term++) {
            if (trail.isFalse(row.literal(term))) {
                causes.add(row.literal(term));
                left = left.subtract(row.coefficient(term));
            }
        }
        effort.charge(term + (long) WORK_PER_BIG_TERM * causes.size());
    }

    /** Takes back the trail's literals from a position on. What is left was propagated to its fixpoint. */
    void undo(int size) {
        while (head > size) {
            int falsified = Literals.not(trail.literals[--head]);
            for (int index = 0; index < watchSizes[falsified]; index++) {
                State state = states.get((int) (watches[falsified][index] >> Integer.SIZE));
                state.coarseSlack += state.row.coarseCoefficient(state.falseTerms.popInt());
                if (state.falseWeights.size() > state.falseTerms.size()) {
                    state.falseWeights.remove(state.falseTerms.size());
                }
            }
            effort.charge(1 + 3L * watchSizes[falsified]);
        }
        while (!moves.isEmpty() && moves.topInt() > size) {
            moves.popInt();
            int former = moves.popInt();
            states.get(moves.popInt()).firstFree = former;
        }
        while (!queue.isEmpty()) {
            states.get(queue.popInt()).queued = false;
        }
    }
}
