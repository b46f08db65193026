package org.pbcut.mixed.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import org.pbcut.mixed.program.Numbers;

/**
 * Numbers of about 32 digits, each the sum of a high and a low double (Dekker), with a bound on the error of the
 * arithmetic that made them. That bound is zero for as long as nothing was rounded.
 */
public final class PreciseVector {
    /** Bounds the error of one step and of its factors' own forms, relative to the magnitudes in it. */
    private static final double ROUNDOFF = 4e-31;

    /** Refined values are good to about this many digits, so a simple one comes out as it is. */
    private static final MathContext TRUSTED = new MathContext(26);

    private static final double NEGLIGIBLE = 1e-27;

    private final double[] high;
    private final double[] low;
    private final double[] rounded;

    public PreciseVector(int size) {
        high = new double[size];
        low = new double[size];
        rounded = new double[size];
    }

    /** Exactly what the rounded sum of two numbers lacks. */
    private static double sumError(double first, double second, double sum) {
        double taken = sum - first;
        return (first - (sum - taken)) + (second - taken);
    }

    public double high(int index) {
        return high[index];
    }

    public double low(int index) {
        return low[index];
    }

    public double error(int index) {
        return ROUNDOFF * rounded[index];
    }

    public void set(int index, double highPart, double lowPart) {
        high[index] = highPart;
        low[index] = lowPart;
        rounded[index] = 0;
    }

    public void set(int index, BigDecimal number) {
        double nearest = number.doubleValue();
        set(index, nearest, Numbers.lowPart(number, nearest));
    }

    public void set(int index, Rational number) {
        double nearest = number.toDouble();
        set(index, nearest, number.subtract(Rational.of(nearest)).toDouble());
    }

    public void add(int index, double amount) {
        addProduct(index, amount, 0, 1, 0);
    }

    /** Adds the product of two such numbers. */
    public void addProduct(int index, double firstHigh, double firstLow, double secondHigh, double secondLow) {
        double product = firstHigh * secondHigh;
        double productRest = Math.fma(firstHigh, secondHigh, -product); // exactly what the rounded product lacks
        double sum = high[index] + product;
        double sumRest = sumError(high[index], product, sum);
        if (firstLow != 0 || secondLow != 0 || productRest != 0 || low[index] != 0) {
            rounded[index] += Math.abs(product) + Math.abs(sum);
        }
        double rest = sumRest + (low[index] + (productRest + (firstHigh * secondLow + firstLow * secondHigh)));
        high[index] = sum + rest;
        low[index] = sumError(sum, rest, high[index]);
    }

    /** Makes a number a plain double if the rest is no more than refinement's own noise. */
    public void dropNoise(int index) {
        low[index] = Math.abs(low[index]) <= NEGLIGIBLE * Math.abs(high[index]) ? 0 : low[index];
    }

    public Rational toRational(int index) {
        return low[index] == 0
                ? Rational.of(high[index])
                : Rational.of(high[index]).add(Rational.of(low[index]));
    }

    public BigDecimal toDecimal(int index) {
        dropNoise(index);
        if (low[index] == 0 && high[index] == Math.rint(high[index])) {
            return Numbers.exactly(high[index]);
        }
        return new BigDecimal(high[index])
                .add(new BigDecimal(low[index]))
                .round(TRUSTED)
                .stripTrailingZeros();
    }
}
