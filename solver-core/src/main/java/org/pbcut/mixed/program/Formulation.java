package org.pbcut.mixed.program;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.rounded.RoundedNumber;
import org.pbcut.row.Effort;

/**
 * Writes a model down as a {@link Program}: its variables first and in order, then the columns that its rows call for, such
 * as a slack for each side of an indicator row. The objective is minimised and has no constant.
 */
public final class Formulation {
    private final Model model;
    private final Reading reading;
    private final BigDecimal tolerance;
    private final List<Column> columns = new ArrayList<>();
    private final List<DecimalRow> rows = new ArrayList<>();
    private final List<Indicator> indicators = new ArrayList<>();

    /** For each column after the variables, its value at a point that has those of the columns before it. */
    private final List<Function<BigDecimal[], BigDecimal>> definitions = new ArrayList<>();

    private final Map<Integer, Integer> negativeParts = new HashMap<>();
    private final boolean hasIntegers;
    private boolean easedOpenColumn;

    public Formulation(Model model, BigDecimal tolerance, Reading reading, Effort effort) {
        this.reading = reading;
        this.model = model;
        this.tolerance = tolerance;
        BigDecimal[] costs = new BigDecimal[model.variables().size()];
        Arrays.fill(costs, BigDecimal.ZERO);
        Expression objective = model.objective();
        for (int term = 0; term < objective.size(); term++) {
            BigDecimal cost = objective.coefficient(term);
            costs[objective.variable(term).index()] = model.sense() == Sense.MAXIMIZE ? cost.negate() : cost;
        }
        for (Variable variable : model.variables()) {
            columns.add(columnOf(variable, costs[variable.index()]));
            effort.charge(10);
        }
        hasIntegers = columns.stream().anyMatch(column -> column.integer() && !column.isFixed());
        for (Constraint constraint : model.constraints()) {
            add(constraint);
            effort.charge(10L + 10L * constraint.expression().size());
        }
    }

    private Column columnOf(Variable variable, BigDecimal cost) {
        BigDecimal fixed = model.fixedValue(variable).orElse(null);
        return fixed != null
                ? new Column(variable.name(), Numbers.isInteger(fixed), fixed, fixed, cost)
                : new Column(
                        variable.name(),
                        variable.type() != VariableType.CONTINUOUS,
                        RoundedNumber.bound(variable.lower().orElse(null), -1),
                        RoundedNumber.bound(variable.upper().orElse(null), 1),
                        cost);
    }

    public Program toProgram() {
        return new Program(columns, rows, indicators, BigDecimal.ZERO, BigDecimal.ONE);
    }

    /** Adds a constraint over the model's variables. */
    public void add(Constraint constraint) {
        Variable indicator = constraint.indicator().orElse(null);
        BigDecimal fixed =
                indicator == null ? null : model.fixedValue(indicator).orElse(null);
        if (fixed != null && fixed.compareTo(constraint.indicatorValue() ? BigDecimal.ONE : BigDecimal.ZERO) != 0) {
            return;
        }
        RowReader reader = new RowReader(constraint, tolerance, reading, this);
        for (DecimalRow row : reader.rows()) {
            if (indicator == null || fixed != null) {
                rows.add(row.named(constraint.name()));
            } else {
                addIndicated(row, indicator.index(), constraint.indicatorValue(), constraint.name());
            }
        }
        easedOpenColumn |= reader.easedOpenColumn();
    }

    /** Whether {@link Reading#easesOpenColumns} has made a difference. */
    public boolean easedOpenColumn() {
        return easedOpenColumn;
    }

    /** A solution of the model as a point of the program. It knows nothing of {@link #exclude}. */
    public BigDecimal[] pointOf(Solution solution) {
        int variables = model.variables().size();
        BigDecimal[] point = new BigDecimal[columns.size()];
        for (int index = 0; index < point.length; index++) {
            point[index] = index < variables
                    ? solution.value(model.variables().get(index))
                    : definitions.get(index - variables).apply(point);
        }
        return point;
    }

    Column column(int index) {
        return columns.get(index);
    }

    boolean hasIntegers() {
        return hasIntegers;
    }

