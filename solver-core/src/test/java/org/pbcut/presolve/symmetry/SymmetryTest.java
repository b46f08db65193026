package org.pbcut.presolve.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Columns;
import org.pbcut.row.Effort;
import org.pbcut.row.Enumeration;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.Stopped;

class SymmetryTest {
    /** Raise it for a soak: {@code -Dpbcut.symmetry.seeds=1000000}. */
    private static final int SEEDS = Integer.getInteger("pbcut.symmetry.seeds", 1200);

    @Test
    void keepsTheOptimumOfRandomSymmetricProblems() {
        int reduced = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = SymmetricProblems.next(new Random(seed), 12);
            Problem broken = broken(problem, Effort.unlimited());
            assertEquals(Enumeration.optimum(problem), Enumeration.optimum(broken), "seed " + seed);
            reduced += Enumeration.solutions(broken).size()
                            < Enumeration.solutions(problem).size()
                    ? 1
                    : 0;
        }
        assertTrue(reduced > SEEDS / 2, "solutions were cut off in only " + reduced);
    }

    /** Stronger than keeping one optimum, which a loose problem does by luck. */
    @Test
    void keepsAnImageOfEverySolution() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = SymmetricProblems.next(new Random(-1 - seed), 12);
            Problem broken = broken(problem, Effort.unlimited());
            int[] classes = classesOfPoints(problem);
            boolean[] survives = new boolean[classes.length];
            List<boolean[]> points = Enumeration.points(problem.variableCount());
            for (int bits = 0; bits < classes.length; bits++) {
                survives[root(classes, bits)] |= broken.isFeasible(points.get(bits));
            }
            for (int bits = 0; bits < classes.length; bits++) {
                assertEquals(problem.isFeasible(points.get(bits)), survives[root(classes, bits)], "seed " + seed);
            }
        }
    }

    @Test
    void refutesPigeonholesByPropagationAlone() {
        List<Row> rows = assignment(21, 20);
        for (int hole = 0; hole < 20; hole++) {
            int column = hole;
            rows.add(Row.atMostOne(IntStream.range(0, 21)
                    .map(pigeon -> cell(pigeon, column, 20))
                    .toArray()));
        }
        Problem problem = withoutCosts(21 * 20, rows);
        assertFalse(Propagator.of(problem, Effort.unlimited()).isRefuted());
        assertTrue(Propagator.of(broken(problem, Effort.unlimited()), Effort.unlimited())
                .isRefuted());
    }

    @Test
    void leavesOneColouringOfEachPartition() {
        int colours = 3;
        List<Row> rows = assignment(6, colours);
        int[][] edgesOfAnAsymmetricGraph = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {2, 5}, {3, 5}};
        for (int[] edge : edgesOfAnAsymmetricGraph) {
            for (int colour = 0; colour < colours; colour++) {
                rows.add(Row.atMostOne(cell(edge[0], colour, colours), cell(edge[1], colour, colours)));
            }
        }
        Problem problem = withoutCosts(6 * colours, rows);
        Effort effort = Effort.unlimited();
        assertEquals(48, Enumeration.solutions(problem).size());
        assertEquals(48 / 6, Enumeration.solutions(broken(problem, effort)).size());
        assertEquals(2, effort.counters().get("symmetry.generators"));
    }

    @Test
    void ordersColumnsThatNoCliqueFixes() {
        int bins = 4;
        List<Row> rows = assignment(4, bins);
        BigInteger[] costs = new BigInteger[4 * bins];
        Arrays.setAll(costs, variable -> BigInteger.valueOf(variable / bins));
        for (int bin = 0; bin < bins; bin++) {
            int column = bin;
            rows.add(Row.atLeast(
                    1,
                    IntStream.range(0, 4)
                            .map(item -> Literals.not(cell(item, column, bins)))
                            .toArray()));
        }
        Problem problem = new Problem(costs.length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        // Four items have 15 partitions, and the one with a single part is excluded.
        assertEquals(
                14, Enumeration.solutions(broken(problem, Effort.unlimited())).size());
    }

    @Test
    void takesWorkInProportionOnManySmallSymmetries() {
        int pairs = 20_000;
        List<Row> rows = new ArrayList<>();
        BigInteger[] costs = new BigInteger[2 * pairs];
        Arrays.setAll(costs, variable -> BigInteger.valueOf(1 + variable / 2));
        for (int pair = 0; pair < pairs; pair++) {
            rows.add(Row.clause(cell(pair, 0, 2), cell(pair, 1, 2)));
        }
        Effort effort = Effort.unlimited();
        Problem problem = new Problem(costs.length, rows, List.of(), new Objective(costs, BigInteger.ZERO));
        assertEquals(pairs, Symmetry.breakingRows(problem, effort).size());
        assertTrue(effort.work() < 300L * pairs, "work " + effort.work());
    }

    @Test
    void findsNothingWhereCostsDifferAndStopsWhenTold() {
        BigInteger[] costs = {BigInteger.ONE, BigInteger.TWO, BigInteger.TEN};
        Problem distinct = new Problem(3, assignment(1, 3), List.of(), new Objective(costs, BigInteger.ZERO));
        assertEquals(List.of(), Symmetry.breakingRows(distinct, Effort.unlimited()));
        assertThrows(
                Stopped.class, () -> Symmetry.breakingRows(withoutCosts(9, assignment(3, 3)), new Effort(() -> true)));
    }

    @Test
    void verifierRejectsWhatHashesCouldMiss() {
        // These two costs have one hash code.
        BigInteger[] costs = {BigInteger.valueOf(31), BigInteger.ONE.shiftLeft(32), BigInteger.valueOf(31)};
        assertEquals(costs[0].hashCode(), costs[1].hashCode());
        Problem problem = new Problem(3, assignment(1, 3), List.of(), new Objective(costs, BigInteger.ZERO));
        assertTrue(isSymmetry(problem, new int[] {0, 1, 4, 5}, new int[] {4, 5, 0, 1}));
        assertFalse(isSymmetry(problem, new int[] {0, 1, 2, 3}, new int[] {2, 3, 0, 1}));
        assertFalse(isSymmetry(problem, new int[] {0, 4}, new int[] {4, 0}));
        assertFalse(isSymmetry(problem, new int[] {0, 1}, new int[] {4, 5}));
        Problem path = withoutCosts(3, List.of(Row.clause(0, 2), Row.clause(2, 4)));
        assertTrue(isSymmetry(path, new int[] {0, 1, 4, 5}, new int[] {4, 5, 0, 1}));
        assertFalse(isSymmetry(path, new int[] {0, 1, 2, 3}, new int[] {2, 3, 0, 1}));
    }

    private static boolean isSymmetry(Problem problem, int[] moved, int[] images) {
        return new Verifier(problem, new Columns(problem.variableCount(), problem.rows()), Effort.unlimited())
                .isSymmetry(new Generator(moved, images));
    }

    /** Joins each point with its images under the generators found, which must keep feasibility and value. */
    private static int[] classesOfPoints(Problem problem) {
        int[] classes = IntStream.range(0, 1 << problem.variableCount()).toArray();
        Effort effort = Effort.unlimited();
        Structure structure = Structure.of(problem, Effort.unlimited());
        if (structure.propagator().isRefuted()) {
            return classes;
        }
        Graph graph = new Graph(problem.rows(), new Colouring(problem, effort), problem.variableCount());
        Partition partition = Partition.equitable(graph, effort);
        List<boolean[]> points = Enumeration.points(problem.variableCount());
        List<BigInteger> values =
                points.stream().map(problem.objective()::value).toList();
        List<Boolean> feasible = points.stream().map(problem::isFeasible).toList();
        for (Generator generator :
                new StabiliserChain(graph, partition, structure, Symmetry.SEARCH_WORK, effort).generators) {
            for (int bits = 0; bits < classes.length; bits++) {
                int image = bits;
                for (int index = 0; index < generator.moved.length; index++) {
                    int bit = 1 << Literals.variable(generator.images[index]);
                    boolean isTrue = Literals.isTrue(generator.moved[index], points.get(bits));
                    image = isTrue == Literals.isPositive(generator.images[index]) ? image | bit : image & ~bit;
                }
                assertEquals(feasible.get(bits), feasible.get(image));
                assertEquals(values.get(bits), values.get(image));
                classes[root(classes, bits)] = root(classes, image);
            }
        }
        return classes;
    }

    private static int root(int[] classes, int member) {
        int root = member;
        while (classes[root] != root) {
            classes[root] = classes[classes[root]];
            root = classes[root];
        }
        return root;
    }

    private static Problem broken(Problem problem, Effort effort) {
        List<Row> rows = new ArrayList<>(problem.rows());
        rows.addAll(Symmetry.breakingRows(problem, effort));
        return new Problem(problem.variableCount(), rows, problem.wideRows(), problem.objective());
    }

    /** Exactly one variable in each row of a matrix. */
    private static List<Row> assignment(int height, int width) {
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < height; row++) {
            int[] line = IntStream.range(row * width, (row + 1) * width)
                    .map(Literals::positive)
                    .toArray();
            rows.add(Row.clause(line));
            rows.add(Row.atMostOne(line));
        }
        return rows;
    }

    private static int cell(int row, int column, int width) {
        return Literals.positive(row * width + column);
    }

    private static Problem withoutCosts(int variableCount, List<Row> rows) {
        BigInteger[] costs = new BigInteger[variableCount];
        Arrays.fill(costs, BigInteger.ZERO);
        return new Problem(variableCount, rows, List.of(), new Objective(costs, BigInteger.ZERO));
    }
}
