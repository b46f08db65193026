package org.pbcut.row;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Scope;

/**
 * A 0-1 program in the solver's own terms. An equality is two rows.
 *
 * @param wideRows the rows that do not fit a {@code long}; their relaxations are not among {@code rows}
 * @param proof where its reduction and its search are written, if anywhere. Each row then has its fact.
 */
public record Problem(
        int variableCount,
        List<Row> rows,
        List<WideRow> wideRows,
        Objective objective,
        @Nullable Scope proof) {
    public Problem {
        rows = List.copyOf(rows);
        wideRows = List.copyOf(wideRows);
    }

    public Problem(int variableCount, List<Row> rows, List<WideRow> wideRows, Objective objective) {
        this(variableCount, rows, wideRows, objective, null);
    }

    public Problem withRows(List<Row> others) {
        return new Problem(variableCount, others, wideRows, objective, proof);
    }

    /** For a search that only looks for solutions. */
    public Problem withoutProof() {
        return new Problem(variableCount, rows, wideRows, objective);
    }

    /** The row that holds the steps to those of the points within a limit. Without a limit it says nothing. */
    public Row cutoff(@Nullable BigInteger limit) {
        Row row = objective.stepsAtMost(limit == null ? objective.mostSteps() : objective.stepsWithin(limit));
        if (proof == null) {
            return row;
        }
        return row.provenBy(
                limit == null
                        ? proof.byPropagation(row.claim())
                        : proof.cutoff(limit).loosely(objective.unit()).stating(row.claim()));
    }

    /** The exact row {@code value <= limit}. */
    public WideRow exactCutoff(BigInteger limit) {
        WideRow row = objective.valueAtMost(limit);
        return proof == null ? row : row.provenBy(proof.cutoff(limit).stating(row.claim()));
    }

    /** The rows, and after them the relaxations of the wide ones. */
    public List<Row> relaxedRows() {
        List<Row> all = new ArrayList<>(rows);
        for (WideRow wide : wideRows) {
            all.add(wide.relaxation());
        }
        return all;
    }

    /** Whether it is a satisfiability problem: clauses alone, and no objective. */
    public boolean isClausal() {
        return objective.isConstant() && wideRows.isEmpty() && rows.stream().allMatch(Row::isClause);
    }

    public long nonZeros() {
        return rows.stream().mapToLong(Row::size).sum()
                + wideRows.stream().mapToLong(WideRow::size).sum();
    }

    public boolean isFeasible(boolean[] point) {
        return rows.stream().allMatch(row -> row.holds(point))
                && wideRows.stream().allMatch(row -> row.holds(point));
    }
}
