package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.explain.Explainer;
import org.pbcut.lp.LpEngines;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Explanation.Verdict;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Variable;
import org.pbcut.solve.Request;

/** Explanations against enumeration: the set has no solution, and has one without any of its members. */
class ExplanationTest {
    private static final int VARIABLES = 8;

    private static Model randomModel(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Model.Builder model = Model.builder("");
        List<Variable> variables = new ArrayList<>();
        for (int index = 0; index < VARIABLES; index++) {
            variables.add(model.addBinary("x" + index));
            if (random.nextInt(5) == 0) {
                model.fix(variables.get(index), BigDecimal.valueOf(random.nextInt(2)));
            }
        }
        for (int count = 4 + random.nextInt(16); count > 0; count--) {
            Expression.Builder terms = Expression.builder();
            for (int term = 2 + random.nextInt(4); term > 0; term--) {
                terms.add(random.nextInt(9) - 4, variables.get(random.nextInt(VARIABLES)));
            }
            Constraint row = random.nextInt(8) == 0
                    ? Constraint.equalTo("r" + count, terms.build(), random.nextInt(3))
                    : Constraint.atMost("r" + count, terms.build(), random.nextInt(4) - 1);
            boolean conditional = random.nextInt(5) == 0;
            model.add(conditional ? row.onlyIf(variables.get(random.nextInt(VARIABLES)), random.nextBoolean()) : row);
        }
        return model.build();
    }

    private static boolean hasSolution(Model model, List<Object> members) {
        return IntStream.range(0, 1 << VARIABLES)
                .anyMatch(bits -> members.stream().allMatch(member -> holds(model, member, bits)));
    }

    private static boolean holds(Model model, Object member, int bits) {
        if (member instanceof Variable fixed) {
            return model.fixedValue(fixed).orElseThrow().intValue() == (bits >> fixed.index() & 1);
        }
        Constraint row = (Constraint) member;
        int sum = 0;
        for (int term = 0; term < row.expression().size(); term++) {
            sum += row.expression().coefficient(term).intValue()
                    * (bits >> row.expression().variable(term).index() & 1);
        }
        boolean off = row.indicator()
                .filter(indicator -> (bits >> indicator.index() & 1) == 1 != row.indicatorValue())
                .isPresent();
        return off
                || (sum <= row.upper().orElseThrow().intValue()
                        && sum >= row.lower().map(BigDecimal::intValue).orElse(sum));
    }

    private static List<Object> members(List<Constraint> constraints, List<Variable> fixed) {
        List<Object> members = new ArrayList<>(constraints);
        members.addAll(fixed);
        return members;
    }

    @Test
    void everyMemberIsNeeded() {
        int largeSets = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Model model = randomModel(seed);
            Explanation found =
                    new Solver(model, EnumerationTest.settingsFor(seed).build()).explain();
            List<Variable> fixed = model.variables().stream()
                    .filter(variable -> model.fixedValue(variable).isPresent())
                    .toList();
            if (hasSolution(model, members(model.constraints(), fixed))) {
                assertEquals(Verdict.FEASIBLE, found.verdict(), "seed " + seed);
                continue;
            }
            assertEquals(Verdict.IRREDUCIBLE, found.verdict(), "seed " + seed);
            List<Object> set = members(found.constraints(), found.fixedVariables());
            assertFalse(hasSolution(model, set), "seed " + seed);
            for (Object member : set) {
                assertTrue(
                        hasSolution(
                                model,
                                set.stream().filter(other -> other != member).toList()),
                        "seed " + seed);
            }
            largeSets += set.size() > 3 ? 1 : 0;
        }
        assertTrue(largeSets > 100, "only " + largeSets + " sets had more than three members");
    }

    @Test
    void stoppingEarlySaysWhatIsKnown() {
        Model model = randomModel(0);
        for (int seed = 1; new Solver(model).explain().constraints().size() < 3; seed++) {
            model = randomModel(seed);
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (int allowed = 0; !verdicts.contains(Verdict.IRREDUCIBLE); allowed++) {
            int[] polls = {allowed};
            Explanation found = Explainer.run(new Request(
                    model,
                    Settings.defaults(),
                    new SolveListener() {},
                    Map.of(),
                    null,
                    null,
                    () -> polls[0]-- <= 0,
                    costs -> LpEngines.dual(costs, Long.MAX_VALUE)));
            verdicts.add(found.verdict());
            assertEquals(
                    found.verdict() == Verdict.UNKNOWN,
                    hasSolution(model, members(found.constraints(), found.fixedVariables())));
        }
        assertEquals(
                List.of(Verdict.UNKNOWN, Verdict.POSSIBLY_REDUCIBLE, Verdict.IRREDUCIBLE),
                verdicts.stream().distinct().toList());
    }

    @Test
    void productsAreBackgroundAndConstantsAreNamed() {
        Model.Builder model = Model.builder("");
        Variable x = model.addBinary("x");
        Variable stock = model.addBinary("stock");
        Variable both = model.addProduct("both", List.of(x, model.addBinary("y")), List.of());
        model.fix(stock, new BigDecimal("2.5"));
        model.add(Constraint.atLeast("demand", Expression.sum(List.of(both, stock)), 3));
        model.add(Constraint.atMost("spare", Expression.sum(List.of(x, stock)), 9));
        model.add(Constraint.atMost("ban", Expression.sum(List.of(x)), 0));
        assertEquals(
                "IRREDUCIBLE [demand, ban] [stock]",
                new Solver(model.build()).explain().toString());
    }

    @Test
    void aModelThatNeedsSearchIsExplainedToo() {
        Model model = Examples.read("infeasible-split");
        Explanation found = new Solver(model).explain();
        assertEquals(Verdict.IRREDUCIBLE, found.verdict());
        assertEquals(model.constraints(), found.constraints());
    }
}
