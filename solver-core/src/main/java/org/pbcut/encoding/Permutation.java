package org.pbcut.encoding;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbcut.proof.Scope;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/** A seeded reordering of a problem's rows and variables. Seed 0 changes nothing. */
public final class Permutation {
    private final long seed;
    /** By original variable, its new number. */
    private final int[] images;

    private final int[] origins;

    public Permutation(int variableCount, long seed) {
        this.seed = seed;
        images = IntStream.range(0, variableCount).toArray();
        if (seed != 0) {
            IntArrays.shuffle(images, new Random(seed));
        }
        origins = new int[variableCount];
        for (int variable = 0; variable < variableCount; variable++) {
            origins[images[variable]] = variable;
        }
    }

    /** The new number of an original variable. */
    public int image(int variable) {
        return images[variable];
    }

    /** The original variable of a new number. */
    public int origin(int image) {
        return origins[image];
    }

    public Problem apply(Problem problem, Effort effort) {
        if (seed == 0) {
            return problem;
        }
        Scope outer = problem.proof();
        Scope scope = outer == null ? null : outer.derive(origins, null);
        List<Row> rows = new ArrayList<>();
        for (Row row : problem.rows()) {
            rows.add(
                    apply(row).provenBy(scope == null ? null : row.requireFact().in(scope)));
            effort.charge(10L * row.size());
        }
        Collections.shuffle(rows, new Random(~seed));
        List<WideRow> wideRows = new ArrayList<>();
        for (WideRow row : problem.wideRows()) {
            wideRows.add(row.renamed(this::move, scope));
            effort.charge(50L * row.size());
        }
        return new Problem(images.length, rows, wideRows, apply(problem.objective()), scope);
    }

    public Objective apply(Objective objective) {
        if (seed == 0) {
            return objective;
        }
        BigInteger[] costs = new BigInteger[images.length];
        Arrays.setAll(costs, image -> objective.cost(origins[image]));
        return new Objective(costs, objective.offset());
    }

    public Inequality apply(Inequality inequality) {
        return inequality instanceof WideRow wide ? wide.renamed(this::move, null) : apply(inequality.relaxation());
    }

    private Row apply(Row row) {
        int[] terms = IntStream.range(0, row.size()).toArray();
        IntArrays.quickSort(terms, (a, b) -> Integer.compare(move(row.literal(a)), move(row.literal(b))));
        MutableRow moved = new MutableRow().reset(row.degree()).named(row.name());
        for (int term : terms) {
            moved.append(row.coefficient(term), move(row.literal(term)));
        }
        return moved.toRow();
    }

    private int move(int literal) {
        return Literals.of(images[Literals.variable(literal)], Literals.isPositive(literal));
    }
}
