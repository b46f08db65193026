package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pbcut.proof.Fact;
import org.pbcut.row.Columns;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Clique merging (Achterberg et al., "Presolve Reductions in Mixed Integer Programming"). Two literals are neighbours
 * if some row keeps them from both being false. Each at-most-one row, the longest first, is greedily extended to a
 * maximal clique, and the rows that this covers are dropped. Few long rows replace many binary clauses, and the LP gets
 * stronger. Growth in terms is limited to a share of what the cliques had.
 */
final class CliqueMerging {
    private static final int GROWTH_DIVISOR = 4;
    private static final int GROWTH_FLOOR = 2000;
    /** The source of a clique that is only there for its edges. */
    private static final int KEPT = -1;

    private final Workspace space;
    private final Budget budget;
    private final List<Row> cliques = new ArrayList<>();
    /** By clique, the row that may be replaced, or {@link #KEPT} once that is done or covered. */
    private final int[] sources;

    private final Columns columns;
    /** By literal, the summed size of its cliques. */
    private final long[] reach;

    private final int[] literalStamps;
    private final int[] cliqueStamps;
    private final int[] hits;
    private int stamp;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList candidates = new IntArrayList();
    private final IntArrayList covered = new IntArrayList();
    private long allowance = GROWTH_FLOOR;
    private long extended;
    private long dropped;

    CliqueMerging(Workspace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        sources = new int[space.rows().size()];
        reach = new long[2 * space.variableCount()];
        for (int index = 0; index < sources.length; index++) {
            collect(index, space.row(index));
        }
        columns = new Columns(space.variableCount(), cliques);
        literalStamps = new int[reach.length];
        cliqueStamps = new int[cliques.size()];
        hits = new int[cliques.size()];
    }

    private void collect(int index, Row row) {
        int heavy = 1;
        while (heavy < row.size() && row.coefficient(heavy - 1) + row.coefficient(heavy) > row.spare()) {
            heavy++;
        }
        if (heavy < 2) {
            return;
        }
        members.clear();
        for (int term = 0; term < heavy; term++) {
            members.add(row.literal(term));
            reach[row.literal(term)] += heavy;
        }
        boolean whole = row.isAtMostOneFalse();
        sources[cliques.size()] = whole && space.partners()[index] == Opposites.NONE ? index : KEPT;
        Row clique = whole ? row : Row.atLeast(heavy - 1L, members.toIntArray());
        // As a hint, the row propagates all that its clique does.
        cliques.add(whole ? row : clique.provenBy(row.fact()));
        allowance += (heavy + GROWTH_DIVISOR / 2) / GROWTH_DIVISOR;
        budget.spend(3L * heavy);
    }

    void run() {
        long[] order = new long[cliques.size()];
        for (int clique = 0; clique < order.length; clique++) {
            order[clique] = Rows.fallingKey(cliques.get(clique).size(), clique);
        }
        Arrays.sort(order);
        for (int place = 0; place < order.length && budget.isLeft(); place++) {
            int clique = (int) order[place];
            if (sources[clique] != KEPT) {
                extend(cliques.get(clique));
                if (members.size() > cliques.get(clique).size()) {
                    commit(clique);
                }
            }
        }
        space.effort().count("presolve.extendedCliques", extended);
        space.effort().count("presolve.mergedCliques", dropped);
    }

    private void extend(Row clique) {
        members.clear();
        stamp++;
        int anchor = clique.literal(0);
        for (int term = 0; term < clique.size(); term++) {
            int literal = clique.literal(term);
            members.add(literal);
            literalStamps[literal] = stamp;
            anchor = reach[literal] < reach[anchor] ? literal : anchor;
        }
        candidates.clear();
        // Neighbours by rows that are still to be covered come first.
        gatherNeighbours(anchor, false);
        gatherNeighbours(anchor, true);
        budget.spend(clique.size() + 2 * reach[anchor]);
        for (int term = 0; term < clique.size() && !candidates.isEmpty(); term++) {
            if (clique.literal(term) != anchor) {
                keepNeighboursOf(clique.literal(term));
            }
            if (!budget.isLeft()) {
                return;
            }
        }
        while (!candidates.isEmpty() && budget.isLeft()) {
            int next = candidates.removeInt(0);
            members.add(next);
            keepNeighboursOf(next);
        }
    }

