package org.pbcut.trace;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.propagation.Trail;
import org.pbcut.row.MutableRow;

/** A row with the state of each literal, under a part of the trail. The components' names are keys of the JSON trace. */
record TracedRow(List<Term> terms, long degree, long slack) {
    /** A literal that is free has neither value nor level. */
    record Term(
            long coefficient,
            String literal,
            @Nullable Boolean value,
            @Nullable Integer level) {
        boolean isFalse() {
            return Boolean.FALSE.equals(value);
        }
    }

    /** The row as the trail stood at a size, with its terms in the order of their variables. */
    static TracedRow of(MutableRow row, Trail trail, int size, IntFunction<String> names) {
        List<Term> terms = IntStream.range(0, row.size())
                .filter(term -> row.coefficient(term) != 0)
                .boxed()
                .sorted(Comparator.comparingInt(row::literal))
                .map(term -> {
                    int literal = row.literal(term);
                    boolean assigned = !trail.isFree(literal) && trail.positionOf(literal) < size;
                    return new Term(
                            row.coefficient(term),
                            names.apply(literal),
                            assigned ? trail.isTrue(literal) : null,
                            assigned ? trail.levelOf(literal) : null);
                })
                .toList();
        return new TracedRow(terms, row.degree(), row.slack(literal -> trail.wasFalse(literal, size)));
    }
}
