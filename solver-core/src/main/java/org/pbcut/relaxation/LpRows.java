package org.pbcut.relaxation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pbcut.lp.LpEngine;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * The rows that the LP engine holds. Lazy rows and those that break symmetry wait outside until a point violates them,
 * and age out again like cuts.
 */
final class LpRows {
    private static final int MIN_BATCH = 300;
    private static final double VIOLATION = 1e-6;
    private static final double SLACK = 1e-6;

    final List<LpRow> active = new ArrayList<>();
    int cutCount;

    private final List<LpRow> waiting = new ArrayList<>();
    private final LongArrayList violated = new LongArrayList();
    private final LpEngine engine;
    private final Effort effort;
    private final int[] columns;
    private final double[] values;

    LpRows(int variableCount, List<Row> rows, LpEngine engine, Effort effort) {
        this.engine = engine;
        this.effort = effort;
        columns = new int[variableCount];
        values = new double[variableCount];
        for (LpRow row : LpRow.pairedUp(rows, variableCount)) {
            if (row.upper() == null && Row.FROM_SYMMETRY.equals(row.lower().name())) {
                defer(row.lower());
            } else {
                add(row);
            }
        }
    }

    void defer(Row row) {
        waiting.add(new LpRow(row, null, LpRow.Kind.DEFERRED));
    }

    void add(LpRow lpRow) {
        Row row = lpRow.lower();
        long shift = 0;
        for (int term = 0; term < row.size(); term++) {
            boolean positive = Literals.isPositive(row.literal(term));
            columns[term] = Literals.variable(row.literal(term));
            values[term] = (double) (positive ? row.coefficient(term) : -row.coefficient(term));
            shift += positive ? 0 : row.coefficient(term);
        }
        Row upper = lpRow.upper();
        double upperSide = upper == null ? Double.POSITIVE_INFINITY : (double) (upper.spare() - shift);
        engine.addRow(columns, values, row.size(), (double) (row.degree() - shift), upperSide);
        effort.charge(4L * row.size());
        lpRow.age = 0;
        active.add(lpRow);
        cutCount += lpRow.isCut() ? 1 : 0;
    }

    /** Brings in the waiting rows that the point violates most, and returns whether there were any. */
    boolean addViolated(double[] point) {
        violated.clear();
        for (int index = 0; index < waiting.size(); index++) {
            Row row = waiting.get(index).lower();
            double miss = (row.degree() - row.activity(point)) / row.largest();
            effort.charge(6L + row.size());
            if (miss > VIOLATION) {
                violated.add(((long) Float.floatToIntBits((float) miss) << Integer.SIZE) | index);
            }
        }
        Arrays.sort(violated.elements(), 0, violated.size());
        int[] chosen = new int[Math.min(violated.size(), Math.max(MIN_BATCH, columns.length))];
        for (int rank = 0; rank < chosen.length; rank++) {
            chosen[rank] = (int) violated.popLong();
        }
        Arrays.sort(chosen);
        for (int rank = chosen.length - 1; rank >= 0; rank--) {
            add(waiting.get(chosen[rank]));
            waiting.set(chosen[rank], waiting.get(waiting.size() - 1));
            waiting.remove(waiting.size() - 1);
        }
        effort.count("lp.addedRows", chosen.length);
        return chosen.length > 0;
    }

    void age(double[] duals) {
        for (int index = 0; index < active.size(); index++) {
            LpRow row = active.get(index);
            row.age = duals[index] == 0 ? row.age + 1 : 0;
        }
        effort.charge(active.size());
    }

    /**
     * Removes cuts of at least the given age, and deferred rows of that age with slack at the point. Does nothing if
     * there are fewer than {@code minCount}.
     */
    void drop(int minAge, int minCount, double[] point) {
        boolean[] marked = new boolean[active.size()];
        int count = 0;
        for (int index = 0; index < marked.length; index++) {
            LpRow row = active.get(index);
            marked[index] =
                    row.kind != LpRow.Kind.FIXED && row.age >= minAge && (row.isCut() || hasSlack(row.lower(), point));
            count += marked[index] ? 1 : 0;
        }
        if (count > 0 && count >= minCount) {
            remove(marked);
        }
    }

    List<Row> cuts() {
        List<Row> cuts = new ArrayList<>(cutCount);
        for (int index = active.size() - 1; cuts.size() < cutCount; index--) {
            if (active.get(index).isCut()) {
                cuts.add(active.get(index).lower());
            }
        }
        Collections.reverse(cuts);
        return cuts;
    }

    /** Adds and removes cuts until it has just these. */
    void setCuts(List<Row> cuts) {
        if (cutCount == 0 && cuts.isEmpty()) {
            return;
        }
        Set<Row> missing = new LinkedHashSet<>(cuts);
        boolean[] marked = new boolean[active.size()];
        for (int index = 0; index < marked.length; index++) {
            marked[index] = active.get(index).isCut()
                    && !missing.remove(active.get(index).lower());
        }
        effort.charge(marked.length + 10L * cuts.size());
        remove(marked);
        missing.forEach(cut -> add(new LpRow(cut, null, LpRow.Kind.CUT)));
    }

    private void remove(boolean[] marked) {
        engine.removeRows(marked);
        int kept = 0;
        for (int index = 0; index < marked.length; index++) {
            LpRow row = active.get(index);
            if (!marked[index]) {
                active.set(kept++, row);
            } else if (row.isCut()) {
                cutCount--;
            } else {
                waiting.add(row);
            }
        }
        active.subList(kept, marked.length).clear();
    }

    private static boolean hasSlack(Row row, double[] point) {
        return row.activity(point) - row.degree() > SLACK * row.largest();
    }
}
