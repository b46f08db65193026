package org.pbcut.cdcl;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.conflict.Analyzer;
import org.pbcut.proof.Fact;
import org.pbcut.relaxation.Fractionals;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.TrailWorker;
import org.pbcut.worker.WorkerState;
import org.pbcut.worker.ZeroOneExchange;
import org.pbcut.worker.ZeroOneState;

/** Conflict-driven search under the objective cutoff: each solution tightens the cutoff, until none is left. */
public final class CdclWorker extends TrailWorker<CdclWorker.Search> {
    /** What a worker learns, and whether it consults the LP. */
    public enum Kind {
        /** Beside a tree: clauses alone, which cost a fraction of what rows do. */
        CLAUSAL,
        /** Beside a tree: rows, with the LP once the tree has cuts for it. */
        LINEAR,
        /** Without a tree: rows, with an LP and cuts of its own. Its decisions are the solve's nodes. */
        LEADING
    }

    /** Rows from LP proofs are dense, and beside a tree their analysis has to stay cheap. */
    private static final int MAX_LENGTH_BESIDE_TREE = 150;

    private static final int MAX_CLIQUE_AS_PAIRS = 6;
    private static final double FOCUSED_DECAY = 0.92;
    private static final double STABLE_DECAY = 0.96;

    private final ZeroOneExchange exchange;
    private final Kind kind;
    private final int variant;

    private final SearchFingerprint hash;
    private final BooleanSupplier stop;

    /**
     * Does nothing yet.
     *
     * @param variant shifts the order in which phases are tried and, unless it is 0, shuffles the first decisions
     */
    public CdclWorker(ZeroOneExchange exchange, Kind kind, int variant, SearchFingerprint hash, BooleanSupplier stop) {
        super(kind == Kind.CLAUSAL ? "clauses" : "cdcl");
        this.exchange = exchange;
        this.kind = kind;
        this.variant = variant;

        this.hash = hash;
        this.stop = stop;
    }

    @Override
    protected Search start() {
        return new Search();
    }

    @Override
    protected WorkerState stateOf(Search search) {
        return search.state;
    }

    @Override
    public void run(long work) {
        search().run(work);
    }

    /** See {@link ZeroOneState#learningWorth}. */
    public double learningWorth() {
        Search current = started();
        return current == null ? 1 : current.state.learningWorth();
    }

    /** The LP's share of this worker's conflicts. */
    public double lpConflictShare() {
        Search current = started();
        return current == null || current.advisor == null ? 1 : current.advisor.conflictShare();
    }

    /** Where no rows are learned, a few binary clauses say as much as an at-most-one row, and propagate faster. */
    private static Problem withPairsForSmallCliques(Problem problem) {
        List<Row> rows = new ArrayList<>();
        for (Row row : problem.rows()) {
            if (row.size() <= 2 || row.size() > MAX_CLIQUE_AS_PAIRS || !row.isAtMostOneFalse()) {
                rows.add(row);
                continue;
            }
            for (int first = 0; first < row.size(); first++) {
                for (int second = 0; second < first; second++) {
                    Row pair = Row.clause(row.literal(first), row.literal(second));
                    Fact clique = row.fact();
                    rows.add(
                            clique == null
                                    ? pair
                                    : pair.provenBy(clique.scope()
                                            .byPropagation(pair.claim(), clique)
                                            .lasting()));
                }
            }
        }
        return problem.withRows(rows);
    }

    final class Search implements BooleanSupplier {
        private final ZeroOneState state = new ZeroOneState(
                exchange,
                kind == Kind.CLAUSAL ? withPairsForSmallCliques(exchange.searched()) : exchange.searched(),
                0,
                kind == Kind.LINEAR ? MAX_LENGTH_BESIDE_TREE : Analyzer.ANY_LENGTH,
                new Effort(stop));
        private final ConflictDrivenSearch search = new ConflictDrivenSearch(state, hash);
        /**
         * Halves satisfy all clauses at a fixpoint of propagation, so a clausal problem has no use for the LP, whatever
         * rows break its symmetry.
         */
        private final @Nullable LpAdvisor advisor =
                kind == Kind.CLAUSAL || exchange.problem().isClausal() ? null : new LpAdvisor(state, search.phases);

        Search() {
            state.backjumper.useClausesOnly(kind == Kind.CLAUSAL);
            state.synchronize();
            if (variant > 0) {
                SplittableRandom random =
                        new SplittableRandom(exchange.context.settings().seed() + variant);
                for (int variable = 0; variable < exchange.columnCount(); variable++) {
                    state.activity.bump(variable, random.nextDouble());
                }
            }
            choosePhases();
            boolean[] hint = exchange.startHint();
            if (hint != null) {
                search.phases.follow(hint);
            }
        }

        void run(long work) {
            long end = state.work() + work;
            while (state.work() < end && !exchange.isSolved()) {
                if (state.isOutdated()) {
                    state.synchronize();
                    choosePhases();
                }
                switch (search.run(end, this)) {
                    case SOLUTION -> exchange.submit(state.trail.toPoint(), "cdcl");
                    case REFUTED -> exchange.refute();
                    case NEW_EPOCH -> beginEpoch();
                    case PAUSED, FAILED_ASSUMPTION -> {}
                }
            }
        }

        /** Before each decision. */
        @Override
        public boolean getAsBoolean() {
            if (advisor != null && (kind == Kind.LEADING || exchange.hints.isRootDone()) && !advisor.consult()) {
                return false;
            }
            if (kind == Kind.LEADING && !exchange.context.takeNode().getAsBoolean()) {
                state.effort.poll();
                return false;
            }
            return true;
        }

        private void beginEpoch() {
            int variables = exchange.searched().variableCount();
            if (kind != Kind.CLAUSAL) {
                double[] activity = new double[variables];
                for (int variable = 0; variable < variables; variable++) {
                    activity[variable] = state.activity.relative(variable);
                }
                exchange.hints.publishActivity(activity);
            }
            state.effort.charge(4L * variables);
            choosePhases();
        }

        /**
         * Epochs take turns at searching around the incumbent, the LP point, the cheapest point and where they were.
         */
        private void choosePhases() {
            Phases phases = search.phases;
            boolean stable = search.restarts.isStable();
            state.activity.setDecay(stable ? STABLE_DECAY : FOCUSED_DECAY);
            int turn = search.restarts.epoch() / 2 + variant;
            boolean[] incumbent = exchange.incumbent();
            double[] lpPoint = exchange.hints.lpPoint();
            if (incumbent != null && (turn + (stable ? 1 : 0)) % 2 == 0) {
                phases.follow(incumbent);
            } else if (!stable) {
                phases.followSaved();
            } else {
                if (turn % 4 == 1 && lpPoint != null) {
                    phases.resetTo(Fractionals.round(lpPoint));
                } else if (turn % 4 == 3) {
                    phases.resetToCheapest();
                } else if (turn > 0) {
                    phases.resetToTarget();
                }
                phases.followLongestTrail();
            }
        }
    }
}
