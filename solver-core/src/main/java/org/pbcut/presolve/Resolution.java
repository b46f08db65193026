package org.pbcut.presolve;

import java.util.ArrayList;
import java.util.List;
import org.pbcut.proof.Fact;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Bounded variable elimination (Eén and Biere). A variable without cost that is in clauses only is replaced by all
 * their resolvents, if that adds neither rows nor terms. As every resolvent is kept, this is Fourier-Motzkin
 * elimination, and the LP loses nothing. Several solutions may become one.
 */
final class Resolution {
    private static final int MAX_PAIRS = 100;

    private final Workspace space;
    private final Budget budget;
    private final Columns columns;
    /** The variables whose columns are out of date. */
    private final boolean[] touched;

    private final boolean[] marked;
    private final MutableRow scratch = new MutableRow();
    private final List<Row> resolvents = new ArrayList<>();

    Resolution(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        columns = space.columns();
        touched = new boolean[space.variableCount()];
        marked = new boolean[2 * space.variableCount()];
    }

    void run() {
        int active = space.activeCount();
        for (int variable = 0; variable < touched.length && budget.isLeft(); variable++) {
            int literal = Literals.positive(variable);
            if (space.isMovable(literal)
                    && space.costSign(literal) == 0
                    && !touched[variable]
                    && (long) columns.size(literal) * columns.size(Literals.not(literal)) <= MAX_PAIRS
                    && resolveAll(literal)) {
                eliminate(literal);
            }
        }
        space.effort().count("presolve.resolvedVariables", active - space.activeCount());
    }

    /** Lists the resolvents, and returns whether they can stand in for the variable's rows. */
    private boolean resolveAll(int positive) {
        int negative = Literals.not(positive);
        long terms = 0;
        for (int entry = columns.start(positive); entry < columns.end(negative); entry++) {
            Row row = space.row(columns.row(entry));
            budget.spend(1);
            if (!row.isClause()) {
                return false;
            }
            terms += row.size();
        }
        int most = columns.size(positive) + columns.size(negative);
        resolvents.clear();
        for (int first = columns.start(positive); first < columns.end(positive); first++) {
            for (int second = columns.start(negative); second < columns.end(negative); second++) {
                if (resolve(space.row(columns.row(first)), space.row(columns.row(second)), positive)) {
                    terms -= scratch.size();
                    if (terms < 0 || resolvents.size() == most) {
                        return false;
                    }
                    resolvents.add(scratch.toRow());
                }
            }
        }
        return true;
    }

    /** Writes the resolvent to the scratch row. Returns false if it is a tautology. */
    private boolean resolve(Row first, Row second, int pivot) {
        scratch.reset(1);
        for (int term = 0; term < first.size(); term++) {
            if (first.literal(term) != pivot) {
                marked[first.literal(term)] = true;
                scratch.append(1, first.literal(term));
            }
        }
        boolean tautology = false;
        for (int term = 0; term < second.size(); term++) {
            int literal = second.literal(term);
            tautology |= marked[Literals.not(literal)];
            if (literal != Literals.not(pivot) && !marked[literal]) {
                scratch.append(1, literal);
            }
        }
        for (int term = 0; term < first.size(); term++) {
            marked[first.literal(term)] = false;
        }
        budget.spend(2L * (first.size() + second.size()));
        Fact fact = first.fact();
        if (fact != null && !tautology && space.proof() != null) {
            scratch.derivedBy(fact.scope().byPropagation(scratch.claim(), fact, second.requireFact()));
        }
        return !tautology;
    }

    private void eliminate(int positive) {
        List<Row> needing = new ArrayList<>();
        for (int entry = columns.start(positive); entry < columns.end(Literals.not(positive)); entry++) {
            Row row = space.row(columns.row(entry));
            if (entry < columns.end(positive)) {
                needing.add(row);
            }
            for (int term = 0; term < row.size(); term++) {
                touched[Literals.variable(row.literal(term))] = true;
            }
            space.remove(columns.row(entry));
        }
        space.eliminate(positive, needing);
        for (Row resolvent : resolvents) {
            space.add(resolvent);
        }
    }
}
