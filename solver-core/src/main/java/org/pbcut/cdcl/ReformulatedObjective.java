package org.pbcut.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Row;

/**
 * The objective as a proven bound plus positive weights on literals, rewritten core by core (OLL; Morgado, Dodaro and
 * Marques-Silva).
 *
 * <p>A core says that at least {@code k} of some weighted literals are true. Their least weight moves into the bound
 * {@code k} times, and onto counting variables that stand for "more than {@code k}", "more than {@code k + 1}" and so
 * on, each made only when the one before it has been in a core. Invariant: in any wanted solution, with each counting
 * variable set to what it stands for, every defining row holds and steps are at least the bound plus the true weights.
 */
final class ReformulatedObjective {
    /** The next counting variable of a core would stand for more than {@code allowed} true literals. */
    private record Counter(int core, IntList literals, int allowed, long weight) {}

    /** The literals that have had a weight. */
    final IntArrayList literals = new IntArrayList();

    private final long[] weights;
    private final @Nullable Counter[] successors;
    private final List<Counter> pending = new ArrayList<>();
    private final @Nullable CoreProof proof;
    private int cores;
    private int nextVariable;
    private long bound;
    private long total;

    ReformulatedObjective(Objective objective, int variableCount, int capacity, @Nullable CoreProof proof) {
        this.proof = proof;
        weights = new long[2 * capacity];
        successors = new Counter[capacity];
        nextVariable = variableCount;
        bound = objective.leastSteps();
        for (int variable = 0; variable < variableCount; variable++) {
            long steps = objective.steps(variable);
            if (steps != 0) {
                addTerm(Literals.of(variable, steps > 0), Math.abs(steps));
            }
        }
    }

    private void addTerm(int literal, long weight) {
        literals.add(literal);
        weights[literal] = weight;
        total += weight;
    }

    long bound() {
        return bound;
    }

    long weight(int literal) {
        return weights[literal];
    }

    /** Takes in that at least {@code count} of the literals, all of positive weight, are true in a wanted solution. */
    void takeCore(int[] core, int count, @Nullable Fact fact) {
        long least = Long.MAX_VALUE;
        for (int literal : core) {
            least = Math.min(least, weights[literal]);
        }
        if (proof != null) {
            proof.add(Objects.requireNonNull(fact), least);
        }
        bound += count * least;
        for (int literal : core) {
            weights[literal] -= least;
            total -= least;
            Counter successor = successors[Literals.variable(literal)];
            if (successor != null) {
                pending.add(successor);
                successors[Literals.variable(literal)] = null;
            }
        }
        if (count < core.length) {
            pending.add(new Counter(cores, IntList.of(core), count, least));
        }
        cores++;
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    /**
     * Makes the counting variables that are due, and returns their defining rows. One that finds no room is left out,
     * which only weakens later bounds.
     */
    List<Row> introducePending() {
        List<Row> rows = new ArrayList<>();
        MutableRow row = new MutableRow();
        for (Counter counter : pending) {
            if (nextVariable == successors.length || total + counter.weight > Row.MAX_TOTAL) {
                continue;
            }
            int variable = nextVariable++;
            int excess = counter.literals.size() - counter.allowed;
            row.reset(excess).append(excess, Literals.positive(variable));
            for (int literal : counter.literals.toIntArray()) {
                row.append(1, Literals.not(literal));
            }
            rows.add(
                    proof == null
                            ? row.toRow()
                            : proof.define(counter.core, counter.literals, counter.allowed, variable, row.toRow()));
            addTerm(Literals.positive(variable), counter.weight);
            if (excess > 1) {
                successors[variable] = new Counter(counter.core, counter.literals, counter.allowed + 1, counter.weight);
            }
        }
        pending.clear();
        return rows;
    }

    /** The number of variables in use, the problem's included. */
    int variableCount() {
        return nextVariable;
    }

    /** The row that holds the weights to what the limit leaves above the bound. */
    Row stepsAtMost(long limit, Row cutoff) {
        MutableRow row = new MutableRow().reset(total - (limit - bound));
        for (int index = 0; index < literals.size(); index++) {
            row.append(weights[literals.getInt(index)], Literals.not(literals.getInt(index)));
        }
        return row.derivedBy(proof == null ? null : proof.reformulate(cutoff).loosely(BigInteger.ONE))
                .toRow();
    }
}
