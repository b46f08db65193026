package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.presolve.symmetry.Symmetry;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * Breaks the symmetries of a mixed program by rows over its binaries. {@link Symmetry} finds them in a 0-1 problem that
 * stands in for the program, and has no symmetry that the program lacks.
 *
 * <p>There every column is a variable, and numbers that need only be told apart are replaced by labels. Short rows of
 * binaries stay as they are. Any other row gets one more term, of a variable that is always true, so it forbids nothing.
 * Thus every solution's binaries, with the other variables false, solve the stand-in, and the breaking rows hold for some
 * image of each solution.
 */
final class SymmetricBinaries {
    /** Above every label, and every coefficient of a row that stays as it is. */
    private static final long LARGE = 1L << 31;

    private final WorkProgram space;

    /** The columns that are left, the binaries first. */
    private final List<WorkColumn> columns = new ArrayList<>();

    private final int[] variables;
    private final int binaryCount;
    private final Map<Object, Integer> labels = new HashMap<>();

    private SymmetricBinaries(WorkProgram space) {
        this.space = space;
        space.columns.stream()
                .filter(column -> !column.removed && column.isBinary())
                .forEach(columns::add);
        binaryCount = columns.size();
        space.columns.stream()
                .filter(column -> !column.removed && !column.isBinary())
                .forEach(columns::add);
        variables = new int[space.columns.size()];
        for (int variable = 0; variable < columns.size(); variable++) {
            variables[columns.get(variable).index] = variable;
        }
    }

    /** Returns whether it added rows. A program of small integers is left to the 0-1 search, which sees more in it. */
    static boolean run(WorkProgram space) {
        SymmetricBinaries rule = new SymmetricBinaries(space);
        long before = space.changes;
        if (rule.binaryCount > 0
                && rule.columns.stream()
                        .anyMatch(column -> !column.integer || column.width() > LiteralSums.SMALL_RANGE)) {
            Symmetry.breakingRows(rule.standIn(), rule.binaryCount, space.effort)
                    .forEach(rule::add);
        }
        return space.changes > before;
    }

    private Problem standIn() {
        int alwaysTrue = Literals.positive(columns.size());
        List<Row> rows = new ArrayList<>(List.of(Row.clause(alwaysTrue)));
        for (WorkRow row : space.rows) {
            space.charge(row);
            if (row.size() > 0 && isPlain(row)) {
                addSide(row, 1, rows);
                addSide(row, -1, rows);
            } else if (row.size() > 0) {
                long degree = LARGE + labelOf(Arrays.asList(key(row.lower), key(row.upper), key(row.allowance)));
                MutableRow labelled = new MutableRow().reset(degree).append(degree, alwaysTrue);
                for (Term term : row.terms()) {
                    labelled.append(labelOf(term.coefficient.stripTrailingZeros()), literalOf(term));
                }
                rows.add(labelled.toRow());
            }
        }
        BigInteger[] costs = new BigInteger[columns.size() + 1];
        for (int variable = 0; variable < columns.size(); variable++) {
            costs[variable] = BigInteger.valueOf(costLabel(columns.get(variable)));
        }
        costs[columns.size()] = BigInteger.valueOf(LARGE);
        space.effort.charge((long) WorkProgram.WORK_PER_TERM * costs.length);
        return new Problem(costs.length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
    }

    private static boolean isPlain(WorkRow row) {
        for (Term term : row.terms()) {
            if (!term.column.isBinary() || !isShort(term.coefficient)) {
                return false;
            }
        }
        return isShort(row.lower) && isShort(row.upper) && row.allowance.signum() == 0;
    }

    private static boolean isShort(@Nullable BigDecimal number) {
        return number == null || (Numbers.isInteger(number) && Math.abs(Numbers.roughly(number)) < LARGE);
    }

    private void addSide(WorkRow row, int direction, List<Row> rows) {
        BigDecimal side = row.side(direction);
        if (side != null) {
            MutableRow draft = new MutableRow().reset(direction * side.longValue());
            for (Term term : row.terms()) {
                draft.appendSigned(direction * term.coefficient.longValue(), literalOf(term));
            }
            Row half = draft.normalize().toRow();
            if (!half.isTautology()) {
                rows.add(half);
            }
        }
    }

    private int literalOf(Term term) {
        return Literals.positive(variables[term.column.index]);
    }

    /** A binary keeps the sign of its cost, since it may map to another's negation. A column of an indicator maps to none. */
    private int costLabel(WorkColumn column) {
        if (column.pins > 0) {
            return labelOf(column);
        }
        return column.isBinary()
                ? column.cost.signum() * labelOf(column.cost.abs().stripTrailingZeros())
                : labelOf(Arrays.asList(column.integer, key(column.lower), key(column.upper), key(column.cost)));
    }

    private static @Nullable BigDecimal key(@Nullable BigDecimal number) {
        return number == null ? null : number.stripTrailingZeros();
    }

    private int labelOf(Object key) {
        labels.putIfAbsent(key, labels.size() + 1);
        return labels.get(key);
    }

    private void add(Row breaking) {
        if (IntStream.range(0, breaking.size())
                .anyMatch(term -> Literals.variable(breaking.literal(term)) >= binaryCount)) {
            return;
        }
        WorkRow row = space.addRow(BigDecimal.valueOf(breaking.degree()), null, BigDecimal.ZERO);
        for (int term = 0; term < breaking.size(); term++) {
            BigDecimal coefficient = BigDecimal.valueOf(breaking.coefficient(term));
            boolean positive = Literals.isPositive(breaking.literal(term));
            space.append(
                    row,
                    columns.get(Literals.variable(breaking.literal(term))),
                    positive ? coefficient : coefficient.negate());
            row.shift(positive ? BigDecimal.ZERO : coefficient.negate());
        }
        space.note("symmetryRows");
    }
}
