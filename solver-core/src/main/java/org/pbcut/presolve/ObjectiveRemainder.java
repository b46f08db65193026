package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Congruence;
import org.pbcut.row.Effort;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Opposites;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * Finds that all solutions' values leave one remainder, so that a better solution is better by the whole modulus.
 *
 * <p>Adding multiples of equations to the objective changes no solution's value. Elimination in integers
 * does that until the costs of the pivots are zero, and the modulus is the common divisor of the other costs.
 */
public final class ObjectiveRemainder {
    private static final long BASE_WORK = 200_000;
    private static final long WORK_PER_TERM = 10;
    private static final int NONE = -1;

    /** A sum that is zero in every solution. Its pivot has the coefficient 1, and earlier pivots are not in it. */
    private static final class Equation {
        final int pivot;
        final int[] columns;
        final long[] coefficients;

        Equation(int pivot, int[] columns, long[] coefficients) {
            this.pivot = pivot;
            this.columns = columns;
            this.coefficients = coefficients;
        }
    }

    /** The column of the constant term, after the variables'. */
    private final int constant;

    private final int[] occurrences;
    private final int[] equationOfPivot;
    private final List<Equation> equations = new ArrayList<>();
    private final Budget budget;

    /** The sum at hand, the columns that it may have, and the equations whose pivots are among those. */
    private final long[] sum;

    private final BitSet columns = new BitSet();
    private final BitSet due = new BitSet();

    private ObjectiveRemainder(int[] occurrences, Budget budget) {
        this.occurrences = occurrences;
        this.budget = budget;
        constant = occurrences.length;
        sum = new long[constant + 1];
        equationOfPivot = new int[constant + 1];
        Arrays.fill(equationOfPivot, NONE);
    }

    /** What the value of every solution is among, or null if the costs alone tell as much. */
    public static @Nullable Congruence find(Problem problem, Effort effort) {
        Objective objective = problem.objective();
        if (!objective.isExact() || objective.isConstant()) {
            return null;
        }
        List<Row> sides = oneSideOfEachEquation(problem);
        effort.charge(3 * problem.nonZeros());
        int[] occurrences = new int[problem.variableCount()];
        for (Row side : sides) {
            for (int term = 0; term < side.size(); term++) {
                occurrences[Literals.variable(side.literal(term))]++;
            }
        }
        long divisorOutside = 0;
        for (int variable = 0; variable < occurrences.length; variable++) {
            if (occurrences[variable] == 0) {
                divisorOutside = Integers.gcd(divisorOutside, Math.abs(objective.steps(variable)));
            }
        }
        if (divisorOutside == 1) {
            return null;
        }
        Budget budget = new Budget(effort, BASE_WORK + WORK_PER_TERM * problem.nonZeros());
        try {
            return new ObjectiveRemainder(occurrences, budget).solve(sides, objective);
        } catch (ArithmeticException overflow) {
            return null;
        }
    }

    private static List<Row> oneSideOfEachEquation(Problem problem) {
        List<Row> rows = problem.rows();
        int[] partners = Opposites.pair(rows, problem.variableCount());
        List<Row> sides = new ArrayList<>();
        for (int index = 0; index < partners.length; index++) {
            if (partners[index] > index
                    && rows.get(partners[index]).spare() == rows.get(index).degree()) {
                sides.add(rows.get(index));
            }
        }
        return sides;
    }

    private @Nullable Congruence solve(List<Row> sides, Objective objective) {
        for (int index = 0; index < sides.size() && budget.isLeft(); index++) {
            load(sides.get(index));
            eliminatePivots();
            takeEquation();
        }
        for (int variable = 0; variable < constant; variable++) {
            add(variable, objective.steps(variable));
        }
        eliminatePivots();
        long modulus = 0;
        for (int variable = 0; variable < constant && modulus != 1; variable++) {
            modulus = Integers.gcd(modulus, Math.absExact(sum[variable]));
        }
        // Where no cost is left, all solutions have one value, and any modulus will do.
        long steps = modulus == 0 ? objective.mostSteps() - objective.leastSteps() + 1 : modulus;
        return steps == 1
                ? null
                : new Congruence(
                        objective.leastValue(sum[constant]), objective.unit().multiply(BigInteger.valueOf(steps)));
    }

    private void load(Row side) {
        add(constant, -side.degree());
        for (int term = 0; term < side.size(); term++) {
            boolean positive = Literals.isPositive(side.literal(term));
            add(Literals.variable(side.literal(term)), positive ? side.coefficient(term) : -side.coefficient(term));
            add(constant, positive ? 0 : side.coefficient(term));
        }
    }

    private void add(int column, long amount) {
        sum[column] = Math.addExact(sum[column], amount);
        columns.set(column);
        if (equationOfPivot[column] != NONE) {
            due.set(equationOfPivot[column]);
        }
    }

    private void eliminatePivots() {
        for (int index = due.nextSetBit(0); index >= 0; index = due.nextSetBit(index + 1)) {
            Equation equation = equations.get(index);
            long multiplier = Math.negateExact(sum[equation.pivot]);
            for (int term = 0; term < equation.columns.length && multiplier != 0; term++) {
                add(equation.columns[term], Math.multiplyExact(multiplier, equation.coefficients[term]));
            }
            budget.spend(multiplier == 0 ? 1 : equation.columns.length);
        }
        due.clear();
    }

    /** Keeps the sum as an equation if it has a pivot, and clears it. */
    private void takeEquation() {
        IntArrayList kept = new IntArrayList();
        long divisor = 0;
        for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
            if (sum[column] != 0) {
                kept.add(column);
                divisor = divisor == 1 ? 1 : Integers.gcd(divisor, Math.absExact(sum[column]));
            }
        }
        int pivot = choosePivot(kept, divisor);
        long unit = pivot == NONE ? 1 : sum[pivot];
        long[] coefficients = new long[kept.size()];
        for (int term = 0; term < coefficients.length; term++) {
            coefficients[term] = sum[kept.getInt(term)] / unit;
            sum[kept.getInt(term)] = 0;
        }
        if (pivot != NONE) {
            equationOfPivot[pivot] = equations.size();
            equations.add(new Equation(pivot, kept.toIntArray(), coefficients));
        }
        budget.spend(coefficients.length + (long) constant / Long.SIZE);
        columns.clear();
    }

    /** Of the variables whose coefficient divides all the others, the rarest, which causes least fill. */
    private int choosePivot(IntArrayList candidates, long divisor) {
        int pivot = NONE;
        for (int index = 0; index < candidates.size(); index++) {
            int column = candidates.getInt(index);
            if (column != constant
                    && Math.abs(sum[column]) == divisor
                    && (pivot == NONE || occurrences[column] < occurrences[pivot])) {
                pivot = column;
            }
        }
        return pivot;
    }
}
