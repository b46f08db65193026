package org.pbcut.cuts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.model.Technique;
import org.pbcut.propagation.Propagator;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.Relaxation.Outcome;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** No cut removes a solution, whatever the LP says. The property {@code cuts.problems} makes the run longer. */
class CutValidityTest {
    static final List<Technique> FAMILIES =
            List.of(Technique.CLIQUE_CUTS, Technique.ZERO_HALF_CUTS, Technique.MIR_CUTS, Technique.GOMORY_CUTS);

    private static final int PROBLEMS = Integer.getInteger("cuts.problems", 4000);
    private static final int ROUNDS = 6;

    static Set<Technique> allBut(Technique family) {
        Set<Technique> disabled = EnumSet.copyOf(FAMILIES);
        disabled.remove(family);
        return disabled;
    }

    @Test
    void cutsFromGarbageAreValid() {
        Effort effort = Effort.unlimited();
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(-seed);
            check(seed, costs -> new GarbageEngine(costs.length, random), effort);
        }
        assertEachFamilyFired(effort);
    }

    @Test
    void cutsFromTheSimplexAreValid() {
        Effort effort = Effort.unlimited();
        for (int seed = PROBLEMS; seed < 2 * PROBLEMS; seed++) {
            check(seed, costs -> LpEngines.dual(costs, Long.MAX_VALUE), effort);
        }
        assertEachFamilyFired(effort);
    }

    private static void assertEachFamilyFired(Effort effort) {
        for (String name : List.of("clique", "cycle", "zeroHalf", "mir", "gomory")) {
            long count = effort.counters().getOrDefault("cuts." + name, 0L);
            assertTrue(count > PROBLEMS / 200, name + " gave " + count + " cuts");
        }
    }

    /** Separates for some rounds, with a variable fixed at the root and a decision coming in between. */
    private static void check(int seed, Function<double[], LpEngine> engines, Effort effort) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        RandomProblems generator = new RandomProblems(random);
        Problem problem = generator.problem();
        Propagator propagator = Propagator.of(problem, Effort.unlimited());
        assertTrue(propagator.propagate());
        int choice = seed % (FAMILIES.size() + 1);
        Set<Technique> disabled = choice < FAMILIES.size() ? allBut(FAMILIES.get(choice)) : Set.of();
        Relaxation relaxation = new Relaxation(problem, propagator.trail(), engines, effort);
        ZeroOneSeparation separation = new ZeroOneSeparation(problem, propagator.trail(), relaxation, disabled, effort);
        List<boolean[]> solutions = Enumeration.solutions(problem);
        for (int round = 0; round < ROUNDS && relaxation.solve(Long.MAX_VALUE) == Outcome.OPTIMAL; round++) {
            List<Row> cuts = separation.separate(propagator.trail().level() == 0);
            for (Row cut : cuts) {
                assertTrue(solutions.stream().allMatch(cut::holds), () -> "seed " + seed + ": " + cut);
                assertTrue(cut.activity(relaxation.point()) < cut.degree(), () -> "seed " + seed + " keeps its point");
            }
            relaxation.addCuts(cuts);
            int variable = random.nextInt(problem.variableCount());
            int literal = Literals.of(variable, generator.planted()[variable]);
            if (random.nextInt(3) > 0 || !propagator.trail().isFree(literal)) {
                continue;
            }
            if (propagator.trail().level() == 0 && random.nextBoolean()) {
                propagator.add(Row.clause(literal));
                solutions = solutions.stream()
                        .filter(point -> Literals.isTrue(literal, point))
                        .toList();
            } else {
                propagator.decide(literal);
            }
            assertTrue(propagator.propagate());
        }
    }
}
