package org.pbcut.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * Cuts a neighbourhood out of a problem. Variables are fixed one by one with propagation until few enough are free, so
 * that the size asked for is the size that is left to search, however much one fixing implies.
 */
public final class NeighbourhoodFixing {
    /** A row adds at most so many variables to a neighbourhood at once, so that one long row does not fill it. */
    private static final int MAX_FROM_ONE_ROW = 50;

    private static final int MAX_FAILURES = 100;
    private static final double LP_NOISE = 1e-3;

    private final Problem problem;
    private final Propagator propagator;
    private final Trail trail;
    private final Random random;
    private final Effort effort;
    private final List<Row> relaxedRows;
    private final IntArrayList[] rowsOf;

    public NeighbourhoodFixing(Problem problem, Random random, Effort effort) {
        this.problem = problem;
        this.random = random;
        this.effort = effort;
        propagator = Propagator.of(problem, effort);
        trail = propagator.trail();
        rowsOf = new IntArrayList[problem.variableCount()];
        Arrays.setAll(rowsOf, variable -> new IntArrayList(0));
        relaxedRows = problem.relaxedRows();
        for (int index = 0; index < relaxedRows.size(); index++) {
            Row row = relaxedRows.get(index);
            for (int term = 0; term < row.size(); term++) {
                rowsOf[Literals.variable(row.literal(term))].add(index);
            }
        }
        effort.charge(4 * problem.nonZeros());
    }

    /**
     * Returns the problem with all but about a share of its variables fixed, as unit rows.
     *
     * @param target the values to fix variables to
     * @param lpPoint read only by the kinds that need it, as are the reduced costs
     * @param fixings literals of every wanted solution; those that the target agrees with are fixed beforehand
     */
    public Problem restrict(
            Neighbourhood kind,
            boolean[] target,
            double[] lpPoint,
            double[] reducedCosts,
            double freeShare,
            int[] fixings) {

        int failures = 0;
        for (int literal : fixings) {
            if (failures < MAX_FAILURES && Literals.isTrue(literal, target)) {
                failures += tryFixing(literal) ? 0 : 1;
            }
        }
        int[] order = fixingOrder(kind, target, lpPoint, reducedCosts);
        failures = 0;
        int wanted = order.length - (int) (freeShare * (order.length - trail.size()));
        for (int next = 0; next < order.length && trail.size() < wanted && failures < MAX_FAILURES; next++) {
            failures += tryFixing(Literals.of(order[next], target[order[next]])) ? 0 : 1;
        }
        Problem restricted = underTrail();
        propagator.backtrack(0);
        effort.charge(3 * problem.nonZeros() + 40L * order.length);
        return restricted;
    }

    /** Returns false if the literal was free and led to a conflict, which is undone. */
    private boolean tryFixing(int literal) {
        if (!trail.isFree(literal) || propagator.isRefuted()) {
            return true;
        }
        propagator.decide(literal);
        if (propagator.propagate()) {
            return true;
        }
        propagator.backtrack(trail.level() - 1);
        return false;
    }

    private Problem underTrail() {
        List<Row> rows = new ArrayList<>();
        for (int position = 0; position < trail.size(); position++) {
            rows.add(Row.clause(trail.literal(position)));
        }
        MutableRow scratch = new MutableRow();
        for (Row row : problem.rows()) {
            scratch.set(row);
            for (int term = 0; term < row.size(); term++) {
                if (trail.isTrue(row.literal(term))) {
                    scratch.weaken(term);
                } else if (trail.isFalse(row.literal(term))) {
                    scratch.dropImplied(term);
                }
            }
            if (scratch.degree() > 0) {
                rows.add(scratch.normalize().toRow());
            }
        }
        return new Problem(problem.variableCount(), rows, problem.wideRows(), problem.objective());
    }

    private int[] fixingOrder(Neighbourhood kind, boolean[] target, double[] lpPoint, double[] reducedCosts) {
        int[] order = IntStream.range(0, target.length).toArray();
        IntArrays.shuffle(order, random);
        if (kind == Neighbourhood.ROWS) {
            return IntArrays.reverse(byDistance(order, target));
        }
        if (kind.needsLpPoint()) {
            // Among the variables that agree with the LP, the dearest to move go first. Noise varies the neighbourhood.
            double[] prices = new double[order.length];
            double noise = random.nextDouble();
            for (int variable = 0; variable < order.length; variable++) {
                double price = Math.abs(reducedCosts[variable]);
                prices[variable] = price < LP_NOISE ? 0 : price * (1 - noise * random.nextDouble());
            }
            IntArrays.mergeSort(order, (a, b) -> Double.compare(prices[b], prices[a]));
            int[] distances = new int[order.length];
            for (int variable = 0; variable < order.length; variable++) {
                distances[variable] = (int) (Math.abs(lpPoint[variable] - (target[variable] ? 1 : 0)) / LP_NOISE);
            }
            IntArrays.mergeSort(order, (a, b) -> Integer.compare(distances[a], distances[b]));
        }
        return order;
    }

    /**
     * A randomised breadth-first order over shared rows. The ones of a row come first, as they hold the others down.
     */
    private int[] byDistance(int[] shuffled, boolean[] target) {
        IntArrayList order = new IntArrayList(shuffled.length);
        boolean[] listed = new boolean[shuffled.length];
        boolean[] visited = new boolean[relaxedRows.size()];
        int head = 0;
        for (int seed : shuffled) {
            list(seed, listed, order);
            for (; head < order.size(); head++) {
                IntArrayList rows = rowsOf[order.getInt(head)];
                int offset = rows.isEmpty() ? 0 : random.nextInt(rows.size());
                for (int index = 0; index < rows.size(); index++) {
                    int rowIndex = rows.getInt((index + offset) % rows.size());
                    if (!visited[rowIndex]) {
                        visited[rowIndex] = true;
                        listRow(relaxedRows.get(rowIndex), target, listed, order);
                    }
                }
            }
        }
        return order.toIntArray();
    }

    private void listRow(Row row, boolean[] target, boolean[] listed, IntArrayList order) {
        for (int pass = 0; pass < 2; pass++) {
            for (int term = 0; term < row.size(); term++) {
                int variable = Literals.variable(row.literal(term));
                if (target[variable] == (pass == 0) && random.nextInt(row.size()) < MAX_FROM_ONE_ROW) {
                    list(variable, listed, order);
                }
            }
        }
    }

    private static void list(int variable, boolean[] listed, IntArrayList order) {
        if (!listed[variable]) {
            listed[variable] = true;
            order.add(variable);
        }
    }
}
