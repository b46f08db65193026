package org.pbcut.cli.study.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.store.ProofCheck;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput;
import org.pbcut.frontend.Wording;

/** What a report says of the runs' proofs. */
record ProofChecks(Map<Run, RunResult> results) {
    private static final double BYTES_PER_MEGABYTE = 1e6;

    /** One line for each proof with this verdict. */
    List<String> lines(String verdict) {
        List<String> lines = new ArrayList<>();
        results.forEach((run, result) -> {
            ProofCheck check = result.proof();
            if (check != null && check.verdict().equals(verdict)) {
                lines.add(run.label() + ": " + Wording.printable(check.detail()));
            }
        });
        return lines;
    }

    /** A sentence or two, after a space. */
    String overview() {
        int written = 0;
        int accepted = 0;
        double seconds = 0;
        double bytes = 0;
        for (RunResult result : results.values()) {
            ProofCheck check = result.proof();
            SolverOutput output = result.output();
            if (check != null && output != null) {
                written++;
                accepted += check.verdict().equals(ProofCheck.ACCEPTED) ? 1 : 0;
                seconds += check.seconds();
                bytes += output.counters()
                        .getOrDefault("proof.bytes", BigDecimal.ZERO)
                        .doubleValue();
            }
        }
        return String.format(
                Locale.ROOT,
                " VeriPB accepts %d of %s (%.1f MB, checked in %.1f s).",
                accepted,
                Names.count(written, "proof"),
                bytes / BYTES_PER_MEGABYTE,
                seconds);
    }
}
