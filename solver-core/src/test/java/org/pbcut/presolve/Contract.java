package org.pbcut.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Checks by enumeration everything that {@link Presolved} promises. */
final class Contract {
    private Contract() {}

    static void check(Problem original, Presolved presolved, boolean oneToOne) {
        Problem reduced = presolved.problem();
        assertEquals(Enumeration.optimum(original), Enumeration.optimum(reduced), "optimum");
        List<boolean[]> solutions = Enumeration.solutions(reduced);
        assertFalse(presolved.isInfeasible() && !solutions.isEmpty(), "infeasible");
        if (oneToOne) {
            assertEquals(Enumeration.solutions(original).size(), solutions.size(), "solution count");
        }
        for (int variable = 0; variable < reduced.variableCount(); variable++) {
            assertEquals(Literals.positive(variable), presolved.image(presolved.origin(variable)), "origin");
            assertTrue(variable == 0 || presolved.origin(variable - 1) < presolved.origin(variable), "order");
        }
        Row row = randomRow(original.variableCount(), new SplittableRandom(original.nonZeros()));
        Row mapped = presolved.map(row);
        for (boolean[] solution : solutions) {
            boolean[] point = presolved.restore(solution);
            assertTrue(original.isFeasible(point), "restored point");
            assertEquals(
                    reduced.objective().value(solution), original.objective().value(point), "value");
            checkImages(presolved, solution, point, oneToOne);
            boolean mappedHolds = mapped == null || mapped.holds(solution);
            assertTrue(oneToOne ? mappedHolds == row.holds(point) : mappedHolds || !row.holds(point), "mapped row");
        }
    }

    private static void checkImages(Presolved presolved, boolean[] solution, boolean[] point, boolean oneToOne) {
        for (int literal = 0; literal < 2 * point.length; literal++) {
            int image = presolved.image(literal);
            if (oneToOne) {
                assertNotEquals(Presolved.ELIMINATED, image);
            }
            if (image != Presolved.ELIMINATED) {
                boolean expected = image >= 0 ? Literals.isTrue(image, solution) : image == Presolved.TRUE;
                assertEquals(expected, Literals.isTrue(literal, point), "image");
            }
        }
    }

    private static Row randomRow(int variableCount, SplittableRandom random) {
        MutableRow row = new MutableRow().reset(random.nextInt(1, variableCount + 2));
        for (int variable = 0; variable < variableCount; variable++) {
            row.append(random.nextInt(4), Literals.of(variable, random.nextBoolean()));
        }
        return row.toRow();
    }
}
