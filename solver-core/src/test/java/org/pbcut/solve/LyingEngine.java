package org.pbcut.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.lp.LpStatus;

/** An honest engine, a third of whose answers are spoilt: wrong statuses, noisy duals and points out of bounds. */
final class LyingEngine implements LpEngine {
    private static final double[] ABSURD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e-300, 0, 1, -1, 2};

    private final LpEngine honest;
    private final int columns;
    private final Random random;

    LyingEngine(double[] costs, long seed) {
        honest = LpEngines.dual(costs, Long.MAX_VALUE);
        columns = costs.length;
        random = new Random(seed);
    }

    private boolean lies() {
        return random.nextInt(3) == 0;
    }

    private double spoil(double value, int manner) {
        return switch (manner) {
            case 0 -> value * (1 + 1e-6 * random.nextGaussian());
            case 1 -> value + random.nextGaussian();
            case 2 -> Math.rint(value);
            case 3 -> -value;
            default -> random.nextInt(4) == 0 ? ABSURD[random.nextInt(ABSURD.length)] : value;
        };
    }

    private double[] spoil(double[] values, int length) {
        double[] copy = Arrays.copyOf(values, length);
        if (lies()) {
            int manner = random.nextInt(5);
            Arrays.setAll(copy, index -> spoil(copy[index], manner));
        }
        return copy;
    }

    @Override
    public int rowCount() {
        return honest.rowCount();
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        honest.setBounds(column, lower, upper);
    }

    @Override
    public void addRow(int[] rowColumns, double[] values, int length, double lower, double upper) {
        honest.addRow(rowColumns, values, length, lies() ? lower + 1 : lower, upper);
    }

    @Override
    public void removeRows(boolean[] marked) {
        honest.removeRows(marked);
    }

    @Override
    public LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop) {
        LpStatus status = honest.solve(iterationLimit, cutoff, stop);
        return lies() ? LpStatus.values()[random.nextInt(LpStatus.values().length)] : status;
    }

    @Override
    public void setCost(int column, double cost) {
        honest.setCost(column, cost);
    }

    @Override
    public LpStatus polish(long iterationLimit, BooleanSupplier stop) {
        return honest.polish(iterationLimit, stop);
    }

    @Override
    public double[] primalRay() {
        return spoil(honest.primal(), columns);
    }

    @Override
    public double objective() {
        return spoil(new double[] {honest.objective()}, 1)[0];
    }

    @Override
    public double[] primal() {
        return spoil(honest.primal(), columns);
    }

    @Override
    public double[] duals() {
        return spoil(honest.duals(), rowCount());
    }

    @Override
    public double[] farkasRay() {
        return spoil(honest.duals(), rowCount());
    }

    @Override
    public long iterations() {
        return honest.iterations();
    }

    @Override
    public long work() {
        return honest.work();
    }
}
