package org.pbcut.mixed.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.row.Effort;

/**
 * The primal simplex in rationals, on a sparse tableau and with Bland's rule (after Dutertre and de Moura, "A Fast
 * Linear-Arithmetic Solver for DPLL(T)"). It is slow and cannot err, so it gets a budget for an LP that the engines and
 * refinement leave in doubt. It takes every column as continuous.
 */
public final class ExactSimplex {
    /** How the LP turned out. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** The budget ran out. */
        UNFINISHED
    }

    private static final int NONE = -1;

    private final Effort effort;
    private final int columnCount;
    /** By variable: the columns, the rows' sums, and last the objective. */
    private final @Nullable Rational[] lower;

    private final @Nullable Rational[] upper;
    private final Rational[] values;
    /** For a basic variable, what it is in terms of the others. */
    private final @Nullable SparseSum[] tableau;

    private final int objective;
    private long workEnd;

    public ExactSimplex(List<Column> columns, List<DecimalRow> rows, Effort effort) {
        this.effort = effort;
        columnCount = columns.size();
        objective = columnCount + rows.size();
        lower = new Rational[objective + 1];
        upper = new Rational[objective + 1];
        values = new Rational[objective + 1];
        tableau = new SparseSum[objective + 1];
        SparseSum costs = new SparseSum();
        for (int index = 0; index < columnCount; index++) {
            Column column = columns.get(index);
            setBounds(index, column.lower(), column.upper(), BigDecimal.ZERO);
            values[index] = Rational.of(column.clamp(BigDecimal.ZERO));
            costs.add(index, column.isFixed() ? Rational.ZERO : Rational.of(column.cost()));
        }
        define(objective, costs);
        for (int index = 0; index < rows.size(); index++) {
            addRow(columnCount + index, rows.get(index), columns);
        }
    }

    private void setBounds(int variable, @Nullable BigDecimal least, @Nullable BigDecimal most, BigDecimal shift) {
        lower[variable] = least == null ? null : Rational.of(least.subtract(shift));
        upper[variable] = most == null ? null : Rational.of(most.subtract(shift));
    }

    private void addRow(int variable, DecimalRow row, List<Column> columns) {
        SparseSum sum = new SparseSum();
        BigDecimal fixedPart = BigDecimal.ZERO;
        for (int term = 0; term < row.size(); term++) {
            Column column = columns.get(row.columns[term]);
            if (column.isFixed()) {
                fixedPart = fixedPart.add(row.coefficients[term].multiply(column.clamp(BigDecimal.ZERO)));
            } else {
                sum.add(row.columns[term], Rational.of(row.coefficients[term]));
            }
        }
        effort.charge(Rational.ONE.work() * row.size());
        setBounds(variable, row.lower, row.upper, fixedPart);
        define(variable, sum);
    }

    private void define(int variable, SparseSum sum) {
        tableau[variable] = sum;
        values[variable] = sum.valueAt(values, effort);
    }

    public Outcome solve(long budget) {
        workEnd = effort.work() + budget;
        for (int variable = 0; variable < objective; variable++) {
            Rational least = lower[variable];
            Rational most = upper[variable];
            if (least != null && most != null && least.compareTo(most) > 0) {
                return Outcome.INFEASIBLE;
            }
        }
        Outcome feasibility = findFeasible();
        return feasibility == Outcome.OPTIMAL ? optimize() : feasibility;
    }

    /** The columns' values, which are feasible if the LP is optimal or unbounded. */
    public Rational[] point() {
        return Arrays.copyOf(values, columnCount);
    }

    private @Nullable Rational bound(int variable, int direction) {
        return direction > 0 ? upper[variable] : lower[variable];
    }

    /** Positive if the variable lies beyond its bound in this direction, and zero if it lies on it. */
    private int excess(int variable, int direction) {
        Rational bound = bound(variable, direction);
        return bound == null ? -1 : direction * values[variable].compareTo(bound);
    }

    /** {@code OPTIMAL} stands for feasible. */
    private Outcome findFeasible() {
        for (int basic = 0; basic < objective; basic++) {
            int beyond = excess(basic, 1) > 0 ? 1 : excess(basic, -1) > 0 ? -1 : 0;
            effort.charge(Rational.ONE.work());
            if (beyond != 0) {
                int entering = firstThatMoves(basic, -beyond);
                if (entering == NONE || effort.work() > workEnd) {
                    return entering == NONE ? Outcome.INFEASIBLE : Outcome.UNFINISHED;
                }
                Rational miss = Objects.requireNonNull(bound(basic, beyond)).subtract(values[basic]);
                move(entering, miss.divide(rate(basic, entering)));
                pivot(basic, entering);
                basic = -1;
            }
        }
        return Outcome.OPTIMAL;
    }

    private SparseSum row(int basic) {
        return Objects.requireNonNull(tableau[basic]);
    }

    /** How fast a variable moves with another one, which is nonbasic. */
    private Rational rate(int variable, int nonbasic) {
        return tableau[variable] == null ? Rational.ZERO : row(variable).get(nonbasic);
    }

    /** The first nonbasic variable that can move a basic one in this direction. */
    private int firstThatMoves(int basic, int direction) {
        int first = NONE;
        for (int variable : row(basic).unknowns()) {
            if ((first == NONE || variable < first)
                    && excess(variable, direction * row(basic).get(variable).signum()) < 0) {
                first = variable;
            }
        }
        return first;
    }

    private Outcome optimize() {
        for (int entering = firstThatMoves(objective, -1); entering != NONE; entering = firstThatMoves(objective, -1)) {
            int direction = -row(objective).get(entering).signum();
            Rational step = null;
            int leaving = NONE;
            for (int variable = 0; variable < objective; variable++) {
                Rational rate = variable == entering ? Rational.ONE : rate(variable, entering);
                Rational bound = rate.signum() == 0 ? null : bound(variable, direction * rate.signum());
                Rational room =
                        bound == null ? null : bound.subtract(values[variable]).divide(rate);
                if (room != null && (step == null || direction * room.compareTo(step) < 0)) {
                    step = room;
                    leaving = variable;
                }
                effort.charge(room == null ? 2 : room.work());
            }
            if (step == null || effort.work() > workEnd) {
                return step == null ? Outcome.UNBOUNDED : Outcome.UNFINISHED;
            }
            move(entering, step);
            if (leaving != entering) {
                pivot(leaving, entering);
            }
        }
        return Outcome.OPTIMAL;
    }

    private void move(int nonbasic, Rational step) {
        values[nonbasic] = values[nonbasic].add(step);
        for (int basic = 0; basic <= objective; basic++) {
            Rational rate = rate(basic, nonbasic);
            if (rate.signum() != 0) {
                values[basic] = values[basic].add(rate.multiply(step));
                effort.charge(values[basic].work());
            }
        }
    }

    private void pivot(int leaving, int entering) {
        SparseSum former = row(leaving);
        Rational inverse = Rational.ONE.divide(former.take(entering));
        SparseSum solved = new SparseSum();
        solved.addMultiple(inverse.negate(), former, effort);
        solved.add(leaving, inverse);
        tableau[leaving] = null;
        for (SparseSum other : tableau) {
            Rational rate = other == null ? Rational.ZERO : other.take(entering);
            if (other != null && rate.signum() != 0) {
                other.addMultiple(rate, solved, effort);
            }
        }
        tableau[entering] = solved;
    }
}
