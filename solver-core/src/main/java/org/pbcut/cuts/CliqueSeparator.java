package org.pbcut.cuts;

import java.util.Arrays;
import org.pbcut.propagation.CliqueTable;
import org.pbcut.row.Literals;

/**
 * Clique cuts: literals that exclude each other in pairs, and whose values add up to more than 1 (Padberg, "On the
 * facial structure of set packing polyhedra").
 *
 * <p>The conflict graph of the literals with positive values is held as bit sets, heaviest literal first. From each
 * literal a depth-first search with a small node limit looks for the heaviest clique, which literals at 0 then extend.
 * The cuts are strong on packing and partitioning models, where they span several rows.
 */
final class CliqueSeparator implements Separator {
    private static final int MAX_VERTICES = 4096;
    private static final int MAX_DEPTH = 128;
    private static final int NODES_PER_START = 60;
    private static final double MIN_WEIGHT = 1.02;
    private static final int WORD_SHIFT = 6;
    private static final int NONE = -1;

    private final Round round;
    private final CliqueTable table;
    private final Ranking ranking = new Ranking();
    /** By literal. */
    private final int[] vertices;

    private final double[] weights = new double[MAX_VERTICES];
    private final boolean[] covered = new boolean[MAX_VERTICES];
    private int vertexCount;
    private int words;
    private long[] adjacent = new long[0];
    /** For each depth, the vertices that can still join. */
    private long[] open = new long[0];

    private final int[] path = new int[MAX_DEPTH];
    private final int[] best = new int[MAX_DEPTH];
    private int bestSize;
    private double bestWeight;
    private int nodesLeft;

    private final int[] candidates;
    private final long[] literalStamps;
    private final long[] cliqueStamps;
    private long stamp;

    CliqueSeparator(Round round, CliqueTable table) {
        this.round = round;
        this.table = table;
        vertices = new int[2 * round.variableCount];
        candidates = new int[vertices.length];
        literalStamps = new long[vertices.length];
        cliqueStamps = new long[table.size()];
    }

    @Override
    public void separate() {
        if (table.size() == 0) {
            return;
        }
        chooseVertices();
        connectVertices();
        round.renewBudget();
        for (int start = 0; start < vertexCount && round.hasBudget(); start++) {
            if (!covered[start]) {
                System.arraycopy(adjacent, start * words, open, words, words);
                path[0] = start;
                bestSize = 0;
                bestWeight = MIN_WEIGHT;
                nodesLeft = NODES_PER_START;
                grow(1, weights[start]);
                if (bestSize > 0) {
                    extendAndOffer();
                }
            }
        }
    }

    private void chooseVertices() {
        ranking.clear();
        for (int index = 0; index < 2 * round.fractionalCount; index++) {
            int literal = Literals.of(round.fractional[index / 2], index % 2 == 0);
            if (table.cliquesOf(literal).length > 0) {
                ranking.add(literal, round.values[literal]);
            }
        }
        ranking.sort();
        vertexCount = Math.min(ranking.size(), MAX_VERTICES);
        words = (vertexCount >> WORD_SHIFT) + 1;
        Arrays.fill(vertices, NONE);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            vertices[ranking.get(vertex)] = vertex;
            weights[vertex] = round.values[ranking.get(vertex)];
            covered[vertex] = false;
        }
        if (adjacent.length < vertexCount * words) {
            adjacent = new long[words * words * Long.SIZE];
            open = new long[(MAX_DEPTH + 1) * words];
        }
        Arrays.fill(adjacent, 0, vertexCount * words, 0);
    }

    private void connectVertices() {
        stamp++;
        for (int vertex = 0; vertex < vertexCount && round.hasBudget(); vertex++) {
            for (int clique : table.cliquesOf(ranking.get(vertex))) {
                if (cliqueStamps[clique] != stamp) {
                    cliqueStamps[clique] = stamp;
                    connect(table.clique(clique));
                }
            }
        }
    }

    private void connect(int[] clique) {
        int count = 0;
        for (int literal : clique) {
            if (vertices[literal] != NONE) {
                candidates[count++] = vertices[literal];
            }
        }
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < count; second++) {
                if (first != second) {
                    adjacent[candidates[first] * words + (candidates[second] >> WORD_SHIFT)] |=
                            1L << candidates[second];
                }
            }
        }
        round.effort.charge(4L + clique.length + (long) count * count);
    }

    /** Looks for heavier cliques that hold the path, which has the given size and weight. */
    private void grow(int depth, double weight) {
        int base = depth * words;
        double reachable = weight;
        for (int word = 0; word < words; word++) {
            for (long bits = open[base + word]; bits != 0; bits &= bits - 1) {
                reachable += weights[(word << WORD_SHIFT) + Long.numberOfTrailingZeros(bits)];
            }
            round.effort.charge(2L + Long.bitCount(open[base + word]));
        }
        if (weight > bestWeight) {
            bestWeight = weight;
            bestSize = depth;
            System.arraycopy(path, 0, best, 0, depth);
        }
        for (int word = 0; word < words && depth < MAX_DEPTH; word++) {
            while (open[base + word] != 0 && reachable > bestWeight + Round.EPSILON) {
                int vertex = (word << WORD_SHIFT) + Long.numberOfTrailingZeros(open[base + word]);
                open[base + word] &= open[base + word] - 1;
                for (int other = 0; other < words; other++) {
                    open[base + words + other] = open[base + other] & adjacent[vertex * words + other];
                }
                path[depth] = vertex;
                grow(depth + 1, weight + weights[vertex]);
                reachable -= weights[vertex];
                if (--nodesLeft <= 0) {
                    return;
                }
            }
        }
    }

    private void extendAndOffer() {
        int count = listNeighbours(ranking.get(best[bestSize - 1]));
        round.draft.reset(-1);
        for (int member = 0; member < bestSize; member++) {
            covered[best[member]] = true;
            count = join(ranking.get(best[member]), count);
        }
        while (count > 0 && round.hasBudget()) {
            count = join(candidates[0], count);
        }
        round.offerDraft();
    }

    private int listNeighbours(int literal) {
        stamp++;
        int count = 0;
        for (int clique : table.cliquesOf(literal)) {
            for (int other : table.clique(clique)) {
                if (literalStamps[other] != stamp && !round.isAlwaysFalse.test(other)) {
                    literalStamps[other] = stamp;
                    candidates[count++] = other;
                }
            }
            round.effort.charge(table.clique(clique).length);
        }
        return count;
    }

    /** Puts a literal into the draft, keeps the candidates that it excludes, and returns their number. */
    private int join(int literal, int count) {
        round.draft.appendSigned(-1, literal);
        stamp++;
        for (int clique : table.cliquesOf(literal)) {
            cliqueStamps[clique] = stamp;
        }
        long work = table.cliquesOf(literal).length;
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int[] cliques = table.cliquesOf(candidates[index]);
            int shared = 0;
            while (shared < cliques.length && cliqueStamps[cliques[shared]] != stamp) {
                shared++;
            }
            work += shared + 2;
            if (shared < cliques.length && candidates[index] != literal) {
                candidates[kept++] = candidates[index];
            }
        }
        round.effort.charge(work);
        return kept;
    }
}
