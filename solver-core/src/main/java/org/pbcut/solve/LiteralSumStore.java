package org.pbcut.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Priorities;
import org.pbcut.mixed.program.FailedCheck;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.mixed.rewriting.LiteralSums;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.worker.SolutionStore;

/** The store of a program, as the 0-1 problem of its {@link LiteralSums} sees it. */
final class LiteralSumStore implements SolutionStore {
    private record Limit(BigDecimal value, BigInteger units) {}

    private final LiteralSums sums;
    private final Objective objective;
    private final ProgramStore outer;
    private final boolean @Nullable [] witness;
    private volatile @Nullable Limit limit;
    private @Nullable BigInteger limitOfIncumbent;
    private boolean @Nullable [] incumbent;

    LiteralSumStore(LiteralSums sums, Objective objective, ProgramStore outer) {
        this.sums = sums;
        this.objective = objective;
        this.outer = outer;
        BigDecimal[] known = outer.witness();
        witness = known == null ? null : sums.encode(known);
    }

    @Override
    public @Nullable BigInteger limit() {
        BigDecimal value = outer.limit();
        Limit known = limit;
        if (value != null && (known == null || known.value.compareTo(value) != 0)) {
            known = new Limit(value, sums.unitsWithin(value));
            limit = known;
        }
        return known == null ? null : known.units;
    }

    @Override
    public String nameOf(int literal) {
        return (Literals.isPositive(literal) ? "" : "~") + sums.nameOf(Literals.variable(literal));
    }

    @Override
    public void submit(boolean[] point, String finder) {
        if (!outer.submit(sums.decode(point), sums.toValue(objective.value(point)), finder)) {
            throw new FailedCheck(finder);
        }
    }

    @Override
    public void raiseBound(BigInteger bound) {
        BigInteger highest = limit();
        outer.raiseBound(sums.toValue(highest == null ? bound : bound.min(highest.add(BigInteger.ONE))));
    }

    @Override
    public synchronized boolean @Nullable [] incumbent() {
        BigInteger latest = limit();
        if (latest != null && !latest.equals(limitOfIncumbent)) {
            limitOfIncumbent = latest;
            incumbent = startHint();
        }
        return incumbent;
    }

    @Override
    public boolean @Nullable [] startHint() {
        BigDecimal[] guide = outer.guide();
        return guide == null ? null : sums.encode(guide);
    }

    @Override
    public int @Nullable [] priorities() {
        int[] given = outer.priorities();
        return given == null ? null : Priorities.gather(given, sums.variableCount(), sums::columnOf);
    }

    @Override
    public boolean @Nullable [] witness() {
        return witness == null || outer.witness() == null ? null : witness;
    }
}
