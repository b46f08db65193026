package org.pbcut.conflict;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.row.MutableRow;

/**
 * A way to bring the slack of a reason down to zero, so that its resolvent with a violated row stays violated: weaken
 * some literals that are not false, then cut. The pivot is the literal that the reason propagated.
 *
 * <p>A reduction is found by the name of its {@link ConflictAnalysis} constant: that of {@code MY_IDEA} is the class {@code
 * MyIdeaReduction} in this package.
 */
interface Reduction {
    /** Whether a literal that is neither false nor the pivot may have to be weakened. */
    boolean weakens(long coefficient, long pivotCoefficient);

    /** Applies the cut. It is valid after any weakening, and leaves no slack after all of it. */
    void cut(MutableRow reason, int pivot, IntPredicate isFalse);

    /** Whether a cut costs nothing that later weakening could use, so that iterative weakening goes on from it. */
    default boolean isLossless() {
        return false;
    }

    /** Whether a term is one of those that a reduction {@link #weakens}. */
    static boolean isCandidate(Reduction reduction, MutableRow reason, int term, int pivot, IntPredicate isFalse) {
        return term != pivot
                && !isFalse.test(reason.literal(term))
                && reduction.weakens(reason.coefficient(term), reason.coefficient(pivot));
    }

    /** Weakens all candidates at once, and returns how many those were. */
    static int weakenAll(Reduction reduction, MutableRow reason, int pivot, IntPredicate isFalse) {
        int weakened = 0;
        for (int term = 0; term < reason.size(); term++) {
            if (isCandidate(reduction, reason, term, pivot, isFalse)) {
                reason.weaken(term);
                weakened++;
            }
        }
        return weakened;
    }

    static Reduction of(ConflictAnalysis setting) {
        StringBuilder name = new StringBuilder(Reduction.class.getPackageName()).append('.');
        for (String word : setting.name().split("_", -1)) {
            name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        try {
            return Class.forName(name.append("Reduction").toString())
                    .asSubclass(Reduction.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException missing) {
            throw new IllegalStateException(
                    setting + " needs the class " + name + ", a Reduction that is built without arguments", missing);
        }
    }
}
