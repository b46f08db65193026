package org.pbcut.cuts;

import java.util.List;
import java.util.Set;
import org.pbcut.model.Technique;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.tuning.ProblemKind;

/** The separators of a 0-1 problem. */
public final class ZeroOneSeparation extends Separation<Row> {
    private final Relaxation relaxation;
    private final ZeroOneRound shared;
    private final boolean hasObjective;

    public ZeroOneSeparation(
            Problem problem, Trail trail, Relaxation relaxation, Set<Technique> disabled, Effort effort) {
        this(
                problem,
                relaxation,
                disabled,
                new ZeroOneRound(trail, maxLength(ProblemKind.ZERO_ONE, problem.variableCount()), effort));
    }

    private ZeroOneSeparation(Problem problem, Relaxation relaxation, Set<Technique> disabled, ZeroOneRound round) {
        super(ProblemKind.ZERO_ONE, relaxation, problem.nonZeros(), round);
        this.relaxation = relaxation;
        shared = round;
        hasObjective = !problem.objective().isConstant();
        if (disabled.contains(Technique.CUTS)) {
            return;
        }
        if (!disabled.contains(Technique.CLIQUE_CUTS)) {
            addFamily("cuts.clique", false, () -> new CliqueSeparator(round, problem));
        }
        if (!disabled.contains(Technique.ZERO_HALF_CUTS)) {
            if (!disabled.contains(Technique.CYCLE_CUTS)) {
                addFamily("cuts.cycle", false, () -> new CycleSeparator(round, problem.rows()));
            }
            addFamily("cuts.zeroHalf", false, () -> new ZeroHalfSeparator(round));
        }
        if (!disabled.contains(Technique.MIR_CUTS)) {
            addFamily("cuts.mir", false, () -> new MirSeparator(round, !disabled.contains(Technique.LIFTED_COVERS)));
        }
        if (!disabled.contains(Technique.GOMORY_CUTS)) {
            addFamily("cuts.gomory", false, () -> new GomorySeparator(round, relaxation::tableauRow));
        }
    }

    @Override
    protected boolean startRound(boolean atRoot) {
        if (atRoot && !hasObjective) {
            return false; // there is no bound to move, though below the root cuts may refute a node
        }
        shared.start(relaxation.point(), relaxation.rows(), atRoot);
        return shared.fractionalCount > 0;
    }

    @Override
    protected void addToLp(List<Row> cuts) {
        relaxation.addCuts(cuts);
    }
}
