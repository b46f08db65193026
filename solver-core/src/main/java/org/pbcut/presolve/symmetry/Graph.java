package org.pbcut.presolve.symmetry;

import java.util.Arrays;
import java.util.List;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * The part of a problem that a symmetry may move, as a graph with coloured vertices and labelled edges. The movable
 * literals come first, each joined to its negation. A row with two of them is an edge, and one with more is a vertex.
 * Everything else is already told by the colours. Labels are hashes: a collision only yields a candidate that fails
 * verification.
 */
final class Graph {
    private static final int NEGATION_LABEL = 0x5BD1E995;

    final int vertexCount;

    /** The literal of each of the first vertices. */
    final int[] literals;

    /** So many of the first vertices may be leaders. */
    final int leaderCount;

    /** The vertex of each literal, or -1. */
    final int[] vertexOf;

    final long[] colours;
    final int[] edgeStart;
    final int[] targets;
    final int[] labels;

    Graph(List<Row> rows, Colouring colouring, int leaderVariables) {
        vertexOf = new int[colouring.isMovable.length];
        int[] movable = new int[vertexOf.length];
        int count = 0;
        for (int literal = 0; literal < vertexOf.length; literal++) {
            vertexOf[literal] = colouring.isMovable[literal] ? count : -1;
            if (colouring.isMovable[literal]) {
                movable[count++] = literal;
            }
        }
        literals = Arrays.copyOf(movable, count);
        leaderCount = (int) Arrays.stream(literals)
                .filter(literal -> Literals.variable(literal) < leaderVariables)
                .count();
        boolean[] rowIsMovable = Colouring.shared(colouring.rowColours);
        int[] degrees = new int[count + rows.size() + 1];
        Arrays.fill(degrees, 0, count, 1);
        int[] sizes = new int[rows.size()];
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = rowIsMovable[row] ? countEdges(rows.get(row), degrees) : 0;
            if (sizes[row] > 2) {
                degrees[count++] = sizes[row];
            }
        }
        vertexCount = count;
        edgeStart = Arrays.copyOf(degrees, count + 1);
        for (int vertex = 0; vertex < count; vertex++) {
            edgeStart[vertex + 1] += edgeStart[vertex];
        }
        targets = new int[edgeStart[count]];
        labels = new int[targets.length];
        colours = new long[count];
        fill(rows, colouring, sizes);
    }

    /** Counts a row's movable literals, and an edge for each if there are several. */
    private int countEdges(Row row, int[] degrees) {
        int size = 0;
        int last = -1;
        for (int term = 0; term < row.size(); term++) {
            if (vertexOf[row.literal(term)] >= 0) {
                last = vertexOf[row.literal(term)];
                degrees[last]++;
                size++;
            }
        }
        if (size == 1) {
            degrees[last]--;
        }
        return size;
    }

    /** Fills the edge lists from their ends, which leaves {@code edgeStart} at their starts. */
    private void fill(List<Row> rows, Colouring colouring, int[] sizes) {
        int vertex = 0;
        for (; vertex < literals.length; vertex++) {
            colours[vertex] = colouring.literalColours[literals[vertex]];
            addArc(vertex, vertexOf[Literals.not(literals[vertex])], NEGATION_LABEL);
        }
        for (int row = 0; row < sizes.length; row++) {
            if (sizes[row] == 2) {
                addPair(rows.get(row), colouring.rowColours[row]);
            } else if (sizes[row] > 2) {
                colours[vertex] = colouring.rowColours[row];
                addRowVertex(rows.get(row), vertex++);
            }
        }
    }

    private void addPair(Row row, long colour) {
        int first = nextMovable(row, 0);
        int second = nextMovable(row, first + 1);
        int one = vertexOf[row.literal(first)];
        int other = vertexOf[row.literal(second)];
        addArc(one, other, (int) Colouring.mix(colour, row.coefficient(second)));
        addArc(other, one, (int) Colouring.mix(colour, row.coefficient(first)));
    }

    private int nextMovable(Row row, int from) {
        int term = from;
        while (vertexOf[row.literal(term)] < 0) {
            term++;
        }
        return term;
    }

    private void addRowVertex(Row row, int vertex) {
        for (int term = 0; term < row.size(); term++) {
            int neighbour = vertexOf[row.literal(term)];
            if (neighbour >= 0) {
                int label = (int) Colouring.mix(row.coefficient(term));
                addArc(vertex, neighbour, label);
                addArc(neighbour, vertex, label);
            }
        }
    }

    private void addArc(int from, int to, int label) {
        int edge = --edgeStart[from];
        targets[edge] = to;
        labels[edge] = label | 1;
    }
}
