package org.pbcut.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbcut.propagation.Trail;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Names the reasons of one worker. A row carries its name, but the pool keeps clauses as bare literals, so those are
 * looked up by their literals. A name in brackets is none of the user's.
 */
public final class RowNames {
    private final Trail trail;
    private final Names names;
    private final List<Row> learned = new ArrayList<>();
    private final Map<Set<Integer>, String> clauses = new HashMap<>();
    private boolean current;

    public RowNames(Trail trail, Names names) {
        this.trail = trail;
        this.names = names;
    }

    /** Takes note of the row that a conflict ended in, after which the root may change. */
    public void noteLearned(Row named) {
        learned.add(named);
        current = false;
    }

    /** The name of a row from the pool, without its root literals. */
    public String of(MutableRow row) {
        String name = row.name();
        if (name != null || !row.isClause()) {
            return Objects.requireNonNullElse(name, "(learned)");
        }
        if (row.size() == 2 && names.shareColumn(row.literal(0), row.literal(1))) {
            return "(order of bounds)";
        }
        Set<Integer> literals = literalsOf(row);
        if (!current && !clauses.containsKey(literals)) {
            current = true;
            names.givenRows().forEach(this::enter);
            learned.forEach(this::enter);
        }
        return clauses.getOrDefault(literals, "(learned)");
    }

    private void enter(Row row) {
        MutableRow open = new MutableRow().set(row).derivedBy(null);
        for (int term = 0; term < open.size(); term++) {
            if (trail.isFixed(open.literal(term)) && trail.isTrue(open.literal(term))) {
                open.weaken(term);
            } else if (trail.isFixed(open.literal(term))) {
                open.dropImplied(term);
            }
        }
        if (open.normalize().isClause()) {
            clauses.putIfAbsent(literalsOf(open), Objects.requireNonNullElse(row.name(), Row.FROM_PRESOLVE));
        }
    }

    private static Set<Integer> literalsOf(MutableRow row) {
        return IntStream.range(0, row.size()).mapToObj(row::literal).collect(Collectors.toUnmodifiableSet());
    }
}
