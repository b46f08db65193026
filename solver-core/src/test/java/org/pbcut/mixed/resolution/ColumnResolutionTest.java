package org.pbcut.mixed.resolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.Examples;
import org.pbcut.mixed.domain.BoundPropagator;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.program.Formulation;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.Reading;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/** Random trails over general integers. Every derived row is held against every solution. */
class ColumnResolutionTest {
    private static final int COLUMNS = 5;
    private static final int RANGE = 6;
    private static final int LOWER = -2;
    private static final int MODELS = Integer.getInteger("models", 400);

    /** With tenths the rows are of integers again after scaling, so one column is continuous to keep fractions in play. */
    private static Program randomProgram(Random random, boolean mixed) {
        StringBuilder text = new StringBuilder("Min;0 x0 + 0 x1 + 0 x2 + 0 x3 + 0 x4;st;");
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                int tenths = random.nextInt(5) < 3 ? random.nextInt(141) - 70 : 0;
                text.append(tenths < 0 ? " - " : " + ")
                        .append(BigDecimal.valueOf(Math.abs(mixed ? tenths : tenths / 10), mixed ? 1 : 0));
                text.append(" x").append(column);
            }
            text.append(" >= ").append(random.nextInt(8) - 7).append(';');
        }
        text.append("Bounds;");
        for (int column = 0; column < COLUMNS; column++) {
            text.append(LOWER + " <= x" + column + " <= " + (LOWER + RANGE - 1) + ";");
        }
        Model model = Examples.lp(text + "Generals;x0 x1 x2 x3" + (mixed ? "" : " x4"));
        return new Formulation(model, BigDecimal.ZERO, Reading.USUAL, Effort.unlimited()).toProgram();
    }

    /** The solutions on a grid, which has halves for a continuous column. */
    private static List<BigDecimal[]> solutions(Program program, boolean mixed) {
        List<BigDecimal[]> found = new ArrayList<>();
        int lastSteps = mixed ? 2 * RANGE - 1 : RANGE;
        for (int code = 0; code < RANGE * RANGE * RANGE * RANGE * lastSteps; code++) {
            BigDecimal[] point = new BigDecimal[COLUMNS];
            int rest = code;
            for (int column = 0; column < COLUMNS - 1; column++, rest /= RANGE) {
                point[column] = BigDecimal.valueOf(LOWER + rest % RANGE);
            }
            point[COLUMNS - 1] = BigDecimal.valueOf(10L * LOWER + (mixed ? 5L : 10L) * rest, 1);
            if (program.rows().stream().allMatch(row -> row.miss(point).signum() == 0)) {
                found.add(point);
            }
        }
        return found;
    }

    private static boolean holdsExactly(LinearRow row, BigDecimal[] point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = 0; term < row.size(); term++) {
            sum = sum.add(new BigDecimal(row.values[term]).multiply(point[row.columns[term]]));
        }
        return sum.compareTo(new BigDecimal(row.lower)) >= 0;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyDerivedRowIsValid(boolean mixed) {
        Map<String, Long> totals = new TreeMap<>();
        List<ConflictAnalysis> settings = List.of(
                ConflictAnalysis.SATURATION, ConflictAnalysis.DIVISION, ConflictAnalysis.MIR, ConflictAnalysis.CMIR);
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed);
            Program program = randomProgram(random, mixed);
            List<BigDecimal[]> solutions = solutions(program, mixed);
            for (ConflictAnalysis setting : settings) {
                dive(program, setting, solutions, random)
                        .forEach((name, count) -> totals.merge(setting + " " + name, count, Long::sum));
            }
        }
        for (ConflictAnalysis setting : settings) {
            for (String event : List.of("columns.resolved", "columns.reductions", "columns.learned")) {
                assertTrue(totals.getOrDefault(setting + " " + event, 0L) > 10, totals::toString);
            }
        }
    }

    private static Map<String, Long> dive(
            Program program, ConflictAnalysis setting, List<BigDecimal[]> solutions, Random random) {
        Effort effort = Effort.unlimited();
        Propagator propagator = new Propagator(5000, effort);
        BoundPropagator bounds = new BoundPropagator(new FloatProgram(program, effort), propagator);
        Domain domain = bounds.domain();
        bounds.resolveWith(new ColumnResolution(
                bounds,
                propagator,
                Settings.builder().conflictAnalysis(setting).build(),
                COLUMNS,
                row -> solutions.stream().allMatch(point -> holdsExactly(row, point))));
        for (int step = 0; step < 150 && propagator.propagate(); step++) {
            int column = random.nextInt(domain.program.integerCount);
            if (domain.isFixed(column)) {
                propagator.backtrack(Math.max(0, propagator.trail().level() - 1));
                continue;
            }
            double split =
                    domain.lower(column) + 1 + random.nextInt((int) (domain.upper(column) - domain.lower(column)));
            propagator.decide(domain.literals.literalFor(Literals.positive(column), split) ^ random.nextInt(2));
            if (!propagator.propagate()) {
                propagator.backtrack(0);
                bounds.renewLearned();
            }
        }
        assertTrue(!propagator.isRefuted() || solutions.isEmpty());
        return effort.counters();
    }

    /** Over literals, each value of z has to be refuted by itself. Over columns, x and y cancel for all values at once. */
    @Test
    void aWholeColumnCancels() {
        Model model = Examples.lp("Min;0 x + 0 y + 0 z;st;A: x - z >= 0;B: y - x >= 0;C: z + z2 - y >= 1;"
                + "Bounds;x <= 20;y <= 20;z <= 20;z2 <= 5;Generals;x y z z2");
        Effort effort = Effort.unlimited();
        Propagator propagator = new Propagator(5000, effort);
        Program program = new Formulation(model, BigDecimal.ZERO, Reading.USUAL, effort).toProgram();
        BoundPropagator bounds = new BoundPropagator(new FloatProgram(program, effort), propagator);
        Domain domain = bounds.domain();
        bounds.resolveWith(new ColumnResolution(bounds, propagator, Settings.defaults(), 10, row -> true));
        assertTrue(propagator.propagate());
        propagator.decide(domain.literals.literalFor(Literals.positive(2), 18));
        assertTrue(propagator.propagate());
        propagator.decide(domain.literals.literalFor(Literals.negative(3), 0));
        assertTrue(!propagator.propagate());
        propagator.backtrack(0);
        bounds.renewLearned();
        assertTrue(propagator.propagate());
        assertEquals(1, domain.lower(3));
    }
}
