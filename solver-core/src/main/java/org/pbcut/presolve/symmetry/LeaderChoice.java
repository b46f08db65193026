package org.pbcut.presolve.symmetry;

import java.util.List;
import org.pbcut.propagation.CliqueTable;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Columns;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * Chooses the leaders, and with them the head of the lexicographic order. Any choice is valid; a good one fixes many
 * variables. A cell stands in for the orbit, which is not known yet. The best leader excludes much of its cell, all of
 * which is then fixed to 0, and is itself forced to 1 because a clause has nothing else left. Earlier leaders are taken
 * as true, so in a colouring model the choices grow a clique of the graph, one colour to each vertex.
 */
final class LeaderChoice {
    /** After this much work, cells are taken in turn. */
    private static final long WORK = 800_000;

    /** One choice may use this part of the work that is left. */
    private static final int SHARE = 8;

    /** Weights of the tie-breakers: the size of the cell, then how much the leader excludes in all. */
    private static final double SIZE_WEIGHT = 1e-2;

    private static final double REACH_WEIGHT = 1e-4;

    private final Graph graph;
    private final Partition partition;
    private final List<Row> rows;
    private final Columns columns;
    private final CliqueTable cliques;
    private final Propagator propagator;
    private final Trail trail;
    private final Effort effort;
    private final int[] ratedAt;
    private final int[] countedAt;
    private int choices;
    private int ratings;
    private long work;
    private int firstOpen;
    private int recentTrail;
    private int best;
    private double bestRating;

    LeaderChoice(Graph graph, Partition partition, Structure structure, Effort effort) {
        this.graph = graph;
        this.partition = partition;
        this.effort = effort;
        rows = structure.problem().rows();
        columns = structure.columns();
        cliques = structure.cliques();
        propagator = structure.propagator();
        trail = propagator.trail();
        recentTrail = trail.size();
        ratedAt = new int[graph.vertexCount];
        countedAt = new int[graph.vertexOf.length];
    }

    /** The vertex of the next leader, or -1 if every candidate is alone in its cell. Leaves decisions on the trail. */
    int next() {
        while (firstOpen < graph.leaderCount && partition.size(partition.cellOf(firstOpen)) == 1) {
            firstOpen++;
        }
        if (firstOpen == graph.leaderCount) {
            return -1;
        }
        if (work >= WORK) {
            return firstOpen;
        }
        long start = work;
        long allowance = (WORK - work) / SHARE + 1;
        choices++;
        best = firstOpen;
        bestRating = 0;
        for (int position = recentTrail; position < trail.size() && work < start + allowance / 2; position++) {
            rateClauseMates(Literals.not(trail.literal(position)));
        }
        for (int vertex = firstOpen; vertex < graph.leaderCount && work < start + allowance; vertex++) {
            rate(vertex);
        }
        assume(graph.literals[best]);
        effort.charge(work - start);
        return best;
    }

    private void assume(int literal) {
        recentTrail = trail.size();
        if (trail.isFree(literal)) {
            long before = propagator.effort().work();
            propagator.decide(literal);
            if (!propagator.propagate()) {
                propagator.backtrack(trail.level() - 1);
            }
            work += propagator.effort().work() - before;
        }
    }

    private void rateClauseMates(int falsified) {
        for (int entry = columns.start(falsified); entry < columns.end(falsified); entry++) {
            Row row = rows.get(columns.row(entry));
            work++;
            for (int term = 0; row.size() > 2 && row.isClause() && term < row.size(); term++) {
                if (graph.vertexOf[row.literal(term)] >= 0) {
                    rate(graph.vertexOf[row.literal(term)]);
                }
            }
        }
    }

    private void rate(int vertex) {
        int cell = partition.cellOf(vertex);
        int literal = graph.literals[vertex];
        work++;
        if (ratedAt[cell] == choices || partition.size(cell) == 1 || !trail.isFree(literal)) {
            return;
        }
        ratedAt[cell] = choices;
        countedAt[literal] = ++ratings;
        int excluded = 0;
        int reach = 0;
        for (int clique : cliques.cliquesOf(literal)) {
            for (int other : cliques.clique(clique)) {
                if (countedAt[other] != ratings) {
                    countedAt[other] = ratings;
                    excluded += isIn(other, cell) ? 1 : 0;
                    reach += trail.isFree(other) ? 1 : 0;
                }
            }
            work += cliques.clique(clique).length;
        }
        double rating = (1 + excluded) * (1 + coverage(literal, cell))
                + SIZE_WEIGHT * StrictMath.log(partition.size(cell))
                + REACH_WEIGHT * StrictMath.log1p(reach);
        if (rating > bestRating) {
            best = vertex;
            bestRating = rating;
        }
    }

    /** The largest share of one of a literal's clauses that is false once all of its cell is. */
    private double coverage(int literal, int cell) {
        double most = 0;
        for (int entry = columns.start(literal); entry < columns.end(literal) && most < 1; entry++) {
            Row row = rows.get(columns.row(entry));
            work++;
            if (row.size() > 2 && row.isClause()) {
                int covered = 0;
                for (int term = 0; term < row.size(); term++) {
                    covered += trail.isFalse(row.literal(term)) || isIn(row.literal(term), cell) ? 1 : 0;
                }
                most = Math.max(most, covered / (double) row.size());
                work += row.size();
            }
        }
        return most;
    }

    private boolean isIn(int literal, int cell) {
        return graph.vertexOf[literal] >= 0 && partition.cellOf(graph.vertexOf[literal]) == cell;
    }
}
