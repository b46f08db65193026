package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbcut.MixedEnumerationTest.forEachSeed;
import static org.pbcut.MixedEnumerationTest.settingsFor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** The bounds that explanations of mixed models list, and the rays of unbounded ones. */
class DiagnosisTest {
    private static final int MODELS = Integer.getInteger("models", 2000);

    /** Far along a true ray, every row still holds and the objective is better. */
    static void assertRay(Solution start, Map<Variable, BigDecimal> ray) {
        assertFalse(ray.isEmpty());
        Model model = start.model();
        Solution far = Solution.ofValues(
                model,
                variable -> start.value(variable)
                        .add(ray.getOrDefault(variable, BigDecimal.ZERO).movePointRight(30)));
        assertEquals(List.of(), far.violated(1e-9));
        assertEquals(model.sense() == Sense.MAXIMIZE ? 1 : -1, far.objective().compareTo(start.objective()));
    }

    @Test
    void everyUnboundedModelGetsARay() {
        int[] rays = {0};
        forEachSeed(MODELS, seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed, true);
            if (truth.status() == Status.UNBOUNDED) {
                Result result = new Solver(truth.model, settingsFor(seed).build()).solve();
                assertRay(result.solution().orElseThrow(), result.ray());
                Map<Variable, BigDecimal> explained =
                        new Solver(truth.model).explain().ray();
                assertFalse(explained.isEmpty());
                if (truth.model.constraints().stream()
                        .allMatch(row -> row.indicator().isEmpty())) {
                    assertRay(result.solution().orElseThrow(), explained);
                }
                rays[0]++;
            } else if (seed % 5 == 0) {
                assertEquals(Map.of(), new Solver(truth.model).explain().ray());
            }
        });
        assertTrue(rays[0] > MODELS / 50, rays[0] + " rays");
    }

    @Test
    void aRayIsWholeAndLeavesOutWhatItCanDoWithout() {
        Model model = Examples.lp("max\n 5 sell + idle - buy\nst\n 3 sell - 0.7 buy = 2\n idle - buy <= 4\n"
                + " spare - sell >= -1\n other >= 0\ngeneral\n sell buy");
        Result result = new Solver(model).solve();
        assertRay(result.solution().orElseThrow(), result.ray());
        assertEquals("{sell=7, idle=30, buy=30, spare=7}", result.ray().toString());
    }

    /** The explanation's rows, within those of its bounds that pass. */
    private static Status statusOf(Model model, Explanation set, Predicate<Variable> lower, Predicate<Variable> upper) {
        Model.Builder builder = model.toBuilder().minimize(Expression.builder().build());
        model.constraints().stream()
                .filter(row -> !set.constraints().contains(row))
                .forEach(row -> builder.remove(row.name()));
        for (Variable variable : model.variables()) {
            if (variable.type() != VariableType.BINARY
                    && model.fixedValue(variable).isEmpty()) {
                builder.bounds(
                        variable,
                        set.lowerBounds().contains(variable) && lower.test(variable)
                                ? variable.lower().orElseThrow()
                                : null,
                        set.upperBounds().contains(variable) && upper.test(variable)
                                ? variable.upper().orElseThrow()
                                : null);
            }
        }
        return new Solver(
                        builder.build(),
                        Settings.builder().workLimit(100_000_000).build())
                .solve()
                .status();
    }

    @Test
    void theListedBoundsSufficeAndAreNeeded() {
        int[] bounds = {0};
        forEachSeed(MODELS, seed -> {
            RandomMixedModel truth = new RandomMixedModel(seed, seed % 2 == 0);
            if (truth.status() == Status.INFEASIBLE) {
                Model model = truth.model;
                Explanation set = new Solver(model, settingsFor(seed).build()).explain();
                assertEquals(Status.INFEASIBLE, statusOf(model, set, any -> true, any -> true));
                for (Variable dropped : set.lowerBounds()) {
                    assertNotEquals(
                            Status.INFEASIBLE, statusOf(model, set, other -> !other.equals(dropped), any -> true));
                }
                for (Variable dropped : set.upperBounds()) {
                    assertNotEquals(
                            Status.INFEASIBLE, statusOf(model, set, any -> true, other -> !other.equals(dropped)));
                }
                bounds[0] += set.lowerBounds().size() + set.upperBounds().size();
            }
        });
        assertTrue(bounds[0] > MODELS / 50, bounds[0] + " bounds");
    }

    /** Any four of twenty sites hold 1 less than the sixty customers need. */
    @Test
    void theLpsProofSparesASearchForEachRow() {
        Model.Builder builder = Model.builder("sites");
        List<Variable> sites = IntStream.range(0, 20)
                .mapToObj(site -> builder.addBinary("open" + site))
                .toList();
        List<Expression.Builder> loads = sites.stream()
                .map(site -> Expression.builder().add(-59.75, site))
                .toList();
        for (int customer = 0; customer < 60; customer++) {
            List<Variable> shares = new ArrayList<>();
            for (Variable site : sites) {
                Variable share = builder.addContinuous(site + "serves" + customer, 0, Double.POSITIVE_INFINITY);
                loads.get(site.index()).add(3 + customer % 3, share);
                builder.add(Constraint.atMost(
                        "link" + share,
                        Expression.builder().add(1, share).add(-1, site).build(),
                        0));
                shares.add(share);
            }
            builder.add(Constraint.equalTo("demand" + customer, Expression.sum(shares), 1));
        }
        sites.forEach(site -> builder.add(
                Constraint.atMost("capacity" + site, loads.get(site.index()).build(), 0)));
        Model model = builder.add(Constraint.atMost("budget", Expression.sum(sites), 4))
                .build();
        long solving = new Solver(model).solve().work();
        Explanation found =
                new Solver(model, Settings.builder().workLimit(20 * solving).build()).explain();
        assertEquals(Explanation.Verdict.IRREDUCIBLE, found.verdict());
        assertTrue(found.constraints().size() < 150, found::toString);
        assertEquals(Status.INFEASIBLE, statusOf(model, found, any -> true, any -> true));
        assertTrue(found.lowerBounds().size() < 100, found::toString);
    }
}
