package org.pbcut.mixed.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.pbcut.cuts.Separator;
import org.pbcut.mixed.domain.Aggregate;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/**
 * Flow path cuts (Van Roy and Wolsey), among which are the (l, S) cuts of lot sizing. A row is read as inflows that have to
 * meet a demand. An inflow behind a gate {@code x <= M y} counts for no more than that demand times {@code y}. Then the
 * largest inflow left is traced back through another row, whose demand adds to the first. Rounding the plain sum of those
 * rows would give every gate the whole demand.
 *
 * <p>The inequality is kept over the distances of signed columns from their bounds at the root. Those are not negative, so
 * it stays valid as coefficients are rounded up and the demand down.
 */
final class FlowPathSeparator implements Separator {
    private static final int MAX_ROWS = 30;
    private static final double MARGIN = 8 * LinearRow.ROUNDOFF;
    private static final double LEAST_SHARE = 1e-6;

    private final MixedRound round;
    private final VariableBounds variableBounds;
    private final TightRows tightRows;
    private final Aggregate cut;
    private final IntArrayList used = new IntArrayList();

    /** By signed column, of which only one of a pair has any. */
    private final double[] weights;

    /** The signed columns that have a weight. */
    private final IntArrayList terms = new IntArrayList();

    private double demand;

    /** Where the last round ran out of budget. */
    private int next;

    FlowPathSeparator(MixedRound round, VariableBounds variableBounds, TightRows tightRows) {
        this.round = round;
        this.variableBounds = variableBounds;
        this.tightRows = tightRows;
        cut = new Aggregate(round.domain);
        weights = new double[2 * round.program.columnCount];
    }

    @Override
    public void separate() {
        int rows = round.program.rows.size();
        for (int step = 0; step < rows && round.hasBudget(); step++) {
            next = (next + 1) % rows;
            if (tightRows.isLink(next)) {
                separateFrom(next, round.directions[next]);
                if (round.rows.get(next).isEquality()) {
                    separateFrom(next, -round.directions[next]);
                }
            }
        }
    }

    /** Offers the cut of the path that is violated most for its demand. */
    private void separateFrom(int start, int direction) {
        terms.forEach((int signedColumn) -> weights[signedColumn] = 0);
        terms.clear();
        used.clear();
        used.add(start);
        demand = 0;
        add(round.rows.get(start), direction, 1);
        LinearRow best = null;
        double bestShare = MixedRound.EPSILON;
        while (demand > MixedRound.EPSILON) {
            passGates();
            double share = 1 - activity() / demand;
            if (share > bestShare && demand > MixedRound.EPSILON) {
                bestShare = share + MixedRound.EPSILON;
                best = toCut();
            }
            if (used.size() == MAX_ROWS || !traceBack()) {
                break;
            }
        }
        round.offer(best, "cuts.flowPath");
    }

    /** Adds a positive multiple of one side of a row. An infinite bound in the way leaves no demand. */
    private void add(LinearRow row, int direction, double multiplier) {
        double magnitude = Math.abs(demand) + multiplier * Math.abs(row.side(direction));
        demand += multiplier * row.side(direction);
        for (int term = 0; term < row.size(); term++) {
            int rising = Literals.of(row.columns[term], direction * row.values[term] > 0);
            int falling = Literals.not(rising);
            double weight = multiplier * Math.abs(row.values[term]);
            double shift;
            if (weights[falling] > 0 || (weights[rising] == 0 && isOutflow(rising))) {
                shift = weight * round.domain.rootLeast(falling);
                weights[falling] = Math.max(0, weights[falling] - weight * (1 - MARGIN / 2)) * (1 + MARGIN);
            } else {
                shift = -weight * round.domain.rootLeast(rising);
                if (weights[rising] == 0) {
                    terms.add(rising);
                }
                weights[rising] = (weights[rising] + weight) * (1 + MARGIN);
            }
            demand += shift;
            magnitude += Math.abs(shift);
        }
        demand = Double.isFinite(magnitude) ? demand - (row.size() + 8) * LinearRow.ROUNDOFF * magnitude : 0;
        round.effort.charge(8L + 6L * row.size());
    }

