package org.pbcut.presolve.symmetry;

import java.util.Arrays;
import org.pbcut.presolve.symmetry.StabiliserChain.Level;
import org.pbcut.propagation.CliqueTable;
import org.pbcut.row.Literals;

/**
 * The one order in which solutions are compared: a sequence of literals, one for each variable that a generator moves.
 *
 * <p>The leader rows need only that whatever stands before a leader is fixed by the generators of its orbit. That leaves
 * room to read interchangeable columns row by row: a row is an orbit, and its columns are fixed one after another.
 */
final class LexOrder {
    private static final int UNPLACED = -1;

    /** The place of each literal of the sequence. */
    private final int[] ranks;

    private int count;

    LexOrder(StabiliserChain chain, CliqueTable cliques) {
        Orbits orbits = chain.orbits;
        ranks = new int[chain.fixedFrom.length];
        Arrays.fill(ranks, UNPLACED);
        int[] positions = orbits.positions();
        long[] members = new long[ranks.length];
        for (int literal = 0; literal < ranks.length; literal++) {
            members[positions[literal]] = (long) chain.fixedFrom[literal] << Integer.SIZE | literal;
        }
        long[] firsts = new long[ranks.length];
        int orbitCount = 0;
        for (int literal = 0; literal < ranks.length; literal++) {
            if (orbits.first(literal) == literal && orbits.size(literal) > 1) {
                Arrays.sort(members, positions[literal], positions[literal] + orbits.size(literal));
                firsts[orbitCount++] = (long) -largestClique(literal, cliques) << Integer.SIZE | literal;
            }
        }
        int[] placed = new int[ranks.length];
        for (Level level : chain.levels) {
            int first = orbits.first(level.leader);
            // The leader is itself fixed only later, so this stops within its orbit.
            while (members[positions[first] + placed[first]] >> Integer.SIZE <= level.depth) {
                place((int) members[positions[first] + placed[first]++]);
            }
            place(level.leader);
        }
        // Packing rows come first, since they give the shortest and strongest lexicographic rows.
        Arrays.sort(firsts, 0, orbitCount);
        for (int orbit = 0; orbit < orbitCount; orbit++) {
            int first = (int) firsts[orbit];
            for (int index = 0; index < orbits.size(first); index++) {
                place((int) members[positions[first] + index]);
            }
        }
    }

    /** The place of a literal, or a negative number if its negation stands for the variable. */
    int rank(int literal) {
        return ranks[literal];
    }

    private void place(int literal) {
        if (ranks[literal] == UNPLACED && ranks[Literals.not(literal)] == UNPLACED) {
            ranks[literal] = count++;
        }
    }

    /** Pairs do not count: any implication is one. */
    private static int largestClique(int literal, CliqueTable cliques) {
        int largest = 2;
        for (int clique : cliques.cliquesOf(literal)) {
            largest = Math.max(largest, cliques.clique(clique).length);
        }
        return largest;
    }
}
