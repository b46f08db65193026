package org.pbcut.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orbits of literals under a growing set of generators. Each orbit is a linked list, and lists are only ever joined
 * end to end. So in the final lists every orbit that there ever was is a run of neighbours.
 */
final class Orbits {
    private static final int END = -1;

    private final int[] parents;
    private final int[] sizes;
    private final int[] next;
    private final int[] lasts;

    /** A second list for each orbit, of the members that follow no leader yet. */
    private final int[] firstLoose;

    private final int[] lastLoose;
    private final int[] nextLoose;

    Orbits(int literalCount) {
        parents = IntStream.range(0, literalCount).toArray();
        sizes = new int[literalCount];
        next = new int[literalCount];
        Arrays.fill(sizes, 1);
        Arrays.fill(next, END);
        lasts = parents.clone();
        firstLoose = parents.clone();
        lastLoose = parents.clone();
        nextLoose = next.clone();
    }

    /** The first member of a literal's orbit. */
    int first(int literal) {
        int member = literal;
        while (parents[member] != member) {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    int size(int literal) {
        return sizes[first(literal)];
    }

    void add(Generator generator) {
        for (int index = 0; index < generator.moved.length; index++) {
            int one = first(generator.moved[index]);
            int other = first(generator.images[index]);
            if (one != other) {
                join(sizes[one] >= sizes[other] ? one : other, sizes[one] >= sizes[other] ? other : one);
            }
        }
    }

    private void join(int front, int back) {
        parents[back] = front;
        sizes[front] += sizes[back];
        next[lasts[front]] = back;
        lasts[front] = lasts[back];
        nextLoose[lastLoose[front]] = firstLoose[back];
        lastLoose[front] = lastLoose[back];
    }

    /** Makes a literal the leader of its orbit, and returns the other members that followed no leader before. */
    int[] lead(int leader) {
        int orbit = first(leader);
        IntArrayList followers = new IntArrayList();
        for (int member = firstLoose[orbit]; member != END; member = nextLoose[member]) {
            if (member != leader) {
                followers.add(member);
            }
        }
        firstLoose[orbit] = leader;
        lastLoose[orbit] = leader;
        nextLoose[leader] = END;
        return IntArrays.reverse(followers.toIntArray());
    }

    /** Each literal's position when the lists are laid end to end. */
    int[] positions() {
        int[] positions = new int[parents.length];
        int position = 0;
        for (int literal = 0; literal < parents.length; literal++) {
            for (int member = literal; parents[literal] == literal && member != END; member = next[member]) {
                positions[member] = position++;
            }
        }
        return positions;
    }
}
