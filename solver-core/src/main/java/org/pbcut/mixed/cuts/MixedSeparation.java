package org.pbcut.mixed.cuts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.pbcut.cuts.Separation;
import org.pbcut.cuts.Separator;
import org.pbcut.cuts.ZeroOnePart;
import org.pbcut.mixed.domain.Domain;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.Implications;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.domain.ZeroOneRows;
import org.pbcut.mixed.lp.MixedRelaxation;
import org.pbcut.model.Technique;
import org.pbcut.row.Effort;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.tuning.ProblemKind;

/** The separators of a mixed program. Without an objective there is no bound to move, and so there are none. */
public final class MixedSeparation extends Separation<LinearRow> {
    private final MixedRelaxation relaxation;
    private final MixedRound round;
    private final VariableBounds variableBounds;
    private final TightRows tightRows;

    /** Whether those two have seen the round's point. */
    private boolean measured;

    public MixedSeparation(
            Domain domain,
            MixedRelaxation relaxation,
            Implications implications,
            Set<Technique> disabled,
            Effort effort) {
        this(
                new MixedRound(domain, maxLength(ProblemKind.MIXED, domain.program.columnCount), effort),
                relaxation,
                implications,
                disabled);
    }

    private MixedSeparation(
            MixedRound round, MixedRelaxation relaxation, Implications implications, Set<Technique> disabled) {
        super(ProblemKind.MIXED, relaxation, round.program.nonZeros, round);
        this.relaxation = relaxation;
        this.round = round;
        variableBounds = new VariableBounds(round, implications.bounds());
        tightRows = new TightRows(round, variableBounds);
        if (round.program.negatedCost.size() == 0) {
            return;
        }
        MixedRounding rounding = new MixedRounding(round, variableBounds);
        addFamily("implied bounds", false, () -> variableBounds::separate);
        addFamily("rows of binaries", true, () -> zeroOneSeparators(implications, disabled));
        if (!disabled.contains(Technique.MIR_CUTS)) {
            addFamily("aggregation", false, () -> measuring(new AggregationSeparator(round, tightRows, rounding)));
        }
        if (!disabled.contains(Technique.MIR_CUTS) && round.program.hasContinuous()) {
            addFamily("flow paths", false, () -> measuring(new FlowPathSeparator(round, variableBounds, tightRows)));
        }
        if (!disabled.contains(Technique.GOMORY_CUTS)) {
            addFamily("tableau", true, () -> measuring(new TableauSeparator(round, relaxation, rounding)));
        }
    }

    /** Rounding substitutes the variable bounds that are nearest to the point. */
    private Separator measuring(Separator rounding) {
        return () -> {
            if (!measured) {
                measured = true;
                variableBounds.measure();
                tightRows.measure();
            }
            rounding.separate();
        };
    }

    private Separator zeroOneSeparators(Implications implications, Set<Technique> disabled) {
        FloatProgram program = round.program;
        List<Row> rows = new ArrayList<>(implications.clauses());
        for (LinearRow row : program.rows) {
            ZeroOneRows.convert(row, program.binaryCount, rows);
        }
        if (rows.isEmpty()) {
            return () -> {};
        }
        BigInteger[] noCosts = new BigInteger[program.binaryCount];
        Arrays.fill(noCosts, BigInteger.ZERO);
        Problem problem = new Problem(noCosts.length, rows, List.of(), new Objective(noCosts, BigInteger.ZERO));
        ZeroOnePart part = new ZeroOnePart(problem, disabled, round.effort);
        return () -> part.separate(round.point, (row, counter) -> round.offer(ZeroOneRows.toLinear(row), counter));
    }

    @Override
    protected boolean startRound(boolean atRoot) {
        measured = false;
        round.start(relaxation.point(), relaxation.rows());
        return true;
    }

    @Override
    protected void addToLp(List<LinearRow> cuts) {
        cuts.forEach(relaxation::addCut);
    }
}
