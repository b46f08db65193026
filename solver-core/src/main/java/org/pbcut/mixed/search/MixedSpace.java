package org.pbcut.mixed.search;

import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.mixed.domain.BoundProbing;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.Implications;
import org.pbcut.mixed.heuristics.MixedHeuristics;
import org.pbcut.mixed.worker.MixedExchange;
import org.pbcut.mixed.worker.MixedState;
import org.pbcut.model.Technique;
import org.pbcut.node.Node;
import org.pbcut.node.TreePath;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.tree.NodeHeuristics;
import org.pbcut.tree.NodeLp;
import org.pbcut.tree.SearchSpace;
import org.pbcut.tree.TreeWorker;
import org.pbcut.worker.WorkerState;

/** A mixed program as one tree sees it, which branches on bound literals. Keys are those of {@link Costs}. */
public final class MixedSpace implements SearchSpace {
    private final MixedState state;
    private final TreePath path;
    private final RootBounds rootBounds;
    private final MixedNodeLp nodeLp;
    private long changesAtCount = -1;
    private int fixedCount;

    /** Builds the trail and the LP. The first tree probes; a further one starts from the cuts of the first. */
    public MixedSpace(MixedExchange exchange, boolean firstTree, Effort effort) {
        Implications implications = firstTree ? probe(exchange, effort) : Implications.none();
        state = new MixedState(exchange, TreeWorker.maxLearnedLength(exchange), effort);
        Node root = Node.root(Costs.toKey(Double.NEGATIVE_INFINITY));
        root.objective = -Float.MAX_VALUE;
        path = new TreePath(state.backjumper, root);
        state.observe(path);
        rootBounds = new RootBounds(state);
        nodeLp = new MixedNodeLp(state, rootBounds, implications);
        exchange.rootCuts().forEach(state.relaxation()::addCut);
    }

    /** Probes on a trail of its own, so that the literals of the trials do not stay. */
    private static Implications probe(MixedExchange exchange, Effort effort) {
        if (!exchange.context.uses(Technique.PRESOLVE)
                || !exchange.context.uses(Technique.PROBING)
                || exchange.program.binaryCount == 0) {
            return Implications.none();
        }
        MixedState own = new MixedState(exchange, 0, effort);
        Implications found = own.synchronize() ? BoundProbing.run(own.domain, own.propagator) : Implications.none();
        own.synchronize();
        return found;
    }

    @Override
    public WorkerState state() {
        return state;
    }

    @Override
    public TreePath path() {
        return path;
    }

    @Override
    public NodeLp nodeLp() {
        return nodeLp;
    }

    @Override
    public List<NodeHeuristics> heuristics() {
        return List.of(new MixedHeuristics(state));
    }

    @Override
    public long limit() {
        return Costs.toKey(state.limit());
    }

    @Override
    public double incumbentValue() {
        return state.limit() + (state.program.hasIntegerCost ? 1 : 0);
    }

    @Override
    public boolean visitRoot() {
        return rootBounds.visit();
    }

    @Override
    public void raiseBound(long key) {
        state.exchange.raiseBound(Costs.fromKey(key));
    }

    @Override
    public int fixedCount() {
        Domain domain = state.domain;
        if (changesAtCount != domain.rootChanges()) {
            changesAtCount = domain.rootChanges();
            fixedCount = (int) IntStream.range(0, state.program.integerCount)
                    .filter(column ->
                            domain.rootLeast(Literals.positive(column)) == -domain.rootLeast(Literals.negative(column)))
                    .count();
        }
        return fixedCount;
    }
}
