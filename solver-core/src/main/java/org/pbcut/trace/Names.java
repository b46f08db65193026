package org.pbcut.trace;

import java.util.List;
import org.pbcut.row.Row;

/** What one worker's literals and rows are called in the user's model. */
public interface Names {
    /** A literal, with {@code ~} for negation. */
    String nameOf(int literal);

    /** Whether two literals bound the same column, so that a clause of them says only that one bound is the weaker. */
    default boolean shareColumn(int literal, int other) {
        return false;
    }

    /** The rows that the worker was given, and did not learn. */
    List<Row> givenRows();
}
