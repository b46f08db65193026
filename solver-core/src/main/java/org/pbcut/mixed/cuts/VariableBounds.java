package org.pbcut.mixed.cuts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Literals;

/**
 * Valid rows of two terms, in which an integer column bounds one that is not binary, such as {@code x <= 5 y}. They come
 * from the program and from probing. Each is a cut in its own right, an implied-bound cut, if it is not in the LP.
 */
final class VariableBounds {
    private static final int MOST_PER_SIGNED_COLUMN = 20;

    /** This direction of the row bounds the signed column of one of its terms from below. */
    record VariableBound(LinearRow row, int direction, int term) {}

    /**
     * A variable bound that holds a column on its plain bound while the integer column is on one of its own, as in {@code
     * x <= 5 y}.
     *
     * @param opener the signed integer column, each step of which lets the other column move by the width
     */
    record Gate(VariableBound bound, int opener, double width) {}

    private final MixedRound round;
    private final List<List<VariableBound>> bySignedColumn = new ArrayList<>();
    private final List<LinearRow> implied;
    /** By signed column, the bound that is nearest to the round's point, and how near in units of the column. */
    private final @Nullable VariableBound[] nearest;

    private final double[] distances;

    /** By signed column, the gate to its rising that is nearest to the point. */
    private final @Nullable Gate[] gates;

    VariableBounds(MixedRound round, List<LinearRow> implied) {
        this.round = round;
        this.implied = implied;
        nearest = new VariableBound[2 * round.program.columnCount];
        distances = new double[nearest.length];
        gates = new Gate[nearest.length];
        while (bySignedColumn.size() < nearest.length) {
            bySignedColumn.add(List.of());
        }
        round.program.rows.forEach(this::enter);
        implied.forEach(this::enter);
    }

    private void enter(LinearRow row) {
        for (int term = 0; term < 2 && row.size() == 2; term++) {
            int column = row.columns[term];
            int other = row.columns[1 - term];
            boolean suits = round.program.isInteger(column)
                    ? column >= round.program.binaryCount && other < round.program.binaryCount
                    : round.program.isInteger(other);
            for (int direction = 1; direction >= -1 && suits; direction -= 2) {
                int signedColumn = Literals.of(column, direction * row.values[term] > 0);
                if (Double.isFinite(row.side(direction))
                        && bySignedColumn.get(signedColumn).size() < MOST_PER_SIGNED_COLUMN) {
                    bySignedColumn.set(
                            signedColumn,
                            bySignedColumn.get(signedColumn).isEmpty()
                                    ? new ArrayList<>()
                                    : bySignedColumn.get(signedColumn));
                    bySignedColumn.get(signedColumn).add(new VariableBound(row, direction, term));
                }
            }
        }
    }

    /** Looks at the round's point. */
    void measure() {
        for (int signedColumn = 2 * round.program.binaryCount; signedColumn < nearest.length; signedColumn++) {
            nearest[signedColumn] = null;
            distances[signedColumn] = round.distance(signedColumn);
            int rising = Literals.not(signedColumn);
            gates[rising] = null;
            double gateDistance = Double.POSITIVE_INFINITY;
            for (VariableBound bound : bySignedColumn.get(signedColumn)) {
                double distance = slackOf(bound) / Math.abs(bound.row.values[bound.term]);
                if (distance <= distances[signedColumn] + MixedRound.EPSILON
                        && (nearest[signedColumn] == null || distance < distances[signedColumn])) {
                    nearest[signedColumn] = bound;
                    distances[signedColumn] = distance;
                }
                Gate gate = distance < gateDistance ? asGate(bound, rising, distance) : null;
                if (gate != null) {
                    gates[rising] = gate;
                    gateDistance = distance;
                }
            }
            round.effort.charge(2 + 6L * bySignedColumn.get(signedColumn).size());
        }
    }

    /** Null if the bound is no gate. The distance is from the variable bound. */
    private @Nullable Gate asGate(VariableBound bound, int rising, double distance) {
        double own = bound.direction * bound.row.values[1 - bound.term];
        int opener = Literals.of(bound.row.columns[1 - bound.term], own > 0);
        double width = Math.abs(own / bound.row.values[bound.term]);
        double miss = width * round.distance(opener) - distance - round.distance(rising);
        return Math.abs(miss) < MixedRound.EPSILON * width ? new Gate(bound, opener, width) : null;
    }

    /** The gate to the rising of a signed column, if it has one. */
    @Nullable
    Gate gate(int signedColumn) {
        return gates[signedColumn];
    }

    double slackOf(VariableBound bound) {
        return Math.max(0, bound.direction * bound.row.activity(round.point) - bound.row.side(bound.direction));
    }

    /** The variable bound of a signed column, if one is at least as near as its plain bound. */
    @Nullable
    VariableBound nearest(int signedColumn) {
        return nearest[signedColumn];
    }

    /** How far a signed column is from its nearest bound of either kind. */
    double distance(int signedColumn) {
        return distances[signedColumn];
    }

    void separate() {
        for (LinearRow row : implied) {
            round.offer(row, "cuts.impliedBound");
        }
    }
}
