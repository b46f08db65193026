package org.pbcut.cli.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbcut.cli.study.store.Fingerprint;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;

/** The result of a command that was stopped before it had read its model: nothing is known and nothing was done. */
record UnreadResult(
        Status status,
        Optional<Solution> solution,
        List<Solution> solutions,
        Optional<BigDecimal> objective,
        Optional<BigDecimal> bound,
        double gap,
        long nodes,
        long lpIterations,
        long work,
        int cuts,
        double seconds,
        ConflictStatistics conflicts,
        Map<String, Long> counters,
        Fingerprint fingerprint)
        implements Result {
    UnreadResult(Status status) {
        this(
                status,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Double.POSITIVE_INFINITY,
                0,
                0,
                0,
                0,
                0,
                Conflicts.NONE,
                Map.of(),
                new Fingerprint(0, 0, List.of()));
    }

    private record Conflicts(
            long analyzed,
            long learned,
            long nonClausal,
            long propagated,
            double meanLength,
            long weakenable,
            long weakened,
            long shortened,
            long tooLong,
            double seconds)
            implements ConflictStatistics {
        static final Conflicts NONE = new Conflicts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }
}
