package org.pbcut.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objective of the file that a proof speaks of, and how the solver's values are written in it. The two differ by a
 * constant, and by a positive factor where a comment of the file has scaled the model's objective.
 *
 * @param solverFactor the solver's costs are so many times those that the two have in common
 * @param inputFactor likewise for the input's costs
 */
public record InputObjective(
        List<BigInteger> solverCosts, BigInteger constant, BigInteger solverFactor, BigInteger inputFactor) {

    /** Takes both costs by variable. Returns null unless they are in a positive proportion. */
    public static @Nullable InputObjective of(
            List<BigInteger> solverCosts, List<BigInteger> inputCosts, BigInteger constant) {
        int first = 0;
        while (first < solverCosts.size() && solverCosts.get(first).signum() == 0) {
            first++;
        }
        BigInteger solver = first < solverCosts.size() ? solverCosts.get(first).abs() : BigInteger.ONE;
        BigInteger input =
                first < solverCosts.size() ? inputCosts.get(first).abs().max(BigInteger.ONE) : BigInteger.ONE;
        BigInteger common = solver.gcd(input);
        boolean equal = solverCosts.equals(inputCosts);
        for (int variable = 0; variable < solverCosts.size() && !equal; variable++) {
            if (!solverCosts
                    .get(variable)
                    .multiply(input)
                    .equals(inputCosts.get(variable).multiply(solver))) {
                return null;
            }
        }
        return new InputObjective(solverCosts, constant, solver.divide(common), input.divide(common));
    }

    /** Takes a value that some point has, or that the solver has proven as a bound. */
    BigInteger toInput(BigInteger value) {
        return scaled(value).add(constant);
    }

    private BigInteger scaled(BigInteger value) {
        return value.divide(solverFactor).multiply(inputFactor);
    }

    /** Turns a limit on the input's objective into one on the solver's. */
    Derivation toSolver(Fact cutoff) {
        return cutoff.divide(inputFactor).times(solverFactor);
    }

    BigInteger valueOf(boolean[] point) {
        BigInteger value = BigInteger.ZERO;
        for (int variable = 0; variable < point.length; variable++) {
            value = point[variable] ? value.add(solverCosts.get(variable)) : value;
        }
        return value;
    }

    BigInteger leastValue() {
        return solverCosts.stream().map(BigInteger.ZERO::min).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The input's objective is at least what this value is there. */
    Claim atLeast(BigInteger value) {
        IntArrayList literals = new IntArrayList();
        List<BigInteger> coefficients = new ArrayList<>();
        for (int variable = 0; variable < solverCosts.size(); variable++) {
            if (solverCosts.get(variable).signum() != 0) {
                literals.add(2 * variable);
                coefficients.add(scaled(solverCosts.get(variable)));
            }
        }
        return Claim.of(literals.toIntArray(), coefficients.toArray(new BigInteger[0]), scaled(value));
    }
}
