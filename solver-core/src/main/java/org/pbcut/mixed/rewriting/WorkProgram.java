package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;

/** A program while the rules work on it, and the edits that they make. All arithmetic is exact. */
final class WorkProgram {
    /** What a step on exact decimals costs in counted work. */
    static final int WORK_PER_TERM = 12;

    private static final long BASE_WORK = 2_000_000;
    private static final long WORK_PER_LINE = 500;

    final List<WorkColumn> columns = new ArrayList<>();
    final List<WorkRow> rows = new ArrayList<>();
    final List<Indicator> indicators;
    final List<Removal> removals = new ArrayList<>();
    final Effort effort;
    BigDecimal offset;
    BigDecimal divisor;
    boolean infeasible;
    long changes;

    /** The rows and columns taken out. */
    long removed;

    private final BitSet touched = new BitSet();

    WorkProgram(Program program, Effort effort) {
        this.effort = effort;
        offset = program.offset();
        divisor = program.divisor();
        indicators = new ArrayList<>(program.indicators());
        for (Column column : program.columns()) {
            addColumn(column);
        }
        for (DecimalRow range : program.rows()) {
            WorkRow row = addRow(range.lower, range.upper, range.allowance);
            row.name = range.name;
            for (int term = 0; term < range.size(); term++) {
                append(row, columns.get(range.columns[term]), range.coefficients[term]);
            }
            charge(row);
        }
        for (Indicator link : indicators) {
            columns.get(link.binary()).pins++;
            columns.get(link.slack()).pins++;
        }
    }

    void charge(TermList list) {
        effort.charge(WORK_PER_TERM * (1L + list.size()));
    }

    /** The work at which a rule that starts now, and whose cost is not linear, has to end its round. */
    long workEnd() {
        return effort.work() + BASE_WORK + WORK_PER_LINE * (columns.size() + rows.size());
    }

    /** Counts one use of a rule. */
    void note(String rule) {
        effort.count("rewriting." + rule, 1);
        changes++;
    }

    WorkColumn addColumn(Column column) {
        WorkColumn added = new WorkColumn(columns.size(), column);
        columns.add(added);
        infeasible |= added.lower != null && added.upper != null && added.lower.compareTo(added.upper) > 0;
        effort.charge(WORK_PER_TERM);
        return added;
    }

    WorkRow addRow(@Nullable BigDecimal lower, @Nullable BigDecimal upper, BigDecimal allowance) {
        WorkRow row = new WorkRow(lower, upper, allowance);
        rows.add(row);
        infeasible |= lower != null && upper != null && lower.compareTo(upper) > 0;
        return row;
    }

    /** Adds a term of a column that the row does not have. */
    Term append(WorkRow row, WorkColumn column, BigDecimal coefficient) {
        Term term = new Term(row, column, coefficient);
        row.add(term);
        column.add(term);
        row.extremes = null;
        row.dirty = true;
        return term;
    }

    /** Adds an amount to a column's coefficient in a row. */
    void addTo(WorkRow row, WorkColumn column, BigDecimal amount) {
        TermList shorter = row.size() < column.size() ? row : column;
        effort.charge(WORK_PER_TERM + shorter.size());
        for (Term term : shorter.terms()) {
            if (term.row.equals(row) && term.column.equals(column)) {
                set(term, term.coefficient.add(amount));
                return;
            }
        }
        if (amount.signum() != 0) {
            append(row, column, amount);
        }
    }

    void set(Term term, BigDecimal coefficient) {
        term.coefficient = coefficient;
        term.row.extremes = null;
        term.row.dirty = true;
        if (coefficient.signum() == 0) {
            term.row.noteGone();
            term.column.noteGone();
        }
    }

    /** Multiplies a row by a positive number. */
    void scale(WorkRow row, BigDecimal factor) {
        for (Term term : row.terms()) {
            set(term, term.coefficient.multiply(factor));
        }
        row.lower = row.lower == null ? null : row.lower.multiply(factor);
        row.upper = row.upper == null ? null : row.upper.multiply(factor);
        row.allowance = row.allowance.multiply(factor);
        charge(row);
    }

    void remove(WorkRow row) {
        for (Term term : row.terms()) {
            set(term, BigDecimal.ZERO);
        }
        row.removed = true;
        removed++;
        changes++;
    }

    /** Takes out a column that has no term and no cost left. */
    void remove(WorkColumn column, Removal wayBack) {
        column.removed = true;
        removed++;
        removals.add(wayBack);
        changes++;
    }

    Extremes extremes(WorkRow row) {
        if (row.extremes == null) {
            row.extremes = new Extremes(row);
            charge(row);
        }
        return row.extremes;
    }

    /** Moves the upper bound down for a positive direction, and else the lower one up. It stops at the opposite bound. */
    void tighten(WorkColumn column, int direction, BigDecimal bound) {
        BigDecimal inside = Numbers.clamp(bound, column.lower, column.upper);
        BigDecimal former = column.bound(direction);
        if (former != null && former.compareTo(inside) == 0) {
            return;
        }
        if (direction > 0) {
            column.upper = inside;
        } else {
            column.lower = inside;
        }
        touch(column);
        changes++;
    }

    /** Has the rows of a column looked at again, as of the next {@link #markTouchedRows}. */
    void touch(WorkColumn column) {
        touched.set(column.index);
    }

    /** A long column is gone through once, however often its bounds have moved. */
    void markTouchedRows() {
        for (int index = touched.nextSetBit(0); index >= 0; index = touched.nextSetBit(index + 1)) {
            for (Term term : columns.get(index).terms()) {
                term.row.dirty = true;
            }
            effort.charge(1L + columns.get(index).size());
        }
        touched.clear();
    }
}
