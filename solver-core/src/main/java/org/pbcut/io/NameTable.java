package org.pbcut.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows or columns in order of arrival, found by a name that still lies in the input buffer, so with no copy. */
final class NameTable<T extends NameTable.Entry> {
    private static final int FIRST_CAPACITY = 64;
    private static final int FNV_PRIME = 0x01000193;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    private final List<T> entries = new ArrayList<>();
    /** Open addressing. A slot holds the hash in its high half and the entry's position plus one in its low half. */
    private long[] slots = new long[FIRST_CAPACITY];

    /** Something with a {@link RawText raw} name. */
    static class Entry {
        final String name;

        Entry(String name) {
            this.name = name;
        }

        final boolean hasName(byte[] text, int from, int to) {
            if (name.length() != to - from) {
                return false;
            }
            for (int i = from; i < to; i++) {
                if ((byte) name.charAt(i - from) != text[i]) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public final String toString() {
            return Messages.quoteRaw(name);
        }
    }

    List<T> inOrder() {
        return entries;
    }

    @Nullable
    T find(byte[] text, int from, int to) {
        int hash = 1;
        for (int i = from; i < to; i++) {
            hash = (hash ^ text[i]) * FNV_PRIME;
        }
        for (int slot = home(hash); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >> Integer.SIZE) == hash) {
                T entry = entries.get((int) slots[slot] - 1);
                if (entry.hasName(text, from, to)) {
                    return entry;
                }
            }
        }
        return null;
    }

    /** Adds an entry whose name is not in the table yet. */
    T add(T entry) {
        entries.add(entry);
        if (2 * entries.size() > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long content : old) {
                if (content != 0) {
                    place(content);
                }
            }
        }
        int hash = 1;
        for (int i = 0; i < entry.name.length(); i++) {
            hash = (hash ^ (byte) entry.name.charAt(i)) * FNV_PRIME;
        }
        place(((long) hash << Integer.SIZE) | entries.size());
        return entry;
    }

    private void place(long content) {
        int slot = home((int) (content >> Integer.SIZE));
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = content;
    }

    private int home(int hash) {
        return (hash * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }
}
