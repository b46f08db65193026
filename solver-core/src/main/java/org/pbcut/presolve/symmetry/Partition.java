package org.pbcut.presolve.symmetry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;

/**
 * A partition of a graph's vertices that is kept equitable: the members of a cell have alike edges into every cell.
 *
 * <p>Cells are numbered as they are split off, in an order that does not depend on how the vertices are numbered. So if
 * an automorphism maps the choices made in one partition to those made in another, it maps each cell to the cell of
 * the same number. A split costs only the vertices that it touches, and is undone as cheaply.
 */
final class Partition {
    private final Graph graph;
    private final Effort effort;
    private final int[] elements;
    private final int[] positions;
    private final int[] cellOf;
    private final int[] starts;
    private final int[] sizes;
    private final int[] parents;

    /** A hash of each cell's set of vertices. */
    private final long[] fingerprints;

    /** A hash of how each cell was split off. */
    private final int[] traces;

    private int cellCount;

    private final int[] queue;
    private final boolean[] isQueued;
    private int queueSize;
    private final int[] labelSums;
    private final boolean[] isTouched;
    private final int[] touched;
    private final int[] touchedCells;
    private final int[] touchedCounts;
    private final long[] keys;

    private Partition(Graph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        int count = graph.vertexCount;
        elements = new int[count];
        positions = new int[count];
        cellOf = new int[count];
        starts = new int[count];
        sizes = new int[count];
        parents = new int[count];
        fingerprints = new long[count];
        traces = new int[count];
        queue = new int[count];
        isQueued = new boolean[count];
        labelSums = new int[count];
        isTouched = new boolean[count];
        touched = new int[count];
        touchedCells = new int[count];
        touchedCounts = new int[count];
        keys = new long[count];
    }

    /** The coarsest equitable partition that keeps colours apart, and literals apart from rows. */
    static Partition equitable(Graph graph, Effort effort) {
        Partition partition = new Partition(graph, effort);
        partition.groupByColour();
        partition.refine(null);
        return partition;
    }

    private void groupByColour() {
        long[] colours = new long[graph.vertexCount];
        for (int vertex = 0; vertex < colours.length; vertex++) {
            colours[vertex] = graph.colours[vertex] << 1 | (vertex < graph.literals.length ? 1 : 0);
        }
        int[] firsts = Colouring.firstOfColour(colours);
        for (int vertex = 0; vertex < firsts.length; vertex++) {
            cellOf[vertex] = firsts[vertex] == vertex ? cellCount++ : cellOf[firsts[vertex]];
            sizes[cellOf[vertex]]++;
            fingerprints[cellOf[vertex]] += Colouring.mix(vertex);
        }
        int end = 0;
        for (int cell = 0; cell < cellCount; cell++) {
            end += sizes[cell];
            starts[cell] = end;
            enqueue(cell);
        }
        for (int vertex = firsts.length - 1; vertex >= 0; vertex--) {
            place(vertex, --starts[cellOf[vertex]]);
        }
    }

    Partition copy() {
        Partition copy = new Partition(graph, effort);
        System.arraycopy(elements, 0, copy.elements, 0, elements.length);
        System.arraycopy(positions, 0, copy.positions, 0, elements.length);
        System.arraycopy(cellOf, 0, copy.cellOf, 0, elements.length);
        System.arraycopy(starts, 0, copy.starts, 0, cellCount);
        System.arraycopy(sizes, 0, copy.sizes, 0, cellCount);
        System.arraycopy(parents, 0, copy.parents, 0, cellCount);
        System.arraycopy(fingerprints, 0, copy.fingerprints, 0, cellCount);
        copy.cellCount = cellCount;
        return copy;
    }

    int cellCount() {
        return cellCount;
    }

    int cellOf(int vertex) {
        return cellOf[vertex];
    }

    int size(int cell) {
        return sizes[cell];
    }

    int member(int cell, int index) {
        return elements[starts[cell] + index];
    }

    int[] members(int cell) {
        effort.charge(sizes[cell]);
        return Arrays.copyOfRange(elements, starts[cell], starts[cell] + sizes[cell]);
    }

    /** The cell that this one was split from. */
    int parent(int cell) {
        return parents[cell];
    }

    boolean hasSameMembers(int cell, Partition other) {
        return fingerprints[cell] == other.fingerprints[cell];
    }

    /**
     * Gives a vertex a cell of its own, and refines. With a model to follow, stops and returns false as soon as the
     * splits differ from the model's.
     */
    boolean individualise(int vertex, @Nullable Partition model) {
        int cell = cellOf[vertex];
        moveTo(vertex, starts[cell] + sizes[cell] - 1);
        enqueue(splitOff(cell, 1, 0));
        return refine(model) && (model == null || model.cellCount == cellCount);
    }

