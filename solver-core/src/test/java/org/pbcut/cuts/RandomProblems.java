package org.pbcut.cuts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Small problems with knapsacks, packing rows, clauses, equalities and ranges, all met by one planted point. */
final class RandomProblems {
    private static final long[] MAGNITUDES = {2, 5, 30, 1000, 1_000_000, 100_000_000_000L, 1_000_000_000_000_000L};

    private final Random random;
    private final boolean[] planted;
    private final List<Row> rows = new ArrayList<>();

    RandomProblems(Random random) {
        this.random = random;
        planted = new boolean[4 + random.nextInt(7)];
        for (int variable = 0; variable < planted.length; variable++) {
            planted[variable] = random.nextInt(3) == 0;
        }
    }

    static Problem of(List<Row> rows, long... costs) {
        BigInteger[] exact = new BigInteger[costs.length];
        for (int variable = 0; variable < costs.length; variable++) {
            exact[variable] = BigInteger.valueOf(costs[variable]);
        }
        return new Problem(costs.length, rows, List.of(), new Objective(exact, BigInteger.ZERO));
    }

    boolean[] planted() {
        return planted;
    }

    Problem problem() {
        if (random.nextInt(6) == 0) {
            return signedGraph();
        }
        boolean graph = random.nextInt(3) == 0;
        long magnitude = MAGNITUDES[random.nextInt(MAGNITUDES.length)];
        for (int count = graph ? 3 * planted.length : 1 + random.nextInt(7); count > 0; count--) {
            if (random.nextInt(12) < (graph ? 11 : 3)) {
                addUnitRow();
            } else {
                addKnapsack(magnitude);
            }
        }
        return of(rows, random.longs(planted.length, -20, 6).toArray());
    }

    /** The first few variables are nodes. Each of the others excuses one or two clauses on them, at a cost. */
    private Problem signedGraph() {
        int nodes = Math.max(2, planted.length / 3);
        long[] costs = new long[planted.length];
        for (int excuse = nodes; excuse < planted.length; excuse++) {
            planted[excuse] = true;
            costs[excuse] = 1 + random.nextInt(3);
            int node = random.nextInt(nodes);
            int first = Literals.of(node, random.nextBoolean());
            int second = Literals.of((node + 1 + random.nextInt(nodes - 1)) % nodes, random.nextBoolean());
            rows.add(Row.clause(first, second, Literals.positive(excuse)));
            Row mirror = random.nextInt(4) > 0
                    ? Row.clause(Literals.not(first), Literals.not(second), Literals.positive(excuse))
                    : Row.clause(Literals.not(first), second);
            if (mirror.holds(planted)) {
                rows.add(mirror);
            }
        }
        return of(rows, costs);
    }

    private int[] literals(int count) {
        List<Integer> variables =
                new ArrayList<>(IntStream.range(0, planted.length).boxed().toList());
        Collections.shuffle(variables, random);
        return variables.stream()
                .limit(count)
                .mapToInt(variable -> Literals.of(variable, random.nextInt(5) > 0))
                .toArray();
    }

    private void addUnitRow() {
        int[] literals = literals(2 + random.nextInt(2));
        Row row = random.nextInt(4) == 0 ? Row.clause(literals) : Row.atMostOne(literals);
        if (row.holds(planted)) {
            rows.add(row);
        }
    }

    private void addKnapsack(long magnitude) {
        MutableRow upper = new MutableRow();
        MutableRow lower = new MutableRow();
        int[] literals = literals(3 + random.nextInt(planted.length - 2));
        long[] weights = random.longs(literals.length, 1, magnitude + 1).toArray();
        long activity = 0;
        for (int term = 0; term < literals.length; term++) {
            activity += Literals.isTrue(literals[term], planted) ? weights[term] : 0;
        }
        int kind = random.nextInt(6);
        upper.reset(-activity - (kind == 0 ? 0 : random.nextLong(magnitude)));
        lower.reset(activity - (kind == 0 ? 0 : random.nextLong(magnitude)));
        for (int term = 0; term < literals.length; term++) {
            upper.appendSigned(-weights[term], literals[term]);
            lower.append(weights[term], literals[term]);
        }
        for (MutableRow side : kind <= 1 ? List.of(upper, lower) : List.of(upper)) {
            if (side.degree() > 0) {
                rows.add(side.toRow());
            }
        }
    }
}
