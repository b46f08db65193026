package org.pbcut.cuts;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpStatus;

/** An engine that solves nothing: its points, duals and tableau rows are drawn at random. */
final class GarbageEngine implements LpEngine {
    private static final double[] ODD_NUMBERS = {
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, -1e18, 1e-300, 0, 1
    };

    private final Random random;
    private final double[] point;
    private int rowCount;
    private int solves;

    GarbageEngine(int columnCount, Random random) {
        this.random = random;
        point = new double[columnCount];
    }

    private double number(int style) {
        return switch (style) {
            case 0 -> random.nextInt(3) / 2.0;
            case 1 -> random.nextInt(7) / 6.0;
            case 2 -> random.nextDouble();
            case 3 -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 17);
            default -> random.nextInt(5) == 0 ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)] : random.nextDouble();
        };
    }

    @Override
    public LpStatus solve(long iterationLimit, double cutoff, BooleanSupplier stop) {
        int style = random.nextInt(5);
        Arrays.setAll(point, column -> number(style));
        solves++;
        return LpStatus.OPTIMAL;
    }

    @Override
    public int tableauRow(int column, int[] rows, double[] multipliers) {
        int style = random.nextInt(5);
        int count = 0;
        for (int row = 0; row < rowCount; row++) {
            if (random.nextInt(rowCount) < 3) {
                rows[count] = row;
                multipliers[count++] = random.nextBoolean() ? number(style) : -number(style);
            }
        }
        return count;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {}

    @Override
    public void addRow(int[] columns, double[] values, int length, double lower, double upper) {
        rowCount++;
    }

    @Override
    public void removeRows(boolean[] marked) {
        for (boolean removed : marked) {
            rowCount -= removed ? 1 : 0;
        }
    }

    @Override
    public double objective() {
        return solves;
    }

    @Override
    public double[] primal() {
        return point;
    }

    @Override
    public double[] duals() {
        return random.doubles(rowCount).map(Math::rint).toArray();
    }

    @Override
    public double[] farkasRay() {
        return duals();
    }

    @Override
    public long iterations() {
        return solves;
    }

    @Override
    public long work() {
        return solves;
    }
}
