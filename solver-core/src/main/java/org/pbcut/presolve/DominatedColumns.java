package org.pbcut.presolve;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Redundance;
import org.pbcut.row.Columns;
import org.pbcut.row.Literals;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Parallel and dominated columns (Gamrath et al., "Progress in Presolving for Mixed Integer Programming").
 *
 * <p>A literal dominates another if it costs no more and serves every row at least as well. Exchanging the two then
 * spoils no solution, so some optimum has a literal true only if all its dominators are. It is fixed to false if that
 * would violate a row, or if they leave no row that needs it and it gains nothing. This discards solutions.
 *
 * <p>A dominator has the same coefficients in all two-sided rows, so a hash of those finds it. Otherwise it is in the
 * literal's shortest row, or, if the literal is in none, its negation's shortest row is one of the literal's negation.
 */
final class DominatedColumns {
    private final Workspace space;
    private final Budget budget;
    private final Columns columns;
    private final long[] signatures;
    /** By literal, a hash of its terms in two-sided rows; zero if it has none. */
    private final long[] hashes;
    /** Rounded, which keeps their order, though not strictly. */
    private final double[] costs;
    /** Lists of literals: by hash those that have one, and the others by the shortest row of their negation. */
    private final int[] firstByHash;

    private final int[] firstByRow;
    private final int[] next;

    /** In one array, since on a large model each visit to a row is a cache miss. */
    private final int[] rowSizes;
    /** For the rows of the literal at hand, and of its negation, the weight of its dominators so far. */
    private final long[] given;

    private final long[] taken;
    private final IntArrayList dominators = new IntArrayList();
    private boolean weighed;

    /** The row that the literal and its dominators violate, or {@link Opposites#NONE}. */
    private int overloaded;

    DominatedColumns(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        columns = space.columns();
        int literalCount = 2 * space.variableCount();
        signatures = new long[literalCount];
        hashes = new long[literalCount];
        costs = new double[literalCount];
        next = new int[literalCount];
        firstByHash = new int[2 * Integer.highestOneBit(literalCount + 1)];
        firstByRow = new int[space.rows().size()];
        rowSizes = new int[firstByRow.length];
        for (int row = 0; row < rowSizes.length; row++) {
            rowSizes[row] = space.row(row).size();
        }
        given = new long[firstByRow.length];
        taken = new long[firstByRow.length];
        Arrays.fill(firstByHash, Literals.NONE);
        Arrays.fill(firstByRow, Literals.NONE);
    }

    void run() {
        int active = space.activeCount();
        int[] partners = space.partners();
        for (int literal = 0; literal < next.length; literal++) {
            if (space.isMovable(literal)) {
                enter(literal, partners);
            }
        }
        budget.spend(2 * space.nonZeros());
        // Of equal columns the first survives, and it comes last in the lists.
        for (int literal = next.length - 1; literal >= 0 && budget.isLeft(); literal--) {
            if (space.isMovable(literal) && isDispensable(literal)) {
                WorkspaceProof proof = space.proof();
                space.fix(Literals.not(literal), proof == null ? null : proveDropped(literal, proof));
            }
        }
        space.effort().count("presolve.dominatedColumns", active - space.activeCount());
    }

    /** An exchange shows that each dominator is true with the literal, and then the literal fails or is not needed. */
    private Fact proveDropped(int literal, WorkspaceProof proof) {
        int negation = Literals.not(literal);
        List<Fact> followers = new ArrayList<>();
        for (int index = 0; index < dominators.size(); index++) {
            int dominator = dominators.getInt(index);
            Redundance exchange = proof.discard(Claim.clause(negation, dominator), negation, dominator);
            followers.add(answerForRows(Literals.not(dominator), answerForRows(literal, exchange))
                    .hold());
        }
        Fact unit;
        if (overloaded == Opposites.NONE) {
            Redundance needless = answerForRows(literal, proof.discard(Claim.clause(negation), negation));
            followers.forEach(needless::hint);
            unit = needless.hold();
        } else {
            Fact[] hints = followers.toArray(new Fact[followers.size() + 1]);
            hints[followers.size()] = space.row(overloaded).requireFact();
            unit = proof.scope.byPropagation(Claim.clause(negation), hints).hold();
        }
        followers.forEach(Fact::release);
        return unit;
    }

    private Redundance answerForRows(int losing, Redundance step) {
        for (int entry = columns.start(losing); entry < columns.end(losing); entry++) {
            step.answerFor(space.row(columns.row(entry)).requireFact());
        }
        return step;
    }

