package org.pbcut.tree;

import java.util.OptionalInt;
import java.util.function.Supplier;
import org.pbcut.model.Technique;
import org.pbcut.worker.Exchange;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.Statistics;
import org.pbcut.worker.TrailWorker;
import org.pbcut.worker.WorkerState;

/** Branch-and-cut as a worker. It searches the nodes that it has, and then asks the other trees for one. */
public final class TreeWorker extends TrailWorker<TreeSearch> {
    /** The paper keeps rows under this share of the variables. With the floor, small models learn too. */
    private static final long LEARNED_LENGTH_PERCENT = 15;

    private static final int LEARNED_LENGTH_FLOOR = 100;

    private final Exchange exchange;
    private final Supplier<SearchSpace> spaces;
    private final SubtreeQueue subtrees;
    private final int index;
    private final SearchFingerprint hash;

    /** The index is the worker's number among the trees, of which 0 starts with the root. */
    public TreeWorker(
            Exchange exchange, Supplier<SearchSpace> spaces, SubtreeQueue subtrees, int index, SearchFingerprint hash) {
        super("tree");
        this.exchange = exchange;
        this.spaces = spaces;
        this.subtrees = subtrees;
        this.index = index;
        this.hash = hash;
    }

    /** The most terms of a learned row that a tree keeps. A unit is always kept. */
    public static int maxLearnedLength(Exchange exchange) {
        OptionalInt given = exchange.context.settings().maxLearnedLength();
        if (given.isPresent()) {
            return given.getAsInt();
        }
        if (!exchange.context.uses(Technique.LENGTH_FLOOR)) {
            return (int) Math.max(1, (LEARNED_LENGTH_PERCENT * exchange.context.modelVariables() - 1) / 100);
        }
        return (int) Math.max(LEARNED_LENGTH_FLOOR, LEARNED_LENGTH_PERCENT * exchange.columnCount() / 100);
    }

    @Override
    protected TreeSearch start() {
        return new TreeSearch(exchange, spaces.get(), subtrees, index, hash);
    }

    @Override
    protected WorkerState stateOf(TreeSearch tree) {
        return tree.state;
    }

    @Override
    public void run(long work) {
        long end = work() + work;
        if (started() == null) {
            search().state.synchronize();
        }
        search().runUntil(end);
        if (index == 0) {
            exchange.hints.publishTreeWork(work());
        }
    }

    @Override
    public boolean isIdle() {
        TreeSearch tree = started();
        return tree == null ? index > 0 && !exchange.hints.isRootDone() : !tree.hasNodes() && !subtrees.hasSubtree();
    }

    @Override
    public void addProgress(Statistics statistics) {
        super.addProgress(statistics);
        TreeSearch tree = started();
        if (tree != null) {
            statistics.noteCuts(tree.lp.cutCount());
        }
    }
}
