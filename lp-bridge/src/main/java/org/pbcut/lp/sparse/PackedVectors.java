package org.pbcut.lp.sparse;

/** A sequence of labelled sparse vectors, written one after the other and never changed. */
public final class PackedVectors {
    public int[] start = new int[1];
    public int[] label = new int[0];
    public int[] index = new int[0];
    public double[] value = new double[0];
    public int count;
    private int entries;

    public void clear() {
        count = 0;
        entries = 0;
    }

    public int entries() {
        return entries;
    }

    /** Adds an entry to the vector being written. */
    public void push(int at, double entry) {
        if (entries == index.length) {
            reserve(entries + 1);
        }
        index[entries] = at;
        value[entries++] = entry;
    }

    /** Ends the vector being written. */
    public void close(int vectorLabel) {
        label = Buffers.grow(label, count + 1);
        start = Buffers.grow(start, count + 2);
        label[count++] = vectorLabel;
        start[count] = entries;
    }

    /** Starts over with the significant entries of one vector. */
    public void set(SparseVector vector) {
        clear();
        reserve(vector.count);
        for (int k = 0; k < vector.count; k++) {
            double entry = vector.values[vector.index[k]];
            if (Math.abs(entry) > SparseVector.NOISE) {
                index[entries] = vector.index[k];
                value[entries++] = entry;
            }
        }
    }

    public double dot(int vector, double[] dense) {
        double sum = 0;
        int end = start[vector + 1];
        for (int p = start[vector]; p < end; p++) {
            sum += value[p] * dense[index[p]];
        }
        return sum;
    }

    /** Adds a multiple of one of the vectors to the target; returns its length. */
    public int addTo(SparseVector target, int vector, double multiplier) {
        int end = start[vector + 1];
        for (int p = start[vector]; p < end; p++) {
            target.add(index[p], multiplier * value[p]);
        }
        return end - start[vector];
    }

    public void copyFrom(PackedVectors other, WorkCounter work) {
        count = other.count;
        entries = other.entries;
        start = Buffers.copy(other.start, start, count + 1);
        label = Buffers.copy(other.label, label, count);
        index = Buffers.copy(other.index, index, entries);
        value = Buffers.copy(other.value, value, entries);
        work.addBulk(2L * entries);
    }

    private void reserve(int size) {
        index = Buffers.grow(index, size);
        value = Buffers.grow(value, size);
    }
}
