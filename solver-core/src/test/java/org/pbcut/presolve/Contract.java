package org.pbcut.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Checks by enumeration everything that {@link Presolved} promises. */
final class Contract {
    private static final int FRACTIONAL_SAMPLES = 60;
    /** Fractional points have this denominator. */
    private static final int GRID = 6;

    private Contract() {}

    static void check(Problem original, Presolved presolved, boolean oneToOne) {
        Problem reduced = presolved.problem();
        assertEquals(Enumeration.optimum(original), Enumeration.optimum(reduced), "optimum");
        List<boolean[]> solutions = Enumeration.solutions(reduced);
        assertFalse(presolved.isInfeasible() && !solutions.isEmpty(), "infeasible");
        if (oneToOne) {
            assertEquals(Enumeration.solutions(original).size(), solutions.size(), "solution count");
            checkRelaxation(original, presolved);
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

    /** Sampled points of the reduced LP have to lie in the original LP. */
    private static void checkRelaxation(Problem original, Presolved presolved) {
        Problem reduced = presolved.problem();
        SplittableRandom random = new SplittableRandom(reduced.nonZeros());
        for (int sample = 0; sample < FRACTIONAL_SAMPLES && reduced.wideRows().isEmpty(); sample++) {
            int[] point = random.ints(reduced.variableCount(), -2, GRID + 2)
                    .map(value -> Math.max(0, Math.min(GRID, value)))
                    .toArray();
            if (reduced.rows().stream().allMatch(row -> holds(row, point))) {
                int[] restored = new int[original.variableCount()];
                for (int variable = 0; variable < restored.length; variable++) {
                    int image = presolved.image(Literals.positive(variable));
                    restored[variable] = image >= 0 ? value(image, point) : image == Presolved.TRUE ? GRID : 0;
                }
                assertTrue(original.rows().stream().allMatch(row -> holds(row, restored)), "relaxation");
            }
        }
    }

    private static boolean holds(Row row, int[] point) {
        BigInteger slack = BigInteger.valueOf(row.degree()).multiply(BigInteger.valueOf(-GRID));
        for (int term = 0; term < row.size(); term++) {
            BigInteger value = BigInteger.valueOf(value(row.literal(term), point));
            slack = slack.add(BigInteger.valueOf(row.coefficient(term)).multiply(value));
        }
        return slack.signum() >= 0;
    }

    private static int value(int literal, int[] point) {
        int value = point[Literals.variable(literal)];
        return Literals.isPositive(literal) ? value : GRID - value;
    }

    private static Row randomRow(int variableCount, SplittableRandom random) {
        MutableRow row = new MutableRow().reset(random.nextInt(1, variableCount + 2));
        for (int variable = 0; variable < variableCount; variable++) {
            row.append(random.nextInt(4), Literals.of(variable, random.nextBoolean()));
        }
        return row.toRow();
    }
}
