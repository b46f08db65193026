package org.pbcut.worker;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.presolve.Presolved;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Congruence;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.tuning.ProblemKind;

/**
 * The exchange on a presolved 0-1 problem. It is a solution store, namely the outer one seen through presolve, and holds
 * the workers' fixings. Thread-safe.
 */
public final class ZeroOneExchange extends Exchange implements SolutionStore {

    private final SolutionStore outer;
    private final Presolved presolved;
    private final Problem searched;
    private final List<Row> inheritedRows;
    /** Null if the problem stands for all of the outer one, so that its bound holds there too. */
    private final @Nullable String partName;

    private final IntArrayList fixings = new IntArrayList();
    private final boolean[] isFixing;
    private final List<Fact> fixingFacts = new ArrayList<>();
    private volatile int fixingCount;
    private volatile List<Row> rootCuts = List.of();
    private Supplier<boolean @Nullable []> witness = () -> null;
    private volatile BigInteger bound;
    private volatile @Nullable Congruence values;
    private boolean @Nullable [] outerIncumbent;
    private boolean @Nullable [] incumbent;

    private ZeroOneExchange(
            SearchContext context,
            SolutionStore outer,
            Presolved presolved,
            Problem searched,
            List<Row> inheritedRows,
            @Nullable String partName) {
        super(context, ProblemKind.ZERO_ONE);
        this.searched = searched;
        this.inheritedRows = inheritedRows;
        this.outer = outer;
        this.presolved = presolved;
        this.partName = partName;
        isFixing = new boolean[2 * problem().variableCount()];
        bound = problem().objective().leastValue(problem().objective().leastSteps());
        if (presolved.isInfeasible()) {
            super.refute();
        }
        noteBoundInSteps(problem().objective().leastSteps(), true, Row::requireFact);
    }

    public static ZeroOneExchange ofWhole(SearchContext context, SolutionStore outer, Presolved presolved) {
        return new ZeroOneExchange(context, outer, presolved, presolved.problem(), List.of(), null);
    }

    /** For a part of the outer problem, whose name stands as the finder of its solutions. */
    public static ZeroOneExchange ofPart(SearchContext context, SolutionStore outer, Presolved presolved, String name) {
        return new ZeroOneExchange(context, outer, presolved, presolved.problem(), List.of(), name);
    }

    /**
     * Hands over to the exchange of this problem presolved again. This one goes on only to pass solutions outwards.
     *
     * @param nextSearched see {@link #searched}
     * @param learned see {@link #inheritedRows}
     */
    public synchronized ZeroOneExchange restart(Presolved again, Problem nextSearched, List<Row> learned) {
        forgetRows();
        ZeroOneExchange next = new ZeroOneExchange(context, this, again, nextSearched, learned, null);
        next.raiseBound(bound);
        return next;
    }

    public Problem problem() {
        return presolved.problem();
    }

    /** The problem with its symmetry-breaking rows. Local search does better without them. */
    public Problem searched() {
        return searched;
    }

    /** Valid rows that an earlier run learned. */
    List<Row> inheritedRows() {
        return inheritedRows;
    }

    @Override
    public long nonZeros() {
        return searched.nonZeros();
    }

    @Override
    protected int constraintCount() {
        return searched.rows().size() + searched.wideRows().size();
    }

    @Override
    public int columnCount() {
        return searched.variableCount();
    }

    @Override
    public int integerCount() {
        return searched.variableCount();
    }

    @Override
    public boolean hasObjective() {
        return !searched.objective().isConstant();
    }

    @Override
    public boolean hasLimit() {
        return outer.limit() != null;
    }

    @Override
    protected boolean isBoundPastLimit() {
        BigInteger limit = limit();
        return limit != null && bound.compareTo(limit) > 0;
    }

    /** The cuts that were in the tree's LP when its root was done; none before. */
    public List<Row> rootCuts() {
        return rootCuts;
    }

    public void publishRootCuts(List<Row> cuts) {
        rootCuts = List.copyOf(cuts);
        hints.publishRootDone();
    }

    /** Takes note of what every solution's value is among. Limits and bounds are rounded to that from now on. */
    public void restrictValues(Congruence congruence) {
        values = congruence;
        raiseBound(bound);
    }

    @Override
    public @Nullable BigInteger limit() {
        BigInteger limit = outer.limit();
        Congruence among = values;
        return limit == null || among == null ? limit : among.floor(limit);
    }

    @Override
    public int lazyRowCount() {
        return outer.lazyRowCount();
    }

    @Override
    public Inequality lazyRow(int index) {
        return presolved.mapExactly(outer.lazyRow(index));
    }

