package org.pbcut.model;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The outcome of a solve. Only pbcut implements this interface, and it may gain methods. */
public interface Result extends Progress {
    /** Returns how the solve ended. */
    Status status();

    /** Returns the best solution found, which has been checked against the model. */
    Optional<Solution> solution();

    /** Returns the solutions found, best first: at most {@link Settings#solutionCount} distinct ones. */
    List<Solution> solutions();

    /**
     * Returns for how many columns the proof of the status and the bound assumes a bound that the model was not shown to
     * imply. It is 0 for every model without continuous variables.
     */
    default int assumedBounds() {
        return 0;
    }

    /**
     * Returns the duals of the best solution, if they were {@linkplain Settings.Builder#duals asked for}. There are none for
     * an unbounded model, or once the solve has been cancelled or has run out of time.
     */
    default Optional<Duals> duals() {
        return Optional.empty();
    }

    /**
     * Returns the ray of an {@linkplain Status#UNBOUNDED unbounded} model: whole steps for some variables, in the
     * model's order. Taking them all, any number of times, leads from the solution to better and better ones. It is
     * empty under any other status, or if the solve was stopped before it had worked the ray out.
     */
    default Map<Variable, BigDecimal> ray() {
        return Map.of();
    }

    /** Returns the OPB file that the proof speaks of, if a proof was written. A checker needs both. */
    default Optional<Path> proofInput() {
        return Optional.empty();
    }

    /** Returns statistics of the techniques by name. They are for diagnosis, and the names may change. */
    Map<String, Long> counters();

    /** Returns the fingerprint of the search. */
    Fingerprint fingerprint();

    /**
     * A running hash of a search's decisions, to tell whether two runs on one thread took the same path.
     *
     * @param steps the number of decisions
     * @param hash the hash of all of them
     * @param checkpoints the hashes after fixed, geometrically growing numbers of decisions
     */
    record Fingerprint(long steps, long hash, List<Long> checkpoints) {
        /** Copies the checkpoints. */
        public Fingerprint {
            checkpoints = List.copyOf(checkpoints);
        }
    }
}
