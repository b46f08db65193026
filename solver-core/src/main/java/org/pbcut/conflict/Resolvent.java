package org.pbcut.conflict;

import java.util.function.IntPredicate;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.RowSum;

/**
 * The row being learned, with the part of the trail that still violates it. The trail itself is not changed.
 *
 * <p>Between steps the coefficients of this row and of any reason add up to at most {@link #MAX_TOTAL}, so no product
 * in a step overflows. The slacks are kept up to date term by term, and a step costs the length of the reason unless it
 * has to multiply, saturate or narrow.
 */
final class Resolvent implements IntPredicate {
    static final long MAX_TOTAL = 1L << 30;
    /** A row is narrowed to about this total, which leaves room for a few steps. */
    private static final long NARROWED_TOTAL = 1L << 24;

    private final Trail trail;
    private final Effort effort;
    private final AnalysisSwitches additions;
    private final LevelProfile profile;
    private final RowSum sum;
    private final MutableRow scratch = new MutableRow();
    /** The trail counts up to this size. */
    private int top;
    /** The size of the trail at the end of the level below the conflict's. */
    private int bottom;

    private int level;
    private long slack;
    private long slackBelow;
    /** Upper bounds on all coefficients, and on those of the literals that are free below the conflict's level. */
    private long largest;

    private long largestOpen;

    Resolvent(Trail trail, AnalysisSwitches additions, Effort effort) {
        this.additions = additions;
        profile = new LevelProfile(trail);
        this.effort = effort;
        this.trail = trail;
        sum = new RowSum(trail.variableCount());
    }

    /** Whether a literal is false on the part of the trail that counts. */
    @Override
    public boolean test(int literal) {
        return trail.wasFalse(literal, top);
    }

    boolean isTrue(int literal) {
        return trail.wasFalse(Literals.not(literal), top);
    }

    static long narrowingDivisor(long total) {
        return Integers.ceilDiv(total, NARROWED_TOTAL);
    }

    /** Starts from a row that the trail violates. */
    void start(MutableRow conflict) {
        top = trail.size();
        level = trail.level();
        sum.clear().add(1, conflict);
        survey();
    }

    /** The shallowest level at which the row is violated. */
    int level() {
        return level;
    }

    int size() {
        return sum.size();
    }

    MutableRow copyTo(MutableRow target) {
        return sum.copyTo(target);
    }

    /** Whether the row propagates just below the conflict's level; without literal skipping, at any level below it. */
    boolean isAsserting() {
        if (!additions.literalSkipping()) {
            return profile.isAsserting();
        }
        if (largestOpen > slackBelow) {
            survey();
        }
        return level > 0 && largestOpen > slackBelow;
    }

    /** Whether the row is violated at the root. */
    boolean isContradiction() {
        return level == 0;
    }

    /** Gives up the last literal of the trail, and returns it. */
    int removeLastAssigned() {
        int literal = trail.literal(--top);
        slack += sum.coefficientOf(Literals.not(literal));
        return literal;
    }

    /**
     * Whether the literal just removed has to be resolved. Skipping passes over one that the violation does not need.
     */
    boolean dependsOn(int literal) {
        return additions.literalSkipping()
                ? slack >= 0
                : sum.coefficientOf(Literals.not(literal)) > 0 && !trail.isDecision(literal);
    }

    /** Whether a reason is small enough to resolve on the given term, and would leave a violated row. */
    boolean staysViolated(MutableRow reason, int pivotTerm) {
        long own = sum.coefficientOf(Literals.not(reason.literal(pivotTerm)));
        return reason.total() <= MAX_TOTAL && slackAfter(slack, reason.coefficient(pivotTerm), own, reason, top) < 0;
    }

    /**
     * What resolving with a reason would give, before any saturation.
     *
     * @param growth by how many terms it would be longer than the row is now
     * @param total the sum of its coefficients
     */
    record Preview(long slack, int growth, long total) {}

    Preview preview(MutableRow reason, int pivot) {
        long own = sum.coefficientOf(Literals.not(pivot));
        long pivotCoefficient = reason.coefficient(reason.find(pivot));
        long common = Integers.gcd(own, pivotCoefficient);
        long factor = pivotCoefficient / common;
        long multiplier = own / common;
        long total = factor * sum.total();
        int growth = 0;
        for (int term = 0; term < reason.size(); term++) {
            int literal = reason.literal(term);
            long before = factor * (sum.coefficientOf(literal) - sum.coefficientOf(Literals.not(literal)));
            long after = before + multiplier * reason.coefficient(term);
            total += Math.abs(after) - Math.abs(before);
            growth += (after == 0 ? 0 : 1) - (before == 0 ? 0 : 1);
        }
        effort.charge(reason.size());
        return new Preview(slackAfter(slack, factor, multiplier, reason, top), growth, total);
    }

