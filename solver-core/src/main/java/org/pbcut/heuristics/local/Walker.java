package org.pbcut.heuristics.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pbcut.row.Columns;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * A point that moves by flips, with its exact slacks and the score of every flip kept up to date.
 *
 * <p>The penalty of the point is the weighted sum of the rows' violations, and a variable's score is what flipping it
 * takes off the penalty. Scores are floating point and only steer; feasibility is read from the slacks.
 */
final class Walker {
    /** Scores below this are rounding noise. */
    static final double EPSILON = 1e-7;

    /** The most violated rows that gain weight at once. */
    private static final int WEIGHT_SAMPLE = 100;

    final Matrix matrix;
    final IndexSet violated;

    /** The variables whose flip lowers the objective. */
    final IndexSet paying;

    /** Holds every variable of positive score, and others until a reader removes them. */
    final IndexSet promising;

    /** The variables flipped since a reader cleared the set. */
    final IndexSet moved;
    /** The variables whose score another's flip has raised since a reader cleared the set. */
    final IndexSet raised;

    final double[] scores;
    final long[] slacks;

    /** The flip count at each variable's last flip. */
    final long[] flippedAt;
    /** The flip count when each variable last joined {@link #raised}. */
    final long[] raisedAt;

    /** Indexed by literal. */
    final boolean[] isTrue;

    long steps;
    long flips;
    final Effort effort;

    private final Columns columns;
    private final double[] weights;

    /** For each row the exclusive or of its true variables, which names the variable when there is only one. */
    private final int[] trueXor;

    private final int[] allXor;

    Walker(Matrix matrix, Effort effort) {
        this.effort = effort;
        this.matrix = matrix;
        columns = matrix.columns;
        violated = new IndexSet(matrix.rowCount);
        paying = new IndexSet(matrix.variableCount);
        promising = new IndexSet(matrix.variableCount);
        moved = new IndexSet(matrix.variableCount);
        raised = new IndexSet(matrix.variableCount);
        raisedAt = new long[matrix.variableCount];
        scores = new double[matrix.variableCount];
        flippedAt = new long[matrix.variableCount];
        isTrue = new boolean[2 * matrix.variableCount];
        slacks = new long[matrix.rowCount];
        weights = new double[matrix.rowCount];
        trueXor = new int[matrix.rowCount];
        allXor = new int[matrix.rowCount];
    }

    /** Moves to a point and forgets the weights. */
    void reset(boolean[] point) {
        violated.clear();
        paying.clear();
        promising.clear();
        Arrays.fill(scores, 0);
        steps = 0;
        for (int variable = 0; variable < point.length; variable++) {
            isTrue[Literals.positive(variable)] = point[variable];
            isTrue[Literals.negative(variable)] = !point[variable];
            steps += point[variable] ? matrix.costs[variable] : 0;
            moved.add(variable);
            if (saving(variable) > 0) {
                paying.add(variable);
            }
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            resetRow(row);
        }
        effort.charge(point.length + matrix.literals.length);
    }

    private void resetRow(int row) {
        long slack = -matrix.degrees[row];
        int ofTrue = 0;
        int ofAll = 0;
        for (int term = matrix.rowStart[row]; term < matrix.rowStart[row + 1]; term++) {
            int literal = matrix.literals[term];
            ofAll ^= literal >> 1;
            if (isTrue[literal]) {
                slack += matrix.coefficients[term];
                ofTrue ^= literal >> 1;
            }
        }
        slacks[row] = slack;
        trueXor[row] = ofTrue;
        allXor[row] = ofAll;
        if (slack < 0) {
            violated.add(row);
        }
        weights[row] = 0;
        addWeight(row, 1);
    }

    boolean value(int variable) {
        return isTrue[Literals.positive(variable)];
    }

    /** What a flip takes off the objective, in steps. */
    long saving(int variable) {
        return value(variable) ? matrix.costs[variable] : -matrix.costs[variable];
    }