    /** Whether a term is better replaced by the most that it can be. */
    private boolean isOutflow(int rising) {
        double room = round.distance(Literals.not(rising));
        if (round.program.isInteger(Literals.variable(rising))) {
            return room < MixedRound.EPSILON || round.distance(rising) == Double.POSITIVE_INFINITY;
        }
        // A flow is measured from where its gate holds it.
        return variableBounds.gate(Literals.not(rising)) != null
                || (variableBounds.gate(rising) == null && room < round.distance(rising));
    }

    /** Cancels a weight with a row that has this coefficient for the column. */
    private void cancel(int signedColumn, LinearRow row, double value) {
        int direction = Literals.isPositive(signedColumn) == value < 0 ? 1 : -1;
        add(row, direction, weights[signedColumn] / Math.abs(value) * (1 + 2 * MARGIN));
    }

    private void passGates() {
        for (int term = 0; term < terms.size(); term++) {
            int inflow = terms.getInt(term);
            VariableBounds.Gate gate = weights[inflow] > 0 ? variableBounds.gate(inflow) : null;
            if (gate != null
                    && !isOutflow(gate.opener())
                    && Math.min(demand, weights[inflow] * gate.width()) * round.distance(gate.opener())
                            < weights[inflow] * round.distance(inflow) + MixedRound.EPSILON) {
                LinearRow row = gate.bound().row();
                cancel(inflow, row, row.values[gate.bound().term()]);
            }
        }
        int kept = 0;
        for (int term = 0; term < terms.size(); term++) {
            int signedColumn = terms.getInt(term);
            // One step of an integer need not do more than meet the demand.
            if (round.program.isInteger(Literals.variable(signedColumn)) && demand > 0) {
                weights[signedColumn] = Math.min(weights[signedColumn], demand);
            }
            if (weights[signedColumn] > 0) {
                terms.set(kept++, signedColumn);
            }
        }
        round.effort.charge(10L * terms.size());
        terms.size(kept);
    }

    private double activity() {
        double sum = 0;
        for (int term = 0; term < terms.size(); term++) {
            sum += weights[terms.getInt(term)] * round.distance(terms.getInt(term));
        }
        return sum;
    }

    /** Cancels the largest continuous inflow that a tight row explains. Returns whether there was one. */
    private boolean traceBack() {
        int best = TightRows.NONE;
        int bestInflow = 0;
        double largest = MixedRound.EPSILON;
        for (int term = 0; term < terms.size(); term++) {
            int inflow = terms.getInt(term);
            int column = Literals.variable(inflow);
            double amount = weights[inflow] * round.distance(inflow);
            if (amount > largest && !round.program.isInteger(column)) {
                int entry = tightRows.cancelling(
                        column, Literals.isPositive(inflow) ? weights[inflow] : -weights[inflow], used, true);
                if (entry != TightRows.NONE) {
                    best = entry;
                    bestInflow = inflow;
                    largest = amount;
                }
            }
        }
        if (best != TightRows.NONE) {
            ColumnIndex index = round.program.byColumn;
            used.add(index.row(best));
            cancel(bestInflow, round.rows.get(index.row(best)), index.value(best));
        }
        return best != TightRows.NONE;
    }

    private @Nullable LinearRow toCut() {
        cut.clear();
        cut.addToSide(demand);
        for (int term = 0; term < terms.size(); term++) {
            int signedColumn = terms.getInt(term);
            double weight = weights[signedColumn];
            cut.addTerm(Literals.isPositive(signedColumn) ? weight : -weight, Literals.variable(signedColumn));
            cut.addToSide(weight * round.domain.rootLeast(signedColumn));
        }
        round.effort.charge(10L * terms.size());
        return cut.toCut(LEAST_SHARE);
    }
}
