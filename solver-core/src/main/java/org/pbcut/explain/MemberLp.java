package org.pbcut.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.relaxation.EngineMeter;
import org.pbcut.row.Effort;

/**
 * The LP of the chosen members and bounds, less the rows under indicators. It goes on from one question's basis to the
 * next. It is floating point, and so only advice.
 */
final class MemberLp {
    /** A sum under this share of its terms is a zero. */
    private static final double NOISE = 1e-9;

    private static final int MOST_PIVOTS_PER_LINE = 50;

    private final List<Variable> variables;
    private final Members members;
    private final Effort effort;
    private final LpEngine engine;
    private final EngineMeter meter;
    /** By row of the engine, its member. */
    private final IntArrayList rows = new IntArrayList();
    /** The bounds that the engine has, and the solution whose integers it holds. A question changes few of them. */
    private @Nullable BitSet loaded;

    private @Nullable Solution held;

    MemberLp(Model model, Members members, Function<double[], LpEngine> engines, Effort effort) {
        variables = model.variables();
        this.members = members;
        this.effort = effort;
        engine = engines.apply(new double[variables.size()]);
        meter = new EngineMeter(engine, effort);
    }

    /**
     * Those of the chosen ones that the proof of infeasibility adds up, or null if there is none. A simplex method's
     * proof is close to irreducible (Gleeson and Ryan).
     */
    @Nullable
    BitSet proof(BitSet chosen) {
        if (solve(chosen, null) != LpStatus.INFEASIBLE) {
            return null;
        }
        BitSet used = usedBy(engine.farkasRay());
        used.and(chosen);
        return used;
    }

    /** Values for the continuous variables that go with the integers of a solution, or null if there are none. */
    double @Nullable [] completion(BitSet chosen, Solution integers) {
        return solve(chosen, integers) == LpStatus.OPTIMAL ? engine.primal() : null;
    }

    private LpStatus solve(BitSet chosen, @Nullable Solution integers) {
        loadBounds(chosen, integers);
        loadRows(chosen);
        effort.charge(variables.size());
        LpStatus status = engine.solve(
                (long) MOST_PIVOTS_PER_LINE * (rows.size() + variables.size()), Double.POSITIVE_INFINITY, meter);
        meter.charge();
        return status;
    }

    private void loadBounds(BitSet chosen, @Nullable Solution integers) {
        BitSet before = Objects.equals(integers, held) ? loaded : null;
        for (Variable variable : variables) {
            int lower = members.lowerBoundOf(variable);
            if (before != null
                    && before.get(lower) == chosen.get(lower)
                    && before.get(lower + 1) == chosen.get(lower + 1)) {
                continue;
            }
            if (integers != null && variable.type() != VariableType.CONTINUOUS) {
                double value =
                        toDouble(integers.value(integers.model().variables().get(variable.index())), 0);
                engine.setBounds(variable.index(), value, value);
            } else {
                engine.setBounds(
                        variable.index(),
                        toDouble(members.end(variable, false, chosen), Double.NEGATIVE_INFINITY),
                        toDouble(members.end(variable, true, chosen), Double.POSITIVE_INFINITY));
            }
        }
        loaded = (BitSet) chosen.clone();
        held = integers;
    }

    private void loadRows(BitSet chosen) {
        BitSet missing = chosen.get(0, members.size());
        boolean[] gone = new boolean[rows.size()];
        for (int row = 0; row < gone.length; row++) {
            gone[row] = !chosen.get(rows.getInt(row));
            missing.clear(rows.getInt(row));
        }
        if (rows.removeIf((int member) -> !chosen.get(member))) {
            engine.removeRows(gone);
        }
        missing.stream()
                .filter(member -> members.row(member).indicator().isEmpty())
                .forEach(this::add);
    }

    private void add(int member) {
        Constraint row = members.row(member);
        Expression sum = row.expression();
        int[] columns = new int[sum.size()];
        double[] values = new double[sum.size()];
        for (int term = 0; term < sum.size(); term++) {
            columns[term] = sum.variable(term).index();
            values[term] = toDouble(sum.coefficient(term), 0);
        }
        engine.addRow(
                columns,
                values,
                columns.length,
                toDouble(row.lower().orElse(null), Double.NEGATIVE_INFINITY),
                toDouble(row.upper().orElse(null), Double.POSITIVE_INFINITY));
        rows.add(member);
        effort.charge(10L * sum.size());
    }

    private static double toDouble(@Nullable BigDecimal number, double otherwise) {
        double value = number == null ? otherwise : number.doubleValue();
        return Double.isFinite(value) ? value : otherwise;
    }

    /** The rows' sum cannot reach its lower side, even with each column at the bound that helps most. */
    private BitSet usedBy(double[] multipliers) {
        BitSet used = new BitSet();
        double[] sums = new double[variables.size()];
        double[] magnitudes = new double[sums.length];
        for (int row = 0; row < rows.size(); row++) {
            Expression terms = members.row(rows.getInt(row)).expression();
            used.set(rows.getInt(row), multipliers[row] != 0);
            for (int term = 0; term < terms.size() && multipliers[row] != 0; term++) {
                double product = multipliers[row] * terms.coefficient(term).doubleValue();
                sums[terms.variable(term).index()] += product;
                magnitudes[terms.variable(term).index()] += Math.abs(product);
            }
        }
        for (Variable variable : variables) {
            double sum = sums[variable.index()];
            if (Math.abs(sum) > NOISE * magnitudes[variable.index()]) {
                used.set(members.lowerBoundOf(variable) + (sum > 0 ? 1 : 0));
            }
        }
        return used;
    }
}
