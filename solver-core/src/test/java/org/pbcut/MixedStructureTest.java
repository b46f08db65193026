package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;

/** Seeded mixed models, each kind with the structure that one technique is for. {@code -Dmodels=N} soaks. */
class MixedStructureTest {
    private static final int MODELS = Integer.getInteger("models", 60);

    private static Result solve(Model model, Technique... off) {
        return new Solver(model, Settings.builder().disabled(Set.of(off)).build()).solve();
    }

    /** Solves each model without a technique, and then with it and against that optimum. Returns the latter's counters. */
    private static Map<String, Long> compare(Function<Random, Model> models, Technique technique, Technique... off) {
        Map<String, Long> totals = new TreeMap<>();
        MixedEnumerationTest.forEachSeed(MODELS, seed -> {
            Model model = models.apply(new Random(seed * 0x9E3779B97F4A7C15L));
            Result plain = solve(model, technique);
            Solver solver = new Solver(
                    model, Settings.builder().disabled(Set.of(off)).seed(seed).build());
            plain.solution().ifPresent(solver::checkAgainst);
            Result result = solver.solve();
            assertEquals(plain.status(), result.status());
            plain.objective()
                    .ifPresent(best -> assertEquals(
                            best.doubleValue(), result.objective().orElseThrow().doubleValue(), 1e-6));
            result.counters().forEach((name, count) -> totals.merge(name, count, Long::sum));
        });
        return totals;
    }

    private static Expression sum(double firstFactor, Variable first, double secondFactor, Variable second) {
        return Expression.builder()
                .add(firstFactor, first)
                .add(secondFactor, second)
                .build();
    }

    @Test
    void cutsOnFixedChargeFlowsKeepTheOptimum() {
        Map<String, Long> totals = compare(MixedStructureTest::network, Technique.CUTS, Technique.HEURISTICS);
        assertTrue(totals.get("cuts.flowPath") > MODELS && totals.get("cuts.mir") > MODELS, totals::toString);
    }

    /** Flows are shifted, mirrored and lossy at random, and their gates are binary, negated or integer. */
    private static Model network(Random random) {
        int nodes = 5 + random.nextInt(4);
        Model.Builder model = Model.builder("network");
        Expression.Builder costs = Expression.builder();
        List<Expression.Builder> balances =
                Stream.generate(Expression::builder).limit(nodes).toList();
        double[] demands = random.ints(nodes, -2, 30)
                .mapToDouble(quarters -> quarters / 4.0)
                .toArray();
        for (int arc = 0; arc < 2 * nodes; arc++) {
            int head = 1 + arc % (nodes - 1);
            int tail = arc < nodes ? head - 1 : (head + 1 + random.nextInt(nodes - 1)) % nodes;
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            int idle = random.nextInt(4) == 0 ? random.nextInt(7) - 3 : 0;
            int width = random.nextBoolean() ? 100 : 12 + random.nextInt(30);
            double kept = random.nextInt(5) == 0 ? 0.75 : 1;
            Variable flow = model.addContinuous("x" + arc, sign > 0 ? idle : idle - 200, sign > 0 ? idle + 200 : idle);
            costs.add(sign * random.nextInt(30) / 10.0, flow);
            balances.get(head).add(sign * kept, flow);
            balances.get(tail).add(-sign, flow);
            demands[head] += sign * kept * idle;
            demands[tail] -= sign * idle;
            int kind = random.nextInt(6);
            if (kind > 0) {
                int opening = kind == 1 ? -1 : 1;
                Variable gate = model.addInteger("y" + arc, 0, kind == 2 ? 3 : 1);
                costs.add(opening * (5 + random.nextInt(60)), gate);
                model.add(Constraint.atMost(
                        "gate" + arc,
                        sum(sign, flow, -opening * width, gate),
                        sign * idle + (opening < 0 ? width : 0)));
            }
        }
        for (int node = 1; node < nodes; node++) {
            Expression inflow = balances.get(node).build();
            model.add(
                    random.nextInt(4) == 0
                            ? Constraint.atLeast("node" + node, inflow, demands[node])
                            : Constraint.equalTo("node" + node, inflow, demands[node]));
        }
        return model.minimize(costs.build()).build();
    }

