package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Redundance;
import org.pbcut.proof.Scope;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.WideRow;

/**
 * The facts behind a {@link VariableFates}: a unit for each fixing, and two clauses for each equivalence. They carry rows
 * and the objective over to the variables that are left.
 */
final class SubstitutionProof {
    private final Scope scope;
    private final VariableFates substitution;

    /** By literal: the fact that it implies its target, which is a literal or {@link Presolved#FALSE}. */
    private final @Nullable Fact[] implications;

    private final int[] targets;

    /** The variables that have been equated form rings. */
    private final int[] nextEqual;

    /** Derives that the objective was at least what it is now. */
    private @Nullable Derivation objectiveLink;

    SubstitutionProof(Scope scope, VariableFates substitution, int variableCount) {
        this.scope = scope;
        this.substitution = substitution;
        implications = new Fact[2 * variableCount];
        targets = new int[2 * variableCount];
        nextEqual = IntStream.range(0, variableCount).toArray();
    }

    @Nullable
    Derivation objectiveLink() {
        return objectiveLink;
    }

    /** An active literal of this cost becomes true. */
    void noteFixed(int literal, BigInteger cost, Fact unit) {
        note(Literals.not(literal), Presolved.FALSE, unit);
        if (cost.signum() > 0) {
            link(cost, unit);
        }
    }

    private void note(int literal, int target, Fact implication) {
        implications[literal] = implication.keep();
        targets[literal] = target;
    }

    /** An active literal of this cost gives way to one that it implies, and is implied by. */
    void noteReplaced(int leaving, int staying, BigInteger cost, Fact forward, Fact backward) {
        note(leaving, staying, forward);
        note(Literals.not(leaving), Literals.not(staying), backward);
        if (cost.signum() != 0) {
            link(cost.abs(), cost.signum() > 0 ? backward : forward);
        }
        int next = nextEqual[Literals.variable(leaving)];
        nextEqual[Literals.variable(leaving)] = nextEqual[Literals.variable(staying)];
        nextEqual[Literals.variable(staying)] = next;
    }

    private void link(BigInteger multiplier, Fact fact) {
        objectiveLink = objectiveLink == null ? fact.times(multiplier) : objectiveLink.plus(multiplier, fact);
    }

    /** That a literal implies its image; null if it is its own, or that is true or eliminated. */
    @Nullable
    Fact implication(int literal) {
        if (substitution.isActive(literal) || isWeakened(literal)) {
            return null;
        }
        int image = substitution.resolve(literal);
        IntArrayList chain = new IntArrayList();
        int link = literal;
        for (; targets[link] != image; link = targets[link]) {
            chain.add(link);
        }
        while (!chain.isEmpty()) {
            Fact rest = Objects.requireNonNull(implications[link]);
            link = chain.popInt();
            Claim clause = image < 0 ? Claim.clause(Literals.not(link)) : Claim.clause(Literals.not(link), image);
            note(link, image, scope.byPropagation(clause, Objects.requireNonNull(implications[link]), rest));
        }
        return implications[literal];
    }

    /** The given facts, and with them what ties each of the literals to its image. */
    Fact[] withImages(int[] literals, Fact... facts) {
        List<Fact> hints = new ArrayList<>(List.of(facts));
        for (int literal : literals) {
            for (Fact tie : Arrays.asList(implication(literal), implication(Literals.not(literal)))) {
                if (tie != null) {
                    hints.add(tie);
                }
            }
        }
        return hints.toArray(new Fact[0]);
    }

    /** Has a witness make an active literal true, and with it all that have been equated with it. */
    void makeTrue(int literal, Redundance step) {
        int variable = Literals.variable(literal);
        do {
            int member = Literals.of(variable, substitution.resolve(Literals.positive(variable)) == literal);
            step.makeTrue(member);
            Fact tie = implication(member);
            if (tie != null) {
                step.hint(tie);
            }
            variable = nextEqual[variable];
        } while (variable != Literals.variable(literal));
    }

    /** Derives a row with each literal replaced by its image, and with the eliminated ones weakened. */
    Derivation substitute(Inequality row) {
        Derivation sum = row.requireFact();
        for (int term = 0; term < row.size(); term++) {
            Fact replacement = implication(row.literal(term));
            if (replacement != null) {
                sum = row instanceof WideRow wide
                        ? sum.plus(wide.coefficient(term), replacement)
                        : sum.plus(row.relaxation().coefficient(term), replacement);
            }
        }
        for (int term = 0; term < row.size(); term++) {
            sum = isWeakened(row.literal(term)) ? sum.weaken(row.literal(term)) : sum;
        }
        return sum;
    }

    private boolean isWeakened(int literal) {
        int image = substitution.resolve(literal);
        return image == Presolved.TRUE || image == Presolved.ELIMINATED;
    }
}
