package org.pbcut.mixed.worker;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/** Moves each integer column of a solution in its cheaper direction, as far as its rows allow. The result is only a suggestion. */
final class OneOpt {
    private static final double NOISE = 1e-9;

    private final FloatProgram program;
    /** The integer columns that have a cost, the dearest first. */
    private final int[] costed;

    OneOpt(FloatProgram program) {
        this.program = program;
        costed = IntStream.range(0, program.integerCount)
                .filter(column -> program.costs[column] != 0)
                .toArray();
        IntArrays.mergeSort(costed, (a, b) -> Double.compare(Math.abs(program.costs[b]), Math.abs(program.costs[a])));
    }

    /** Improves the point in place, and returns whether it did. */
    boolean improve(double[] point) {
        double[] activities =
                program.rows.stream().mapToDouble(row -> row.activity(point)).toArray();
        ColumnIndex byColumn = program.byColumn;
        boolean improved = false;
        for (int column : costed) {
            int direction = program.costs[column] < 0 ? 1 : -1;
            double step = -program.least(Literals.of(column, direction < 0)) - direction * point[column];
            for (int entry = byColumn.start(column); entry < byColumn.end(column) && step > 0; entry++) {
                int index = byColumn.row(entry);
                double rate = direction * byColumn.value(entry);
                double side = rate > 0 ? program.rows.get(index).upper : program.rows.get(index).lower;
                step = Math.min(step, Math.floor((side - activities[index]) / rate + NOISE));
            }
            if (step > 0 && step < LinearRow.EXACT) {
                improved = true;
                point[column] += direction * step;
                for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
                    activities[byColumn.row(entry)] += direction * step * byColumn.value(entry);
                }
            }
        }
        return improved;
    }
}