    @Test
    void breakingSymmetryKeepsTheOptimum() {
        Map<String, Long> totals = compare(MixedStructureTest::machines, Technique.SYMMETRY);
        assertTrue(totals.get("rewriting.symmetryRows") > MODELS, totals::toString);
    }

    /** Jobs go to machines with overtime. The machines are alike, but for one number of the first in most models. */
    private static Model machines(Random random) {
        int[] times = random.ints(6, 2, 6).toArray();
        int flaw = random.nextInt(8);
        Model.Builder model = Model.builder("machines");
        Expression.Builder costs = Expression.builder();
        List<Expression.Builder> places =
                Stream.generate(Expression::builder).limit(times.length).toList();
        int machines = 3 + random.nextInt(2);
        int odd = random.nextInt(machines);
        for (int machine = 0; machine < machines; machine++) {
            int own = machine == odd ? flaw : -1;
            Variable used = model.addBinary("used" + machine);
            Variable overtime = model.addContinuous("overtime" + machine, 0, own == 0 ? 0.5 : 4.5);
            Expression.Builder load =
                    Expression.builder().add(own == 1 ? -2.5 : -1.5, overtime).add(-5.25, used);
            for (int job = 0; job < times.length; job++) {
                Variable put = model.addBinary("put" + job + "_" + machine);
                load.add(times[job], put);
                places.get(job).add(1, put);
                model.add(Constraint.atMost("uses" + job + "_" + machine, sum(1, put, -1, used), 0));
            }
            model.add(Constraint.atMost("load" + machine, load.build(), own == 2 ? 2 : 0));
            costs.add(own == 3 ? 2 : 4, used).add(own == 4 ? 0.25 : 1.25, overtime);
        }
        for (int job = 0; job < times.length; job++) {
            model.add(Constraint.equalTo("job" + job, places.get(job).build(), 1));
        }
        return model.minimize(costs.build()).build();
    }

    @Test
    void openIntegersOfAnyWeightsAreJoined() {
        MixedEnumerationTest.forEachSeed(MODELS, seed -> {
            Random random = new Random(seed);
            int plus = 1 + random.nextInt(500);
            int minus = 1 + random.nextInt(500);
            double target = random.nextInt(4000) / 4.0 - 500;
            Model.Builder model = Model.builder("weights");
            Variable over = model.addContinuous("over", BigDecimal.ZERO, null);
            Variable under = model.addContinuous("under", BigDecimal.ZERO, null);
            Expression.Builder scale = Expression.builder()
                    .add(plus, model.addInteger("plus", BigDecimal.valueOf(random.nextInt(5)), null))
                    .add(-minus, model.addInteger("minus", BigDecimal.ZERO, null));
            model.add(Constraint.equalTo(
                    "scale", scale.add(-1, over).add(1, under).build(), target));
            Result result = solve(model.minimize(sum(1, over, 1, under)).build());
            int step = BigInteger.valueOf(plus).gcd(BigInteger.valueOf(minus)).intValue();
            assertEquals(Status.OPTIMAL, result.status());
            assertEquals(
                    Math.abs(Math.IEEEremainder(target, step)),
                    result.objective().orElseThrow().doubleValue(),
                    1e-9);
            assertTrue(result.counters().containsKey("rewriting.splitColumns"));
        });
    }

    @Test
    void roundingWithoutCostKeepsTheOptimum() {
        Map<String, Long> totals = compare(MixedStructureTest::exclusions, Technique.ROUNDING);
        assertTrue(totals.get("heuristics.roundedFreely") > MODELS / 10, totals::toString);
    }

    /** Amounts share capacities, and of some pairs only one may be positive. */
    private static Model exclusions(Random random) {
        Model.Builder model = Model.builder("exclusions");
        Expression.Builder gains = Expression.builder();
        List<Expression.Builder> loads =
                Stream.generate(Expression::builder).limit(8).toList();
        List<Variable> flags = new ArrayList<>();
        for (int item = 0; item < 20; item++) {
            Variable amount = model.addContinuous("x" + item, 0, 100);
            flags.add(model.addBinary("y" + item));
            model.add(Constraint.atMost("flag" + item, sum(1, amount, -100, flags.get(item)), 0));
            gains.add(10 + random.nextInt(10), amount);
            loads.forEach(load -> load.add(1 + random.nextInt(9), amount));
        }
        for (int item = 0; item < flags.size(); item++) {
            Variable other = flags.get((item + 1 + random.nextInt(flags.size() - 1)) % flags.size());
            model.add(Constraint.atMost("pair" + item, sum(1, flags.get(item), 1, other), 1));
        }
        for (int row = 0; row < loads.size(); row++) {
            model.add(Constraint.atMost("load" + row, loads.get(row).build(), 100));
        }
        return model.maximize(gains.build()).build();
    }