    /** Adds the multiple of a reason that cancels its pivot. Returns whether the row is still violated. */
    boolean resolve(MutableRow reason, int pivot) {
        long pivotCoefficient = reason.coefficient(reason.find(pivot));
        long own = sum.coefficientOf(Literals.not(pivot));
        long common = Integers.gcd(own, pivotCoefficient);
        long factor = pivotCoefficient / common;
        long multiplier = own / common;
        slack = slackAfter(slack, factor, multiplier, reason, top);
        slackBelow = slackAfter(slackBelow, factor, multiplier, reason, bottom);
        if (factor > 1) {
            sum.multiply(factor);
            largest *= factor;
            largestOpen *= factor;
            effort.charge(sum.size());
        }
        sum.add(multiplier, reason);
        for (int term = 0; term < reason.size(); term++) {
            int literal = reason.literal(term);
            noteCoefficient(literal, Math.max(sum.coefficientOf(literal), sum.coefficientOf(Literals.not(literal))));
        }
        effort.charge(2L * reason.size());
        if (slack >= 0) {
            return false;
        }
        boolean saturable = additions.resolventSaturation() && largest > sum.degree();
        if (saturable || sum.total() > MAX_TOTAL || slackBelow < 0 || !additions.literalSkipping()) {
            survey();
        }
        return true;
    }

    /** Slack is additive, except that opposite free literals cancel. */
    private long slackAfter(long ownSlack, long factor, long multiplier, MutableRow reason, int trailSize) {
        long result = factor * ownSlack - multiplier * reason.degree();
        for (int term = 0; term < reason.size(); term++) {
            int literal = reason.literal(term);
            if (!trail.wasFalse(literal, trailSize)) {
                long added = multiplier * reason.coefficient(term);
                int opposite = Literals.not(literal);
                long opposed = trail.wasFalse(opposite, trailSize) ? 0 : factor * sum.coefficientOf(opposite);
                result += added - Math.min(added, opposed);
            }
        }
        effort.charge(reason.size());
        return result;
    }

    private void noteCoefficient(int literal, long coefficient) {
        largest = Math.max(largest, coefficient);
        if (coefficient > largestOpen && (trail.isFree(literal) || trail.positionOf(literal) >= bottom)) {
            largestOpen = coefficient;
        }
    }

    /** Saturates and narrows, steps down to the shallowest violated level, and recomputes all that is kept. */
    private void survey() {
        if (additions.resolventSaturation() || sum.total() > MAX_TOTAL) {
            sum.saturate();
        } else {
            sum.compact();
        }
        if (sum.total() > MAX_TOTAL) {
            sum.copyTo(scratch).narrow(narrowingDivisor(sum.total()), this);
            sum.clear().add(1, scratch.normalize());
            effort.charge(8L * scratch.size());
        }
        if (!additions.literalSkipping()) {
            measureLevels();
            return;
        }
        while (level > 0) {
            int levelBelow = measure();
            if (slackBelow >= 0) {
                return;
            }
            level = levelBelow;
            top = trail.sizeAt(level);
        }
    }

    /** Without skipping the trail is given up only literal by literal, so there is no stepping down. */
    private void measureLevels() {
        profile.clear();
        slack = sum.total() - sum.degree();
        slackBelow = 0;
        largest = 0;
        largestOpen = 0;
        for (int term = 0; term < sum.size(); term++) {
            profile.add(sum.coefficient(term), sum.literal(term));
            slack -= test(sum.literal(term)) ? sum.coefficient(term) : 0;
        }
        profile.finish(sum.degree());
        level = profile.conflictLevel();
        effort.charge(3L * sum.size() + trail.level());
    }

    /** Returns the highest level of a false literal below the conflict's level. */
    private int measure() {
        bottom = trail.sizeAt(level - 1);
        slack = sum.total() - sum.degree();
        slackBelow = slack;
        largest = 0;
        largestOpen = 0;
        int lastBelow = -1;
        for (int term = 0; term < sum.size(); term++) {
            int literal = sum.literal(term);
            long coefficient = sum.coefficient(term);
            noteCoefficient(literal, coefficient);
            if (test(literal)) {
                slack -= coefficient;
                if (trail.positionOf(literal) < bottom) {
                    slackBelow -= coefficient;
                    lastBelow = Math.max(lastBelow, trail.positionOf(literal));
                }
            }
        }
        effort.charge(3L * sum.size());
        return lastBelow < 0 ? 0 : trail.levelOf(trail.literal(lastBelow));
    }
}
