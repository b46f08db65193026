package org.pbcut.worker;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbcut.presolve.Presolved;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Congruence;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * What the workers on one presolved problem share: its solution store, which is the outer one seen through presolve,
 * and their fixings, best learned rows and hints. Thread-safe.
 */
public final class Exchange implements SolutionStore {
    /** A worker that falls this far behind misses the older rows. */
    private static final int KEPT_ROWS = 1 << 13;

    /** A learned row, with a token of the worker that it came from. */
    public record SharedRow(Row row, int glue, Object source) {}

    private final Hints hints = new Hints();

    private final SolutionStore outer;
    private final Presolved presolved;
    /** Null if the problem stands for all of the outer one, so that its bound holds there too. */
    private final @Nullable String partName;

    private final IntArrayList fixings = new IntArrayList();
    private final boolean[] isFixing;
    private final List<Fact> fixingFacts = new ArrayList<>();
    private final SharedRow[] rows = new SharedRow[KEPT_ROWS];
    private volatile int fixingCount;
    private volatile long rowCount;
    private volatile BigInteger bound;
    private volatile @Nullable Congruence values;
    private volatile boolean refuted;
    private volatile boolean restartWanted;
    private boolean @Nullable [] outerIncumbent;
    private boolean @Nullable [] incumbent;

    private Exchange(SolutionStore outer, Presolved presolved, @Nullable String partName) {
        this.outer = outer;
        this.presolved = presolved;
        this.partName = partName;
        isFixing = new boolean[2 * problem().variableCount()];
        bound = problem().objective().leastValue(problem().objective().leastSteps());
        refuted = presolved.isInfeasible();
        noteBoundInSteps(problem().objective().leastSteps(), true, Row::requireFact);
    }

    public static Exchange ofWhole(SolutionStore outer, Presolved presolved) {
        Exchange exchange = new Exchange(outer, presolved, null);
        boolean[] witness = exchange.witness();
        if (witness != null
                && !(exchange.problem().isFeasible(witness)
                        && Arrays.equals(presolved.restore(witness), outer.witness()))) {
            throw new IllegalStateException("presolve cuts off the known solution");
        }
        return exchange;
    }

    /** For a part of the outer problem, whose name stands as the finder of its solutions. */
    public static Exchange ofPart(SolutionStore outer, Presolved presolved, String name) {
        return new Exchange(outer, presolved, name);
    }

    /** Hands over to the exchange of this problem presolved again. This one goes on only to pass solutions outwards. */
    public synchronized Exchange restart(Presolved again) {
        Arrays.fill(rows, null);
        Exchange next = ofWhole(this, again);
        next.raiseBound(bound);
        return next;
    }

    public Hints hints() {
        return hints;
    }

    public Problem problem() {
        return presolved.problem();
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
        outer.submit(presolved.restore(point), partName == null ? finder : partName);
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
        boolean[] witness = witness();
        if (witness != null && problem().objective().value(witness).compareTo(proven) < 0) {
            throw new IllegalStateException("the bound " + proven + " cuts off the known solution");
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
    public boolean @Nullable [] witness() {
        return partName == null ? project(outer.witness()) : null;
    }

    private boolean @Nullable [] project(boolean @Nullable [] outerPoint) {
        if (outerPoint == null) {
            return null;
        }
        boolean[] point = new boolean[problem().variableCount()];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = Literals.isTrue(presolved.origin(variable), outerPoint);
        }
        return point;
    }

    /** Takes note that no wanted solution is left. */
    public void refute() {
        checkWitnessIsGone();
        refuted = true;
    }

    public void checkWitnessIsGone() {
        if (witness() != null) {
            throw new IllegalStateException("the search ended without the known solution");
        }
    }

    public boolean isSolved() {
        BigInteger limit = limit();
        return refuted || (limit != null && bound.compareTo(limit) > 0);
    }

    public void requestRestart() {
        restartWanted = true;
    }

    public boolean wantsRestart() {
        return restartWanted;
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

    public synchronized void shareRow(SharedRow row) {
        if (problem().proof() != null) {
            row.row.requireFact().keep();
        }
        long count = rowCount;
        rows[(int) (count % KEPT_ROWS)] = row;
        rowCount = count + 1;
    }

    public long rowCount() {
        return rowCount;
    }

    /** The shared rows from one count to another, as far as they are still kept. */
    public synchronized List<SharedRow> rowsBetween(long from, long to) {
        List<SharedRow> found = new ArrayList<>();
        for (long index = Math.max(from, rowCount - KEPT_ROWS); index < to; index++) {
            found.add(rows[(int) (index % KEPT_ROWS)]);
        }
        return found;
    }
}
