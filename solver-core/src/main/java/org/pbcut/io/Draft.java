package org.pbcut.io;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.model.Sense;

/** What a file says, in the terms that the three formats share. {@link ModelAssembler} turns it into a model. */
final class Draft {
    static final String USER_CUT = "is a user cut: such rows are left out, as the other rows should imply them";

    final Messages messages;
    final NameTable<DraftColumn> columns = new NameTable<>();
    final List<DraftRow> rows = new ArrayList<>();
    final List<OrderedSet> sets = new ArrayList<>();
    final List<Product> products = new ArrayList<>();
    String name = "";
    Sense sense = Sense.MINIMIZE;
    DraftRow objective = new DraftRow("", Messages.NO_LINE);
    BigDecimal constant = BigDecimal.ZERO;
    /** The order of the model's variables, without the products' columns. */
    List<DraftColumn> variableOrder = columns.inOrder();

    /** A column that equals 1 exactly where all of some columns are 1 and all of some others are 0. */
    record Product(DraftColumn column, List<DraftColumn> ones, List<DraftColumn> zeros) {}

    Draft(Messages messages) {
        this.messages = messages;
    }

    DraftColumn addColumn(String name, long line) {
        return columns.add(new DraftColumn(name, columns.inOrder().size(), line));
    }

    /** Returns the column of this raw name, which is added if it is new. */
    DraftColumn columnNamed(String name, long line) {
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        DraftColumn column = columns.find(bytes, 0, bytes.length);
        return column != null ? column : addColumn(name, line);
    }

    DraftColumn column(int index) {
        return columns.inOrder().get(index);
    }

    /** Merges the repeats of a column within each row, and warns with this reading. */
    void mergeRepeats(boolean sum, String reading) {
        int[] places = new int[columns.inOrder().size()];
        for (int i = -1; i < rows.size(); i++) {
            DraftRow row = i < 0 ? objective : rows.get(i);
            int repeated = row.mergeRepeats(sum, places);
            if (repeated >= 0) {
                messages.warnOnce(row.line, column(repeated).name, reading);
            }
        }
    }
}