    private void gatherNeighbours(int literal, boolean byKept) {
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            if ((sources[columns.row(entry)] == KEPT) == byKept) {
                Row clique = cliques.get(columns.row(entry));
                for (int term = 0; term < clique.size(); term++) {
                    if (literalStamps[clique.literal(term)] != stamp) {
                        literalStamps[clique.literal(term)] = stamp;
                        candidates.add(clique.literal(term));
                    }
                }
            }
        }
    }

    /** Marks either the literal's neighbours or its cliques, whichever makes for less work. */
    private void keepNeighboursOf(int literal) {
        int[] list = candidates.elements();
        long lookups = columns.size(literal);
        for (int index = 0; index < candidates.size() && lookups < reach[literal]; index++) {
            lookups += columns.size(list[index]);
        }
        boolean byCliques = lookups < reach[literal];
        stamp++;
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            cliqueStamps[columns.row(entry)] = stamp;
            if (!byCliques) {
                mark(cliques.get(columns.row(entry)));
            }
        }
        int kept = 0;
        for (int index = 0; index < candidates.size(); index++) {
            if (byCliques ? isInMarkedClique(list[index]) : literalStamps[list[index]] == stamp) {
                list[kept++] = list[index];
            }
        }
        budget.spend(Math.min(lookups, reach[literal]) + candidates.size());
        candidates.size(kept);
    }

    private void mark(Row clique) {
        for (int term = 0; term < clique.size(); term++) {
            literalStamps[clique.literal(term)] = stamp;
        }
    }

    private boolean isInMarkedClique(int literal) {
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            if (cliqueStamps[columns.row(entry)] == stamp) {
                return true;
            }
        }
        return false;
    }

    /** Replaces a clique, and all others that the members cover, by the members' row. */
    private void commit(int clique) {
        covered.clear();
        stamp++;
        long growth = members.size();
        for (int index = 0; index < members.size(); index++) {
            growth -= countHits(members.getInt(index));
        }
        if (growth > allowance) {
            return;
        }
        allowance -= Math.max(0, growth);
        int target = sources[clique];
        for (int index = 0; index < covered.size(); index++) {
            space.remove(sources[covered.getInt(index)]);
            sources[covered.getInt(index)] = KEPT;
        }
        Row merged = Row.atLeast(members.size() - 1L, members.toIntArray());
        WorkspaceProof proof = space.proof();
        IntList added = members.subList(cliques.get(clique).size(), members.size());
        space.replace(
                target,
                merged.provenBy(
                        proof == null
                                ? null
                                : proof.byCases(merged.claim(), cliques.get(clique), added, this::rowsTying)));
        extended++;
        dropped += covered.size() - 1;
    }

    /** Rows by which a member, when false, forces all the others. */
    private List<Fact> rowsTying(int member) {
        List<Fact> rows = new ArrayList<>();
        stamp++;
        for (int index = 0; index < members.size(); index++) {
            literalStamps[members.getInt(index)] = members.getInt(index) == member ? 0 : stamp;
        }
        int left = members.size() - 1;
        for (int entry = columns.start(member); entry < columns.end(member) && left > 0; entry++) {
            Row clique = cliques.get(columns.row(entry));
            int before = left;
            for (int term = 0; term < clique.size(); term++) {
                left -= literalStamps[clique.literal(term)] == stamp ? 1 : 0;
                literalStamps[clique.literal(term)] = 0;
            }
            if (left < before) {
                rows.add(clique.requireFact());
            }
        }
        return rows;
    }

    /** Lists the cliques of which this member was the last one missing, and returns their summed size. */
    private long countHits(int literal) {
        long terms = 0;
        for (int entry = columns.start(literal); entry < columns.end(literal); entry++) {
            int clique = columns.row(entry);
            if (sources[clique] != KEPT) {
                hits[clique] = cliqueStamps[clique] == stamp ? hits[clique] + 1 : 1;
                cliqueStamps[clique] = stamp;
                if (hits[clique] > 1 && hits[clique] == cliques.get(clique).size()) {
                    covered.add(clique);
                    terms += hits[clique];
                }
            }
        }
        budget.spend(columns.size(literal));
        return terms;
    }
}
