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
 * in a step overflows.
 */
final class Resolvent implements IntPredicate {
    static final long MAX_TOTAL = 1L << 30;
    /** A row is narrowed to about this total, which leaves room for a few steps. */
    private static final long NARROWED_TOTAL = 1L << 24;

    private final Trail trail;
    private final Effort effort;
    private final boolean saturates;
    private final LevelProfile profile;
    private final RowSum sum;
    private final MutableRow scratch = new MutableRow();
    /** The trail counts up to this size. */
    private int top;

    private long slack;

    Resolvent(Trail trail, boolean saturates, Effort effort) {
        this.saturates = saturates;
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
        sum.clear().add(1, conflict);
        survey();
    }

    /** The shallowest level at which the row is violated. */
    int level() {
        return profile.conflictLevel();
    }

    int size() {
        return sum.size();
    }

    MutableRow copyTo(MutableRow target) {
        return sum.copyTo(target);
    }

    /** Whether the row propagates at some level below the conflict's. */
    boolean isAsserting() {
        return profile.isAsserting();
    }

    /** Whether the row is violated at the root. */
    boolean isContradiction() {
        return level() == 0;
    }

    /** Gives up the last literal of the trail, and returns it. */
    int removeLastAssigned() {
        int literal = trail.literal(--top);
        slack += sum.coefficientOf(Literals.not(literal));
        return literal;
    }

    /** Whether the literal just removed has to be resolved. */
    boolean dependsOn(int literal) {
        return sum.coefficientOf(Literals.not(literal)) > 0 && !trail.isDecision(literal);
    }

    /** Whether a reason is small enough to resolve on the given term, and would leave a violated row. */
    boolean staysViolated(MutableRow reason, int pivotTerm) {
        long own = sum.coefficientOf(Literals.not(reason.literal(pivotTerm)));
        return reason.total() <= MAX_TOTAL && slackAfter(reason.coefficient(pivotTerm), own, reason) < 0;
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
        return new Preview(slackAfter(factor, multiplier, reason), growth, total);
    }

    /** Adds the multiple of a reason that cancels its pivot. Returns whether the row is still violated. */
    boolean resolve(MutableRow reason, int pivot) {
        long pivotCoefficient = reason.coefficient(reason.find(pivot));
        long own = sum.coefficientOf(Literals.not(pivot));
        long common = Integers.gcd(own, pivotCoefficient);
        long factor = pivotCoefficient / common;
        if (slackAfter(factor, own / common, reason) >= 0) {
            return false;
        }
        if (factor > 1) {
            sum.multiply(factor);
            effort.charge(sum.size());
        }
        sum.add(own / common, reason);
        effort.charge(2L * reason.size());
        survey();
        return true;
    }

    /** Slack is additive, except that opposite free literals cancel. */
    private long slackAfter(long factor, long multiplier, MutableRow reason) {
        long result = factor * slack - multiplier * reason.degree();
        for (int term = 0; term < reason.size(); term++) {
            int literal = reason.literal(term);
            if (!test(literal)) {
                long added = multiplier * reason.coefficient(term);
                long opposed = isTrue(literal) ? 0 : factor * sum.coefficientOf(Literals.not(literal));
                result += added - Math.min(added, opposed);
            }
        }
        effort.charge(reason.size());
        return result;
    }

    /** Saturates and narrows, and measures the slack and the levels. */
    private void survey() {
        if (saturates || sum.total() > MAX_TOTAL) {
            sum.saturate();
        } else {
            sum.compact();
        }
        if (sum.total() > MAX_TOTAL) {
            sum.copyTo(scratch).narrow(narrowingDivisor(sum.total()), this);
            sum.clear().add(1, scratch.normalize());
            effort.charge(8L * scratch.size());
        }
        profile.clear();
        slack = sum.total() - sum.degree();
        for (int term = 0; term < sum.size(); term++) {
            profile.add(sum.coefficient(term), sum.literal(term));
            slack -= test(sum.literal(term)) ? sum.coefficient(term) : 0;
        }
        profile.finish(sum.degree());
        effort.charge(3L * sum.size() + trail.level());
    }
}
