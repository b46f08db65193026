package org.pbcut.heuristics.local;

import java.util.SplittableRandom;

/**
 * The settings of one phase. Each choice below wins on some models and loses on others, so phases draw them at random.
 *
 * @param increment what a violated row gains at a local minimum; every row starts at weight 1
 * @param growth the factor by which the increment grows at each local minimum, which makes old weights fade
 * @param firstCostWeight the weight of the mean cost at the start
 * @param costShare the part of the increment that the objective gains while the point is over the target
 * @param pressesCosts whether the objective also gains weight while rows are violated
 * @param forces whether a local minimum is left by a forced flip, rather than by reweighing alone
 * @param swaps whether a flip may take along the variable that it displaces from an exactly-one row
 * @param tenure a flipped variable stays put for a random number of flips up to this
 */
record Style(
        double increment,
        double growth,
        double firstCostWeight,
        double costShare,
        boolean pressesCosts,
        boolean forces,
        boolean swaps,
        int tenure) {
    private static final double FINE = 0.1;
    private static final double SLOW_GROWTH = 1.002;
    private static final double FAST_GROWTH = 1.02;
    private static final double TIE_BREAKING = 0.01;
    private static final double BALANCED = 0.5;
    private static final int SHORT_TENURE = 3;
    private static final int LONG_TENURE = 10;

    /** The best on average at reaching a first solution. */
    static final Style FIRST = new Style(1, 1, TIE_BREAKING, 1, false, true, false, SHORT_TENURE);

    /** Without a target costs only break ties. */
    static Style draw(SplittableRandom random, boolean hasTarget) {
        boolean forces = random.nextInt(5) > 0;
        boolean pressesCosts = !forces || random.nextBoolean();
        double growth = random.nextInt(3) == 0 ? SLOW_GROWTH : 1;
        return new Style(
                random.nextBoolean() ? 1 : FINE,
                forces ? growth : FAST_GROWTH,
                hasTarget && random.nextInt(3) == 0 ? BALANCED : TIE_BREAKING,
                pressesCosts && random.nextBoolean() ? FINE : 1,
                pressesCosts,
                forces,
                random.nextInt(3) > 0,
                random.nextInt(3) == 0 ? LONG_TENURE : SHORT_TENURE);
    }
}