    /** Undoes the latest splits. */
    void undoTo(int count) {
        long work = 0;
        while (cellCount > count) {
            int cell = --cellCount;
            int parent = parents[cell];
            for (int position = starts[cell]; position < starts[cell] + sizes[cell]; position++) {
                cellOf[elements[position]] = parent;
            }
            sizes[parent] += sizes[cell];
            fingerprints[parent] += fingerprints[cell];
            work += sizes[cell];
        }
        effort.charge(work);
    }

    private boolean refine(@Nullable Partition model) {
        boolean alike = true;
        int checked = cellCount;
        while (queueSize > 0) {
            int splitter = queue[--queueSize];
            isQueued[splitter] = false;
            if (alike) {
                splitBy(splitter);
            }
            for (; model != null && checked < cellCount; checked++) {
                alike &= checked < model.cellCount
                        && traces[checked] == model.traces[checked]
                        && parents[checked] == model.parents[checked];
            }
        }
        return alike;
    }

    private void splitBy(int splitter) {
        int touchedCount = touchNeighbours(splitter);
        int cells = 0;
        for (int index = 0; index < touchedCount; index++) {
            int vertex = touched[index];
            int cell = cellOf[vertex];
            if (touchedCounts[cell]++ == 0) {
                touchedCells[cells++] = cell;
            }
            moveTo(vertex, starts[cell] + sizes[cell] - touchedCounts[cell]);
        }
        if (cells > 1) {
            Arrays.sort(touchedCells, 0, cells);
        }
        for (int index = 0; index < cells; index++) {
            splitTouched(touchedCells[index]);
        }
    }

    private int touchNeighbours(int splitter) {
        int count = 0;
        long work = 0;
        for (int position = starts[splitter]; position < starts[splitter] + sizes[splitter]; position++) {
            int start = graph.edgeStart[elements[position]];
            int end = graph.edgeStart[elements[position] + 1];
            for (int edge = start; edge < end; edge++) {
                int neighbour = graph.targets[edge];
                if (isTouched[neighbour]) {
                    labelSums[neighbour] += graph.labels[edge];
                } else if (sizes[cellOf[neighbour]] > 1) {
                    isTouched[neighbour] = true;
                    labelSums[neighbour] = graph.labels[edge];
                    touched[count++] = neighbour;
                }
            }
            work += 1 + end - start;
        }
        effort.charge(work + 2L * count);
        return count;
    }

    /** Splits a cell, whose touched members are at its end, by their label sums. */
    private void splitTouched(int cell) {
        int count = touchedCounts[cell];
        touchedCounts[cell] = 0;
        int from = starts[cell] + sizes[cell] - count;
        sortBySum(from, count);
        int firstNew = cellCount;
        int end = from + count;
        for (int position = end - 1; position >= from && position > starts[cell]; position--) {
            int sum = labelSums[elements[position]];
            if (position == from || labelSums[elements[position - 1]] != sum) {
                splitOff(cell, end - position, sum);
                end = position;
            }
        }
        // Edges into the largest part follow from those into the whole and the other parts.
        int spared = cell;
        for (int part = firstNew; part < cellCount && !isQueued[cell]; part++) {
            spared = sizes[part] > sizes[spared] ? part : spared;
        }
        for (int part = firstNew; part < cellCount; part++) {
            enqueue(part == spared ? cell : part);
        }
    }

    private void sortBySum(int from, int count) {
        boolean uniform = true;
        for (int index = 0; index < count; index++) {
            int vertex = elements[from + index];
            isTouched[vertex] = false;
            keys[index] = (long) labelSums[vertex] << Integer.SIZE | vertex;
            uniform &= labelSums[vertex] == labelSums[elements[from]];
        }
        if (!uniform) {
            Arrays.sort(keys, 0, count);
            for (int index = 0; index < count; index++) {
                place((int) keys[index], from + index);
            }
            effort.charge(2L * count);
        }
    }

    /** Makes the last members of a cell a new cell. */
    private int splitOff(int cell, int count, int sum) {
        int part = cellCount++;
        sizes[cell] -= count;
        starts[part] = starts[cell] + sizes[cell];
        sizes[part] = count;
        parents[part] = cell;
        traces[part] = (int) Colouring.mix(count, sum);
        long fingerprint = 0;
        for (int position = starts[part]; position < starts[part] + count; position++) {
            cellOf[elements[position]] = part;
            fingerprint += Colouring.mix(elements[position]);
        }
        fingerprints[part] = fingerprint;
        fingerprints[cell] -= fingerprint;
        return part;
    }

    private void enqueue(int cell) {
        isQueued[cell] = true;
        queue[queueSize++] = cell;
    }

    private void moveTo(int vertex, int position) {
        place(elements[position], positions[vertex]);
        place(vertex, position);
    }

    private void place(int vertex, int position) {
        elements[position] = vertex;
        positions[vertex] = position;
    }
}
