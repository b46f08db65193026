package org.pbcut.search;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;

/** The last snapshot of a solve, with its verdict. */
final class FinalResult extends Snapshot implements Result {
    private final Status status;
    private final List<Solution> solutions;
    private final Fingerprint fingerprint;

    FinalResult(Status status, Snapshot last, List<Solution> solutions, Fingerprint fingerprint) {
        super(last.objective().orElse(null), last.bound().orElse(null), last.tally, last.seconds());
        this.status = status;
        this.solutions = List.copyOf(solutions);
        this.fingerprint = fingerprint;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Optional<Solution> solution() {
        return solutions.isEmpty() ? Optional.empty() : Optional.of(solutions.get(0));
    }

    @Override
    public List<Solution> solutions() {
        return solutions;
    }

    @Override
    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(tally.counters);
    }

    @Override
    public Fingerprint fingerprint() {
        return fingerprint;
    }

    @Override
    public String toString() {
        return status
                + (solutions.isEmpty()
                        ? ""
                        : ", objective " + objective().orElseThrow().toPlainString());
    }
}
