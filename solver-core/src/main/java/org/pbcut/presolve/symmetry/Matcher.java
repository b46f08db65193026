package org.pbcut.presolve.symmetry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;

/**
 * Looks for a symmetry that maps one partition to another, in the manner of saucy (Darga, Sakallah and Markov): only
 * cells whose members differ are split further, and the rest map to themselves. So a symmetry of small support costs
 * little however large the graph. Choices close cycles where they can, which yields swaps rather than long cycles.
 */
final class Matcher {
    /** A search gives up after this many dead ends. */
    private static final int MAX_DEAD_ENDS = 50;

    private static final int NONE = -1;

    private final Graph graph;
    private final Partition left;
    private final Partition right;
    private final Verifier verifier;
    private final Effort effort;
    private final int[] moved;
    private final int[] images;
    private final int[] seenAt;
    private int candidates;

    /** One open choice: the images still to try for a vertex that the left partition has individualised. */
    private static final class Choice {
        final @Nullable Choice outer;
        final int cell;
        final int cellsBefore;
        final int cellsAfter;
        final int cursor;
        final int preferred;
        int @Nullable [] others;
        int tried;

        Choice(@Nullable Choice outer, int cell, int cellsBefore, int cellsAfter, int cursor, int preferred) {
            this.outer = outer;
            this.cell = cell;
            this.cellsBefore = cellsBefore;
            this.cellsAfter = cellsAfter;
            this.cursor = cursor;
            this.preferred = preferred;
        }
    }

    Matcher(Graph graph, Partition left, Partition right, Verifier verifier, Effort effort) {
        this.graph = graph;
        this.left = left;
        this.right = right;
        this.verifier = verifier;
        this.effort = effort;
        moved = new int[graph.literals.length];
        images = new int[moved.length];
        seenAt = new int[moved.length];
    }

    /**
     * A verified symmetry that maps a vertex to this image, or null. The left partition is the right one with that
     * vertex individualised. Both are left as they were.
     */
    @Nullable
    Generator match(int image, long workLimit) {
        int common = right.cellCount();
        int leftCells = left.cellCount();
        Generator found = right.individualise(image, left) ? descend(common, workLimit) : null;
        left.undoTo(leftCells);
        right.undoTo(common);
        return found;
    }

    private @Nullable Generator descend(int common, long workLimit) {
        Choice choice = null;
        int cursor = common;
        int deadEnds = 0;
        while (effort.work() < workLimit) {
            cursor = nextDifference(cursor, true);
            if (cursor < left.cellCount()) {
                choice = open(choice, differingCell(cursor), cursor);
            } else {
                Generator candidate = readMap(common);
                if (verifier.isSymmetry(candidate)) {
                    return candidate;
                }
                // Rows seldom need matching once the literals are, and choosing among them can split the whole graph.
                int rowCursor = nextDifference(common, false);
                if (rowCursor < left.cellCount()) {
                    choice = open(choice, differingCell(rowCursor), cursor);
                }
                deadEnds++;
            }
            while (choice != null) {
                int image = nextImage(choice);
                if (image == NONE) {
                    choice = choice.outer;
                } else if (right.individualise(image, left)) {
                    break;
                } else if (++deadEnds > MAX_DEAD_ENDS) {
                    return null;
                }
            }
            if (choice == null || deadEnds > MAX_DEAD_ENDS) {
                return null;
            }
            cursor = choice.cursor;
        }
        return null;
    }

    /** The first cell of literals, or of rows, from this one on that differs or was split from one that does. */
    private int nextDifference(int from, boolean ofLiterals) {
        int cell = from;
        while (cell < left.cellCount()
                && ((left.member(cell, 0) < graph.literals.length) != ofLiterals || !differs(differingCell(cell)))) {
            cell++;
        }
        return cell;
    }

    private int differingCell(int cell) {
        return differs(cell) ? cell : left.parent(cell);
    }

    private boolean differs(int cell) {
        return left.size(cell) > 1 && !left.hasSameMembers(cell, right);
    }

    private Choice open(@Nullable Choice outer, int cell, int cursor) {
        int vertex = stranger(left, right, cell);
        int preferred = cycleStart(vertex);
        if (right.cellOf(preferred) != cell) {
            preferred = stranger(right, left, cell);
        }
        int cellsBefore = left.cellCount();
        left.individualise(vertex, null);
        return new Choice(outer, cell, cellsBefore, left.cellCount(), cursor, preferred);
    }

    /** The least member of a cell that the other partition has elsewhere, so that parallel parts match in order. */
    private int stranger(Partition own, Partition other, int cell) {
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < own.size(cell); index++) {
            int vertex = own.member(cell, index);
            least = other.cellOf(vertex) != cell ? Math.min(least, vertex) : least;
        }
        effort.charge(own.size(cell));
        return least == Integer.MAX_VALUE ? own.member(cell, 0) : least;
    }

    /** Follows the map backwards from a vertex that has no image yet, to one that has no preimage yet. */
    private int cycleStart(int vertex) {
        int start = vertex;
        while (right.size(right.cellOf(start)) == 1) {
            start = left.member(right.cellOf(start), 0);
            effort.charge(1);
        }
        return start;
    }

    /** Takes both partitions back to a choice, and returns its next image or {@link #NONE}. */
    private int nextImage(Choice choice) {
        left.undoTo(choice.cellsAfter);
        right.undoTo(choice.cellsBefore);
        if (choice.tried++ == 0) {
            return choice.preferred;
        }
        if (choice.others == null) {
            choice.others = right.members(choice.cell);
        }
        int index = choice.tried - 1;
        if (index == choice.others.length) {
            return NONE;
        }
        return choice.others[index] == choice.preferred ? choice.others[0] : choice.others[index];
    }

    /** The map of the literals that are alone in their cells. */
    private Generator readMap(int common) {
        candidates++;
        int count = 0;
        for (int cell = common; cell < left.cellCount(); cell++) {
            count = readCell(left.parent(cell), readCell(cell, count));
        }
        effort.charge(left.cellCount() - common);
        return new Generator(Arrays.copyOf(moved, count), Arrays.copyOf(images, count));
    }

    private int readCell(int cell, int count) {
        int from = left.member(cell, 0);
        int to = right.member(cell, 0);
        if (left.size(cell) > 1 || from == to || from >= seenAt.length || seenAt[from] == candidates) {
            return count;
        }
        seenAt[from] = candidates;
        moved[count] = graph.literals[from];
        images[count] = graph.literals[to];
        return count + 1;
    }
}
