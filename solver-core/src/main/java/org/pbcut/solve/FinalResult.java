package org.pbcut.solve;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Duals;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;

/** The last snapshot of a solve, with its verdict. */
final class FinalResult extends Snapshot implements Result {

    private final Status status;
    private final List<Solution> solutions;
    private final Fingerprint fingerprint;
    private final int assumedBounds;
    private final @Nullable Duals duals;
    private final @Nullable Path proofInput;
    private final Map<Variable, BigDecimal> ray;

    FinalResult(
            Status status,
            Snapshot last,
            List<Solution> solutions,
            Fingerprint fingerprint,
            int assumedBounds,
            @Nullable Duals duals,
            @Nullable Path proofInput,
            Map<Variable, BigDecimal> ray) {
        super(
                last.objective().orElse(null),
                last.bound().orElse(null),
                last.statistics,
                last.nodes(),
                last.work(),
                last.seconds());
        this.status = status;
        this.solutions = List.copyOf(solutions);
        this.fingerprint = fingerprint;
        this.assumedBounds = assumedBounds;
        this.duals = duals;
        this.proofInput = proofInput;
        this.ray = ray;
    }

    @Override
    public Map<Variable, BigDecimal> ray() {
        return ray;
    }

    @Override
    public Optional<Path> proofInput() {
        return Optional.ofNullable(proofInput);
    }

    @Override
    public Optional<Duals> duals() {
        return Optional.ofNullable(duals);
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
    public int assumedBounds() {
        return assumedBounds;
    }

    @Override
    public Map<String, Long> counters() {
        return statistics.counters();
    }

    @Override
    public Fingerprint fingerprint() {
        return fingerprint;
    }

    @Override
    public String toString() {
        return status
                + objective().map(value -> ", objective " + text(value)).orElse("")
                + bound().map(value -> ", bound " + text(value)).orElse("")
                + (solutions.size() > 1 ? ", solutions " + solutions.size() : "")
                + String.format(Locale.ROOT, ", nodes %d, %.2f s", nodes(), seconds());
    }
}