    /** Whether a flip leaves every row that it weakens satisfied. */
    boolean isFreeToFlip(int variable) {
        int falling = Literals.of(variable, value(variable));
        for (int entry = columns.start(falling); entry < columns.end(falling); entry++) {
            effort.charge(1);
            if (slacks[columns.row(entry)] < columns.coefficient(entry)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a flip is better than another, given its lead in merit. A tie goes to the variable that has rested longer. */
    boolean prefers(int variable, double lead, int other) {
        return lead > EPSILON || (lead >= -EPSILON && flippedAt[variable] < flippedAt[other]);
    }

    void weighViolated(double amount, SplittableRandom random) {
        int count = Math.min(WEIGHT_SAMPLE, violated.size());
        for (int index = 0; index < count; index++) {
            addWeight(count == violated.size() ? violated.get(index) : violated.any(random), amount);
        }
    }

    /** Makes a row weigh more, by an amount per mean coefficient of violation. */
    void addWeight(int row, double amount) {
        double weight = amount * matrix.norms[row];
        weights[row] += weight;
        long slack = slacks[row];
        int end = matrix.rowStart[row + 1];
        int term = matrix.rowStart[row];
        for (; term < end && matrix.coefficients[term] > slack; term++) {
            int literal = matrix.literals[term];
            addScore(literal >> 1, weight * (double) relief(isTrue[literal], matrix.coefficients[term], slack));
        }
        effort.charge(1 + term - matrix.rowStart[row]);
    }

    void scaleWeights(double factor) {
        for (int row = 0; row < weights.length; row++) {
            weights[row] *= factor;
        }
        for (int variable = 0; variable < scores.length; variable++) {
            scores[variable] *= factor;
        }
        effort.charge(weights.length + scores.length);
    }

    double weight(int row) {
        return weights[row];
    }

    /** For a row with one true literal. */
    int onlyTrueVariable(int row) {
        return trueXor[row];
    }

    /** What flipping a term takes off the violation of its row. */
    private static long relief(boolean termIsTrue, long coefficient, long slack) {
        return Math.min(0, termIsTrue ? slack - coefficient : slack + coefficient) - Math.min(0, slack);
    }

    void flip(int variable) {
        int falling = Literals.of(variable, value(variable));
        int rising = Literals.not(falling);
        double score = scores[variable];
        steps -= saving(variable);
        isTrue[falling] = false;
        isTrue[rising] = true;
        shiftColumn(rising, 1);
        shiftColumn(falling, -1);
        scores[variable] = 0;
        addScore(variable, -score);
        if (saving(variable) > 0) {
            paying.add(variable);
        } else {
            paying.remove(variable);
        }
        moved.add(variable);
        flippedAt[variable] = ++flips;
    }

    /** Updates the rows of a literal that has just changed. The score of its own variable is left undefined. */
    private void shiftColumn(int literal, int sign) {
        int variable = literal >> 1;
        int start = columns.start(literal);
        int end = columns.end(literal);
        for (int entry = start; entry < end; entry++) {
            int row = columns.row(entry);
            long before = slacks[row];
            long after = before + sign * columns.coefficient(entry);
            long lower = Math.min(before, after);
            slacks[row] = after;
            trueXor[row] ^= variable;
            if ((before ^ after) < 0) {
                if (after < 0) {
                    violated.add(row);
                } else {
                    violated.remove(row);
                }
            }
            if (!matrix.isUnit[row]) {
                rescore(row, before, after);
            } else if (lower == 0 || lower == -1) {
                rescoreUnit(row, lower == 0, sign, variable);
            }
        }
        effort.charge(1 + end - start);
    }

    /** Between slacks 0 and 1 only the true terms of a unit row change score; between -1 and 0 only the false ones. */
    private void rescoreUnit(int row, boolean trueTerms, int sign, int flipped) {
        double change = (trueTerms ? sign : -sign) * weights[row];
        int start = matrix.rowStart[row];
        int end = matrix.rowStart[row + 1];
        long others = trueTerms ? matrix.degrees[row] : end - start - matrix.degrees[row];
        if (others == 1) {
            int xor = trueTerms ? trueXor[row] : trueXor[row] ^ allXor[row];
            shiftScore(trueTerms == (sign > 0) ? xor ^ flipped : xor, change);
            return;
        }
        for (int term = start; term < end; term++) {
            int literal = matrix.literals[term];
            if (isTrue[literal] == trueTerms) {
                shiftScore(literal >> 1, change);
            }
        }
        effort.charge(end - start);
    }

    private void rescore(int row, long before, long after) {
        long lower = Math.min(before, after);
        long higher = Math.max(before, after);
        long unaffected = Math.max(lower, -higher);
        double weight = weights[row];
        int end = matrix.rowStart[row + 1];
        int term = matrix.rowStart[row];
        for (; term < end && matrix.coefficients[term] > unaffected; term++) {
            int literal = matrix.literals[term];
            long coefficient = matrix.coefficients[term];
            long change = relief(isTrue[literal], coefficient, after) - relief(isTrue[literal], coefficient, before);
            if (change != 0) {
                shiftScore(literal >> 1, weight * (double) change);
            }
        }
        effort.charge(term - matrix.rowStart[row]);
    }

    private void shiftScore(int variable, double change) {
        addScore(variable, change);
        if (change > 0) {
            raised.add(variable);
            raisedAt[variable] = flips + 1;
        }
    }

    private void addScore(int variable, double change) {
        double score = scores[variable] + change;
        scores[variable] = score;
        if (score > EPSILON) {
            promising.add(variable);
        }
    }
}