    @Test
    void aimingAtTheMakespanKeepsTheOptimum() {
        Settings conflictDriven = Settings.builder().search(SearchStrategy.CDCL).build();
        MixedEnumerationTest.forEachSeed(MODELS / 10, seed -> {
            Model model = jobShop(5, new Random(seed));
            Result tree = new Solver(
                            model,
                            Settings.builder().search(SearchStrategy.TREE).build())
                    .solve();
            Result result = new Solver(model, conflictDriven)
                    .checkAgainst(tree.solution().orElseThrow())
                    .solve();
            assertEquals(Status.OPTIMAL, result.status());
            assertEquals(
                    0,
                    tree.objective().orElseThrow().compareTo(result.objective().orElseThrow()));
        });
    }

    @Test
    void aJobShopIsSolvedInLongSteps() {
        Result result = new Solver(
                        jobShop(10, new Random(1)),
                        Settings.builder().workLimit(2_000_000_000).build())
                .solve();
        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(result.counters().containsKey("cdcl.aims"));
    }

    private static Model jobShop(int size, Random random) {
        int horizon = 100 * size * size;
        Model.Builder model = Model.builder("job shop");
        Variable makespan = model.addContinuous("makespan", 0, horizon);
        Variable[][] starts = new Variable[size][size];
        int[][] times = new int[size][size];
        for (int job = 0; job < size; job++) {
            List<Integer> route =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(route, random);
            Variable next = makespan;
            for (int machine : route) {
                String name = job + "_" + machine;
                Variable start = model.addContinuous("start" + name, 0, horizon);
                starts[job][machine] = start;
                times[job][machine] = 1 + random.nextInt(99);
                model.add(Constraint.atLeast("route" + name, sum(1, next, -1, start), times[job][machine]));
                for (int other = 0; other < job; other++) {
                    Expression lead = Expression.builder()
                            .add(1, start)
                            .add(-1, starts[other][machine])
                            .add(horizon, model.addBinary("before" + name + "_" + other))
                            .build();
                    model.add(Constraint.between(
                            "apart" + name + "_" + other, times[other][machine], lead, horizon - times[job][machine]));
                }
                next = start;
            }
        }
        return model.minimize(Expression.sum(List.of(makespan))).build();
    }

    @Test
    void jumpsFindASolutionBeforeTheFirstLpEnds() {
        Random random = new Random(1);
        Model.Builder model = Model.builder("lot sizing");
        Expression.Builder costs = Expression.builder();
        List<Expression.Builder> loads =
                Stream.generate(Expression::builder).limit(30).toList();
        for (int product = 0; product < 100; product++) {
            Variable stock = model.addContinuous("first" + product, 0, 0);
            for (int period = 0; period < loads.size(); period++) {
                String name = product + "_" + period;
                Variable made = model.addContinuous("x" + name, 0, 600);
                Variable setUp = model.addBinary("y" + name);
                Expression.Builder balance = Expression.builder().add(1, stock).add(1, made);
                stock = model.addContinuous("s" + name, BigDecimal.ZERO, null);
                model.add(Constraint.equalTo(
                        "balance" + name, balance.add(-1, stock).build(), 1 + random.nextInt(100)));
                model.add(Constraint.atMost("setUp" + name, sum(1, made, -600, setUp), 0));
                costs.add(1 + random.nextInt(5), made).add(1, stock).add(50 + random.nextInt(450), setUp);
                loads.get(period).add(1, made);
            }
        }
        for (int period = 0; period < loads.size(); period++) {
            model.add(Constraint.atMost("capacity" + period, loads.get(period).build(), 7500));
        }
        Result result = new Solver(
                        model.minimize(costs.build()).build(),
                        Settings.builder().workLimit(100_000_000).build())
                .solve();
        assertEquals(1, result.counters().get("local.solutions"));
    }
}
