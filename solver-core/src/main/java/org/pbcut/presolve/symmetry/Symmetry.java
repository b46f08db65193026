package org.pbcut.presolve.symmetry;

import java.util.List;
import java.util.stream.IntStream;
import org.pbcut.presolve.symmetry.StabiliserChain.Level;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/**
 * Static symmetry breaking. Finds permutations of the literals that keep the rows and costs, and returns rows that hold
 * at the optimal solution that is greatest in one lexicographic order. They are ordinary rows, so every kind of search
 * and of conflict analysis works with them unchanged. The price is that they break a large group only in part.
 */
public final class Symmetry {
    /** The work of the search for generators. */
    static final long SEARCH_WORK = 10_000_000;

    /** Lexicographic rows get this many terms, and one more for every so many of the problem's. */
    private static final long LEX_TERMS = 2_000;

    private static final long TERMS_PER_LEX_TERM = 10;

    private Symmetry() {}

    /** Rows that together keep at least one optimal solution, if there is one. */
    public static List<Row> breakingRows(Problem problem, Effort effort) {
        return breakingRows(problem, problem.variableCount(), effort);
    }

    /** The same with only the first so many variables as leaders. No symmetry may map one of them to a later one. */
    public static List<Row> breakingRows(Problem problem, int leaderVariables, Effort effort) {
        Colouring colouring = new Colouring(problem, effort);
        if (colouring.isDiscrete()) {
            return List.of();
        }
        Graph graph = new Graph(problem.rows(), colouring, leaderVariables);
        Partition partition = Partition.equitable(graph, effort);
        if (!movesLiterals(graph, partition)) {
            return List.of();
        }
        Structure structure = Structure.of(problem, effort);
        if (structure.propagator().isRefuted() || !structure.propagator().propagate()) {
            return List.of(Row.CONTRADICTION);
        }
        StabiliserChain chain = new StabiliserChain(graph, partition, structure, SEARCH_WORK, effort);
        effort.count("symmetry.generators", chain.generators.size());
        if (chain.generators.isEmpty()) {
            return List.of();
        }
        List<Row> rows = rowsOf(chain, structure, effort);
        long fixed = rows.stream().filter(row -> row.size() == 1).count();
        effort.count("symmetry.leaders", chain.levels.size());
        effort.count("symmetry.fixed", fixed);
        effort.count("symmetry.rows", rows.size() - fixed);
        return rows;
    }

    private static boolean movesLiterals(Graph graph, Partition partition) {
        return IntStream.range(0, graph.leaderCount).anyMatch(vertex -> partition.size(partition.cellOf(vertex)) > 1);
    }

    private static List<Row> rowsOf(StabiliserChain chain, Structure structure, Effort effort) {
        long before = structure.propagator().effort().work();
        BreakingRows rows = new BreakingRows(structure.propagator());
        LeaderRows leaderRows = new LeaderRows(structure, chain.orbits, rows);
        for (Level level : chain.levels) {
            if (!rows.isRefuted()) {
                leaderRows.add(level);
            }
        }
        LexRows lexRows = new LexRows(structure, new LexOrder(chain, structure.cliques()), rows);
        long termLimit = LEX_TERMS + structure.problem().nonZeros() / TERMS_PER_LEX_TERM;
        for (Generator generator : chain.generators) {
            if (!rows.isRefuted() && lexRows.terms() < termLimit) {
                lexRows.add(generator);
            }
        }
        effort.charge(structure.propagator().effort().work() - before + lexRows.terms());
        return rows.toList();
    }
}