    /** The column that equals {@code max(0, -x)} for an integer column {@code x}. */
    int negativePart(int index) {
        Integer known = negativeParts.get(index);
        if (known != null) {
            return known;
        }
        Column whole = columns.get(index);
        String name = "negative part of " + whole.name();
        BigDecimal most = whole.lower() == null ? null : whole.lower().negate();
        int part = addColumn(
                new Column(name, true, BigDecimal.ZERO, most, BigDecimal.ZERO),
                point -> point[index].min(BigDecimal.ZERO).negate());
        int negative = addBinary(name, point -> point[index].signum() < 0 ? BigDecimal.ONE : BigDecimal.ZERO);
        int[] both = {index, part};
        rows.add(sumOf(both, BigDecimal.ZERO, null));
        addIndicated(sumOf(both, null, BigDecimal.ZERO), negative, true, name);
        addIndicated(sumOf(new int[] {part}, null, BigDecimal.ZERO), negative, false, name);
        negativeParts.put(index, part);
        return part;
    }

    private static DecimalRow sumOf(int[] indices, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        BigDecimal[] ones = new BigDecimal[indices.length];
        Arrays.fill(ones, BigDecimal.ONE);
        return new DecimalRow(indices, ones, lower, upper, BigDecimal.ZERO);
    }

    private int addColumn(Column column, Function<BigDecimal[], BigDecimal> definition) {
        columns.add(column);
        definitions.add(definition);
        return columns.size() - 1;
    }

    private int addBinary(String name, Function<BigDecimal[], BigDecimal> definition) {
        return addColumn(new Column(name, true, BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO), definition);
    }

    private void addIndicated(DecimalRow row, int binary, boolean value, String name) {
        boolean integer = true;
        for (int column : row.columns) {
            integer &= columns.get(column).integer();
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            BigDecimal lower = sign > 0 ? row.lower : null;
            BigDecimal upper = sign > 0 ? null : row.upper;
            if (lower != null || upper != null) {
                DecimalRow half = new DecimalRow(row.columns, row.coefficients, lower, upper, row.allowance);
                int slack = addColumn(
                        new Column("slack of " + name, integer, BigDecimal.ZERO, null, BigDecimal.ZERO),
                        point -> (point[binary].signum() > 0) == value ? BigDecimal.ZERO : half.miss(point));
                int[] indices = Arrays.copyOf(row.columns, row.size() + 1);
                BigDecimal[] values = Arrays.copyOf(row.coefficients, indices.length);
                indices[row.size()] = slack;
                values[row.size()] = BigDecimal.valueOf(sign);
                indicators.add(new Indicator(binary, value, slack));
                rows.add(new DecimalRow(indices, values, lower, upper, row.allowance).named(name));
            }
        }
    }

    /** Adds rows that a point satisfies only if one of the model's own integer variables differs from this solution. */
    public void exclude(Solution solution) {
        IntArrayList indices = new IntArrayList();
        List<BigDecimal> signs = new ArrayList<>();
        BigDecimal side = BigDecimal.ONE;
        for (Variable variable : model.variables()) {
            Column column = columns.get(variable.index());
            if (!column.integer() || column.isFixed() || variable.isHelper()) {
                continue;
            }
            BigDecimal value = solution.value(variable);
            boolean canRise = column.clamp(value.add(BigDecimal.ONE)).compareTo(value) != 0;
            boolean canFall = column.clamp(value.subtract(BigDecimal.ONE)).compareTo(value) != 0;
            if (canRise && canFall) {
                indices.add(addEscape(variable.index(), value.add(BigDecimal.ONE), null));
                indices.add(addEscape(variable.index(), null, value.subtract(BigDecimal.ONE)));
                signs.addAll(List.of(BigDecimal.ONE, BigDecimal.ONE));
            } else {
                indices.add(variable.index());
                signs.add(BigDecimal.valueOf(canRise ? 1 : -1));
                side = canRise ? side.add(value) : side.subtract(value);
            }
        }
        rows.add(new DecimalRow(indices.toIntArray(), signs.toArray(new BigDecimal[0]), side, null, BigDecimal.ZERO));
    }

    /** Adds a binary that can be 1 only where a column lies within these bounds, and returns its index. */
    private int addEscape(int column, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        String name = "change of " + columns.get(column).name();
        int binary = addBinary(name, point -> BigDecimal.ZERO);
        addIndicated(sumOf(new int[] {column}, lower, upper), binary, true, name);
        return binary;
    }
}
