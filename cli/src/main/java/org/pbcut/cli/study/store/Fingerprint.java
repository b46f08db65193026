package org.pbcut.cli.study.store;

import java.util.List;
import java.util.Objects;

/**
 * A running hash of a search's decisions.
 *
 * @param hash the hash after all steps
 * @param checkpoints the hash after fixed, growing numbers of steps, the same numbers in every run
 */
public record Fingerprint(long steps, String hash, List<String> checkpoints) {
    public Fingerprint {
        Objects.requireNonNull(hash, "hash");
        checkpoints = List.copyOf(checkpoints);
    }

    /** Whether two searches are known to have parted. One that a limit cut short along the other's path has not. */
    public static boolean pathsDiffer(Fingerprint a, boolean aFinished, Fingerprint b, boolean bFinished) {
        int common = Math.min(a.checkpoints.size(), b.checkpoints.size());
        if (!a.checkpoints.subList(0, common).equals(b.checkpoints.subList(0, common))) {
            return true;
        }
        if (a.steps == b.steps) {
            return !a.hash.equals(b.hash);
        }
        return a.steps < b.steps ? aFinished : bFinished;
    }
}
