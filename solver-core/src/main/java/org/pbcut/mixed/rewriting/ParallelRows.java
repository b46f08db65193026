package org.pbcut.mixed.rewriting;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Numbers;

/** Merges rows that are multiples of each other. Two inequalities may thereby become an equation. */
final class ParallelRows {
    private static final Comparator<Term> BY_COLUMN = Comparator.comparingInt(term -> term.column.index);

    private ParallelRows() {}

    static void run(WorkProgram space) {
        Map<Long, WorkRow> byHash = new HashMap<>();
        for (WorkRow row : space.rows) {
            if (!row.removed && row.size() > 1) {
                WorkRow earlier = byHash.putIfAbsent(hash(row), row);
                space.effort.charge(6L * row.size());
                if (earlier != null && earlier.size() == row.size()) {
                    merge(space, earlier, row);
                }
            }
        }
    }

    private static long hash(WorkRow row) {
        double unit = Collections.min(row.terms(), BY_COLUMN).coefficient.doubleValue();
        long hash = 0;
        for (Term term : row.terms()) {
            long ratio = Float.floatToIntBits((float) (term.coefficient.doubleValue() / unit));
            hash += HashCommon.murmurHash3((ratio << Integer.SIZE) + term.column.index);
        }
        return hash;
    }

    private static void merge(WorkProgram space, WorkRow kept, WorkRow other) {
        List<Term> own = sorted(kept);
        List<Term> others = sorted(other);
        BigDecimal factor = Numbers.exactQuotient(own.get(0).coefficient, others.get(0).coefficient);
        space.charge(kept);
        for (int place = 0; place < own.size() && factor != null; place++) {
            boolean same = own.get(place).column.equals(others.get(place).column)
                    && others.get(place).coefficient.multiply(factor).compareTo(own.get(place).coefficient) == 0;
            factor = same ? factor : null;
        }
        if (factor == null) {
            return;
        }
        BigDecimal lower = tighter(kept.lower, other.side(factor.signum()), factor, 1);
        BigDecimal upper = tighter(kept.upper, other.side(-factor.signum()), factor, -1);
        // Sides that cross may still be met within the allowances, so both rows stay then.
        if (lower == null || upper == null || lower.compareTo(upper) <= 0) {
            kept.setSide(1, lower);
            kept.setSide(-1, upper);
            kept.allowance = kept.allowance.min(other.allowance.multiply(factor.abs()));
            space.remove(other);
            space.note("parallelRows");
        }
    }

    private static @Nullable BigDecimal tighter(
            @Nullable BigDecimal own, @Nullable BigDecimal other, BigDecimal factor, int direction) {
        BigDecimal scaled = other == null ? null : other.multiply(factor);
        return own == null || (scaled != null && scaled.compareTo(own) == direction) ? scaled : own;
    }

    private static List<Term> sorted(WorkRow row) {
        List<Term> terms = new ArrayList<>(row.terms());
        terms.sort(BY_COLUMN);
        return terms;
    }
}
