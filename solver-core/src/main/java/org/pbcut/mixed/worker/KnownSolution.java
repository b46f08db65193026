package org.pbcut.mixed.worker;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.worker.DebugSolution;

/**
 * The checking mode on a mixed program: holds a known solution against the rewritten rows, the cuts and the bounds at the
 * root, and reads it as literals for {@link DebugSolution}. Its continuous values are trusted to six digits.
 */
public final class KnownSolution {
    private static final double CONTINUOUS_TOLERANCE = 1e-6;
    private static final double ROUNDING = 1e-12;

    private final ProgramStore store;
    private final Domain domain;
    private final Effort effort;
    private final double @Nullable [] point;

    KnownSolution(ProgramStore store, Domain domain, Effort effort) {
        this.store = store;
        this.domain = domain;
        this.effort = effort;
        BigDecimal[] known = store.witness();
        point = known == null
                ? null
                : Arrays.stream(known).mapToDouble(BigDecimal::doubleValue).toArray();
    }

    /** What part of a rewritten program a point violates, or null if none. */
    public static @Nullable String violatedPart(Program program, BigDecimal[] known) {
        for (int index = 0; index < known.length; index++) {
            Column column = program.columns().get(index);
            if (!isNear(known[index].doubleValue(), column.clamp(known[index]).doubleValue(), column.integer())) {
                return "a rewritten bound of " + column.name();
            }
            if (column.integer() && !Numbers.isInteger(known[index])) {
                return "the implied integrality of " + column.name();
            }
        }
        for (DecimalRow row : program.rows()) {
            double largest = 0;
            for (int term = 0; term < row.size(); term++) {
                if (!program.columns().get(row.columns[term]).integer()) {
                    largest = Math.max(
                            largest,
                            Math.abs(row.coefficients[term].doubleValue())
                                    * Math.max(1, Math.abs(known[row.columns[term]].doubleValue())));
                }
            }
            if (row.miss(known).doubleValue() > CONTINUOUS_TOLERANCE * largest) {
                return "a rewritten row";
            }
        }
        return null;
    }

    private static boolean isNear(double value, double other, boolean integer) {
        return Math.abs(value - other) <= (integer ? 0 : CONTINUOUS_TOLERANCE * Math.max(1, Math.abs(value)));
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new FailedAudit(what + " cuts off the known solution");
        }
    }

    /** The known point, or null if there is none to hold anything against. */
    private double @Nullable [] wanted() {
        if (point == null || store.witness() == null) {
            return null;
        }
        return point;
    }

    public void checkCuts(List<LinearRow> cuts) {
        for (LinearRow cut : wanted() == null ? List.<LinearRow>of() : cuts) {
            effort.count("audit.cuts", 1);
            require(satisfies(cut), "a cut");
        }
    }

    /** Whether the solution is within a derived row's lower side, or is not wanted. */
    boolean satisfies(LinearRow row) {
        double[] known = wanted();
        if (known == null) {
            return true;
        }
        double doubt = 0;
        for (int term = 0; term < row.size(); term++) {
            doubt += Math.abs(row.values[term])
                    * Math.max(1, Math.abs(known[row.columns[term]]))
                    * (domain.program.hasContinuous() ? CONTINUOUS_TOLERANCE : ROUNDING);
        }
        return row.activity(known) >= row.lower - doubt;
    }

    /** The literals that hold at the solution while it is wanted. A continuous value next to a bound satisfies both. */
    @Nullable
    IntPredicate literals() {
        double[] known = wanted();
        return known == null
                ? null
                : literal -> reaches(domain.literals.signedColumnOf(literal), domain.literals.boundOf(literal), known);
    }

    void checkRoot() {
        double[] known = wanted();
        for (int signedColumn = 0; known != null && signedColumn < 2 * known.length; signedColumn++) {
            require(reaches(signedColumn, domain.rootLeast(signedColumn), known), "a bound at the root");
        }
    }

    private boolean reaches(int signedColumn, double bound, double[] known) {
        double value = Literals.isPositive(signedColumn)
                ? known[Literals.variable(signedColumn)]
                : -known[Literals.variable(signedColumn)];
        return value >= bound || isNear(value, bound, domain.program.isInteger(Literals.variable(signedColumn)));
    }
}
