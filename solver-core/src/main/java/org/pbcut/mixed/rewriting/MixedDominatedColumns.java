package org.pbcut.mixed.rewriting;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fixes a column at its lower bound if another can take over its amount: one that costs no more, is the same in every
 * two-sided row and no worse in any other, and whose upper bound the rows imply. Only columns that share an equation or a
 * range are compared.
 */
final class MixedDominatedColumns {
    private MixedDominatedColumns() {}

    static void run(WorkProgram space) {
        Map<Long, List<WorkColumn>> groups = new LinkedHashMap<>();
        long[] hashes = new long[space.columns.size()];
        for (int index = 0; index < space.rows.size(); index++) {
            WorkRow row = space.rows.get(index);
            for (Term term : row.lower == null || row.upper == null ? List.<Term>of() : row.terms()) {
                hashes[term.column.index] += HashCommon.murmurHash3(
                        HashCommon.mix(index + 1L) + Double.doubleToLongBits(term.coefficient.doubleValue()));
            }
            space.effort.charge(3L * row.size());
        }
        for (WorkColumn column : space.columns) {
            if (hashes[column.index] != 0 && column.pins == 0) {
                groups.computeIfAbsent(hashes[column.index], hash -> new ArrayList<>(2))
                        .add(column);
            }
        }
        long workEnd = space.workEnd();
        for (List<WorkColumn> group : groups.values()) {
            for (int index = 0; index < group.size() && group.size() > 1 && space.effort.work() < workEnd; index++) {
                fixThoseBelow(space, group.get(index), group);
            }
        }
    }

    private static void fixThoseBelow(WorkProgram space, WorkColumn better, List<WorkColumn> group) {
        if (better.isFixed() || !Aggregation.isImplied(space, better, 1)) {
            return;
        }
        Map<WorkRow, BigDecimal> own = new HashMap<>();
        better.terms().forEach(term -> own.put(term.row, term.coefficient));
        for (WorkColumn worse : group) {
            BigDecimal lower = worse.lower;
            space.effort.charge(WorkProgram.WORK_PER_TERM);
            if (lower != null
                    && !worse.equals(better)
                    && !worse.isFixed()
                    && (worse.integer || !better.integer)
                    && better.cost.compareTo(worse.cost) <= 0
                    && isNoWorse(space, better, own, worse)) {
                space.tighten(worse, 1, lower);
                space.note("dominated");
            }
        }
    }

    private static boolean isNoWorse(
            WorkProgram space, WorkColumn better, Map<WorkRow, BigDecimal> own, WorkColumn worse) {
        int objecting = 0;
        for (Term term : worse.terms()) {
            BigDecimal coefficient = own.getOrDefault(term.row, BigDecimal.ZERO);
            space.effort.charge(WorkProgram.WORK_PER_TERM);
            if (!tolerates(term.row, coefficient.compareTo(term.coefficient))) {
                return false;
            }
            objecting += coefficient.signum() != 0 && !tolerates(term.row, coefficient.signum()) ? 1 : 0;
        }
        // Each row that objects to the better column has to be among those just compared.
        space.charge(better);
        return objecting
                == better.terms().stream()
                        .filter(term -> !tolerates(term.row, term.sign()))
                        .count();
    }

    /** Whether a row stays satisfied when its sum moves with this sign. */
    private static boolean tolerates(WorkRow row, int sign) {
        return sign == 0 || row.side(-sign) == null;
    }
}
