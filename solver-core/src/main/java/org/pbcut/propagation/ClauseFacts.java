package org.pbcut.propagation;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.pbcut.proof.Fact;

/** The facts of the clauses in {@link Clauses}, which has no room for them. */
final class ClauseFacts {
    /** A clause takes more than four places of the arena. */
    private static final int PLACE_SHIFT = 2;

    private final Long2ObjectOpenHashMap<Fact> pairs = new Long2ObjectOpenHashMap<>();
    private Fact[] watched = new Fact[1024];

    /** Takes the fact of a clause that has just been stored, with the code that it has as its first literal's reason. */
    void put(int reason, int first, Fact fact) {
        int payload = Reason.payload(reason);
        if (Reason.kind(reason) == Reason.BINARY) {
            pairs.put(key(first, payload), fact);
            return;
        }
        if (payload >> PLACE_SHIFT >= watched.length) {
            watched = Arrays.copyOf(watched, 2 * (payload >> PLACE_SHIFT));
        }
        watched[payload >> PLACE_SHIFT] = fact;
    }

    Fact ofPair(int first, int second) {
        return pairs.get(key(first, second));
    }

    Fact ofClause(int clause) {
        return watched[clause >> PLACE_SHIFT];
    }

    private static long key(int first, int second) {
        return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }
}
