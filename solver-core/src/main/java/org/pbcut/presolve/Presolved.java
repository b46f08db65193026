package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Scope;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/** A reduced problem and the way back to the original. Immutable. */
public final class Presolved {
    /** The image of a literal that is true in every restored point. */
    public static final int TRUE = -2;
    /** The image of a literal that is false in every restored point. */
    public static final int FALSE = -3;
    /** The image of a literal whose value is worked out from several others. */
    public static final int ELIMINATED = -4;

    private final VariableFates substitution;
    private final int[] images;

    /** By reduced variable, the original one. */
    private final int[] origins;

    private final Problem problem;
    private final @Nullable SubstitutionProof proof;

    /** The identity. */
    Presolved(Problem original) {
        substitution = new VariableFates(original.variableCount());
        images = new int[2 * original.variableCount()];
        origins = new int[original.variableCount()];
        number();
        problem = original;
        proof = null;
        keepForGood(problem);
    }

    /** What a settled workspace holds. */
    Presolved(Workspace space) {
        substitution = space.substitution();
        images = new int[2 * space.variableCount()];
        origins = new int[space.activeCount()];
        number();
        BigInteger[] costs = new BigInteger[origins.length];
        Arrays.setAll(costs, variable -> space.cost(origin(variable)));
        Objective objective = new Objective(costs, space.offset());
        WorkspaceProof written = space.isInfeasible() ? null : space.proof();
        proof = written == null ? null : written.substitutions;
        Scope scope = written == null ? null : written.scope.derive(origins, written.substitutions.objectiveLink());
        problem = space.isInfeasible()
                ? new Problem(origins.length, List.of(Row.CONTRADICTION), List.of(), objective)
                : new Problem(
                        origins.length,
                        renumber(space.rows(), scope),
                        renumberWide(space.wideRows(), scope, space.effort()),
                        objective,
                        scope);
        keepForGood(problem);
    }

    /** The search may cite a row at any time, even after a restart has replaced it. */
    private static void keepForGood(Problem problem) {
        if (problem.proof() == null) {
            return;
        }
        for (Row row : problem.rows()) {
            row.requireFact().keep();
        }
        for (WideRow row : problem.wideRows()) {
            row.requireFact().keep();
        }
    }

    private void number() {
        substitution.flatten();
        int count = 0;
        for (int literal = 0; literal < images.length; literal++) {
            int image = substitution.resolve(literal);
            if (image == literal) {
                origins[Literals.variable(count)] = Literals.variable(literal);
                images[literal] = count++;
            } else {
                images[literal] = image < 0 ? image : images[image];
            }
        }
    }

    private List<Row> renumber(List<Row> rows, @Nullable Scope scope) {
        if (images.length == 2 * origins.length && scope == null) {
            return rows;
        }
        List<Row> renumbered = new ArrayList<>(rows.size());
        MutableRow scratch = new MutableRow();
        for (Row row : rows) {
            scratch.reset(row.degree()).named(row.name());
            for (int term = 0; term < row.size(); term++) {
                scratch.append(row.coefficient(term), images[row.literal(term)]);
            }
            renumbered.add(scratch.toRow()
                    .provenBy(scope == null ? null : row.requireFact().in(scope)));
        }
        return renumbered;
    }

    private List<WideRow> renumberWide(List<WideRow> rows, @Nullable Scope scope, Effort effort) {
        boolean same = images.length == 2 * origins.length;
        if (same && scope == null) {
            return rows;
        }
        List<WideRow> renumbered = new ArrayList<>();
        for (WideRow row : rows) {
            renumbered.add(row.renamed(this::image, scope));
            effort.charge(same ? 0 : 50L * row.size());
        }
        return renumbered;
    }

    /** The variables that are left, in their former order. Objective values mean the same as in the original. */
    public Problem problem() {
        return problem;
    }

    /** Whether presolve showed that there is no solution. The problem then holds {@link Row#CONTRADICTION}. */
    public boolean isInfeasible() {
        return problem.rows().contains(Row.CONTRADICTION);
    }

    /** Turns a solution of the reduced problem into one of the original with the same objective value. */
    public boolean[] restore(boolean[] reducedPoint) {
        boolean[] point = new boolean[images.length / 2];
        for (int variable = 0; variable < origins.length; variable++) {
            point[origins[variable]] = reducedPoint[variable];
        }
        substitution.complete(point);
        return point;
    }

    /** The reduced literal that equals this one under {@link #restore}, or one of the negative constants. */
    public int image(int originalLiteral) {
        return images[originalLiteral];
    }

    /** A positive original literal whose image is the variable's positive literal. */
    public int origin(int reducedVariable) {
        return Literals.positive(origins[reducedVariable]);
    }

    /** By reduced variable, the highest rank among the original ones that it stands for. */
    public int[] highestOf(int[] ranks) {
        int[] highest = new int[origins.length];
        Arrays.fill(highest, Integer.MIN_VALUE);
        for (int variable = 0; variable < ranks.length; variable++) {
            int image = images[Literals.positive(variable)];
            if (image >= 0) {
                highest[Literals.variable(image)] = Math.max(highest[Literals.variable(image)], ranks[variable]);
            }
        }
        return highest;
    }

    /**
     * A normalised row that holds for every reduced point whose restored point satisfies the given row, or null if
     * that says nothing. Eliminated literals are weakened away.
     */
    public @Nullable Row map(Row original) {
        Int2LongMap byVariable = new Int2LongLinkedOpenHashMap(original.size());
        long degree = original.degree();
        for (int term = 0; term < original.size(); term++) {
            int image = images[original.literal(term)];
            long coefficient = original.coefficient(term);
            if (image >= 0) {
                int variable = Literals.variable(image);
                long signed = Literals.isPositive(image) ? coefficient : -coefficient;
                byVariable.put(variable, byVariable.get(variable) + signed);
                degree += Math.min(0, signed);
            } else if (image != FALSE) {
                degree -= coefficient;
            }
        }
        MutableRow row = new MutableRow().reset(degree).named(original.name());
        for (Int2LongMap.Entry entry : byVariable.int2LongEntrySet()) {
            row.appendSigned(entry.getLongValue(), Literals.positive(entry.getIntKey()));
        }
        Scope scope = problem.proof();
        if (row.degree() > 0 && proof != null && scope != null) {
            row.derivedBy(proof.substitute(original).toFact().lasting().in(scope));
        }
        return row.degree() > 0 ? row.normalize().toRow() : null;
    }

    /** Like {@link #map(Row)}, for either width. A row that says nothing comes back as a tautology. */
    public Inequality mapExactly(Inequality original) {
        if (!(original instanceof WideRow wide)) {
            return Objects.requireNonNullElse(map(original.relaxation()), Row.atLeast(0));
        }
        return Rows.substitute(wide, this::image).build().simplified();
    }
}