    @Override
    public String nameOf(int literal) {
        int origin = presolved.origin(Literals.variable(literal));
        return outer.nameOf(Literals.isPositive(literal) ? origin : Literals.not(origin));
    }

    @Override
    public void submit(boolean[] point, String finder) {
        outer.submit(restore(point), partName == null ? finder : partName);
    }

    /** Submits a point if it turns out feasible. */
    public void offer(boolean[] point, String finder) {
        BigInteger limit = limit();
        if ((limit == null || problem().objective().value(point).compareTo(limit) <= 0)
                && problem().isFeasible(point)) {
            submit(point, finder);
        }
    }

    @Override
    public void raiseBound(BigInteger least) {
        Congruence among = values;
        BigInteger proven = among == null ? least : among.ceiling(least);
        boolean[] known = witness();
        if (known != null && problem().objective().value(known).compareTo(proven) < 0) {
            throw new FailedAudit("the bound " + proven + " cuts off the known solution");
        }
        synchronized (this) {
            bound = bound.max(proven);
        }
        if (partName == null) {
            outer.raiseBound(proven);
        }
    }

    /**
     * Tells the proof, if there is one, why every wanted solution has at least so many steps.
     *
     * @param isShort whether the reason takes no time to speak of to write
     * @param reason derives a contradiction from a cutoff row that allows fewer
     */
    public void noteBoundInSteps(long steps, boolean isShort, Function<Row, Fact> reason) {
        Scope scope = problem().proof();
        if (scope == null) {
            return;
        }
        Objective objective = problem().objective();
        BigInteger value = objective.leastValue(Math.max(steps, objective.leastSteps()));
        scope.proof().noteBound(steps > objective.mostSteps() ? null : value, isShort, limit -> {
            Row cutoff = problem().cutoff(limit);
            return cutoff.isContradiction() ? cutoff.requireFact() : reason.apply(cutoff);
        });
    }

    /** Takes note that every wanted solution has at least so many steps. */
    public void raiseBoundInSteps(long steps) {
        Objective objective = problem().objective();
        if (steps > objective.mostSteps()) {
            refute();
        } else if (steps > objective.leastSteps()) {
            raiseBound(objective.leastValue(steps));
        }
    }

    public BigInteger bound() {
        return bound;
    }

    @Override
    public synchronized boolean @Nullable [] incumbent() {
        boolean[] latest = outer.incumbent();
        if (latest != outerIncumbent) {
            outerIncumbent = latest;
            incumbent = project(latest);
        }
        return incumbent;
    }

    @Override
    public boolean @Nullable [] startHint() {
        return project(outer.startHint());
    }

    @Override
    public int @Nullable [] priorities() {
        int[] given = outer.priorities();
        return given == null ? null : presolved.highestOf(given);
    }

    @Override
    public boolean @Nullable [] witness() {
        return witness.get();
    }

    /** Before the workers start: sets what gives the {@link #witness}. Until then there is none. */
    public void checkAgainst(Supplier<boolean @Nullable []> known) {
        witness = known;
        raiseBound(bound);
    }

    /** A point of the outer problem in this one's variables. It need not be a solution here. */
    public boolean @Nullable [] project(boolean @Nullable [] outerPoint) {
        if (outerPoint == null) {
            return null;
        }
        boolean[] point = new boolean[problem().variableCount()];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = Literals.isTrue(presolved.origin(variable), outerPoint);
        }
        return point;
    }

    /** The point of the outer problem that one of this problem stands for. */
    public boolean[] restore(boolean[] point) {
        return presolved.restore(point);
    }

    @Override
    public void refute() {
        checkWitnessIsGone();
        super.refute();
    }

    public void checkWitnessIsGone() {
        if (witness() != null) {
            throw new FailedAudit("the search ended without the known solution");
        }
    }

    /** Shares a literal that is true in every wanted solution. */
    public synchronized void shareFixing(int literal, @Nullable Fact unit) {
        if (!isFixing[literal]) {
            isFixing[literal] = true;
            fixings.add(literal);
            if (unit != null) {
                fixingFacts.add(unit);
            }
            fixingCount = fixings.size();
        }
    }

    public int fixingCount() {
        return fixingCount;
    }

    public synchronized int[] fixings() {
        return fixings.toIntArray();
    }

    public synchronized int fixing(int index) {
        return fixings.getInt(index);
    }

    /** A fixing as a row. */
    public synchronized Row fixingRow(int index) {
        return Row.clause(fixing(index)).provenBy(fixingFacts.isEmpty() ? null : fixingFacts.get(index));
    }
}
