package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * Finds the parts of a problem that share no row, and fixes the small ones to an optimum of their own (Gamrath et al.,
 * "Progress in Presolving for Mixed Integer Programming"). The tree of a search over several parts is the product of
 * theirs, so this pays even when the parts are tiny. The largest is always left to the search proper.
 */
final class Components {
    private static final int MAX_VARIABLES = 400;
    private static final long WORK_PER_COMPONENT = 300_000;
    private static final int MAX_FAILURES = 3;

    private final Workspace space;
    private final Budget budget;
    private final Columns columns;
    private final boolean[] reachedRows;
    /** By variable, one more than its place in its component; zero until it is reached. */
    private final int[] places;

    Components(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        columns = space.columns();
        reachedRows = new boolean[space.rows().size()];
        places = new int[space.variableCount()];
    }

    void run() {
        List<Component> components = new ArrayList<>();
        int largest = 0;
        for (int variable = 0; variable < places.length; variable++) {
            if (places[variable] == 0 && space.isActive(Literals.positive(variable))) {
                Component component = explore(variable);
                components.add(component);
                if (component.variables.size()
                        > components.get(largest).variables.size()) {
                    largest = components.size() - 1;
                }
            }
        }
        space.effort().charge(2 * space.nonZeros());
        int failures = 0;
        for (int index = 0; index < components.size() && failures < MAX_FAILURES && budget.isLeft(); index++) {
            if (index != largest && isEligible(components.get(index)) && !solve(components.get(index))) {
                failures++;
            }
        }
    }

    private Component explore(int first) {
        Component component = new Component(new IntArrayList(), new ArrayList<>());
        component.variables.add(first);
        places[first] = 1;
        for (int head = 0; head < component.variables.size(); head++) {
            int variable = component.variables.getInt(head);
            int end = columns.end(Literals.negative(variable));
            for (int entry = columns.start(Literals.positive(variable)); entry < end; entry++) {
                if (!reachedRows[columns.row(entry)]) {
                    reachedRows[columns.row(entry)] = true;
                    include(space.row(columns.row(entry)), component);
                }
            }
        }
        return component;
    }

    private void include(Row row, Component component) {
        component.rows.add(row);
        for (int term = 0; term < row.size(); term++) {
            int variable = Literals.variable(row.literal(term));
            if (places[variable] == 0) {
                component.variables.add(variable);
                places[variable] = component.variables.size();
            }
        }
    }

    private boolean isEligible(Component component) {
        boolean eligible = component.variables.size() <= MAX_VARIABLES;
        for (int place = 0; place < component.variables.size() && eligible; place++) {
            eligible = space.isMovable(Literals.positive(component.variables.getInt(place)));
        }
        return eligible;
    }

    /** Returns false if the work ran out. */
    private boolean solve(Component component) {
        DepthFirstSearch search = new DepthFirstSearch(toProblem(component), WORK_PER_COMPONENT);
        boolean finished = search.run();
        budget.spend(search.work());
        if (!finished) {
            return false;
        }
        boolean[] best = search.best();
        if (best == null) {
            space.refute();
            return true;
        }
        for (int place = 0; place < best.length; place++) {
            space.fix(Literals.of(component.variables.getInt(place), best[place]));
        }
        space.effort().count("presolve.components", 1);
        return true;
    }

    private Problem toProblem(Component component) {
        BigInteger[] costs = new BigInteger[component.variables.size()];
        for (int place = 0; place < costs.length; place++) {
            costs[place] = space.cost(Literals.positive(component.variables.getInt(place)));
        }
        List<Row> rows = new ArrayList<>();
        MutableRow scratch = new MutableRow();
        for (Row row : component.rows) {
            scratch.reset(row.degree());
            for (int term = 0; term < row.size(); term++) {
                int literal = row.literal(term);
                int place = places[Literals.variable(literal)] - 1;
                scratch.append(row.coefficient(term), Literals.of(place, Literals.isPositive(literal)));
            }
            rows.add(scratch.toRow());
        }
        return new Problem(costs.length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
    }

    private record Component(IntArrayList variables, List<Row> rows) {}
}
