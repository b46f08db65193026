package org.pbcut.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/** Seeded models of 15 to 150 variables, with the structures that cuts, cores, restarts and presolve look for. */
final class StructuredModel {
    private static final int KINDS = 8;

    private final Random random;
    private final Model.Builder builder = Model.builder("structured");
    private final List<Variable> variables = new ArrayList<>();
    private final Expression.Builder costs = Expression.builder();
    private final BigDecimal costScale;
    private int rowCount;

    private StructuredModel(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        costScale = BigDecimal.TEN.pow(random.nextInt(6) == 0 ? 20 : 0);
    }

    static Model of(long seed) {
        StructuredModel model = new StructuredModel(seed);
        switch (model.random.nextInt(KINDS)) {
            case 0 -> model.knapsacks(20 + model.random.nextInt(8), 2 + model.random.nextInt(3), 1);
            case 1 -> model.knapsacks(100 + model.random.nextInt(50), 2, 12);
            case 2 -> model.covering();
            case 3 -> model.stableSet();
            case 4 -> model.facilities();
            case 5 -> model.bipartisation();
            case 6 -> model.clauses();
            default -> model.digits();
        }
        return model.builder.minimize(model.costs.build()).build();
    }

    private Variable add(long cost) {
        Variable variable = builder.addBinary("x" + (variables.size() + 1));
        variables.add(variable);
        BigDecimal noise = BigDecimal.valueOf(cost == 0 || costScale.precision() == 1 ? 0 : random.nextInt(5));
        costs.add(costScale.multiply(BigDecimal.valueOf(cost)).add(noise), variable);
        return variable;
    }

    private Variable any() {
        return variables.get(random.nextInt(variables.size()));
    }

    private void knapsacks(int items, int rows, int tightness) {
        int[][] weights = new int[rows][];
        Arrays.setAll(weights, row -> random.ints(items, 1, 60).toArray());
        for (int item = 0; item < items; item++) {
            add(-3L * (weights[0][item] + weights[1][item]) - random.nextInt(40));
        }
        BigDecimal scale = BigDecimal.TEN.pow(random.nextInt(5) == 0 ? 19 : 0);
        for (int[] row : weights) {
            Expression.Builder sum = Expression.builder();
            for (Variable item : variables) {
                sum.add(
                        scale.multiply(BigDecimal.valueOf(row[item.index()]))
                                .add(BigDecimal.valueOf(random.nextInt(3))),
                        item);
            }
            builder.add(Constraint.between(
                    "r" + rowCount++, null, sum.build(), scale.multiply(BigDecimal.valueOf(15L * items / tightness))));
        }
    }

    private void covering() {
        int spread = random.nextBoolean() ? 1 : 9;
        for (int count = 25 + random.nextInt(15); count > 0; count--) {
            add(1 + random.nextInt(spread));
        }
        for (int row = 0; row < 2 * variables.size(); row++) {
            Expression.Builder sum = Expression.builder();
            for (int term = 0; term < 5; term++) {
                sum.add(1, any());
            }
            int side = random.nextInt(4) == 0 ? 2 : 1;
            builder.add(
                    random.nextInt(25) == 0
                            ? Constraint.equalTo("r" + rowCount++, sum.build(), side)
                            : Constraint.atLeast("r" + rowCount++, sum.build(), side));
        }
    }

    private void stableSet() {
        for (int count = 25 + random.nextInt(15); count > 0; count--) {
            add(-1 - random.nextInt(4));
        }
        for (int edge = 0; edge < 5 * variables.size(); edge++) {
            builder.add(Constraint.atMost(
                    "r" + rowCount++,
                    Expression.builder().add(1, any()).add(1, any()).build(),
                    1));
        }
    }

    private void facilities() {
        Variable[][] serves = new Variable[3 + random.nextInt(2)][7 + random.nextInt(3)];
        int[] demands = random.ints(serves[0].length, 3, 20).toArray();
        int capacity = Arrays.stream(demands).sum() * (4 + random.nextInt(8)) / 10;
        for (Variable[] site : serves) {
            Expression.Builder load = Expression.builder().add(-capacity, add(10 + random.nextInt(30)));
            for (int customer = 0; customer < site.length; customer++) {
                site[customer] = add(random.nextInt(15));
                load.add(demands[customer], site[customer]);
            }
            builder.add(Constraint.atMost("r" + rowCount++, load.build(), 0));
            builder.add(Constraint.atMost(
                    "r" + rowCount++,
                    Expression.builder()
                            .add(1, site[0])
                            .add(1, site[1])
                            .add(1, site[2])
                            .build(),
                    1));
        }
        for (int customer = 0; customer < demands.length; customer++) {
            Expression.Builder once = Expression.builder();
            for (Variable[] site : serves) {
                once.add(1, site[customer]);
            }
            builder.add(Constraint.equalTo("r" + rowCount++, once.build(), 1));
        }
    }

    private void bipartisation() {
        int vertices = 10 + random.nextInt(5);
        for (int vertex = 0; vertex < vertices; vertex++) {
            add(0);
        }
        for (int edge = 0; edge < 3 * vertices; edge++) {
            Variable one = variables.get(random.nextInt(vertices));
            Variable other = variables.get(random.nextInt(vertices));
            Variable broken = add(1 + random.nextInt(3));
            builder.add(Constraint.atLeast(
                    "r" + rowCount++,
                    Expression.builder()
                            .add(1, one)
                            .add(1, other)
                            .add(1, broken)
                            .build(),
                    1));
            builder.add(Constraint.atMost(
                    "r" + rowCount++,
                    Expression.builder()
                            .add(1, one)
                            .add(1, other)
                            .add(-1, broken)
                            .build(),
                    1));
        }
    }

    /** Near the threshold of satisfiability; the largest take enough conflicts for the pool to be cleaned. */
    private void clauses() {
        for (int count = random.nextInt(12) == 0 ? 150 : 40; count > 0; count--) {
            add(0);
        }
        for (int row = 0; row < 4.3 * variables.size(); row++) {
            Expression.Builder sum = Expression.builder();
            int side = 1;
            for (int term = 0; term < 3; term++) {
                boolean negated = random.nextBoolean();
                sum.add(negated ? -1 : 1, any());
                side -= negated ? 1 : 0;
            }
            builder.add(Constraint.atLeast("r" + rowCount++, sum.build(), side));
        }
    }

    /** One wide equation whose digits are equations of their own. */
    private void digits() {
        Expression.Builder sum = Expression.builder();
        BigDecimal side = BigDecimal.ZERO;
        for (int term = 0; term < 15; term++) {
            BigDecimal weight = BigDecimal.TEN.pow(12 * (term % 3)).multiply(BigDecimal.valueOf(1 + random.nextInt(9)));
            sum.add(weight, add(random.nextInt(9)));
            side = side.add(random.nextBoolean() ? weight : BigDecimal.valueOf(random.nextInt(20) / 19 * 50L));
        }
        builder.add(Constraint.between("r" + rowCount++, side, sum.build(), side));
    }
}
