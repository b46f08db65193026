package org.pbcut.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Columns;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Opposites;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.RowSum;
import org.pbcut.row.WideRow;

/**
 * The problem under reduction, over the original variable numbers.
 *
 * <p>A technique starts on a <em>settled</em> workspace: every row is saturated, divided by its common divisor, over
 * active variables only, and forces nothing. Its changes to variables reach the rows at the next {@link #settle}, so
 * row numbers and indexes stay as they are while it runs.
 */
final class Workspace {
    private static final Row REMOVED = Row.atLeast(0);
    /** A chain of fixings that outlasts this many sweeps is left to the propagator. */
    private static final int MAX_PLAIN_SWEEPS = 6;

    private final int variableCount;
    private final Effort effort;
    private final VariableFates substitution;
    private final BigInteger[] costs;
    private final boolean[] inWideRow;
    private final List<Row> rows;
    private final MutableRow scratch = new MutableRow();
    private final RowSum sum;
    private final @Nullable WorkspaceProof proof;
    private List<WideRow> wideRows;
    private BigInteger offset;
    private int activeCount;
    private long nonZeros;
    private boolean infeasible;

    private long changes;
    private long settledChanges = -1;
    private @Nullable Columns columns;
    private int @Nullable [] partners;
    private List<Row> settledRows = List.of();

    Workspace(Problem problem, Effort effort) {
        this.effort = effort;
        variableCount = problem.variableCount();
        activeCount = variableCount;
        substitution = new VariableFates(variableCount);
        costs = new BigInteger[variableCount];
        Arrays.setAll(costs, problem.objective()::cost);
        offset = problem.objective().offset();
        inWideRow = new boolean[variableCount];
        rows = new ArrayList<>(problem.rows());
        wideRows = problem.wideRows();
        sum = new RowSum(variableCount);
        Scope scope = problem.proof();
        proof = scope == null ? null : new WorkspaceProof(scope, substitution, variableCount);
        if (proof != null) {
            proof.keepOnly(rows, wideRows);
        }
        for (Row row : rows) {
            if (row.size() == 1 && !row.isTautology()) {
                fix(row.literal(0), impliedBy(row, row.literal(0)));
            }
        }
        effort.charge(variableCount + (long) rows.size());
        settle();
    }

    int variableCount() {
        return variableCount;
    }

    int activeCount() {
        return activeCount;
    }

    /** The number of terms in the rows when they were last settled. */
    long nonZeros() {
        return nonZeros;
    }

    /** Counts every change to a variable or a row. */
    long changes() {
        return changes;
    }

    boolean isInfeasible() {
        return infeasible;
    }

    Effort effort() {
        return effort;
    }

    /** Null unless a proof is being written. */
    @Nullable
    WorkspaceProof proof() {
        return proof;
    }

    /** The fact of a clause that follows from one row by propagation, or null without a proof. */
    private @Nullable Fact impliedBy(Inequality row, int... clause) {
        return proof == null ? null : proof.scope.byPropagation(Claim.clause(clause), row.requireFact());
    }

    /** The fact of a clause that follows from all the rows by propagation, or null without a proof. */
    @Nullable
    Fact note(int... clause) {
        return proof == null ? null : proof.note(clause);
    }

    VariableFates substitution() {
        return substitution;
    }

    List<Row> rows() {
        return rows;
    }

    /** A row, which is a tautology without terms if it has been removed. */
    Row row(int index) {
        return rows.get(index);
    }

    List<WideRow> wideRows() {
        return wideRows;
    }

    boolean isActive(int literal) {
        return substitution.isActive(literal);
    }

    /** Whether the literal is active and {@link #columns} lists all its rows, as dual arguments require. */
    boolean isMovable(int literal) {
        return substitution.isActive(literal) && !inWideRow[Literals.variable(literal)];
    }

    /** What it costs to turn an active literal from false to true. */
    BigInteger cost(int literal) {
        BigInteger cost = costs[Literals.variable(literal)];
        return Literals.isPositive(literal) ? cost : cost.negate();
    }

    int costSign(int literal) {
        int sign = costs[Literals.variable(literal)].signum();
        return Literals.isPositive(literal) ? sign : -sign;
    }

    BigInteger offset() {
        return offset;
    }

    /** Adds a multiple of an active literal to the objective. */
    private void addCost(int literal, BigInteger amount) {
        int variable = Literals.variable(literal);
        if (Literals.isPositive(literal)) {
            costs[variable] = costs[variable].add(amount);
        } else {
            costs[variable] = costs[variable].subtract(amount);
            offset = offset.add(amount);
        }
    }

