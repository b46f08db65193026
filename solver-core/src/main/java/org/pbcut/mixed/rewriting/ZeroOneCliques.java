package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.model.Technique;
import org.pbcut.presolve.Presolved;
import org.pbcut.presolve.Presolver;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Has the 0-1 presolve merge the cliques among the rows of binaries of a rewritten program. The solutions stay the same. */
public final class ZeroOneCliques {
    private ZeroOneCliques() {}

    public static Program merge(Program program, Set<Technique> disabled, Effort effort) {
        int binaries = (int) program.columns().stream().filter(Column::isBinary).count();
        List<DecimalRow> kept = new ArrayList<>();
        List<Row> cliques = new ArrayList<>();
        for (DecimalRow range : program.rows()) {
            Row clique = asClique(range, binaries);
            if (clique == null) {
                kept.add(range);
            } else {
                cliques.add(clique);
            }
            effort.charge(4L * range.size());
        }
        if (cliques.size() < 2) {
            return program;
        }
        BigInteger[] costs = new BigInteger[binaries];
        Arrays.fill(costs, BigInteger.ZERO);
        Presolved merged = Presolver.mergeCliques(
                new Problem(binaries, cliques, List.of(), new Objective(costs, BigInteger.ZERO)), disabled, effort);
        if (merged.isInfeasible() || merged.problem().rows().size() >= cliques.size()) {
            return program;
        }
        // Without all its variables, the merged problem only adds to the rows.
        List<DecimalRow> rows = merged.problem().variableCount() == binaries ? kept : new ArrayList<>(program.rows());
        for (Row row : merged.problem().rows()) {
            if (row.size() > 2 || merged.problem().variableCount() == binaries) {
                rows.add(toRange(row, merged));
            }
        }
        effort.count(
                "rewriting.mergedCliques",
                cliques.size() - merged.problem().rows().size());
        return new Program(program.columns(), rows, program.indicators(), program.offset(), program.divisor());
    }

    /** The row as "at most one literal is false", if that is all that it says. */
    private static @Nullable Row asClique(DecimalRow range, int binaries) {
        BigDecimal side = range.lower == null ? range.upper : range.upper == null ? range.lower : null;
        if (side == null || side.abs().compareTo(BigDecimal.valueOf(range.size())) > 0) {
            return null;
        }
        int direction = range.lower == null ? -1 : 1;
        MutableRow row = new MutableRow().reset(direction * side.longValue()).named(range.name);
        for (int term = 0; term < range.size(); term++) {
            if (range.columns[term] >= binaries || !Numbers.isUnit(range.coefficients[term])) {
                return null;
            }
            row.appendSigned(
                    (long) direction * range.coefficients[term].signum(), Literals.positive(range.columns[term]));
        }
        return row.size() > 1 && row.total() - row.degree() == 1 ? row.toRow() : null;
    }

    private static DecimalRow toRange(Row row, Presolved merged) {
        int[] columns = new int[row.size()];
        BigDecimal[] coefficients = new BigDecimal[row.size()];
        long side = row.degree();
        for (int term = 0; term < row.size(); term++) {
            boolean positive = Literals.isPositive(row.literal(term));
            columns[term] = Literals.variable(merged.origin(Literals.variable(row.literal(term))));
            coefficients[term] = BigDecimal.valueOf(positive ? row.coefficient(term) : -row.coefficient(term));
            side -= positive ? 0 : row.coefficient(term);
        }
        return new DecimalRow(columns, coefficients, BigDecimal.valueOf(side), null, BigDecimal.ZERO).named(row.name());
    }
}
