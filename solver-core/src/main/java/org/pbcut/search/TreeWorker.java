package org.pbcut.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;
import org.pbcut.row.Row;

/**
 * Branch-and-cut as a worker. It cannot pause in the middle of an LP, so it drives its thread instead: the other workers
 * there get their turns whenever it asks whether to stop.
 */
final class TreeWorker implements Worker {
    /** A further tree leaves more of its thread to the other workers, which have no second one. */
    private static final double HELPER_SHARE = 0.4;

    private final Scope scope;
    private final Forest forest;
    private final int index;
    private final PathHash hash;
    private final Inheritance inheritance;
    private volatile @Nullable TreeSearch search;

    TreeWorker(Scope scope, Forest forest, int index, PathHash hash, Inheritance inheritance) {
        this.scope = scope;
        this.forest = forest;
        this.index = index;
        this.hash = hash;
        this.inheritance = inheritance;
    }

    /** Searches while it has nodes or can get some. Returns false if it found none to start with. */
    boolean run(BooleanSupplier stop) {
        TreeSearch tree = search;
        if (tree == null) {
            List<Row> cuts = index == 0 ? inheritance.cuts() : scope.exchange().rootCuts;
            if (cuts == null) {
                return false;
            }
            tree = new TreeSearch(scope, forest, index, hash, new Effort(stop));
            tree.solver.relaxation.addCuts(cuts);
            inheritance.passOn(tree.solver.pseudocosts);
            search = tree;
            if (index == 0) {
                tree.run();
                return true;
            }
        }
        boolean adopted = tree.adopt();
        if (adopted) {
            tree.run();
        }
        return adopted;
    }

    @Nullable
    TreeSearch search() {
        return search;
    }

    @Override
    public long work() {
        TreeSearch tree = search;
        return tree == null ? 0 : tree.participant.work();
    }

    @Override
    public double share() {
        return index == 0 ? 1 : HELPER_SHARE;
    }

    @Override
    public void addProgress(Tally tally) {
        TreeSearch tree = search;
        if (tree != null) {
            tree.participant.addProgress(tally);
            tally.cuts = Math.max(tally.cuts, tree.solver.relaxation.cutCount());
        }
    }

    @Override
    public void addCounters(Tally tally) {
        TreeSearch tree = search;
        if (tree != null) {
            tree.participant.addCounters("tree", tally);
            tally.count("tree.sharedNodes", index == 0 ? 0 : tree.nodes());
        }
    }
}