    /** The settled rows by literal. */
    Columns columns() {
        if (columns == null) {
            columns = new Columns(variableCount, settledRows);
            effort.charge(2 * (nonZeros + variableCount));
        }
        return columns;
    }

    /** By settled row, its opposite side as {@link Opposites} finds it. */
    int[] partners() {
        if (partners == null) {
            partners = Opposites.pair(settledRows, variableCount);
            effort.charge(3 * nonZeros);
        }
        return partners;
    }

    /** A new propagator with all rows loaded. The caller charges its further work to a budget. */
    Propagator newPropagator() {
        Propagator propagator = new Propagator(variableCount, effort.fork());
        for (Row row : rows) {
            propagator.add(row);
        }
        for (WideRow row : wideRows) {
            propagator.add(row.relaxation());
        }
        effort.charge(propagator.effort().work() + nonZeros + variableCount);
        return propagator;
    }

    /** Takes over what a propagator knows at its root. */
    void adopt(Propagator propagator) {
        if (propagator.isRefuted()) {
            refute(note());
            return;
        }
        Trail trail = propagator.trail();
        for (int position = 0; position < trail.sizeAt(0); position++) {
            int literal = trail.literal(position);
            if (substitution.resolve(literal) != Presolved.TRUE) {
                fix(literal, note(literal));
            }
        }
    }

    /** Here and below, the facts are null unless a proof is being written. */
    void refute(@Nullable Fact contradiction) {
        if (proof != null) {
            proof.scope.proof().refute(Objects.requireNonNull(contradiction).keep());
        }
        infeasible = true;
        changes++;
    }

    /** Restates a fact about some literals as a clause of their images. */
    private @Nullable Fact overImages(@Nullable Fact fact, int[] literals, int... clause) {
        return proof == null
                ? null
                : proof.scope.byPropagation(
                        Claim.clause(clause), proof.substitutions.withImages(literals, Objects.requireNonNull(fact)));
    }

    /** Makes a literal true. */
    void fix(int literal, @Nullable Fact unit) {
        int active = substitution.resolve(literal);
        if (active == Presolved.FALSE) {
            refute(overImages(unit, new int[] {literal}));
        } else if (active != Presolved.TRUE) {
            if (proof != null) {
                Fact fact = active == literal ? unit : overImages(unit, new int[] {literal}, active);
                proof.substitutions.noteFixed(active, cost(active), Objects.requireNonNull(fact));
            }
            if (Literals.isPositive(active)) {
                offset = offset.add(costs[Literals.variable(active)]);
            }
            substitution.fix(active);
            activeCount--;
            changes++;
        }
    }

    /** Makes two literals equal, each of which propagates the other. */
    void equate(int first, int second) {
        if (substitution.resolve(first) == substitution.resolve(second)) {
            return;
        }
        boolean opposite = first == Literals.not(second);
        equate(
                first,
                second,
                opposite ? note(second) : note(Literals.not(first), second),
                opposite ? note(first) : note(first, Literals.not(second)));
    }

    /** Makes two literals equal. The earlier variable stays. The facts are that the first implies the second, and back. */
    void equate(int first, int second, @Nullable Fact forward, @Nullable Fact backward) {
        int one = substitution.resolve(first);
        int other = substitution.resolve(second);
        int[] both = {first, second};
        if (one == Presolved.TRUE || other == Presolved.FALSE) {
            int forced = one == Presolved.TRUE ? second : Literals.not(first);
            fix(forced, overImages(forward, both, forced));
        } else if (one < 0 || other < 0) {
            int forced = one < 0 ? Literals.not(second) : first;
            fix(forced, overImages(backward, both, forced));
        } else if (one == Literals.not(other)) {
            Fact unit = overImages(forward, both, other);
            fix(one, overImages(backward, both, one));
            fix(other, unit);
        } else if (one != other) {
            replace(
                    one,
                    other,
                    overImages(forward, both, Literals.not(one), other),
                    overImages(backward, both, one, Literals.not(other)));
        }
    }

    private void replace(int one, int other, @Nullable Fact forward, @Nullable Fact backward) {
        int leaving = Math.max(one, other);
        int staying = Literals.isPositive(leaving) ? Math.min(one, other) : Literals.not(Math.min(one, other));
        int variable = Literals.variable(leaving);
        if (proof != null && forward != null && backward != null) {
            boolean asGiven = (leaving == one) == Literals.isPositive(leaving);
            proof.substitutions.noteReplaced(
                    Literals.positive(variable),
                    staying,
                    costs[variable],
                    asGiven ? forward : backward,
                    asGiven ? backward : forward);
        }
        addCost(staying, costs[variable]);
        substitution.replace(Literals.positive(variable), staying);
        activeCount--;
        changes++;
    }