    private void enter(int literal, int[] partners) {
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            int row = columns.row(entry);
            signatures[literal] |= Rows.signatureBit(row);
            if (partners[row] != Opposites.NONE) {
                hashes[literal] += HashCommon.murmurHash3(HashCommon.mix(columns.coefficient(entry)) + row);
            }
        }
        costs[literal] =
                Literals.isPositive(literal) ? space.cost(literal).doubleValue() : -costs[Literals.not(literal)];
        if (hashes[literal] != 0) {
            next[literal] = firstByHash[slot(literal)];
            firstByHash[slot(literal)] = literal;
        } else if (columns.size(Literals.not(literal)) > 0) {
            int row = columns.row(shortestEntry(Literals.not(literal)));
            next[literal] = firstByRow[row];
            firstByRow[row] = literal;
        }
    }

    private int slot(int literal) {
        return (int) hashes[literal] & (firstByHash.length - 1);
    }

    private int shortestEntry(int literal) {
        int best = columns.start(literal);
        int shortest = Integer.MAX_VALUE;
        for (int entry = best; entry < columns.end(literal); entry++) {
            int size = rowSizes[columns.row(entry)];
            if (size < shortest) {
                shortest = size;
                best = entry;
            }
        }
        return best;
    }

    private boolean isDispensable(int literal) {
        weighed = false;
        dominators.clear();
        int negation = Literals.not(literal);
        if (hashes[literal] != 0) {
            return searchList(firstByHash[slot(literal)], literal);
        }
        if (columns.size(literal) == 0) {
            for (int entry = columns.start(negation); entry < columns.end(negation); entry++) {
                if (searchList(firstByRow[columns.row(entry)], literal)) {
                    return true;
                }
            }
            return false;
        }
        // Without a row to violate, the literal could only be dropped as needless.
        return (columns.size(negation) > 0 || costs[literal] >= 0) && searchRow(shortestEntry(literal), literal);
    }

    private boolean searchList(int first, int literal) {
        int visited = 1;
        boolean found = false;
        for (int other = first; other != Literals.NONE && !found; other = next[other]) {
            found = mayDominate(other, literal) && settles(other, literal);
            visited++;
        }
        budget.spend(visited);
        return found;
    }

    private boolean searchRow(int entry, int literal) {
        Row row = space.row(columns.row(entry));
        long least = columns.coefficient(entry);
        int term = 0;
        boolean found = false;
        for (; term < row.size() && row.coefficient(term) >= least && !found; term++) {
            found = mayDominate(row.literal(term), literal) && settles(row.literal(term), literal);
        }
        budget.spend((long) term + columns.size(literal));
        return found;
    }

    private boolean mayDominate(int other, int literal) {
        return (signatures[literal] & ~signatures[other]) == 0
                && (signatures[Literals.not(other)] & ~signatures[Literals.not(literal)]) == 0
                && costs[other] <= costs[literal]
                && hashes[other] == hashes[literal];
    }

    /** Whether the other is a dominator and, with those found before, makes the literal dispensable. */
    private boolean settles(int other, int literal) {
        if (Literals.variable(other) == Literals.variable(literal)
                || !space.isMovable(other)
                || !isWithin(literal, other)
                || !isWithin(Literals.not(other), Literals.not(literal))
                || (costs[other] == costs[literal] && space.cost(other).compareTo(space.cost(literal)) > 0)) {
            return false;
        }
        int negation = Literals.not(literal);
        if (!weighed) {
            weighed = true;
            for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
                given[columns.row(entry)] = 0;
            }
            for (int entry = columns.start(negation); entry < columns.end(negation); entry++) {
                taken[columns.row(entry)] = columns.coefficient(entry);
            }
        }
        budget.spend((long) columns.size(other) + columns.size(negation));
        dominators.add(other);
        overloaded = findOverloadedRow(Literals.not(other));
        return overloaded != Opposites.NONE || (leavesNoNeed(other, literal) && space.costSign(literal) >= 0);
    }

    /** Whether each row of the first literal holds the second with at least the same coefficient. */
    private boolean isWithin(int first, int second) {
        if (columns.size(first) > columns.size(second)) {
            return false;
        }
        int match = columns.start(second);
        int end = columns.end(second);
        boolean within = true;
        for (int entry = columns.start(first); entry < columns.end(first) && within; entry++) {
            while (match < end && columns.row(match) < columns.row(entry)) {
                match++;
            }
            within = match < end
                    && columns.row(match) == columns.row(entry)
                    && columns.coefficient(match) >= columns.coefficient(entry);
        }
        budget.spend(2L + match - columns.start(second));
        return within;
    }

    private int findOverloadedRow(int falsified) {
        for (int entry = columns.start(falsified); entry < columns.end(falsified); entry++) {
            int row = columns.row(entry);
            taken[row] += columns.coefficient(entry);
            if (taken[row] > space.row(row).spare()) {
                return row;
            }
        }
        return Opposites.NONE;
    }

    private boolean leavesNoNeed(int dominator, int literal) {
        boolean satisfied = true;
        int match = columns.start(dominator);
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            int row = columns.row(entry);
            while (columns.row(match) < row) {
                match++;
            }
            given[row] += columns.coefficient(match);
            satisfied &= given[row] >= space.row(row).degree();
        }
        return satisfied;
    }
}
