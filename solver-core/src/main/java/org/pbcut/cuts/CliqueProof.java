package org.pbcut.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.proof.Subproof;
import org.pbcut.propagation.CliqueTable;
import org.pbcut.propagation.Prover;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;

/** Proves clique cuts. If two members were true, each would fail in turn, since it excludes all the others. */
final class CliqueProof {
    private final Problem problem;
    private final Scope scope;
    private final CliqueTable table;
    private final boolean[] open;
    private @Nullable Prover prover;

    CliqueProof(Problem problem, Scope scope, CliqueTable table) {
        this.problem = problem;
        this.scope = scope;
        this.table = table;
        open = new boolean[2 * problem.variableCount()];
    }

    /** Takes a row that says that at most one of its literals is false. */
    Fact prove(MutableRow cut) {
        int[] literals = new int[cut.size()];
        Arrays.setAll(literals, cut::literal);
        return scope.deferred(() -> prove(literals));
    }

    private Fact prove(int[] literals) {
        Subproof subproof = new Subproof(scope, Claim.atLeast(literals.length - 1L, literals));
        List<Fact> units = new ArrayList<>();
        for (int literal : literals) {
            units.add(subproof.propagate(new int[] {literal}, exclusions(Literals.not(literal), literals)));
        }
        return subproof.conclude(units);
    }

    /** The rows by which a member excludes the others: those of the table, and for the rest what probing found. */
    private List<Fact> exclusions(int member, int[] literals) {
        List<Fact> hints = new ArrayList<>();
        for (int literal : literals) {
            open[Literals.not(literal)] = Literals.not(literal) != member;
        }
        int left = literals.length - 1;
        for (int clique : table.cliquesOf(member)) {
            int before = left;
            for (int index = 0; left > 0 && index < table.clique(clique).length; index++) {
                int other = table.clique(clique)[index];
                left -= open[other] ? 1 : 0;
                open[other] = false;
            }
            if (left < before) {
                hints.add(table.source(clique).requireFact());
            }
        }
        IntList probed = new IntArrayList();
        for (int literal : literals) {
            if (open[Literals.not(literal)]) {
                open[Literals.not(literal)] = false;
                probed.add(literal);
            }
        }
        if (!probed.isEmpty()) {
            hints.addAll(prover().hintsFor(member, probed));
        }
        return hints;
    }

    private Prover prover() {
        if (prover == null) {
            prover = new Prover(problem.variableCount(), scope);
            problem.rows().forEach(prover::add);
            problem.wideRows().forEach(prover::add);
        }
        return prover;
    }
}
