package org.pbcut.relaxation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * A lower bound on the objective that holds whatever the multipliers are (Neumaier and Shcherbina, "Safe bounds in
 * linear and mixed-integer linear programming").
 *
 * <p>It is the Lagrangian bound in floating point, less a bound on the rounding error: a sum of {@code k} products is
 * off by at most {@code (k + 2)} units of roundoff times the sum of their magnitudes.
 */
final class SafeBound {
    /** Four units of roundoff, which also covers the error in the error bound. */
    private static final double ROUNDOFF = 0x1p-51;

    private final double[] costs;
    private final double costWeight;
    private final double[] reducedCosts;
    private final Trail trail;
    private final Effort effort;
    private double estimate;
    private double error;
    private double lastWeight;
    private double largestFreeCost;

    SafeBound(double[] costs, Trail trail, Effort effort) {
        this.costs = costs;
        this.trail = trail;
        this.effort = effort;
        reducedCosts = new double[costs.length];
        double weight = 0;
        for (double cost : costs) {
            weight += Math.abs(cost);
        }
        costWeight = weight;
    }

    void compute(Multipliers multipliers) {
        System.arraycopy(costs, 0, reducedCosts, 0, costs.length);
        int count = multipliers.rows.size();
        double sum = 0;
        double magnitude = 0;
        double weight = costWeight;
        for (int index = 0; index < count; index++) {
            Row row = multipliers.rows.get(index);
            double multiplier = multipliers.values.getDouble(index);
            double side = multiplier * subtractRow(multiplier, row);
            sum += side;
            magnitude += Math.abs(side);
            weight += multiplier * row.total();
            effort.charge(row.size());
        }
        largestFreeCost = 0;
        for (int variable = 0; variable < costs.length; variable++) {
            double cost = reducedCosts[variable];
            boolean free = trail.isFree(Literals.positive(variable));
            if (free && Math.abs(cost) > largestFreeCost) {
                largestFreeCost = Math.abs(cost);
            }
            if (trail.isTrue(Literals.positive(variable)) || (free && cost < 0)) {
                sum += cost;
                magnitude += Math.abs(cost);
            }
        }
        effort.charge(costs.length);
        estimate = sum;
        lastWeight = weight;
        error = ROUNDOFF * ((count + 2.0) * weight + (count + costs.length + 2.0) * magnitude);
    }

    /** Returns the row's right side over variables. */
    private long subtractRow(double multiplier, Row row) {
        long side = row.degree();
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            long negated = -(literal & 1);
            side -= row.coefficient(term) & negated;
            reducedCosts[Literals.variable(literal)] -= multiplier * ((row.coefficient(term) ^ negated) - negated);
        }
        return side;
    }

    /** The least whole number of steps that the bound allows, or {@link Long#MIN_VALUE} if it overflowed. */
    long steps() {
        double bound = Math.nextDown(estimate - error);
        return Double.isFinite(bound) ? (long) Math.ceil(bound) : Long.MIN_VALUE;
    }

    /** Keeps the last bound for a proof. It counts on the literals that stand at the dearer of their values. */
    BoundProof keep(Multipliers multipliers, TrailProof proof) {
        IntList dear = new IntArrayList();
        for (int position = 0; position < trail.size(); position++) {
            int literal = trail.literal(position);
            double cost = reducedCosts[Literals.variable(literal)];
            if (Literals.isPositive(literal) ? cost > 0 : cost < 0) {
                dear.add(literal);
            }
        }
        return new BoundProof(multipliers.copy(), lastWeight, proof.justify(dear));
    }

    /** About the highest bound that fixing one free variable would give. */
    double estimateAfterOneFixing() {
        return estimate + largestFreeCost;
    }

    double[] reducedCosts() {
        return reducedCosts.clone();
    }
}
