package org.pbcut.tree.zeroone;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Pseudocosts;
import org.pbcut.presolve.Presolved;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.ZeroOneExchange;

/** What a run keeps of the one before a restart, in terms of the newly presolved problem. */
public final class RestartCarryover {
    private final List<Row> cuts = new ArrayList<>();
    private final List<Row> learned = new ArrayList<>();
    private @Nullable Pseudocosts pseudocosts;
    private int[] origins = {};
    private double gainScale;

    /** Nothing to inherit. */
    public RestartCarryover() {}

    public RestartCarryover(ZeroOneExchange former, @Nullable ZeroOneSpace tree, Presolved presolved) {
        for (Exchange.SharedRow shared : former.rowsBetween(0, former.rowCount())) {
            carry(shared.row(), presolved, learned);
        }
        if (tree == null) {
            return;
        }
        for (Row cut : tree.nodeLp.relaxation.cuts()) {
            carry(cut, presolved, cuts);
        }
        pseudocosts = former.pseudocosts();
        origins = new int[presolved.problem().variableCount()];
        for (int variable = 0; variable < origins.length; variable++) {
            origins[variable] = presolved.origin(variable);
        }
        double scale = former.problem().objective().unit().doubleValue()
                / presolved.problem().objective().unit().doubleValue();
        gainScale = Double.isFinite(scale) ? scale : 1;
    }

    private static void carry(Row row, Presolved presolved, List<Row> target) {
        Row mapped = presolved.map(row);
        if (mapped != null && !mapped.isTautology() && !mapped.isContradiction()) {
            target.add(mapped);
        }
    }

    List<Row> cuts() {
        return cuts;
    }

    public List<Row> learned() {
        return learned;
    }

    void passOn(Pseudocosts heir) {
        Pseudocosts earlier = pseudocosts;
        for (int variable = 0; earlier != null && variable < origins.length; variable++) {
            heir.inherit(Literals.positive(variable), earlier, origins[variable], gainScale);
            heir.inherit(Literals.negative(variable), earlier, Literals.not(origins[variable]), gainScale);
        }
    }
}
