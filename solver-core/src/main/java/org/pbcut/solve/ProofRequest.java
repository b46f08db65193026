package org.pbcut.solve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solve for a proof.
 *
 * @param modelFile the file that the model was read from, if it has not been changed since
 * @param audited whether the proof has the checker confirm each of the solver's rows, to find a fault in the logging
 */
public record ProofRequest(Path file, @Nullable Path modelFile, boolean audited) {}
