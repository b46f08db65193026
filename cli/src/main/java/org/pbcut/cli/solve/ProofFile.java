package org.pbcut.cli.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.Solver;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.input.ModelInput;
import org.pbcut.cli.output.OutputFiles;
import org.pbcut.frontend.Outputs;
import org.pbcut.model.ProofNotWrittenException;
import org.pbcut.model.Result;

/** The file of {@code --proof}. */
final class ProofFile {
    private final Path file;
    private @Nullable UserError failure;

    /** Throws a {@link UserError} if it cannot be written, or is one of the command's other files. */
    ProofFile(Path file, List<Path> others) {
        this.file = file;
        OutputFiles.requireOwn("--proof", file, others);
    }

    /** A failure on the way does not cost the result. It is kept for {@link #failure}. */
    Result solve(Solver solver, ModelInput input) {
        try {
            return (input.isStandardInput() ? solver.proof(file) : solver.proof(file, input.file())).solve();
        } catch (ProofNotWrittenException e) {
            failure = FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
            return e.result();
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** For a run that ended before the model was read: a proof of nothing, which holds of any input. */
    void writeEmpty() {
        try {
            Outputs.writeEmptyProof(file);
        } catch (IOException e) {
            failure = FileErrors.writing(file, e);
        }
    }

    /** Returns why there is no proof, if there is none. */
    Optional<String> failure() {
        return Optional.ofNullable(failure).map(error -> error.getMessage() + "; the answer has no proof");
    }
}
