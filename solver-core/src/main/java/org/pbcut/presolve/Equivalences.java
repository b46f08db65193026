package org.pbcut.presolve;

import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * Equivalent literals: the strongly connected components of the implications that binary clauses give, by Tarjan's
 * algorithm without recursion. An equation of two variables is a cycle of two. Linear time; probing finds the
 * equivalences that need longer rows.
 */
final class Equivalences {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final Workspace space;
    private final Budget budget;
    private final int[] starts;
    private final int[] targets;
    /** By literal, its number in the order of visits from 1, or {@link #FINISHED} once its component is known. */
    private final int[] numbers;

    private final int[] lowest;
    private final int[] cursors;
    private final int[] path;
    private final int[] open;
    private int openCount;
    private int visits;

    Equivalences(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        int literalCount = 2 * space.variableCount();
        starts = new int[literalCount + 1];
        for (Row row : space.rows()) {
            if (row.size() == 2) {
                starts[Literals.not(row.literal(0))]++;
                starts[Literals.not(row.literal(1))]++;
            }
        }
        for (int literal = 1; literal <= literalCount; literal++) {
            starts[literal] += starts[literal - 1];
        }
        targets = new int[starts[literalCount]];
        // A settled row of two terms forces neither, so it is a clause.
        for (Row row : space.rows()) {
            if (row.size() == 2) {
                targets[--starts[Literals.not(row.literal(0))]] = row.literal(1);
                targets[--starts[Literals.not(row.literal(1))]] = row.literal(0);
            }
        }
        numbers = new int[literalCount];
        lowest = new int[literalCount];
        cursors = starts.clone();
        path = new int[Math.min(literalCount, 2 * targets.length)];
        open = new int[path.length];
    }

    void run() {
        int active = space.activeCount();
        for (int literal = 0; literal < numbers.length; literal++) {
            if (numbers[literal] == 0 && starts[literal] < starts[literal + 1]) {
                search(literal);
            }
        }
        budget.spend(numbers.length + 3L * targets.length + space.rows().size());
        space.effort().count("presolve.equivalences", active - space.activeCount());
    }

    private void search(int root) {
        int depth = 0;
        path[0] = root;
        while (depth >= 0) {
            int literal = path[depth];
            if (numbers[literal] == 0) {
                numbers[literal] = ++visits;
                lowest[literal] = visits;
                open[openCount++] = literal;
            }
            if (cursors[literal] < starts[literal + 1]) {
                int target = targets[cursors[literal]++];
                if (numbers[target] == 0) {
                    path[++depth] = target;
                } else {
                    lowest[literal] = Math.min(lowest[literal], numbers[target]);
                }
                continue;
            }
            depth--;
            if (lowest[literal] == numbers[literal]) {
                closeComponent(literal);
            } else {
                lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[literal]);
            }
        }
    }

    private void closeComponent(int first) {
        while (numbers[first] != FINISHED) {
            int member = open[--openCount];
            numbers[member] = FINISHED;
            space.equate(member, first);
        }
    }
}
