package org.pbcut.conflict;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Reasons;
import org.pbcut.row.Integers;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.RowSum;
import org.pbcut.trace.AnalysisRecorder;
import org.pbcut.trace.Names;
import org.pbcut.trace.RowNames;
import org.pbcut.trace.Stage;
import org.pbcut.trace.TraceText;

/**
 * Watches the steps of one analyser: it records them for a trace, and holds each reduced reason against a known solution.
 * Most of the time it does neither. Nothing that it does is counted as work.
 */
final class Inspector {
    private final Propagator propagator;
    private final Names names;
    private final RowNames rowNames;
    private @Nullable AnalysisRecorder recorder;
    private @Nullable IntPredicate known;
    private @Nullable RowSum plainSum;

    Inspector(Propagator propagator, Names names, RowNames rowNames) {
        this.propagator = propagator;
        this.names = names;
        this.rowNames = rowNames;
    }

    /** Says what to do in the next analysis. The predicate gives the literals that hold at the known solution. */
    void prepare(@Nullable AnalysisRecorder target, @Nullable IntPredicate solution) {
        recorder = target;
        known = solution;
    }

    /** Whether this analysis is traced. */
    boolean isOn() {
        return recorder != null;
    }

    /** Whether {@link #note} is of any use now. */
    boolean isRecording() {
        return recorder != null && recorder.isRecording();
    }

    void begin(MutableRow conflict) {
        if (recorder != null) {
            recorder.begin(rowNames.of(conflict), conflict);
        }
    }

    void restart() {
        if (recorder != null) {
            recorder.restart();
        }
    }

    void resolving(int pivot) {
        if (recorder != null) {
            recorder.resolving(pivot, () -> rowNames.of(reasonOf(pivot)));
        }
        if (isRecording()) {
            note(Stage.REASON, reasonOf(pivot));
        }
    }

    void note(Stage stage, MutableRow row) {
        if (recorder != null) {
            recorder.note(stage, row);
        }
    }

    /** Shows why a reason has to be reduced. */
    void notePlainSum(Resolvent resolvent, MutableRow reason, int pivot) {
        if (!isRecording() || reason.total() > Resolvent.MAX_TOTAL) {
            return;
        }
        MutableRow row = resolvent.copyTo(new MutableRow()).derivedBy(null);
        long own = row.coefficient(row.find(Literals.not(reason.literal(pivot))));
        long common = Integers.gcd(own, reason.coefficient(pivot));
        plainSum = plainSum == null ? new RowSum(propagator.trail().variableCount()) : plainSum.clear();
        plainSum.add(reason.coefficient(pivot) / common, row)
                .add(own / common, row.set(reason).derivedBy(null));
        note(Stage.PLAIN_SUM, plainSum.copyTo(row));
    }

    /** Shows the clause that stands in for a reason: that of just enough of its false literals, or of all. */
    void noteClause(int pivot, boolean justEnough) {
        Reasons reasons = propagator.reasons();
        int[] causes = new int[propagator.trail().size()];
        MutableRow clause = new MutableRow().reset(1).append(1, pivot);
        propagator.aside(() -> {
            int count = justEnough ? reasons.explain(pivot, causes) : reasons.explainFully(pivot, causes);
            Arrays.stream(causes, 0, count).forEach(cause -> clause.append(1, cause));
            reasons.removeFixed(clause);
        });
        note(Stage.AS_A_CLAUSE, clause);
    }

    void remark(String text) {
        if (recorder != null) {
            recorder.remark(text);
        }
    }

    /**
     * Throws if a reduced reason cuts off the known solution, and the reason does not. That is a fault even once the
     * solution is no longer wanted.
     */
    void checkReduced(int pivot, MutableRow reduced) {
        IntPredicate holds = known;
        if (holds == null || reduced.slack(holds.negate()) >= 0) {
            return;
        }
        MutableRow reason = reasonOf(pivot);
        if (reason.slack(holds.negate()) >= 0) {
            List<String> trueOnes = IntStream.range(0, reason.size())
                    .map(reason::literal)
                    .sorted()
                    .filter(holds)
                    .mapToObj(names::nameOf)
                    .toList();
            throw new FailedAudit("resolving on " + names.nameOf(pivot) + ", its reason " + rowNames.of(reason) + ": "
                    + TraceText.whole(reason, propagator.trail(), names::nameOf) + " was reduced to "
                    + TraceText.whole(reduced, propagator.trail(), names::nameOf)
                    + ", which cuts off the known solution; there the true literals are "
                    + String.join(", ", trueOnes));
        }
    }

    private MutableRow reasonOf(int pivot) {
        MutableRow reason = new MutableRow();
        propagator.aside(() -> {
            propagator.reasons().loadReason(pivot, reason);
            propagator.reasons().removeFixed(reason.derivedBy(null));
        });
        return reason;
    }
}
