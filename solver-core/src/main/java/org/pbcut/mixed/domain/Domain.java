package org.pbcut.mixed.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * The bounds of the columns under the trail, by {@linkplain FloatProgram signed column}. Above the root each comes from a true
 * literal, its <em>cause</em>. At the root they are simply set.
 */
public final class Domain {
    /** Hears of every change of a bound, undoing included. */
    interface Listener {
        void moved(int signedColumn, double rise);
    }

    public final FloatProgram program;
    public final BoundLiterals literals;

    /** Each says that an indicator's slack is zero if its binary asks for that. Not to be changed. */
    public final List<Row> indicatorClauses = new ArrayList<>();

    final double[] least;
    final double[] rootLeast;
    private final Propagator propagator;
    private final Trail trail;
    private final Listener listener;
    private final int[] causes;
    /** By variable, the cause that its literal took over from. */
    private final int[] formerCauses;

    private final boolean[] isIndicatorSlack;
    /** The bounds reflect the trail up to here. */
    private int head;

    private long rootChanges;

    /** The columns whose bounds have moved since {@link #takeMoved}. */
    private final IntArrayList moved = new IntArrayList();

    private final boolean[] hasMoved;

    Domain(FloatProgram program, Propagator propagator, Listener listener) {
        this.program = program;
        this.propagator = propagator;
        this.listener = listener;
        trail = propagator.trail();
        literals = new BoundLiterals(program, propagator);
        least = program.least.clone();
        rootLeast = program.least.clone();
        causes = new int[least.length];
        Arrays.fill(causes, Literals.NONE);
        formerCauses = new int[trail.variableCount()];
        isIndicatorSlack = new boolean[program.columnCount];
        hasMoved = new boolean[program.columnCount];
        for (Indicator link : program.program.indicators()) {
            isIndicatorSlack[link.slack()] = true;
            Row clause = Row.clause(
                    Literals.of(link.binary(), !link.value()), literals.literalFor(Literals.negative(link.slack()), 0));
            propagator.addBinaryClause(clause.literal(0), clause.literal(1));
            indicatorClauses.add(clause.named("(indicator)"));
        }
    }

    public double least(int signedColumn) {
        return least[signedColumn];
    }

    public double rootLeast(int signedColumn) {
        return rootLeast[signedColumn];
    }

    public double lower(int column) {
        return least[Literals.positive(column)];
    }

    public double upper(int column) {
        return -least[Literals.negative(column)];
    }

    public boolean isFixed(int column) {
        return lower(column) == upper(column);
    }

    /**
     * The bound that the LP needs. Those that propagation found for a continuous column follow from its rows anyway, and
     * where there is nothing to branch on, they would only unsettle the one basis.
     */
    public double lpLeast(int signedColumn) {
        return !isImplied(signedColumn)
                ? least[signedColumn]
                : program.integerCount > 0 ? rootLeast[signedColumn] : program.least[signedColumn];
    }

    /** Names each column whose bounds have moved since the last call. That serves one LP. */
    public void takeMoved(IntConsumer taker) {
        while (!moved.isEmpty()) {
            int column = moved.popInt();
            hasMoved[column] = false;
            taker.accept(column);
        }
    }

    public boolean isImplied(int signedColumn) {
        int column = Literals.variable(signedColumn);
        return !program.isInteger(column) && !isIndicatorSlack[column];
    }

    /** Counts up whenever a bound at the root changes. */
    public long rootChanges() {
        return rootChanges;
    }

    /** The cause of a signed column's bound when the trail had this size, or none if that was the root's. */
    public int causeAt(int signedColumn, int size) {
        int cause = causes[signedColumn];
        while (cause != Literals.NONE && trail.positionOf(cause) >= size) {
            cause = formerCauses[Literals.variable(cause)];
        }
        return cause;
    }

    /** A signed column's bound when the trail had this size. */
    public double leastAt(int signedColumn, int size) {
        int cause = causeAt(signedColumn, size);
        return cause == Literals.NONE ? rootLeast[signedColumn] : literals.boundOf(cause);
    }

    /** Takes in the literals that were assigned since the last call. */
    void follow() {
        for (; head < trail.size(); head++) {
            int literal = trail.literal(head);
            int signedColumn = literals.signedColumnOf(literal);
            double bound = literals.boundOf(literal);
            if (bound > least[signedColumn] && trail.levelOf(literal) == 0) {
                setAtRoot(signedColumn, bound);
            } else if (bound > least[signedColumn]) {
                formerCauses[Literals.variable(literal)] = causes[signedColumn];
                causes[signedColumn] = literal;
                set(signedColumn, bound);
            }
        }
    }

    void undo(int size) {
        while (head > size) {
            int literal = trail.literal(--head);
            int signedColumn = literals.signedColumnOf(literal);
            if (causes[signedColumn] == literal) {
                int former = formerCauses[Literals.variable(literal)];
                causes[signedColumn] = former;
                set(signedColumn, former == Literals.NONE ? rootLeast[signedColumn] : literals.boundOf(former));
            }
        }
    }

    private void set(int signedColumn, double bound) {
        double rise = bound - least[signedColumn];
        least[signedColumn] = bound;
        if (!hasMoved[Literals.variable(signedColumn)]) {
            hasMoved[Literals.variable(signedColumn)] = true;
            moved.add(Literals.variable(signedColumn));
        }
        listener.moved(signedColumn, rise);
    }

    private void setAtRoot(int signedColumn, double bound) {
        rootLeast[signedColumn] = bound;
        rootChanges++;
        set(signedColumn, bound);
    }

    /**
     * At the root's fixpoint: the literal for any lower bound of a signed column, also one that does not split the range. That one
     * is assigned, and the caller propagates.
     */
    public int literalAtRoot(int signedColumn, double bound) {
        int literal = literals.literalFor(signedColumn, bound);
        int above = Literals.positive(Literals.variable(literal));
        int column = Literals.variable(signedColumn);
        double split = literals.boundOf(above);
        if (trail.isFree(above) && (program.isInteger(column) ? lower(column) >= split : lower(column) > split)) {
            propagator.implyByDecisions(above);
        } else if (trail.isFree(above) && -upper(column) >= literals.boundOf(Literals.not(above))) {
            propagator.implyByDecisions(Literals.not(above));
        }
        return literal;
    }

    /** Takes a bound that holds for every wanted solution. The trail is at the root, and the caller propagates. */
    public void tightenAtRoot(int signedColumn, double bound) {
        if (bound <= least[signedColumn]) {
            return;
        }
        int literal = literals.impliedBy(signedColumn, bound);
        if (bound > -least[Literals.not(signedColumn)] || (literal != Literals.NONE && trail.isFalse(literal))) {
            propagator.violate(Row.CONTRADICTION);
            return;
        }
        if (literal != Literals.NONE && trail.isFree(literal)) {
            propagator.implyByDecisions(literal);
        }
        setAtRoot(signedColumn, bound);
    }
}
