package org.pbcut.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * How much each variable took part in recent conflicts (VSIDS), with a heap of the most active. Instead of every score
 * decaying, each bump is larger than the last.
 */
public final class Activity {
    private static final double RESCALE_ABOVE = 1e100;
    private static final int ABSENT = -1;

    private final double[] scores;
    private final int[] heap;
    private final int[] places;
    private int size;
    private double increment = 1;
    private double total;
    private double decay;

    /** Starts with an empty heap. */
    public Activity(int variableCount, double decay) {
        this.decay = decay;
        scores = new double[variableCount];
        heap = new int[variableCount];
        places = new int[variableCount];
        Arrays.fill(places, ABSENT);
    }

    public void setDecay(double decay) {
        this.decay = decay;
    }

    /** Rewards the variables of one conflict. */
    public void bump(IntArrayList variables) {
        for (int index = 0; index < variables.size(); index++) {
            bump(variables.getInt(index), 1);
        }
        increment /= decay;
        if (increment > RESCALE_ABOVE) {
            for (int variable = 0; variable < scores.length; variable++) {
                scores[variable] /= RESCALE_ABOVE;
            }
            total /= RESCALE_ABOVE;
            increment /= RESCALE_ABOVE;
        }
    }

    /** Rewards one variable with a multiple of what a conflict is worth now. */
    public void bump(int variable, double weight) {
        scores[variable] += weight * increment;
        total += weight * increment;
        if (places[variable] != ABSENT) {
            siftUp(variable, places[variable]);
        }
    }

    /** The score as a multiple of the mean. */
    public double relative(int variable) {
        return total == 0 ? 0 : scores[variable] * scores.length / total;
    }

    /** Puts a variable in the heap, unless it is there. */
    public void offer(int variable) {
        if (places[variable] == ABSENT) {
            siftUp(variable, size++);
        }
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int peek() {
        return heap[0];
    }

    public boolean isMoreActive(int variable, int other) {
        return scores[variable] > scores[other];
    }

    /** Takes the most active variable out of the heap. */
    public int poll() {
        int top = heap[0];
        int last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && scores[heap[child + 1]] > scores[heap[child]] ? 1 : 0;
            if (scores[heap[child]] <= scores[last]) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(last, place);
        places[top] = ABSENT;
        return top;
    }

    private void siftUp(int variable, int from) {
        int place = from;
        while (place > 0 && scores[heap[(place - 1) / 2]] < scores[variable]) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(variable, place);
    }

    private void put(int variable, int place) {
        heap[place] = variable;
        places[variable] = place;
    }
}
