package org.pbcut.row;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;

/**
 * Mixed integer rounding of an integer combination of rows, the rule behind Gomory, MIR and zero-half cuts.
 *
 * <p>Each row is read as an equation with a non-negative integer slack, so multipliers may have either sign. The sum
 * {@code sum c_v x_v - sum m_i s_i = side} is rounded term by term, and the slacks are replaced by their rows again. The
 * result is valid for every choice of multipliers, divisor and complemented variables.
 *
 * <p>Nothing overflows: rounding enlarges no number, and the sum refuses a row that would take it past {@link
 * #MAX_WEIGHT}.
 */
public final class RoundingSum {
    /** The limit on the sum of each multiplier's magnitude times its row's {@link #weight}, and on divisors. */
    public static final long MAX_WEIGHT = 1L << 58;

    private final Terms sum;
    private final Terms rounded;
    private Row[] slackRows = new Row[16];
    private long[] slackCoefficients = new long[16];
    private int slackCount;
    private double weight;

    /** For the proof: the sum without the rows that have a slack, which cancel against it. */
    private @Nullable Derivation equations;

    /** Null unless every row in the sum has its fact. */
    private @Nullable Scope scope;

    public RoundingSum(int variableCount) {
        sum = new Terms(variableCount);
        rounded = new Terms(variableCount);
    }

    /** A bound on the magnitude of a row's two sides. */
    public static double weight(Row row) {
        return row.total() + 1.0;
    }

    public void clear() {
        sum.clear();
        slackCount = 0;
        weight = 0;
        equations = null;
        scope = null;
    }

    /**
     * Adds a multiple of a row, or returns false and changes nothing if the sum would grow too large.
     *
     * @param opposite the other side, if the two make an equation, so that the row has no slack
     */
    public boolean add(long multiplier, Row row, @Nullable Row opposite) {
        double grown = weight + Math.abs((double) multiplier) * weight(row);
        if (grown > (double) MAX_WEIGHT) {
            return false;
        }
        boolean provable = weight == 0 || scope != null;
        weight = grown;
        sum.add(multiplier, row);
        Fact fact = (multiplier < 0 && opposite != null ? opposite : row).fact();
        scope = fact == null || !provable ? null : fact.scope();
        if (opposite != null && fact != null && multiplier != 0) {
            equations = Derivation.sum(equations, Math.abs(multiplier), fact);
        }
        if (opposite == null) {
            if (slackCount == slackRows.length) {
                slackRows = Arrays.copyOf(slackRows, 2 * slackCount);
                slackCoefficients = Arrays.copyOf(slackCoefficients, 2 * slackCount);
            }
            slackRows[slackCount] = row;
            slackCoefficients[slackCount++] = -multiplier;
        }
        return true;
    }

    /** Multiplies by a positive integer, or returns false and changes nothing if the sum would grow too large. */
    public boolean multiply(long factor) {
        double grown = weight * (double) factor;
        if (grown > (double) MAX_WEIGHT) {
            return false;
        }
        weight = grown;
        equations = equations == null ? null : equations.times(factor);
        sum.side *= factor;
        for (int term = 0; term < sum.size; term++) {
            sum.coefficients[sum.variables[term]] *= factor;
        }
        for (int slack = 0; slack < slackCount; slack++) {
            slackCoefficients[slack] *= factor;
        }
        return true;
    }

    /**
     * Moves to the right side the variables of which a literal is false in every solution.
     *
     * @param units gives the fact that a literal is true, or null where no proof is being written
     */
    public void substitute(IntPredicate isAlwaysFalse, IntFunction<@Nullable Fact> units) {
        for (int term = 0; term < sum.size; term++) {
            int variable = sum.variables[term];
            long coefficient = sum.coefficients[variable];
            boolean isOne = isAlwaysFalse.test(Literals.negative(variable));
            if (coefficient == 0 || !(isOne || isAlwaysFalse.test(Literals.positive(variable)))) {
                continue;
            }
            sum.side -= isOne ? coefficient : 0;
            sum.coefficients[variable] = 0;
            Fact unit = scope == null ? null : units.apply(Literals.of(variable, isOne));
            if (unit == null) {
                scope = null;
            } else if (isOne == coefficient < 0) {
                equations = Derivation.sum(equations, Math.abs(coefficient), unit);
            } else {
                equations = equations(unit.scope()).plusAxiom(Math.abs(coefficient), Literals.of(variable, !isOne));
            }
        }
    }

    /** The number of variables in the sum; some may have cancelled. */
    public int size() {
        return sum.size;
    }

