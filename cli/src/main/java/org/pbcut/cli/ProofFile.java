package org.pbcut.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.pbcut.Solver;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.io.text.Packer;
import org.pbcut.model.Result;
import org.pbcut.proof.Proof;

/** The file of {@code --proof}. */
final class ProofFile {
    private final Path file;

    /** Throws a {@link UserError} if it cannot be written, or is one of the command's other files. */
    ProofFile(Path file, List<Path> others) {
        this.file = file;
        OutputFiles.requireWritable(file);
        for (Path other : others) {
            if (isSameFile(other)) {
                throw new UserError("--proof would overwrite " + other + "; name another file");
            }
        }
    }

    private boolean isSameFile(Path other) {
        try {
            return Files.isSameFile(
                    file.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException missing) {
            return false;
        }
    }

    Result solve(Solver solver, ModelInput input) {
        try {
            return (input.isStandardInput() ? solver.proof(file) : solver.proof(file, input.file())).solve();
        } catch (UncheckedIOException failure) {
            throw FileErrors.writing(file, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** For a run that ended before the model was read: a proof of nothing, which holds of any input. */
    void writeEmpty() {
        try (OutputStream out = Files.newOutputStream(file);
                OutputStream packed = Packer.packing(out, file.toString())) {
            Proof.writeEmpty(packed);
        } catch (IOException failure) {
            throw FileErrors.writing(file, failure);
        }
    }
}
