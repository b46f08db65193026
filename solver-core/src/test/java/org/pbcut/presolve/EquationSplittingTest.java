package org.pbcut.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.WideRow;

class EquationSplittingTest {
    private static final int VARIABLES = 9;

    @Test
    void thePartsHaveTheSolutionsOfTheWhole() {
        Effort effort = Effort.unlimited();
        Objective none = new Objective(
                Collections.nCopies(VARIABLES, BigInteger.ZERO).toArray(BigInteger[]::new), BigInteger.ZERO);
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            BigInteger base = BigInteger.valueOf(2 + random.nextInt(5));
            int offset = random.nextInt(4) == 0 ? random.nextInt(5) : 0;
            WideRow.Builder lower = new WideRow.Builder().addDegree(BigInteger.valueOf(offset));
            WideRow.Builder upper = new WideRow.Builder().addDegree(BigInteger.valueOf(-offset - seed % 9 / 8));
            for (int variable = 0; variable < VARIABLES; variable++) {
                int power = random.nextInt(3) + (random.nextBoolean() ? 0 : 70);
                BigInteger coefficient = base.pow(power).multiply(BigInteger.valueOf(random.nextInt(7) - 3));
                BigInteger planted = random.nextBoolean() ? coefficient : BigInteger.ZERO;
                lower.addTerm(coefficient, Literals.positive(variable)).addDegree(planted);
                upper.addTerm(coefficient.negate(), Literals.positive(variable)).addDegree(planted.negate());
            }
            Problem whole = new Problem(VARIABLES, List.of(), List.of(lower.build(), upper.build()), none);
            Problem parts = EquationSplitting.apply(whole, effort);
            for (boolean[] point : Enumeration.points(VARIABLES)) {
                assertEquals(whole.isFeasible(point), parts.isFeasible(point), "seed " + seed);
            }
        }
        assertTrue(effort.counters().get("presolve.splitEquations") > 1000, effort.counters()::toString);
    }
}
