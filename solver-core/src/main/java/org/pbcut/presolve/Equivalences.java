package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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

    private Equivalences(Workspace space, Budget budget, IntArrayList implications) {
        this.space = space;
        this.budget = budget;
        int literalCount = 2 * space.variableCount();
        starts = new int[literalCount + 1];
        for (int index = 0; index < implications.size(); index += 2) {
            starts[implications.getInt(index)]++;
        }
        for (int literal = 1; literal <= literalCount; literal++) {
            starts[literal] += starts[literal - 1];
        }
        targets = new int[starts[literalCount]];
        for (int index = 0; index < implications.size(); index += 2) {
            targets[--starts[implications.getInt(index)]] = implications.getInt(index + 1);
        }
        numbers = new int[literalCount];
        lowest = new int[literalCount];
        cursors = starts.clone();
        path = new int[Math.min(literalCount, 2 * targets.length)];
        open = new int[path.length];
    }

    static void run(Workspace space, Budget budget) {
        IntArrayList implications = new IntArrayList();
        for (Row row : space.rows()) {
            // A settled row of two terms forces neither, so it is a clause.
            if (row.size() == 2) {
                implications.add(Literals.not(row.literal(0)));
                implications.add(row.literal(1));
                implications.add(Literals.not(row.literal(1)));
                implications.add(row.literal(0));
            }
        }
        budget.spend(space.rows().size());
        equateCycles(space, budget, implications);
    }

    /** Equates the literals on cycles of implications, which are given as pairs of premise and consequence. */
    static void equateCycles(Workspace space, Budget budget, IntArrayList implications) {
        if (!implications.isEmpty()) {
            new Equivalences(space, budget, implications).searchAll();
        }
    }

    private void searchAll() {
        int active = space.activeCount();
        for (int literal = 0; literal < numbers.length; literal++) {
            if (numbers[literal] == 0 && starts[literal] < starts[literal + 1]) {
                search(literal);
            }
        }
        budget.spend(numbers.length + 3L * targets.length);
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
