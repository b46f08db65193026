package org.pbcut;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Variable;

/**
 * A seeded model as plain data, which can be built afresh or written as a file, and be edited in step with a builder.
 * Its integers have no upper bound but that of a row, which in half of the plans makes them all 0-1.
 */
final class EditedPlan {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private record Row(int[] coefficients, double lower, double upper) {}

    private final Random random;
    private final int count;
    private final boolean[] integer;
    private final double[] lower;
    private final double[] upper;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private int[] costs;
    private boolean maximizes;
    private int serial;

    EditedPlan(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 5);
        count = 3 + random.nextInt(5);
        integer = new boolean[count];
        lower = new double[count];
        upper = new double[count];
        boolean zeroOne = random.nextBoolean();
        for (int column = 0; column < count; column++) {
            boolean fixed = random.nextInt(8) == 0;
            integer[column] = fixed ? random.nextBoolean() : zeroOne || random.nextInt(3) > 0;
            lower[column] = fixed ? random.nextInt(3) : 0;
            upper[column] = fixed ? lower[column] : random.nextInt(3) == 0 ? 1 : OPEN;
            int[] unit = new int[count];
            unit[column] = 1;
            if (upper[column] == OPEN) {
                rows.put("r" + serial++, new Row(unit, -OPEN, zeroOne ? 1 : 1 + random.nextInt(4)));
            }
        }
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        rows.put("all", new Row(ones, -OPEN, 12));
        for (int row = random.nextInt(4); row >= 0; row--) {
            rows.put("r" + serial++, withRandomSides(numbers()));
        }
        costs = numbers();
        maximizes = random.nextBoolean();
    }

    private int[] numbers() {
        return random.ints(count, -4, 7).toArray();
    }

    private Row withRandomSides(int[] coefficients) {
        return switch (random.nextInt(8)) {
            case 0 -> new Row(coefficients, random.nextInt(3), 3 + random.nextInt(4));
            case 1, 2 -> new Row(coefficients, random.nextInt(5) - 1, OPEN);
            default -> new Row(coefficients, -OPEN, random.nextInt(20) / 2.0);
        };
    }

    /** Makes one change here, and the same in a builder, by way of the variables of any earlier model. */
    void edit(Model.Builder builder, List<Variable> variables) {
        List<String> names =
                rows.keySet().stream().filter(name -> !name.equals("all")).toList();
        String name = names.isEmpty() ? null : names.get(random.nextInt(names.size()));
        int column = random.nextInt(count);
        switch (name == null ? 2 + random.nextInt(4) : random.nextInt(6)) {
            case 0 -> {
                rows.remove(name);
                builder.remove(name);
            }
            case 1 -> {
                rows.put(name, withRandomSides(rows.get(name).coefficients));
                builder.sides(name, rows.get(name).lower, rows.get(name).upper);
            }
            case 2 -> {
                lower[column] = random.nextInt(4) - 2;
                upper[column] = random.nextInt(4) == 0 ? OPEN : lower[column] + random.nextInt(8) / 2.0;
                builder.bounds(variables.get(column), lower[column], upper[column]);
            }
            case 3 -> {
                lower[column] = random.nextInt(3);
                upper[column] = lower[column];
                builder.fix(variables.get(column), lower[column]);
            }
            case 4 -> {
                costs = numbers();
                maximizes = random.nextBoolean();
                builder.objective(maximizes ? Sense.MAXIMIZE : Sense.MINIMIZE, sum(costs, variables), 0);
            }
            default -> {
                Row row = withRandomSides(numbers());
                rows.put("r" + serial, row);
                builder.add(Constraint.between("r" + serial++, row.lower, sum(row.coefficients, variables), row.upper));
            }
        }
    }

    Model build() {
        Model.Builder builder = Model.builder("plan");
        List<Variable> variables = IntStream.range(0, count)
                .mapToObj(column -> integer[column]
                        ? builder.addInteger("x" + column, lower[column], upper[column])
                        : builder.addContinuous("x" + column, lower[column], upper[column]))
                .toList();
        rows.forEach((name, row) ->
                builder.add(Constraint.between(name, row.lower, sum(row.coefficients, variables), row.upper)));
        return builder.objective(maximizes ? Sense.MAXIMIZE : Sense.MINIMIZE, sum(costs, variables), 0)
                .build();
    }

    private static Expression sum(int[] coefficients, List<Variable> variables) {
        Expression.Builder sum = Expression.builder();
        variables.forEach(variable -> sum.add(coefficients[variable.index()], variable));
        return sum.build();
    }

    Model read() {
        StringBuilder text = new StringBuilder(maximizes ? "Maximize\n" : "Minimize\n");
        text.append(sum(costs)).append("\nSubject To\n");
        rows.forEach((name, row) -> text.append(name + ": "
                + (row.lower == -OPEN || row.upper == OPEN ? "" : row.lower + " <=")
                + sum(row.coefficients)
                + (row.upper == OPEN ? " >= " + row.lower : " <= " + row.upper) + "\n"));
        text.append("Bounds\n");
        for (int column = 0; column < count; column++) {
            text.append(
                    lower[column] + " <= x" + column + (upper[column] == OPEN ? "" : " <= " + upper[column]) + "\n");
        }
        text.append("Generals\n");
        IntStream.range(0, count).filter(column -> integer[column]).forEach(column -> text.append(" x" + column));
        return Examples.lp(text.toString());
    }

    private static String sum(int[] coefficients) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < coefficients.length; column++) {
            text.append(coefficients[column] < 0 ? " " : " +").append(coefficients[column] + " x" + column);
        }
        return text.toString();
    }
}
