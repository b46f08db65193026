package org.pbcut.mixed.rewriting;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.Program;
import org.pbcut.model.Technique;
import org.pbcut.row.Effort;

/** Runs the rules in rounds, until they find little. The result has an optimum as good as the program's, if that has one. */
public final class Rewriter {
    private static final int MOST_ROUNDS = 12;
    /** A round that changes less than this share of the rows and columns is the last of its stage. */
    private static final double LEAST_SHARE = 0.002;

    private final WorkProgram space;
    private final boolean dual;
    private final boolean dominance;

    /** An LP is solved only once, so it gets just the rules that shorten that solve. */
    private final boolean lp;

    private Rewriter(WorkProgram space, Set<Technique> disabled, boolean lp) {
        this.space = space;
        this.lp = lp;
        dual = !disabled.contains(Technique.DUAL_REDUCTIONS);
        dominance = dual && !disabled.contains(Technique.DOMINATED_COLUMNS);
    }

    /**
     * Rewrites a program. Even without presolve, fixed columns go and rows of integer columns become coprime.
     *
     * @param seed orders the result's rows and columns; 0 keeps their order
     */
    public static Rewritten rewrite(Program program, Set<Technique> disabled, long seed, Effort effort) {
        return rewrite(program, disabled, seed, !program.hasIntegers(), effort);
    }

    /** A continuous column that all the rules together leave so, or null. */
    public static @Nullable Column lastingContinuous(Program program, Effort effort) {
        return rewrite(program, Set.of(), 0, false, effort).program().anyContinuous();
    }

    private static Rewritten rewrite(Program program, Set<Technique> disabled, long seed, boolean lp, Effort effort) {
        WorkProgram space = new WorkProgram(program, effort);
        if (!disabled.contains(Technique.PRESOLVE)) {
            Rewriter rewriter = new Rewriter(space, disabled, lp);
            if (!lp) {
                if (rewriter.dual) {
                    // Before any bound is derived, which would hide that a column is free.
                    SplitColumns.run(space);
                    FreeDirections.run(space);
                }
                rewriter.runStage(false);
            }
            rewriter.runStage(true);
            if (rewriter.dual
                    && !disabled.contains(Technique.SYMMETRY)
                    && !space.infeasible
                    && SymmetricBinaries.run(space)) {
                rewriter.runStage(true);
            }
        }
        long before;
        do {
            before = space.changes;
            Indicators.run(space);
        } while (space.changes != before);
        FixedColumns.run(space);
        CommonDivisors.run(space);
        return new Rewritten(space, program.columns().size(), seed);
    }

    /** The first stage leaves continuous bounds as the user gave them, so that it can tell which columns are integer. */
    private void runStage(boolean boundsContinuous) {
        for (WorkColumn column : space.columns) {
            if (!column.integer) {
                space.touch(column);
            }
        }

        for (int round = 0; round < MOST_ROUNDS && !space.infeasible; round++) {
            long before = progress(round);
            runRound(boundsContinuous, round == 0);
            if (progress(round) - before <= LEAST_SHARE * (space.columns.size() + space.rows.size())) {
                return;
            }
        }
    }

    /** Tighter bounds do nothing for an LP unless they soon take rows or columns out. */
    private long progress(int round) {
        return lp && round > 0 ? space.removed : space.changes;
    }

    private void runRound(boolean boundsContinuous, boolean first) {
        FixedColumns.run(space);
        new BoundTightening(space, boundsContinuous).run();
        Indicators.run(space);
        FixedColumns.run(space);
        if (first) {
            ParallelRows.run(space);
        }
        Slacks.run(space, dual);
        Aggregation.run(space);
        if (!lp && (boundsContinuous || !first)) {
            EuclideanSteps.run(space);
        }
        if (dual) {
            if (!lp) {
                ImpliedIntegers.run(space);
            }
            MixedDualFixing.run(space, !lp);
        }
        if (dominance && first) {
            MixedDominatedColumns.run(space);
        }
        if (!lp) {
            CoefficientTightening.run(space);
        }
    }
}
