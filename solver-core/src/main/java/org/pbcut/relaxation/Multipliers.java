package org.pbcut.relaxation;

import java.util.Arrays;
import java.util.List;
import org.pbcut.row.Combination;
import org.pbcut.row.Row;

/** Valid rows with positive multipliers, read off an LP's duals or ray. Whatever else the LP said is left out. */
public final class Multipliers {
    Row[] rows = new Row[16];
    double[] values = new double[16];
    int size;

    void read(List<LpRow> lpRows, double[] signed) {
        size = 0;
        for (int index = 0; index < lpRows.size(); index++) {
            double value = signed[index];
            if (value == 0 || !Double.isFinite(value)) {
                continue;
            }
            Row side = value > 0 ? lpRows.get(index).lower() : lpRows.get(index).upper();
            if (side != null) {
                if (size == rows.length) {
                    rows = Arrays.copyOf(rows, 2 * size);
                    values = Arrays.copyOf(values, 2 * size);
                }
                rows[size] = side;
                values[size++] = Math.abs(value);
            }
        }
    }

    Multipliers copy() {
        Multipliers copy = new Multipliers();
        copy.rows = Arrays.copyOf(rows, size + 1);
        copy.values = Arrays.copyOf(values, size + 1);
        copy.size = size;
        return copy;
    }

    /** Starts a combination again with these rows. */
    public void loadInto(Combination combination) {
        combination.clear();
        for (int index = 0; index < size; index++) {
            combination.add(values[index], rows[index]);
        }
    }
}
