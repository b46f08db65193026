package org.pbcut.relaxation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.row.Combination;
import org.pbcut.row.Row;

/** Valid rows with positive multipliers, read off an LP's duals or ray. Whatever else the LP said is left out. */
public final class Multipliers {
    final List<Row> rows = new ArrayList<>();
    final DoubleArrayList values = new DoubleArrayList();

    void read(List<LpRow> lpRows, double[] signed) {
        rows.clear();
        values.clear();
        for (int index = 0; index < lpRows.size(); index++) {
            double value = signed[index];
            if (value == 0 || !Double.isFinite(value)) {
                continue;
            }
            Row side = value > 0 ? lpRows.get(index).lower() : lpRows.get(index).upper();
            if (side != null) {
                rows.add(side);
                values.add(Math.abs(value));
            }
        }
    }

    Multipliers copy() {
        Multipliers copy = new Multipliers();
        copy.rows.addAll(rows);
        copy.values.addAll(values);
        return copy;
    }

    /** Starts a combination again with these rows. */
    public void loadInto(Combination combination) {
        combination.clear();
        for (int index = 0; index < rows.size(); index++) {
            combination.add(values.getDouble(index), rows.get(index));
        }
    }
}
