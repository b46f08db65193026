package org.pbcut.tree.zeroone;

import java.util.List;
import org.pbcut.node.Branch;
import org.pbcut.node.Node;
import org.pbcut.node.TreePath;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.tree.NodeHeuristics;
import org.pbcut.tree.NodeLp;
import org.pbcut.tree.SearchSpace;
import org.pbcut.tree.TreeWorker;
import org.pbcut.worker.WorkerState;
import org.pbcut.worker.ZeroOneExchange;
import org.pbcut.worker.ZeroOneState;

/** A 0-1 problem as one tree sees it. Keys are steps of the objective. */
public final class ZeroOneSpace implements SearchSpace {
    /** The bounds of the open nodes take about a second to prove if that is so many numbers. */
    private static final long SHORT_PROOF_SIZE = 10_000_000;

    final ZeroOneNodeLp nodeLp;

    private final ZeroOneExchange exchange;
    private final Objective objective;
    private final ZeroOneState state;
    private final TreePath path;
    private final Pace pace;

    /** The variables before this one are fixed or have no cost. */
    private int firstOpenCost;

    /** Builds the trail and the LP. Only the first tree takes the cuts of the carryover. */
    public ZeroOneSpace(ZeroOneExchange exchange, RestartCarryover carryover, boolean firstTree, Effort effort) {
        this.exchange = exchange;
        objective = exchange.problem().objective();
        state = new ZeroOneState(exchange, exchange.searched(), 0, TreeWorker.maxLearnedLength(exchange), effort);
        path = new TreePath(state.backjumper, Node.root(objective.leastSteps()));
        state.observe(path);
        nodeLp = new ZeroOneNodeLp(state, path, carryover, firstTree);
        pace = new Pace(state);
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
        return List.of(new RoundingAtNodes(state), new DivingAtNodes(state, nodeLp.lp()));
    }

    @Override
    public long limit() {
        return state.limitSteps();
    }

    @Override
    public double incumbentValue() {
        return (double) state.limitSteps() + 1;
    }

    @Override
    public boolean visitRoot() {
        long limitBefore = state.limitSteps();
        if (!state.synchronize()) {
            return false;
        }
        return state.limitSteps() >= limitBefore || !nodeLp.fixByRootDuals() || state.synchronize();
    }

    @Override
    public void raiseBound(long steps) {
        Branch proof = path.root().branch;
        if (proof != null && !exchange.isSolved()) {
            long most = objective.mostSteps();
            exchange.noteBoundInSteps(
                    steps,
                    proof.boundSize() < SHORT_PROOF_SIZE,
                    cutoff -> proof.refute(cutoff, most - cutoff.degree()));
        }
        exchange.raiseBoundInSteps(steps);
    }

    @Override
    public int fixedCount() {
        return state.trail.sizeAt(0);
    }

    @Override
    public boolean hasFixedObjective() {
        while (firstOpenCost < exchange.columnCount()
                && (objective.cost(firstOpenCost).signum() == 0
                        || state.trail.isFixed(Literals.positive(firstOpenCost)))) {
            firstOpenCost++;
        }
        return firstOpenCost == exchange.columnCount() && !objective.isConstant();
    }

    @Override
    public void close(Node node) {
        if (node.branch != null && !exchange.isSolved()) {
            node.branch.closeByBound(state.cutoff(), state.limitSteps());
        }
    }

    @Override
    public void notePace(long steps) {
        pace.note(steps);
    }
}