    /** Drops a literal without cost, which the caller has taken out of all rows. These are the ones that held it. */
    void eliminate(int literal, List<Row> formerRows) {
        substitution.eliminate(literal, formerRows);
        activeCount--;
        changes++;
    }

    void add(Row row) {
        rows.add(held(row));
        changes++;
    }

    /** The new row takes over the name. */
    void replace(int index, Row row) {
        rows.set(index, held(row).named(rows.get(index).name()));
        changes++;
    }

    private <T extends Inequality> T held(T row) {
        if (proof != null) {
            proof.hold(row);
        }
        return row;
    }

    void remove(int index) {
        rows.set(index, held(REMOVED));
        changes++;
    }

    /** Carries fixings and equivalences into the rows, and fixes what single rows force, until nothing is left. */
    void settle() {
        if (changes == settledChanges) {
            return;
        }
        columns = null;
        partners = null;
        int activeBefore = -1;
        for (int sweep = 1; activeCount != activeBefore && !infeasible; sweep++) {
            activeBefore = activeCount;
            sweepWideRows();
            sweepRows();
            if (sweep % MAX_PLAIN_SWEEPS == 0 && activeCount != activeBefore && !infeasible) {
                adopt(newPropagator());
            }
        }
        if (proof != null) {
            proof.keepOnly(rows, wideRows);
        }
        settledChanges = changes;
        settledRows = new ArrayList<>(rows);
    }

    private void sweepRows() {
        int kept = 0;
        nonZeros = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            effort.charge(1L + row.size());
            if (!row.isTautology() && !isNormal(row)) {
                row = held(rewrite(row));
            }
            if (row.isContradiction()) {
                refute(row.fact());
            } else if (!row.isTautology()) {
                for (int term = 0; term < row.size() && row.coefficient(term) > row.spare(); term++) {
                    fix(row.literal(term), impliedBy(row, row.literal(term)));
                }
                rows.set(kept++, row);
                nonZeros += row.size();
            }
        }
        rows.subList(kept, rows.size()).clear();
    }

    private boolean isNormal(Row row) {
        for (int term = 0; term < row.size(); term++) {
            if (!substitution.isActive(row.literal(term))) {
                return false;
            }
        }
        return row.largest() <= row.degree() && Rows.commonDivisor(row) == 1;
    }

    private Row rewrite(Row row) {
        long degree = row.degree();
        boolean renamed = false;
        for (int term = 0; term < row.size() && degree > 0; term++) {
            int image = substitution.resolve(row.literal(term));
            degree -= image == Presolved.TRUE ? row.coefficient(term) : 0;
            renamed |= image >= 0 && image != row.literal(term);
        }
        if (degree <= 0) {
            return REMOVED;
        }
        scratch.reset(degree);
        sum.clear().addDegree(degree);
        for (int term = 0; term < row.size(); term++) {
            int image = substitution.resolve(row.literal(term));
            if (image >= 0 && renamed) {
                sum.addTerm(row.coefficient(term), image);
            } else if (image >= 0) {
                scratch.append(row.coefficient(term), image);
            }
        }
        effort.charge(3L * row.size());
        return (renamed ? sum.copyTo(scratch) : scratch)
                .named(row.name())
                .derivedBy(proof == null ? null : proof.substitutions.substitute(row))
                .normalize()
                .toRow();
    }

    private void sweepWideRows() {
        if (wideRows.isEmpty()) {
            return;
        }
        Arrays.fill(inWideRow, false);
        List<WideRow> kept = new ArrayList<>();
        for (WideRow former : wideRows) {
            WideRow row = rewrite(former);
            if (row.fitsLong()) {
                rows.add(held(row.relaxation()));
                continue;
            }
            kept.add(held(row));
            BigInteger spare = row.spare();
            long coarseSpare = row.coarseSpare();
            if (spare.signum() < 0) {
                refute(row.fact());
            }
            for (int term = 0; term < row.size(); term++) {
                inWideRow[Literals.variable(row.literal(term))] = true;
                if (row.coarseCoefficient(term) >= coarseSpare
                        && row.coefficient(term).compareTo(spare) > 0) {
                    fix(row.literal(term), impliedBy(row, row.literal(term)));
                }
            }
        }
        wideRows = kept;
    }

    private WideRow rewrite(WideRow row) {
        boolean current = true;
        for (int term = 0; term < row.size(); term++) {
            current &= isActive(row.literal(term));
        }
        effort.charge(row.size());
        if (current) {
            return row;
        }
        effort.charge(50L * row.size());
        return Rows.substitute(row, substitution::resolve)
                .derivedBy(proof == null ? null : proof.substitutions.substitute(row))
                .build();
    }
}