    public int variable(int term) {
        return sum.variables[term];
    }

    public long coefficientOf(int variable) {
        return sum.coefficients[variable];
    }

    public long side() {
        return sum.side;
    }

    public int slackCount() {
        return slackCount;
    }

    public long slackCoefficient(int slack) {
        return slackCoefficients[slack];
    }

    /** Writes the sum without slacks, and without a derivation, to the target. A slack that helps the left side is set to its largest value. */
    public void relaxTo(MutableRow target) {
        long side = sum.side;
        for (int slack = 0; slack < slackCount; slack++) {
            side -= Math.max(0, slackCoefficients[slack]) * slackRows[slack].spare();
        }
        sum.copyTo(target, side);
    }

    /**
     * Writes the rounded sum to the target; the sum itself stays.
     *
     * @param divisor in {@code 1..MAX_WEIGHT}
     * @param complemented by variable, whether it is rounded as {@code 1 - x}
     */
    public void roundTo(MutableRow target, long divisor, boolean[] complemented) {
        long side = sum.side;
        for (int term = 0; term < sum.size; term++) {
            int variable = sum.variables[term];
            side -= complemented[variable] ? sum.coefficients[variable] : 0;
        }
        long remainder = Math.floorMod(side - 1, divisor) + 1;
        rounded.clear();
        rounded.side = Integers.roundMixed(side, divisor, remainder);
        for (int term = 0; term < sum.size; term++) {
            int variable = sum.variables[term];
            long coefficient = sum.coefficients[variable];
            if (coefficient != 0 && complemented[variable]) {
                long result = -Integers.roundMixed(-coefficient, divisor, remainder);
                rounded.add(result, variable);
                rounded.side += result;
            } else if (coefficient != 0) {
                rounded.add(Integers.roundMixed(coefficient, divisor, remainder), variable);
            }
        }
        for (int slack = 0; slack < slackCount; slack++) {
            long multiplier = Integers.roundMixed(slackCoefficients[slack], divisor, remainder);
            if (multiplier != 0) {
                rounded.add(multiplier, slackRows[slack]);
            }
        }
        rounded.copyTo(target, rounded.side);
        if (scope != null) {
            target.derivedBy(prove(scope, target.claim(), divisor, remainder, complemented));
        }
    }

    private Derivation equations(Scope proof) {
        return equations != null ? equations : proof.byPropagation(Claim.atLeast(0));
    }

    private Fact prove(Scope proof, Claim cut, long divisor, long remainder, boolean[] complemented) {
        if (remainder == divisor) {
            return equations(proof).stating(cut);
        }
        RoundingProof rounding = new RoundingProof(equations(proof), divisor, remainder);
        for (int slack = 0; slack < slackCount; slack++) {
            rounding.noteSlack(slackCoefficients[slack], slackRows[slack].requireFact());
        }
        for (int term = 0; term < sum.size; term++) {
            int variable = sum.variables[term];
            rounding.noteTerm(sum.coefficients[variable], Literals.positive(variable), complemented[variable]);
        }
        return rounding.conclude(cut);
    }

    /** Signed coefficients by variable, and a right side. */
    private static final class Terms {
        final long[] coefficients;
        final int[] variables;
        final boolean[] listed;
        int size;
        long side;

        Terms(int variableCount) {
            coefficients = new long[variableCount];
            variables = new int[variableCount];
            listed = new boolean[variableCount];
        }

        void clear() {
            for (int term = 0; term < size; term++) {
                coefficients[variables[term]] = 0;
                listed[variables[term]] = false;
            }
            size = 0;
            side = 0;
        }

        void add(long coefficient, int variable) {
            if (!listed[variable]) {
                listed[variable] = true;
                variables[size++] = variable;
            }
            coefficients[variable] += coefficient;
        }

        void add(long multiplier, Row row) {
            long rowSide = row.degree();
            for (int term = 0; term < row.size(); term++) {
                int literal = row.literal(term);
                long coefficient = row.coefficient(term);
                if (!Literals.isPositive(literal)) {
                    rowSide -= coefficient;
                    coefficient = -coefficient;
                }
                add(multiplier * coefficient, Literals.variable(literal));
            }
            side += multiplier * rowSide;
        }

        void copyTo(MutableRow target, long rightSide) {
            target.reset(rightSide);
            for (int term = 0; term < size; term++) {
                if (coefficients[variables[term]] != 0) {
                    target.appendSigned(coefficients[variables[term]], Literals.positive(variables[term]));
                }
            }
        }
    }
}
